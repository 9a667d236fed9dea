import type { Feedback, Problem } from "../../../assignment/assignment.js";
import type { Alphabet, Word } from "../../../automata/alphabet.js";
import { Budget } from "../../../automata/budget.js";
import { minimize } from "../../../automata/minimize.js";
import { determinize } from "../../../automata/subset.js";
import { note, warning } from "../../../diagnostics/diagnostic.js";
import type { readClosureSteps } from "../../../formats/short/closure-steps.js";
import { isMember } from "../../../maths/membership.js";
import { giveUp } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import { runsOf } from "../../../maths/runs.js";
import { joined, periodic, scaleOfSet } from "../../../maths/scale.js";
import type { Expression } from "../../../maths/syntax.js";
import { samplesOf, shortLength, sizesFor } from "../../../maths/test-words.js";
import type { Outcome } from "../../task.js";
import { at } from "../../task.js";
import { spell } from "./feedback.js";
import type { Stage } from "./stages.js";
import { afterStep, stageOf, wordsToTry } from "./stages.js";
import type { Subject } from "./subject.js";

/** For an argument that is wrong only on words up to this length, as `n >= 1` is in place of `n >= 0`. */
const [SHORT, NEAR_SHARE] = [2, 0.6];

const MOST_SIZES = 400;

/** The sets that may be cited, over the alphabet of the set that is. */
export type Known = (alphabet: Alphabet) => Pattern[];

/** 0ⁿ1ⁿ, over any two symbols. */
export const EQUAL_BLOCKS: Known = (alphabet) => {
  const n: Expression[] = [0, 1].map(() => ({ kind: "variable", name: "n" }));
  const symbols = [...alphabet.symbols.keys()].slice(0, 30);
  const pairs = symbols.flatMap((a) => symbols.filter((b) => b !== a).map((b) => [a, b]));
  return pairs.map((pair) => ({
    alphabet,
    blocks: pair.map((symbol, i) => ({ kind: "repeat", word: runsOf([symbol]), exponent: n[i] })),
    exponents: n,
    wordVariables: [],
    numberVariables: ["n"],
  }));
};

/** If the language were regular, so would be what the steps make of it. That is to be a set that is known not to be. */
export function checkClosureArgument(
  { steps, gives, place }: ReturnType<typeof readClosureSteps>,
  { pattern, dfa }: Subject,
  known: Known,
  problem: Problem,
): Outcome {
  const budget = new Budget(problem.budget);
  const candidates = known(gives.alphabet);
  const states = steps.flatMap((step) =>
    "language" in step ? [minimize(determinize(step.language, budget), budget).accepting.length] : [],
  );
  const images = steps.flatMap((step) =>
    "images" in step ? [Math.max(...step.images.map(({ length }) => length))] : [],
  );
  const ofSteps = [...states, ...images].map(periodic);
  const sizes = sizesFor(
    joined([...[pattern, gives, ...candidates].map((set) => scaleOfSet(set, budget)), ...ofSteps]),
    12,
    budget,
  );
  // On 0ⁿ1ⁿ, a DFA of k states repeats itself from n = k on, with a period of at most k²/4. Any such n may be lost.
  const everySize = Math.min(MOST_SIZES, Math.max(0, ...states.map((k) => k + Math.ceil((k * k) / 4))));
  const [start, cited] = [pattern, gives].map((set) => stageOf(set, sizes, budget, Math.max(everySize, ...states)));
  const shown = (word: Word) => spell(runsOf(word), gives.alphabet);
  const refuted = (code: string, message: string, isNear: boolean, level: Feedback = "counterexamples"): Outcome => ({
    status: "incorrect",
    diagnostics: [at(level, warning(code, message, place))],
    credit: {
      share: isNear ? NEAR_SHARE : 0,
      isNearMiss: isNear,
      because: isNear
        ? `it is wrong only on words of up to ${SHORT} symbols`
        : "the steps do not lead to a set that may be cited",
      isHint: true,
    },
  });
  /** The words on which a stage is not the cited set, up to the first that is not short. */
  const differences = (stage: Stage) => {
    const found: Word[] = [];
    let isOpen = false;
    for (const word of wordsToTry(gives.alphabet.size, sizes, cited, stage)) {
      const isCited = cited.has(word, budget);
      const isIn = word.some((symbol) => symbol >= stage.cover.symbols) ? false : stage.has(word, budget);
      isOpen ||= isIn === undefined && isCited === true;
      if (isIn !== undefined && isIn !== isCited && found.push(word) > 0 && word.length > SHORT) break;
    }
    return { found, isOpen, isNear: found.every(({ length }) => length <= SHORT) };
  };

  const isOwn =
    pattern.alphabet.symbols.every((symbol, i) => gives.alphabet.symbols[i] === symbol) &&
    differences(start).found.length === 0;
  if (isOwn)
    return refuted(
      "cites-itself",
      "This cites the problem's own language, which is what is to be shown.",
      false,
      "verdict",
    );
  const nearest = candidates
    .filter((set) =>
      [...samplesOf(set, [3], budget)]
        .slice(0, 1)
        .every((word) => !isMember(runsOf(word), set, budget) || cited.has(word, budget)),
    )
    .map((set) => differences(stageOf(set, sizes, budget)))
    .filter(({ isNear }) => isNear)
    .sort((a, b) => a.found.length - b.found.length)
    .at(0);
  if (!nearest) return refuted("unknown-set", "This set is not one of those that may be cited.", false, "verdict");

  const {
    found: [word],
    isOpen,
    isNear,
  } = differences(steps.reduce((stage, step) => afterStep(stage, step, sizes, budget), start));
  if (word) {
    const [has, lacks] = cited.has(word, budget)
      ? ["the cited set", "what the steps give"]
      : ["what the steps give", "the cited set"];
    return refuted("other-set", `${shown(word)} is in ${has}, and not in ${lacks}.`, isNear && !isOpen && !dfa());
  }
  if (nearest.found.length > 0)
    return refuted(
      "unknown-set",
      `This set differs on ${shown(nearest.found[0])} from the one that may be cited.`,
      !isOpen && !dfa(),
    );
  if (isOpen || dfa()) giveUp(budget);
  const message = `What the steps give was compared with the cited set on all words up to length ${shortLength(gives.alphabet.size)}, and on longer ones with blocks of up to ${Math.max(...sizes)} symbols. That is a test of finitely many words.`;
  return { status: "correct", checkedUpTo: shortLength(gives.alphabet.size), diagnostics: [note("checked", message)] };
}
