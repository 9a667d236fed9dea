import { DEFAULT_COUNTEREXAMPLES } from "../assignment/settings.js";
import type { Budget } from "../automata/budget.js";
import { compare } from "../automata/equivalence.js";
import { Language } from "../automata/language.js";
import { note } from "../diagnostics/diagnostic.js";
import { numeral } from "../diagnostics/wording.js";
import type { Answer } from "../formats/answer.js";
import type { Equivalence } from "./results.js";

const STATUSES = { equal: "correct", different: "incorrect", undecided: "undecided" } as const;

export function compareAnswers({ nfa, alphabet }: Answer, reference: Answer, budget: Budget): Equivalence {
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
