import type { Alphabet } from "../../automata/alphabet.js";
import { type Grammar, grammarToNfa, type Rule } from "../../automata/grammar.js";
import { type Diagnostic, InputError, note } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { decodedAt } from "../../diagnostics/source.js";
import { numeral, quote } from "../../diagnostics/wording.js";
import { withoutMarkup } from "../../maths/markup.js";
import { isEmptyWord, UnknownSymbol } from "../../regex/notation.js";
import { meaningOf } from "../../regex/spellings.js";
import type { GrammarAnswer } from "../answer.js";
import type { DraftRule, GrammarDraft } from "../draft.js";
import { readWord } from "../word.js";

/** A right-hand side: runs of terminals, with a variable between each two. */
interface Body {
  readonly words: number[][];
  readonly variables: number[];
}

export function interpretGrammar(draft: GrammarDraft, alphabet: Alphabet): GrammarAnswer {
  const reader = new BodyReader(draft, alphabet);
  const examples: Partial<Record<Grammar["side"], DraftRule>> = {};
  const rules: Rule[] = [];
  for (const rule of draft.rules) {
    if (meaningOf(rule.body.text) === "empty-set" && !alphabet.has(rule.body.text)) continue;
    const { words, variables } = reader.read(rule);
    const [before, after = []] = words;
    if (variables.length > 1 || (before.length > 0 && after.length > 0)) {
      throw notRegular(
        `The rule ${show(rule)} is not regular: it may have one variable at most, at one of its ends.`,
        rule,
      );
    }
    if (variables.length === 1 && before.length + after.length > 0)
      examples[before.length > 0 ? "right" : "left"] ??= rule;
    if (examples.left && examples.right) {
      const message = `The rule ${show(examples.right)} is right-linear, and ${show(examples.left)} is left-linear. A regular grammar is all of one kind.`;
      throw notRegular(message, rule);
    }
    rules.push({ from: reader.numberOf(rule.variable.text), word: [...before, ...after], to: variables[0] });
  }
  if (!examples.right) reader.refuseRunTogether();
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

function show({ variable, body }: DraftRule): string {
  return quote(`${variable.text} → ${body.text || "ε"}`);
}

function notRegular(message: string, { body }: DraftRule): InputError {
  return new InputError("not-regular", message, body.placeAt(0));
}

function startOf({ rules, start, fromJflap }: GrammarDraft): string {
  const first = rules[0].variable;
  const has = (name: string) => rules.some(({ variable }) => variable.text === name);
  if (start !== undefined && !has(start)) {
    throw new InputError("bad-rule", `The start variable ${quote(start)} has no rule.`, first.placeAt(0));
  }
  if (start !== undefined || first.text === "S" || fromJflap || !has("S")) return start ?? first.text;
  const message = `The start variable could be ${quote(first.text)}, which comes first, or \`S\`. Put the rules of \`S\` first, or add the line ${quote(`start: ${first.text}`)}.`;
  throw new InputError("ambiguous-start", message, first.placeAt(0));
}

/** Cuts right-hand sides into terminals and variables, taking the longest name at each point. */
class BodyReader {
  readonly variables = new Map<string, number>();
  readonly notes: Diagnostic[] = [];
  private readonly lengths: number[];
  private terminals = 0;

  constructor(
    private readonly draft: GrammarDraft,
    private readonly alphabet: Alphabet,
  ) {
    this.numberOf(startOf(draft));
    for (const rule of draft.rules) {
      const { text } = rule.variable;
      if (alphabet.split(text).length > 0) {
        throw notRegular(
          `The left side of ${show(rule)} is made of the alphabet's symbols. It should be one variable.`,
          rule,
        );
      }
      this.numberOf(text);
    }
    const names = [...this.variables.keys(), ...alphabet.symbols];
    this.lengths = [...new Set(names.map((name) => name.length))].sort((a, b) => b - a);
  }

  numberOf(name: string): number {
    const number = this.variables.get(name) ?? this.variables.size;
    if (number === LIMITS.states) {
      throw new InputError("limit", `The grammar has more than ${numeral(LIMITS.states)} variables, the limit.`);
    }
    this.variables.set(name, number);
    return number;
  }

  read(rule: DraftRule): Body {
    const place = rule.body.placeAt(0);
    const text = this.plainText(rule);
    const body: Body = { words: [[]], variables: [] };
    if (this.isEmpty(text, rule)) return body;
    let run = "";
    const endRun = () => {
      if (!this.alphabet.has("e") && /\be\b/.test(run)) throw new UnknownSymbol("e", this.alphabet, place);
      for (const symbol of readWord(decodedAt(run, place), this.alphabet))
        body.words[body.variables.length].push(symbol);
      run = "";
    };
    for (let at = 0; at < text.length && body.variables.length < 2; ) {
      const { token, terminal } = this.tokenAt(text, at, rule);
      at += token.length;
      if (terminal !== undefined) run += terminal;
      else {
        endRun();
        body.variables.push(this.numberOf(token));
        body.words.push([]);
      }
    }
    endRun();
    this.terminals += body.words.flat().length;
    if (this.terminals <= LIMITS.regexSymbols) return body;
    throw new InputError(
      "limit",
      `The rules have more than ${numeral(LIMITS.regexSymbols)} symbols, the limit.`,
      place,
    );
  }

  /** A right-hand side without its type setting, and without the punctuation that ends it. */
  private plainText({ body }: DraftRule): string {
    const text = /['"]/.test(body.text) ? body.text : withoutMarkup(body.text);
    const isEnded = /.[,.;]$/.test(text) && !this.alphabet.symbols.some((name) => name.endsWith(text.slice(-1)));
    return isEnded ? text.slice(0, -1).trim() : text;
  }

  private isEmpty(text: string, rule: DraftRule): boolean {
    if (text === "" && !this.draft.fromJflap)
      this.note("blank-as-epsilon", "The empty alternative here was read as the empty word, ε.", rule);
    if (this.alphabet.split(text).length > 0 || this.variables.has(text)) return false;
    if (text === "e") this.note("e-as-epsilon", "`e` was read as the empty word, ε.", rule);
    if (text === "$") this.note("dollar-as-epsilon", "`$` was read as the empty word, ε.", rule);
    return /^(?:e|\$|""|''|<(?:empty|eps|epsilon)>)$/.test(text) || isEmptyWord(text);
  }

  /** In a left-linear grammar, `A1` could be a variable of its own or `A` followed by `1`. */
  refuseRunTogether(): void {
    for (const rule of this.draft.rules) {
      const { text } = rule.body;
      const names = this.lengths.map((length) => text.slice(0, length)).filter((name) => this.variables.has(name));
      const [name, shorter] = [...new Set(names)];
      if (shorter === undefined || this.alphabet.split(name.slice(shorter.length)).length === 0) continue;
      const message = `In ${show(rule)}, ${quote(name)} could be one variable, or ${quote(shorter)} and then a symbol. Rename the variable, as in ${quote(`<${name}>`)}.`;
      throw new InputError("ambiguous-symbols", message, rule.body.placeAt(0));
    }
  }

  /** The next piece of text. It is a variable unless `terminal` gives the text that it adds to a word. */
  private tokenAt(text: string, at: number, rule: DraftRule): { token: string; terminal?: string } {
    const ahead = text.slice(at, at + 100);
    const quoted = /^'([^']+)'|^"([^"]+)"/.exec(ahead);
    if (quoted && !this.alphabet.has(ahead[0])) {
      const symbol = quoted[1] ?? quoted[2];
      if (this.alphabet.split(symbol).length === 0)
        throw new UnknownSymbol(symbol, this.alphabet, rule.body.placeAt(0));
      return { token: quoted[0], terminal: ` ${symbol} ` };
    }
    for (const length of this.lengths) {
      const token = text.slice(at, at + length);
      if (this.alphabet.has(token)) return { token, terminal: token };
      if (this.variables.has(token)) return { token };
    }
    const [token] = /^<[^<>]+>|^⟨[^⟨⟩]+⟩|^./su.exec(ahead) ?? [ahead];
    if (token.length > 2 && this.alphabet.has(token.slice(1, -1)))
      return { token, terminal: ` ${token.slice(1, -1)} ` };
    if (token.length <= 2 && !/[A-Z]/.test(token)) return { token, terminal: token };
    const tip = token === text ? " For the empty word, write ε." : "";
    const message = `The variable ${quote(token)} has no rule, so nothing is derived from it.${tip}`;
    this.note("variable-without-rule", message, rule);
    return { token };
  }

  private note(code: string, message: string, { body }: DraftRule): void {
    if (!this.notes.some((known) => known.code === code)) this.notes.push(note(code, message, body.placeAt(0)));
  }
}
