import { stringify } from "csv-stringify/browser/esm/sync";
import { printable } from "../diagnostics/wording.js";
import type { ClassReport } from "../grading/class/report.js";

/** The gradebook. A text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function renderCsv({ problems, students }: ClassReport): string {
  // Spreadsheets skip the spaces before a formula, and some end a cell at a semicolon unless it is quoted.
  const cell = (text: string) => printable(text).replace(/^ +(?=[=+\-@])/, "'$&");
  const rows = students.map(({ student, score, problems }) => [
    cell(student),
    ...problems.map((problem) => problem.score),
    score,
  ]);
  return stringify([["student", ...problems.map(({ id }) => cell(id)), "total"], ...rows], {
    escape_formulas: true,
    quoted_match: /;/,
  });
}
