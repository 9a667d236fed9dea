import { Budget } from "../../automata/budget.js";
import { compare } from "../../automata/equivalence.js";
import { Language } from "../../automata/language.js";
import { type Diagnostic, note, warning } from "../../diagnostics/diagnostic.js";
import { numeral } from "../../diagnostics/wording.js";
import { type Answer, isMachine, type Machine } from "../../formats/answer.js";
import { whyNot } from "../../formats/kind.js";
import { creditFor, isBareGuess, UNMET_REQUIREMENT_CREDIT } from "../credit/credit.js";
import { namedEdits } from "../fixes/edits.js";
import type { Advice } from "../fixes/smallest-repair.js";
import { adviceOn, smallestRepairOf } from "../fixes/smallest-repair.js";
import { hintsFor, shapeNotes } from "../hints/hints.js";
import { showRuns } from "../show/runs.js";
import { at, type Finding, type Outcome } from "../task.js";
import type { Goal, WrongAnswer } from "./goal.js";
import { unmetRequirements, wasteHint } from "./requirements.js";
import { rightReading, twoReadings } from "./two-readings.js";

/** @param budget For deciding the language. The search for hints and credit has steps of its own. */
export function judge(answer: Answer, goal: Goal, budget = new Budget(goal.problem.budget)): Outcome {
  return { ...verdictOn(answer, goal, budget), answer };
}

function verdictOn(answer: Answer, goal: Goal, budget: Budget): Outcome {
  const { problem, reference, kinds } = goal;
  const language = new Language(answer.nfa);
  const comparison = compare(language, reference, problem.counterexamples, budget);
  const words = { wronglyAccepted: comparison.onlyLeft, wronglyRejected: comparison.onlyRight };
  const notes: Finding[] = [...answer.notes];
  if (comparison.cutShort && comparison.verdict === "different") {
    const message = "The search ran out of its budget, so there may be more wrong words than are listed.";
    notes.push(at("counterexamples", note("budget", message)));
  }
  const wrongKind = kinds && whyNot(answer, kinds);
  if (wrongKind) {
    const reading = rightReading(answer, goal);
    const doubt = reading ? [twoReadings(reading)] : [];
    return { status: "invalid", ...words, diagnostics: [wrongKind.diagnostic, ...doubt, ...notes] };
  }
  if (comparison.verdict === "undecided")
    return { status: "undecided", diagnostics: [outOfBudget(budget.limit), ...notes] };
  if (comparison.verdict === "different")
    return { ...words, ...judgeWrong({ ...goal, answer, language, comparison }, notes) };

  return isMachine(answer) ? judgeShape(answer, goal, notes) : { status: "correct", diagnostics: notes };
}

/** For a machine whose language is right. */
function judgeShape(answer: Machine, goal: Goal, readingNotes: readonly Finding[]): Outcome {
  const notes = [...readingNotes, ...shapeNotes(answer, goal)];
  const unmet = unmetRequirements(answer, goal.requirements);
  if (unmet.length === 0) return { status: "correct", diagnostics: notes };
  const [first, ...others] = unmet;
  return {
    status: "incorrect",
    diagnostics: [
      { ...first, message: `The language is right. ${first.message}` },
      ...others,
      ...wasteHint(answer, unmet),
      ...notes,
    ],
    credit: UNMET_REQUIREMENT_CREDIT,
  };
}

function judgeWrong(wrong: WrongAnswer, notes: readonly Finding[]): Outcome {
  const { answer, requirements } = wrong;
  const smallest = smallestRepairOf(wrong);
  // Whether a machine with the wrong language is minimal helps nobody.
  const unmet = isMachine(answer) ? unmetRequirements(answer, { ...requirements, minimal: false }) : [];
  const { credit, notes: creditNotes } = creditFor(wrong, smallest);
  const shape = isMachine(answer) ? shapeNotes(answer, wrong) : [];

  const advice: Advice = isBareGuess(wrong, smallest) ? { reading: smallest.reading } : adviceOn(wrong, smallest);
  const { edits, fix } = advice;
  return {
    status: "incorrect",
    diagnostics: [...hintsFor(wrong, advice), ...unmet, ...notes, ...shape, ...creditNotes],
    credit,
    wrong,
    ...showRuns(wrong),
    repair: edits && isMachine(answer) ? namedEdits(edits, answer) : fix && smallest.fix?.edit && [smallest.fix.edit],
    repairedAnswer: fix?.repaired,
  };
}

export function outOfBudget(steps: number): Diagnostic {
  const message = `The grader could not decide this within its budget of ${numeral(steps)} steps. The answer may be right: try a simpler one, or ask the staff, who can raise \`budget\` in the assignment.`;
  return warning("budget", message);
}
