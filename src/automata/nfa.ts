import type { Word } from "./alphabet.js";
import type { Budget } from "./budget.js";

/** The symbol of an ε-transition. */
export const EPSILON = -1;

export interface Move {
  readonly symbol: number;
  readonly to: number;
}

/** A nondeterministic finite automaton with ε-transitions. Its states are 0, 1, 2, ... */
export interface Nfa {
  /** The size of the alphabet. */
  readonly symbols: number;
  readonly starts: readonly number[];
  readonly accepting: readonly boolean[];
  /** The moves out of each state. */
  readonly moves: readonly (readonly Move[])[];
}

/** An NFA under construction. */
export class NfaBuilder implements Nfa {
  readonly starts: number[] = [];
  readonly accepting: boolean[] = [];
  readonly moves: Move[][] = [];

  constructor(readonly symbols: number) {}

  addState(accepting = false): number {
    this.accepting.push(accepting);
    return this.moves.push([]) - 1;
  }

  addMove(from: number, symbol: number, to: number): void {
    const [moves, move] = [this.moves[from], { symbol, to }];
    // `push` makes room for 17 moves, and on a large DFA most of the time would go on that unused room.
    if (moves.length === 0) this.moves[from] = [move];
    else if (moves.length === 1) this.moves[from] = [moves[0], move];
    else moves.push(move);
  }

  /** Adds a chain of moves that reads the word. */
  addPath(from: number, word: Word, to: number): void {
    let state = from;
    for (const symbol of word.slice(0, -1)) {
      const next = this.addState();
      this.addMove(state, symbol, next);
      state = next;
    }
    this.addMove(state, word.at(-1) ?? EPSILON, to);
  }

  /** Copies in the states and moves of another NFA, and gives the number that its state 0 has here. */
  include(nfa: Nfa): number {
    const offset = this.moves.length;
    nfa.moves.forEach((moves, state) => {
      this.accepting.push(nfa.accepting[state]);
      this.moves.push(moves.map(({ symbol, to }) => ({ symbol, to: to + offset })));
    });
    return offset;
  }
}

/** The number of states and moves. */
export function sizeOf(nfa: Nfa): number {
  return nfa.moves.reduce((size, moves) => size + 1 + moves.length, 0);
}

/** The states that ε-transitions lead to from the given ones, these included, in ascending order. */
export function epsilonClosure(nfa: Nfa, states: Iterable<number>): number[] {
  const closure = new Set(states);
  for (const state of closure) {
    for (const { symbol, to } of nfa.moves[state]) if (symbol === EPSILON) closure.add(to);
  }
  return [...closure].sort((p, q) => p - q);
}

/** The states that the NFA can be in after one more symbol. */
export function advance(nfa: Nfa, states: readonly number[], symbol: number): number[] {
  const targets: number[] = [];
  for (const state of states) for (const move of nfa.moves[state]) if (move.symbol === symbol) targets.push(move.to);
  return epsilonClosure(nfa, targets);
}

/** The states that the NFA can be in at the start and after each symbol of the word. */
export function runOn(nfa: Nfa, word: Word, budget?: Budget): number[][] {
  const run = [epsilonClosure(nfa, nfa.starts)];
  for (const symbol of word) {
    const states = run[run.length - 1];
    budget?.spend(states.reduce((steps, state) => steps + 4 + nfa.moves[state].length, 8));
    run.push(advance(nfa, states, symbol));
  }
  return run;
}

export function accepts(nfa: Nfa, word: Word, budget?: Budget): boolean {
  return runOn(nfa, word, budget)[word.length].some((state) => nfa.accepting[state]);
}

/** One move of a run. */
export interface Step extends Move {
  readonly from: number;
}

/** A shortest path that reads the word and ends in an accepting state, if there is one. */
export function acceptingPath(nfa: Nfa, word: Word, budget: Budget): { start: number; steps: Step[] } | undefined {
  interface Visit {
    readonly state: number;
    readonly read: number;
    readonly before?: { readonly visit: Visit; readonly symbol: number };
  }
  const queue: Visit[] = nfa.starts.map((state) => ({ state, read: 0 }));
  const seen = new Set(nfa.starts);
  for (const visit of queue) {
    if (visit.read === word.length && nfa.accepting[visit.state]) {
      const steps: Step[] = [];
      let at = visit;
      for (; at.before; at = at.before.visit)
        steps.push({ from: at.before.visit.state, symbol: at.before.symbol, to: at.state });
      return { start: at.state, steps: steps.reverse() };
    }
    budget.spend(16 + nfa.moves[visit.state].length);
    for (const { symbol, to } of nfa.moves[visit.state]) {
      const read = symbol === EPSILON ? visit.read : visit.read + 1;
      const key = read * nfa.moves.length + to;
      if ((symbol !== EPSILON && symbol !== word[visit.read]) || seen.has(key)) continue;
      seen.add(key);
      queue.push({ state: to, read, before: { visit, symbol } });
    }
  }
  return undefined;
}

/** The states that some word leads to, in breadth-first order. */
export function reachableStates(nfa: Nfa): Set<number> {
  const reached = new Set(nfa.starts);
  for (const state of reached) for (const { to } of nfa.moves[state]) reached.add(to);
  return reached;
}

/** The states from which some word is accepted. */
export function liveStates(nfa: Nfa): Set<number> {
  const sources: number[][] = nfa.moves.map(() => []);
  const live = new Set<number>();
  nfa.moves.forEach((moves, state) => {
    if (nfa.accepting[state]) live.add(state);
    for (const { to } of moves) sources[to].push(state);
  });
  for (const state of live) for (const source of sources[state]) live.add(source);
  return live;
}

/** The states that bear on what a set of states accepts: the live ones that accept or read a symbol. */
export function essentialStates(nfa: Nfa): boolean[] {
  const live = liveStates(nfa);
  return nfa.moves.map(
    (moves, state) => live.has(state) && (nfa.accepting[state] || moves.some(({ symbol }) => symbol !== EPSILON)),
  );
}
