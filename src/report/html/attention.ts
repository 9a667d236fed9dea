import { plural } from "../../diagnostics/wording.js";
import type { Matter } from "../../grading/class/report.js";
import { htmlMessage, htmlText } from "../escape.js";
import { folded, studentButton } from "./parts.js";

const KINDS = [
  { kind: "trouble", noun: "submission", predicate: "could not be read" },
  { kind: "blank", noun: "submission", predicate: "had no answer at all" },
  { kind: "unclaimed", noun: "submission", predicate: "had a missing answer, and files that no problem took" },
  { kind: "edited-stub", noun: "answer", predicate: "may be in the comments of a stub" },
  { kind: "two-readings", noun: "answer", predicate: "can be read in two ways" },
  { kind: "undecided", noun: "answer", predicate: "could not be decided" },
  { kind: "credit", noun: "answer", predicate: "may deserve more partial credit" },
  { kind: "invalid", noun: "answer", predicate: "could not be graded as written" },
] as const;

/** Each kind is folded, so that no name shows on a projector until it is asked for. */
export function attentionSection(matters: readonly Matter[]): string {
  if (matters.length === 0) return "<p>Nothing: every answer that was handed in has a verdict.</p>";
  return KINDS.flatMap(({ kind, noun, predicate }) => {
    const items = matters.filter((matter) => matter.kind === kind).map(itemOf);
    const summary = `<strong>${plural(items.length, noun)}</strong> ${predicate}`;
    return items.length === 0 ? [] : [folded(summary, `<ul>${items.join("\n")}</ul>`)];
  }).join("\n");
}

function itemOf({ student, problem, file, message }: Matter): string {
  const about = [problem, file].flatMap((name) => (name === undefined ? [] : `, ${htmlText(name)}`)).join("");
  return `<li>${studentButton(student)}${about}: ${htmlMessage(message)}</li>`;
}
