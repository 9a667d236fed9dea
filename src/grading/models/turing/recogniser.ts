import type { Word } from "../../../automata/alphabet.js";
import { Budget } from "../../../automata/budget.js";
import type { Tally } from "../../../context-free/compare.js";
import { InputError, warning } from "../../../diagnostics/diagnostic.js";
import type { TmAnswer } from "../../../formats/models/answers.js";
import { hopefulStates } from "../../../turing/machine.js";
import { UNMET_REQUIREMENT_CREDIT } from "../../credit/credit.js";
import { creditByTallies } from "../../credit/tallies.js";
import type { Outcome } from "../../task.js";
import type { AnyGoal } from "../goal.js";
import { hintsOn, WRONG_WORDS_KEPT } from "../goal.js";
import type { Reference, Terms } from "../reference.js";
import type { Specification, Trial } from "./examine.js";
import { shortCases } from "./examine.js";
import { judgeTm, loopsOn } from "./judge.js";

const specifications = new WeakMap<Reference, Specification<boolean>>();

function specificationOf(reference: Reference, { budget }: Terms): Specification<boolean> {
  const known = specifications.get(reference);
  if (known) return known;
  const short = shortCases(reference.symbols, reference.language.has, new Budget(budget / 4));
  const longer = reference.longerCases();
  const cases = [...short.cases, ...(longer ?? [])];
  const isFair =
    short.isFair && longer !== undefined && cases.some(({ word }) => word.length >= reference.language.reach);
  const specification = {
    ...short,
    cases,
    isFair,
    expected: (word: Word, steps: Budget) => reference.has(word, steps),
  };
  specifications.set(reference, specification);
  return specification;
}

/** A run that is shown to loop is a rejection, and in a decider a fault. */
export function judgeRecogniser(answer: TmAnswer, goal: AnyGoal): Outcome {
  const { problem } = goal;
  if (!answer.machine.accepting.includes(true) && !problem.isBare)
    throw new InputError(
      "no-accepting-state",
      "The machine has no accepting state. Mark one, or name it `accept`.",
      answer.diagram.states[answer.machine.start].place,
    );
  return judgeTm(answer, {
    ...goal,
    specification: specificationOf(goal.reference, problem),
    noun: "word",
    markingFor({ machine }) {
      const hopeful = hopefulStates(machine);
      return {
        isWhole: problem.halts,
        isRight({ accepts: known, halts, branch, isBranching }, expected) {
          const accepts = known ?? (isBranching || hopeful.has(branch.last.state) ? undefined : false);
          if (accepts === !expected || (problem.halts && halts === false)) return false;
          return accepts === undefined || (problem.halts && !halts) ? undefined : true;
        },
      };
    },
    reportOn(wrong, all) {
      const words = (expected: boolean) =>
        wrong
          .filter((trial) => trial.expected === expected && (trial.run.accepts === true) !== expected)
          .map(({ word }) => word)
          .slice(0, WRONG_WORDS_KEPT);
      const loops = problem.halts ? loopsOn(wrong, problem) : undefined;
      const mustHalt = loops
        ? [warning("does-not-halt", "This problem asks for a decider, and on some words the machine never halts.")]
        : [];
      const isOnlyHalting =
        words(true).length + words(false).length === 0 && all.every(({ isRight }) => isRight !== undefined);
      return {
        wronglyAccepted: words(false).slice(0, problem.counterexamples),
        wronglyRejected: words(true).slice(0, problem.counterexamples),
        loopsOn: loops,
        diagnostics: [...hintsOn(goal, words(false), words(true)), ...mustHalt],
        credit: isOnlyHalting ? UNMET_REQUIREMENT_CREDIT : creditByTallies(talliesOf(all)),
      };
    },
  });
}

/** By length. A run that did not end counts as a rejection. */
function talliesOf(trials: readonly Trial<boolean>[]): Tally[] {
  const tallies = new Map<number, Record<keyof Tally, number>>();
  for (const { word, expected, run } of trials) {
    const tally = tallies.get(word.length) ?? { both: 0, onlyLeft: 0, onlyRight: 0, neither: 0 };
    tally[run.accepts ? (expected ? "both" : "onlyLeft") : expected ? "onlyRight" : "neither"]++;
    tallies.set(word.length, tally);
  }
  return [...tallies.values()];
}
