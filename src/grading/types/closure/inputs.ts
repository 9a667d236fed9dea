import type { Dfa } from "../../../automata/dfa.js";
import { seeded } from "../../../automata/random.js";
import { allDfas, randomDfa } from "../../../automata/small-dfas.js";

/** The DFAs that a construction is tried on, the smallest first. Each case has one DFA for each input. */
export interface Cases {
  readonly small: readonly Dfa[][];
  /** `small` has every case whose DFAs have at most so many states. */
  readonly allUpTo: number;
  readonly larger: readonly Dfa[][];
}

const [MOST_SMALL, LARGER, MOST_STATES] = [6000, 300, 6];

export function casesFor(inputs: number, symbols: number): Cases {
  const count = (states: number) => states ** (states * symbols) * 2 ** states;
  let allUpTo = 1;
  while (count(allUpTo + 1) ** inputs <= MOST_SMALL) allUpTo++;
  const dfas = Array.from({ length: allUpTo }, (_, i) => [...allDfas(i + 1, symbols)]).flat();
  const small =
    inputs === 1 ? dfas.map((dfa) => [dfa]) : dfas.flatMap((first) => dfas.map((second) => [first, second]));

  const random = seeded(13);
  const larger = Array.from({ length: LARGER }, (_, i) => {
    const states = allUpTo + 1 + Math.floor((i * Math.max(1, MOST_STATES - allUpTo)) / LARGER);
    return Array.from({ length: inputs }, () => randomDfa(states, symbols, random));
  });
  const size = (dfas: readonly Dfa[]) => dfas.reduce((sum, { accepting }) => sum + accepting.length, 0);
  return { small: small.sort((a, b) => size(a) - size(b)), allUpTo, larger };
}
