import * as z from "zod/mini";
import { Fields, nested, schemaOf, textSchema } from "../../assignment/fields.js";
import type { ProblemContext } from "../../assignment/load.js";
import { wordEntries, wordIn } from "../../assignment/word-forms.js";
import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { quoteWord } from "../../diagnostics/wording.js";
import type { Example } from "../task.js";
import { solved } from "../types/common/given.js";

const LISTS = {
  accept: nested(() => z.array(textSchema()), "Words of the language."),
  reject: nested(() => z.array(textSchema()), "Words outside it."),
};

export const EXAMPLE_KEYS = {
  examples: nested(() => schemaOf(LISTS), "Words that are checked against the reference, and shown to students."),
};

export function describeExamples(examples: readonly Example[]): string[] {
  return [true, false].flatMap((side) => {
    const words = examples.filter(({ isMember }) => isMember === side).map(({ word }) => quoteWord(word));
    return words.length > 0 ? [`Examples to ${side ? "accept" : "reject"}: ${words.join(", ")}.`] : [];
  });
}

/** An example that the reference contradicts means that either is wrong. */
export function readExamples(
  fields: Fields<typeof EXAMPLE_KEYS>,
  context: ProblemContext,
  has: (word: Word, budget: Budget) => boolean,
): Example[] {
  const tree = fields.optional("examples");
  if (!tree) return [];
  const { mistakes, problem } = context;
  const lists = new Fields(tree, LISTS, "the examples", mistakes);
  const sides = mistakes.each(["accept", "reject"] as const, (side) =>
    mistakes.each(wordEntries(lists.optional(side), problem.notation.alphabet), (item) => {
      const word = wordIn(item, problem.notation.alphabet);
      const example = { word: problem.notation.alphabet.spell(word), isMember: side === "accept" };
      const shown = quoteWord(example.word);
      if (solved(context, (budget) => has(word, budget)) === example.isMember) return example;
      const message = `The example ${shown} is under \`${side}\`, but the reference ${side === "accept" ? "rejects" : "accepts"} it.`;
      throw new InputError("contradicted-example", message, item.place);
    }),
  );
  return sides.flat();
}
