import { InputError, note, tryReading, warning } from "../../../diagnostics/diagnostic.js";
import { listOf, plural, quote, quoteWord } from "../../../diagnostics/wording.js";
import type { OtherConvention, TmAnswer } from "../../../formats/models/answers.js";
import type { Simulator } from "../../../turing/simulator.js";
import { afterRequirements } from "../../credit/credit.js";
import { better } from "../../credit/tallies.js";
import type { Credit, Finding, Outcome } from "../../task.js";
import { at } from "../../task.js";
import type { AnyGoal } from "../goal.js";
import { conventionWarning, NOTATION_CREDIT, notFarEnough, passUnless, testedNote, tooManyStatesIn } from "../goal.js";
import type { Terms } from "../reference.js";
import type { Marking, Specification, Trial } from "./examine.js";
import { Examination } from "./examine.js";
import { showTmRun } from "./show.js";

/** What judging a Turing machine needs, whether it recognises a language or computes a function. */
export interface TmGoal<Expected> extends Pick<AnyGoal, "problem" | "requirements"> {
  readonly specification: Specification<Expected>;
  readonly noun: "word" | "input";
  markingFor(answer: TmAnswer): Marking<Expected>;
  /** The wrong words, the hints and the credit. */
  reportOn(
    wrong: readonly Trial<Expected>[],
    all: readonly Trial<Expected>[],
  ): Omit<Outcome, "status"> & { credit: Credit };
}

export function judgeTm<Expected>(answer: TmAnswer, goal: TmGoal<Expected>): Outcome {
  const { problem, specification, noun } = goal;
  const examine = (one: TmAnswer, steps: number) =>
    new Examination(one.machine, answer.alphabet.size, specification, goal.markingFor(one), steps);
  const examination = examine(answer, problem.budget);
  const trials = examination.run();
  const wrong = trials.filter(({ isRight }) => isRight === false);
  const open = trials.find(({ isRight }) => isRight === undefined);
  const unmet = [...tooManyTapes(answer, problem), ...tooManyStatesIn(answer.diagram, goal.requirements)];
  const spell = ({ word }: Trial<Expected>) => quoteWord(answer.alphabet.spell(word), true);
  if (wrong.length === 0 && !open) {
    if (!specification.isFair) return { status: "undecided", diagnostics: [notFarEnough(specification.allUpTo)] };
    const longer = trials.filter(({ word }) => word.length > specification.allUpTo).length;
    const outcome = passUnless(unmet, testedNote(specification.allUpTo, longer, noun), specification.allUpTo);
    return { ...outcome, diagnostics: [...outcome.diagnostics, ...unreached(answer, examination.simulator)] };
  }

  const isRightUnder = ({ read }: OtherConvention<TmAnswer>) => {
    const other = tryReading(read);
    return (
      !(other instanceof InputError) &&
      examine(other, problem.budget / 10)
        .run(true)
        .every(({ isRight }) => isRight)
    );
  };
  const convention = problem.isBare ? undefined : answer.otherConventions.find(isRightUnder);
  const told = convention ? [conventionWarning(convention, true)] : [];
  if (wrong.length === 0 && open) {
    const message = `On ${spell(open)} the machine had not halted after ${plural(open.run.branch.last.steps, "step")}, and no loop could be proved. No ${noun} was found to be wrong. The answer may be right: ask the staff, who can raise \`budget\`.`;
    return {
      status: "undecided",
      diagnostics: [warning("budget", message), ...told, ...unmet],
      traces: [showTmRun(answer, open.word, open.run).trace],
    };
  }

  const { credit: own, diagnostics, ...words } = goal.reportOn(wrong, trials);
  const credit = convention ? better(NOTATION_CREDIT, own) : own;
  const [first] = wrong;
  const other =
    typeof first.expected === "boolean" ? wrong.find(({ expected }) => expected !== first.expected) : undefined;
  const shown = [first, ...(other ? [other] : [])].map(({ word, run }) => showTmRun(answer, word, run));
  const isShortest = first.word.length <= specification.allUpTo + 1 && !(open && open.word.length < first.word.length);
  const doubt = isShortest
    ? []
    : [
        at(
          "counterexamples",
          note("checked", `Not every shorter ${noun} was tried to its end, so a shorter one may be wrong too.`),
        ),
      ];
  return {
    status: "incorrect",
    ...words,
    diagnostics: [
      ...told,
      ...diagnostics,
      ...stuckAt(answer, first),
      ...unmet,
      ...doubt,
      ...unreached(answer, examination.simulator),
    ],
    credit: afterRequirements(credit, unmet),
    traces: shown.map(({ trace }) => trace),
    drawing: shown[0].drawing,
  };
}

function tooManyTapes({ machine }: TmAnswer, { tapes }: Terms): Finding[] {
  const message = `The machine has ${plural(machine.tapes, "tape")}, and the problem allows ${tapes === 1 ? "one" : `at most ${tapes}`}.`;
  return machine.tapes > tapes ? [warning("too-many-tapes", message)] : [];
}

function stuckAt(
  { machine, diagram, tapeSymbols, alphabet }: TmAnswer,
  { word, run, expected }: Trial<unknown>,
): Finding[] {
  const { end, last } = run.branch;
  if (expected !== true || end !== "reject" || run.isBranching || machine.rejecting[last.state]) return [];
  const { name, place } = diagram.states[last.state];
  const read = listOf(last.tapes.map((tape) => quote(tapeSymbols[tape.at(tape.position)])));
  return [
    at(
      "hints",
      warning(
        "look-here",
        `On ${quoteWord(alphabet.spell(word))} the machine is stuck in state ${quote(name)}, which has no transition on ${read}.`,
        place,
      ),
    ),
  ];
}

function unreached({ machine, diagram }: TmAnswer, { used }: Simulator): Finding[] {
  const reached = new Set([machine.start, ...machine.transitions.filter((_, i) => used[i]).map(({ to }) => to)]);
  const states = diagram.states.filter((_, state) => !reached.has(state) && !machine.rejecting[state]);
  const message = `No test reached ${states.length === 1 ? "the state" : "the states"} ${listOf(states.map(({ name }) => quote(name)))}.`;
  return states.length > 0 ? [at("hints", note("unreached-states", message, states[0].place))] : [];
}

export function loopsOn(wrong: readonly Trial<unknown>[], { notation, counterexamples }: Terms): string[] | undefined {
  const words = wrong.filter(({ run }) => run.halts === false).slice(0, counterexamples);
  return words.length > 0 ? words.map(({ word }) => notation.alphabet.spell(word)) : undefined;
}
