// Conditions on languages, such as `A ⊂ G and A is infinite`.

import type { Alphabet, Word } from "../../automata/alphabet.js";
import type { Source } from "../../diagnostics/source.js";
import { decodedAt } from "../../diagnostics/source.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import { withPlainSigns } from "../../markup/signs.js";
import { Scanner } from "../scanner.js";

export type LanguageTerm =
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "words"; readonly words: readonly Word[] }
  | { readonly kind: "∪" | "∩" | "∖" | "·" | "*" | "+" | "~" | "R"; readonly parts: readonly LanguageTerm[] };

/** Each part keeps its text, so that feedback can name it. */
export type LanguageTest = { readonly text: string } & (
  | { readonly kind: "and" | "or" | "not"; readonly parts: readonly LanguageTest[] }
  | { readonly kind: "=" | "⊆" | "⊂"; readonly left: Written; readonly right: Written }
  | { readonly kind: "empty" | "finite"; readonly of: Written }
  | { readonly kind: "has"; readonly of: Written; readonly word: Word }
);

export type Written = LanguageTerm & { readonly text: string };

const SPELLINGS: readonly [RegExp, string][] = [
  [/\\(?:overline|bar)\{((?:[^{}]|\{[^{}]*\})*)\}/g, "~($1)"],

  [/\\(?![a-z{},;]|Sigma)|\\(?=\{[^\\]*$)/g, "∖"],
];

/** The relation, whether its sides change places, and whether it is negated. */
const RELATIONS: readonly [RegExp, "=" | "⊆" | "⊂", boolean, boolean][] = [
  [/!=|≠|<>/y, "=", false, true],
  [/⊈|not subset(?:eq)?(?: of)?\b/y, "⊆", false, true],
  [/⊆|<=|≤|subset(?:eq)?(?: of)?\b/y, "⊆", false, false],
  [/⊇|>=|≥/y, "⊆", true, false],
  [/⊂|<|(?:proper ?subset|psubset|subsetneq)(?: of)?\b/y, "⊂", false, false],
  [/⊃|>/y, "⊂", true, false],
  [/==?/y, "=", false, false],
];

/** A star, a plus, the reverse, the complement or a power. */
const RAISED = /\*|\^(?:[*+Rc2-9]|\([*+Rc2-9]\)|\{[*+Rc2-9]\})/y;

export function parseLanguageTest(source: Source, names: readonly string[], alphabet: Alphabet): LanguageTest {
  const text = new Scanner(
    decodedAt(
      SPELLINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), withPlainSigns(source.text)),
      source.placeAt(0),
    ),
  );
  return text.whole(() => new LanguageParser(text, names, alphabet).test());
}

class LanguageParser {
  constructor(
    private readonly text: Scanner,
    private readonly names: readonly string[],
    private readonly alphabet: Alphabet,
  ) {}

  private written<T>(read: () => T): T & { text: string } {
    const { text } = this;
    const start = text.at;
    return { ...read(), text: text.text.slice(start, text.at).trim() };
  }

  test(): LanguageTest {
    const joined = (kind: "and" | "or", sign: RegExp, read: () => LanguageTest) =>
      this.written(() => {
        const parts = [read()];
        while (this.text.token(sign)) parts.push(read());
        return parts.length === 1 ? parts[0] : { kind, parts };
      });
    return joined("or", /or\b|∨/y, () => joined("and", /,? ?and\b|[∧,]/y, () => this.written(() => this.literal())));
  }

  private literal(): LanguageTest {
    const { text } = this;
    const negatedIf = (isNegated: unknown, test: LanguageTest): LanguageTest =>
      isNegated ? { kind: "not", parts: [test], text: "" } : test;
    if (text.token(/not\b|¬/y))
      return negatedIf(
        true,
        this.written(() => this.literal()),
      );
    const bracketed = text.sees(/\(/y) && text.attempt(() => text.bracketed(() => this.test()));
    if (bracketed) return bracketed;
    const [, written, outside] = text.take(/\s*([^\s(){}]+?)(?: ?∈| (?:is )?in\b|( ?∉| (?:is )?not ?in\b))/y) ?? [];
    if (written)
      return negatedIf(outside, {
        kind: "has",
        word: this.word(written),
        of: this.written(() => this.union()),
        text: "",
      });

    let left = this.written(() => this.union());
    const [, not, property] = text.take(/\s*is (not |non-?)?(empty|finite|infinite)\b/y) ?? [];
    if (property)
      return negatedIf(Boolean(not) !== (property === "infinite"), {
        kind: property === "empty" ? "empty" : "finite",
        of: left,
        text: "",
      });
    const links: LanguageTest[] = [];
    for (
      let found = RELATIONS.find(([sign]) => text.sees(sign));
      found;
      found = RELATIONS.find(([sign]) => text.sees(sign))
    ) {
      const [sign, kind, isSwapped, isNegated] = found;
      const [spelt, right] = [text.token(sign), this.written(() => this.union())];
      const own = `${left.text} ${spelt} ${right.text}`;
      links.push({
        ...negatedIf(isNegated, { kind, left: isSwapped ? right : left, right: isSwapped ? left : right, text: own }),
        text: own,
      });
      left = right;
    }
    if (links.length === 0) text.missing("`=`, `!=`, `⊆`, `⊂`, `is empty`, `is finite` or `is infinite`");
    return links.length === 1 ? links[0] : { kind: "and", parts: links, text: "" };
  }

  private union(): LanguageTerm {
    const { text } = this;
    let term = this.intersection();
    for (;;) {
      if (text.token(/[∪|]|union\b/y) || (!this.names.includes("U") && text.token(/[Uu] /y)))
        term = { kind: "∪", parts: [term, this.intersection()] };
      else if (text.token(/[∖−-]|minus\b/y)) term = { kind: "∖", parts: [term, this.intersection()] };
      else return term;
    }
  }

  private intersection(): LanguageTerm {
    const parts = [this.concatenation()];
    while (this.text.token(/[∩&]|intersect\b/y)) parts.push(this.concatenation());
    return parts.length === 1 ? parts[0] : { kind: "∩", parts };
  }

  private concatenation(): LanguageTerm {
    const { text } = this;
    const parts = [this.factor()];
    while (text.token(/[·∘.⋅]/y) || text.sees(/[({~Σε∅]|Sigma/y) || this.nameAhead()) parts.push(this.factor());
    return parts.length === 1 ? parts[0] : { kind: "·", parts };
  }

  private nameAhead(): string | undefined {
    return this.names.filter((name) => this.text.rest.startsWith(name)).sort((a, b) => b.length - a.length)[0];
  }

  private factor(): LanguageTerm {
    const { text } = this;
    if (text.token(/~/y)) return { kind: "~", parts: [this.factor()] };
    let term = this.atom();
    for (let sign = text.token(RAISED); sign; sign = text.token(RAISED)) {
      const mark = sign.replace(/[\^(){}]/g, "");
      const kind = mark === "c" ? "~" : (["*", "+", "R"] as const).find((known) => known === mark);
      term = kind ? { kind, parts: [term] } : { kind: "·", parts: new Array(Number(mark)).fill(term) };
    }
    return term;
  }

  private atom(): LanguageTerm {
    const { text, alphabet } = this;
    if (text.sees(/\(/y)) return text.bracketed(() => this.union());
    if (text.token(/Σ|Sigma/y)) return { kind: "words", words: alphabet.symbols.map((_, symbol) => [symbol]) };
    if (text.token(/[ελ]|eps(?:ilon)?\b/y)) return { kind: "words", words: [[]] };
    if (text.token(/∅|empty(?:set)?\b/y)) return { kind: "words", words: [] };
    const listed = text.token(/\{[^{}]*\}/y)?.slice(1, -1);
    if (listed !== undefined)
      return {
        kind: "words",
        words: listed
          .split(",")
          .filter((word) => word.trim())
          .map((word) => this.word(word)),
      };
    const name =
      this.nameAhead() ??
      text.missing(
        `a language: ${listOf(
          [...this.names, "Σ", "ε", "∅", "{01, 1}"].map((one) => quote(one)),
          "or",
        )}`,
      );
    text.pass(name);
    return { kind: "name", name };
  }

  private word(written: string): Word {
    return written
      .trim()
      .split(" ")
      .flatMap((piece) => {
        const symbol = this.alphabet.find(piece);
        if (symbol !== undefined) return [symbol];
        const [word, other] = /^(?:[ελ]|eps(?:ilon)?|"")$/.test(piece) ? [[]] : this.alphabet.split(piece);
        return word && !other
          ? word
          : this.text.fail(`${quote(piece)} is not one word over the alphabet.`, "unknown-symbol");
      });
  }
}
