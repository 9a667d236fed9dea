import * as z from "zod/mini";
import { type Fields, flag, wholeNumber } from "../../assignment/fields.js";
import type { ProblemContext } from "../../assignment/load.js";
import { numberIn } from "../../assignment/maths-forms.js";
import { Budget } from "../../automata/budget.js";
import { asDfa } from "../../automata/dfa.js";
import { equivalenceClasses } from "../../automata/minimize.js";
import { reachableStates } from "../../automata/nfa.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { plural, quote } from "../../diagnostics/wording.js";
import type { Machine } from "../../formats/answer.js";
import type { Tree } from "../../formats/yaml/tree.js";
import { at, type Finding } from "../task.js";

const STATES = wholeNumber(1, LIMITS.states, "The most states that a machine may have. With for, it may be a formula.");

export const REQUIREMENT_KEYS = {
  "max-states": { ...STATES, schema: () => z.union([STATES.schema(), z.string()]), read: (tree: Tree) => tree },
  complete: flag("Whether every state must have a transition on every symbol."),
  minimal: flag("Whether a machine must be the minimal DFA."),
};

/** What a problem asks of a machine beside its language. */
export interface Requirements {
  readonly maxStates?: number | undefined;
  readonly complete?: boolean | undefined;
  readonly minimal?: boolean | undefined;
}

export function readRequirements(
  fields: Fields<typeof REQUIREMENT_KEYS>,
  { problem, mistakes }: ProblemContext,
): Requirements {
  const [written, { constants }] = [fields.optional("max-states"), problem.notation];
  const most = (tree: Tree) =>
    constants && tree.kind === "scalar" ? Number(numberIn(tree, constants)) : STATES.read(tree, "max-states");
  return {
    maxStates: written && mistakes.attempt(() => most(written)),
    complete: fields.optional("complete"),
    minimal: fields.optional("minimal"),
  };
}

/** One warning for each requirement that the machine fails. */
export function unmetRequirements(machine: Machine, { maxStates, complete, minimal }: Requirements): Diagnostic[] {
  const unmet: Diagnostic[] = [];
  // A label of several symbols stands for a chain of states, and must not be a way around the limit.
  const built = machine.kind === "nfa" ? machine.nfa.moves.length : machine.states.length;
  const declared = ((maxStates !== undefined || minimal) && machine.countStates?.()) || 0;
  const states = Math.max(built, declared);
  if (maxStates !== undefined && states > maxStates) {
    const hidden = declared > built ? "in Q that no word leads to" : "within labels of several symbols";
    const size = states === Infinity ? "more states than can be counted" : plural(states, "state");
    const message = `The machine has ${size}${states > machine.states.length ? `, counting those ${hidden}` : ""}, and the problem allows at most ${maxStates}.`;
    unmet.push(warning("too-many-states", message));
  }
  const gaps = complete ? missingTransitions(machine) : undefined;
  if (gaps) {
    const message = `${gaps.sentence} This problem asks for a complete machine: send what is missing to a dead state.`;
    unmet.push(warning("not-complete", message, gaps.place));
  }
  if (minimal && (declared > built || !isMinimal(machine))) {
    const why = machine.kind === "dfa" ? "a DFA with fewer states accepts the same language" : "it is not a DFA";
    unmet.push(
      warning("not-minimal", `This problem asks for the minimal DFA, and the machine is not minimal: ${why}.`),
    );
  }
  return unmet;
}

/** Names the first missing transition, and counts the others. */
export function missingTransitions({ states, nfa, alphabet }: Machine) {
  const read = states.map((_, state) => new Set(nfa.moves[state].map(({ symbol }) => symbol).filter((s) => s >= 0)));
  const state = read.findIndex((symbols) => symbols.size < alphabet.size);
  if (state < 0) return undefined;
  const symbol = alphabet.symbols.find((_, symbol) => !read[state].has(symbol)) ?? "";
  const count = read.reduce((sum, symbols) => sum + alphabet.size - symbols.size, 0);
  const more = count > 1 ? `, and ${plural(count - 1, "more is", "more are")} missing` : "";
  const sentence = `State ${quote(states[state].name)} has no transition on ${quote(symbol)}${more}.`;
  return { count, sentence, place: states[state].place };
}

/** Courses differ on whether the minimal DFA shows its dead state, so it may be drawn in full or left out. */
function isMinimal(machine: Machine): boolean {
  return machine.kind === "dfa" && wasteIn(machine) === undefined;
}

/** Where a machine that is too large could lose a state. */
export function wasteHint(machine: Machine, unmet: readonly Diagnostic[]): Finding[] {
  const waste = unmet.some(({ code }) => code !== "not-complete") ? wasteIn(machine) : undefined;
  if (waste?.twin === undefined) return [];
  const { name, place } = machine.states[waste.state];
  const message = `The states ${quote(machine.states[waste.twin].name)} and ${quote(name)} can be merged: no suffix tells them apart.`;
  return [at("hints", warning("mergeable-states", message, place))];
}

/** A state of a DFA that cannot be reached, or two that no suffix tells apart. */
function wasteIn({ nfa }: Machine): { state: number; twin?: number } | undefined {
  const reachable = reachableStates(nfa);
  const unreachable = nfa.moves.findIndex((_, state) => !reachable.has(state));
  if (unreachable >= 0) return { state: unreachable };
  const dfa = asDfa(nfa);
  // The limit on states bounds this work already.
  const classOf = dfa ? equivalenceClasses(dfa, new Budget(Infinity)).subarray(0, nfa.moves.length) : [];
  const firstOf = new Map<number, number>();
  for (const [state, block] of classOf.entries()) {
    if (firstOf.has(block)) return { state, twin: firstOf.get(block) };
    firstOf.set(block, state);
  }
  return undefined;
}
