// The members of a set, made from its pattern: a branch-and-bound search for the values of its variables.

import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Random } from "../automata/random.js";
import { holds, numberOf, tryEvaluating, type Values } from "./evaluate.js";
import { type Interval, mayBe, type Ranges } from "./intervals.js";
import { giveUp, NoValue, natural } from "./numbers.js";
import type { Block, Pattern } from "./pattern.js";
import { concat, lengthOf, type Runs, repeat, runsOf, spelledOut } from "./runs.js";
import { type Condition, constant, type Expression } from "./syntax.js";

export const LONGEST_WORD = 20_000;

/** An interval for each unknown. The unknowns are the numbers, and how often each word has each symbol. */
type Box = readonly Interval[];

export class Members {
  /** How many unknowns there are. */
  readonly unknowns: number;
  private readonly blocks: readonly Block[];
  private readonly numbers: readonly string[];
  private readonly condition: Condition;

  constructor(private readonly pattern: Pattern) {
    // A star is an exponent that the condition does not mention.
    const stars: string[] = [];
    const star = (): Expression => ({ kind: "variable", name: stars[stars.push(`star ${stars.length}`) - 1] });
    this.blocks = pattern.blocks.map((block) =>
      block.kind === "repeat" && !block.exponent ? { ...block, exponent: star() } : block,
    );
    this.numbers = [...pattern.numberVariables, ...stars];
    this.unknowns = this.numbers.length + pattern.wordVariables.length * pattern.alphabet.size;
    const parts = pattern.exponents
      .filter(({ kind }) => kind !== "variable")
      .map((left): Condition => ({ kind: "compare", relation: "≥", left, right: constant(0) }));
    this.condition = { kind: "and", parts: pattern.condition ? [pattern.condition, ...parts] : parts };
  }

  /** All the members, some perhaps twice. Throws `OutOfBudget` unless the condition bounds every variable. */
  all(budget: Budget): Word[] {
    // Large values go first, so that a variable without a bound is noticed at once.
    const points = [...this.points(this.everything(), Infinity, () => true, budget)];
    return points.flatMap((point) => [...this.at(point, (counts) => arrangements(counts, budget), budget)]);
  }

  /** The members whose unknowns add up to exactly this. */
  *ofSize(size: number, budget: Budget): Generator<Word> {
    for (const point of this.points(this.everything(), size, () => false, budget))
      if (point.reduce((sum, n) => sum + n, 0) === size)
        yield* this.at(point, (counts) => arrangements(counts, budget), budget);
  }

  /**
   * A member whose unknowns add up to at most `most`, if one is found. The search is random, and prefers small values.
   * @param large An unknown, and the least value that it must have.
   */
  some(most: number, random: Random, budget: Budget, large?: [unknown: number, least: number]): Word | undefined {
    const box = this.everything().map((any, i): Interval => (i === large?.[0] ? [large[1], Infinity] : any));
    const isUpperFirst = () => !large && random(5) < 2;
    const orders = (counts: readonly number[]) => {
      const sorted = counts.flatMap((count, symbol) => new Array<number>(count).fill(symbol));
      budget.spend(4 * sorted.length);
      return [...(large ? [sorted, sorted.toReversed()] : []), shuffled(sorted, random), shuffled(sorted, random)];
    };
    for (const point of this.points(box, most, isUpperFirst, budget))
      for (const word of this.at(point, orders, budget)) return word;
    return undefined;
  }

  private everything(): Box {
    return new Array<Interval>(this.unknowns).fill([0, Infinity]);
  }

  /** Halves boxes until each is one point, and drops those in which the condition cannot hold. */
  private *points(whole: Box, most: number, isUpperFirst: () => boolean, budget: Budget): Generator<number[]> {
    const waiting = [whole];
    for (let box = waiting.pop(); box; box = waiting.pop()) {
      budget.spend(10 + 2 * box.length);
      if (box.reduce((sum, [least]) => sum + least, 0) > most) continue;
      if (!mayBe(true, this.condition, this.ranges(box), budget)) continue;
      const at = nextToSplit(box);
      if (at === undefined) {
        yield box.map(([n]) => n);
        continue;
      }
      const [low, high] = box[at];
      if (low > LONGEST_WORD) giveUp(budget);
      const middle = high === Infinity ? 2 * low : Math.floor((low + high) / 2);
      const halves = [box.with(at, [low, middle]), box.with(at, [middle + 1, high])];
      waiting.push(...(isUpperFirst() ? halves : halves.reverse()));
    }
  }

  private ranges(box: Box): Ranges {
    return { number: (name) => box[this.numbers.indexOf(name)], counts: (name) => this.countsOf(name, box) };
  }

  private countsOf<T>(name: string, unknowns: readonly T[]): T[] {
    const { wordVariables, alphabet } = this.pattern;
    const first = this.numbers.length + wordVariables.indexOf(name) * alphabet.size;
    return unknowns.slice(first, first + alphabet.size);
  }

  /** The members with these values. @param orders The words to try for a variable that has these counts of symbols. */
  private *at(
    point: readonly number[],
    orders: (counts: readonly number[]) => Iterable<Word>,
    budget: Budget,
    words: ReadonlyMap<string, Runs> = new Map(),
  ): Generator<Word> {
    budget.spend(20);
    const name = this.pattern.wordVariables.at(words.size);
    if (name !== undefined) {
      for (const word of orders(this.countsOf(name, point)))
        yield* this.at(point, orders, budget, new Map(words).set(name, runsOf(word)));
      return;
    }
    const values = { numbers: new Map(this.numbers.map((name, i) => [name, BigInt(point[i])])), words };
    const word = holds(this.condition, values, budget) && instance(this.blocks, values, () => 0n, budget);
    if (word) yield lengthOf(word) <= LONGEST_WORD ? spelledOut(word, budget) : giveUp(budget);
  }
}

/** Of the unknowns without a bound, the one that may be least. If there is none, the one with the most values. */
function nextToSplit(box: Box): number | undefined {
  const urgency = box.map(([low, high]) => (high === Infinity ? 10 * LONGEST_WORD - low : high - low));
  const most = Math.max(0, ...urgency);
  return most > 0 ? urgency.indexOf(most) : undefined;
}

/** The word that these values make of a pattern, unless an exponent has no value. @param times Gives a star's count. */
export function instance(
  blocks: readonly Block[],
  values: Values,
  times: () => bigint,
  budget: Budget,
): Runs | undefined {
  const made = (block: Block): Runs => {
    if (block.kind === "fixed") return block.word;
    if (block.kind === "repeat")
      return repeat(block.word, block.exponent ? natural(numberOf(block.exponent, values, budget)) : times(), budget);
    const word = values.words.get(block.name) ?? [];
    return block.reversed ? word.toReversed() : word;
  };
  const word = tryEvaluating(() => concat(blocks.map(made), budget));
  return word instanceof NoValue ? undefined : word;
}

/** Every word that has each symbol so many times, in dictionary order (Narayana's algorithm). */
function* arrangements(counts: readonly number[], budget: Budget): Generator<Word> {
  let word = counts.flatMap((count, symbol) => new Array<number>(count).fill(symbol));
  while (true) {
    budget.spend(5 + 3 * word.length);
    yield word;
    const i = word.findLastIndex((symbol, at, all) => symbol < all[at + 1]);
    if (i < 0) return;
    const pivot = word[i];
    const j = word.findLastIndex((symbol) => symbol > pivot);
    const rest = word.with(j, pivot).slice(i + 1);
    word = [...word.slice(0, i), word[j], ...rest.reverse()];
  }
}

function shuffled(word: Word, random: Random): Word {
  const result = [...word];
  for (let i = 1; i < result.length; i++) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
