import type { Word } from "./alphabet.js";
import type { Budget } from "./budget.js";
import { type Dfa, deadState, type LazyDfa, stateAfter } from "./dfa.js";
import { shortestWord } from "./search.js";

/** The states that y⁰, y¹, y², ... lead to from a state, up to the first repeat. */
function orbit(dfa: Dfa, from: number, y: Word, budget: Budget): number[] {
  const states = new Set([from]);
  for (const state of states) {
    budget.spend(4 + y.length);
    states.add(stateAfter(dfa, y, state));
  }
  return [...states];
}

/** The least i for which xyⁱz is rejected, if there is any. */
export function failingPump(dfa: Dfa, x: Word, y: Word, z: Word, budget: Budget): number | undefined {
  const i = orbit(dfa, stateAfter(dfa, x), y, budget).findIndex((state) => {
    budget.spend(z.length);
    return dfa.accepting[stateAfter(dfa, z, state)] === 0;
  });
  return i < 0 ? undefined : i;
}

/**
 * The state that a word leads to, and for each of its splits the states that its pumped words lead to. A split works for
 * a suffix if that is accepted from all of them.
 */
interface Pumping {
  readonly state: number;
  readonly splits: readonly (readonly number[])[];
}

/**
 * The least p ≥ 1 such that every word of the language of length p or more is xyz, with |xy| ≤ p, |y| > 0 and every xyⁱz in
 * the language. `witness` is a word of length p − 1 or more with no such split for p − 1, unless the language is empty.
 *
 * Call a prefix unsplittable if some word of the language begins with it and has no split within it. Then p is one more than
 * the length of the longest. The prefixes of an unsplittable one are unsplittable, and none repeats a state, so a depth-first
 * search ends. It can take exponential time: the problem is coNP-hard (Gruber, Holzer and Rauch, 2023).
 */
export function pumpingLength(minimal: Dfa, budget: Budget): { length: number; witness?: Word } {
  const dead = deadState(minimal);
  const most = minimal.accepting.length - (dead === undefined ? 0 : 1);
  const after = ({ state, splits }: Pumping, symbol: number): Pumping => {
    const step = (from: number) => minimal.next[from * minimal.symbols + symbol];
    return tidied(
      step(state),
      splits.map((states) => states.map(step)),
      dead,
      budget,
    );
  };
  let best: { length: number; witness?: Word } = { length: 1 };
  const pending: { prefix: Word; pumping: Pumping }[] = [{ prefix: [], pumping: { state: minimal.start, splits: [] } }];
  for (let next = pending.pop(); next && (best.length < most || !best.witness); next = pending.pop()) {
    const { prefix } = next;
    let from = minimal.start;
    const ending = prefix.map((symbol, at) => {
      const states = orbit(minimal, from, prefix.slice(at), budget);
      from = stateAfter(minimal, [symbol], from);
      return states;
    });
    const pumping = tidied(next.pumping.state, [...next.pumping.splits, ...ending], dead, budget);
    const suffix = shortestWord(unpumpable(pumping, minimal, after), budget);
    if (!suffix) continue;
    if (prefix.length >= best.length || !best.witness)
      best = { length: prefix.length + 1, witness: [...prefix, ...suffix] };
    for (let symbol = minimal.symbols - 1; symbol >= 0; symbol--) {
      const longer = after(pumping, symbol);
      if (longer.state !== dead) pending.push({ prefix: [...prefix, symbol], pumping: longer });
    }
  }
  return best;
}

/** Drops the splits that can never work, and leaves `state` out of the others. One that always works is kept alone. */
function tidied(
  state: number,
  splits: readonly (readonly number[])[],
  dead: number | undefined,
  budget: Budget,
): Pumping {
  const kept = new Map<string, number[]>();
  for (const states of splits) {
    budget.spend(16 + 4 * states.length);
    if (dead !== undefined && states.includes(dead)) continue;
    const others = [...new Set(states)].filter((other) => other !== state).sort((p, q) => p - q);
    if (others.length === 0) return { state, splits: [[]] };
    kept.set(others.join(), others);
  }
  return { state, splits: [...kept.keys()].sort().map((key) => kept.get(key) ?? []) };
}

/** Accepts the suffixes that complete a word of the language for which no split works. */
function unpumpable(start: Pumping, minimal: Dfa, after: (pumping: Pumping, symbol: number) => Pumping): LazyDfa {
  const states = [start];
  const numbers = new Map<string, number>();
  return {
    symbols: minimal.symbols,
    start: 0,
    step(state, symbol) {
      if (states[state].splits[0]?.length === 0) return state;
      const next = after(states[state], symbol);
      const key = `${next.state}:${next.splits.join(";")}:${next.splits.length}`;
      const number = numbers.get(key) ?? states.push(next) - 1;
      numbers.set(key, number);
      return number;
    },
    accepts(number) {
      const { state, splits } = states[number];
      return (
        minimal.accepting[state] === 1 && splits.every((split) => split.some((other) => !minimal.accepting[other]))
      );
    },
  };
}
