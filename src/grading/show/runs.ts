import { compareWords } from "../../automata/alphabet.js";
import { within } from "../../automata/budget.js";
import { isMachine } from "../../formats/answer.js";
import type { Outcome } from "../task.js";
import type { WrongAnswer } from "../verdict/goal.js";
import { draw } from "./drawing.js";
import { traceOf } from "./trace.js";

/** What the answer does on the first counterexample in each direction, the shorter first. */
export function showRuns({ answer, comparison, problem }: WrongAnswer): Pick<Outcome, "traces" | "drawing"> {
  const words = [...comparison.onlyLeft.slice(0, 1), ...comparison.onlyRight.slice(0, 1)].sort(compareWords);
  const steps = problem.budget / 50;
  return {
    traces: words.flatMap((word) => within(steps, (budget) => traceOf(answer, word, budget)) ?? []),
    drawing: isMachine(answer) ? within(steps, (budget) => draw(answer, { word: words[0], budget })) : undefined,
  };
}
