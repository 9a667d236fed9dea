import { Cursor } from "../../diagnostics/cursor.js";
import type { InputError, Place } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";

/** What DOT calls an ID: a word, a number, a string in quotes, or HTML between `<` and `>`. */
export interface Id {
  readonly text: string;
  readonly isHtml: boolean;
  readonly place: Place;
}

const BLANK = /\s+|(?:\/\/|#)[^\n]*|\/\*[\s\S]*?\*\//y;
const WORD = /-?(?:\.\d+|\d+(?:\.\d*)?)[\w\x80-\uffff]*|[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*/y;
const KEYWORD = /^(?:node|edge|graph|digraph|subgraph|strict)$/i;

export function isKeyword(word: string): boolean {
  return KEYWORD.test(word);
}

/** The tokens of DOT. The scanner always stands at the beginning of one. */
export class DotTokens extends Cursor {
  constructor(source: Source) {
    super(source, "bad-dot");
    this.skip(BLANK);
  }

  sign(pattern: RegExp): string | undefined {
    const sign = this.take(pattern)?.[0];
    if (sign) this.skip(BLANK);
    return sign;
  }

  /** Takes the next word if it is one of these keywords, in any case. */
  keyword(...keywords: string[]): string | undefined {
    const word = this.peek(WORD)?.[0].toLowerCase();
    if (word === undefined || !keywords.includes(word)) return undefined;
    this.sign(WORD);
    return word;
  }

  id(): Id | undefined {
    const { place } = this;
    const first = this.source.text[this.at];
    const text = first === '"' ? this.strings() : first === "<" ? this.html() : this.word();
    this.skip(BLANK);
    return text === undefined ? undefined : { text, isHtml: first === "<", place };
  }

  override expected(what: string, advice = ""): InputError {
    if (this.peek(/\/\*/y)) return this.error("This comment is never closed. End it with `*/`.");
    return super.expected(what, this.peek(/'/y) ? "Text goes in double quotes in DOT." : advice);
  }

  private word(): string | undefined {
    const word = this.peek(WORD)?.[0];
    if (word === undefined || isKeyword(word)) return undefined;
    // Graphviz takes each of these for names of nodes, and so draws something else than was meant.
    if (/[→⟶⇒–—−]/.test(word))
      throw this.error(`${quote(word)} is not DOT. Write an arrow as \`->\`, and text in quotes.`);
    if (/^[-.\d]/.test(word) && /[^-.\d]/.test(word)) {
      throw this.error(`${quote(word)} begins with a digit, so Graphviz cuts it in two. Put it in double quotes.`);
    }
    this.at += word.length;
    return word;
  }

  /** `"a" + "b"` is one string. */
  private strings(): string {
    let text = "";
    do {
      text += this.string();
      this.skip(BLANK);
    } while (this.sign(/\+/y));
    return text;
  }

  private string(): string {
    const { place } = this;
    if (!this.take(/"/y)) throw this.expected("a text in quotes");
    const start = this.at;
    this.skip(/[^"\\]+|\\[\s\S]/y);
    const text = this.source.text.slice(start, this.at);
    if (!this.take(/"/y)) throw this.error('This text is never closed. Look for a missing `"` here or above.', place);
    return text.replace(/\\[\s\S]/g, (pair) => (pair === '\\"' ? '"' : pair === "\\\n" ? "" : pair));
  }

  private html(): string {
    const { place, at: start } = this;
    let depth = 0;
    do {
      const bracket = this.take(/[^<>]*([<>])/y);
      if (!bracket) throw this.error("This `<` is never closed. Add the `>`, or put the text in quotes.", place);
      depth += bracket[1] === "<" ? 1 : -1;
    } while (depth > 0);
    return this.source.text.slice(start + 1, this.at - 1);
  }
}
