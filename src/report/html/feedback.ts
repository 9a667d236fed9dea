import { printable, quote } from "../../diagnostics/wording.js";
import type { ClassReport } from "../../grading/class/report.js";
import { htmlJson } from "../escape.js";
import { STATUS_NAMES, scoreOf } from "../summary.js";
import { feedbackLines } from "../text.js";
import { MARKS } from "./parts.js";

/**
 * The dialog that shows one student's feedback, and the data that the script fills it from. As elements, a large
 * class's feedback would make the page slow to open. Students share most of their messages, so each is written once
 * and referred to by its number.
 */
export function feedbackDialog({ students }: ClassReport): string {
  const numbers = new Map<string, number>();
  const numbered = (message: string) => {
    if (!numbers.has(message)) numbers.set(message, numbers.size);
    return numbers.get(message);
  };
  const sheets = students.map((student) => ({
    name: printable(student.student),
    score: scoreOf(student),
    notes: [
      student.trouble,
      ...(student.notes ?? []),
      student.commit && `Graded at commit ${quote(student.commit, 64)}.`,
    ].flatMap((note) => (note ? [numbered(note)] : [])),
    problems: student.problems.map((problem) => {
      const { id, status, file } = problem;
      const heading = `${MARKS[status]} ${id}: ${scoreOf(problem)} · ${STATUS_NAMES[status]}`;
      return [heading, ...feedbackLines(problem), ...(file === null ? [] : [`File: ${quote(file, 200)}`])].map(
        numbered,
      );
    }),
  }));
  return `<dialog id="feedback" aria-labelledby="whose"><button id="close">Close</button><h2 id="whose"></h2><div id="sheet"></div></dialog>
<script type="application/json" id="data">${htmlJson({ messages: [...numbers.keys()].map(printable), sheets })}</script>`;
}
