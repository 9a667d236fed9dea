import type { Dfa } from "./dfa.js";
import type { Random } from "./random.js";

/** Every DFA of so many states that starts in 0, up to the names of its reachable states. Unreachable ones are included. */
export function* allDfas(states: number, symbols: number): Generator<Dfa> {
  const cells = states * symbols;
  for (let code = 0; code < states ** cells; code++) {
    const next = Int32Array.from(
      { length: cells },
      (_, cell) => Math.floor(code / states ** (cells - 1 - cell)) % states,
    );
    if (!isNumberedInOrder(next, symbols)) continue;
    for (let set = 0; set < 2 ** states; set++) {
      yield {
        symbols,
        start: 0,
        next,
        accepting: Uint8Array.from({ length: states }, (_, state) => (set >> state) & 1),
      };
    }
  }
}

/** Whether a breadth-first search meets the states as 0, 1, 2, … */
function isNumberedInOrder(next: Int32Array, symbols: number): boolean {
  let reached = 1;
  for (let cell = 0; cell < reached * symbols; cell++) {
    if (next[cell] > reached) return false;
    if (next[cell] === reached) reached++;
  }
  return true;
}

export function randomDfa(states: number, symbols: number, random: Random): Dfa {
  // A sink, and few or many accepting states, are rare by chance and common in proofs that fail.
  const [sink, odds] = [random(3) === 0 ? states - 1 : -1, 1 + random(3)];
  const next = Int32Array.from({ length: states * symbols }, (_, cell) =>
    Math.floor(cell / symbols) === sink ? sink : random(states),
  );
  return { symbols, start: 0, next, accepting: Uint8Array.from({ length: states }, () => Number(random(4) < odds)) };
}
