import type { AnyLanguage } from "../../assignment/any-language.js";
import { ofRegular, SAMPLE_SIZES } from "../../assignment/any-language.js";
import type { Alphabet, Word } from "../../automata/alphabet.js";
import { Budget } from "../../automata/budget.js";
import { Language } from "../../automata/language.js";
import { once } from "../../automata/once.js";
import { seeded } from "../../automata/random.js";
import { allWords } from "../../automata/word-languages.js";
import type { InputError } from "../../diagnostics/diagnostic.js";
import { warning } from "../../diagnostics/diagnostic.js";
import type { TmAnswer, TransducerAnswer } from "../../formats/models/answers.js";
import { choiceIn } from "../../formats/models/read.js";
import { giveUp } from "../../maths/numbers.js";
import { longWords } from "../../maths/test-words.js";
import { firstOutput, transduce } from "../../transducers/transducer.js";
import { firstTmRivals } from "../../turing/machine.js";
import { runTm } from "../../turing/run.js";
import { Simulator } from "../../turing/simulator.js";
import { creditByOutputs } from "../credit/tallies.js";
import type { Outcome } from "../task.js";
import type { Requirements } from "../verdict/requirements.js";
import type { Terms } from "./reference.js";
import { Reference } from "./reference.js";
import type { Specification } from "./turing/examine.js";
import { shortCases } from "./turing/examine.js";
import { judgeTm, loopsOn } from "./turing/judge.js";
import { outputOf, spellTape } from "./turing/show.js";

export type FunctionAnswer = TmAnswer | TransducerAnswer;

/** What a machine that computes a function is graded against. */
export class FunctionGoal {
  private readonly compute: (word: Word, budget: Budget) => string | undefined;

  constructor(
    readonly problem: Terms,
    readonly reference: FunctionAnswer,
    readonly domain: AnyLanguage,
    readonly requirements: Requirements,
  ) {
    this.compute = reference.kind === "tm" ? functionOfTm(reference) : (word) => wholeOutput(reference, word, true);
  }

  /** Nothing, outside the domain, or where the reference never halts. Throws `OutOfBudget` where it cannot tell. */
  outputOn(word: Word, budget: Budget): string | undefined {
    budget.spend(8 + word.length);
    return this.domain.has(word, budget) ? this.compute(word, budget) : undefined;
  }

  /** For the comparisons that cannot be exact. */
  readonly specification = once((): Specification<string> => {
    const { budget, notation } = this.problem;
    const symbols = notation.alphabet.size;
    const short = shortCases(symbols, (word, steps) => this.outputOn(word, steps), new Budget(budget / 4));
    // An input on which the reference itself is slow is no fair test.
    const expected = (word: Word, steps: Budget) =>
      steps.attempt(5000 + 100 * word.length, (part) => this.outputOn(word, part));
    const [steps, random] = [new Budget(budget / 15), seeded(11)];
    const words = [
      ...(new Reference(this.domain, this.problem).longerCases() ?? [])
        .filter((one) => one.expected)
        .map(({ word }) => word),
      ...SAMPLE_SIZES.map((length) => Array.from({ length }, () => random(symbols))),
      ...longWords(symbols, [12, 17, 33]),
    ];
    const distinct = new Map(words.filter(({ length }) => length > short.allUpTo).map((word) => [word.join(), word]));
    const longer = [...distinct.values()].flatMap((word) => {
      const output = expected(word, steps);
      return output === undefined ? [] : [{ word, expected: output }];
    });
    const cases = [...short.cases, ...longer];
    return { ...short, cases, isFair: short.isFair && cases.length > 0, expected };
  });
}

function functionOfTm(answer: TmAnswer): (word: Word, budget: Budget) => string | undefined {
  const simulator = new Simulator(answer.machine);
  return (word, budget) => {
    const { halts, branch } = runTm(simulator, word, budget);
    if (halts === undefined) giveUp(budget);
    return halts ? outputOf(branch.last, answer) : undefined;
  };
}

/** @param withFirst Whether what a Moore machine writes before it reads counts. */
export function wholeOutput({ machine }: TransducerAnswer, word: Word, withFirst: boolean): string {
  return (withFirst ? firstOutput(machine) : "") + transduce(machine, word).outputs.join("");
}

export function whyNoFunction(answer: TmAnswer): InputError | undefined {
  return choiceIn(answer.diagram, firstTmRivals(answer.machine), "A machine that computes a function has no choice.");
}

/** A Turing machine's output is its tape, wherever it halts. */
export function judgeComputation(answer: TmAnswer, goal: FunctionGoal): Outcome {
  const { problem, requirements } = goal;
  const fault = whyNoFunction(answer);
  if (fault) throw fault;
  const { alphabet } = answer;
  return judgeTm(answer, {
    problem,
    requirements,
    specification: goal.specification(),
    noun: "input",
    markingFor: (one) => ({
      isWhole: false,
      isRight: ({ halts, branch }, expected) => halts && outputOf(branch.last, one) === expected,
    }),
    reportOn(wrong, all) {
      const loops = loopsOn(wrong, problem);
      const halting = wrong.filter(({ run }) => run.halts).slice(0, problem.counterexamples);
      return {
        wrongOutputs: halting.map(({ word, run, expected }) => ({
          input: alphabet.spell(word),
          got: outputOf(run.branch.last, answer).slice(0, 1000),
          expected,
        })),
        loopsOn: loops,
        diagnostics: loops
          ? [warning("does-not-halt", "On some inputs the machine never halts, and so has no output.")]
          : [],
        credit: creditByOutputs(
          all.map(({ word, expected, isRight }) => ({
            input: spellTape(
              word.map((a) => a + 1),
              answer,
            ),
            expected,
            isRight: isRight === true,
          })),
        ),
      };
    },
  });
}

export function allInputs({ size }: Alphabet): AnyLanguage {
  return ofRegular({ language: new Language(allWords(size)), description: "all words", sources: [] });
}
