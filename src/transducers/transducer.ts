import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";

/** A deterministic Mealy or Moore machine. Its states are 0, 1, 2, ... An output is any text, even none. */
export interface Transducer {
  /** The size of the input alphabet. */
  readonly symbols: number;
  readonly start: number;
  /** δ(state, symbol) is `next[state * symbols + symbol]`. Where that is `STOPPED`, the output ends. */
  readonly next: readonly number[];
  /** A Moore machine has an output for each state, and a Mealy machine one for each cell of `next`. */
  readonly isMoore: boolean;
  readonly outputs: readonly string[];
}

export const STOPPED = -1;

export function stepOf({ next, outputs, isMoore, symbols }: Transducer, state: number, symbol: number) {
  const cell = state * symbols + symbol;
  const to = state === STOPPED ? STOPPED : next[cell];
  return { to, output: to === STOPPED ? "" : outputs[isMoore ? to : cell] };
}

/** What a Moore machine writes before it reads anything. */
export function firstOutput({ isMoore, outputs, start }: Transducer): string {
  return isMoore ? outputs[start] : "";
}

/** The states at the start and after each symbol, for as long as there are any, and what each step writes. */
export function transduce(machine: Transducer, word: Word): { states: number[]; outputs: string[] } {
  const run = { states: [machine.start], outputs: [] as string[] };
  for (const symbol of word) {
    const { to, output } = stepOf(machine, run.states[run.states.length - 1], symbol);
    if (to === STOPPED) break;
    run.states.push(to);
    run.outputs.push(output);
  }
  return run;
}

export function reachableOf({ start, next, symbols }: Transducer): Set<number> {
  const reached = new Set([start]);
  for (const state of reached)
    for (const to of next.slice(state * symbols, (state + 1) * symbols)) if (to !== STOPPED) reached.add(to);
  return reached;
}

/** A state that no input reaches, or two that no input tells apart. A minimal machine has neither. */
export function wasteOf(machine: Transducer, budget: Budget): { state: number; twin?: number } | undefined {
  const states = Array.from({ length: machine.next.length / machine.symbols }, (_, state) => state);
  const stepsFrom = (state: number) =>
    Array.from({ length: machine.symbols }, (_, symbol) => stepOf(machine, state, symbol));
  const reached = reachableOf(machine);
  const unreached = states.find((state) => !reached.has(state));
  if (unreached !== undefined) return { state: unreached };

  let classes = states.map(() => 0);
  for (let count = 0; count < new Set(classes).size; ) {
    count = new Set(classes).size;
    const firsts = new Map<string, number>();
    classes = states.map((state) => {
      budget.spend(16 * machine.symbols);
      const row = stepsFrom(state).map(({ to, output }) => [classes[to], output]);
      const key = JSON.stringify([machine.isMoore && machine.outputs[state], row]);
      if (!firsts.has(key)) firsts.set(key, state);
      return firsts.get(key) ?? state;
    });
  }
  const state = states.find((state) => classes[state] !== state);
  return state === undefined ? undefined : { state, twin: classes[state] };
}
