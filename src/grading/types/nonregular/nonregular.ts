import { Fields, nested, schemaOf, text, wholeNumber } from "../../../assignment/fields.js";
import type { ProblemType } from "../../../assignment/load.js";
import { Budget } from "../../../automata/budget.js";
import { quote } from "../../../diagnostics/wording.js";
import { formula, readStrategy } from "../../../formats/short/strategy.js";
import { readPattern } from "../../../maths/pattern.js";
import type { Task } from "../../task.js";
import { outcomeOf } from "./feedback.js";
import { DEFAULT_BOUND, LEAST_BOUND, playAll } from "./verdict.js";

const LANGUAGE_KEYS = {
  pattern: text("The shape of the words, such as 0^i 1^j or w w^R."),
  where: text("A condition on the pattern's variables, such as i > j."),
};

const KEYS = {
  language: nested(() => schemaOf(LANGUAGE_KEYS, ["pattern"]), "The language that is not regular. Students see it."),
  "max-p": wholeNumber(LEAST_BOUND, 100, `The largest p for which every split is tried. Default ${DEFAULT_BOUND}.`),
};

const TEMPLATE = `word: ...  # in terms of p, with exponents such as ^p and ^(2p+1)
i: ...  # a number, or in terms of p, |y| and the word's length |w|
`;

/** "Use the pumping lemma to show that this language is not regular." */
export const nonregular: ProblemType<Task, typeof KEYS> = {
  keys: KEYS,
  load(fields, { problem, mistakes }) {
    const { alphabet } = problem.notation;
    const parts = new Fields(fields.required("language"), LANGUAGE_KEYS, "a pattern language", mistakes);
    const pattern = formula(parts.required("pattern"), "pattern", alphabet.has("#"));
    const where = parts.has("where") ? formula(parts.required("where"), "where", alphabet.has("#")) : undefined;
    const language = readPattern(pattern, where, alphabet);
    const bound = fields.optional("max-p") ?? DEFAULT_BOUND;
    const isRanged = /∈|\bin\b/.test(where?.text ?? "");
    const ranges = isRanged ? [] : language.wordVariables.map((name) => `${name} ∈ Σ*`);
    const conditions = [...ranges, where?.text.trim() ?? language.numberVariables.map((name) => `${name} ≥ 0`)].flat();
    const set = `{ ${[pattern.text.trim(), conditions.join(", ")].filter(Boolean).join(" : ")} }`;
    return {
      question: `Show that ${quote(set, 900)} is not regular: give a word in terms of p, and an i for which pumping leaves the language.`,
      // A comment after a word could be taken for a part of it.
      template: alphabet.has("#") ? TEMPLATE.replace("...", '"..."') : TEMPLATE,
      grade(text) {
        const { strategy, places, notes } = readStrategy(text, alphabet);
        const verdict = playAll(strategy, language, bound, new Budget(problem.budget));
        const outcome = outcomeOf(verdict, { problem, language, strategy, places });
        return { ...outcome, diagnostics: [...outcome.diagnostics, ...notes] };
      },
    };
  },
};
