import type { Budget } from "../automata/budget.js";
import { lazy } from "../automata/dfa.js";
import { numberOfWords } from "../automata/finite.js";
import { minimize } from "../automata/minimize.js";
import { pumpingLength } from "../automata/pumping.js";
import { shortestWord } from "../automata/search.js";
import { determinize } from "../automata/subset.js";
import type { Answer } from "../formats/answer.js";
import type { Analysis } from "./results.js";

export function analyzeAnswer({ nfa, alphabet }: Answer, budget: Budget): Analysis {
  const minimal = minimize(determinize(nfa, budget), budget);
  const shortest = shortestWord(lazy(minimal), budget);
  return {
    empty: shortest === undefined,
    finite: numberOfWords(minimal) < Infinity,
    universal: !minimal.accepting.includes(0),
    shortestWord: shortest ? alphabet.spell(shortest) : null,
    minimalStates: minimal.accepting.length,
    pumpingLength: budget.attempt(budget.left, (rest) => pumpingLength(minimal, rest).length) ?? null,
    alphabet: alphabet.symbols,
  };
}
