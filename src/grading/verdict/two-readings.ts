import { within } from "../../automata/budget.js";
import { difference } from "../../automata/equivalence.js";
import { Language } from "../../automata/language.js";
import { type Diagnostic, InputError, tryReading, warning } from "../../diagnostics/diagnostic.js";
import type { Answer } from "../../formats/answer.js";
import { whyNot } from "../../formats/kind.js";
import type { OtherReading } from "../../regex/notation.js";
import type { Goal } from "./goal.js";

/** The reading, of those that were passed over, under which the answer is of the kind asked for and is right. */
export function rightReading(
  { rereadings = [] }: Answer,
  { reference, problem, kinds }: Goal,
): OtherReading | undefined {
  return within(problem.budget / 50, (budget) =>
    rereadings.find(({ read }) => {
      const other = tryReading(read);
      if (other instanceof InputError || (kinds && whyNot(other, kinds))) return false;
      return !difference(new Language(other.nfa), reference.standard, budget);
    }),
  );
}

/** Every level of feedback shows this, since the fault may be the grader's. */
export function twoReadings({ taken, meaning, advice }: OtherReading): Diagnostic {
  const message = `This answer has two readings. It was graded as if ${taken.meaning}, and it would be right if ${meaning}. ${advice} ${taken.advice}`;
  return warning("two-readings", message);
}
