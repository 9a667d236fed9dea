import type { Word } from "../automata/alphabet.js";
import { type Budget, within } from "../automata/budget.js";
import type { Dfa } from "../automata/dfa.js";
import { lazy } from "../automata/dfa.js";
import { learn } from "../automata/learn.js";
import { minimize } from "../automata/minimize.js";
import { firstOfAll } from "../automata/random.js";
import { breadthFirst } from "../automata/search.js";
import { numeral, plural } from "../diagnostics/wording.js";
import { compileSet } from "./compile/set.js";
import type { Pattern } from "./pattern.js";
import { Examiner, shortLength } from "./test-words.js";

const [LEARNING_STEPS, MOST_LEARNT_STATES] = [60_000_000, 300];

export interface SetAutomaton {
  readonly dfa: Dfa;
  /** If the DFA was learnt, and not compiled: how it was tested. */
  readonly tested?: { readonly words: number; readonly allUpTo: number; readonly longest: number } | undefined;
}

/** The minimal DFA of a set: compiled if it can be, and else learnt. Nothing if it does not settle. */
export function automatonOf(pattern: Pattern): SetAutomaton | undefined {
  const dfa = compileSet(pattern);
  return dfa ? { dfa } : learnSet(pattern);
}

export function learnSet(pattern: Pattern): SetAutomaton | undefined {
  const symbols = pattern.alphabet.size;
  return within(LEARNING_STEPS, (budget) => {
    const examiner = new Examiner(pattern, budget);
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
export function disagreement(dfa: Dfa, pattern: Pattern, budget: Budget): Word | undefined {
  const access: Word[] = [];
  breadthFirst(lazy(dfa), 1, budget, (_, word) => access.push(word()) === 5000);
  return new Examiner(pattern, budget).counterexample({ dfa, access, suffixes: firstOfAll(dfa.symbols, 8) });
}

export function describeTests({ words, allUpTo, longest }: NonNullable<SetAutomaton["tested"]>): string {
  return `${plural(words, "word")}: all up to length ${allUpTo}, and others up to length ${numeral(longest)}`;
}
