import type { Word } from "./alphabet.js";

/** Numbers that look random and are the same on every computer (Mulberry32). Each call gives one below `limit`. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

/** The first words in shortlex order. */
export function firstOfAll(symbols: number, count: number): Word[] {
  const words: Word[] = [[]];
  for (let i = 0; words.length < count; i++)
    for (let symbol = 0; symbol < symbols; symbol++) words.push([...words[i], symbol]);
  return words.slice(0, count);
}

/** All the words of one length, in dictionary order. */
export function* allOfLength(symbols: number, length: number): Generator<Word> {
  const word = new Array<number>(length).fill(0);
  for (let at = symbols > 0 || length === 0 ? 0 : -1; at >= 0; word.fill(0, at + 1)) {
    yield [...word];
    at = word.findLastIndex((symbol) => symbol < symbols - 1);
    if (at >= 0) word[at]++;
  }
}
