import { numeral, quote } from "../diagnostics/wording.js";
import type { Reader } from "./reader.js";
import { type Meaning, meaningOf } from "./spellings.js";
import { angledName, bareSymbolLength, escapedSymbol, plainSymbol } from "./symbols.js";

/** A command, an escaped character or a character. */
const SIGN = /\\[a-zA-Z]{2,}|\\?./suy;
const OPERATORS = new Set<Meaning | undefined>(["union", "concat", "star", "one-or-more", "power", "(", "{", "any"]);
const LONGEST_RANGE = 1000;

/** Reads `[`. Programmers open a set with it, and textbooks use it as a larger round bracket. */
export function readSquareBracket(reader: Reader): void {
  const start = reader.at;
  if (holdsOperators(reader)) {
    reader.note("square-brackets", "Square brackets with operators inside were read as round ones, not as a set.");
    reader.emit({ kind: "open", bracket: "[" }, 1);
    return;
  }
  const negated = reader.character(start + 1) === "^" && !reader.isBareSymbol("^");
  reader.at += negated ? 2 : 1;
  const members = new Set<number>();
  while (reader.character() !== "]") {
    if (reader.character() === "") throw reader.fault("regex-syntax", "This `[` is never closed. Add a `]`.", start);
    for (const symbol of readMembers(reader)) members.add(symbol);
  }
  if (members.size === 0) {
    throw reader.fault("regex-syntax", "This set is empty. Write `ε` for the empty word or `∅` for no word.", start);
  }
  if (negated) reader.note("negated-set", "`[^…]` was read as any symbol of the alphabet but those listed.", start);
  const symbols = negated ? [...reader.alphabet.symbols.keys()].filter((s) => !members.has(s)) : [...members];
  const length = reader.at + 1 - start;
  reader.at = start;
  reader.emit({ kind: "atom", regex: { kind: "symbols", symbols: symbols.sort((a, b) => a - b) } }, length);
}

function holdsOperators(reader: Reader): boolean {
  const first = reader.at + 1;
  if (reader.character(first) === "^") return false;
  if (!reader.alphabet.has("-") && reader.peek(/(?:\w(?:-\w)?\|?){0,40}\w-\w(?:\|?\w(?:-\w)?){0,40}\]/y, first))
    return false;
  for (let at = first; ; ) {
    const sign = reader.peek(SIGN, at)?.[0];
    if (sign === undefined || sign === "]") return false;
    const next = reader.character(at + sign.length);
    const meaning = reader.alphabet.has(sign) ? undefined : meaningOf(sign);
    if (sign === "[") return meaning !== undefined;
    // Nothing can be an operator at the very start, and `[+-]`, `[A-U]` and `[a+]` are plainly sets.
    const inList = at === first || next === "-" || reader.character(at - 1) === "-";
    if (meaning === "(" || (!inList && OPERATORS.has(meaning))) return true;
    if (!inList && meaning === "plus" && next !== "]") return true;
    at += sign.length;
  }
}

/** Reads a symbol, a range or a separator. */
function readMembers(reader: Reader): readonly number[] {
  const sign = reader.peek(SIGN)?.[0] ?? "";
  const angled = angledName(reader);
  const taking = (length: number, symbols: readonly number[]) => {
    reader.at += length;
    return symbols;
  };
  if (angled) return taking(angled.length, [reader.symbolNamed(angled.name)]);
  if (!reader.alphabet.has(sign) && (/^[\s,|]$/.test(sign) || meaningOf(sign) === "layout")) {
    return taking(sign.length, []);
  }
  const range = reader.peek(/([^\s\\\]])[-–]([^\s\\\]])/uy);
  if (range) return taking(range[0].length, symbolsBetween(reader, range[1], range[2]));
  if (sign.length > 1 && sign[0] === "\\") {
    const character = reader.character(reader.at + 1);
    return taking(1 + character.length, [escapedSymbol(reader, character)]);
  }
  const name = reader.text.slice(reader.at, reader.at + bareSymbolLength(reader, reader.at));
  if (name.length <= sign.length) return taking(sign.length, [plainSymbol(reader, sign)]);
  if ([...name].every((character) => reader.alphabet.has(character))) {
    const message = `In a set, ${quote(name)} could be one symbol or several. Write each between \`<\` and \`>\`.`;
    throw reader.fault("ambiguous-symbols", message);
  }
  return taking(name.length, [reader.symbolNamed(name)]);
}

function symbolsBetween(reader: Reader, first: string, last: string): number[] {
  const [low, high] = [first.codePointAt(0) ?? 0, last.codePointAt(0) ?? 0];
  const range = quote(`${first}-${last}`);
  if (low > high) {
    throw reader.fault("regex-syntax", `The range ${range} runs backwards. Write ${quote(`${last}-${first}`)}.`);
  }
  if (high - low >= LONGEST_RANGE) {
    throw reader.fault("limit", `The range ${range} is over the limit of ${numeral(LONGEST_RANGE)} symbols.`);
  }
  return Array.from({ length: high - low + 1 }, (_, i) => reader.symbolNamed(String.fromCodePoint(low + i)));
}
