import { SpacedCursor } from "../diagnostics/cursor.js";
import { InputError, tryReading } from "../diagnostics/diagnostic.js";
import type { Source } from "../diagnostics/source.js";
import { decodedAt } from "../diagnostics/source.js";
import { quote } from "../diagnostics/wording.js";
import { withoutMarkup } from "./markup.js";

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
  [/\\notin(?![a-z])|\\not ?∈/g, "∉"],
  [/\\(?:iff|(?:L|Longl)eftrightarrow)(?![a-z])|[⇔⟺↔]|<=>/g, " iff "],
  [/\\(?:implies|(?:R|Longr)ightarrow)(?![a-z])|[⇒⟹]/g, " implies "],
  [/\\(?:cup|sqcup|uplus)(?![a-z])|[⊔⊎]/g, "∪"],
  [/\\bigcup(?:\\limits)?(?![a-z])/g, "⋃"],
  [/\\cap(?![a-z])/g, "∩"],
  [/\\(?:setminus|backslash|smallsetminus)(?![a-z])/g, "∖"],
  [/\\subseteq(?![a-z])/g, "⊆"],
  [/\\subset(?:neq)?(?![a-z])|⊊/g, "⊂"],
  [/\\(?:emptyset|varnothing)(?![a-z])|Ø/g, "∅"],
  [/\\sqrt(?![a-z])|√/g, "sqrt"],
  [/\\colon(?![a-z])|∶/g, ":"],
  [/∣/g, "|"],
  [/\\Sigma(?![a-z])/g, "Σ"],
  [/\\(?=[{}]|min|max|gcd)/g, ""],
  [/\\b?mod(?![a-z])/g, " mod "],
  [/\\pmod ?(?:\{([^{}]*)\}|(\w))/g, " (mod $1$2)"],
  [/\\not ?\\equiv(?![a-z])/g, "≢"],
  [/\\equiv(?![a-z])/g, "≡"],
  [/\\mathbb ?\{?Z\}?/g, "ℤ"],
  [/\\(?:var)?epsilon(?![a-z])/g, "ε"],
];

/** One spelling for each sign. */
export function plain(text: string): string {
  const spelt = SPELLINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), withoutMarkup(text));
  return spelt.replace(/(?<=\^\()[^ -~]+(?=\))|[₀-₉ₐ-ₜ]/gu, (small) => small.normalize("NFKC")).replace(/\s+/g, " ");
}

/** Reads a formula piece by piece. There are no tokens, since `10` is a number or two symbols by where it stands. */
export class Scanner extends SpacedCursor {
  constructor(private readonly written: Source) {
    const isTooLong = written.text.length > MOST_CHARACTERS;
    super(decodedAt(isTooLong ? "" : plain(written.text), written.placeAt(0)), "bad-formula");
    if (isTooLong) this.fail(`This is longer than ${MOST_CHARACTERS} characters, the limit. Use exponents.`, "limit");
  }

  /** What is still to be read. */
  get rest(): string {
    return this.done ? "" : this.text.slice(this.at);
  }

  /** Moves past this text, which is next. */
  pass(text: string): void {
    this.at = this.text.length - this.rest.length + text.length;
  }

  expect(text: string): void {
    if (!this.rest.startsWith(text)) this.missing(quote(text));
    this.pass(text);
  }

  /** What `read` finds if the text ends before the first match of the pattern. */
  before<T>(end: RegExp, read: () => T): T {
    const { text } = this;
    const length = text.slice(this.at).search(end);
    if (length >= 0) this.text = text.slice(0, this.at + length);
    const result = read();
    this.text = text;
    return result;
  }

  /** What `read` finds. If that is nothing, or it fails, the scanner is back where it was. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { at, text } = this;
    const result = tryReading(read);
    if (result !== undefined && !(result instanceof InputError)) return result;
    [this.at, this.text] = [at, text];
    return undefined;
  }

  /** What `read` finds after a sign that has to come next. */
  after<T>(sign: string, read: () => T): T {
    this.expect(sign);
    return read();
  }

  /** What `read` finds between round or curly brackets. */
  bracketed<T>(read: () => T): T {
    const opening = this.token(/[({]/y) ?? this.missing("`(`");
    const inside = read();
    this.expect(opening === "(" ? ")" : "}");
    return inside;
  }

  /** What `read` finds, which has to be all that there is. */
  whole<T>(read: () => T): T {
    const result = read();
    if (this.rest !== "") this.fail(`In ${quote(this.written.text)}, the part ${quote(this.rest)} cannot be read.`);
    return result;
  }

  missing(what: string): never {
    const where = this.rest === "" ? "at the end" : `before ${quote(this.rest, 20)}`;
    return this.fail(`In ${quote(this.written.text)}, ${what} is expected ${where}.`);
  }

  ambiguous(written: string, one: string, other: string): never {
    const message = `${quote(written)} could be ${quote(one)} or ${quote(other)}. Write the one that you mean.`;
    return this.fail(message, "ambiguous-formula");
  }

  fail(message: string, code = "bad-formula"): never {
    throw new InputError(code, message, this.place);
  }
}
