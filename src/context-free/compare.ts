import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Cfg } from "./cfg.js";
import { isVariable, renumbered, rulesByHead, withoutUseless } from "./cfg.js";
import { unionOf } from "./operations.js";
import type { Slices } from "./slices.js";
import { eachLength, GrammarSlices } from "./slices.js";
import { WordSets } from "./word-sets.js";

/** How many words of one length are in both languages, in one alone, and in neither. */
export interface Tally {
  readonly both: number;
  readonly onlyLeft: number;
  readonly onlyRight: number;
  readonly neither: number;
}

export interface BoundedComparison {
  /** Every word of at most this many symbols was tried. */
  readonly upTo: number;
  /** The first words of each language that the other lacks, in shortlex order. */
  readonly onlyLeft: readonly Word[];
  readonly onlyRight: readonly Word[];
  /** For the first lengths. */
  readonly tallies: readonly Tally[];
}

export interface Bounds {
  readonly longest: number;
  /** How many words to find on each side. */
  readonly words: number;
  /** Up to which length words are counted. */
  readonly counted: number;
}

/** Equivalence of grammars is undecidable. This decides it for the words up to the length that the budget reaches. */
export function compareUpTo(left: Cfg, right: Slices, bounds: Bounds, budget: Budget): BoundedComparison {
  const sets = new WordSets(left.symbols, budget);
  const copy = sets.copier(right.sets);
  const [onlyLeft, onlyRight, tallies]: [Word[], Word[], Tally[]] = [[], [], []];
  let own: Slices | undefined;
  const upTo = eachLength(bounds.longest, (length) => {
    own ??= new GrammarSlices(left, sets);
    const [a, b] = [own.at(length), copy(right.at(length))];
    const [extra, lacking] = [sets.difference(a, b), sets.difference(b, a)];
    sets.first(extra, bounds.words, [], onlyLeft);
    sets.first(lacking, bounds.words, [], onlyRight);
    if (length > bounds.counted) return onlyLeft.length === 0 || onlyRight.length === 0;
    const [all, x, y] = [a, extra, lacking].map((set) => sets.count(set));
    tallies.push({ both: all - x, onlyLeft: x, onlyRight: y, neither: Math.max(0, left.symbols ** length - all - y) });
    return true;
  });
  return { upTo, onlyLeft, onlyRight, tallies };
}

/**
 * Whether two grammars are the same apart from useless rules, the names of variables, and variables that are copies of
 * others. Then their languages are equal. Variables are told apart in rounds, as states are when a DFA is minimised.
 */
export function areAlike(left: Cfg, right: Cfg, budget: Budget): boolean {
  const [a, b] = [left, right].map((cfg) => renumbered(withoutUseless(cfg, budget)).cfg);
  const byHead = rulesByHead(unionOf([a, b]));
  let classes = byHead.map(() => 0);
  for (let count = 1; classes[1] === classes[1 + a.variables]; ) {
    const numbers = new Map<string, number>();
    classes = byHead.map((rules, variable) => {
      const bodies = rules.map(({ body }) => body.map((part) => (isVariable(part) ? ~classes[~part] : part)).join());
      const key = JSON.stringify([classes[variable], [...new Set(bodies)].sort()]);
      budget.spend(16 + key.length);
      return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    });
    if (numbers.size === count) return true;
    count = numbers.size;
  }
  return false;
}
