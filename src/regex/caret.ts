import type { Reader } from "./reader.js";

/** Reads a `^` that opens a regex or an alternative. It is an anchor, though before a symbol some mean "not". */
export function readOpeningCaret(reader: Reader): void {
  const { alphabet, notation } = reader;
  const name = reader.character(reader.at + 1);
  const excluded = alphabet.find(name);
  if (excluded !== undefined && notation.caret === "not") {
    const symbols = [...alphabet.symbols.keys()].filter((symbol) => symbol !== excluded);
    reader.emit({ kind: "atom", regex: { kind: "symbols", symbols } }, 1 + name.length);
    return;
  }
  reader.at++;
  if (excluded === undefined) return;
  reader.passOver({
    notation: { ...notation, caret: "not" },
    meaning: '`^` meant "not"',
    advice: "Write `[^1]` for any symbol but 1.",
    taken: { meaning: "`^` only marked the start of the word", advice: "The start of the word needs no mark." },
  });
}
