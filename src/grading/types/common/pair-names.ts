import type { Machine } from "../../../formats/answer.js";
import { DEAD_NAME, GivenStates } from "../../../formats/short/given-states.js";
import { plainName, splitAtCommas } from "../../../formats/typography.js";
import { missingTransitions } from "../../verdict/requirements.js";

/** The place in a pair of a machine that has taken a missing transition. */
export const DEAD = -1;

type Pair = readonly number[];

/** Finds the states of two machines that a name such as `(p,q)`, `pq` or `p_q` stands for. */
export function pairReader(machines: readonly Machine[]): (name: string) => Pair | undefined {
  const givens = machines.map((machine) => new GivenStates(machine));
  const isPartial = machines.map((machine) => missingTransitions(machine) !== undefined);
  const shareNames = machines[0].states.some(({ name }) => givens[1].find(name) !== undefined);
  // `q01` and `(0,1)` are `(q0,q1)`.
  const stateOf = (name: string, side: number) =>
    givens[side].find(name) ?? (DEAD_NAME.test(name) ? DEAD : givens[side].find(`q${name}`));
  const statesOf = (names: readonly string[]) => names.map((name, side) => (name ? stateOf(name, side) : undefined));

  const inOrder = (names: readonly string[]) => ifKnown(statesOf(names));
  const swapped = (names: readonly string[]) => (shareNames ? undefined : inOrder(names.toReversed()));
  // A student who first completes a machine gives its new state a name of their own.
  const completed = (names: readonly string[]) => {
    const states = statesOf(names);
    if (states.every((state) => state === undefined)) return undefined;
    return ifKnown(states.map((state, side) => state ?? (isPartial[side] ? DEAD : undefined)));
  };
  const runTogether = (text: string) => {
    const cuts = [...text.slice(0, 200)].map((_, at) => [
      text.slice(0, at),
      text.slice(at).replace(/^[-_ ×](?=.)/, ""),
    ]);
    const pairs = cuts.map(inOrder).filter((pair) => pair !== undefined);
    return pairs.length === 1 ? pairs[0] : undefined;
  };

  return (name) => {
    const text = plainName(name);
    const inner = text.replace(/^[([{<⟨](.*)[)\]}>⟩]$/, "$1");
    const names = splitAtCommas(inner);
    const pair = names.length === 2 ? (inOrder(names) ?? swapped(names) ?? completed(names)) : runTogether(inner);
    return pair ?? (DEAD_NAME.test(text) ? [DEAD, DEAD] : undefined);
  };
}

function ifKnown(states: readonly (number | undefined)[]): Pair | undefined {
  return states.every((state) => state !== undefined) ? states : undefined;
}
