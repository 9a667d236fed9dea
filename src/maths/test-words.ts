// The words on which a DFA is tested against a set. They are the same on every computer.

import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Dfa } from "../automata/dfa.js";
import { deadState, lazy, stateAfter } from "../automata/dfa.js";
import type { Hypothesis } from "../automata/learn.js";
import { firstOfAll, type Random, seeded } from "../automata/random.js";
import { firstWords, shortestWord } from "../automata/search.js";
import { instance, LONGEST_WORD } from "./members.js";
import { giveUp } from "./numbers.js";
import type { Pattern } from "./pattern.js";
import { lengthOf, runsOf, spelledOut } from "./runs.js";
import type { Scale } from "./scale.js";
import { ascending, landmarks, reachOf } from "./scale.js";

/** Every word is tried up to the length at which there are more than so many. */
const SHORT_WORDS = 2100;

export function shortLength(symbols: number): number {
  let [length, count] = [0, 1];
  while (length < 60 && count + symbols ** (length + 1) <= SHORT_WORDS) count += symbols ** ++length;
  return length;
}

export function shortWords(symbols: number): Word[] {
  return firstOfAll(symbols, SHORT_WORDS).filter(({ length }) => length <= shortLength(symbols));
}

export function repeated(word: Word, times: number): Word {
  return Array.from({ length: times * word.length }, (_, i) => word[i % word.length]);
}

/** Words of the pattern's shape, with the variables at and between these sizes. The condition may not hold of them. */
export function samplesOf(pattern: Pattern, sizes: readonly number[], budget: Budget): Generator<Word> {
  const random = seeded(1);
  const even = sizes.flatMap((size) => [() => size, () => size + random(2), () => (random(2) ? size : random(4))]);
  return instances(pattern, [...even, ...new Array(200).fill(() => sizes[random(sizes.length)])], random, budget);
}

/** For each n up to `most`, the word of the pattern's shape in which all variables are n. */
export function evenSamples(pattern: Pattern, most: number, budget: Budget): Generator<Word> {
  return instances(
    pattern,
    Array.from({ length: most }, (_, n) => () => n + 1),
    seeded(1),
    budget,
  );
}

/** @param picks Each gives the sizes of the variables in one word. */
function* instances(pattern: Pattern, picks: (() => number)[], random: Random, budget: Budget): Generator<Word> {
  const { blocks, numberVariables, wordVariables, alphabet } = pattern;
  for (const pick of picks) {
    const randomWord = () => runsOf(Array.from({ length: Math.min(200, pick()) }, () => random(alphabet.size)));
    const values = {
      numbers: new Map(numberVariables.map((name) => [name, BigInt(pick())])),
      words: new Map(wordVariables.map((name) => [name, randomWord()])),
    };
    const word = budget.attempt(5 * LONGEST_WORD, (part) => instance(blocks, values, () => BigInt(pick()), part));
    if (word && lengthOf(word) <= LONGEST_WORD) yield spelledOut(word, budget);
  }
}

/** Words that a DFA accepts: a shortest one through each transition, and those that go round each loop up to 2n times. */
export function* pathsThrough(dfa: Dfa, budget: Budget): Generator<Word> {
  const { symbols, next, accepting } = dfa;
  const from = (start: number, goal = accepting) => shortestWord(lazy({ ...dfa, start, accepting: goal }), budget);
  const only = (state: number) => accepting.map((_, other) => Number(other === state));
  const endings = Array.from(accepting, (_, state) => from(state));
  for (const [state, ending] of endings.entries()) {
    const access = ending && from(dfa.start, only(state));
    for (let symbol = 0; access && symbol < symbols; symbol++) {
      const target = next[state * symbols + symbol];
      const [rest, back] = [endings[target], endings[target] && from(target, only(state))];
      if (rest) yield [...access, symbol, ...rest];
      for (let times = 1; back && times * (back.length + 1) <= 2 * accepting.length + 2; times++) {
        const word = [...access, ...repeated([symbol, ...back], times), ...ending];
        budget.spend(word.length);
        yield word;
      }
    }
  }
}

/** The counts that are worth trying: around each constant, and past the number of states. */
export function sizesFor(scale: Scale, states: number, budget: Budget): number[] {
  const reach = reachOf(scale, budget);
  if (reach > LONGEST_WORD / 4) giveUp(budget);
  const far = [BigInt(states + 1), BigInt(2 * states + 1), reach + 1n];
  return ascending([...landmarks(scale, 2n * reach), ...far]).map(Number);
}

/** Long words of few runs: aⁱ, (ab)ⁱ, aⁱbʲ and aⁱbaⁱ. */
export function* longWords(symbols: number, sizes: readonly number[]): Generator<Word> {
  const random = seeded(2);
  const all = Array.from({ length: symbols }, (_, symbol) => symbol);
  for (let i = 0; i <= Math.min(600, 2 * Math.max(...sizes)); i++)
    for (const a of symbols <= 4 ? all : [random(symbols)]) yield repeated([a], i);
  const pairs = all.flatMap((a) => (symbols <= 4 ? all.filter((b) => b !== a) : [random(symbols)]).map((b) => [a, b]));
  for (const i of sizes) {
    for (const a of all) yield repeated([a], i);
    for (const [a, b] of pairs) {
      const first = repeated([a], i);
      yield* [repeated([a, b], Math.ceil(i / 2)), repeated([a, b], i), [...first, b, ...first]];
      for (const j of new Set([...(pairs.length <= 6 ? sizes : []), i, i + 1, 2 * i]))
        yield [...first, ...repeated([b], j)];
    }
  }
}

/** Words that are made from the DFA itself: each transition, each cycle pumped, and walks that keep out of the dead state. */
export function* wordsOfHypothesis(
  { dfa, access, suffixes }: Hypothesis,
  sizes: readonly number[],
  budget: Budget,
): Generator<Word> {
  const random = seeded(3);
  const { symbols } = dfa;
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const randomWord = (length: number) => Array.from({ length }, () => random(symbols));
  const middles = firstOfAll(symbols, 1 + symbols + symbols ** 2);
  if (access.length * middles.length * suffixes.length <= 4000) {
    for (const u of access) for (const v of middles) for (const suffix of suffixes) yield [...u, ...v, ...suffix];
  }
  // A DFA for a sparse set accepts hardly any of the other words.
  const endings = new Map<number, Word[]>();
  const completed = (word: Word) => {
    const start = stateAfter(dfa, word);
    const own = endings.get(start) ?? firstWords(lazy({ ...dfa, start }), 2, budget);
    endings.set(start, own);
    return own.map((ending) => [...word, ...ending]);
  };
  for (const u of access.slice(0, 300)) for (const v of middles.slice(0, 1 + symbols)) yield* completed([...u, ...v]);
  for (let i = 0; i < 2000; i++) yield [...pick(access), ...randomWord(random(6)), ...pick(suffixes)];
  const dead = deadState(dfa);
  for (let i = 0; i < 100; i++) {
    const [size, u] = [pick(sizes), [...pick(access), ...randomWord(1 + random(8))]];
    yield* [
      [...u, ...u],
      [...u, ...u.toReversed()],
    ];
    yield [...pick(access), ...repeated(randomWord(1 + random(3)), size), ...pick(suffixes)];
    const walk: number[] = [];
    for (
      let state = dfa.start;
      walk.length < size + (i % 8);
      state = dfa.next[state * symbols + walk[walk.length - 1]]
    ) {
      walk.push(randomWord(8).find((symbol) => dfa.next[state * symbols + symbol] !== dead) ?? 0);
    }
    yield* [walk, ...completed(walk).slice(0, 1)];
  }
}

/** The word with a symbol added, removed or changed, with a piece repeated or removed, or with the other's ending. */
export function nearMiss(word: Word, other: Word, symbols: number, random: Random): Word {
  const at = random(word.length + 1);
  const piece = word.slice(at, at + 1 + random(3));
  const edits: (() => [removed: number, added: Word])[] = [
    () => [0, [random(symbols)]],
    () => [1, [random(symbols)]],
    () => [1, []],
    () => [0, repeated(piece, 1 + random(2))],
    () => [piece.length, piece.toReversed()],
    () => [piece.length, []],
    () => [word.length, other.slice(random(other.length + 1))],
  ];
  const [removed, added] = edits[random(edits.length)]();
  return [...word.slice(0, at), ...added, ...word.slice(at + removed)];
}
