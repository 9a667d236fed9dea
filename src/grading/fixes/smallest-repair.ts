import { within } from "../../automata/budget.js";
import type { Edit } from "../../automata/edit.js";
import { acceptanceEdits, editsWithNewStates, fewestEdits } from "../../automata/repair.js";
import type { Answer, Machine } from "../../formats/answer.js";
import type { OtherReading } from "../../regex/notation.js";
import { fold, type Regex } from "../../regex/regex.js";
import type { WrongAnswer } from "../verdict/goal.js";
import { rightReading } from "../verdict/two-readings.js";
import type { Explanation } from "./fix.js";
import { type Fix, firstRight } from "./fix.js";
import { grammarFixes } from "./grammar.js";
import { labelFixes } from "./labels.js";
import { regexFixes, synthesisedFix } from "./regex.js";

/** How a wrong answer could be made right, by edits or a fix, or by another reading. Both the score and the hints draw on it. */
export interface SmallestRepair {
  readonly edits?: readonly Edit[] | undefined;
  readonly fix?: Fix | undefined;
  /** The other meaning of a sign or a label, under which the answer is right as it stands. */
  readonly reading?: OtherReading | undefined;
  /** Whether the budget ended the search before it had tried every single change. */
  readonly cutShort: boolean;
}

export function smallestRepairOf(wrong: WrongAnswer): SmallestRepair {
  const { answer } = wrong;
  if (answer.kind === "grammar") return among(grammarFixes(answer), wrong);
  const reading = rightReading(answer, wrong);
  if (answer.kind !== "regex") return { ...ofMachine(answer, wrong), reading };
  return reading ? { reading, cutShort: false } : among(regexFixes(answer, wrong), wrong);
}

/** What a student is shown. It may be a larger repair than any that earns credit. */
export interface Advice extends Pick<SmallestRepair, "edits" | "reading"> {
  readonly fix?: Explanation | undefined;
}

export function adviceOn(wrong: WrongAnswer, { edits, fix, reading }: SmallestRepair): Advice {
  const { answer, reference, problem } = wrong;
  const isShown = problem.feedback === "hints" || problem.feedback === "repair";
  // In a symmetric machine another start can make up for the wrong accepting states, which are the real mistake.
  const movesStart = answer.kind === "dfa" && edits?.some(({ edit }) => edit === "start");
  const flips = movesStart ? acceptanceEdits(answer.nfa, reference, problem.budget) : undefined;
  if (edits || fix || reading || !isShown) return { edits: flips ?? edits, fix: fix?.explain(), reading };
  if (answer.kind === "regex") return { fix: synthesisedFix(answer, wrong) };
  return answer.kind === "dfa" ? { edits: editsWithNewStates(answer.nfa, reference, problem.budget) } : {};
}

function ofMachine(machine: Machine, wrong: WrongAnswer): SmallestRepair {
  if (machine.kind === "gnfa") return among(labelFixes(machine, true), wrong);
  const { reference, kinds, problem } = wrong;
  const mayBeGnfa = kinds?.includes("gnfa") ?? false;
  const { edits, ruledOut } = fewestEdits(machine.nfa, reference, {
    editable: machine.states.length,
    deterministic: kinds !== undefined && !kinds.includes("nfa") && !mayBeGnfa,
    steps: problem.budget,
  });
  const hasLabels = mayBeGnfa || machine.nfa.moves.length > machine.states.length;
  const labels = hasLabels && edits?.length !== 1 ? among(labelFixes(machine, mayBeGnfa), wrong) : undefined;
  return labels?.fix ? labels : { edits, cutShort: !edits && (ruledOut === 0 || labels?.cutShort === true) };
}

function among(candidates: Iterable<Fix>, { answer, reference, problem }: WrongAnswer): SmallestRepair {
  const result = within(problem.budget / 10, (budget) => ({
    fix: firstRight(candidates, writtenSize(answer), reference.standard, budget),
  }));
  return { fix: result?.fix, cutShort: !result };
}

function writtenSize(answer: Answer): number {
  const nodes = (regex: Regex) => fold<number>(regex, (_, sizes) => sizes.reduce((sum, size) => sum + size, 1));
  if (answer.kind === "grammar") return answer.grammar.rules.length;
  if (answer.kind === "regex") return nodes(answer.regex);
  return answer.transitions.reduce((sum, { label }) => sum + nodes(label), 0);
}
