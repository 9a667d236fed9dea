// Gradebooks that Canvas and Moodle import as they are. The roster's students are in the order of the report's.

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

/** Canvas finds a student by `ID`, then by the two SIS columns, and then by name. It finds the assignment by its title. */
export function canvasImport({ title, maxScore, students }: ClassReport, roster: Roster): Import {
  const titled = roster.header.filter((heading) => fold(heading.replace(/ \(\d+\)$/, "")) === fold(title));
  const column = titled.length === 1 ? titled[0] : title;
  const rows = roster.students.map(({ name, label, canvasId, id = "", login, email, section }, i) => [
    name ?? label,
    canvasId ?? (/^\d+$/.test(id) ? id : ""),
    id,
    login ?? email ?? "",
    section ?? "",
    students[i].score,
  ]);
  const header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", column];
  const nameless = roster.students.filter(
    ({ canvasId, id, login, email, name }) => !(canvasId ?? id ?? login ?? email ?? name),
  );
  const isNew = titled.length === 0 && roster.header.some((heading) => / \(\d+\)$/.test(heading));
  return {
    text: csvOf([header, ["    Points Possible", "", "", "", "", maxScore], ...rows]),
    warnings: [
      ...about(nameless, "Canvas will ask who these are, since there is no name, email or id for them"),
      ...(isNew ? [`Canvas has no assignment called ${quote(title)}, and will offer to make one.`] : []),
      ...(/(?:Current|Final) (?:Score|Points|Grade)/.test(column)
        ? [`Canvas ignores a column called ${quote(column)}. Change the \`title\`.`]
        : []),
    ],
  };
}

/** Moodle refuses a whole file for one user that it does not know, so a student without the identifier is left out. */
export function moodleImport(report: ClassReport, roster: Roster): Import {
  if (roster.students.every(({ participant, row }) => participant && row)) return worksheet(report, roster);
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
  const kinds = all.filter((kind) => roster.students.every((student) => student[kind] || !student[best]));
  const rows = roster.students.flatMap((student, i) =>
    student[best]
      ? [[...kinds.map((kind) => student[kind] ?? ""), report.students[i].score, reasonsFor(report.students[i])]]
      : [],
  );
  return {
    text: csvOf([[...kinds.map((kind) => columns[kind]), report.title, "Feedback"], ...rows]),
    warnings: about(
      roster.students.filter((student) => !student[best]),
      `Left out of the file for Moodle, having no ${columns[best]}`,
    ),
  };
}

/** An assignment's offline worksheet goes back with its own columns. */
function worksheet({ students, maxScore }: ClassReport, roster: Roster): Import {
  const [grade, most, comments] = ["grade", "maximumgrade", "feedbackcomments"].map((name) =>
    roster.header.map(foldHeading).indexOf(name),
  );
  if (grade < 0) throw new InputError("bad-header", "Moodle's worksheet needs its column `Grade`.");
  const rows = roster.students.map(({ row }, i) =>
    roster.header.map((_, column) => {
      const cell = row?.cells[column] ?? "";
      if (column === grade) return students[i].score;
      // A lone hyphen is Moodle's "none", which an apostrophe would spoil.
      return (column === comments && reasonsFor(students[i])) || (cell === "-" ? "" : cell);
    }),
  );
  const theirs = Number.parseFloat(roster.students[0].row?.cells[most]?.replace(",", ".") ?? "") || maxScore;
  const warnings =
    theirs === maxScore
      ? []
      : [`In Moodle the maximum grade is ${theirs}, and the problems have ${pointsOf(maxScore)}.`];
  return { text: csvOf([roster.header, ...rows]), warnings };
}

function about(students: readonly Student[], what: string): string[] {
  return students.length === 0 ? [] : [`${what}: ${listOf(students.map(({ label }) => quote(label)))}`];
}
