import type { Word } from "./alphabet.js";
import type { Budget } from "./budget.js";
import type { Dfa, LazyDfa } from "./dfa.js";
import { type Nfa, NfaBuilder } from "./nfa.js";

/** Languages that are told by a word or by a count. */

export function finiteLanguage(words: readonly Word[], symbols: number): Nfa {
  const nfa = new NfaBuilder(symbols);
  const [start, end] = [nfa.addState(), nfa.addState(true)];
  nfa.starts.push(start);
  for (const word of words) nfa.addPath(start, word, end);
  return nfa;
}

/** A DFA for these words, with a state for each of their prefixes. State 0 is dead. */
export function prefixTree(words: readonly Word[], symbols: number, budget: Budget): Dfa {
  const [accepting, next] = [[0, 0], new Array<number>(2 * symbols).fill(0)];
  for (const word of words) {
    let state = 1;
    for (const symbol of word) {
      const cell = state * symbols + symbol;
      budget.spend(next[cell] === 0 ? 4 * symbols : 1);
      if (next[cell] === 0) next[cell] = accepting.push(0) - 1;
      while (next.length < accepting.length * symbols) next.push(0);
      state = next[cell];
    }
    accepting[state] = 1;
  }
  return { symbols, start: 1, accepting: Uint8Array.from(accepting), next: Int32Array.from(next) };
}

export function allWords(symbols: number): Nfa {
  const moves = Array.from({ length: symbols }, (_, symbol) => ({ symbol, to: 0 }));
  return { symbols, starts: [0], accepting: [true], moves: [moves] };
}

/**
 * Accepts the words that end in the pattern (Knuth, Morris and Pratt, 1977).
 * Its state is the length of the longest beginning of the pattern that has just been read.
 */
export function endingIn(pattern: Word, symbols: number): LazyDfa {
  const rows: number[][] = [];
  let fallback = 0;
  for (let state = 0; state <= pattern.length; state++) {
    rows.push(state === 0 ? new Array(symbols).fill(0) : [...rows[fallback]]);
    if (state === pattern.length) break;
    if (state > 0) fallback = rows[fallback][pattern[state]];
    rows[state][pattern[state]] = state + 1;
  }
  return {
    symbols,
    start: 0,
    step: (state, symbol) => rows[state][symbol],
    accepts: (state) => state === pattern.length,
  };
}

/** With `mod`, `equals` is the remainder. */
export interface Bounds {
  readonly equals?: number | undefined;
  readonly atLeast?: number | undefined;
  readonly atMost?: number | undefined;
  readonly mod?: number | undefined;
}

/** Counts the symbols after which `event` accepts, and accepts if that count is within the bounds. */
export function counting(event: LazyDfa, { equals, atLeast = 0, atMost, mod }: Bounds): LazyDfa {
  // From this count on, only the remainder matters.
  const threshold = Math.max(atLeast, (atMost ?? -1) + 1, mod === undefined ? (equals ?? -1) + 1 : 0);
  const counts = threshold + (mod ?? 1);
  return {
    symbols: event.symbols,
    start: event.start * counts,
    step(state, symbol) {
      const next = event.step(Math.floor(state / counts), symbol);
      const count = (state % counts) + Number(event.accepts(next));
      return next * counts + (count === counts ? threshold : count);
    },
    accepts(state) {
      const count = state % counts;
      return (
        count >= atLeast &&
        count <= (atMost ?? count) &&
        (equals === undefined || (mod ? count % mod : count) === equals)
      );
    },
  };
}
