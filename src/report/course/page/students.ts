import type { ClassProblem, ClassReport, StudentReport } from "../../../course/grades/report.js";
import { plural } from "../../../diagnostics/wording.js";
import { htmlText } from "../../escape.js";
import { MARKS, scrolling, statusesIn, studentButton } from "./parts.js";

/** A browser takes seconds to lay out a longer table, so further rows wait for a filter or a button. */
const ROWS_AT_ONCE = 1000;

export function studentsSection({ students, problems, maxScore, attention }: ClassReport): string {
  const toCheck = new Set(attention.map(({ student }) => student));
  const heading = (name: string, most?: number) =>
    `<th scope="col"><button>${htmlText(name)}</button>${most === undefined ? "" : `<small>of ${most}</small>`}</th>`;
  const headings = [heading("Student"), heading("Total", maxScore), ...problems.map((p) => heading(p.id, p.maxScore))];
  const rows = students.map((student, i) => row(student, problems, i >= ROWS_AT_ONCE, toCheck.has(student.student)));
  const table = `<table id="roster" class="numbers" data-limit="${ROWS_AT_ONCE}"><thead><tr>${headings.join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
  const statuses = statusesIn(students);
  const legend = statuses.map((status) => `<span class="${status}">${MARKS[status]}</span>&nbsp;${status}`);
  return `<div class="filters">
<label>Name <input id="name" type="search" autocomplete="off"></label>
<label>Show <select id="status" autocomplete="off"><option value="">everyone</option><option value=".check">those to check</option>
${statuses.map((status) => `<option value=".${status}">any answer ${status}</option>`).join("")}</select></label>
<output id="shown"></output> <button id="all" hidden>Show all</button>
</div>
<p class="quiet">A heading sorts by its column, and a name opens that student's feedback. ${legend.join(", ")}.</p>
${scrolling("Students' scores", table)}`;
}

function row(student: StudentReport, problems: readonly ClassProblem[], hidden: boolean, needsPerson: boolean): string {
  const answers = new Map(student.problems.map((answer) => [answer.id, answer]));
  const cells = problems.map(({ id }) => {
    const { status = "missing", score = 0, override, pending } = answers.get(id) ?? {};
    return `<td class="${status}">${score} ${MARKS[status]}${aside(override ? `Staff: ${override.reason || "graded"}` : pending ? `${pending} pending` : undefined)}</td>`;
  });
  const { late, name = student.student } = student;
  const lateness = late && (late.days === undefined ? "late" : `${plural(late.days, "day")} late, −${late.percent}%`);
  const flag = needsPerson ? ' <span class="check">check</span>' : "";
  return `<tr${hidden ? " hidden" : ""}><th scope="row">${studentButton(student.student)}${flag}${aside(name === student.student ? undefined : name)}</th><td>${student.score}${aside(lateness)}</td>${cells.join("")}</tr>`;
}

function aside(text: string | undefined): string {
  return text ? ` <small>${htmlText(text)}</small>` : "";
}
