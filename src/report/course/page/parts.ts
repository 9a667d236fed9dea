import type { ClassReport, StudentReport } from "../../../course/grades/report.js";
import type { Status } from "../../../grading/report.js";
import { htmlText } from "../../escape.js";

/** Small pieces that several sections share. Those that take HTML say so in their parameters' names. */

/** Each status has a sign as well as a colour. */
export const MARKS: Readonly<Record<Status, string>> = {
  correct: "✓",
  incorrect: "✗",
  invalid: "!",
  undecided: "?",
  missing: "–",
  manual: "…",
};

/** Only an assignment with `manual` problems has that status. */
export function statusesIn(students: readonly StudentReport[]): Status[] {
  const hasManual = students.some(({ problems }) => problems.some(({ status }) => status === "manual"));
  return (Object.keys(MARKS) as Status[]).filter((status) => status !== "manual" || hasManual);
}

export function rounded(n: number, digits = 1): number {
  return Number(n.toFixed(digits));
}

/** Says 0% only of none and 100% only of all. */
export function percent(part: number, whole: number): string {
  if (part === 0 || whole === 0) return "0%";
  const share = Math.round((100 * part) / whole);
  if (share === 0) return "under 1%";
  return share === 100 && part < whole ? "over 99%" : `${share}%`;
}

/** Gives the HTML of a student's name, which opens their feedback. */
export type NameOf = (student: string) => string;

export function studentButton(student: string): string {
  return `<button class="student">${htmlText(student)}</button>`;
}

/** With the roster's name beside a login. */
export function namesIn({ students }: ClassReport): NameOf {
  const names = new Map(students.map(({ student, name }) => [student, name === student ? undefined : name]));
  return (student) =>
    studentButton(student) + (names.get(student) ? ` <small>${htmlText(names.get(student) ?? "")}</small>` : "");
}

export function folded(summaryHtml: string, bodyHtml: string): string {
  return `<details><summary>${summaryHtml}</summary>${bodyHtml}</details>`;
}

/** A box that scrolls, also by keyboard, where its content is too wide for the screen. */
export function scrolling(name: string, bodyHtml: string): string {
  return `<div class="scroll" role="group" aria-label="${htmlText(name)}" tabindex="0">${bodyHtml}</div>`;
}
