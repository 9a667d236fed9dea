import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import type { OnFault } from "../../diagnostics/fault.js";
import { grade } from "../grade.js";
import type { ProblemReport, Report } from "../report.js";
import type { Submission } from "../submission.js";
import type { Assignment } from "../task.js";
import { Likeness } from "./alike.js";
import type { HandIn, Overrides } from "./final.js";
import { finalGrade, NOTHING } from "./final.js";
import { gradingEachAnswerOnce } from "./grade-once.js";
import { WrongGroups } from "./groups.js";
import { mattersOf } from "./matters.js";
import { packed } from "./packed.js";
import type { ClassReport, Matter, StudentReport } from "./report.js";

export interface ClassOptions {
  /** By student. */
  readonly overrides?: ReadonlyMap<string, Overrides> | undefined;
  /** Hears each student's whole report, of which the class's keeps only a part. */
  readonly overhear?: (student: string, report: Report) => void;
  readonly onFault?: OnFault;
  /** Names the work that a student handed in, where a team shares one submission. */
  readonly teamOf?: (student: string) => string;
}

type Opened = HandIn | (Submission & { readonly commit?: string });

/**
 * Grades every student against the one compiled assignment. Whatever becomes of a submission, its student gets a row.
 * @param open Throws an `InputError` for a submission that cannot be read at all.
 */
export function gradeClass(
  assignment: Assignment,
  names: readonly string[],
  open: (student: string) => Opened,
  { overrides, overhear, onFault, teamOf = (student) => student }: ClassOptions = {},
): ClassReport {
  const groups = assignment.problems.map(() => new WrongGroups());
  const likeness = new Likeness(assignment);
  const remembering = gradingEachAnswerOnce(assignment);

  const attention: Matter[] = [];
  const isLarge = names.length * assignment.problems.length > 2000;

  const students = names.map((student): StudentReport => {
    const final = finalGrade(remembering, handInOf(tryReading(() => open(student))), overrides?.get(student), {
      onFault: ({ thrown, during }) => onFault?.({ thrown, during: `${during} of ${student}` }),
    });
    const { report, outcomes, commit, late, trouble } = final;
    const { score, maxScore, notes } = report;
    for (const [index, outcome] of outcomes.entries()) groups[index].add(student, outcome);
    likeness.add(student, teamOf(student), outcomes);
    overhear?.(student, trouble ? { ...report, notes: [trouble, ...(notes ?? [])] } : report);

    const problems = report.problems.map(ownPart);
    const row = { student, score, maxScore, commit, late, notes, trouble, problems };
    attention.push(...final.doubts.map((message) => ({ kind: "deadline" as const, student, message })));
    attention.push(...mattersOf(row, outcomes));
    return isLarge ? packed(row) : row;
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
    alike: likeness.list(),
  };
}

function handInOf(opened: Opened | InputError): HandIn {
  if (opened instanceof InputError) return { versions: [], trouble: opened.message };
  return "versions" in opened ? opened : { versions: [{ open: () => opened, commit: opened.commit }] };
}

function ownPart({ prompt, question, given, drawing, ...own }: ProblemReport): ProblemReport {
  return own;
}
