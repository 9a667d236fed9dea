import type * as z from "zod/mini";
import { type Budget, within } from "../automata/budget.js";
import { asNfa, type LazyDfa } from "../automata/dfa.js";
import { explore } from "../automata/explore.js";
import { Language } from "../automata/language.js";
import { minimize } from "../automata/minimize.js";
import { type Nfa, sizeOf } from "../automata/nfa.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { InputError, type Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { quote } from "../diagnostics/wording.js";
import type { Answer, RegexAnswer } from "../formats/answer.js";
import type { Text } from "../formats/decode.js";
import type { Draft } from "../formats/draft.js";
import { KIND_NAMES } from "../formats/kind.js";
import type { Scalar, Tree } from "../formats/yaml/tree.js";
import type { Notation } from "../regex/notation.js";
import { printRegex } from "../regex/print.js";
import type { Mistakes } from "./assignment-error.js";
import type { Field } from "./fields.js";
import type { SetLibrary } from "./set-library.js";

/** A language of the assignment, and how to tell a student about it. */
export interface Described {
  readonly language: Language;
  /** A noun phrase, as a message. */
  readonly description: string;
  /** The machines, regexes and grammars that it is made from. */
  readonly sources: readonly Answer[];
  /** The one of those that it is, if it was written out as one. */
  readonly answer?: Answer;
}

/** What a form needs in order to read the languages within it. */
export interface LanguageReader {
  readonly mistakes: Mistakes;
  readonly sets: SetLibrary;
  read(tree: Tree, notation: Notation): Described;
  written(draft: Draft, notation: Notation): Described;
  file(path: Scalar, notation: Notation): Described;
  use(name: string, notation: Notation, place?: Place): Described;
  /** The definition of a named language, as it is written. */
  definitionOf(name: string): Tree | undefined;
  /** Reads a file of the assignment. Its mistakes and notes are put down to that file. */
  inFile<Read extends { readonly notes: readonly Diagnostic[] }>(path: Scalar, read: (text: Text) => Read): Read;
  /** The text of a file, if it can be read. */
  peek(path: Scalar): Text | undefined;
  /** The symbols that a language uses beside those of the alphabet. */
  unknownSymbolsIn(tree: Tree, notation: Notation): string[];
}

/** One way to write a language. */
export type Form = Field<(languages: LanguageReader, notation: Notation) => Described>;

export function form(
  schema: () => z.ZodMiniType,
  description: string,
  read: (tree: Tree, languages: LanguageReader, notation: Notation) => Described,
): Form {
  return { description, schema, read: (tree) => (languages, notation) => read(tree, languages, notation) };
}

/** The steps that building one language may take. */
const BUILDING_STEPS = 30_000_000;

/** Builds a language from its operands. A DFA is minimised at once, so that nested forms stay small. */
export function built(
  { place }: Tree,
  description: string,
  operands: readonly Described[],
  build: (budget: Budget) => Nfa | LazyDfa,
): Described {
  const size = operands.reduce((sum, { language }) => sum + sizeOf(language.nfa), 0);
  const nfa =
    size <= 2 * LIMITS.transitions &&
    within(BUILDING_STEPS, (budget) => {
      const machine = build(budget);
      return "step" in machine ? asNfa(minimize(explore(machine, budget).dfa, budget)) : machine;
    });
  if (!nfa) throw new InputError("limit", "This language's automaton is past the limit of what can be built.", place);
  const sources = [...new Set(operands.flatMap((operand) => operand.sources))];
  return { language: new Language(nfa), description: description.slice(0, 2000), sources };
}

export function describeAnswer(answer: Answer): Described {
  const written = answer.kind === "regex" ? quote(regexText(answer), 1000) : "shown";
  const description = `the ${KIND_NAMES[answer.kind].split(" ")[1]} ${written}`;
  return { language: new Language(answer.nfa), description, sources: [answer], answer };
}

/** In the course's own notation, unless it is set in LaTeX or spread over lines. */
function regexText({ source, regex, alphabet }: RegexAnswer): string {
  const written = source.text.trim();
  return /[\\$`\n]/.test(written) ? printRegex(regex, alphabet) : written;
}
