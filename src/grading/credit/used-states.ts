// Which parts of an answer a repair may be credited for. Otherwise a file could hold many machines, in the hope that one
// edit would connect the right one.

import { within } from "../../automata/budget.js";
import type { Edit } from "../../automata/edit.js";
import { applyEdit } from "../../automata/edit.js";
import { difference } from "../../automata/equivalence.js";
import { Language } from "../../automata/language.js";
import type { Nfa } from "../../automata/nfa.js";
import { EPSILON, liveStates, reachableStates, sizeOf } from "../../automata/nfa.js";
import type { Regex } from "../../regex/regex.js";
import { fold } from "../../regex/regex.js";

export interface Usage {
  /** The states that are reached, as handed in or once repaired. */
  readonly states: number;
  /** From 0 to 1: how far the repaired machine is the one that was handed in, and not one of several. */
  readonly share: number;
}

/** @param written How many of the states the student wrote. They come first, and the repair keeps their numbers. */
export function usageOf(before: Nfa, after: Nfa, written: number, changes: number): Usage {
  const all = [...Array(written).keys()];
  const [was, is, wasLive, isLive] = [
    reachableStates(before),
    reachableStates(after),
    liveStates(before),
    liveStates(after),
  ];
  const linked = new Set<number>();
  for (const [from, moves] of before.moves.entries()) {
    for (const { to } of moves) if (to !== from) linked.add(from).add(to);
  }
  const useful = all.filter((state) => is.has(state) && isLive.has(state));
  const unreached = all.filter((state) => !was.has(state));

  // One small mistake can cut off the dead state of a complete DFA. Any other idle trap is padding.
  const isComplete = before.moves.every((moves) => moves.length >= before.symbols);
  const counts = (state: number) =>
    was.has(state) ||
    (is.has(state) && (isLive.has(state) || linked.has(state) || (isComplete && unreached.length === 1)));
  const states = all.filter(counts).length;
  if (useful.every((state) => was.has(state) && wasLive.has(state))) return { states, share: 1 };

  const isBlank = (state: number) => !linked.has(state) && !before.accepting[state];
  const isReplaced = !all.some((state) => was.has(state) && is.has(state));
  if (isReplaced || unreached.some((state) => isBlank(state) && useful.includes(state))) return { states, share: 0 };
  const idle = unreached.filter((state) => !is.has(state) && linked.has(state)).length;
  const dead = all.filter((state) => (was.has(state) || is.has(state)) && !useful.includes(state)).length;
  // One small mistake cuts off one part of a machine, and leaves few states over. A library has many parts, or many states.
  const isLibrary =
    partsAmong(
      unreached.filter((state) => linked.has(state)),
      before,
    ) > changes || idle + dead > useful.length + SLACK;
  return { states, share: isLibrary ? useful.length / (useful.length + idle + dead) : 1 };
}

const SLACK = 6;

/** The fewest of these states from which all of them can be reached. */
function partsAmong(states: readonly number[], nfa: Nfa): number {
  let roots: number[] = [];
  let covered = new Set<number>();
  for (const state of states.slice(0, 500)) {
    if (covered.has(state)) continue;
    const reached = reachableStates({ ...nfa, starts: [state] });
    roots = [...roots.filter((root) => !reached.has(root)), state];
    covered = new Set([...covered, ...reached]);
  }
  return roots.length;
}

/** The same for a regex, in which `∅` switches off what stands beside it. One such `∅` may be meant as ε. */
export function switchedOff(regex: Regex): number {
  const isOff = (node: Regex) =>
    (node.kind === "symbols" && node.symbols.length === 0) || (node.kind === "repeat" && node.max === 0);
  return fold<number>(regex, (node, counts) => counts.reduce((sum, count) => sum + count, Number(isOff(node))));
}

/**
 * One small mistake can cut off states that the repair which was found does without. They count as used if one edit that
 * leads to them makes the machine right as well. This gives the machine after that edit.
 */
export function withCutOffStates(nfa: Nfa, written: number, reference: Language, steps: number): Nfa | undefined {
  const reached = reachableStates(nfa);
  const sizeFrom = (state: number) => reachableStates({ ...nfa, starts: [state] }).size;
  const cutOff = nfa.moves
    .slice(0, Math.min(written, 100))
    .flatMap((moves, state) => (reached.has(state) || moves.every(({ to }) => to === state) ? [] : [state]));
  function* edits(): Generator<Edit> {
    for (const to of cutOff.sort((a, b) => sizeFrom(b) - sizeFrom(a))) {
      yield { edit: "start", state: to };
      for (const from of reached) {
        for (const move of nfa.moves[from]) yield { edit: "redirect", from, symbol: move.symbol, was: move.to, to };
        for (let symbol = EPSILON; symbol < nfa.symbols; symbol++) yield { edit: "add", from, symbol, to };
      }
    }
  }
  return within(steps, (budget) => {
    for (const edit of edits()) {
      budget.spend(8 * sizeOf(nfa));
      const edited = applyEdit(nfa, edit);
      if (!difference(new Language(edited), reference.standard, budget)) return edited;
    }
    return undefined;
  });
}
