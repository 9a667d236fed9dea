import { ofAnswer } from "../assignment/any-language.js";
import { DEFAULT_COUNTEREXAMPLES } from "../assignment/settings.js";
import { Budget, within } from "../automata/budget.js";
import { compare } from "../automata/equivalence.js";
import { Language } from "../automata/language.js";
import { note } from "../diagnostics/diagnostic.js";
import { numeral } from "../diagnostics/wording.js";
import type { Answer } from "../formats/answer.js";
import type { AnyAnswer } from "../formats/models/answers.js";
import { isFiniteAnswer } from "../formats/models/answers.js";
import type { FunctionAnswer } from "../grading/models/function.js";
import { allInputs, FunctionGoal } from "../grading/models/function.js";
import { judgeAny } from "../grading/models/model.js";
import type { Terms } from "../grading/models/reference.js";
import { Reference } from "../grading/models/reference.js";
import type { Outcome } from "../grading/task.js";
import { outOfBudget } from "../grading/verdict/judge.js";
import type { Equivalence } from "./results.js";

const STATUSES = { equal: "correct", different: "incorrect", undecided: "undecided" } as const;

export function compareAnswers(answer: AnyAnswer, reference: AnyAnswer, budget: Budget): Equivalence {
  return isFiniteAnswer(answer) && isFiniteAnswer(reference)
    ? compareFinite(answer, reference, budget)
    : compareAny(answer, reference, budget);
}

/** As an answer is judged in a problem. Two Turing machines are compared as functions if neither has an accepting state. */
function compareAny(answer: AnyAnswer, reference: AnyAnswer, { limit }: Budget): Equivalence {
  const { alphabet } = answer;
  const problem: Terms = {
    id: "",
    place: { line: 1, column: 1 },
    prompt: undefined,
    points: 1,
    rubric: [],
    file: undefined,
    notation: { alphabet },
    counterexamples: DEFAULT_COUNTEREXAMPLES,
    feedback: "counterexamples",
    partialCredit: 0,
    tapes: Infinity,
    halts: false,
    budget: limit,
    isBare: true,
  };
  const computes = (one: AnyAnswer): one is FunctionAnswer =>
    one.kind === "mealy" || one.kind === "moore" || one.kind === "tm";
  const accepts = (one: FunctionAnswer) => one.kind === "tm" && one.machine.accepting.includes(true);
  if (reference.kind === "tm" && !computes(answer)) {
    const turned = compareAny(reference, answer, new Budget(limit));
    return { ...turned, wronglyAccepted: turned.wronglyRejected, wronglyRejected: turned.wronglyAccepted };
  }
  const kinds = [answer.kind];
  const goal =
    computes(answer) && computes(reference) && !(accepts(answer) && accepts(reference))
      ? new FunctionGoal(problem, reference, allInputs(alphabet), {})
      : { problem, kinds, reference: new Reference(ofAnswer(reference), problem), requirements: {}, hints: [] };
  const outcome: Outcome = within(Infinity, () => judgeAny(answer, kinds, goal)) ?? {
    status: "undecided",
    diagnostics: [outOfBudget(limit)],
  };
  const { status, checkedUpTo, loopsOn, wrongOutputs, wronglyAccepted = [], wronglyRejected = [] } = outcome;
  return {
    status: status === "correct" || status === "incorrect" ? status : "undecided",
    wronglyAccepted: wronglyAccepted.map((word) => alphabet.spell(word)),
    wronglyRejected: wronglyRejected.map((word) => alphabet.spell(word)),
    checkedUpTo,
    loopsOn,
    wrongOutputs,
    alphabet: alphabet.symbols,
    diagnostics: outcome.diagnostics
      .filter(({ code }) => /^(?:checked|proved|budget)$/.test(code))
      .map(({ level, ...shown }) => shown),
  };
}

function compareFinite({ nfa, alphabet }: Answer, reference: Answer, budget: Budget): Equivalence {
  const comparison = compare(new Language(nfa), new Language(reference.nfa), DEFAULT_COUNTEREXAMPLES, budget);
  const shortfall = `The search ran out of its budget of ${numeral(budget.limit)} steps, and may have missed words. Raise it with --budget.`;
  return {
    status: STATUSES[comparison.verdict],
    wronglyAccepted: comparison.onlyLeft.map((word) => alphabet.spell(word)),
    wronglyRejected: comparison.onlyRight.map((word) => alphabet.spell(word)),
    alphabet: alphabet.symbols,
    diagnostics: comparison.cutShort ? [note("budget", shortfall)] : [],
  };
}
