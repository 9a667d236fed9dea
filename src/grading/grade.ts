import { describeDeadline } from "../assignment/deadline.js";
import { OutOfBudget } from "../automata/budget.js";
import { InputError, note, tryReading, warning } from "../diagnostics/diagnostic.js";
import { internalError, NotRead, type OnFault } from "../diagnostics/fault.js";
import { listOf } from "../diagnostics/wording.js";
import { explainEditedStub, explainMissing, explainSeveral, explainUnclaimed, placeOf } from "./find/explain.js";
import type { HandedIn } from "./find/file.js";
import { AnswerFinder, type Candidate, isMarked, textOf } from "./find/find-answer.js";
import { withoutOtherHomework } from "./find/homework.js";
import { nameOf, WORKBENCH_FILE } from "./find/paths.js";
import type { Submission } from "./find/submission.js";
import type { Report } from "./report.js";
import { sumOf } from "./report.js";
import { reveal } from "./reveal.js";
import { isEdited } from "./starter/stub.js";
import type { Assignment, Outcome } from "./task.js";
import { outOfBudget } from "./verdict/judge.js";

type Problem = Assignment["problems"][number];

export interface GradeOptions {
  /** Gets all that was found out about each answer, in the problems' order, whatever the student is shown. */
  readonly onOutcome?: (outcome: Outcome) => void;
  readonly onFault?: OnFault | undefined;
}

export function grade(
  { title, deadline, problems }: Assignment,
  submission: Submission,
  { onOutcome, onFault }: GradeOptions = {},
): Report {
  const finder = new AnswerFinder(withoutOtherHomework(submission, title), problems, onFault);
  const reports = problems.map((problem) => {
    const { outcome, report } = reportOn(problem, finder, onFault);
    onOutcome?.(outcome);
    return report;
  });
  const total = (key: "score" | "maxScore") => sumOf(reports.map((report) => report[key]));
  const notes = deadline && { notes: [describeDeadline(deadline)] };
  return { version: 1, title, score: total("score"), maxScore: total("maxScore"), ...notes, problems: reports };
}

interface Graded {
  readonly file: string | null;
  readonly outcome: Outcome;
}

function refused(reason: InputError): Outcome {
  return { status: reason instanceof NotRead ? "undecided" : "invalid", diagnostics: [reason.diagnostic] };
}

/** A fault of ours must cost no other problem its grade, and must reach a person. */
function reportOn(problem: Problem, finder: AnswerFinder, onFault: OnFault | undefined) {
  let file: string | null = null;
  try {
    file = finder.candidates(problem).at(0)?.file.path ?? null;
    const graded = gradeProblem(problem, finder);
    return { outcome: graded.outcome, report: reveal(problem, graded.file, graded.outcome) };
  } catch (thrown) {
    onFault?.({ thrown, during: `grading ${problem.id}` });
    const outcome = refused(internalError());
    return { outcome, report: reveal(problem, file, outcome) };
  }
}

function gradeProblem(problem: Problem, finder: AnswerFinder): Graded {
  const candidates = finder.candidates(problem);
  if (problem.task.isManual) return forStaff(candidates.at(0)?.file ?? finder.namedFor(problem).find(isAttempt));
  if (candidates.length === 0) return withoutAnswer(problem, finder);
  if (candidates.length === 1) return { file: candidates[0].file.path, outcome: outcomeOf(problem, candidates[0]) };
  const several: Outcome = { status: "invalid", diagnostics: [explainSeveral(problem, candidates)] };
  return besideQuestions(problem, candidates) ?? { file: null, outcome: several };
}

function isAttempt(file: HandedIn): boolean {
  return file.stub() === undefined && !file.isUntouched() && nameOf(file.path) !== WORKBENCH_FILE;
}

function forStaff(file: HandedIn | undefined): Graded {
  const message = `${file ? "" : "No file was found for this problem. "}The staff give this score. Until then it counts as 0.`;
  return { file: file?.path ?? null, outcome: { status: "manual", diagnostics: [note("manual", message)] } };
}

/** The questions often have the same headings as the answers. A right answer stands if no other part holds one. */
function besideQuestions(problem: Problem, candidates: readonly Candidate[]): Graded | undefined {
  if (candidates.some((candidate) => !candidate.part || isMarked(candidate))) return undefined;
  const read = candidates
    .map((candidate) => ({ candidate, outcome: outcomeOf(problem, candidate) }))
    .filter(({ outcome }) => outcome.status !== "invalid");
  if (read.length !== 1 || read[0].outcome.status !== "correct") return undefined;
  const [{ candidate, outcome }] = read;
  const others = listOf(candidates.filter((other) => other !== candidate).map(placeOf));
  const passed = warning("other-parts", `No answer could be read under the heading at ${others}.`);
  return { file: candidate.file.path, outcome: { ...outcome, diagnostics: [...outcome.diagnostics, passed] } };
}

/** A screenshot or an edited stub is an attempt, and is told what is wrong with it. */
function withoutAnswer(problem: Problem, finder: AnswerFinder): Graded {
  for (const unclaimed of finder.unclaimed()) {
    const reason = unclaimed.notRead();
    if (reason) return { file: unclaimed.path, outcome: refused(reason) };
  }
  const files = finder.namedFor(problem);
  const edited = files.find((file) => {
    const stub = file.stub();
    return stub !== undefined && isEdited(stub, finder.problems);
  });
  const file = edited ?? files.find((file) => !file.mayHoldAnswer() && isAttempt(file));
  const attempt: Outcome | undefined = edited
    ? { status: "invalid", diagnostics: [explainEditedStub(edited)] }
    : file && outcomeOf(problem, { file });
  if (attempt && attempt.status !== "invalid") return { file: file?.path ?? null, outcome: attempt };
  const { status, diagnostics } = attempt ?? { status: "missing", diagnostics: [explainMissing(problem, finder)] };
  const unclaimed = finder.unclaimed().map(({ path }) => path);
  return {
    file: file?.path ?? null,
    outcome: { status, diagnostics: [...diagnostics, ...explainUnclaimed(problem, finder)], unclaimed },
  };
}

function outcomeOf({ task, budget }: Problem, candidate: Candidate): Outcome {
  try {
    const text = textOf(candidate);
    const outcome = text instanceof InputError ? text : tryReading(() => task.grade(text));
    return outcome instanceof InputError ? refused(outcome) : outcome;
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) return { status: "undecided", diagnostics: [outOfBudget(budget)] };
    throw thrown;
  }
}
