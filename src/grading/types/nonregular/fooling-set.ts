import type { Problem } from "../../../assignment/assignment.js";
import { Budget, within } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { note, warning } from "../../../diagnostics/diagnostic.js";
import type { FoolingSet } from "../../../formats/short/fooling-set.js";
import { NO_VALUES, tryEvaluating, withNumber, wordOf } from "../../../maths/evaluate.js";
import { isMember } from "../../../maths/membership.js";
import { giveUp, NoValue, show } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import type { Runs } from "../../../maths/runs.js";
import { concat, same, stateAfterRuns } from "../../../maths/runs.js";
import type { Scale } from "../../../maths/scale.js";
import { ascending, joined, landmarks, reachOf, scaleOf, scaleOfSet } from "../../../maths/scale.js";
import type { Credit, Outcome } from "../../task.js";
import { at } from "../../task.js";
import { spell } from "./feedback.js";
import type { Subject } from "./subject.js";

/** Every pair of so many first words is tried. */
const ALL_PAIRS_OF = 25n;
const SHARES = { laterWords: 0.6, offByOne: 0.3 };

interface Failure {
  readonly i: bigint;
  readonly j: bigint;
  readonly code: string;
  describe(): string;
}

/** By Myhill and Nerode, a language is not regular if infinitely many words are pairwise separated by suffixes. */
export function checkFoolingSet(proof: FoolingSet, { pattern, dfa }: Subject, problem: Problem): Outcome {
  const budget = new Budget(problem.budget);
  const scale = joined([scaleOfSet(pattern, budget), scaleOf(proof.word, budget), scaleOf(proof.suffix, budget)]);
  const reach = reachOf(scale, budget);
  const regular = dfa();
  const firstFailure = (from: bigint, shift: bigint, steps: Budget) => {
    for (const [i, j] of pairsToTry(from, scale, reach, steps, regular && confusedPair(proof, from, regular, steps))) {
      const failure = failureOf(proof, pattern, i, j, shift, steps);
      if (failure) return failure;
    }
    return "none";
  };

  const failure = firstFailure(proof.from, 0n, budget);
  if (failure === "none") {
    if (regular) giveUp(budget);
    const message = `The suffix was checked for all pairs of the first ${ALL_PAIRS_OF} words, and for some pairs up to ${proof.letter} = ${show(proof.from + 3n * reach + ALL_PAIRS_OF)}. That is a test of finitely many pairs.`;
    return { status: "correct", diagnostics: [note("checked", message)] };
  }
  const wins = (from: bigint, shift: bigint) =>
    !regular && within(problem.budget / 4, (steps) => firstFailure(from, shift, steps)) === "none";
  const later = proof.from + reach + 2n;
  let credit: Credit = { share: 0, because: "the suffix does not separate the words", isHint: true };
  if (wins(later, 0n))
    credit = {
      share: SHARES.laterWords,
      because: "it fails only for the first few words",
      isHint: true,
      isNearMiss: true,
    };
  else if (wins(later, 1n) || wins(later, -1n))
    credit = { share: SHARES.offByOne, because: "the suffix is off by one", isHint: true, isNearMiss: true };
  const place = failure.code === "not-separated" ? proof.places.suffix : proof.places.set;
  const message = `For i = ${show(failure.i)} and j = ${show(failure.j)}, ${failure.describe()}`;
  const hints =
    credit.share === SHARES.laterWords
      ? [
          at(
            "hints",
            note("start-later", "Later words work. Leave out the first few, with a line `from:`.", proof.places.set),
          ),
        ]
      : [];
  return {
    status: "incorrect",
    diagnostics: [at("counterexamples", warning(failure.code, message, place)), ...hints],
    credit,
  };
}

/** All early pairs; then pairs that lie, and lie apart, at each constant and product of constants. */
function* pairsToTry(
  from: bigint,
  scale: Scale,
  reach: bigint,
  budget: Budget,
  last?: [bigint, bigint],
): Generator<[bigint, bigint]> {
  for (let j = from + 1n; j < from + ALL_PAIRS_OF; j++) for (let i = from; i < j; i++) yield [i, j];
  if (last) yield last;
  const marks = ascending([...landmarks(scale, 2n * reach), reach + 1n, 2n * reach]);
  for (const i of ascending([...marks, ...marks.map((n) => from + n)]))
    for (const gap of marks) if (i >= from && gap > 0n) yield [i, i + gap];
  // A period need not be among the constants.
  for (let gap = 1n; gap <= reach && gap <= 5000n; gap++) {
    budget.spend(1);
    yield [from + reach + 1n, from + reach + 1n + gap];
  }
}

/** Of more words than a DFA has states, two end in the same state. */
function confusedPair(proof: FoolingSet, from: bigint, dfa: Dfa, budget: Budget): [bigint, bigint] {
  const first = new Map<number, bigint>();
  for (let n = from; ; n++) {
    const word = tryEvaluating(() => wordOf(proof.word, withNumber(NO_VALUES, proof.letter, n), budget));
    const state = word instanceof NoValue ? -1 : stateAfterRuns(dfa, word, budget);
    const earlier = first.get(state);
    if (earlier !== undefined) return [earlier, n];
    first.set(state, n);
  }
}

/** @param shift Is added to the numbers that the suffix sees. */
function failureOf(
  proof: FoolingSet,
  language: Pattern,
  i: bigint,
  j: bigint,
  shift: bigint,
  budget: Budget,
): Failure | undefined {
  const shown = (word: Runs) => spell(word, language.alphabet);
  const words = tryEvaluating(() => {
    const numbers = new Map([
      [proof.letter, i + shift],
      ["i", i + shift],
      ["j", j + shift],
    ]);
    const both = [i, j].map((n) => wordOf(proof.word, withNumber(NO_VALUES, proof.letter, n), budget));
    return [...both, wordOf(proof.suffix, { numbers, words: new Map() }, budget)];
  });
  if (words instanceof NoValue)
    return { i, j, code: "no-word", describe: () => `an exponent has no value: it ${words.message}.` };
  const [u, v, suffix] = words;
  if (same(u, v))
    return { i, j, code: "same-words", describe: () => `both words are ${shown(u)}. The words must be distinct.` };
  const [first, second] = [u, v].map((word) => concat([word, suffix], budget));
  const isIn = isMember(first, language, budget);
  if (isIn !== isMember(second, language, budget)) return undefined;
  const verdict = isIn ? "is in the language" : "is not in the language";
  const describe = () =>
    `the words are ${shown(u)} and ${shown(v)}, and the suffix is ${shown(suffix)}. Then ${shown(first)} ${verdict}, and ${shown(second)} ${verdict} ${isIn ? "too" : "either"}. Exactly one of the two should be.`;
  return { i, j, code: "not-separated", describe };
}
