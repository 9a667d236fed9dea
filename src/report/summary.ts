import { hasNoAnswer } from "../course/grades/attention.js";
import type { StudentReport } from "../course/grades/report.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { quoteWord } from "../diagnostics/wording.js";
import type { ProblemReport, Status } from "../grading/report.js";

/** What every destination says about a report, as messages: plain text with quotations between backticks. */

export const STATUS_NAMES: Readonly<Record<Status, string>> = {
  correct: "Correct",
  incorrect: "Incorrect",
  invalid: "Invalid",
  missing: "Missing",
  undecided: "Undecided, for the staff to check",
  manual: "For the staff to grade",
};

export function scoreOf({
  score,
  maxScore,
  pending,
}: {
  score: number;
  maxScore: number;
  pending?: number | undefined;
}): string {
  return `${score} / ${maxScore}${pending ? `, ${pending} pending` : ""}`;
}

/** Whether a submission could be read, and yet holds no answer: the work may be on another branch, or misnamed. */
export function isBlank({ trouble, problems }: StudentReport): boolean {
  return trouble === undefined && hasNoAnswer(problems);
}

/** A prompt's paragraphs. An item of a list is one too, and any other line runs on. */
export function paragraphsOf(prompt: string | undefined): string[] {
  return prompt?.split(/\n\s*\n|\n *(?=(?:[-*•]|\(?(?:\d\d?|[a-z]|[ivx]+)[.)]) )/) ?? [];
}

/** A sentence for each direction in which the answer is wrong. */
export function counterexampleLines(
  problem: Pick<ProblemReport, "wronglyAccepted" | "wronglyRejected" | "loopsOn" | "wrongOutputs">,
): string[] {
  const line = (opening: string, words: readonly string[]) =>
    words.length === 0 ? [] : [`${opening}: ${words.map((word) => quoteWord(word, true)).join(", ")}`];
  return [
    ...line("Accepts, but should reject", problem.wronglyAccepted),
    ...line("Rejects, but should accept", problem.wronglyRejected),
    ...line("Never halts on", problem.loopsOn ?? []),
    ...(problem.wrongOutputs ?? []).map(
      ({ input, got, expected }) =>
        `On ${quoteWord(input, true)} it writes ${quoteWord(got)}, but should write ${quoteWord(expected)}`,
    ),
  ];
}

export function withPlace({ message, line, column, severity }: Diagnostic): string {
  if (line === undefined) return message;
  return `Line ${line}${severity === "error" && column !== undefined ? `, column ${column}` : ""}: ${message}`;
}

/** The diagnostic to read first; `leading`, it and those of its kind, such as each wrong row; and the others. */
export function leadOf({ diagnostics }: ProblemReport): {
  lead?: Diagnostic;
  leading: Diagnostic[];
  rest: Diagnostic[];
} {
  const lead = diagnostics.find(
    ({ severity, code }) =>
      severity !== "note" && code !== "override" && code !== "rubric" && code !== "passed-over" && code !== "family",
  );
  // That a machine has too many states is of little use without the two that can be merged.
  const isLeading = ({ code, severity }: Diagnostic) =>
    (code === lead?.code && severity === lead.severity) ||
    ["mergeable-states", "override", "rubric", "passed-over", "family"].includes(code);
  return {
    lead,
    leading: diagnostics.filter(isLeading),
    rest: diagnostics.filter((diagnostic) => !isLeading(diagnostic)),
  };
}

/** The most useful things to say about a problem, in one line. */
export function summaryOf(problem: ProblemReport): string {
  const words = counterexampleLines(problem).map((line) => `${line}.`);
  const lead = [problem.diagnostics.find(({ code }) => code === "family"), leadOf(problem).lead].flatMap(
    (found) => found?.message ?? [],
  );
  const sentences = problem.status === "incorrect" ? [...words, lead] : [lead, ...words];
  return sentences.flat().join(" ") || `${STATUS_NAMES[problem.status]}.`;
}

export const ABOUT_ALIKE =
  "These files share what independent work seldom does. A shared source, such as office hours, can explain that. No score is changed.";
