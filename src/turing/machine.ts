/** The tape symbols are numbers: 0 is the blank, the input symbol a is a + 1, and the machine's own symbols follow. */
export const BLANK = 0;

export interface TuringMachine {
  /** The size of the tape alphabet. */
  readonly symbols: number;
  readonly tapes: number;
  /** Whether the tapes have a left end, at which a move to the left stays. */
  readonly isOneWay: boolean;
  readonly start: number;
  /** The machine halts as it enters one of these. */
  readonly accepting: readonly boolean[];
  readonly rejecting: readonly boolean[];
  readonly transitions: readonly TmTransition[];
}

/** It has a symbol to read, a symbol to write and a move for each tape. A move is -1, 0 or 1. */
export interface TmTransition {
  readonly from: number;
  readonly read: readonly number[];
  readonly write: readonly number[];
  readonly move: readonly number[];
  readonly to: number;
}

/** The first two transitions of which the machine could take either. */
export function firstTmRivals({ transitions }: TuringMachine): [earlier: number, later: number] | undefined {
  const first = new Map<string, number>();
  for (const [later, { from, read }] of transitions.entries()) {
    const earlier = first.get(`${from} ${read}`);
    if (earlier !== undefined) return [earlier, later];
    first.set(`${from} ${read}`, later);
  }
  return undefined;
}

/** The states from which some transitions lead to an accepting state, whatever they read. */
export function hopefulStates({ accepting, transitions }: TuringMachine): Set<number> {
  const sources = accepting.map((): number[] => []);
  for (const { from, to } of transitions) sources[to].push(from);
  const hopeful = new Set([...accepting.keys()].filter((state) => accepting[state]));
  for (const state of hopeful) for (const source of sources[state]) hopeful.add(source);
  return hopeful;
}
