import { describeMistake } from "../assignment/assignment-error.js";
import { readAlphabet } from "../assignment/settings.js";
import { Alphabet } from "../automata/alphabet.js";
import { InputError, tryReading } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { sourceOf } from "../diagnostics/source.js";
import { quote } from "../diagnostics/wording.js";
import { decode } from "../formats/decode.js";
import type { Draft } from "../formats/draft.js";
import { inferAlphabet, textsOf } from "../formats/infer-alphabet.js";
import type { AnyAnswer } from "../formats/models/answers.js";
import type { ModelledDraft } from "../formats/models/read.js";
import { interpretAny, modelOf, readAnyDraft } from "../formats/models/read.js";
import { readDraft } from "../formats/read.js";
import { readWord } from "../formats/word.js";
import { isEmptyWord, UnknownSymbol } from "../regex/notation.js";

/** An answer that is read without an assignment. */
export interface Operand {
  /** What messages call it. */
  readonly name: string;
  read(): Uint8Array;
}

export interface Reading {
  /** A list, or the symbols with commas between them. By default, those that the answers use. */
  readonly alphabet?: string | readonly (string | number)[] | undefined;
  readonly plus?: "union" | "repeat" | undefined;
  /** Words whose symbols belong to the alphabet too. */
  readonly words?: readonly string[];
  /** Hears whatever took interpretation. */
  readonly remark?: (message: string) => void;
}

/** Reads answers over one alphabet. */
export function readOperands(operands: readonly Operand[], reading: Reading): AnyAnswer[] {
  const { alphabet: symbols, plus, words = [], remark = () => {} } = reading;
  const texts = operands.map(({ name, read }) => inFile(name, () => decode(read(), LIMITS.answerBytes)));
  // A wrong guess at the encoding may be the cause of an error, so it is told first.
  for (const [i, { name: file }] of operands.entries()) {
    for (const diagnostic of texts[i].notes) remark(describeMistake({ file, diagnostic }));
  }
  const listed = typeof symbols === "string" ? symbols.split(",") : symbols;
  const given = listed && readAlphabet(listed.map((symbol) => sourceOf(String(symbol).normalize("NFC").trim())));
  const readAs = (files: readonly ModelledDraft[]) => {
    const alphabet =
      given ??
      withSymbolsOf(
        words,
        inferAlphabet(files, plus),
        files.map(({ draft }) => draft),
      );
    return operands.map(({ name }, i) =>
      inFile(name, () => interpretAny(files[i].draft, { alphabet, plus }, files[i].model)),
    );
  };
  const asFinite = () =>
    readAs(
      operands.map(({ name }, i) => ({ draft: inFile(name, () => readDraft(texts[i].source)), model: undefined })),
    );
  const inAnyModel = () =>
    operands.map(({ name }, i) => {
      const draft = inFile(name, () => readAnyDraft(texts[i].source));
      const declared =
        draft.kind === "machine" && draft.alphabet ? new Alphabet(draft.alphabet.map(({ text }) => text)) : undefined;
      return { draft, model: modelOf(draft, [], given ?? declared) };
    });
  const answers = finiteIfPossible(asFinite, inAnyModel, readAs);
  for (const symbol of given ? [] : answers[0].alphabet.symbols.filter(isEmptyWord)) {
    remark(`${quote(symbol)} was read as a symbol. If it means the empty word, give --alphabet without it.`);
  }
  for (const [i, { name: file }] of operands.entries())
    for (const diagnostic of answers[i].notes) remark(describeMistake({ file, diagnostic }));
  return answers;
}

/** With no problem to say what is asked for, files are finite automata, regexes or regular grammars if they can all be. */
function finiteIfPossible(
  asFinite: () => AnyAnswer[],
  inAnyModel: () => ModelledDraft[],
  readAs: (files: ModelledDraft[]) => AnyAnswer[],
): AnyAnswer[] {
  const finite = tryReading(asFinite);
  // An NFA may be another machine, whose labels were taken for words or lists.
  const isPlain = (answer: AnyAnswer) => answer.kind !== "nfa" && answer.kind !== "gnfa";
  if (!(finite instanceof InputError) && finite.every(isPlain)) return finite;
  const files = tryReading(inAnyModel);
  const isOther =
    !(files instanceof InputError) &&
    files.some(({ model }) => model && (finite instanceof InputError || model !== "cfg"));
  const other = isOther ? tryReading(() => readAs(files)) : undefined;
  const answers = other && (finite instanceof InputError || !(other instanceof InputError)) ? other : finite;
  if (!(answers instanceof InputError)) return answers;
  throw answers.diagnostic.code === "not-a-finite-automaton" && files instanceof InputError ? files : answers;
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
