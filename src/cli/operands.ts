import { describeMistake } from "../assignment/assignment-error.js";
import { readAlphabet } from "../assignment/settings.js";
import { Alphabet } from "../automata/alphabet.js";
import { InputError, tryReading } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { sourceOf } from "../diagnostics/source.js";
import { quote } from "../diagnostics/wording.js";
import { readUpTo } from "../disk/files.js";
import type { Answer } from "../formats/answer.js";
import { decode } from "../formats/decode.js";
import type { Draft } from "../formats/draft.js";
import { inferAlphabet, textsOf } from "../formats/infer-alphabet.js";
import { interpret } from "../formats/interpret.js";
import { readDraft } from "../formats/read.js";
import { readWord } from "../formats/word.js";
import { isEmptyWord, UnknownSymbol } from "../regex/notation.js";
import type { NotationOptions } from "./options.js";
import { remark } from "./terminal.js";

/** Reads answer files over one alphabet, and remarks on whatever took interpretation. */
export function readOperands(
  files: readonly string[],
  { alphabet: symbols, plus }: NotationOptions,
  words: readonly string[] = [],
): Answer[] {
  const texts = files.map((file) => inFile(file, () => decode(readUpTo(file, LIMITS.answerBytes), LIMITS.answerBytes)));
  // A wrong guess at the encoding may be the cause of an error, so it is told first.
  for (const [i, file] of files.entries()) {
    for (const diagnostic of texts[i].notes) remark(describeMistake({ file, diagnostic }));
  }
  const drafts = files.map((file, i) => inFile(file, () => readDraft(texts[i].source)));
  const alphabet =
    symbols === undefined
      ? withSymbolsOf(words, inferAlphabet(drafts, plus), drafts)
      : readAlphabet(
          symbols
            .normalize("NFC")
            .split(",")
            .map((symbol) => sourceOf(symbol.trim())),
        );
  for (const symbol of symbols === undefined ? alphabet.symbols.filter(isEmptyWord) : []) {
    remark(`${quote(symbol)} was read as a symbol. If it means the empty word, give --alphabet without it.`);
  }
  return files.map((file, i) => {
    const answer = inFile(file, () => interpret(drafts[i], { alphabet, plus }));
    for (const diagnostic of answer.notes) remark(describeMistake({ file, diagnostic }));
    return answer;
  });
}

/** A word may hold a symbol that the file never uses. It cannot make a symbol of what the file writes for ε. */
function withSymbolsOf(words: readonly string[], alphabet: Alphabet, drafts: readonly Draft[]): Alphabet {
  const pieces = words.flatMap((word) => word.normalize("NFC").match(/\S+/g) ?? []);
  const unknown = pieces.filter(
    (piece) => tryReading(() => readWord(sourceOf(piece), alphabet)) instanceof UnknownSymbol,
  );
  const symbols = unknown.flatMap((piece) => (alphabet.hasLongSymbols ? [piece] : [...piece]));
  const meansEpsilon = (symbol: string) =>
    isEmptyWord(symbol) && drafts.flatMap(textsOf).some((text) => text.includes(symbol));
  return new Alphabet([...new Set([...alphabet.symbols, ...symbols.filter((symbol) => !meansEpsilon(symbol))])]);
}

function inFile<T>(file: string, read: () => T): T {
  const result = tryReading(read);
  if (result instanceof InputError)
    throw new InputError(result.diagnostic.code, describeMistake({ file, diagnostic: result.diagnostic }));
  return result;
}
