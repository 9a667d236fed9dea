import { DEFAULT_BUDGET } from "../../.bench/assignment/settings.js";
import { Budget } from "../../.bench/automata/budget.js";
import { difference } from "../../.bench/automata/equivalence.js";
import { Language } from "../../.bench/automata/language.js";
import { NfaBuilder } from "../../.bench/automata/nfa.js";

/** As the readers of files do it: an NFA first, which `Language` turns into a table if it is deterministic. */
export function build({ start, accepting, transitions }) {
  const nfa = new NfaBuilder(2);
  nfa.starts.push(start);
  for (const accepts of accepting) nfa.addState(accepts);
  for (let i = 0; i < transitions.length; i += 3) nfa.addMove(transitions[i], transitions[i + 1], transitions[i + 2]);
  return new Language(nfa);
}

export function shortestDifference(a, b) {
  return difference(a, b, new Budget(DEFAULT_BUDGET));
}
