// "Regular or not?" must not be answered by handing in anything and reading the reply.

import type { Problem } from "../../assignment/assignment.js";
import { compareWords, type Word } from "../../automata/alphabet.js";
import { within } from "../../automata/budget.js";
import { Language } from "../../automata/language.js";
import { type Answer, isMachine } from "../../formats/answer.js";
import { draw } from "../show/drawing.js";
import { traceOf } from "../show/trace.js";
import type { Credit, Outcome } from "../task.js";

const NOT_NEAR: Credit = {
  share: 0,
  because: "in this problem only an answer that is nearly right earns any",
  isHint: true,
};

/**
 * Below `feedback: repair`, a wrong answer that is not nearly right gets the same reply whichever side is right: no
 * credit, no hints, and one counterexample.
 */
export function hideSide(outcome: Outcome, problem: Problem): Outcome {
  const { status, credit, answer, wronglyAccepted = [], wronglyRejected = [] } = outcome;
  if (status !== "incorrect" || problem.feedback === "repair" || credit?.isNearMiss) return outcome;
  if (!answer)
    return { ...outcome, credit: NOT_NEAR, diagnostics: outcome.diagnostics.filter(({ level }) => level !== "hints") };
  const [shortest] = [...wronglyAccepted, ...wronglyRejected].sort(compareWords);
  return { ...refutedBy(shortest, wronglyAccepted.includes(shortest), answer, problem), credit: NOT_NEAR };
}

/** A machine or a regex, with one word that it gets wrong and its run on that word. */
export function refutedBy(word: Word, isAccepted: boolean, answer: Answer, problem: Problem): Outcome {
  const trace = within(problem.budget / 50, (budget) => traceOf(answer, word, budget));
  return {
    status: "incorrect",
    [isAccepted ? "wronglyAccepted" : "wronglyRejected"]: [word],
    diagnostics: answer.notes,
    traces: trace ? [trace] : [],
    drawing: isMachine(answer) ? within(problem.budget / 50, (budget) => draw(answer, { word, budget })) : undefined,
    answer,
    wrong: { answer, language: new Language(answer.nfa) },
  };
}
