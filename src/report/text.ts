import { printable } from "../diagnostics/wording.js";
import type { ProblemReport, Report, Status } from "../grading/report.js";
import { counterexampleLines, leadOf, STATUS_NAMES, scoreOf, withPlace } from "./summary.js";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Paint = (style: keyof typeof STYLES, text: string) => string;

const MARKS: Readonly<Record<Status, [keyof typeof STYLES, string]>> = {
  correct: ["green", "✓"],
  incorrect: ["red", "✗"],
  invalid: ["yellow", "!"],
  missing: ["yellow", "-"],
  undecided: ["yellow", "?"],
  manual: ["cyan", "…"],
};

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** A message for a terminal. With colour, that shows its quotations; without, their backticks do. */
export function terminalText(message: string, colour: boolean): string {
  // GitHub's runner obeys `##[command]` anywhere in a line of its log.
  const text = printable(message).replaceAll("##[", "## [");
  return colour ? text.replace(/`([^`]+)`/g, (_, quotation) => painter(true)("cyan", quotation)) : text;
}

export function renderText(report: Report, { colour }: { colour: boolean }): string {
  const title = painter(colour)("bold", `${printable(report.title)}: ${scoreOf(report)}`);
  const notes = (report.notes ?? []).map((note) => `\n${terminalText(note, colour)}`);
  return `${[title + notes.join(""), ...report.problems.map((problem) => renderProblem(problem, colour))].join("\n\n")}\n`;
}

function renderProblem(problem: ProblemReport, colour: boolean): string {
  const paint = painter(colour);
  const [style, mark] = MARKS[problem.status];
  const heading = [
    `${paint(style, mark)} ${paint("bold", printable(problem.id))}`,
    scoreOf(problem),
    paint(style, STATUS_NAMES[problem.status].toLowerCase()),
    ...(problem.file === null ? [] : [paint("dim", terminalText(problem.file, false))]),
  ];
  return [heading.join("  "), ...feedbackLines(problem).map((line) => `    ${terminalText(line, colour)}`)].join("\n");
}

/** All that there is to say about a problem, as messages. */
export function feedbackLines(problem: ProblemReport): string[] {
  const { leading, rest } = leadOf(problem);
  const [first, words] = [leading.map(withPlace), counterexampleLines(problem)];
  const listed = (figures: ProblemReport["given"] = []) =>
    figures.flatMap(({ description, listing = "" }) => [
      description,
      ...listing
        .split("\n")
        .filter(Boolean)
        .map((line) => `    ${line}`),
    ]);
  const setting = [
    ...listed(problem.given),
    ...(problem.question ? [problem.question] : []),
    ...listed(problem.figures),
  ];
  return [
    ...(problem.status === "correct" ? [] : setting),
    ...(problem.status === "incorrect" ? [...words, ...first] : [...first, ...words]),
    ...(problem.readAs ? [problem.readAs] : []),
    ...(problem.traces ?? []).map(({ text }) => text),
    ...rest.map((diagnostic) => `${diagnostic.severity === "note" ? "Note: " : ""}${withPlace(diagnostic)}`),
    ...(problem.credit ? [`Score: ${problem.credit}`] : []),
  ];
}
