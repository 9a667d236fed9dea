import type { Mistakes } from "../../assignment/assignment-error.js";
import { pointsOfRubric } from "../../assignment/rubric.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { didYouMean, listOf, quote } from "../../diagnostics/wording.js";
import { fold } from "../../grading/find/paths.js";
import type { Assignment } from "../../grading/task.js";
import type { Override, Overrides } from "../grades/final.js";
import { rubricKey } from "../grades/final.js";
import type { Directory } from "./match.js";
import { foldHeading, readSpreadsheet } from "./spreadsheet.js";

const COLUMNS = ["student", "problem", "score", "reason"];
const EXPECTED = "Overrides have `student`, `problem`, `score` and `reason`.";

/** The scores that the staff set, by the student's label. Every row that cannot be applied is a mistake. */
export function readOverrides(
  bytes: Uint8Array,
  { problems }: Assignment,
  directory: Directory,
  mistakes: Mistakes,
): Map<string, Overrides> {
  const { header, rows } = readSpreadsheet(bytes, (heading) => COLUMNS.includes(heading), EXPECTED);
  const columns = COLUMNS.map((name) => header.map(foldHeading).indexOf(name));
  if (columns.includes(-1)) {
    throw new InputError("bad-header", `There is no column ${quote(COLUMNS[columns.indexOf(-1)])}. ${EXPECTED}`, {
      line: 1,
      column: 1,
    });
  }
  const overrides = new Map<string, Map<string, Override & { line: number }>>();
  mistakes.each(rows, ({ cells, place }) => {
    const refuse = (message: string) => new InputError("bad-override", message, place);
    const [name, id, written, firstWords] = columns.map((column) => cells[column] ?? "");
    // In a file that was typed by hand, a comma in the reason begins a further cell.
    const beyond = cells.slice(header.length).filter(Boolean);
    if (beyond.length > 0 && /^\d+$/.test(firstWords))
      throw refuse("This row has too many cells. Write a decimal point, as in `7.5`.");
    const reason = [firstWords, ...beyond].join(", ");

    const [student, ...others] = directory.named(name);
    if (!student)
      throw refuse(
        `No student is called ${quote(name)}.${didYouMean(
          name,
          directory.students.map(({ label }) => label),
        )}`,
      );
    if (others.length > 0)
      throw refuse(
        `${quote(name)} may be ${listOf(
          [student, ...others].map(({ label }) => quote(label)),
          "or",
        )}.`,
      );
    const problem = problems.find((problem) => [problem.id, rubricKey(problem.id)].map(fold).includes(fold(id)));
    if (!problem)
      throw refuse(
        `There is no problem ${quote(id)}.${didYouMean(
          id,
          problems.map(({ id }) => id),
        )}`,
      );
    const isShare = id.includes("/");
    if (isShare && problem.rubric.length === 0) throw refuse(`The problem ${quote(problem.id)} has no \`rubric\`.`);
    const [key, most] = isShare
      ? [rubricKey(problem.id), pointsOfRubric(problem.rubric)]
      : [problem.id, problem.points];
    const score = /^(?:\d+[.,]?\d*|[.,]\d+)$/.test(written) ? Number(written.replace(",", ".")) : Number.NaN;
    if (!(score <= most)) throw refuse(`The score should be a number from 0 to ${most}, not ${quote(written)}.`);
    if (reason === "" && !problem.task.isManual && !isShare)
      throw refuse("This row has no reason. The student is shown it beside the score.");

    const own = overrides.get(student.label) ?? new Map();
    const earlier = own.get(key);
    if (earlier) throw refuse(`Line ${earlier.line} already sets this score. Keep one of the two.`);
    overrides.set(student.label, own.set(key, { score, reason, line: place.line }));
  });
  return overrides;
}
