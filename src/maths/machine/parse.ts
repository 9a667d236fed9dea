import type { Alphabet } from "../../automata/alphabet.js";
import type { Place } from "../../diagnostics/diagnostic.js";
import type { Operator, Relation } from "../numbers.js";
import type { Scanner } from "../scanner.js";

/** One tree for numbers, sets and conditions: which a name stands for is known only when it is evaluated. */
export type Formula =
  | { readonly kind: "number"; readonly digits: string }
  | { readonly kind: "name" | "symbol"; readonly name: string }
  /** `q_i`, or `q_{i+1}`. */
  | { readonly kind: "indexed"; readonly stem: string; readonly index: Formula }
  | { readonly kind: "call"; readonly name: string; readonly parts: readonly Formula[] }
  | { readonly kind: Combination; readonly parts: readonly Formula[] };

/** `builder` is `{ head : condition }`, and `some` and `every` have a range and a body. */
export type Combination =
  | Operator
  | Relation
  | ("tuple" | "set" | "range" | "builder" | "word" | "at" | "size" | "star")
  | ("∪" | "⋃" | "∩" | "∖" | "×" | "∈" | "⊆" | "⊂" | "and" | "or" | "not" | "some" | "every");

const NAME = /[\p{L}][\p{L}\d]*(?:_(?:\d+|\p{L}{2,}|\{(?:\d+|\p{L}{2,})\}))*'*(?:_?\d+)?/uy;
const KEYWORD =
  /(?:and|or|not|in|\(?mod|div|if|when|where|for|otherwise|else|implies|iff|is|subset(?:eq)?|union|intersect|minus|such)\b/y;
const RELATIONS: readonly [RegExp, Combination][] = [
  [/!=|≠|<>/y, "≠"],
  [/<=|≤/y, "≤"],
  [/>=|≥/y, "≥"],
  [/==?|≡(?=[^=≡]*\(mod\b)/y, "="],
  [/</y, "<"],
  [/>/y, ">"],
  [/∈|(?:is )?in\b/y, "∈"],
  [/⊆|subset(?:eq)?\b(?: of\b)?/y, "⊆"],
  [/⊂/y, "⊂"],
];
const EMPTY: Formula = { kind: "set", parts: [] };
const DOTS = /(?:, ?)?(?:\.{2,3}|…)(?: ?,)?/y;

const node = (kind: Combination, ...parts: Formula[]): Formula => ({ kind, parts });

/** By recursive descent, from the loosest to the tightest. */
export class FormulaParser {
  constructor(
    readonly text: Scanner,
    private readonly alphabet: Alphabet,
  ) {}

  /** With commas for `and`. */
  conditions(): Formula {
    const all = this.chain("and", /,(?: ?and\b)?(?: ?∀(?![^:]*:))?/y, () => this.ranged() ?? this.condition());
    const quantifier = this.text.token(/,? ?for (?:some|all|every|each)\b/y);
    return quantifier ? node(quantifier.endsWith("some") ? "some" : "every", this.conditions(), all) : all;
  }

  /** `p, q in Q`. */
  private ranged(): Formula | undefined {
    const names = this.text.token(/\p{L}'?(?:, ?\p{L}'?)+(?= ?∈| in\b)/uy)?.split(/, ?/);
    if (!names) return undefined;
    this.text.token(/∈|in/y);
    const set = this.value();
    const rest = this.text.token(/and\b|∧/y) ? [this.condition()] : [];
    return node("and", ...names.map((name) => node("∈", { kind: "name", name }, set)), ...rest);
  }

  private condition(): Formula {
    const left = this.chain("or", /or\b|∨/y, () => this.chain("and", /and\b|∧|&&/y, () => this.literal()));
    if (this.text.token(/implies\b/y)) return node("or", node("not", left), this.condition());
    if (!this.text.token(/iff\b/y)) return left;
    const right = this.condition();
    return node("or", node("and", left, right), node("not", node("or", left, right)));
  }

  private literal(): Formula {
    const { text } = this;
    if (text.token(/not\b|¬/y)) return node("not", this.literal());
    const quantifier = text.token(/[∃∀]|(?:there )?exists\b|(?:for )?(?:some|every|all)\b|forall\b/y);
    if (quantifier) {
      const range = this.ranged() ?? this.literal();
      if (!text.token(/[:,.]|such that\b|with\b/y)) text.missing("`:`");
      return node(/∃|exists|some/.test(quantifier) ? "some" : "every", range, this.conditions());
    }
    const links: Formula[] = [];
    let left = this.value();
    for (;;) {
      const [, negation, property] =
        (text.sees(/is\b/y) && text.take(/is (not )?(even|odd|prime|square|empty)\b/y)) || [];
      if (property) {
        const test: Formula =
          property === "empty" ? node("=", left, EMPTY) : { kind: "call", name: `is ${property}`, parts: [left] };
        return negation ? node("not", test) : test;
      }
      const isNegated = text.token(/∉|(?:is )?not ?in\b/y);
      const relation = isNegated ? "∈" : RELATIONS.find(([spelling]) => text.token(spelling))?.[1];
      if (!relation) return links.length > 1 ? node("and", ...links) : this.reduced(links[0] ?? left);
      const right = this.value();
      links.push(isNegated ? node("not", node(relation, left, right)) : node(relation, left, right));
      left = right;
    }
  }

  /** A following `(mod m)` applies to a whole value, or to both sides of an equation. */
  reduced(formula: Formula): Formula {
    if (!this.text.token(/\(mod\b/y)) return formula;
    const modulus = this.value();
    this.text.expect(")");
    const reduce = (value: Formula) => node("mod", value, modulus);
    return formula.kind === "=" || formula.kind === "≠"
      ? node(formula.kind, ...formula.parts.map(reduce))
      : reduce(formula);
  }

  value(): Formula {
    const intersection = () =>
      this.chain("∩", /∩|intersect\b/y, () => this.chain("×", /×|x(?= [\p{Lu}({2])/uy, () => this.sum()));
    let result = intersection();
    for (;;) {
      if (this.text.token(/∪|union\b|[Uu](?= [\p{Lu}({δ])/uy)) result = node("∪", result, intersection());
      else if (this.text.token(/∖|minus\b/y)) result = node("∖", result, intersection());
      else return result;
    }
  }

  private chain(kind: Combination, separator: RegExp, read: () => Formula): Formula {
    const parts = [read()];
    while (!this.text.sees(/, ?for\b/y) && this.text.token(separator)) parts.push(read());
    return parts.length === 1 ? parts[0] : { kind, parts };
  }

  private sum(): Formula {
    const { text } = this;
    const isNegative = text.sees(/[-−](?! ?[,)}]|$)/y);
    let sum: Formula = isNegative ? { kind: "number", digits: "0" } : this.product();
    let hasBareMod = false;
    for (let sign = text.token(/[-+−]/y); sign; sign = text.token(/[-+−]/y)) {
      const start = text.at;
      const term = this.product();
      hasBareMod ||= term.kind === "mod" && /^[^%]*mod[^)]*$|^[^(]*mod/.test(text.text.slice(start, text.at));
      sum = node(sign === "+" ? "+" : "-", sum, term);
    }
    // Books read `q + 1 mod 3` in one way, and programs in the other.
    return hasBareMod ? text.ambiguous("a + b mod m", "(a + b) mod m", "a + (b mod m)") : sum;
  }

  private product(): Formula {
    const { text } = this;
    let product = this.power();
    for (;;) {
      if (text.token(/[*·⋅]/y)) product = node("*", product, this.power());
      else if (text.token(/div\b/y))
        product = { kind: "call", name: "floor", parts: [node("/", product, this.power())] };
      else if (text.token(/\//y)) product = node("/", product, this.power());
      else if (text.token(/%|mod\b/y)) product = node("mod", product, this.power());
      else return product;
    }
  }

  private power(): Formula {
    const { text } = this;
    let base = this.atom();
    for (; text.peek(/\[/y); text.expect("]"))
      base = node(
        "at",
        base,
        text.after("[", () => this.value()),
      );
    if (base.kind === "name" && base.name === "Σ" && text.token(/\^?(?:\*|[({]\*[)}])/y)) return node("star");
    if (text.token(/\^/y)) {
      // The braces of `2^{n}` are LaTeX's, and those of `2^{0..3}` a set's.
      const exponent = this.power();
      const isGroup = exponent.kind === "set" && exponent.parts.length === 1;
      return node("^", base, isGroup ? exponent.parts[0] : exponent);
    }
    const isFactor =
      base.kind === "number" && text.sees(/[\p{L}(]/uy) && !text.sees(KEYWORD) && !text.sees(/[xUu] [\p{Lu}({2]/uy);
    return isFactor ? node("*", base, this.power()) : base;
  }

  private atom(): Formula {
    const { text } = this;
    const digits = text.token(/\d+/y);
    if (digits) return { kind: "number", digits };
    if (text.token(/∅|emptyset\b/y)) return EMPTY;
    const quoted = text.token(/"[^"]+"|'[^']+'/y);
    if (quoted) return { kind: "symbol", name: quoted.slice(1, -1) };
    if (text.token(/[⋃∪]_/y)) {
      const range = text.bracketed(() => this.conditions());
      return node("⋃", node("builder", this.power(), range));
    }
    if (text.token(/ℤ_?/y)) {
      const modulus = text.sees(/\{/y) ? text.bracketed(() => this.value()) : this.atom();
      return node("range", { kind: "number", digits: "0" }, node("-", modulus, { kind: "number", digits: "1" }));
    }
    if (text.sees(/\{/y)) return text.bracketed(() => this.setContents());
    if (text.sees(/\(/y)) {
      const inside = text.attempt(() => text.bracketed(() => this.list(() => this.condition()))) ?? [
        text.bracketed(() => this.conditions()),
      ];
      return inside.length === 1 ? inside[0] : node("tuple", ...inside);
    }
    if (text.token(/\|/y)) {
      const size = node("size", this.value());
      text.expect("|");
      return size;
    }
    const name = text.sees(KEYWORD) ? undefined : text.token(NAME)?.replace(/[_{}]/g, "");
    if (name) return this.named(name.replace(/^(.*?)('+)(\d+)$/, "$1$3$2"));
    const symbol =
      this.alphabet.symbols.find((symbol) => text.rest.startsWith(symbol)) ?? text.missing("a number, a name or a set");
    text.pass(symbol);
    return { kind: "symbol", name: symbol };
  }

  private named(written: string): Formula {
    const { text } = this;
    const name =
      /^(?:eps|epsilon|lambda|λ|ϵ)$/.test(written) && !this.alphabet.has(written)
        ? "ε"
        : written.replace(/^delta(?![a-z])/, "δ").replace(/^Sigma$/, "Σ");
    if (text.take(/_/y)) {
      const letter = text.take(/\p{L}/uy)?.[0];
      return {
        kind: "indexed",
        stem: name,
        index: letter ? { kind: "name", name: letter } : text.bracketed(() => this.value()),
      };
    }
    const isExtended = name.startsWith("δ") && text.take(/\^?(?:\*|[({]\*[)}])/y);
    const subscript = (isExtended && text.take(/_?(\d)/y)?.[1]) || "";
    if (!text.peek(/\(/y) && !(/^(?:δ|floor|ceil)/.test(name) && text.sees(/\(/y))) return { kind: "name", name };
    const argument = () => {
      const parts = [this.value()];
      while (isExtended && text.sees(/[\p{L}\d]/uy)) parts.push(this.value());
      return parts.length === 1 ? parts[0] : node("word", ...parts);
    };
    return {
      kind: "call",
      name: isExtended ? `${name}${subscript}*` : name,
      parts: text.bracketed(() => this.list(argument)),
    };
  }

  private list(read: () => Formula): Formula[] {
    const parts = [read()];
    while (!this.text.sees(DOTS) && this.text.token(/,/y)) parts.push(read());
    return parts;
  }

  private setContents(): Formula {
    const { text } = this;
    if (text.sees(/\}/y)) return EMPTY;
    const items = this.list(() => this.literal());
    if (items.length === 1 && text.token(/[:|]|such that\b|where\b/y))
      return node("builder", asMembership(items[0]), this.conditions());
    if (!text.token(DOTS)) return node("set", ...items);
    // In `{0, 1, ..., n}` the range begins at the last item, and the others must lead up to it.
    const numbers = items.flatMap((item) =>
      item.kind === "number" ? Number(item.digits) : item.kind === "name" ? Number(/\d+$/.exec(item.name)?.[0]) : [],
    );
    if (numbers.length > 1 && Math.abs(numbers[numbers.length - 1] - numbers[numbers.length - 2] - 1) > 0)
      text.fail("A range goes up in steps of 1. For others, write a set such as `{ 2i : i in {0..5} }`.");
    const first =
      numbers.length > 1 && numbers.every((n, i) => n === numbers[0] + i) && numbers.length === items.length
        ? 0
        : items.length - 1;
    const range = node("range", items[first], this.value());
    return node(
      "∪",
      node("∪", node("set", ...items.slice(0, first)), range),
      text.token(/,/y) ? this.setContents() : EMPTY,
    );
  }
}

/** `R ⊆ Q` is `R ∈ P(Q)`. */
function asMembership(head: Formula): Formula {
  return head.kind === "⊆"
    ? node("∈", head.parts[0], { kind: "call", name: "powerset", parts: [head.parts[1]] })
    : head;
}

export function partsOf(formula: Formula): readonly Formula[] {
  return "parts" in formula ? formula.parts : formula.kind === "indexed" ? [formula.index] : [];
}

/** `name = body`, or a rule `name(parameters) = body if guard`. */
export interface Statement {
  readonly name: string;
  readonly parameters?: readonly Formula[] | undefined;
  readonly body: Formula;
  readonly guard?: Formula | "otherwise" | undefined;
  readonly place: Place;
}
