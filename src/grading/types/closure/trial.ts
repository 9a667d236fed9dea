import type { Problem } from "../../../assignment/assignment.js";
import { compareWords } from "../../../automata/alphabet.js";
import { Budget, within } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { asNfa } from "../../../automata/dfa.js";
import { compare, difference } from "../../../automata/equivalence.js";
import { Language } from "../../../automata/language.js";
import { allWords, finiteLanguage } from "../../../automata/word-languages.js";
import { InputError, note, tryReading, warning } from "../../../diagnostics/diagnostic.js";
import { numeral, plural } from "../../../diagnostics/wording.js";
import type { AnswerKind, Machine } from "../../../formats/answer.js";
import type { FormulaDraft } from "../../../formats/draft.js";
import { constantsIn, interpretFormula } from "../../../formats/formula.js";
import { whyNot } from "../../../formats/kind.js";
import { machineOf } from "../../../formats/machine.js";
import { writeNative } from "../../../formats/tuple/write.js";
import { inputNames } from "../../../maths/machine/inputs.js";
import { giveUp } from "../../../maths/numbers.js";
import { percent } from "../../reveal.js";
import { draw } from "../../show/drawing.js";
import { traceOf } from "../../show/trace.js";
import type { Outcome } from "../../task.js";
import { at } from "../../task.js";
import type { Cases } from "./inputs.js";
import { casesAround } from "./inputs.js";

export interface Trial {
  readonly problem: Problem;
  readonly kinds: readonly AnswerKind[] | undefined;
  readonly cases: Cases;
  referenceFor(dfas: readonly Dfa[]): Language;
}

/** A construction that mentions a larger number than this cannot be tried where that number matters. */
const LARGEST_CONSTANT = 200;

/** The most that a construction earns when it is right on nearly every input. */
const MOST_SHARE = 2 / 3;

export function describeCases(inputs: number, count: number, allUpTo: number): string {
  return `${numeral(count)} ${inputs === 1 ? "DFAs" : "pairs of DFAs"}: all with up to ${plural(allUpTo, "state")}, and some larger ones`;
}

/** Applies the construction to each case, and decides each result exactly. */
export function tryConstruction(draft: FormulaDraft, trial: Trial): Outcome {
  const { problem, kinds, cases, referenceFor } = trial;
  const { alphabet } = problem.notation;
  const budget = new Budget(problem.budget);
  const stems = inputNames(cases.small[0], draft.source.text).map(([name]) => name.slice(0, -1));
  const namesOf = (dfas: readonly Dfa[]) =>
    dfas.map(({ accepting }, i) => Array.from(accepting, (_, state) => stems[i] + state));
  const build = (dfas: readonly Dfa[], steps: Budget) =>
    tryReading(() =>
      interpretFormula(draft, { ...problem.notation, inputs: { dfas, alphabet, names: namesOf(dfas) } }, steps),
    );
  const shown = (dfas: readonly Dfa[]) =>
    inputsShown(dfas.map((dfa, i) => machineOf(asNfa(dfa), alphabet, namesOf(dfas)[i])));
  const isRight = (machine: Machine, dfas: readonly Dfa[], steps: Budget) =>
    !difference(new Language(machine.nfa), referenceFor(dfas), steps);
  const share = () => {
    const telling = tellingCases(trial);
    const own = new Budget(problem.budget / 2);
    const passes = (dfas: readonly Dfa[]) =>
      own.attempt(problem.budget / 200, (steps) => {
        const machine = build(dfas, steps);
        return !(machine instanceof InputError) && isRight(machine, dfas, steps);
      });
    return telling.filter(passes).length / Math.max(1, telling.length);
  };

  const constants = constantsIn(draft, alphabet);
  const near = constants.filter((constant) => constant <= LARGEST_CONSTANT);
  const all = [...cases.small, ...cases.larger, ...casesAround(near, stems.length, alphabet.size)];
  let isCopy = true;
  const attempt = (dfas: readonly Dfa[], steps: Budget): Outcome | "passed" => {
    const machine = build(dfas, steps);
    if (machine instanceof InputError) {
      if (machine.diagnostic.code === "limit" && dfas !== all[0]) giveUp(steps);
      return {
        status: "invalid",
        diagnostics: [machine.diagnostic],
        ...(/^For|gives/.test(machine.message) && shown(dfas)),
      };
    }
    const wrongKind = kinds && whyNot(machine, kinds);
    if (wrongKind) return { status: "invalid", diagnostics: [wrongKind.diagnostic], ...shown(dfas) };
    if (!isRight(machine, dfas, steps))
      return { ...failure(machine, referenceFor(dfas), problem, share()), ...shown(dfas) };
    isCopy &&=
      machine.kind === "dfa" &&
      namesOf(dfas).some((names) => machine.states.every(({ name }) => names.includes(name))) &&
      dfas.some((dfa) => !difference(new Language(machine.nfa), new Language(asNfa(dfa)), steps));
    return "passed";
  };
  const untried: (readonly Dfa[])[] = [];
  for (const dfas of all) {
    const result = budget.attempt(problem.budget / 10, (steps) => attempt(dfas, steps));
    if (!result) untried.push(dfas);
    else if (result !== "passed") return result;
  }
  if (untried.length > 0 || near.length < constants.length) {
    const rest =
      untried.length > 0
        ? `On ${numeral(untried.length)} more, the smallest with ${plural(Math.max(...untried[0].map(({ accepting }) => accepting.length)), "state")}, its machine is too large for the budget of ${numeral(problem.budget)} steps.`
        : `It mentions a number above ${LARGEST_CONSTANT}, and no input that large can be tried.`;
    const message = `The construction is right on the ${numeral(all.length - untried.length)} inputs that could be tried. ${rest} The answer may be right: try a smaller construction, or ask the staff.`;
    return { status: "undecided", diagnostics: [warning("budget", message)] };
  }
  if (isCopy) {
    const credit = { share: 0, because: "it is a copy of the given machine" };
    return {
      status: "incorrect",
      diagnostics: [
        warning("copy-of-input", "This is the given DFA itself. Build the machine that the problem describes."),
      ],
      credit,
    };
  }
  const message = `The construction was checked on ${describeCases(stems.length, all.length, cases.allUpTo)}. That is a test, and no proof.`;
  return { status: "correct", diagnostics: [note("checked", message)] };
}

function failure(machine: Machine, reference: Language, problem: Problem, right: number): Outcome {
  const { onlyLeft, onlyRight } = compare(
    new Language(machine.nfa),
    reference,
    problem.counterexamples,
    new Budget(problem.budget),
  );
  const [word] = [...onlyLeft, ...onlyRight].sort(compareWords);
  const steps = new Budget(problem.budget);
  const because = `it is right on ${percent(right)} of the larger inputs on which a copy of the input, ∅ and Σ* are all wrong`;
  return {
    status: "incorrect",
    wronglyAccepted: onlyLeft,
    wronglyRejected: onlyRight,
    diagnostics: [
      at(
        "counterexamples",
        warning(
          "construction-fails",
          "The construction fails on the input that is shown. The wrong words are those of the machine that it builds from that.",
        ),
      ),
      ...machine.notes,
    ],
    credit: { share: MOST_SHARE * right, because, isHint: true },
    traces: [traceOf(machine, word, steps)],
    drawing: draw(machine, { word, budget: steps }),
  };
}

/** The larger cases on which no guess is right. */
export function tellingCases({ cases, referenceFor, problem }: Trial): readonly Dfa[][] {
  const { size } = problem.notation.alphabet;
  return cases.larger.filter((dfas) =>
    [...dfas.map(asNfa), allWords(size), finiteLanguage([], size)].every((guess) =>
      within(problem.budget / 200, (steps) => difference(new Language(guess), referenceFor(dfas), steps)),
    ),
  );
}

function inputsShown(machines: readonly Machine[]): Pick<Outcome, "input" | "figures"> {
  return {
    input: machines.map(({ states, alphabet, nfa }) => ({
      alphabet: alphabet.symbols,
      states: states.map(({ name }) => name),
      start: states[nfa.starts[0]].name,
      accept: states.filter((_, state) => nfa.accepting[state]).map(({ name }) => name),
      transitions: Object.fromEntries(
        states.map(({ name }, state) => [
          name,
          Object.fromEntries(nfa.moves[state].map(({ symbol, to }) => [alphabet.symbols[symbol], states[to].name])),
        ]),
      ),
    })),
    figures: machines.map((machine, i) => ({
      description: machines.length === 1 ? "The input DFA:" : `The input DFA ${i + 1}:`,
      listing: writeNative(machine),
      drawing: draw(machine),
    })),
  };
}
