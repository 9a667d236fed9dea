import { join } from "node:path";
import type { ProblemReport, Report } from "../grading/report.js";
import { summaryOf } from "../report/summary.js";
import type { Annotation } from "./log.js";
import { pathWithin } from "./paths.js";

/** GitHub shows ten of each level for a step. Two stay free for what the step has to say about itself. */
const MOST_OF_A_LEVEL = 8;

/** An error or a warning for each problem that lost points, then a notice for each other remark that has a line. */
export function annotationsOf(report: Report, folder: string, workspace: string): Annotation[] {
  return thoseShown(
    report.problems.flatMap((problem) =>
      annotationsOfProblem(
        problem,
        problem.file === null ? undefined : pathWithin(workspace, join(folder, problem.file)),
      ),
    ),
  );
}

export function thoseShown(annotations: readonly Annotation[]): Annotation[] {
  const counts = { error: 0, warning: 0, notice: 0 };
  return annotations.filter(({ level }) => ++counts[level] <= MOST_OF_A_LEVEL);
}

function annotationsOfProblem(problem: ProblemReport, file: string | undefined): Annotation[] {
  const title = `${problem.id}: ${problem.status}`;
  const remarks = problem.diagnostics
    .filter(({ line }) => line !== undefined)
    .map(({ message, line, column }): Annotation => ({ level: "notice", title, message, file, line, column }));
  if (problem.status === "correct" || problem.status === "manual") return remarks;

  const message = summaryOf(problem);
  // A counterexample is about the whole file, but GitHub shows an annotation in the diff only if it has a line.
  const lead = remarks.find((remark) => message.includes(remark.message));
  const level = problem.status === "undecided" ? "warning" : "error";
  return [
    { level, title, message, file, line: lead?.line ?? 1, column: lead?.column },
    ...remarks.filter((remark) => remark !== lead),
  ];
}
