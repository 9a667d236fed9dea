// Automata that count. Each is finite because it keeps only a remainder, or forgets a count that can no longer matter.

import type { Budget } from "../../automata/budget.js";
import type { Dfa, LazyDfa } from "../../automata/dfa.js";
import { asNfa } from "../../automata/dfa.js";
import { explore } from "../../automata/explore.js";
import { minimize } from "../../automata/minimize.js";
import { reverse } from "../../automata/operations.js";
import { determinize } from "../../automata/subset.js";
import { endingIn } from "../../automata/word-languages.js";
import type { Fraction, Relation } from "../numbers.js";
import { RELATIONS } from "../numbers.js";
import type { Linear, Reading } from "./linear.js";
import type { Letter, Moore } from "./marked.js";
import { CannotCompile, type MarkedWords } from "./marked.js";

/** Follows the occurrences of a word: from a state and a letter, the next state and whether one has just ended. */
function matcher({ view, word }: Reading & { kind: "count" }) {
  const ending = endingIn(word, 1 + Math.max(...view.images, ...word));
  return (state: number, { symbol, marks }: Letter): [number, number] => {
    if (!(marks & view.mark)) return [state, 0];
    const next = ending.step(state, view.images[symbol]);
    return [word.length === 1 ? 0 : next, Number(ending.accepts(next))];
  };
}

/** The value of a linear form modulo m, which for m = ∞ is finite only if few words are valid. */
export function remainder(words: MarkedWords, { terms, constant, over }: Linear, m: number): Moore<Fraction> {
  const modulus = m * over;
  if (modulus > 2 ** 24 && m !== Infinity) throw new CannotCompile();
  const reduce = (n: number) => {
    if (m === Infinity && Math.abs(n) > 2 ** 16) throw new CannotCompile();
    return m === Infinity ? n : ((n % modulus) + modulus) % modulus;
  };
  // The state is the sum so far, and then one number for each term.
  const steps = terms.map(({ weight, reading }) => {
    if (reading.kind === "count") return { start: 0, step: matcher(reading), weight };
    const { view, base, digits } = reading;
    const step = (own: number, { symbol, marks }: Letter): [number, number] => {
      if (!(marks & view.mark)) return [own, 0];
      // Read backwards, the number kept is the next digit's power of the base. Forwards, it is the value itself.
      return view.isReversed
        ? [reduce(own * base), reduce(own * digits[symbol])]
        : [reduce(own * base + digits[symbol]), reduce(own * (base - 1) + digits[symbol])];
    };
    return { start: view.isReversed ? reduce(1) : 0, step, weight };
  });
  return words.machine(
    [reduce(constant), ...steps.map(({ start }) => start)],
    ([total, ...own], letter) => {
      const moves = steps.map(({ step }, i) => step(own[i], letter));
      return [
        moves.reduce((sum, [, gain], i) => reduce(sum + steps[i].weight * gain), total),
        ...moves.map(([next]) => next),
      ];
    },
    ([total]) => (total % over === 0 ? [BigInt(total / over), 1n] : [BigInt(total), BigInt(over)]),
  );
}

/** The words on which a linear form stands in this relation to 0. */
export function comparedWithZero(words: MarkedWords, linear: Linear, relation: Relation): Dfa {
  const holdsOf = (n: number) => RELATIONS[relation](BigInt(Math.sign(n)), 0n);
  const values = linear.terms.flatMap(({ weight, reading }) =>
    reading.kind === "value" ? [{ weight, ...reading }] : [],
  );
  if (values.length === 0) return words.where(signOfCounts(words, linear), holdsOf);
  const [{ view, base }] = values;
  const isAlike = values.every(
    (other) => other.base === base && other.view.mark === view.mark && other.view.isReversed === view.isReversed,
  );
  if (!isAlike || values.length < linear.terms.length || base < 2) throw new CannotCompile();

  // Once the sum is past this, each further digit multiplies it by more than it can add.
  const gains = view.images.map((_, symbol) =>
    values.reduce((sum, { weight, digits }) => sum + weight * digits[symbol], 0),
  );
  const far = 1 + Math.max(Math.abs(linear.constant), ...gains.map(Math.abs));
  words.budget.spend(2 * far * gains.length);
  const sums: LazyDfa = {
    symbols: gains.length,
    start: far,
    step: (state, symbol) => far + Math.max(-far, Math.min(far, (state - far) * base + gains[symbol])),
    accepts: (state) => holdsOf(state - far + linear.constant),
  };
  const dfa = minimize(explore(sums, words.budget).dfa, words.budget);
  return words.along(view.mark, view.isReversed ? determinize(reverse(asNfa(dfa)), words.budget) : dfa);
}

/** Keeps the sum of the counts until nothing that may follow can change its sign. */
function signOfCounts(words: MarkedWords, { terms, constant }: Linear): Moore<number> {
  const matchers = terms.flatMap(({ weight, reading }) =>
    reading.kind === "count" ? [{ weight, step: matcher(reading) }] : [],
  );
  // The last number of a state is what its letter added.
  const { dfa, outputs: gains } = words.machine(
    [...matchers.map(() => 0), 0],
    (state, letter) => {
      const moves = matchers.map(({ step }, i) => step(state[i], letter));
      return [...moves.map(([next]) => next), moves.reduce((sum, [, found], i) => sum + found * matchers[i].weight, 0)];
    },
    (state) => state[matchers.length],
  );
  const [mostLost, mostGained] = [-1, 1].map((sign) =>
    mostAhead(
      dfa,
      gains.map((gain) => sign * gain),
      words.budget,
    ),
  );
  const far =
    Math.abs(constant) + 2 * (gains.length + 1) * gains.reduce((most, gain) => Math.max(most, Math.abs(gain)), 1);
  const numbers = new Map(words.letters.map((letter, i) => [letter, i]));
  return words.machine(
    [0, constant],
    ([state, total], letter) => {
      if (!Number.isFinite(total)) return [0, total];
      const next = dfa.next[state * dfa.symbols + (numbers.get(letter) ?? 0)];
      const sum = total + gains[next];
      if (sum > mostLost[next] || -sum > mostGained[next]) return [0, sum * Infinity];
      // Further out, the sum has gone round a cycle, and can grow without end while it still matters.
      if (Math.abs(sum) > far) throw new CannotCompile();
      return [next, sum];
    },
    ([, total]) => total,
  );
}

/** From each state, the most that any word can add: Bellman and Ford's algorithm. */
function mostAhead({ symbols, next }: Dfa, gains: readonly number[], budget: Budget): number[] {
  const most = gains.map(() => 0);
  const acyclic = gains.reduce((sum, gain) => sum + Math.max(0, gain), 0);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    budget.spend(next.length);
    for (let cell = next.length - 1; cell >= 0; cell--) {
      const [from, total] = [Math.floor(cell / symbols), gains[next[cell]] + most[next[cell]]];
      if (total <= most[from]) continue;
      most[from] = total > acyclic ? Infinity : total;
      hasChanged = true;
    }
  }
  return most;
}
