import type { Word } from "../automata/alphabet.js";
import { type Budget, within } from "../automata/budget.js";
import { type Dfa, lazy, stateAfter } from "../automata/dfa.js";
import { learn } from "../automata/learn.js";
import { minimize } from "../automata/minimize.js";
import { firstOfAll } from "../automata/random.js";
import { breadthFirst, firstWords } from "../automata/search.js";
import { prefixTree } from "../automata/word-languages.js";
import { numeral, plural } from "../diagnostics/wording.js";
import { compileSet } from "./compile/set.js";
import { Examiner } from "./examiner.js";
import { Members } from "./members.js";
import { isMember } from "./membership.js";
import type { Pattern } from "./pattern.js";
import { runsOf } from "./runs.js";
import { shortLength } from "./test-words.js";

const LISTING_STEPS = 25_000_000;
export const LEARNING_STEPS = 80_000_000;
const MOST_LEARNT_STATES = 300;

export interface SetAutomaton {
  readonly dfa: Dfa;
  /** If the DFA was learnt, and so is not exact: how it was tested. */
  readonly tested?: { readonly words: number; readonly allUpTo: number; readonly longest: number } | undefined;
}

/** The minimal DFA of a set: exact if it can be, and else learnt. Nothing if it does not settle. */
export function automatonOf(pattern: Pattern): SetAutomaton | undefined {
  const dfa = compileSet(pattern) ?? listSet(pattern);
  return dfa ? { dfa } : learnSet(pattern);
}

/** The minimal DFA of a set whose variables are all bounded, from the list of its members. */
export function listSet(pattern: Pattern, steps = LISTING_STEPS): Dfa | undefined {
  return within(steps, (budget) =>
    minimize(prefixTree(new Members(pattern).all(budget), pattern.alphabet.size, budget), budget),
  );
}

/** @param suspects Words that an earlier DFA was wrong on. */
export function learnSet(
  pattern: Pattern,
  suspects: readonly Word[] = [],
  steps = LEARNING_STEPS,
): SetAutomaton | undefined {
  const symbols = pattern.alphabet.size;
  return within(steps, (budget) => {
    const examiner = new Examiner(pattern, budget, suspects);
    const learnt = learn(
      { symbols, has: examiner.has, counterexample: (guess) => examiner.counterexample(guess) },
      MOST_LEARNT_STATES,
    );
    return (
      learnt && {
        dfa: minimize(learnt.dfa, budget),
        tested: { words: examiner.asked, allUpTo: shortLength(symbols), longest: examiner.longest },
      }
    );
  });
}

/** A word on which a DFA and a set disagree, if the tests find one. */
export function disagreement(
  dfa: Dfa,
  pattern: Pattern,
  budget: Budget,
  suspects: readonly Word[] = [],
): Word | undefined {
  const access: Word[] = [];
  breadthFirst(lazy(dfa), 1, budget, (_, word) => access.push(word()) === 5000);
  return new Examiner(pattern, budget, suspects).counterexample({ dfa, access, suffixes: firstOfAll(dfa.symbols, 8) });
}

export function describeTests({ words, allUpTo, longest }: NonNullable<SetAutomaton["tested"]>): string {
  return `${plural(words, "word")}: all up to length ${allUpTo}, and others up to length ${numeral(longest)}`;
}

/**
 * A word that a DFA gets wrong, among these and those near them: their reversals and parts, which matter where the set
 * is an operand, and each of them with the ending of a member. Throws `OutOfBudget` unless the words themselves are decided.
 */
export function disagreementNear(words: readonly Word[], dfa: Dfa, pattern: Pattern, budget: Budget): Word | undefined {
  const isWrong = (word: Word, steps: Budget) => {
    steps.spend(10 + word.length);
    const isOverAlphabet = word.every((symbol) => symbol < dfa.symbols);
    return isOverAlphabet && isMember(runsOf(word), pattern, steps) !== (dfa.accepting[stateAfter(dfa, word)] === 1);
  };
  function* nearby(steps: Budget): Generator<Word> {
    for (const word of words) yield word.toReversed();
    const members = firstWords(lazy(dfa), 8, steps);
    const endings = [...firstOfAll(dfa.symbols, 40), ...members.flatMap((word) => word.map((_, i) => word.slice(i)))];
    for (const ending of endings) for (const word of words) yield [...word, ...ending];
    for (const word of words)
      for (let end = word.length; end > 0; end--)
        for (let start = 0; start < end; start++) yield word.slice(start, end);
  }
  return (
    words.find((word) => isWrong(word, budget)) ??
    budget.attempt(budget.left / 4, (steps) => {
      for (const word of nearby(steps)) if (isWrong(word, steps)) return word;
      return undefined;
    })
  );
}
