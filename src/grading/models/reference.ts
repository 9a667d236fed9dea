import type { AnyLanguage } from "../../assignment/any-language.js";
import type { Problem } from "../../assignment/assignment.js";
import type { Word } from "../../automata/alphabet.js";
import { Budget, within } from "../../automata/budget.js";
import { once } from "../../automata/once.js";
import type { Random } from "../../automata/random.js";
import { allOfLength, seeded } from "../../automata/random.js";
import { shortestDerivations } from "../../context-free/cfg.js";
import type { Slices } from "../../context-free/slices.js";
import { eachLength, GrammarSlices, listedSlices } from "../../context-free/slices.js";
import { WordSets } from "../../context-free/word-sets.js";
import { giveUp } from "../../maths/numbers.js";
import { nearMiss, shortLength } from "../../maths/test-words.js";

export type Terms = Problem & {
  /** Whether only the verdict and the wrong words are wanted. */
  readonly isBare?: boolean;
};

/** A word, and what a right answer does on it. */
export interface Case<Expected = boolean> {
  readonly word: Word;
  readonly expected: Expected;
}

/** No comparison goes past this length, unless the language has no word before. */
const LONGEST_COMPARED = 128;
/** What asking the reference about one word may cost, in steps. */
export const STEPS_FOR_ONE_WORD = 300_000;
const [FIRST_MEMBERS, NEAR_MISSES] = [300, 900];

/**
 * A language that answers are tested against. What it works out is kept for the next answer, and has a budget of its own.
 * So an answer is graded the same whether or not another came before it.
 */
export class Reference {
  readonly symbols: number;
  readonly slices: Slices;

  constructor(
    readonly language: AnyLanguage,
    private readonly problem: Terms,
  ) {
    this.symbols = problem.notation.alphabet.size;
    const { cfg } = language;
    const sets = new WordSets(this.symbols, new Budget(problem.budget / 12));
    const slices = once(() => (cfg ? new GrammarSlices(cfg, sets) : listedSlices(sets, this.lister(sets.budget))));
    this.slices = { sets, at: (length) => slices().at(length) };
  }

  private lister(budget: Budget): (length: number) => readonly Word[] {
    const listed = this.language.lister?.();
    return (length) => {
      if (listed && length > shortLength(this.symbols)) return listed(length, budget);
      if (20 * this.symbols ** length > budget.left) giveUp(budget);
      return [...allOfLength(this.symbols, length)].filter((word) => this.language.has(word, budget));
    };
  }

  /** The first members from a length on, with at most `each` of one length. */
  members(count: number, from = 0, each = count): Word[] {
    const found: Word[] = [];
    eachLength(LONGEST_COMPARED, (length) => {
      if (length >= from)
        found.push(...this.slices.sets.first(this.slices.at(length), Math.min(each, count - found.length)));
      return found.length < count;
    });
    return found;
  }

  /** A pass needs every word up to this length: more than a few for the alphabet, and past the shortest members. */
  readonly fairLength = once((): number => {
    const { cfg } = this.language;
    const shortest = cfg
      ? (within(this.problem.budget / 8, (budget) => shortestDerivations(cfg, budget).lengths[0]) ?? 0)
      : (this.members(1).at(0) ?? this.longerCases()?.find(({ expected }) => expected)?.word)?.length;
    const short = Math.min(10, shortLength(this.symbols));
    return shortest === undefined || shortest === Infinity ? short : Math.max(short, shortest + (cfg ? 2 : 0));
  });

  get longest(): number {
    return Math.max(LONGEST_COMPARED, this.fairLength() + 20);
  }

  /** Nothing, where the reference cannot tell within what one word may cost. */
  has(word: Word, budget: Budget): boolean | undefined {
    return budget.attempt(STEPS_FOR_ONE_WORD, (part) => {
      part.spend(4 + word.length);
      return this.language.has(word, part);
    });
  }

  /**
   * Words past the short ones: those that the definition points to, the first members, and near misses of all those.
   * Nothing, if the definition points to words that are too long to try.
   */
  readonly longerCases = once((): readonly Case[] | undefined => {
    const samples = within(this.problem.budget / 4, (budget) => this.language.samples(budget));
    if (!samples) return undefined;
    const short = shortLength(this.symbols);
    const cases = new Map<string, Case>();
    const pool = this.members(20).filter(({ length }) => length <= short);
    const add = (word: Word, budget: Budget) => {
      const expected = word.length > short && !cases.has(word.join()) ? this.has(word, budget) : undefined;
      if (expected !== undefined) cases.set(word.join(), { word, expected });
      if (expected && word.length < 64) pool.push(word);
    };
    const [forSamples, forOthers, random] = [
      new Budget(this.problem.budget / 30),
      new Budget(this.problem.budget / 30),
      seeded(9),
    ];
    for (const word of samples) add(word, forSamples);
    for (const word of this.members(FIRST_MEMBERS, short + 1, 30)) add(word, forOthers);
    for (let i = 0; i < NEAR_MISSES && pool.length > 0; i++) {
      const [word, other] = [pool[i % 4 === 0 ? pool.length - 1 : random(pool.length)], pool[random(pool.length)]];
      add(i % 2 === 0 ? grown(word, this.symbols, random) : nearMiss(word, other, this.symbols, random), forOthers);
    }
    return [...cases.values()];
  });
}

/** A longer word of the same build: with each run longer, doubled, or with one symbol more at two places. */
export function grown(word: Word, symbols: number, random: Random): Word {
  const [symbol, i, j] = [random(symbols), random(word.length + 1), random(word.length + 1)];
  const ways = [
    () => word.flatMap((own, at) => (own === word[at + 1] ? own : [own, own])),
    () => [...word, ...word],
    () => [symbol, ...word, symbol],
    () => [symbol, ...word.toSpliced((word.length + 1) >> 1, 0, symbol)],
    () => word.toSpliced(Math.max(i, j), 0, symbol).toSpliced(Math.min(i, j), 0, random(symbols)),
  ];
  return ways[random(ways.length)]();
}
