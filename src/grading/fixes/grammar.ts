import { type Grammar, grammarToNfa, type Rule } from "../../automata/grammar.js";
import { quote } from "../../diagnostics/wording.js";
import type { GrammarAnswer } from "../../formats/answer.js";
import { fixSentence } from "./edits.js";
import type { Explanation, Fix } from "./fix.js";

/** A rule that goes, one that comes, or both. */
type Change = { readonly was: Rule; readonly now?: Rule } | { readonly was?: undefined; readonly now: Rule };

/** The grammar with one rule removed, changed in its variable or in one symbol, or added with at most one symbol. */
export function* grammarFixes(answer: GrammarAnswer): Generator<Fix> {
  const { grammar } = answer;
  for (const change of changesTo(grammar)) {
    const rules = [...grammar.rules.filter((rule) => rule !== change.was), ...(change.now ? [change.now] : [])];
    yield { nfa: grammarToNfa({ ...grammar, rules }), explain: () => explain(answer, change) };
  }
}

function* changesTo({ rules, variables, symbols }: Grammar): Generator<Change> {
  const [heads, letters] = [variables, symbols].map((count) => [...new Array(count).keys()]);
  const ends = [undefined, ...heads];
  for (const word of [[], ...letters.map((symbol) => [symbol])]) {
    for (const to of ends) for (const from of heads) yield { now: { from, word, to } };
  }
  for (const was of rules) {
    yield { was };
    for (const to of ends) if (to !== was.to) yield { was, now: { ...was, to } };
    for (const [at, written] of was.word.entries()) {
      for (const symbol of letters)
        if (symbol !== written) yield { was, now: { ...was, word: was.word.with(at, symbol) } };
    }
  }
}

function explain({ grammar, variables, alphabet }: GrammarAnswer, { was, now }: Change): Explanation {
  const show = ({ from, word, to }: Rule) => {
    const parts = [alphabet.spell(word), to === undefined ? "" : variables[to]];
    const body = (grammar.side === "right" ? parts : parts.reverse()).join(alphabet.hasLongSymbols ? " " : "");
    return quote(`${variables[from]} → ${body.trim() || "ε"}`, 200);
  };
  const step = !was ? `add the rule ${show(now)}` : now ? `change ${show(was)} to ${show(now)}` : `remove ${show(was)}`;
  return {
    where: `the rules of ${quote(variables[(was ?? now).from])}`,
    fix: fixSentence(step),
  };
}
