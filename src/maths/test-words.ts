// The words on which a DFA is tested against a set. They are the same on every computer.

import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { deadState, stateAfter } from "../automata/dfa.js";
import type { Hypothesis } from "../automata/learn.js";
import { firstOfAll, seeded } from "../automata/random.js";
import { numberOf, tryEvaluating } from "./evaluate.js";
import { isMember } from "./membership.js";
import { giveUp, NoValue, natural } from "./numbers.js";
import type { Block, Pattern } from "./pattern.js";
import type { Runs } from "./runs.js";
import { concat, lengthOf, repeat, runsOf, spelledOut } from "./runs.js";
import type { Scale } from "./scale.js";
import { ascending, landmarks, reachOf, scaleOfSet } from "./scale.js";

/** Every word is tried up to the length at which there are more than so many. */
const SHORT_WORDS = 2100;
const LONGEST_WORD = 20_000;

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
export function* samplesOf(pattern: Pattern, sizes: readonly number[], budget: Budget): Generator<Word> {
  const random = seeded(1);
  const { blocks, numberVariables, wordVariables, alphabet } = pattern;
  const even = sizes.flatMap((size) => [() => size, () => size + random(2), () => (random(2) ? size : random(4))]);
  for (const pick of [...even, ...new Array(200).fill(() => sizes[random(sizes.length)])]) {
    const randomWord = () => runsOf(Array.from({ length: Math.min(200, pick()) }, () => random(alphabet.size)));
    const values = {
      numbers: new Map(numberVariables.map((name) => [name, BigInt(pick())])),
      words: new Map(wordVariables.map((name) => [name, randomWord()])),
    };
    const made = (block: Block, part: Budget): Runs => {
      if (block.kind === "fixed") return block.word;
      if (block.kind === "repeat")
        return repeat(
          block.word,
          block.exponent ? natural(numberOf(block.exponent, values, part)) : BigInt(pick()),
          part,
        );
      const word = values.words.get(block.name) ?? [];
      return block.reversed ? word.toReversed() : word;
    };
    const word = budget.attempt(5 * LONGEST_WORD, (part) =>
      tryEvaluating(() =>
        concat(
          blocks.map((block) => made(block, part)),
          part,
        ),
      ),
    );
    if (word && !(word instanceof NoValue) && lengthOf(word) <= LONGEST_WORD) yield spelledOut(word, budget);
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
function* wordsOfHypothesis({ dfa, access, suffixes }: Hypothesis, sizes: readonly number[]): Generator<Word> {
  const random = seeded(3);
  const { symbols } = dfa;
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const randomWord = (length: number) => Array.from({ length }, () => random(symbols));
  const middles = firstOfAll(symbols, 1 + symbols + symbols ** 2);
  if (access.length * middles.length * suffixes.length <= 4000) {
    for (const u of access) for (const v of middles) for (const suffix of suffixes) yield [...u, ...v, ...suffix];
  }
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
    yield walk;
  }
}

/** Tests DFAs against a set, and remembers what it has asked. */
export class Examiner {
  private readonly known = new Map<string, boolean>();
  private readonly short: Word[];
  longest = 0;

  constructor(
    private readonly pattern: Pattern,
    private readonly budget: Budget,
  ) {
    this.short = shortWords(pattern.alphabet.size);
  }

  get asked(): number {
    return this.known.size;
  }

  readonly has = (word: Word): boolean => {
    this.budget.spend(10 + 2 * word.length);
    const key = word.join();
    const isIn = this.known.get(key) ?? isMember(runsOf(word), this.pattern, this.budget);
    this.known.set(key, isIn);
    this.longest = Math.max(this.longest, word.length);
    return isIn;
  };

  counterexample(hypothesis: Hypothesis): Word | undefined {
    const { dfa } = hypothesis;
    for (const word of this.tests(hypothesis))
      if (this.has(word) !== (dfa.accepting[stateAfter(dfa, word)] === 1)) return word;
    return undefined;
  }

  private *tests(hypothesis: Hypothesis): Generator<Word> {
    const { pattern, budget } = this;
    yield* this.short;
    const sizes = sizesFor(scaleOfSet(pattern, budget), hypothesis.access.length, budget);
    yield* samplesOf(pattern, sizes, budget);
    yield* longWords(pattern.alphabet.size, sizes);
    yield* wordsOfHypothesis(hypothesis, sizes);
  }
}
