import { SAMPLE_SIZES } from "../../../assignment/any-language.js";
import type { Word } from "../../../automata/alphabet.js";
import { compareWords } from "../../../automata/alphabet.js";
import { Budget, within } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { compare } from "../../../automata/equivalence.js";
import { Language } from "../../../automata/language.js";
import type { Cfg } from "../../../context-free/cfg.js";
import { longestLength } from "../../../context-free/cfg.js";
import type { BoundedComparison } from "../../../context-free/compare.js";
import { areAlike, compareUpTo } from "../../../context-free/compare.js";
import { EarleyParser } from "../../../context-free/earley.js";
import { randomWords, shortestGenerated, wordsThroughRules } from "../../../context-free/generate.js";
import { intersectionOf } from "../../../context-free/operations.js";
import type { ContextFreeAnswer } from "../../../formats/models/answers.js";
import { grammarOf, plainNfaOf } from "../../../formats/models/answers.js";
import { WRONG_WORDS_KEPT } from "../goal.js";
import type { Case, Reference } from "../reference.js";
import { STEPS_FOR_ONE_WORD } from "../reference.js";

export type Verdict =
  | { readonly kind: "proved"; readonly why: string }
  | { readonly kind: "agrees"; readonly upTo: number; readonly longer: number }
  | { readonly kind: "undecided"; readonly upTo: number }
  | Difference;

/** The answer is on the left. */
export interface Difference extends BoundedComparison {
  readonly kind: "differs";
}

/** Words are counted, for partial credit, up to this far past the fair length. */
const COUNTED_PAST_FAIR = 10;

/** Throws `OutOfBudget` if even the answer's grammar cannot be made. */
export function verdictOn(answer: ContextFreeAnswer, reference: Reference, steps: number): Verdict {
  const { language } = reference;
  const cfg = grammarOf(answer, new Budget(steps / 4));
  const nfa = language.regular && plainNfaOf(answer);
  const exact = nfa && language.regular && compare(new Language(nfa), language.regular, 10, new Budget(steps / 4));
  if (exact?.verdict === "equal") return { kind: "proved", why: "both are regular" };
  if (within(steps / 50, (budget) => language.cfg && areAlike(cfg, language.cfg, budget)))
    return { kind: "proved", why: "the two grammars are the same but for their names" };

  const bounds = {
    longest: reference.longest,
    words: WRONG_WORDS_KEPT,
    counted: reference.fairLength() + COUNTED_PAST_FAIR,
  };
  const compared = compareUpTo(cfg, reference.slices, bounds, new Budget(steps / 9));
  const { upTo } = compared;
  const differs = (onlyLeft: readonly Word[], onlyRight: readonly Word[]): Difference => ({
    ...compared,
    kind: "differs",
    onlyLeft: compared.onlyLeft.length > 0 ? compared.onlyLeft : onlyLeft.toSorted(compareWords),
    onlyRight: compared.onlyRight.length > 0 ? compared.onlyRight : onlyRight.toSorted(compareWords),
  });
  if (exact?.verdict === "different") return differs(exact.onlyLeft, exact.onlyRight);
  if (compared.onlyLeft.length + compared.onlyRight.length > 0) return differs([], []);
  if (
    within(
      steps / 50,
      (budget) => language.cfg && [cfg, language.cfg].every((one) => longestLength(one, budget) <= upTo),
    )
  )
    return { kind: "proved", why: "both are finite" };

  const outside = within(steps / 10, (budget) => wordOutside(cfg, language.regular?.minimal, budget));
  if (outside) return differs([outside], []);
  const { tried, isWhole } = longerTrials(cfg, reference, upTo, steps);
  const wrong = (isAccepted: boolean) =>
    tried.filter((trial) => trial.isAccepted === isAccepted && trial.expected !== isAccepted).map(({ word }) => word);
  if (wrong(true).length + wrong(false).length > 0) return differs(wrong(true), wrong(false));
  const longest = Math.max(upTo, ...tried.map(({ word }) => word.length));
  const isFair = isWhole && upTo >= reference.fairLength() && longest >= language.reach;
  return isFair ? { kind: "agrees", upTo, longer: tried.length } : { kind: "undecided", upTo };
}

/** That a context-free language lies within a regular one can be decided. */
function wordOutside(cfg: Cfg, dfa: Dfa | undefined, budget: Budget): Word | undefined {
  return (
    dfa &&
    shortestGenerated(
      intersectionOf(cfg, { ...dfa, accepting: dfa.accepting.map((accepts) => 1 - accepts) }, budget),
      budget,
    )
  );
}

/** `isWhole` if the trials have used every rule of the answer, and the reference had words to offer. */
function longerTrials(cfg: Cfg, reference: Reference, upTo: number, steps: number) {
  const tried = new Map<string, Case & { isAccepted: boolean }>();
  const isNew = (word: Word) => word.length > upTo && !tried.has(word.join());
  const tryOwn = (word: Word, budget: Budget) => {
    const expected = isNew(word) ? reference.has(word, budget) : undefined;
    if (expected !== undefined) tried.set(word.join(), { word, expected, isAccepted: true });
    return !isNew(word);
  };
  const usesAllRules = within(steps / 6, (budget) =>
    wordsThroughRules(cfg, budget)
      .map((word) => tryOwn(word, budget))
      .every(Boolean),
  );
  within(steps / 40, (budget) => {
    const sizes = SAMPLE_SIZES.map((size) => size + (upTo >> 1) + (upTo >> 2));
    for (const word of randomWords(cfg, sizes, budget)) tryOwn(word, budget);
  });
  const cases = reference.longerCases();
  within(steps / 25, (budget) => {
    const parser = new EarleyParser(cfg, budget);
    for (const { word, expected } of cases ?? []) {
      const isAccepted = isNew(word)
        ? budget.attempt(STEPS_FOR_ONE_WORD, (part) => parser.parse(word, part).accepted)
        : undefined;
      if (isAccepted !== undefined) tried.set(word.join(), { word, expected, isAccepted });
    }
  });
  return { tried: [...tried.values()], isWhole: usesAllRules === true && cases !== undefined };
}
