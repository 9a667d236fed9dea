import type { Word } from "../../../automata/alphabet.js";
import { compareWords } from "../../../automata/alphabet.js";
import { Budget, within } from "../../../automata/budget.js";
import { allOfLength, seeded } from "../../../automata/random.js";
import { eachLength } from "../../../context-free/slices.js";
import { longWords, nearMiss, shortLength } from "../../../maths/test-words.js";
import type { TuringMachine } from "../../../turing/machine.js";
import type { TmRun } from "../../../turing/run.js";
import { runTm } from "../../../turing/run.js";
import { Simulator } from "../../../turing/simulator.js";
import type { Case } from "../reference.js";
import { grown } from "../reference.js";

/** What a machine should do: accept or reject, or write something. */
export interface Specification<Expected> {
  /** Every word up to this length that has something expected of it is among the cases. */
  readonly allUpTo: number;
  /** Whether the cases go far enough for a pass. */
  readonly isFair: boolean;
  readonly cases: readonly Case<Expected>[];
  /** Nothing, where the word is outside the domain or the reference cannot tell. */
  expected(word: Word, budget: Budget): Expected | undefined;
}

export interface Trial<Expected> extends Case<Expected> {
  readonly run: TmRun;
  /** Nothing, while that is not known. */
  readonly isRight: boolean | undefined;
}

/** How a run is marked. `isWhole` if every branch has to be followed. */
export interface Marking<Expected> {
  readonly isWhole: boolean;
  isRight(run: TmRun, expected: Expected): boolean | undefined;
}

/** How many new words are made from those that reach new transitions. */
const MOST_VARIED = 2500;
const LONGEST_VARIED = 300;

/** Runs a machine on the cases, and then on words that are made to reach its other transitions. */
export class Examination<Expected> {
  readonly simulator: Simulator;
  private readonly trials = new Map<string, Trial<Expected>>();
  /** The words that were the first to use some transition. */
  private readonly pioneers: Word[] = [];
  private unused: number[];
  private hasWrong = false;

  constructor(
    machine: TuringMachine,
    private readonly inputs: number,
    private readonly specification: Specification<Expected>,
    private readonly marking: Marking<Expected>,
    private readonly steps: number,
  ) {
    this.simulator = new Simulator(machine);
    this.unused = [...machine.transitions.keys()];
  }

  /** The trials, in shortlex order. @param stopsAtWrong Whether one wrong word is all that is wanted. */
  run(stopsAtWrong = false): Trial<Expected>[] {
    const quickly = new Budget(this.steps / 4);
    for (const one of this.specification.cases) {
      this.try(one, quickly, this.isSlow ? 200 : 1000 + 4 * one.word.length ** 2);
      if (stopsAtWrong && this.hasWrong) return this.sorted();
    }
    this.finish(new Budget(this.steps / 2));
    if (!this.hasWrong && this.sorted().every(({ isRight }) => isRight)) {
      within(this.steps / 10, (part) => this.explore(part));
      this.finish(new Budget(this.steps / 8));
    }
    within(this.steps / 20, (part) => this.shorten(part));
    return this.sorted();
  }

  /** How many runs have used up their first, small allowance. */
  private unfinished = 0;

  private get isSlow(): boolean {
    return this.unfinished > 200;
  }

  private sorted(): Trial<Expected>[] {
    return [...this.trials.values()].sort((a, b) => compareWords(a.word, b.word));
  }

  private try({ word, expected }: Case<Expected>, budget: Budget, steps: number): Trial<Expected> {
    const part = new Budget(Math.min(steps, budget.left));
    const run = runTm(this.simulator, word, part, this.marking.isWhole);
    budget.spend(Math.min(budget.left, part.limit - part.left));
    const trial = { word, expected, run, isRight: this.marking.isRight(run, expected) };
    this.trials.set(word.join(), trial);
    this.hasWrong ||= trial.isRight === false;
    if (trial.isRight === undefined) this.unfinished++;
    if (this.unused.some((transition) => this.simulator.used[transition])) {
      this.unused = this.unused.filter((transition) => !this.simulator.used[transition]);
      this.pioneers.push(word);
    }
    return trial;
  }

  /** A slow machine is not a wrong one. The runs that were cut short get most of the budget, until one uses up even that. */
  private finish(budget: Budget): void {
    let failures = 0;
    for (const trial of this.sorted().filter(({ isRight }) => isRight === undefined)) {
      const steps = budget.left / (failures === 0 ? 3 : 100);
      if (this.try(trial, budget, steps).isRight === undefined && ++failures > 10) return;
    }
  }

  private tryNew(word: Word, budget: Budget): Trial<Expected> | undefined {
    budget.spend(20 + word.length);
    if (this.trials.has(word.join()) || word.length > LONGEST_VARIED) return undefined;
    const expected = this.specification.expected(word, budget);
    return expected === undefined ? undefined : this.try({ word, expected }, budget, 1000 + 4 * word.length ** 2);
  }

  /** A transition that no case takes may be a trap for a long word. A word that gets nearer to it is varied next. */
  private explore(budget: Budget): void {
    const [random, symbols, pioneers] = [seeded(10), this.inputs, this.pioneers];
    const states = this.simulator.machine.accepting.length;
    const most = this.trials.size + MOST_VARIED;
    for (const word of longWords(symbols, [Math.min(states + 1, 60)]))
      if (word.length % 3 === 0 || word.length <= states + 1) this.tryNew(word, budget);
    for (let word = pioneers.pop(); word && !this.hasWrong && this.trials.size < most; word = pioneers.pop()) {
      for (let symbol = 0; symbol < symbols; symbol++) {
        for (const longer of [
          [...word, symbol],
          [symbol, ...word],
          [...word, symbol, symbol],
        ])
          this.tryNew(longer, budget);
        for (const at of this.unused.length > 0 && word.length <= 80 ? word.keys() : [])
          this.tryNew(word.with(at, symbol), budget);
      }
      for (let i = 0; i < 20; i++)
        this.tryNew(i % 2 === 0 ? grown(word, symbols, random) : nearMiss(word, word, symbols, random), budget);
    }
  }

  /** Looks for a shorter wrong word near the shortest, if that lies past the words that were all tried. */
  private shorten(budget: Budget): void {
    let word = this.sorted().find(({ isRight }) => isRight === false)?.word;
    while (word && word.length > this.specification.allUpTo + 1) {
      const long: Word = word;
      word = undefined;
      for (const shorter of shortenings(long)) {
        if (this.tryNew(shorter, budget)?.isRight !== false) continue;
        word = shorter;
        break;
      }
    }
  }
}

function* shortenings(word: Word): Generator<Word> {
  yield word.filter((symbol, at) => symbol === word[at + 1]);
  for (const at of word.keys()) yield word.toSpliced(at, 1);
  for (const j of word.length <= 40 ? word.keys() : [])
    for (let i = 0; i < j; i++) yield word.toSpliced(j, 1).toSpliced(i, 1);
}

/** The short words, for as many lengths as the reference can tell them all. @param expected Throws where it cannot tell. */
export function shortCases<Expected>(
  symbols: number,
  expected: (word: Word, budget: Budget) => Expected | undefined,
  budget: Budget,
) {
  const cases: Case<Expected>[] = [];
  const allUpTo = eachLength(shortLength(symbols), (length) => {
    for (const word of allOfLength(symbols, length)) {
      const value = expected(word, budget);
      if (value !== undefined) cases.push({ word, expected: value });
    }
    return true;
  });
  return { cases, allUpTo, isFair: allUpTo >= Math.min(8, shortLength(symbols)) };
}
