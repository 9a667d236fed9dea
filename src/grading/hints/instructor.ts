import * as z from "zod/mini";
import { Fields, nested, oneOf, schemaOf, text } from "../../assignment/fields.js";
import { LANGUAGE } from "../../assignment/forms.js";
import type { ProblemContext } from "../../assignment/load.js";
import { within } from "../../automata/budget.js";
import { OPERATIONS, Product } from "../../automata/product.js";
import { shortestWord } from "../../automata/search.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Tree } from "../../formats/yaml/tree.js";
import { itemsOf } from "../../formats/yaml/tree.js";
import type { InstructorHint, WrongAnswer } from "../verdict/goal.js";

const HINT = {
  when: oneOf(["accepts", "rejects"], "Whether the answer wrongly accepts, or wrongly rejects, one of the words."),
  words: nested(() => LANGUAGE, "The words that this hint is about."),
  say: text("What the student is told."),
};

export const HINT_KEYS = {
  hints: nested(() => z.array(schemaOf(HINT, Object.keys(HINT))), "Your own hints, for mistakes that you foresee."),
};

export function readHints<Words>(
  fields: Fields<typeof HINT_KEYS>,
  { mistakes }: ProblemContext,
  read: (tree: Tree) => Words,
) {
  const list = fields.optional("hints");
  const hints = (list ? itemsOf(list) : []).map((tree) =>
    mistakes.attempt(() => {
      const hint = new Fields(tree, HINT, "a hint", mistakes);
      return {
        words: read(hint.required("words")),
        when: hint.required("when"),
        say: hint.required("say").text.trim(),
      };
    }),
  );
  return hints.filter((hint) => hint !== undefined);
}

/** The hints that apply: each is decided, and does not depend on which counterexamples are listed. */
export function instructorHints({ hints, language, reference, problem }: WrongAnswer): Diagnostic[] {
  const applies = ({ when, words }: InstructorHint) =>
    within(problem.budget / 20, (budget) => {
      const [has, lacks] = when === "accepts" ? [language, reference] : [reference, language];
      const wrong = new Product(has.lazy(budget), lacks.lazy(budget), OPERATIONS.difference, budget);
      return shortestWord(new Product(wrong, words.lazy(budget), OPERATIONS.intersection, budget), budget);
    });
  return hints.filter(applies).map(({ say }) => warning("instructor-hint", say));
}
