import type { Described } from "../../../assignment/form.js";
import { describeAnswer } from "../../../assignment/form.js";
import { within } from "../../../automata/budget.js";
import { canonical } from "../../../automata/canonical.js";
import { difference } from "../../../automata/equivalence.js";
import { Language } from "../../../automata/language.js";
import type { Nfa } from "../../../automata/nfa.js";
import { NfaBuilder } from "../../../automata/nfa.js";
import { areAlike } from "../../../context-free/compare.js";
import { warning } from "../../../diagnostics/diagnostic.js";
import type { Answer } from "../../../formats/answer.js";
import type { AnyAnswer, StateDiagram } from "../../../formats/models/answers.js";
import { isFiniteAnswer } from "../../../formats/models/answers.js";
import { regularAsCfg } from "../../../formats/models/cfg.js";
import { printRegex } from "../../../regex/print.js";
import type { Outcome } from "../../task.js";

/** Whether the answer is something that the student was shown, apart from its format and the names and order of its parts. */
export function isCopy(answer: Answer, given: readonly Described[]): boolean {
  const shape = (nfa: Nfa) => JSON.stringify(canonical(nfa, nfa.moves.length).nfa);
  return comparableSources(answer, given).some(
    (source) =>
      source.nfa.moves.length === answer.nfa.moves.length &&
      outlineOf(source) === outlineOf(answer) &&
      shape(source.nfa) === shape(answer.nfa),
  );
}

/** What an answer's NFA does not show. An arrow labelled `01` has the NFA of two arrows, and is not a copy of them. */
function outlineOf(answer: Answer): string {
  if (answer.kind === "regex") return printRegex(answer.regex, answer.alphabet);
  if (answer.kind === "grammar") return `${answer.grammar.side}-linear, ${answer.grammar.variables} variables`;
  return `${answer.kind}, ${answer.states.length} states`;
}

/** The operand of a homomorphism may be over another alphabet. */
function comparableSources({ alphabet }: Answer, given: readonly Described[]): Answer[] {
  const symbols = JSON.stringify(alphabet.symbols);
  return given
    .flatMap(({ sources }) => sources)
    .filter((source) => JSON.stringify(source.alphabet.symbols) === symbols);
}

/** An incorrect answer earns nothing if it is a copy, or if its wrong language is one that the student was shown. */
export function unlessCopy(outcome: Outcome, answer: Answer, given: readonly Described[], steps: number): Outcome {
  if (outcome.status !== "incorrect") return outcome;
  if (isCopy(answer, given)) return asCopy(outcome);
  const { wrong } = outcome;
  const built = given.filter((language) => !language.answer).map(({ language }) => language);
  const shown = [...comparableSources(answer, given).map(({ nfa }) => new Language(nfa)), ...built];
  const isUnchanged = (language: Language) =>
    wrong && within(steps / 10 / shown.length, (budget) => difference(wrong.language, language, budget) === undefined);
  return shown.some(isUnchanged) ? asCopy(outcome, "This has just the language that the problem gave you.") : outcome;
}

/** Handing the given back earns nothing, however near to right it may be. */
export function asCopy(outcome: Outcome, message = "This is a copy of what the problem gives."): Outcome {
  return {
    ...outcome,
    status: "incorrect",
    diagnostics: [warning("given-handed-back", message), ...outcome.diagnostics],
    credit: { share: 0, because: "it is what the problem gave" },
  };
}

/** The same question, in any model of computation. */
export function isAnyCopy(answer: AnyAnswer, source: AnyAnswer, steps: number): boolean {
  if (isFiniteAnswer(answer)) return isFiniteAnswer(source) && isCopy(answer, [describeAnswer(source)]);
  const other = source.kind === "grammar" ? regularAsCfg(source) : source;
  if (answer.kind === "cfg" && other.kind === "cfg")
    return (
      answer.cfg.rules.length === other.cfg.rules.length &&
      within(steps / 50, (budget) => areAlike(answer.cfg, other.cfg, budget)) === true
    );
  return "diagram" in answer && "diagram" in other && shapeOfDiagram(answer.diagram) === shapeOfDiagram(other.diagram);
}

/** A diagram is an NFA over its labels. */
function shapeOfDiagram({ states, starts, accepting, arrows }: StateDiagram): string {
  const labels = [...new Set(arrows.map(({ label }) => label))].sort();
  const nfa = new NfaBuilder(labels.length);
  for (const state of states.keys()) nfa.addState(accepting[state]);
  nfa.starts.push(...starts);
  for (const { from, label, to } of arrows) nfa.addMove(from, labels.indexOf(label), to);
  return JSON.stringify([labels, canonical(nfa, states.length).nfa]);
}
