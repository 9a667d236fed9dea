import { type Edit, renameEdit } from "../../automata/edit.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import type { Machine } from "../../formats/answer.js";

/** The edits in the machine's own names, as a report has them. */
export function namedEdits(edits: readonly Edit[], { states, alphabet }: Machine): Edit<string, string>[] {
  let stem = "new";
  while (states.some(({ name }) => name.startsWith(stem))) stem += "_";
  const name = (state: number) => states[state]?.name ?? `${stem}${state - states.length + 1}`;
  return edits.map((edit) => renameEdit(edit, name, (symbol) => alphabet.symbols[symbol] ?? ""));
}

export function describeEdits(edits: readonly Edit<string, string>[]): string {
  return fixSentence(listOf(edits.map(describe), "and", 20));
}

export function fixSentence(steps: string): string {
  return `To make the language exactly right, ${steps}.`;
}

const ROLES = { accept: "accepting", reject: "non-accepting", start: "the start state" };

function describe(edit: Edit<string, string>): string {
  if ("state" in edit) return `make ${quote(edit.state)} ${ROLES[edit.edit]}`;
  const move = `transition from ${quote(edit.from)} on ${quote(edit.symbol || "ε")} to ${quote(edit.to)}`;
  if (edit.edit === "redirect") return `send the ${move} in place of ${quote(edit.was)}`;
  return `${edit.edit === "add" ? "add a" : "remove the"} ${move}`;
}
