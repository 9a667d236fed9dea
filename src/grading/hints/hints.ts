import { reachableStates } from "../../automata/nfa.js";
import { type Diagnostic, note, warning } from "../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import { isMachine, type Machine } from "../../formats/answer.js";
import type { Advice } from "../fixes/smallest-repair.js";
import { at, type Finding } from "../task.js";
import type { Goal, WrongAnswer } from "../verdict/goal.js";
import { missingTransitions } from "../verdict/requirements.js";
import { twoReadings } from "../verdict/two-readings.js";
import { instructorHints } from "./instructor.js";
import { explainConfusion, locateEdits, locateFix, newStatesIn } from "./locate.js";
import { patternsOf } from "./patterns.js";

/** The hints for a wrong answer, the most useful first. */
export function hintsFor(wrong: WrongAnswer, advice: Advice): Finding[] {
  const { reading } = advice;
  const notation =
    reading && wrong.answer.kind === "regex"
      ? [warning("other-reading", `The regex would be right if ${reading.meaning}. ${reading.advice}`)]
      : [];
  const { whole, finite, direction } = patternsOf(wrong);
  const located = locate(wrong, advice);
  const isSure = advice.fix || advice.edits?.length === 1 || wrong.problem.feedback === "repair";
  const hints = (diagnostics: readonly Diagnostic[]) => diagnostics.map((diagnostic) => at("hints", diagnostic));
  return [
    ...(reading ? [twoReadings(reading)] : []),
    ...hints([...notation, ...instructorHints(wrong), ...whole]),
    ...(isSure ? [...located, ...hints(finite)] : [...hints(finite), ...located]),
    ...hints(direction),
  ];
}

function locate(wrong: WrongAnswer, { edits, fix }: Advice): Finding[] {
  const { answer, problem } = wrong;
  const withFix = problem.feedback === "repair";
  if (fix) return [locateFix(fix, withFix)];
  if (!isMachine(answer)) return [];
  const isGrowing = edits !== undefined && newStatesIn(edits, answer).length > 0;
  const confused = edits?.length === 1 && !isGrowing ? undefined : explainConfusion(answer, wrong, isGrowing);
  const findings = [edits && locateEdits(answer, edits, withFix), confused];
  return (isGrowing && !withFix ? findings.reverse() : findings).filter((finding) => finding !== undefined);
}

/** What is allowed, but often a small mistake. */
export function shapeNotes(machine: Machine, { requirements, kinds }: Goal): Finding[] {
  const notes: Diagnostic[] = [];
  const reachable = reachableStates(machine.nfa);
  const unreachable = machine.states.filter((_, state) => !reachable.has(state));
  if (unreachable.length > 0) {
    const names = listOf(
      unreachable.map(({ name }) => quote(name)),
      "or",
    );
    notes.push(note("unreachable-state", `No word leads to state ${names}.`, unreachable[0].place));
  }
  const isMeantAsDfa = machine.kind === "dfa" && (kinds?.includes("dfa") ?? true);
  const gaps = isMeantAsDfa && !requirements.complete ? missingTransitions(machine) : undefined;
  if (gaps)
    notes.push(
      note("missing-transition", `${gaps.sentence} A word that needs a missing transition is rejected.`, gaps.place),
    );
  return notes.map((diagnostic) => at("hints", diagnostic));
}
