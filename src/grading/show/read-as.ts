import { listOf, plural, quote } from "../../diagnostics/wording.js";
import type { Machine } from "../../formats/answer.js";
import { printGrammar } from "../../formats/grammar/write.js";
import type { AnyAnswer, StateDiagram } from "../../formats/models/answers.js";
import { ANY_KIND_NAMES } from "../../formats/models/answers.js";
import { writeCfg } from "../../formats/models/cfg.js";
import { printRegex } from "../../regex/print.js";

const LONGEST_REGEX = 500;
const MOST_ITEMS = 24;

/**
 * What an answer was read as, in spellings that have one meaning, so that its writer can see a misreading.
 * @param inFull Whether a machine is listed, and not only counted.
 */
export function readAs(answer: AnyAnswer, inFull: boolean): string {
  const { alphabet } = answer;
  if (answer.kind === "regex") return `Read as the regex ${quote(printRegex(answer.regex, alphabet), LONGEST_REGEX)}.`;
  if (answer.kind !== "grammar" && answer.kind !== "cfg")
    return summaryOf(ANY_KIND_NAMES[answer.kind], "diagram" in answer ? answer.diagram : diagramOf(answer), inFull);
  const text = answer.kind === "cfg" ? writeCfg(answer) : printGrammar(answer.grammar, answer.variables, alphabet);
  const rules = text
    .trimEnd()
    .split("\n")
    .map((line) => quote(line, 120));
  return `Read as the grammar ${listOf(rules, "and", MOST_ITEMS)}.`;
}

type Listed = Omit<StateDiagram, "arrows"> & {
  readonly arrows: readonly { from: number; label: string; to: number }[];
};

function diagramOf({ states, transitions, nfa, alphabet }: Machine): Listed {
  const arrows = transitions.map(({ from, label, to }, i) => ({
    from,
    label: i < MOST_ITEMS ? printRegex(label, alphabet) : "",
    to,
  }));
  return { states, starts: nfa.starts, accepting: nfa.accepting, arrows };
}

function summaryOf(kind: string, { states, starts, accepting, arrows }: Listed, inFull: boolean): string {
  const names = (chosen: readonly number[]) => listOf(chosen.map((state) => quote(states[state].name))) || "none";
  const final = [...states.keys()].filter((state) => accepting[state]);
  const opening = `Read as ${kind} with ${plural(states.length, "state")}`;
  if (!inFull) return `${opening} (${final.length} accepting) and ${plural(arrows.length, "transition")}.`;
  const shown = arrows.map(({ from, label, to }, i) =>
    i < MOST_ITEMS ? quote(`${states[from].name} ─${label}→ ${states[to].name}`) : "",
  );
  return `${opening}. Start: ${names(starts)}. Accepting: ${names(final)}. Transitions: ${listOf(shown, "and", MOST_ITEMS) || "none"}.`;
}
