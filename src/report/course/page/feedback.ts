import { unpacked } from "../../../course/grades/packed.js";
import type { ClassReport, StudentReport } from "../../../course/grades/report.js";
import { printable, quote } from "../../../diagnostics/wording.js";
import { htmlJson } from "../../escape.js";
import { STATUS_NAMES, scoreOf } from "../../summary.js";
import { feedbackLines } from "../../text.js";
import { MARKS } from "./parts.js";

/** What the page's script reads. Each number stands for one of the messages. */
export interface FeedbackData {
  readonly messages: readonly string[];
  readonly sheets: readonly ReturnType<typeof sheetOf>[];
}

/**
 * The dialog that shows one student's feedback, and the data that the script fills it from. As elements, a large
 * class's feedback would make the page slow to open. Students share most of their messages, so each is written once
 * and referred to by its number.
 */
export function* feedbackDialog({ students }: ClassReport): Generator<string> {
  yield `<dialog id="feedback" aria-labelledby="whose"><button id="close">Close</button><h2 id="whose"></h2><div id="sheet"></div></dialog>
<script type="application/json" id="data">{"messages":[""`;
  const numbers = new Map<string, number>();
  const sheets: string[] = [];
  let count = 1;
  for (const student of students) {
    let fresh = "";
    const numbered = (message: string) => {
      const known = numbers.get(message);
      if (known !== undefined) return known;
      if (numbers.size < MOST_REMEMBERED) numbers.set(message, count);
      fresh += `,${htmlJson(printable(message))}`;
      return count++;
    };
    sheets.push(htmlJson(sheetOf(unpacked(student), numbered)));
    yield fresh;
  }
  yield `],"sheets":[${sheets.join()}]}</script>`;
}

/** The common messages come early. */
const MOST_REMEMBERED = 30_000;

function sheetOf(student: StudentReport, numbered: (message: string) => number) {
  const notes = [
    student.trouble,
    ...(student.notes ?? []),
    student.commit && `Graded at commit ${quote(student.commit, 64)}.`,
  ];
  return {
    name: printable(
      student.name && student.name !== student.student ? `${student.name} (${student.student})` : student.student,
    ),
    score: scoreOf(student),
    notes: notes.flatMap((note) => (note ? [numbered(note)] : [])),
    problems: student.problems.map((problem) => {
      const { id, status, file } = problem;
      const heading = `${MARKS[status]} ${id}: ${scoreOf(problem)} · ${STATUS_NAMES[status]}`;
      const argument = problem.argument
        ? [`The student's argument, which was not graded: ${quote(problem.argument, 5000)}`]
        : [];
      return [
        heading,
        ...feedbackLines(problem),
        ...argument,
        ...(file === null ? [] : [`File: ${quote(file, 200)}`]),
      ].map(numbered);
    }),
  };
}
