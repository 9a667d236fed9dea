import { listOf, plural, quote } from "../../diagnostics/wording.js";
import type { Answer, Machine } from "../../formats/answer.js";
import { printGrammar } from "../../formats/grammar/write.js";
import { KIND_NAMES } from "../../formats/kind.js";
import { printRegex } from "../../regex/print.js";

const LONGEST_REGEX = 500;
const MOST_ITEMS = 24;

/**
 * What an answer was read as, in spellings that have one meaning, so that its writer can see a misreading.
 * @param inFull Whether a machine is listed, and not only counted.
 */
export function readAs(answer: Answer, inFull: boolean): string {
  const { alphabet } = answer;
  if (answer.kind === "regex") return `Read as the regex ${quote(printRegex(answer.regex, alphabet), LONGEST_REGEX)}.`;
  if (answer.kind !== "grammar") return summaryOf(answer, inFull);
  const lines = printGrammar(answer.grammar, answer.variables, alphabet).trimEnd().split("\n");
  const rules = lines.map((line) => quote(line, 120));
  return `Read as the grammar ${listOf(rules, "and", MOST_ITEMS)}.`;
}

function summaryOf({ kind, states, transitions, nfa, alphabet }: Machine, inFull: boolean): string {
  const names = (chosen: readonly number[]) => listOf(chosen.map((state) => quote(states[state].name))) || "none";
  const accepting = [...states.keys()].filter((state) => nfa.accepting[state]);
  const opening = `Read as ${KIND_NAMES[kind]} with ${plural(states.length, "state")}`;
  if (!inFull) return `${opening} (${accepting.length} accepting) and ${plural(transitions.length, "transition")}.`;
  const arrows = transitions.map(({ from, label, to }, i) =>
    i < MOST_ITEMS ? quote(`${states[from].name} ─${printRegex(label, alphabet)}→ ${states[to].name}`) : "",
  );
  return `${opening}. Start: ${names(nfa.starts)}. Accepting: ${names(accepting)}. Transitions: ${listOf(arrows, "and", MOST_ITEMS) || "none"}.`;
}
