import { InputError, type Place } from "./diagnostic.js";
import { LIMITS, tooManyTokens } from "./limits.js";
import { type Source, slice } from "./source.js";
import { quote } from "./wording.js";

/** A position in a text. Every hand-written parser moves one of these. All patterns must be sticky. */
export class Cursor {
  at = 0;
  private counted = 0;
  /** The source's text. A parser may blank out parts of it, since that keeps every place. */
  text: string;

  constructor(
    readonly source: Source,
    /** The code of this language's syntax errors. */
    private readonly code: string,
  ) {
    this.text = source.text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get place(): Place {
    return this.source.placeAt(this.at);
  }

  peek(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  /** Passes as many matches as follow. A starred group would do the same, but overflows the stack on a large file. */
  skip(pattern: RegExp): void {
    while (this.take(pattern));
  }

  /** For a parser that keeps every token, so that a file within the size limit cannot fill the memory. */
  countToken(): void {
    if (++this.counted > LIMITS.tokens) throw tooManyTokens(this.place);
  }

  /** A span of the text, with its places. By default it ends at the cursor. */
  span(start: number, end = this.at): Source {
    return slice(this.source, start, end);
  }

  error(message: string, place = this.place): InputError {
    return new InputError(this.code, message, place);
  }

  expected(what: string, advice = ""): InputError {
    const rest = this.peek(/[^\n]{0,40}/y)?.[0].trim();
    const found = rest ? quote(rest, 30) : `the end of the ${this.done ? "text" : "line"}`;
    return this.error(`Expected ${what} here, but found ${found}. ${advice}`.trim());
  }
}

const SPACE = /\s*/y;

/** A cursor for a language in which white space only separates. */
export class SpacedCursor extends Cursor {
  override get done(): boolean {
    return this.next === undefined;
  }

  override get place(): Place {
    this.take(SPACE);
    return super.place;
  }

  /** The first character that is no space. */
  get next(): string | undefined {
    this.take(SPACE);
    return this.text[this.at];
  }

  sees(pattern: RegExp): boolean {
    this.take(SPACE);
    return this.peek(pattern) !== null;
  }

  /** Moves past what the pattern matches after any space, if it does. */
  token(pattern: RegExp): string | undefined {
    this.take(SPACE);
    return this.take(pattern)?.[0];
  }
}
