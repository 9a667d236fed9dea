// Gradebooks that Canvas and Moodle import as they are. The roster's students are in the order of the report's.

import { hasNoAnswer, isWaiting } from "../../course/grades/attention.js";
import type { ClassReport } from "../../course/grades/report.js";
import type { Identifier, Roster, Student } from "../../course/people/roster.js";
import { foldHeading } from "../../course/people/spreadsheet.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import { fold } from "../../grading/find/paths.js";
import { pointsOf } from "../../grading/starter/stub.js";
import { csvOf, reasonsFor } from "./csv.js";

export interface Import {
  readonly text: string;
  /** As messages. */
  readonly warnings: readonly string[];
}

export type Pending = "keep" | "zero" | undefined;

/**
 * Each student's cell. An import must never destroy a grade, so some cells stay as the roster has them.
 * @param column The homework's column in the roster, or -1.
 */
function gradesFor({ students }: ClassReport, roster: Roster, column: number, pending: Pending) {
  const kept: Record<string, Student[]> = {};
  const cells = roster.students.map((student, i): string | number => {
    const { score, trouble, problems } = students[i];
    const had = student.row?.cells[column]?.replace(/^-$/, "") ?? "";
    const isEmpty = (trouble !== undefined || hasNoAnswer(problems)) && !problems.some(({ override }) => override);
    const reason = /^ex(?:cused)?$/i.test(had)
      ? "are excused"
      : isEmpty
        ? had !== "" && "have a grade already, and no work that was graded"
        : pending !== "zero" &&
          problems.some(isWaiting) &&
          "have work that waits for the staff (`--pending zero` counts it as 0)";
    if (!reason) return score;
    kept[reason] = [...(kept[reason] ?? []), student];
    return had;
  });
  return {
    cells,
    warnings: Object.entries(kept).flatMap(([reason, those]) =>
      about(those, `The grade was left as it was for those who ${reason}`),
    ),
  };
}

function aboutMaximum(system: string, written: string | undefined, maxScore: number): string[] {
  const theirs = Number.parseFloat(written?.replace(",", ".") ?? "") || maxScore;
  return theirs === maxScore
    ? []
    : [
        `In ${system} the maximum grade is ${theirs}, and the problems have ${pointsOf(maxScore)}. The scores were not scaled.`,
      ];
}

/** Canvas finds a student by `ID`, then by the two SIS columns, and then by name. It finds the assignment by its title. */
export function canvasImport(report: ClassReport, roster: Roster, pending?: Pending): Import {
  const { title, maxScore } = report;
  const titled = roster.header.filter((heading) => fold(heading.replace(/ \(\d+\)$/, "")) === fold(title));
  const column = titled.length === 1 ? titled[0] : title;
  const at = titled.length === 1 ? roster.header.indexOf(column) : -1;
  const grades = gradesFor(report, roster, at, pending);
  const rows = roster.students.map(({ name, label, canvasId, id = "", login, email, section }, i) => [
    name ?? label,
    // Canvas tries this column first, and the roster's own `id` may be another student's number there.
    canvasId ?? "",
    id,
    login ?? email ?? "",
    section ?? "",
    grades.cells[i],
  ]);
  const header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", column];
  const nameless = roster.students.filter(
    ({ canvasId, id, login, email, name }) => !(canvasId ?? id ?? login ?? email ?? name),
  );
  const isNew = titled.length === 0 && roster.header.some((heading) => / \(\d+\)$/.test(heading));
  return {
    text: csvOf([header, ["    Points Possible", "", "", "", "", maxScore], ...rows]),
    warnings: [
      ...aboutMaximum("Canvas", roster.pointsPossible?.cells[at], maxScore),
      ...grades.warnings,
      ...(titled.length > 1
        ? [`Canvas has several assignments called ${quote(title)}. Rename one, so that their grades can be told apart.`]
        : []),
      ...about(nameless, "Canvas will ask who these are, since there is no name, email or id for them"),
      ...(isNew ? [`Canvas has no assignment called ${quote(title)}, and will offer to make one.`] : []),
      ...(/(?:Current|Final) (?:Score|Points|Grade)/.test(column)
        ? [`Canvas ignores a column called ${quote(column)}. Change the \`title\`.`]
        : []),
    ],
  };
}

/** Moodle refuses a whole file for one user that it does not know, so a student without the identifier is left out. */
export function moodleImport(report: ClassReport, roster: Roster, pending?: Pending): Import {
  if (roster.students.every(({ participant, row }) => participant && row)) return worksheet(report, roster, pending);
  const count = (kind: Identifier) => roster.students.filter((student) => student[kind]).length;
  const columns = { email: "Email address", id: "ID number", login: "Username" };
  const all = ["email", "id", "login"] as const;
  const best = all.reduce((best, kind) => (count(kind) > count(best) ? kind : best));
  if (count(best) === 0) {
    throw new InputError(
      "no-identifier",
      "Moodle knows students by email or ID number. Give a --roster that has one of those.",
    );
  }
  const at = roster.header.findIndex(
    (heading) => fold(heading.replace(/^[^:]+: (.*) \([^()]+\)$/, "$1")) === fold(report.title),
  );
  const grades = gradesFor(report, roster, at, pending);
  const kinds = all.filter((kind) => roster.students.every((student) => student[kind] || !student[best]));
  const rows = roster.students.flatMap((student, i) =>
    student[best]
      ? [[...kinds.map((kind) => student[kind] ?? ""), grades.cells[i], reasonsFor(report.students[i])]]
      : [],
  );
  return {
    text: csvOf([[...kinds.map((kind) => columns[kind]), report.title, "Feedback"], ...rows]),
    warnings: [
      ...grades.warnings,
      ...about(
        roster.students.filter((student) => !student[best]),
        `Left out of the file for Moodle, having no ${columns[best]}`,
      ),
    ],
  };
}

/** An assignment's offline worksheet goes back with its own columns. */
function worksheet(report: ClassReport, roster: Roster, pending: Pending): Import {
  const [grade, most, comments] = ["grade", "maximumgrade", "feedbackcomments"].map((name) =>
    roster.header.map(foldHeading).indexOf(name),
  );
  if (grade < 0) throw new InputError("bad-header", "Moodle's worksheet needs its column `Grade`.");
  const grades = gradesFor(report, roster, grade, pending);
  const rows = roster.students.map(({ row }, i) =>
    roster.header.map((_, column) => {
      const cell = row?.cells[column] ?? "";
      if (column === grade) return grades.cells[i];
      // Moodle saves any change to the feedback, and tells the student of it.
      if (column === comments)
        return cell === "" ? reasonsFor(report.students[i]) : { verbatim: row?.written?.[column] ?? cell };
      // A lone hyphen is Moodle's "none", which an apostrophe would spoil.
      return cell === "-" ? "" : cell;
    }),
  );
  const warnings = [
    ...aboutMaximum("Moodle", roster.students[0].row?.cells[most], report.maxScore),
    ...grades.warnings,
  ];
  return { text: csvOf([roster.header, ...rows]), warnings };
}

function about(students: readonly Student[], what: string): string[] {
  return students.length === 0 ? [] : [`${what}: ${listOf(students.map(({ label }) => quote(label)))}`];
}
