import fc from "fast-check";
import { Budget } from "../../src/automata/budget.js";

export const plenty = () => new Budget(1e9);

/** Every word up to a length, in shortlex order. */
export function wordsUpTo(length, symbols = 2) {
  const words = [[]];
  for (const word of words) {
    if (word.length < length) for (let symbol = 0; symbol < symbols; symbol++) words.push([...word, symbol]);
  }
  return words;
}

/** The oracle: acceptance by its definition, a search for an accepting path. It shares no code with the engine. */
export function pathAccepts(nfa, word) {
  const seen = new Set();
  const from = (state, read) => {
    if (seen.has(`${state} ${read}`)) return false;
    seen.add(`${state} ${read}`);
    if (read === word.length && nfa.accepting[state]) return true;
    return nfa.moves[state].some(({ symbol, to }) =>
      symbol === -1 ? from(to, read) : symbol === word[read] && from(to, read + 1),
    );
  };
  return nfa.starts.some((start) => from(start, 0));
}

export function tableAccepts(dfa, word, from = dfa.start) {
  let state = from;
  for (const symbol of word) state = dfa.next[state * dfa.symbols + symbol];
  return dfa.accepting[state] === 1;
}

/** An NFA from `[from, symbol, to]` triples, with -1 for ε. */
export function nfaOf(states, accepting, triples, symbols = 2, starts = [0]) {
  return {
    symbols,
    starts,
    accepting: Array.from({ length: states }, (_, state) => accepting.includes(state)),
    moves: Array.from({ length: states }, (_, state) =>
      triples.filter(([from]) => from === state).map(([, symbol, to]) => ({ symbol, to })),
    ),
  };
}

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** Random NFAs with ε-transitions. */
export function nfas({ least = 1, most = 5, symbols = 2, epsilonMoves = true } = {}) {
  return fc.integer({ min: least, max: most }).chain((n) => {
    const move = fc.record(
      { symbol: fc.integer({ min: epsilonMoves ? -1 : 0, max: symbols - 1 }), to: fc.nat(n - 1) },
      { noNullPrototype: true },
    );
    const moves = fc.uniqueArray(move, { maxLength: 4, size: "max", selector: ({ symbol, to }) => `${symbol} ${to}` });
    return fc
      .tuple(exactly(n, fc.boolean()), exactly(n, moves))
      .map(([accepting, moves]) => ({ symbols, starts: [0], accepting, moves }));
  });
}

/** Random deterministic machines, in the shape of an NFA. Unless `complete`, some transitions are missing. */
export function dfas({ least = 1, most = 5, symbols = 2, complete = false } = {}) {
  return fc.integer({ min: least, max: most }).chain((n) =>
    fc
      .tuple(exactly(n, fc.boolean()), exactly(n, exactly(symbols, fc.noBias(fc.nat(complete ? n - 1 : n)))))
      .map(([accepting, rows]) => ({
        symbols,
        starts: [0],
        accepting,
        moves: rows.map((row) => row.map((to, symbol) => ({ symbol, to })).filter(({ to }) => to < n)),
      })),
  );
}

/** Every machine that is one edit away: written out plainly, as the oracle for the repair search. */
export function neighbours(nfa, deterministic) {
  const states = [...nfa.moves.keys()];
  const withMoves = (from, moves) => ({ ...nfa, moves: nfa.moves.with(from, moves) });
  return states.flatMap((state) => {
    const moves = nfa.moves[state];
    const free = [-1, ...Array(nfa.symbols).keys()].filter(
      (symbol) => !deterministic || (symbol >= 0 && !moves.some((move) => move.symbol === symbol)),
    );
    return [
      { ...nfa, starts: [state] },
      { ...nfa, accepting: nfa.accepting.with(state, !nfa.accepting[state]) },
      ...moves.map((_, i) => withMoves(state, moves.toSpliced(i, 1))),
      ...moves.flatMap(({ symbol }, i) => states.map((to) => withMoves(state, moves.with(i, { symbol, to })))),
      ...free.flatMap((symbol) => states.map((to) => withMoves(state, [...moves, { symbol, to }]))),
    ];
  });
}
