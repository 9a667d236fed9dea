import { Cursor } from "../../diagnostics/cursor.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Source } from "../../diagnostics/source.js";
import { tooDeep } from "../draft.js";
import { CLOSERS, is, splitAt, type Token, type Tokens, tokenFrom, unescaped } from "../literals/tokens.js";

export interface Statement {
  readonly tokens: Tokens;
  /** The `def` that it is in. */
  readonly scope: Statement | undefined;
  /** Whether a loop or a condition decides if it is run. */
  readonly isConditional: boolean;
}

/** A name, among the tokens that share its brackets. */
export interface Use {
  readonly name: Token;
  readonly tokens: Tokens;
  readonly at: number;
  readonly statement: Statement;
}

const BLANK = /[^\S\n]+|#.*|\\\n/y;
const QUOTE = /([rubf]{0,2})("""|'''|"|')/iy;
const STRING_PARTS: Readonly<Record<string, RegExp>> = {
  '"': /[^"\\\n]+|\\./sy,
  "'": /[^'\\\n]+|\\./sy,
  '"""': /[^"\\]+|\\.|"(?!"")/sy,
  "'''": /[^'\\]+|\\.|'(?!'')/sy,
};
const BRANCHES = ["if", "elif", "else", "for", "while", "except", "case"];

export function statementsOf(source: Source): Statement[] {
  const statements: Statement[] = [];
  const blocks: Statement[] = [];
  for (const line of splitAt(tokensOf(new Cursor(source, "bad-code"), 0), "\n")) {
    while (blocks.length > 0 && blocks[blocks.length - 1].tokens[0].place.column >= line[0].place.column) blocks.pop();
    const colon = is(line[0], "def", "class", "try", "with", ...BRANCHES) ? line.findIndex((t) => is(t, ":")) : -1;
    if (colon >= 0) {
      blocks.push(within(blocks.at(-1), line.slice(0, colon)));
      statements.push(blocks[blocks.length - 1]);
    }
    for (const tokens of splitAt(line.slice(colon + 1), ";")) statements.push(within(blocks.at(-1), tokens));
  }
  return statements;
}

function within(block: Statement | undefined, tokens: Tokens): Statement {
  if (!block) return { tokens, scope: undefined, isConditional: false };
  const [keyword, subject] = block.tokens;
  const branches = is(keyword, ...BRANCHES) && !is(subject, "__name__");
  return { tokens, scope: is(keyword, "def") ? block : block.scope, isConditional: block.isConditional || branches };
}

/** Every name in the statements, in order, except those of keyword arguments. */
export function usesIn(statements: readonly Statement[]): Use[] {
  const uses: Use[] = [];
  const visit = (tokens: Tokens, statement: Statement) => {
    for (const [at, name] of tokens.entries()) {
      const isKeyword = tokens !== statement.tokens && is(tokens[at + 1], "=");
      if (name.kind === "name" && !isKeyword) uses.push({ name, tokens, at, statement });
      visit(name.items, statement);
    }
  };
  for (const statement of statements) {
    if (!is(statement.tokens[0], "import", "from")) visit(statement.tokens, statement);
  }
  return uses;
}

/** The two sides of `name = value` or `name: type = value`. */
export function assignmentIn({ tokens }: Statement): { name: Token; value: Tokens } | undefined {
  if (tokens[0].kind !== "name" || !is(tokens[1], "=", ":")) return undefined;
  const at = tokens.findIndex((token) => is(token, "="));
  return at > 0 && at < tokens.length - 1 ? { name: tokens[0], value: tokens.slice(at + 1) } : undefined;
}

function tokensOf(scanner: Cursor, depth: number): Token[] {
  if (depth > LIMITS.nesting) throw tooDeep(scanner.place);
  const tokens: Token[] = [];
  for (scanner.skip(BLANK); !scanner.done && !(depth > 0 && scanner.peek(/[)\]}]/y)); scanner.skip(BLANK)) {
    if (depth === 0 || !scanner.take(/\n/y)) tokens.push(nextToken(scanner, depth));
  }
  return tokens;
}

function nextToken(scanner: Cursor, depth: number): Token {
  const start = scanner.at;
  const [, prefix, mark] = scanner.take(QUOTE) ?? [];
  if (mark) {
    scanner.skip(STRING_PARTS[mark]);
    const body = scanner.source.text.slice(start + prefix.length + mark.length, scanner.at);
    const isClosed = scanner.take(/"""|'''/y.test(mark) ? /.{3}/y : /["']/y);
    // What is not a literal string becomes a sign, which is no value.
    if (!isClosed || (/f/i.test(prefix) && body.includes("{"))) return tokenFrom(scanner, start, "sign");
    return tokenFrom(scanner, start, "string", { text: /r/i.test(prefix) ? body : unescaped(body) });
  }
  const opening = scanner.take(/[([{]/y)?.[0];
  if (opening) {
    const items = tokensOf(scanner, depth + 1);
    const isOpen = scanner.take(/./y)?.[0] !== CLOSERS[opening];
    return tokenFrom(scanner, start, "group", { text: opening, items, isOpen });
  }
  if (scanner.take(/[\p{L}_][\p{L}\p{N}_]*/uy)) return tokenFrom(scanner, start, "name");
  if (scanner.take(/-?\d+/y)) return tokenFrom(scanner, start, "number");
  scanner.take(/[-+*/|&^:=!<>]=|\*\*|./suy);
  return tokenFrom(scanner, start, "sign");
}
