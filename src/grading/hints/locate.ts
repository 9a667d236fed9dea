import { compareWords } from "../../automata/alphabet.js";
import { within } from "../../automata/budget.js";
import { deadState, stateAfter } from "../../automata/dfa.js";
import { confusion } from "../../automata/distinguish.js";
import type { Edit } from "../../automata/edit.js";
import { EPSILON } from "../../automata/nfa.js";
import type { Place } from "../../diagnostics/diagnostic.js";
import { warning } from "../../diagnostics/diagnostic.js";
import { listOf, plural, quote, quoteWord } from "../../diagnostics/wording.js";
import type { Machine, Transition } from "../../formats/answer.js";
import { describeEdits, namedEdits } from "../fixes/edits.js";
import type { Explanation } from "../fixes/fix.js";
import { at, type Finding } from "../task.js";
import type { WrongAnswer } from "../verdict/goal.js";

/** At `repair` a student gets the edits, and at `hints` only the states that they touch. */
export function locateEdits(machine: Machine, edits: readonly Edit[], withFix: boolean): Finding {
  const subjectOf = (edit: Edit) => ("state" in edit ? edit.state : edit.from);
  const added = newStatesIn(edits, machine);
  const own = edits.filter((edit) => subjectOf(edit) < machine.states.length || edit.edit === "start");
  const states = [
    ...new Set(own.map((edit) => (added.includes(subjectOf(edit)) ? machine.nfa.starts[0] : subjectOf(edit)))),
  ];
  const [first] = edits;
  const { place = machine.states[states[0]].place, sentence } = ruleOf(machine, "from" in first ? first : undefined);
  if (withFix) {
    const names = namedEdits(
      added.map((state) => ({ edit: "start", state })),
      machine,
    ).flatMap((edit) => ("state" in edit ? quote(edit.state) : []));
    const opening = added.length > 0 ? `Add the new ${added.length === 1 ? "state" : "states"} ${listOf(names)}. ` : "";
    return at("repair", warning("repair", opening + describeEdits(namedEdits(edits, machine)) + sentence, place));
  }
  const names = listOf(states.map((state) => quote(machine.states[state].name)));
  const count = own.length === 1 ? "one change there makes" : `${plural(own.length, "change")} there make`;
  const changes =
    added.length > 0 ? `With ${plural(added.length, "new state")}, ${count}` : count.replace("one", "One");
  const message = `Look at ${states.length === 1 ? "state" : "the states"} ${names}. ${changes} the language exactly right.${sentence}`;
  return at("hints", warning("look-here", message, place));
}

/** In a machine by formula, the rule that made a transition. */
function ruleOf(
  machine: Machine,
  move: { from: number; symbol: number } | undefined,
): { place?: Place; sentence: string } {
  const reads = ({ label }: Transition) => (label.kind === "symbols" ? label.symbols[0] : EPSILON) === move?.symbol;
  const place = machine.isByFormula
    ? machine.transitions.find((one) => one.from === move?.from && reads(one))?.place
    : undefined;
  if (!place || !move) return { sentence: "" };
  const [state, symbol] = [machine.states[move.from].name, machine.alphabet.symbols[move.symbol] ?? "ε"];
  return {
    place,
    sentence: ` The rule on line ${place.line} makes the transition from ${quote(state)} on ${quote(symbol)}.`,
  };
}

/** The states that edits name and the machine lacks. */
export function newStatesIn(edits: readonly Edit[], { states }: Machine): number[] {
  return [...new Set(edits.map((edit) => ("state" in edit ? edit.state : edit.to)))]
    .filter((state) => state >= states.length)
    .sort();
}

export function locateFix({ where, fix, place, changes = 1 }: Explanation, withFix: boolean): Finding {
  if (withFix) return at("repair", warning("repair", fix, place));
  const message = `Look at ${where}. ${changes === 1 ? "One change there makes" : "Two changes there make"} the language exactly right.`;
  return at("hints", warning("look-here", message, place));
}

/** Two words that a DFA confuses. If it has too few states for any repair, this says so. */
export function explainConfusion(
  machine: Machine,
  { language, reference, problem }: WrongAnswer,
  isSplit = false,
): Finding | undefined {
  const { dfa } = language;
  const { minimal } = reference;
  const found =
    dfa && minimal && within(problem.budget / 50, (budget) => confusion(dfa, machine.states.length, minimal, budget));
  if (!found) return undefined;
  const { state, words, suffix } = found;
  const show = (word: readonly number[]) => quoteWord(machine.alphabet.spell(word));
  const [member, other] = words.map((word) => show([...word, ...suffix]));
  const { name } = machine.states[state];
  const later = words.toSorted(compareWords)[1];
  const last = { from: stateAfter(dfa, later.slice(0, -1)), symbol: later[later.length - 1] };
  const { place = machine.states[state].place, sentence } = ruleOf(machine, last);
  const same = `${isSplit ? `State ${quote(name)} has two jobs: ` : ""}${show(words[0])} and ${show(words[1])} both end in state ${quote(name)}`;
  const apart =
    suffix.length === 0
      ? `yet ${member} should be accepted and ${other} rejected`
      : `so the machine treats them alike from there on. But the suffix ${show(suffix)} tells them apart: ${member} should be accepted, and ${other} rejected`;
  const needed = minimal.accepting.length - (deadState(minimal) === undefined ? 0 : 1);
  return machine.states.length < needed
    ? at(
        "hints",
        warning("needs-state", `As a DFA, the machine needs another state. ${same}, ${apart}.${sentence}`, place),
      )
    : at("hints", warning("confused-words", `${same}, ${apart}.${sentence}`, place));
}
