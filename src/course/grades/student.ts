import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import type { OnFault } from "../../diagnostics/fault.js";
import type { ProblemReport, Report } from "../../grading/report.js";
import type { Assignment } from "../../grading/task.js";
import { attentionFor } from "./attention.js";
import type { HandIn, Overrides } from "./final.js";
import { finalGrade } from "./final.js";
import { gradingEachAnswerOnce } from "./grade-once.js";
import type { WrongEntry } from "./groups.js";
import { wrongEntryOf } from "./groups.js";
import type { Mark } from "./marks.js";
import { marksOf, shownText } from "./marks.js";
import { packed } from "./packed.js";
import type { AttentionItem, StudentReport } from "./report.js";
import type { ToMark } from "./to-mark.js";
import { toMark } from "./to-mark.js";
/** All that a class's report needs of one student. It is plain data, so that another thread can work it out. */
export interface StudentResult {
  readonly row: StudentReport;
  readonly attention: readonly AttentionItem[];
  /** For each problem. */
  readonly wrong: readonly (WrongEntry | undefined)[];
  readonly marks: readonly (readonly Mark[])[];
  readonly toMark: readonly ToMark[];
}

export interface StudentOptions {
  readonly overrides?: Overrides | undefined;
  /** Gets the student's whole report, of which the class's keeps only a part. */
  readonly onReport?: ((report: Report) => void) | undefined;
  readonly onFault?: OnFault | undefined;
  /** Whether the answers that wait for a person are wanted. */
  readonly isForMarking?: boolean;
}

/** Grades the students of one class against the one compiled assignment. */
export class StudentGrader {
  private readonly assignment: Assignment;
  private readonly shown: readonly string[];
  private readonly isLarge: boolean;

  constructor(assignment: Assignment, classSize: number) {
    this.assignment = gradingEachAnswerOnce(assignment);
    this.shown = assignment.problems.map(shownText);
    this.isLarge = classSize * assignment.problems.length > 2000;
  }

  /**
   * Whatever becomes of a submission, its student gets a row.
   * @param open Throws an `InputError` for a submission that cannot be read at all.
   */
  grade(
    student: string,
    open: () => HandIn,
    { overrides, onReport, onFault, isForMarking }: StudentOptions = {},
  ): StudentResult {
    const opened = tryReading(open);
    const handIn: HandIn = opened instanceof InputError ? { versions: [], trouble: opened.message } : opened;
    const { report, outcomes, commit, late, trouble, doubts } = finalGrade(this.assignment, handIn, overrides, {
      onFault: ({ thrown, during }) => onFault?.({ thrown, during: `${during} of ${student}` }),
    });
    const { score, maxScore, notes } = report;
    onReport?.(trouble ? { ...report, notes: [trouble, ...(notes ?? [])] } : report);
    const row = { student, score, maxScore, commit, late, notes, trouble, problems: report.problems.map(ownPart) };
    return {
      row: this.isLarge ? packed(row) : row,
      attention: [
        ...doubts.map((message) => ({ kind: "deadline" as const, student, message })),
        ...(handIn.aboutGroup ? [{ kind: "group" as const, student, message: handIn.aboutGroup }] : []),
        ...attentionFor(row, outcomes),
      ],
      wrong: outcomes.map(wrongEntryOf),
      toMark:
        isForMarking && !trouble
          ? outcomes.flatMap((outcome, i) => toMark(student, report.problems[i], outcome) ?? [])
          : [],
      marks: outcomes.map((outcome, problem) => marksOf(outcome, this.shown[problem])),
    };
  }
}

function ownPart({ prompt, question, given, drawing, ...own }: ProblemReport): ProblemReport {
  return own;
}
