import type { Budget } from "../automata/budget.js";
import { holds, NO_VALUES, tryEvaluating, type Values, withWord } from "./evaluate.js";
import { giveUp } from "./numbers.js";
import type { Block, Pattern } from "./pattern.js";
import { after, cut, lengthOf, type Runs, spelledOut } from "./runs.js";
import { Solver } from "./solve.js";
import type { Expression } from "./syntax.js";

/**
 * Whether some values of the variables give this word and meet the condition. It tries every way to cut the word
 * into the pattern's blocks, and then solves the exponents. Throws `OutOfBudget` where it cannot tell.
 */
export function isMember(word: Runs, pattern: Pattern, budget: Budget): boolean {
  if (pattern.definition)
    return lengthOf(word) <= LONGEST_SPELLED
      ? pattern.definition.has(spelledOut(word, budget), budget)
      : giveUp(budget);
  const search = new Search(pattern, budget);
  return search.matches(0, word, NO_VALUES, new Map()) || (search.solver.isExhaustive ? false : giveUp(budget));
}

const LONGEST_SPELLED = 5000;

/** How often the block with each exponent was repeated. */
type Counts = ReadonlyMap<Expression, bigint>;
type Variable = Block & { kind: "variable" };

class Search {
  readonly solver: Solver;

  constructor(
    private readonly pattern: Pattern,
    private readonly budget: Budget,
  ) {
    this.solver = new Solver(budget);
  }

  /** Whether the blocks from `at` on can make the word. */
  matches(at: number, word: Runs, values: Values, counts: Counts): boolean {
    this.budget.spend(20 + 2 * this.pattern.blocks.length);
    const block = this.pattern.blocks.at(at);
    if (!block) return word.length === 0 && this.solves(0, values, counts);
    const known = knownWord(block, values);
    if (known) {
      const rest = after(known, word, this.budget);
      return rest !== undefined && this.matches(at + 1, rest, values, counts);
    }
    if (block.kind === "variable") return this.binds(block, at, word, values, counts);
    const exponent = block.kind === "repeat" ? block.exponent : undefined;
    for (const [count, rest] of this.repeats(block.word, at, word)) {
      if (exponent && (counts.get(exponent) ?? count) !== count) continue;
      if (this.matches(at + 1, rest, values, exponent ? new Map(counts).set(exponent, count) : counts)) return true;
    }
    return false;
  }

  private binds(block: Variable, at: number, word: Runs, values: Values, counts: Counts): boolean {
    const [least, most] = this.lengthsFor(block, at, word, values);
    for (let length = least; length <= most; length++) {
      const [head, rest] = cut(word, length, this.budget);
      const bound = withWord(values, block.name, block.reversed ? head.toReversed() : head);
      if (this.matches(at + 1, rest, bound, counts)) return true;
    }
    return false;
  }

  /** In `w w` and `w # w`, the length of the word leaves only one length for w. */
  private lengthsFor({ name }: Variable, at: number, word: Runs, values: Values): [bigint, bigint] {
    this.budget.spend(word.length);
    let [room, copies, isForced] = [lengthOf(word), 0n, true];
    for (const block of this.pattern.blocks.slice(at)) {
      const known = knownWord(block, values);
      this.budget.spend(known?.length ?? 0);
      if (known) room -= lengthOf(known);
      else if (block.kind === "variable" && block.name === name) copies++;
      else isForced = false;
    }
    return room < 0n ? [1n, 0n] : [isForced ? room / copies : 0n, room / copies];
  }

  /** Each number of times that the word may begin with `unit`, and what is then left. */
  private *repeats(unit: Runs, at: number, word: Runs): Generator<[bigint, Runs]> {
    if (unit.length === 1 && unit[0].symbol === word[0]?.symbol && !this.mayMatch(at + 1, word)) {
      // The later blocks can take no part of this run, however long it is.
      if (word[0].count % unit[0].count === 0n) yield [word[0].count / unit[0].count, word.slice(1)];
      return;
    }
    let rest: Runs | undefined = word;
    for (let count = 0n; rest; count++, rest = after(unit, rest, this.budget)) yield [count, rest];
  }

  /** False if the blocks from `at` on cannot make runs of these symbols, whatever their lengths. */
  private mayMatch(at: number, word: Runs): boolean {
    let run = 0;
    for (const block of this.pattern.blocks.slice(at)) {
      if (block.kind === "variable") return true;
      while (run < word.length && block.word.some(({ symbol }) => symbol === word[run].symbol)) run++;
    }
    this.budget.spend(run + word.length);
    return run === word.length;
  }

  /** Whether the exponents from `at` on can have their counts, with the condition met. */
  private solves(at: number, values: Values, counts: Counts): boolean {
    const { exponents, condition } = this.pattern;
    if (at === exponents.length) return !condition || holds(condition, values, this.budget);
    const search = () => {
      for (const solution of this.solver.solutions(exponents[at], counts.get(exponents[at]) ?? 0n, values)) {
        if (this.solves(at + 1, solution, counts)) return true;
      }
      return false;
    };
    return tryEvaluating(search) === true;
  }
}

function knownWord(block: Block, values: Values): Runs | undefined {
  if (block.kind !== "variable") return block.kind === "fixed" ? block.word : undefined;
  const word = values.words.get(block.name);
  return block.reversed ? word?.toReversed() : word;
}
