import type { Word } from "../automata/alphabet.js";
import { Budget } from "../automata/budget.js";
import { stateAfter } from "../automata/dfa.js";
import type { Hypothesis } from "../automata/learn.js";
import { seeded } from "../automata/random.js";
import { LONGEST_WORD, Members } from "./members.js";
import { isMember } from "./membership.js";
import type { Pattern } from "./pattern.js";
import { runsOf } from "./runs.js";
import { scaleOfSet } from "./scale.js";
import { longWords, nearMiss, samplesOf, shortWords, sizesFor, wordsOfHypothesis } from "./test-words.js";

/** What each way of making test words may cost, in steps, beside the examiner's own budget. */
const [SMALL_MEMBER_STEPS, RANDOM_MEMBER_STEPS, NEAR_MISS_STEPS] = [4_000_000, 3_000_000, 8_000_000];
const STEPS_FOR_ONE_WORD = 100_000;
const [SMALL_MEMBERS, RANDOM_MEMBERS, NEAR_MISSES] = [1500, 300, 4000];

/** Tests DFAs against a set, and remembers what it has asked. */
export class Examiner {
  private readonly known = new Map<string, boolean>();
  private readonly members: Members;
  /** The tests that do not depend on the DFA. They are made only as far as they are needed. */
  private readonly made: { word: Word; isIn: boolean }[] = [];
  private readonly unmade: Iterator<Word>;
  longest = 0;

  /** @param suspects Words that a DFA for this set has been wrong on. They and their near misses are tested too. */
  constructor(
    private readonly pattern: Pattern,
    private readonly budget: Budget,
    suspects: readonly Word[] = [],
  ) {
    this.members = new Members(pattern);
    this.unmade = this.wordsOfSet(suspects);
  }

  get asked(): number {
    return this.known.size;
  }

  readonly has = (word: Word, budget = this.budget): boolean => {
    budget.spend(10 + 2 * word.length);
    return this.known.get(word.join()) ?? this.remember(word, isMember(runsOf(word), this.pattern, budget));
  };

  counterexample(hypothesis: Hypothesis): Word | undefined {
    const { dfa } = hypothesis;
    const accepts = (word: Word) => dfa.accepting[stateAfter(dfa, word)] === 1;
    for (let i = 0; i < this.made.length || this.makeOne(); i++) {
      const { word, isIn } = this.made[i];
      this.budget.spend(1 + (word.length >> 1));
      if (accepts(word) !== isIn) return word;
    }
    for (const word of this.wordsFor(hypothesis)) if (this.has(word) !== accepts(word)) return word;
    return undefined;
  }

  private remember(word: Word, isIn: boolean): boolean {
    this.known.set(word.join(), isIn);
    this.longest = Math.max(this.longest, word.length);
    return isIn;
  }

  private makeOne(): boolean {
    const { done, value: word } = this.unmade.next();
    if (!done) this.made.push({ word, isIn: this.has(word) });
    return !done;
  }

  /** All short words, members that are made from the pattern, and near misses of those. */
  private *wordsOfSet(suspects: readonly Word[]): Generator<Word> {
    const symbols = this.pattern.alphabet.size;
    yield* shortWords(symbols);
    const members = this.someMembers();
    yield* members;
    yield* suspects;
    const [random, steps] = [seeded(4), new Budget(NEAR_MISS_STEPS)];
    const groups = [members, [...suspects]].filter((group) => group.length > 0);
    for (let i = 0; i < NEAR_MISSES && groups.length > 0 && steps.left > 0; i++) {
      const group = groups[i % groups.length];
      const word = nearMiss(group[random(group.length)], group[random(group.length)], symbols, random);
      if (this.known.has(word.join()) || word.length > LONGEST_WORD) continue;
      const isIn = steps.attempt(STEPS_FOR_ONE_WORD, (part) => this.has(word, part));
      if (isIn) group.push(word);
      if (isIn !== undefined) yield word;
    }
  }

  /** The smallest members, and random ones of any size. A sparse set has none among short or random words. */
  private someMembers(): Word[] {
    const found = new Map<string, Word>();
    new Budget(SMALL_MEMBER_STEPS).attempt(SMALL_MEMBER_STEPS, (steps) => {
      for (let size = 0; size < 200; size++)
        for (const word of this.members.ofSize(size, steps))
          if (found.set(word.join(), word).size >= SMALL_MEMBERS) return;
    });
    const [random, steps] = [seeded(5), new Budget(RANDOM_MEMBER_STEPS)];
    for (let i = 0; i < RANDOM_MEMBERS; i++) {
      const word = steps.attempt(STEPS_FOR_ONE_WORD / 2, (part) => this.members.some(16 << (i % 7), random, part));
      if (word) found.set(word.join(), word);
    }
    for (const word of found.values()) this.remember(word, true);
    return [...found.values()].sort((u, v) => u.length - v.length);
  }

  /** Words that are longer than the DFA can count, and words that are made from it. */
  private *wordsFor(hypothesis: Hypothesis): Generator<Word> {
    const { pattern, budget, members } = this;
    const states = hypothesis.access.length;
    const sizes = sizesFor(scaleOfSet(pattern, budget), states, budget);
    yield* samplesOf(pattern, sizes, budget);
    yield* longWords(pattern.alphabet.size, sizes);
    const random = seeded(6);
    for (let unknown = 0; unknown < Math.min(members.unknowns, 200); unknown++) {
      for (const least of [2 * states + 1, ...sizes.slice(-1)]) {
        const word = budget.attempt(STEPS_FOR_ONE_WORD, (part) =>
          members.some(LONGEST_WORD / 4, random, part, [unknown, least]),
        );
        if (word && this.remember(word, true)) yield word;
      }
    }
    yield* wordsOfHypothesis(hypothesis, sizes, budget);
  }
}
