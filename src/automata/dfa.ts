import type { Word } from "./alphabet.js";
import type { Move } from "./nfa.js";
import { EPSILON, type Nfa } from "./nfa.js";
import { numbers } from "./tables.js";

/** A deterministic finite automaton, always complete. Its states are 0, 1, 2, ... */
export interface Dfa {
  /** The size of the alphabet. */
  readonly symbols: number;
  readonly start: number;
  /** 1 for each accepting state, 0 for each other. */
  readonly accepting: Uint8Array;
  /** δ(state, symbol) is `next[state * symbols + symbol]`. */
  readonly next: Int32Array;
}

/** A complete DFA whose states, small numbers, are made only when a search arrives at them. */
export interface LazyDfa {
  readonly symbols: number;
  readonly start: number;
  /** How many states there are, where that is known beforehand. */
  readonly states?: number;
  step(state: number, symbol: number): number;
  accepts(state: number): boolean;
}

export function lazy(dfa: Dfa): LazyDfa {
  return new Table(dfa);
}

class Table implements LazyDfa {
  readonly symbols: number;
  readonly start: number;
  readonly states: number;
  private readonly accepting: Uint8Array;
  private readonly next: Int32Array;

  constructor({ symbols, start, accepting, next }: Dfa) {
    this.symbols = symbols;
    this.start = start;
    this.states = accepting.length;
    this.accepting = accepting;
    this.next = next;
  }

  step(state: number, symbol: number): number {
    return this.next[state * this.symbols + symbol];
  }

  accepts(state: number): boolean {
    return this.accepting[state] === 1;
  }
}

/** δ*(from, word). */
export function stateAfter(dfa: Dfa, word: Word, from = dfa.start): number {
  return word.reduce((state, symbol) => dfa.next[state * dfa.symbols + symbol], from);
}

export function asNfa({ symbols, start, accepting, next }: Dfa): Nfa {
  const flags = [...accepting].map(Boolean);
  const moves = flags.map((): Move[] => []);
  for (let cell = 0; cell < flags.length * symbols; cell++)
    moves[Math.floor(cell / symbols)].push({ symbol: cell % symbols, to: next[cell] });
  return { symbols, starts: [start], accepting: flags, moves };
}

/**
 * The NFA as a DFA, if it is deterministic. The states keep their numbers, and missing transitions lead to one more
 * state, which rejects everything.
 */
export function asDfa(nfa: Nfa): Dfa | undefined {
  if (nfa.starts.length !== 1) return undefined;
  const { symbols } = nfa;
  const dead = nfa.moves.length;
  // Each target is written plus one, so that the zeros of a new table stand for missing transitions.
  let next = numbers(dead * symbols);
  let missing = next.length;
  for (let state = 0; state < dead; state++) {
    for (const { symbol, to } of nfa.moves[state]) {
      const cell = state * symbols + symbol;
      if (symbol === EPSILON || (next[cell] !== 0 && next[cell] !== to + 1)) return undefined;
      if (next[cell] === 0) missing--;
      next[cell] = to + 1;
    }
  }
  const accepting = new Uint8Array(missing === 0 ? dead : dead + 1);
  for (let state = 0; state < dead; state++) if (nfa.accepting[state]) accepting[state] = 1;
  if (missing > 0) {
    const rows = next;
    next = numbers(rows.length + symbols);
    next.set(rows);
  }
  for (let cell = 0; cell < next.length; cell++) next[cell] = next[cell] === 0 ? dead : next[cell] - 1;
  return { symbols, start: nfa.starts[0], accepting, next };
}

/** A state that rejects and is never left. In a minimal DFA, it is the only one from which nothing is accepted. */
export function deadState({ symbols, accepting, next }: Dfa): number | undefined {
  const dead = accepting.findIndex(
    (accepts, state) => !accepts && next.subarray(state * symbols, (state + 1) * symbols).every((to) => to === state),
  );
  return dead < 0 ? undefined : dead;
}
