import type { Word } from "../../automata/alphabet.js";
import { compareWords } from "../../automata/alphabet.js";
import { Budget, within } from "../../automata/budget.js";
import { once } from "../../automata/once.js";
import { note, warning } from "../../diagnostics/diagnostic.js";
import { listOf, plural, quote, quoteWord } from "../../diagnostics/wording.js";
import type { TransducerAnswer } from "../../formats/models/answers.js";
import { differingInputs } from "../../transducers/compare.js";
import type { TransducerEdit } from "../../transducers/repair.js";
import { repairTransducer, withEdit } from "../../transducers/repair.js";
import { firstOutput, reachableOf, STOPPED, transduce, wasteOf } from "../../transducers/transducer.js";
import { afterRequirements, ONE_MISTAKE_SHARE } from "../credit/credit.js";
import { better, creditByOutputs } from "../credit/tallies.js";
import { drawDiagram } from "../show/drawing.js";
import type { Credit, Finding, Outcome } from "../task.js";
import { at } from "../task.js";
import type { Shown } from "./context-free/show.js";
import { chainOf } from "./context-free/show.js";
import type { FunctionAnswer, FunctionGoal } from "./function.js";
import { wholeOutput } from "./function.js";
import { notFarEnough, passUnless, testedNote, tooManyStatesIn } from "./goal.js";
import type { Case } from "./reference.js";

export function showTransduction(answer: TransducerAnswer, word: Word, withFirst = true): Shown {
  const { machine, diagram, alphabet } = answer;
  const { states, outputs } = transduce(machine, word);
  const name = (state: number) => diagram.states[state].name;
  const label = (i: number) => alphabet.symbols[word[i]] + (machine.isMoore ? "" : `/${outputs[i] || "ε"}`);
  const chain = chainOf(
    states.map((state, i) => (i === 0 ? name(state) : `─${label(i - 1)}→ ${name(state)}`)),
    "",
  ).replaceAll("  ", " ");
  const stuck =
    outputs.length < word.length
      ? ` It stops there, with no transition on ${quote(alphabet.symbols[word[outputs.length]])}.`
      : "";
  const [spelled, output] = [alphabet.spell(word), wholeOutput(answer, word, withFirst)];
  const cells = new Set(outputs.map((_, i) => states[i] * machine.symbols + word[i]));
  const drawn = [...machine.next.keys()].filter((cell) => machine.next[cell] !== STOPPED);
  return {
    trace: {
      word: spelled,
      accepted: stuck === "",
      output,
      text: `On ${quoteWord(spelled)} the run is ${chain}.${stuck} The output is ${quoteWord(output)}.`,
    },
    drawing: drawDiagram(diagram, {
      word: spelled,
      taken: [...drawn.keys()].filter((arrow) => cells.has(drawn[arrow])),
    }),
  };
}

/** Two such machines are compared exactly, on a regular domain. Any other comparison is a test. */
export function judgeTransducer(answer: TransducerAnswer, goal: FunctionGoal): Outcome {
  const { problem, reference } = goal;
  const withFirst = reference.kind !== "mealy" && (answer.kind === "moore" || reference.kind === "tm");
  const dropped = answer.kind === "mealy" && reference.kind === "moore" ? firstOutput(reference.machine).length : 0;
  const trialOf = ({ word, expected }: Case<string>) => {
    const [got, due] = [wholeOutput(answer, word, withFirst), expected.slice(dropped)];
    return { word, input: answer.alphabet.spell(word), got, expected: due, isRight: got === due };
  };
  const tested = once(() => goal.specification().cases.map(trialOf));
  const domain = goal.domain.regular?.minimal;
  const exact = reference.kind !== "tm" && domain && { reference, domain };
  const wrong = exact
    ? differingInputs(
        answer.machine,
        exact.reference.machine,
        exact.domain,
        problem.counterexamples,
        new Budget(problem.budget),
      ).map((word) => trialOf({ word, expected: wholeOutput(exact.reference, word, true) }))
    : tested()
        .filter(({ isRight }) => !isRight)
        .sort((a, b) => compareWords(a.word, b.word))
        .slice(0, problem.counterexamples);

  const unmet = tooManyStatesIn(answer.diagram, goal.requirements);
  if (wrong.length === 0) {
    const all = [...unmet, ...(goal.requirements.minimal ? wasteIn(answer, new Budget(problem.budget)) : [])];
    if (exact) return passUnless(all, note("proved", "The output is proved to be right on every input."), undefined);
    const { allUpTo, isFair } = goal.specification();
    if (!isFair) return { status: "undecided", diagnostics: [notFarEnough(allUpTo)] };
    return passUnless(
      all,
      testedNote(allUpTo, tested().filter(({ word }) => word.length > allUpTo).length, "input"),
      allUpTo,
    );
  }

  const wrongOutputs = wrong.map(({ input, got, expected }) => ({ input, got, expected }));
  if (problem.isBare) return { status: "incorrect", wrongOutputs, diagnostics: [] };
  const isGuess = new Set(answer.machine.outputs).size === 1 && answer.diagram.states.length === 1;
  const edits =
    exact && !isGuess
      ? within(problem.budget / 20, (budget) =>
          repairTransducer(answer.machine, exact.reference.machine, exact.domain, budget),
        )
      : undefined;
  const own = isGuess ? GUESS : better(edits && creditOfEdits(answer, edits, reference), creditByOutputs(tested()));
  const { trace, drawing } = showTransduction(answer, wrong[0].word, withFirst);
  return {
    status: "incorrect",
    wrongOutputs,
    diagnostics: [...(edits ? adviceOn(answer, edits) : []), ...unmet],
    credit: afterRequirements(own, unmet),
    traces: [trace],
    drawing,
  };
}

const GUESS: Credit = { share: 0, because: "it always writes the same, as a blind guess does", isHint: true };

/** As for a DFA: each edit costs the share of one state. */
function creditOfEdits(
  { machine }: TransducerAnswer,
  edits: readonly TransducerEdit[],
  reference: FunctionAnswer,
): Credit {
  const used = reachableOf(edits.reduce(withEdit, machine)).size;
  const states = Math.min(used, reference.diagram.states.length);
  const share = Math.max(edits.length === 1 && used >= 4 ? ONE_MISTAKE_SHARE : 0, 1 - edits.length / states);
  return {
    share,
    because: `${plural(edits.length, "edit makes", "edits make")} it right`,
    isHint: true,
    isNearMiss: share >= 0.4,
  };
}

function adviceOn(
  { machine, diagram, places, alphabet }: TransducerAnswer,
  edits: readonly TransducerEdit[],
): Finding[] {
  const name = (state: number) => quote(diagram.states[state].name);
  const described = edits.map(({ at: cell, to, output }) => {
    const written = quoteWord(output ?? "");
    if (to === undefined && machine.isMoore)
      return {
        place: diagram.states[cell].place,
        where: `the output of ${name(cell)}`,
        how: `give ${name(cell)} the output ${written}`,
      };
    const from = Math.floor(cell / machine.symbols);
    const where = `the transition from ${name(from)} on ${quote(alphabet.symbols[cell % machine.symbols])}`;
    const does = [to === undefined ? [] : `go to ${name(to)}`, output === undefined ? [] : `write ${written}`].flat();
    return { place: places[cell] ?? diagram.states[from].place, where, how: `let ${where} ${does.join(" and ")}` };
  });
  const [{ place, where }] = described;
  const rest =
    edits.length === 1
      ? "One edit there makes the machine right."
      : `It is one of ${edits.length} edits that make the machine right.`;
  return [
    at("hints", warning("look-here", `Look at ${where}. ${rest}`, place)),
    at("repair", warning("repair", `To make it right, ${listOf(described.map(({ how }) => how))}.`, place)),
  ];
}

function wasteIn({ machine, diagram }: TransducerAnswer, budget: Budget): Finding[] {
  const waste = wasteOf(machine, budget);
  if (!waste) return [];
  const { name, place } = diagram.states[waste.state];
  const why =
    waste.twin === undefined
      ? `No input leads to ${quote(name)}.`
      : `The states ${quote(diagram.states[waste.twin].name)} and ${quote(name)} can be merged: no input tells them apart.`;
  return [
    warning("not-minimal", "This problem asks for a minimal machine, and one with fewer states has the same output."),
    at("hints", warning("mergeable-states", why, place)),
  ];
}
