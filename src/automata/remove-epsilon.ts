import type { Budget } from "./budget.js";
import { EPSILON, epsilonClosure, type Move, type Nfa } from "./nfa.js";

/** What a new move costs, in steps: this ties the budget to the memory used. */
const MOVE_COST = 24;

/**
 * An NFA with the same states and language, but no ε-transitions. Each state takes over the moves of its ε-closure, and
 * accepts if any state there does.
 */
export function removeEpsilon(nfa: Nfa, budget: Budget): Nfa {
  const rows = nfa.moves.map((_, state) => {
    const closure = epsilonClosure(nfa, [state]);
    const moves = new Map<number, Move>();
    for (const member of closure) {
      budget.spend(4 * (1 + nfa.moves[member].length));
      for (const move of nfa.moves[member])
        if (move.symbol !== EPSILON) moves.set(move.to * nfa.symbols + move.symbol, move);
    }
    budget.spend(MOVE_COST * moves.size);
    return {
      accepts: closure.some((member) => nfa.accepting[member]),
      moves: [...moves.values()].sort((a, b) => a.symbol - b.symbol || a.to - b.to),
    };
  });
  const { symbols, starts } = nfa;
  return { symbols, starts, accepting: rows.map(({ accepts }) => accepts), moves: rows.map(({ moves }) => moves) };
}
