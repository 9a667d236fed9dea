import type { Dfa } from "../../../automata/dfa.js";
import type { Random } from "../../../automata/random.js";
import { seeded } from "../../../automata/random.js";
import { allDfas, pathDfa, randomDfa, withUnreachableStates } from "../../../automata/small-dfas.js";

/** The DFAs that a construction is tried on, the smallest first. Each case has one DFA for each input. */
export interface Cases {
  readonly small: readonly Dfa[][];
  /** `small` has every case whose DFAs have at most so many states. */
  readonly allUpTo: number;
  readonly larger: readonly Dfa[][];
}

const [MOST_SMALL, RANDOM, MOST_RANDOM_STATES] = [6000, 240, 6];
/** Long paths have so many states. */
const PATHS = [4, 5, 6, 7, 7, 8, 8, 9, 10, 11, 12, 16];

export function casesFor(inputs: number, symbols: number): Cases {
  const count = (states: number) => states ** (states * symbols) * 2 ** states;
  let allUpTo = 1;
  while (count(allUpTo + 1) ** inputs <= MOST_SMALL) allUpTo++;
  const dfas = Array.from({ length: allUpTo }, (_, i) => [...allDfas(i + 1, symbols)]).flat();
  const small =
    inputs === 1 ? dfas.map((dfa) => [dfa]) : dfas.flatMap((first) => dfas.map((second) => [first, second]));

  const random = seeded(13);
  const cases = (sizes: readonly number[], make: (states: number) => Dfa) =>
    sizes.map((states) => withOthers(make(states), inputs, random));
  const sizes = Array.from(
    { length: RANDOM },
    (_, i) => allUpTo + 1 + Math.floor((i * Math.max(1, MOST_RANDOM_STATES - allUpTo)) / RANDOM),
  );
  const larger = [
    ...cases(sizes, (states) =>
      random(4) === 0 ? withUnreachableStates(states, symbols, random) : randomDfa(states, symbols, random),
    ),
    ...cases([...PATHS, ...PATHS], (states) => pathDfa(states, symbols, random)),
  ];
  const size = (dfas: readonly Dfa[]) => dfas.reduce((sum, { accepting }) => sum + accepting.length, 0);
  return { small: small.sort((a, b) => size(a) - size(b)), allUpTo, larger: larger.sort((a, b) => size(a) - size(b)) };
}

/**
 * A construction that mentions the number 40 may change there. So it is tried on DFAs of 40 and 41 states too,
 * and on DFAs with so many accepting states, or rejecting ones.
 */
export function casesAround(constants: readonly number[], inputs: number, symbols: number): Dfa[][] {
  const random = seeded(14);
  const paths = constants
    .filter((constant) => constant > MOST_RANDOM_STATES)
    .flatMap((constant) => [constant, constant, constant + 1, constant + 1, constant + 1, constant + 1])
    .map((states) => pathDfa(states, symbols, random));
  const withCount = (count: number, accepts: number): Dfa => {
    const dfa = pathDfa(count + 2, symbols, random);
    const first = random(count + 2);
    const isCounted = (state: number) => (state + first) % (count + 2) < count;
    return { ...dfa, accepting: dfa.accepting.map((_, state) => (isCounted(state) ? accepts : 1 - accepts)) };
  };
  const counted = constants
    .filter((constant) => constant > 2)
    .flatMap((constant) => [constant, constant + 1])
    .flatMap((count) => [1, 1, 1, 1, 0, 0].map((accepts) => withCount(count, accepts)));
  return [...paths, ...counted].map((dfa) => withOthers(dfa, inputs, random));
}

/** A second input comes before or after the first, and has any size up to its own. */
function withOthers(dfa: Dfa, inputs: number, random: Random): Dfa[] {
  if (inputs === 1) return [dfa];
  const most = Math.min(dfa.accepting.length, MOST_RANDOM_STATES);
  const other = randomDfa(random(3) === 0 ? most : 1 + random(most), dfa.symbols, random);
  return random(2) === 0 ? [dfa, other] : [other, dfa];
}
