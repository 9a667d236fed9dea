import { listOf, plural, quote } from "../diagnostics/wording.js";
import type { ClassProblem, ClassReport, Matter, StudentReport } from "../grading/class/report.js";
import { counterexampleLines, isBlank, STATUS_NAMES } from "./summary.js";

const LISTED = [
  ["unclaimed", "With a missing answer, and files that no problem took"],
  ["edited-stub", "With a stub whose comments were edited"],
  ["two-readings", "With an answer that can be read in two ways"],
] as const;
const MOST_MATTERS = 50;

/** The class at a glance, as messages. */
export function classSummary({ title, maxScore, problems, students, attention }: ClassReport): string[] {
  const mean = students.reduce((sum, { score }) => sum + score, 0) / Math.max(1, students.length);
  const having = (status: string) => (student: StudentReport) =>
    student.problems.some((problem) => problem.status === status);
  const named = (what: string, test: (student: StudentReport) => boolean) => {
    const names = students.filter(test).map(({ student }) => quote(student));
    return names.length === 0 ? [] : [`${what}: ${listOf(names)}`];
  };
  const doubts = [
    ...named("Not read at all", ({ trouble }) => trouble !== undefined),
    ...named("With no answer at all", isBlank),
    ...named("With an undecided answer", having("undecided")),
    ...named("With an invalid answer", having("invalid")),
    ...LISTED.flatMap(([kind, heading]) =>
      matterLines(
        heading,
        attention.filter((matter) => matter.kind === kind),
      ),
    ),
  ];
  return [
    `${title}: ${plural(students.length, "student")}, mean ${Number(mean.toFixed(2))} / ${maxScore}`,
    ...problems.flatMap((problem, index) => [
      "",
      ...problemLines(
        problem,
        students.map((student) => student.problems[index].status),
      ),
    ]),
    ...(doubts.length > 0 ? ["", ...doubts] : []),
  ];
}

function matterLines(heading: string, matters: readonly Matter[]): string[] {
  if (matters.length === 0) return [];
  const lines = matters.slice(0, MOST_MATTERS).map(({ student, problem, file, message }) => {
    return `    ${quote(student)}${problem === undefined ? "" : `, ${problem}`}: ${file ? quote(file, 200) : message}`;
  });
  const more = matters.length - lines.length;
  return [`${heading}:`, ...lines, ...(more > 0 ? [`    and ${more} more, which --html and --json list`] : [])];
}

function problemLines({ id, groups }: ClassProblem, statuses: readonly string[]): string[] {
  const counts = Object.keys(STATUS_NAMES).flatMap((status) => {
    const { length } = statuses.filter((other) => other === status);
    return length === 0 ? [] : [`${length} ${status}`];
  });
  const shared = groups.slice(0, 3).filter(({ students }) => students.length > 1);
  return [
    `${id}: ${counts.join(", ") || "no answers"}`,
    ...shared.map(
      (group) =>
        `    ${plural(group.students.length, "student")} with one language. ${counterexampleLines(group).join(". ")}.`,
    ),
  ];
}
