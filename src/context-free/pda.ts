import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Cfg } from "./cfg.js";
import { isVariable } from "./cfg.js";

/** A pushdown automaton. Its states and its stack symbols are 0, 1, 2, ... In a stack, the top is first. */
export interface Pda {
  /** The size of the input alphabet. */
  readonly symbols: number;
  readonly starts: readonly number[];
  readonly accepting: readonly boolean[];
  /** What the stack starts with. */
  readonly stack: Word;
  readonly acceptsByEmptyStack: boolean;
  readonly transitions: readonly PdaTransition[];
}

export interface PdaTransition {
  readonly from: number;
  readonly read: Word;
  readonly pop: Word;
  readonly push: Word;
  readonly to: number;
}

/** An instantaneous description. */
export interface PdaConfiguration {
  readonly state: number;
  /** How many symbols have been read. */
  readonly read: number;
  readonly stack: Word;
}

function beginsWith(word: Word, prefix: Word, at = 0): boolean {
  return prefix.every((symbol, i) => word[at + i] === symbol);
}

export function canTake(move: PdaTransition, { state, read, stack }: PdaConfiguration, word: Word): boolean {
  return move.from === state && beginsWith(word, move.read, read) && beginsWith(stack, move.pop);
}

export function afterMove(move: PdaTransition, { read, stack }: PdaConfiguration): PdaConfiguration {
  return { state: move.to, read: read + move.read.length, stack: [...move.push, ...stack.slice(move.pop.length)] };
}

/** The first two transitions of which the machine could take either. A deterministic PDA has none. */
export function firstRivals({ transitions }: Pda): [earlier: number, later: number] | undefined {
  const overlap = (u: Word, v: Word) => beginsWith(u, v) || beginsWith(v, u);
  for (const [later, move] of transitions.entries()) {
    const earlier = transitions.findIndex(
      ({ from, read, pop }) => from === move.from && overlap(read, move.read) && overlap(pop, move.pop),
    );
    if (earlier < later) return [earlier, later];
  }
  return undefined;
}

/** The transitions of a run that reads as much of the word as any, among the first configurations that are reached. */
export function furthestRun(pda: Pda, word: Word, most: number, budget: Budget): number[] {
  interface Visit extends PdaConfiguration {
    readonly before?: { readonly visit: Visit; readonly move: number };
  }
  const queue: Visit[] = pda.starts.map((state) => ({ state, read: 0, stack: pda.stack }));
  const seen = new Set<string>();
  let [best, isBestStuck] = [queue[0], false];
  for (const visit of queue) {
    budget.spend(8 + pda.transitions.length + visit.stack.length);
    const moves = [...pda.transitions.keys()].filter((move) => canTake(pda.transitions[move], visit, word));
    if (visit.read > best.read || (visit.read === best.read && moves.length === 0 && !isBestStuck))
      [best, isBestStuck] = [visit, moves.length === 0];
    for (const move of queue.length < most ? moves : []) {
      const next = afterMove(pda.transitions[move], visit);
      if (seen.size < seen.add(`${next.state} ${next.read} ${next.stack}`).size)
        queue.push({ ...next, before: { visit, move } });
    }
  }
  const moves: number[] = [];
  for (; best.before; best = best.before.visit) moves.push(best.before.move);
  return moves.reverse();
}

/**
 * The PDA that keeps the rest of a leftmost derivation on its stack. Its stack symbols are the terminals, then the
 * variables, then one that marks the bottom.
 */
export function cfgToPda({ symbols, variables, rules }: Cfg): Pda {
  const [start, loop, accept] = [0, 1, 2];
  const bottom = symbols + variables;
  const onStack = (part: number) => (isVariable(part) ? symbols + ~part : part);
  const transitions = [
    { from: start, read: [], pop: [], push: [onStack(~0), bottom], to: loop },
    ...rules.map(({ head, body }) => ({
      from: loop,
      read: [],
      pop: [onStack(~head)],
      push: body.map(onStack),
      to: loop,
    })),
    ...Array.from({ length: symbols }, (_, a) => ({ from: loop, read: [a], pop: [a], push: [], to: loop })),
    { from: loop, read: [], pop: [bottom], push: [], to: accept },
  ];
  return {
    symbols,
    starts: [start],
    accepting: [false, false, true],
    stack: [],
    acceptsByEmptyStack: false,
    transitions,
  };
}
