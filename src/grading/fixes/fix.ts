import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import type { Edit } from "../../automata/edit.js";
import { difference } from "../../automata/equivalence.js";
import { Language } from "../../automata/language.js";
import { accepts, type Nfa, sizeOf } from "../../automata/nfa.js";
import type { Place } from "../../diagnostics/diagnostic.js";

/** An answer after one change to what was written: to a part of a regex, a labelled transition or a rule. */
export interface Fix {
  readonly nfa: Nfa;
  /** The change, where it is an edit to a machine. */
  readonly edit?: Edit<string, string>;
  /** Whether it only takes a star out of a regex. */
  readonly removesStar?: boolean;
  explain(): Explanation;
}

export interface Explanation {
  /** What to look at, without the fix. */
  readonly where: string;
  /** The fix, in whole sentences. */
  readonly fix: string;
  readonly place?: Place | undefined;
  /** How many places change, if more than one. */
  readonly changes?: number;
  /** The student's own regex, with the edit made. */
  readonly repaired?: string | undefined;
}

/**
 * Each counterexample met is kept, and rules out most later candidates without an equivalence check.
 * @param written The size of what each is built from, which repeated and empty parts make larger than its NFA.
 */
export function firstRight(
  candidates: Iterable<Fix>,
  written: number,
  reference: Language,
  budget: Budget,
): Fix | undefined {
  const tests: { word: Word; member: boolean }[] = [];
  for (const fix of candidates) {
    const { nfa } = fix;
    budget.spend(Math.max(8 * sizeOf(nfa), 4 * written));
    if (tests.some(({ word, member }) => accepts(nfa, word, budget) !== member)) continue;
    const word = difference(new Language(nfa), reference, budget);
    if (!word) return fix;
    tests.push({ word, member: !accepts(nfa, word, budget) });
  }
  return undefined;
}
