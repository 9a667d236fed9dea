import type { Alphabet } from "../../automata/alphabet.js";
import { type Grammar, grammarToNfa, type Rule } from "../../automata/grammar.js";
import { isVariable } from "../../context-free/cfg.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { GrammarAnswer } from "../answer.js";
import type { DraftRule, GrammarDraft } from "../draft.js";
import { BodyReader, notRegular, showRule } from "./bodies.js";

export function interpretGrammar(draft: GrammarDraft, alphabet: Alphabet): GrammarAnswer {
  const reader = new BodyReader(draft, startOf(draft), alphabet);
  const examples: Partial<Record<Grammar["side"], DraftRule>> = {};
  const rules: Rule[] = [];
  for (const rule of draft.rules) {
    if (reader.isNoRule(rule)) continue;
    const body = reader.read(rule, 2);
    const variables = body.filter(isVariable).map((part) => ~part);
    const at = variables.length === 0 ? body.length : body.findIndex(isVariable);
    const [before, after] = [body.slice(0, at), body.slice(at + 1)];
    if (variables.length > 1 || (before.length > 0 && after.length > 0)) {
      throw notRegular(
        `The rule ${showRule(rule)} is not regular: it may have one variable at most, at one of its ends.`,
        rule,
      );
    }
    if (variables.length === 1 && before.length + after.length > 0)
      examples[before.length > 0 ? "right" : "left"] ??= rule;
    if (examples.left && examples.right) {
      const message = `The rule ${showRule(examples.right)} is right-linear, and ${showRule(examples.left)} is left-linear. A regular grammar is all of one kind.`;
      throw notRegular(message, rule);
    }
    rules.push({ from: reader.numberOf(rule.variable.text), word: [...before, ...after], to: variables[0] });
  }
  const doubt = examples.right ? undefined : reader.runTogether();
  if (doubt) throw new InputError("ambiguous-symbols", doubt.message, doubt.place);
  const side = examples.left ? "left" : "right";
  const grammar: Grammar = { symbols: alphabet.size, variables: reader.variables.size, side, rules };
  return {
    kind: "grammar",
    alphabet,
    grammar,
    variables: [...reader.variables.keys()],
    nfa: grammarToNfa(grammar),
    notes: [...(draft.notes ?? []), ...reader.notes],
  };
}

function startOf({ rules, start, fromJflap }: GrammarDraft): string {
  const first = rules[0].variable;
  const has = (name: string) => rules.some(({ variable }) => variable.text === name);

  if (start !== undefined || first.text === "S" || fromJflap || !has("S")) return start ?? first.text;
  const message = `The start variable could be ${quote(first.text)}, which comes first, or \`S\`. Put the rules of \`S\` first, or add the line ${quote(`start: ${first.text}`)}.`;
  throw new InputError("ambiguous-start", message, first.placeAt(0));
}
