import type { Cursor } from "../../diagnostics/cursor.js";
import type { Place } from "../../diagnostics/diagnostic.js";

/** A piece of Python or Typst. Brackets and all that is between them are one token. */
export interface Token {
  /** `typeset` is Typst's content, mathematics and raw text. A line's end is a sign. */
  readonly kind: "name" | "number" | "string" | "sign" | "group" | "typeset";
  /** As written, but the value of a string and only the opening bracket of a group. */
  readonly text: string;
  readonly written: string;
  readonly place: Place;
  /** The code within. */
  readonly items: readonly Token[];
  /** Whether the text ends before the closing bracket. */
  readonly isOpen?: boolean;
}

export type Tokens = readonly Token[];

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", "\n": "", "\\": "\\", '"': '"', "'": "'" };
const ASSIGNS = /^(?:[-+*/|&^:]?=)$/;
const MUTATES =
  /^(?:add|append|clear|discard|extend|insert|pop|popitem|push|remove|setdefault|(?:\w+_)?update|__\w+__)$/;

/** The token that the scanner has just passed, from `start`. */
export function tokenFrom(scanner: Cursor, start: number, kind: Token["kind"], rest: Partial<Token> = {}): Token {
  scanner.countToken();
  const written = scanner.source.text.slice(start, scanner.at);
  return { kind, text: written, written, place: scanner.source.placeAt(start), items: [], ...rest };
}

/** The value of what stands between the quotes of a string. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis, (whole, a, b, c, sign) =>
    sign ? (ESCAPES[sign] ?? whole) : String.fromCodePoint(Number.parseInt(a ?? b ?? c, 16)),
  );
}

/** Whether the token is one of these names, signs or opening brackets. */
export function is(token: Token | undefined, ...texts: string[]): boolean {
  return token !== undefined && token.kind !== "string" && texts.includes(token.text);
}

/** The runs of tokens between these signs, without the empty ones. */
export function splitAt(tokens: Tokens, ...signs: string[]): Tokens[] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, ...signs)) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter((run) => run.length > 0);
}

/** What is applied to the name at this index, as in `.at("q0").len()`, and the token after that. */
export function chainAfter(tokens: Tokens, at: number): { members: string[]; next: Token | undefined } {
  const members: string[] = [];
  let end = at + 1;
  while (is(tokens[end], "(", "[") || (is(tokens[end], ".") && tokens[end + 1]?.kind === "name")) {
    if (is(tokens[end++], ".")) members.push(tokens[end++].text);
  }
  return { members, next: tokens[end] };
}

/** Whether the name at this index, or a part of its value, is assigned to or changed in place. */
export function isChanged(tokens: Tokens, at: number): boolean {
  const { members, next } = chainAfter(tokens, at);
  return members.some((member) => MUTATES.test(member)) || (next?.kind === "sign" && ASSIGNS.test(next.text));
}
