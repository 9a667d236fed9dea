import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import type { ProblemReport } from "../../grading/report.js";
import { pointsOf } from "../../grading/starter/stub.js";
import type { Outcome } from "../../grading/task.js";
import type { AttentionItem, StudentReport } from "./report.js";

/** The diagnostics that call for a person, whatever the status. */
const KIND_OF_CODE = new Map<string, AttentionItem["kind"]>([
  ["edited-stub", "edited-stub"],
  ["two-readings", "two-readings"],
  ["credit-budget", "credit"],
  ["passed-over", "passed-over"],
]);

/** What needs a person in one submission. @param outcomes They have what the level of feedback keeps from the student. */
export function attentionFor(
  { student, trouble, problems }: StudentReport,
  outcomes: readonly Outcome[],
): AttentionItem[] {
  if (trouble !== undefined) return [{ kind: "trouble", student, message: trouble }];
  const items = problems.flatMap(({ id: problem, file, status, override, pending }, index): AttentionItem[] => {
    if (override) return [];
    const { diagnostics } = outcomes[index];
    const about = { student, problem, file: file ?? undefined };
    if (status === "manual")
      return [{ kind: status, ...about, message: file ? "It has no score yet." : "No file was found." }];
    const share: AttentionItem[] = pending
      ? [{ kind: "rubric", ...about, message: `Its rubric has ${pointsOf(pending)} to give.` }]
      : [];
    const flagged = [...KIND_OF_CODE].flatMap(([code, kind]) => {
      const found =
        (code !== "passed-over" || status === "incorrect") &&
        diagnostics.find((diagnostic) => diagnostic.code === code);
      return found ? [{ kind, ...about, message: withLine(found) }] : [];
    });
    if (flagged.length > 0 || (status !== "undecided" && status !== "invalid")) return [...flagged, ...share];
    const reason = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics.at(0);
    return [{ kind: status, ...about, message: reason ? withLine(reason) : `The answer is ${status}.` }];
  });

  if (hasNoAnswer(problems)) {
    items.push({ kind: "blank", student, message: "Look for other file names, late commits or an unmerged branch." });
  }
  const unclaimed = outcomes.find(({ unclaimed }, i) => unclaimed?.length && !problems[i].override)?.unclaimed;
  if (unclaimed) {
    const files = listOf(
      unclaimed.map((path) => quote(path, 200)),
      "or",
      20,
    );
    const unanswered = problems.filter((_, i) => outcomes[i].unclaimed).map(({ id }) => quote(id, 100));
    items.push({
      kind: "unclaimed",
      student,
      message: `Nothing answers ${listOf(unanswered, "or")}, and no problem took ${files}.`,
    });
  }
  return items;
}

/** Whether a score is not final until a person has looked. */
export function isWaiting({ status, override, pending }: ProblemReport): boolean {
  return !override && (status === "manual" || status === "undecided" || Boolean(pending));
}

export function hasNoAnswer(problems: readonly ProblemReport[]): boolean {
  const isMissing = ({ status }: ProblemReport) => status === "missing";
  return problems.some(isMissing) && problems.every((one) => isMissing(one) || (one.status === "manual" && !one.file));
}

export function withLine({ line, column, message }: Diagnostic): string {
  return line === undefined ? message : `Line ${line}${column === undefined ? "" : `, column ${column}`}: ${message}`;
}
