import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { grade } from "../grade.js";
import type { ProblemReport } from "../report.js";
import type { Submission } from "../submission.js";
import type { Assignment, Outcome } from "../task.js";
import { WrongGroups } from "./groups.js";
import { mattersOf } from "./matters.js";
import type { ClassReport, Matter, StudentReport } from "./report.js";

const NOTHING: Submission = { paths: [], read: () => new Uint8Array() };

/**
 * Grades every student against the one compiled assignment. Whatever becomes of a submission, its student gets a row.
 * @param open Throws an `InputError` for a submission that cannot be read at all.
 */
export function gradeClass(
  assignment: Assignment,
  names: readonly string[],
  open: (student: string) => Submission & { readonly commit?: string },
): ClassReport {
  const groups = assignment.problems.map(() => new WrongGroups());
  const attention: Matter[] = [];
  const students = names.map((student): StudentReport => {
    const opened = tryReading(() => open(student));
    const [submission, about] =
      opened instanceof InputError ? [NOTHING, { trouble: opened.message }] : [opened, { commit: opened.commit }];
    const outcomes: Outcome[] = [];
    const { score, maxScore, problems } = grade(assignment, submission, (index, outcome) => {
      groups[index].add(student, outcome);
      outcomes.push(outcome);
    });
    const report = { student, score, maxScore, ...about, problems: problems.map(ownPart) };
    attention.push(...mattersOf(report, outcomes));
    return report;
  });
  const { title, maxScore, problems } = grade(assignment, NOTHING);
  return {
    version: 1,
    title,
    maxScore,
    problems: problems.map(({ id, maxScore, prompt, question, given }, index) => ({
      id,
      maxScore,
      prompt,
      question,
      given,
      groups: groups[index].list(),
    })),
    students,
    attention,
  };
}

function ownPart({ prompt, question, given, drawing, ...own }: ProblemReport): ProblemReport {
  return own;
}
