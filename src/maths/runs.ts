import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Dfa } from "../automata/dfa.js";
import { bounded, giveUp } from "./numbers.js";

export interface Run {
  readonly symbol: number;
  readonly count: bigint;
}

/** A word as its runs of one symbol, so that 1^(p!) takes no room. No run is empty, and neighbours differ. */
export type Runs = readonly Run[];

/** The steps charged for each run that is made. */
const RUN_COST = 4;
const MOST_RUNS = 200_000;

export function lengthOf(word: Runs, only?: number): bigint {
  return word.reduce((sum, { symbol, count }) => (only === undefined || symbol === only ? sum + count : sum), 0n);
}

export function concat(words: readonly Runs[], budget: Budget): Runs {
  const runs: Run[] = [];
  for (const word of words) {
    if (runs.length > MOST_RUNS) giveUp(budget);
    budget.spend(1 + RUN_COST * word.length);
    for (const run of word) {
      const last = runs.at(-1);
      if (last?.symbol === run.symbol) runs[runs.length - 1] = { symbol: run.symbol, count: last.count + run.count };
      else runs.push(run);
    }
  }
  return runs;
}

export function repeat(word: Runs, times: bigint, budget: Budget): Runs {
  if (times === 0n || word.length === 0) return [];
  if (word.length === 1) return [{ symbol: word[0].symbol, count: bounded(word[0].count * times, budget) }];
  if (times > MOST_RUNS) giveUp(budget);
  return concat(new Array<Runs>(Number(times)).fill(word), budget);
}

/** The first `length` symbols, and the others. */
export function cut(word: Runs, length: bigint, budget: Budget): [Runs, Runs] {
  budget.spend(RUN_COST + word.length);
  let [at, left] = [0, length];
  while (at < word.length && word[at].count <= left) left -= word[at++].count;
  const [head, tail] = [word.slice(0, at), word.slice(at)];
  if (left > 0n && tail.length > 0) {
    const { symbol, count } = tail[0];
    head.push({ symbol, count: left });
    tail[0] = { symbol, count: count - left };
  }
  return [head, tail];
}

export function same(u: Runs, v: Runs): boolean {
  return u.length === v.length && u.every(({ symbol, count }, i) => symbol === v[i].symbol && count === v[i].count);
}

/** What follows the prefix, if the word begins with it. */
export function after(prefix: Runs, word: Runs, budget: Budget): Runs | undefined {
  budget.spend(prefix.length);
  const [head, tail] = cut(word, lengthOf(prefix), budget);
  return same(head, prefix) ? tail : undefined;
}

export function runsOf(word: Word): Runs {
  const runs: { symbol: number; count: number }[] = [];
  for (const symbol of word) {
    const last = runs.at(-1);
    if (last?.symbol === symbol) last.count++;
    else runs.push({ symbol, count: 1 });
  }
  return runs.map(({ symbol, count }) => ({ symbol, count: BigInt(count) }));
}

/** The word symbol by symbol. */
export function spelledOut(word: Runs, budget: Budget): Word {
  budget.spend(Number(lengthOf(word)));
  return word.flatMap(({ symbol, count }) => new Array<number>(Number(count)).fill(symbol));
}

/** How often a non-empty word occurs in another. Occurrences may overlap. */
export function occurrences(part: Runs, word: Runs, budget: Budget): bigint {
  budget.spend(part.length * word.length);
  let total = 0n;
  for (let at = 0; at + part.length <= word.length; at++) {
    const fits = part.every(({ symbol, count }, i) => {
      const run = word[at + i];
      return run.symbol === symbol && (i === 0 || i === part.length - 1 ? run.count >= count : run.count === count);
    });
    if (fits) total += part.length === 1 ? word[at].count - part[0].count + 1n : 1n;
  }
  return total;
}

/** δ*(start, word). A long run goes round a cycle, so only its remainder is read. */
export function stateAfterRuns(dfa: Dfa, word: Runs, budget: Budget): number {
  let state = dfa.start;
  for (const { symbol, count } of word) {
    const left = new Map<number, bigint>();
    for (let steps = count; steps > 0n; steps--) {
      budget.spend(4);
      const before = left.get(state);
      if (before !== undefined) steps %= before - steps;
      if (before !== undefined) left.clear();
      if (steps === 0n) break;
      left.set(state, steps);
      state = dfa.next[state * dfa.symbols + symbol];
    }
  }
  return state;
}
