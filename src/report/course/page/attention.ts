import type { Alike, AttentionItem, ClassReport } from "../../../course/grades/report.js";
import { plural } from "../../../diagnostics/wording.js";
import { htmlMessage, htmlText } from "../../escape.js";
import { ABOUT_ALIKE } from "../../summary.js";
import { folded, studentButton } from "./parts.js";

const KINDS = [
  { kind: "trouble", noun: "submission", predicate: "could not be read" },
  { kind: "deadline", noun: "submission", predicate: "left a doubt about the deadline" },
  { kind: "blank", noun: "submission", predicate: "had no answer at all" },
  { kind: "unclaimed", noun: "submission", predicate: "had a missing answer, and files that no problem took" },
  { kind: "edited-stub", noun: "answer", predicate: "may be in the comments of a stub" },
  { kind: "two-readings", noun: "answer", predicate: "can be read in two ways" },
  { kind: "undecided", noun: "answer", predicate: "could not be decided" },
  { kind: "credit", noun: "answer", predicate: "may deserve more partial credit" },
  { kind: "invalid", noun: "answer", predicate: "could not be graded as written" },
  { kind: "manual", noun: "answer", predicate: "had no score from the staff yet" },
] as const;

/** Each kind is folded, so that no name shows on a projector until it is asked for. */
export function attentionSection({ attention: items, unmatched = [] }: ClassReport): string {
  if (items.length + unmatched.length === 0) return "<p>Nothing: every answer that was handed in has a verdict.</p>";
  const strays = unmatched.map(
    ({ submission, message }) => `<li>${htmlText(submission)}: ${htmlMessage(message)}</li>`,
  );
  const lists = [
    { noun: "submission", predicate: "matched no one student, and went ungraded", items: strays },
    ...KINDS.map((kind) => ({ ...kind, items: items.filter((item) => item.kind === kind.kind).map(itemOf) })),
  ];
  return lists
    .filter(({ items }) => items.length > 0)
    .map(({ noun, predicate, items }) =>
      folded(`<strong>${plural(items.length, noun)}</strong> ${predicate}`, `<ul>${items.join("\n")}</ul>`),
    )
    .join("\n");
}

export function alikeSection(alike: readonly Alike[]): string {
  const groups = alike.map(({ students, problems, evidence }) =>
    folded(
      `<strong>${plural(students.length, "student")}</strong> on ${plural(problems.length, "problem")}`,
      `<p>${students.map(studentButton).join(", ")}</p><ul>${evidence.map((line) => `<li>${htmlMessage(line)}</li>`).join("")}</ul>`,
    ),
  );
  return [`<p class="quiet">${ABOUT_ALIKE}</p>`, ...groups].join("\n");
}

function itemOf({ student, problem, file, message }: AttentionItem): string {
  const about = [problem, file].flatMap((name) => (name === undefined ? [] : `, ${htmlText(name)}`)).join("");
  return `<li>${studentButton(student)}${about}: ${htmlMessage(message)}</li>`;
}
