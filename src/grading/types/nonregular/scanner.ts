import { InputError } from "../../../diagnostics/diagnostic.js";
import type { Source } from "../../../diagnostics/source.js";
import { quote } from "../../../diagnostics/wording.js";
import { withoutMarkup } from "../../../formats/typography.js";

/** Keeps the depth of every recursion over an expression small. */
const MOST_CHARACTERS = 400;

const SPELLINGS: readonly [RegExp, string][] = [
  [/[⁰¹²³⁴-⁾ⁱⁿʰ-ʸˡ-ˣᴬ-ᵛᶜᶠᶻᵏ]+/gu, "^($&)"],
  [/[₀-₉ₐ-ₜ]/gu, "_$&"],
  [/\\(?:operatorname|mathop)\{(\w+)\}/g, "$1"],
  [/\\(?:cdot|times)(?![a-z])/g, "·"],
  [/\\(?:[lr]?vert|mid)(?![a-z])/g, "|"],
  [/\\geq?(?![a-z])/g, "≥"],
  [/\\leq?(?![a-z])/g, "≤"],
  [/\\neq?(?![a-z])/g, "≠"],
  [/\\(?:land|wedge)(?![a-z])/g, "∧"],
  [/\\(?:lor|vee)(?![a-z])/g, "∨"],
  [/\\(?:lnot|neg)(?![a-z])/g, "¬"],
  [/⌈|\\lceil(?![a-z])/g, " ceil("],
  [/⌊|\\lfloor(?![a-z])/g, " floor("],
  [/[⌉⌋]|\\r(?:ceil|floor)(?![a-z])/g, ")"],
  [/\\in(?![a-z])/g, "∈"],
  [/\\Sigma(?![a-z])/g, "Σ"],
  [/\\(?=[{}]|min|max|gcd)/g, ""],
  [/\\b?mod(?![a-z])/g, " mod "],
  [/\\(?:var)?epsilon(?![a-z])/g, "ε"],
];

function plain(text: string): string {
  const spelt = SPELLINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), withoutMarkup(text));
  return spelt.replace(/(?<=\^\()[^ -~]+(?=\))|[₀-₉ₐ-ₜ]/gu, (small) => small.normalize("NFKC")).replace(/\s+/g, " ");
}

/** Reads a formula piece by piece. There are no tokens, since `10` is a number or two symbols by where it stands. */
export class Scanner {
  /** What is still to be read, with any space before it. */
  rest: string;

  constructor(private readonly source: Source) {
    if (source.text.length > MOST_CHARACTERS) {
      this.fail(`This is longer than ${MOST_CHARACTERS} characters, the limit. Use exponents.`, "limit");
    }
    this.rest = plain(source.text);
  }

  get next(): string {
    return this.rest.trimStart();
  }

  /** @param pattern Begins with `^`. */
  sees(pattern: RegExp): boolean {
    return pattern.test(this.next);
  }

  take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.next)?.[0];
    if (text !== undefined) this.skip(text);
    return text;
  }

  skip(text: string): void {
    this.rest = this.next.slice(text.length);
  }

  expect(text: string): void {
    if (!this.next.startsWith(text)) this.missing(quote(text));
    this.skip(text);
  }

  /** What `read` finds after a sign that has to come next. */
  after<T>(sign: string, read: () => T): T {
    this.expect(sign);
    return read();
  }

  /** What `read` finds between round or curly brackets. */
  bracketed<T>(read: () => T): T {
    const opening = this.take(/^[({]/) ?? this.missing("`(`");
    const inside = read();
    this.expect(opening === "(" ? ")" : "}");
    return inside;
  }

  /** What `read` finds, which has to be all that there is. */
  whole<T>(read: () => T): T {
    const result = read();
    if (this.next !== "") this.fail(`In ${quote(this.source.text)}, the part ${quote(this.next)} cannot be read.`);
    return result;
  }

  missing(what: string): never {
    const where = this.next === "" ? "at the end" : `before ${quote(this.next, 20)}`;
    return this.fail(`In ${quote(this.source.text)}, ${what} is expected ${where}.`);
  }

  ambiguous(written: string, one: string, other: string): never {
    const message = `${quote(written)} could be ${quote(one)} or ${quote(other)}. Write the one that you mean.`;
    return this.fail(message, "ambiguous-formula");
  }

  fail(message: string, code = "bad-formula"): never {
    throw new InputError(code, message, this.place);
  }

  get place() {
    return this.source.placeAt(0);
  }
}
