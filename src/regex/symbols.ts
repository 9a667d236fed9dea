import type { Word } from "../automata/alphabet.js";
import { quote } from "../diagnostics/wording.js";
import { isEmptyWord } from "./notation.js";
import type { Reader } from "./reader.js";
import { ANGLES, KEYWORD } from "./spellings.js";

/** The name in `<name>`, and the length of the whole. The name may be outside the alphabet. */
export function angledName(reader: Reader): { name: string; length: number } | undefined {
  const { text, at, alphabet } = reader;
  for (const [open, close] of ANGLES) {
    if (!text.startsWith(open, at)) continue;
    const start = at + open.length;
    const named = (length: number) => ({
      name: text.slice(start, start + length),
      length: open.length + length + close.length,
    });
    // The alphabet is asked first, since a name may hold a bracket itself, as `->` does.
    const known = reader.lengths
      .filter((length) => text.startsWith(close, start + length))
      .map(named)
      .find(({ name }) => alphabet.has(name));
    if (known) {
      const spelledOut = [open, ...known.name, close].every((name) => reader.isBareSymbol(name));
      return spelledOut ? undefined : known;
    }
    if (bareSymbolLength(reader, at) > 0) return undefined;
    const { name, length } = named(text.slice(start, start + 100).indexOf(close));
    if (name.trim() !== "" && !name.includes(open) && !name.includes("\n")) return { name: name.trim(), length };
  }
  return undefined;
}

/** The name of the empty word that stands here, unless its letters are symbols. */
export function keywordAt(reader: Reader, at: number): string | undefined {
  const keyword = reader.peek(KEYWORD, at)?.[0];
  if (keyword === undefined || bareSymbolLength(reader, at) >= keyword.length) return undefined;
  if (!reader.isWord(keyword)) return keyword;
  const message = `${quote(keyword)} was read letter by letter, as symbols of the alphabet. The empty word is \`ε\`.`;
  reader.note("keyword-as-symbols", message, at);
  return undefined;
}

/** The length of the longest symbol that is written bare at the position, or 0. */
export function bareSymbolLength(reader: Reader, at: number): number {
  const fits = (length: number) => at + length <= reader.text.length;
  return reader.lengths.find((length) => fits(length) && reader.isBareSymbol(reader.text.slice(at, at + length))) ?? 0;
}

/** The symbols that are written bare from here on: one, or with long symbols the whole run. */
export function bareSymbols(reader: Reader): Word {
  const { alphabet, at } = reader;
  let end = at + bareSymbolLength(reader, at);
  if (end === at) return [];
  if (!alphabet.hasLongSymbols) return [reader.symbolNamed(reader.text.slice(at, end))];
  for (let next = at + 1; next <= end; next++) {
    if (next === end && keywordAt(reader, next) !== undefined) break;
    end = Math.max(end, next + bareSymbolLength(reader, next));
  }
  const run = reader.text.slice(at, end);
  const cuts = alphabet.split(run);
  if (cuts.length === 1) return cuts[0];
  const [one, other] = cuts.map((word) => quote(word.map((symbol) => `<${alphabet.symbols[symbol]}>`).join("")));
  throw one === undefined
    ? reader.fault("regex-syntax", `${quote(run)} cannot be cut into symbols. Write each one between \`<\` and \`>\`.`)
    : reader.fault("ambiguous-symbols", `${quote(run)} could be ${one} or ${other}. Write the one that you mean.`);
}

/** The symbol that a character is. If it is none, the error names what the writer may have meant. */
export function plainSymbol(reader: Reader, character: string): number {
  const usual = character.normalize("NFKC");
  if (!reader.alphabet.has(character) && reader.alphabet.has(usual)) {
    reader.note("look-alike", `${quote(character)} was read as ${quote(usual)}.`);
    return reader.symbolNamed(usual);
  }
  if (!reader.alphabet.has(character) && isEmptyWord(character) && character !== "!") {
    const message = `${quote(character)} is the empty word, not a symbol. To allow it, write a union such as \`(a|ε)\`.`;
    throw reader.fault("regex-syntax", message);
  }
  const before = /[\p{L}\p{N}]*$/u.exec(reader.text.slice(Math.max(0, reader.at - 30), reader.at))?.[0] ?? "";
  return reader.symbolNamed(character, reader.at, before + (reader.peek(/[\p{L}\p{N}]{1,30}/uy)?.[0] ?? ""));
}

const CLASSES = new Map([
  ["d", "Write the digits as `[0-9]`."],
  ["w", "Write the symbols as a set such as `[a-z0-9]`, or `Σ` for any symbol."],
  ["s", "White space has no meaning in a regex here."],
  ["b", "A regex here always describes the whole word."],
]);

/** The symbol that a backslash and the character after it stand for. */
export function escapedSymbol(reader: Reader, character: string): number {
  const sign = quote(`\\${character}`);
  const advice = CLASSES.get(character.toLowerCase());
  if (/[1-9]/.test(character) && reader.hasBrackets) {
    const message = `${sign} is a back-reference, which regular expressions do not have. For the symbol, drop the backslash.`;
    throw reader.fault("regex-unsupported", message);
  }
  if (/[a-zA-Z]/.test(character) && !reader.alphabet.has(character)) {
    const message = `${sign} belongs to the regexes of programming languages. ${advice ?? "Write the symbols out."}`;
    throw reader.fault("regex-unsupported", message);
  }
  if (/[dws]/i.test(character)) {
    reader.note("escaped-letter", `${sign} was read as the symbol ${quote(character)}, not as a class of symbols.`);
  }
  return reader.symbolNamed(character);
}
