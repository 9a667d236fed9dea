import { stringify } from "csv-stringify/browser/esm/sync";
import type { ClassReport, StudentReport } from "../../course/grades/report.js";
import { printable } from "../../diagnostics/wording.js";

/** The gradebook. It has the column `notes` only if some score has a penalty or an override to explain. */
export function renderCsv({ problems, students }: ClassReport): string {
  const hasNotes = students.some((student) => reasonsFor(student) !== "");
  const rows = students.map((student) => [
    student.student,
    ...student.problems.map(({ score }) => score),
    student.score,
    ...(hasNotes ? [reasonsFor(student)] : []),
  ]);
  return csvOf([["student", ...problems.map(({ id }) => id), "total", ...(hasNotes ? ["notes"] : [])], ...rows]);
}

/** Why a total is not what the answers alone earned. */
export function reasonsFor({ late, notes, problems }: StudentReport): string {
  const overrides = problems.flatMap(({ id, override, rubric }) =>
    override ? `${id}: ${override.reason || "set by the staff"}` : rubric?.reason ? `${id}: ${rubric.reason}` : [],
  );
  return [...(late ? (notes?.slice(0, 1) ?? []) : []), ...overrides].join(" | ");
}

/** The staff's own text, which goes back to where it came from exactly as it was. */
export interface Verbatim {
  readonly verbatim: string;
}

/** A text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function csvOf(rows: readonly (readonly (string | number | Verbatim)[])[]): string {
  // Spreadsheets skip the spaces before a formula, and some end a cell at a semicolon unless it is quoted.
  const cell = (value: string | number | Verbatim) =>
    typeof value === "string" ? printable(value).replace(/^ +(?=[=+\-@])/, "'$&") : value;
  return stringify(
    rows.map((row) => row.map(cell)),
    {
      escape_formulas: true,
      quoted_match: /;/,
      cast: { object: (value) => ({ value: String(value.verbatim), escape_formulas: false }) },
    },
  );
}
