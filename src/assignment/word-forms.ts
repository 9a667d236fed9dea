import * as z from "zod/mini";
import type { Alphabet, Word } from "../automata/alphabet.js";
import { concatenation } from "../automata/operations.js";
import { allWords, type Bounds, counting, endingIn, finiteLanguage } from "../automata/word-languages.js";
import { InputError } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { decodedAt } from "../diagnostics/source.js";
import { listOf, quoteWord } from "../diagnostics/wording.js";
import { readWord } from "../formats/word.js";
import { expectScalar, isBlank, itemsOf, type Scalar, type Tree } from "../formats/yaml/tree.js";
import { AlreadyReported } from "./assignment-error.js";
import { Fields, schemaOf, text, textSchema, wholeNumber } from "./fields.js";
import { built, type Form, form } from "./form.js";

const BOUNDS = {
  equals: wholeNumber(0, LIMITS.states, "The exact number; with mod, the remainder."),
  "at-least": wholeNumber(0, LIMITS.states, "The least number."),
  "at-most": wholeNumber(0, LIMITS.states, "The greatest number."),
  mod: wholeNumber(1, LIMITS.states, "Count modulo this number."),
};
const COUNT = { of: text("The word to count. Its occurrences may overlap."), ...BOUNDS };

/** A word of an assignment or an answer. Only quotes or ε make it the empty one: a blank is more likely a small mistake. */
export function wordIn(tree: Tree, alphabet: Alphabet): Word {
  const word = wordOrBlankIn(tree, alphabet);
  if (!isBlank(tree)) return word;
  throw new InputError("bad-value", 'A word is missing here. The empty word is `ε` or `""`.', tree.place);
}

/** Where nothing is written, the word is empty. */
export function wordOrBlankIn(tree: Tree, alphabet: Alphabet): Word {
  const scalar = expectScalar(tree, "a word");
  if (scalar.endsAtComment && alphabet.has("#")) {
    throw new InputError("yaml-comment", "YAML takes the `#` here for a comment. Put the word in quotes.", tree.place);
  }
  return readWord(scalar, alphabet);
}

/** The items of a list of words, or of `01, 10` written without brackets. */
export function wordEntries(list: Tree | undefined, alphabet: Alphabet): readonly Tree[] {
  if (list?.kind !== "scalar" || list.style !== "plain" || list.text === "") return list ? itemsOf(list) : [];
  const texts = wordTexts(list, alphabet);
  if (texts.length === 1 && texts[0] === list.text) return [list];
  return texts.map((text) => ({ ...list, ...decodedAt(text.trim().replace(/^(?:""|'')$/, "ε"), list.place) }));
}

/** Words are separated by commas, or else by lines. Spaces separate them only where they cannot be separating symbols. */
function wordTexts({ text, block }: Scalar, alphabet: Alphabet): string[] {
  if (text.includes(",") && !alphabet.has(",")) return text.replace(/,$/, "").split(",");
  const lines = block?.text.split("\n").filter((line) => line.trim() !== "") ?? [];
  if (lines.length > 1) return lines;
  const pieces = text.split(/\s+/);
  return alphabet.hasLongSymbols || pieces.every((piece) => alphabet.has(piece)) ? [text] : pieces;
}

function around(verb: string, anyBefore: boolean, anyAfter: boolean): Form {
  return form(textSchema, `The words that ${verb} this word.`, (tree, _, { alphabet }) => {
    const word = wordIn(tree, alphabet);
    const anything = (wanted: boolean) => (wanted ? [allWords(alphabet.size)] : []);
    const parts = [...anything(anyBefore), finiteLanguage([word], alphabet.size), ...anything(anyAfter)];
    return built(tree, `the words that ${verb} ${quoteWord(alphabet.spell(word))}`, [], () =>
      concatenation(parts, alphabet.size),
    );
  });
}

function readBounds(fields: Fields<typeof BOUNDS>): { bounds: Bounds; phrase: string } {
  const keys = ["equals", "at-least", "at-most", "mod"] as const;
  const [equals, atLeast, atMost, mod] = keys.map((key) => (fields.has(key) ? fields.required(key) : undefined));
  if (mod !== undefined && (equals === undefined || equals >= mod)) {
    throw new InputError(
      "bad-value",
      `\`mod: ${mod}\` needs a remainder under ${mod}, such as \`equals: 0\`.`,
      fields.placeOf("mod"),
    );
  }
  const phrases = [
    equals !== undefined && (mod === undefined ? `${equals}` : `${equals} modulo ${mod}`),
    atLeast !== undefined && `at least ${atLeast}`,
    atMost !== undefined && `at most ${atMost}`,
  ].filter((phrase) => phrase !== false);
  if (phrases.length > 0) return { bounds: { equals, atLeast, atMost, mod }, phrase: listOf(phrases) };
  if (fields.hasUnknownKeys) throw new AlreadyReported();
  throw new InputError("missing-key", "A count needs `equals`, `at-least` or `at-most`.", fields.place);
}

/** The languages that are told by a word or by a count. */
export const WORD_FORMS: Readonly<Record<string, Form>> = {
  words: form(
    () => z.array(textSchema()),
    "Just these words.",
    (tree, { mistakes }, { alphabet }) => {
      const words = mistakes.each(wordEntries(tree, alphabet), (item) => wordIn(item, alphabet));
      const description = `the set {${words.map((word) => quoteWord(alphabet.spell(word))).join(", ")}}`;
      return built(tree, description, [], () => finiteLanguage(words, alphabet.size));
    },
  ),
  contains: around("contain", true, true),
  "starts-with": around("start with", false, true),
  "ends-with": around("end with", true, false),
  length: form(
    () => schemaOf(BOUNDS),
    "The words whose length is within bounds.",
    (tree, { mistakes }, { alphabet }) => {
      const { bounds, phrase } = readBounds(new Fields(tree, BOUNDS, "a bound on the length", mistakes));
      return built(tree, `the words whose length is ${phrase}`, [], () =>
        counting(endingIn([], alphabet.size), bounds),
      );
    },
  ),
  count: form(
    () => schemaOf(COUNT, ["of"]),
    "The words in which a word occurs so many times.",
    (tree, { mistakes }, { alphabet }) => {
      const fields = new Fields(tree, COUNT, "a count", mistakes);
      const word = wordIn(fields.required("of"), alphabet);
      if (word.length === 0)
        throw new InputError("bad-value", "ε cannot be counted. Use `length`.", fields.placeOf("of"));
      const { bounds, phrase } = readBounds(fields);
      const description = `the words in which the number of occurrences of ${quoteWord(alphabet.spell(word))} is ${phrase}`;
      return built(tree, description, [], (budget) => {
        const counts = Object.values(bounds).reduce<number>((sum, bound) => sum + (bound ?? 0), 2);
        budget.spend((word.length + 1) * (alphabet.size + counts));
        return counting(endingIn(word, alphabet.size), bounds);
      });
    },
  ),
};
