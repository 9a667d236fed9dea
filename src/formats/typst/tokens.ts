import { Cursor } from "../../diagnostics/cursor.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Source } from "../../diagnostics/source.js";
import { tooDeep } from "../draft.js";
import { CLOSERS, type Token, tokenFrom, unescaped } from "../literals/tokens.js";

const NAME = /[\p{L}_][\p{L}\p{N}_-]*/uy;
const STATEMENT = /(?:let|set|show|import|include|for|while|if|context)(?![\w-])/y;
/** A part of a document may begin within code, where a call has no `#`. */
const BARE_CALL = /(?:\w+\.)?(?:automaton|canvas)\(\s*[({]/y;

/** The code in a Typst document, with a line's end after each piece. Brackets may be left open, as in a part of one. */
export function codeIn(source: Source): Token[] {
  return markup(new Cursor(source, "bad-code"), 0);
}

function markup(scanner: Cursor, depth: number): Token[] {
  const tokens: Token[] = [];
  let brackets = 0;
  while (!scanner.done && !(depth > 0 && brackets === 0 && scanner.peek(/\]/y))) {
    if (scanner.take(/https?:\/\/[^\s\]]*|\\./suy) || skipComment(scanner) || skipTypeset(scanner)) continue;
    if (scanner.take(/#(?=[\p{L}_({[])/uy) || (depth === 0 && scanner.peek(BARE_CALL))) {
      embedded(scanner, depth, tokens);
      tokens.push(tokenFrom(scanner, scanner.at, "sign", { text: "\n" }));
    } else {
      const text = scanner.take(/[\w-]+|./suy)?.[0];
      brackets += text === "[" ? 1 : text === "]" ? -1 : 0;
    }
  }
  return tokens;
}

/** What follows a `#`: a statement to the end of its line, or a value with its calls and fields. */
function embedded(scanner: Cursor, depth: number, tokens: Token[]): void {
  const isStatement = scanner.peek(STATEMENT);
  do {
    tokens.push(nextToken(scanner, depth));
    if (isStatement) skipBlanks(scanner, false);
  } while (scanner.peek(isStatement ? /[^\n;\]]/y : /[([]|\.\p{L}|(?<=\.)\p{L}/uy));
}

function nextToken(scanner: Cursor, depth: number): Token {
  if (depth > LIMITS.nesting) throw tooDeep(scanner.place);
  const start = scanner.at;
  if (skipTypeset(scanner)) return tokenFrom(scanner, start, "typeset");
  if (scanner.take(/\[/y)) {
    const items = markup(scanner, depth + 1);
    return tokenFrom(scanner, start, "typeset", { items, isOpen: !scanner.take(/\]/y) });
  }
  if (scanner.take(/"/y)) {
    scanner.skip(/[^"\\]+|\\./sy);
    const text = unescaped(scanner.source.text.slice(start + 1, scanner.at));
    return scanner.take(/"/y) ? tokenFrom(scanner, start, "string", { text }) : tokenFrom(scanner, start, "sign");
  }
  const opening = scanner.take(/[({]/y)?.[0];
  if (opening) {
    const items: Token[] = [];
    for (skipBlanks(scanner, opening === "("); scanner.peek(/[^)}\]]/y); skipBlanks(scanner, opening === "(")) {
      items.push(nextToken(scanner, depth + 1));
    }
    const isOpen = scanner.take(/./y)?.[0] !== CLOSERS[opening];
    return tokenFrom(scanner, start, "group", { text: opening, items, isOpen });
  }
  if (scanner.take(NAME)) return tokenFrom(scanner, start, "name");
  const digits = scanner.take(/\d+(?:\.\d+)?/y)?.[0];
  // The number 01 is drawn as 1.
  if (digits) return tokenFrom(scanner, start, "number", { text: digits.replace(/^0+(?=\d)/, "") });
  scanner.take(/[-+*/=!<>]=|=>|\.\.|./suy);
  return tokenFrom(scanner, start, "sign");
}

function skipBlanks(scanner: Cursor, acrossLines: boolean): void {
  while (scanner.take(acrossLines ? /\s+/y : /[^\S\n]+/y) || skipComment(scanner));
}

function skipComment(scanner: Cursor): boolean {
  if (scanner.take(/\/\/.*/y)) return true;
  if (!scanner.take(/\/\*/y)) return false;
  for (let open = 1; open > 0 && !scanner.done; ) {
    const piece = scanner.take(/\/\*|\*\/|[^*/]+|./sy)?.[0];
    open += piece === "/*" ? 1 : piece === "*/" ? -1 : 0;
  }
  return true;
}

/** Passes mathematics or raw text. */
function skipTypeset(scanner: Cursor): boolean {
  if (scanner.take(/\$/y)) {
    scanner.skip(/"[^"\n]{0,80}"|[^$\\"]+|\\.|"/sy);
    scanner.take(/\$/y);
    return true;
  }
  const fence = scanner.take(/`+/y)?.[0];
  if (!fence) return false;
  const end = fence.length === 2 ? -1 : scanner.source.text.indexOf(fence, scanner.at);
  if (fence.length !== 2) scanner.at = end < 0 ? scanner.source.text.length : end + fence.length;
  return true;
}
