import type { Alphabet, Word } from "../automata/alphabet.js";
import { InputError } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Source } from "../diagnostics/source.js";
import { numeral, quote } from "../diagnostics/wording.js";
import { isEmptyWord, UnknownSymbol } from "../regex/notation.js";

/** Reads a word: `010`, `ε` or nothing at all, or long symbols as in `coin push` and `<coin><push>`. */
export function readWord({ text, placeAt }: Source, alphabet: Alphabet): Word {
  if (text.length > LIMITS.regexSymbols) {
    throw new InputError(
      "limit",
      `The word is longer than ${numeral(LIMITS.regexSymbols)} characters, the limit.`,
      placeAt(0),
    );
  }
  return [...text.matchAll(/\S+/g)].flatMap(({ 0: piece, index }) => {
    const symbol = alphabet.find(piece);
    if (symbol !== undefined) return [symbol];
    const [word, other] = alphabet.split(piece);
    if (word && other) {
      const message = `${quote(piece)} could be ${quote(alphabet.spell(word))} or ${quote(alphabet.spell(other))}. Put spaces between the symbols.`;
      throw new InputError("ambiguous-symbols", message, placeAt(index));
    }
    if (word) return word;
    if (piece === "e" || isEmptyWord(piece)) return [];
    if (/^(?:[<⟨][^<>⟨⟩]+[>⟩])+$/.test(piece))
      return readWord({ text: piece.replace(/[<>⟨⟩]/g, " "), placeAt }, alphabet);
    const unknownSymbol = alphabet.hasLongSymbols ? piece : [...piece].find((character) => !alphabet.has(character));
    throw new UnknownSymbol(unknownSymbol ?? piece, alphabet, placeAt(index));
  });
}
