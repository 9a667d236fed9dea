import { OutOfBudget } from "../automata/budget.js";
import { error, InputError, tryReading } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { decode } from "../formats/decode.js";
import { AnswerFinder, explainSeveral, isStub } from "./find-answer.js";
import { outOfBudget } from "./judge.js";
import type { Report } from "./report.js";
import { reveal } from "./reveal.js";
import type { Submission } from "./submission.js";
import type { Assignment, Outcome } from "./task.js";

type Problem = Assignment["problems"][number];

/** @param overhear Hears all that was found out about each answer, whatever the student is shown. */
export function grade(
  { title, problems }: Assignment,
  submission: Submission,
  overhear?: (problem: number, outcome: Outcome) => void,
): Report {
  const finder = new AnswerFinder(submission, problems);
  const reports = problems.map((problem, index) => {
    const { file, outcome } = gradeProblem(problem, finder);
    overhear?.(index, outcome);
    return reveal(problem, file, outcome);
  });
  const total = (key: "score" | "maxScore") => Number(reports.reduce((sum, report) => sum + report[key], 0).toFixed(6));
  return { version: 1, title, score: total("score"), maxScore: total("maxScore"), problems: reports };
}

function gradeProblem(problem: Problem, finder: AnswerFinder): { file: string | null; outcome: Outcome } {
  const candidates = finder.candidates(problem);
  if (candidates.length > 1) {
    return {
      file: null,
      outcome: { status: "invalid", diagnostics: [error("several-files", explainSeveral(candidates))] },
    };
  }
  const found = candidates.at(0);
  if (found && !isStub(found.bytes)) return { file: found.path, outcome: outcomeOf(problem, found.bytes) };
  return {
    file: null,
    outcome: { status: "missing", diagnostics: [error("missing", finder.explainMissing(problem, found?.path))] },
  };
}

function outcomeOf({ task, budget }: Problem, bytes: Uint8Array | InputError): Outcome {
  try {
    const outcome =
      bytes instanceof InputError ? bytes : tryReading(() => task.grade(decode(bytes, LIMITS.answerBytes)));
    return outcome instanceof InputError ? { status: "invalid", diagnostics: [outcome.diagnostic] } : outcome;
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) return { status: "undecided", diagnostics: [outOfBudget(budget)] };
    // A fault of ours must cost no other problem its grade, and must reach a person.
    const message = "The grader failed on this file, which is not your fault. Ask the staff to grade it.";
    return { status: "undecided", diagnostics: [error("internal-error", message)] };
  }
}
