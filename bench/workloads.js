// Pairs of machines over two symbols, without ε-transitions. A machine is { start, accepting, next }, where
// next[2 * state + symbol] lists the targets. Every tool gets these same machines.

import { randomFrom } from "./random.js";

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));

/** Each state but the start is first made the target of an earlier one, so that all are reachable. */
export function randomDfa(random, states) {
  const next = times(2 * states, () => undefined);
  for (let state = 1; state < states; state++) {
    const free = times(2 * state, (cell) => cell).filter((cell) => !next[cell]);
    next[free[random.below(free.length)]] = [state];
  }
  const accepting = times(states, () => random.below(2) === 1);
  accepting[1 + random.below(states - 1)] = !accepting[0];
  return { start: 0, accepting, next: next.map((targets) => targets ?? [random.below(states)]) };
}

function randomNfa(random, states) {
  const next = times(2 * states, () => []);
  const edges = Math.round((states * random.between(125, 200)) / 100);
  for (const symbol of [0, 1]) {
    for (const edge of random.permutation(states * states).slice(0, edges)) {
      next[2 * Math.floor(edge / states) + symbol].push(edge % states);
    }
    if (next[symbol].length === 0) next[symbol].push(random.below(states));
  }
  return { start: 0, accepting: times(states, () => random.below(10) === 0), next };
}

export function permuted(random, { start, accepting, next }) {
  const number = random.permutation(accepting.length);
  const copy = { start: number[start], accepting: [...accepting], next: [...next] };
  accepting.forEach((accepts, state) => {
    copy.accepting[number[state]] = accepts;
    for (const symbol of [0, 1])
      copy.next[2 * number[state] + symbol] = next[2 * state + symbol].map((to) => number[to]);
  });
  return copy;
}

/** The same language with more states: so many transitions each get a copy of their target. */
function split(random, { start, accepting, next }, count) {
  const copy = { start, accepting: [...accepting], next: [...next] };
  for (const cell of random.permutation(next.length).slice(0, count)) {
    const [target] = next[cell];
    copy.next[cell] = [copy.accepting.push(accepting[target]) - 1];
    copy.next.push(next[2 * target], next[2 * target + 1]);
  }
  return copy;
}

export function withEdgeMoved(random, machine) {
  const states = machine.accepting.length;
  const cells = [...machine.next.keys()].filter((cell) => machine.next[cell].length > 0);
  const cell = cells[random.below(cells.length)];
  const [moved, ...others] = machine.next[cell];
  const targets = new Set([(moved + 1 + random.below(states - 1)) % states, ...others]);
  return { ...machine, next: machine.next.with(cell, [...targets]) };
}

function smallDfas(random) {
  return times(10_000, (i) => {
    const dfa = randomDfa(random, random.between(3, 12));
    return [dfa, permuted(random, i % 2 === 0 ? split(random, dfa, 2) : withEdgeMoved(random, dfa))];
  });
}

function multiples(random, oneMoreAccepting) {
  const modulus = 100_003;
  const dfa = {
    start: 0,
    accepting: times(modulus, (state) => state === 0),
    next: times(2 * modulus, (cell) => [cell % modulus]),
  };
  const copy = split(random, dfa, 10_000);
  if (oneMoreAccepting) copy.accepting[random.between(1, modulus - 1)] = true;
  return [[dfa, permuted(random, copy)]];
}

/** An a, then n more symbols. The states before the a are those of (a|b)*, or with `starred` the positions of (a*b*)*. */
function nthFromEnd(n, starred) {
  const first = starred ? 3 : 1;
  const loops = times(first, () => (starred ? [[1, first], [2]] : [[0, first], [0]]));
  const tail = times(n + 1, (i) => (i < n ? [[first + i + 1], [first + i + 1]] : [[], []]));
  return {
    start: 0,
    accepting: times(first + n + 1, (state) => state === first + n),
    next: [...loops, ...tail].flat(),
  };
}

function randomNfas(random, states) {
  return times(100, (i) => {
    const nfa = randomNfa(random, states);
    return [nfa, permuted(random, i % 2 === 0 ? nfa : withEdgeMoved(random, nfa))];
  });
}

/** What every tool starts from. `transitions` has three numbers for each: from, symbol and to. */
export function listed({ start, accepting, next }) {
  const transitions = next.flatMap((targets, cell) => targets.flatMap((to) => [cell >> 1, cell & 1, to]));
  return { start, accepting, transitions, isDfa: next.every((targets) => targets.length === 1) };
}

const exploding = (n, m) => () => [[nthFromEnd(n, false), nthFromEnd(m, true)]];

export const WORKLOADS = {
  "W1 small DFAs": () => smallDfas(randomFrom(1)),
  "W2 equal": () => multiples(randomFrom(2), false),
  "W2 unequal": () => multiples(randomFrom(2), true),
  "W3 16 and 16": exploding(16, 16),
  "W3 20 and 20": exploding(20, 20),
  "W3 16 and 17": exploding(16, 17),
  "W3 20 and 21": exploding(20, 21),
  "W4 50 states": () => randomNfas(randomFrom(4), 50),
  "W4 100 states": () => randomNfas(randomFrom(4), 100),
};
