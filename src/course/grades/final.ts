// One student's grade of record: the best of the versions that the deadline allows, with the staff's overrides.

import { InputError, tryReading, warning } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Submission } from "../../grading/find/submission.js";
import { type GradeOptions, grade } from "../../grading/grade.js";
import type { ProblemReport, Report } from "../../grading/report.js";
import { sumOf } from "../../grading/report.js";
import { pointsOf } from "../../grading/starter/stub.js";
import type { Assignment, Outcome } from "../../grading/task.js";
import type { Lateness } from "./report.js";

/** One state of a student's work. */
export interface Version {
  /** Throws an `InputError` if it cannot be read. */
  open(): Submission;
  readonly commit?: string | undefined;
  /** `when` is a message. */
  readonly late?: Omit<Lateness, "lost"> & { readonly when: string };
  /** Why it is not certain that this was handed in on time, as a message. */
  readonly doubt?: string;
}

export interface HandIn {
  /** Of two with the same score, the earlier in this list is taken. */
  readonly versions: readonly Version[];
  /** Why there is no version. */
  readonly trouble?: string;
  /** For the student, as messages. */
  readonly notes?: readonly string[];
  /** For the staff, as messages. */
  readonly doubts?: readonly string[];
  /** For the staff, if the members of a group handed in different work. */
  readonly aboutGroup?: string | undefined;
}

export interface Override {
  readonly score: number;
  readonly reason: string;
}

/** By the problem's id, or for the share of its rubric, by what `rubricKey` gives. */
export type Overrides = ReadonlyMap<string, Override>;

export function rubricKey(id: string): string {
  return `${id}/rubric`;
}

export interface Final {
  readonly report: Report;
  readonly outcomes: readonly Outcome[];
  readonly commit?: string | undefined;
  readonly late?: Lateness | undefined;
  readonly trouble?: string | undefined;
  /** For the staff, as messages. */
  readonly doubts: readonly string[];
}

export const NOTHING_HANDED_IN = "Nothing was handed in.";

export const NOTHING: Submission = { paths: [], read: () => new Uint8Array() };

export function finalGrade(
  assignment: Assignment,
  handIn: HandIn,
  overrides: Overrides = new Map(),
  options: GradeOptions = {},
): Final {
  const faults: string[] = [];
  const graded = handIn.versions.flatMap((version) => {
    const submission = tryReading(() => version.open());
    if (!(submission instanceof InputError)) return [gradeVersion(assignment, submission, overrides, options, version)];
    faults.push(submission.message);
    return [];
  });
  const [first = gradeVersion(assignment, NOTHING, overrides, options)] = graded;
  const best = graded.reduce((best, next) => (next.report.score > best.report.score ? next : best), first);
  const { version, late } = best;

  const certain = graded.find(({ version }) => !version?.doubt && !version?.late)?.report.score ?? 0;
  const rival = [best, ...graded].find(({ version, report }) => version?.doubt && report.score !== certain);
  const doubts = [
    ...(handIn.doubts ?? []),
    ...(rival
      ? [
          `${rival.version?.doubt} That gives ${rival.report.score}, and the other reading ${certain}. The best score was taken.`,
        ]
      : []),
    ...(graded.length > 0 ? faults.map((fault) => `One version was not graded. ${fault}`) : []),
  ];
  const hasWorseLate = !late && graded.some(({ version }) => version?.late);
  const notes = [
    ...(version?.late && late ? [describeLateness(late, version.late.when)] : []),
    ...(hasWorseLate ? ["The work that was on time counts. Late work scored no more after its penalty."] : []),
    ...(handIn.notes ?? []),
  ];
  return {
    report: { ...best.report, notes: notes.length > 0 ? notes : undefined },
    outcomes: best.outcomes,
    commit: version?.commit,
    late,
    trouble: graded.length > 0 ? undefined : (faults[0] ?? handIn.trouble),
    doubts,
  };
}

/** A score that the staff set is final, so the penalty is taken from the others. */
function gradeVersion(
  assignment: Assignment,
  submission: Submission,
  overrides: Overrides,
  options: GradeOptions,
  version?: Version,
) {
  const outcomes: Outcome[] = [];
  const report = grade(assignment, submission, { ...options, onOutcome: (outcome) => outcomes.push(outcome) });
  const problems = report.problems.map((problem) =>
    overrides.has(problem.id)
      ? overridden(problem, overrides.get(problem.id))
      : withRubric(problem, overrides.get(rubricKey(problem.id))),
  );
  const earned = sumOf(
    problems.flatMap(({ score, override, rubric }) => (override ? [] : [score - (rubric?.score ?? 0)])),
  );
  const { days, percent = 0 } = version?.late ?? {};
  // Rounded down to hundredths. The slack absorbs binary rounding.
  const lost = percent === 100 ? earned : Math.floor(earned * percent + 1e-7) / 100;
  const score = sumOf([...problems.map(({ score }) => score), -lost]);
  return { version, outcomes, report: { ...report, score, problems }, late: version?.late && { days, percent, lost } };
}

/** The verdict on an answer stays as it was decided. A `manual` problem has none but the staff's. */
function overridden(problem: ProblemReport, override: Override | undefined): ProblemReport {
  if (!override) return problem;
  const { score, reason } = override;
  const isManual = problem.status === "manual";
  const what = isManual ? `The staff gave ${score}` : `The staff changed the score from ${problem.score} to ${score}`;
  return {
    ...problem,
    status: isManual ? (score === problem.maxScore ? "correct" : "incorrect") : problem.status,
    score,
    pending: undefined,
    override: { reason, was: problem.score },
    diagnostics: [
      warning("override", reason ? `${what}: ${reason}` : `${what}.`),
      ...(isManual ? [] : problem.diagnostics.filter(({ code }) => code !== "pending")),
    ],
    credit: undefined,
  };
}

function withRubric(problem: ProblemReport, share: Override | undefined): ProblemReport {
  if (!share) return problem;
  if (problem.status === "manual") return overridden(problem, share);
  const { score, reason } = share;
  const given = warning("rubric", `The staff gave ${score} for their part${reason ? `: ${reason}` : "."}`);
  const diagnostics = [given, ...problem.diagnostics.filter(({ code }) => code !== "pending")];
  return {
    ...problem,
    score: sumOf([problem.score, score]),
    pending: undefined,
    rubric: { score, reason },
    diagnostics,
  };
}

function describeLateness({ days, percent, lost }: Lateness, when: string): string {
  if (days === undefined) return `This work was late. ${when}`;
  return `This work was ${plural(days, "day")} late. ${when} That costs ${percent}% of the score, or ${pointsOf(lost)}.`;
}
