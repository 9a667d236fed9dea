// Which parts of an answer a repair may be credited for. Otherwise a file could hold many machines, in the hope that one
// edit would connect the right one.

import type { Nfa } from "../automata/nfa.js";
import { liveStates, reachableStates } from "../automata/nfa.js";
import type { Regex } from "../regex/regex.js";
import { fold } from "../regex/regex.js";

export interface Usage {
  /** The states that are reached, as handed in or once repaired. */
  readonly states: number;
  /** From 0 to 1: how far the repaired machine is the one that was handed in, and not one of several. */
  readonly share: number;
}

/** @param written How many of the states the student wrote. They come first, and the repair keeps their numbers. */
export function usageOf(before: Nfa, after: Nfa, written: number): Usage {
  const all = Array.from({ length: written }, (_, state) => state);
  const [was, is, wasLive, isLive] = [
    reachableStates(before),
    reachableStates(after),
    liveStates(before),
    liveStates(after),
  ];
  const linked = new Set(
    before.moves.flatMap((moves, from) => moves.flatMap(({ to }) => (to === from ? [] : [from, to]))),
  );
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
  const others =
    (idle > 1 && unreached.some((state) => is.has(state)) ? idle : 0) + (dead > useful.length + 2 ? dead : 0);
  return { states, share: useful.length / (useful.length + others) };
}

/** The same for a regex, in which `∅` switches off what stands beside it. One such `∅` may be meant as ε. */
export function switchedOff(regex: Regex): number {
  const isOff = (node: Regex) =>
    (node.kind === "symbols" && node.symbols.length === 0) || (node.kind === "repeat" && node.max === 0);
  return fold<number>(regex, (node, counts) => counts.reduce((sum, count) => sum + count, Number(isOff(node))));
}
