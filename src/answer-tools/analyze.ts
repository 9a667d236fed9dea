import type { Alphabet } from "../automata/alphabet.js";
import { Budget } from "../automata/budget.js";
import { lazy } from "../automata/dfa.js";
import { numberOfWords } from "../automata/finite.js";
import { minimize } from "../automata/minimize.js";
import type { Nfa } from "../automata/nfa.js";
import { pumpingLength } from "../automata/pumping.js";
import { shortestWord } from "../automata/search.js";
import { determinize } from "../automata/subset.js";
import { longestLength, shortestDerivations } from "../context-free/cfg.js";
import { shortestGenerated } from "../context-free/generate.js";
import { eachLength, GrammarSlices } from "../context-free/slices.js";
import { WordSets } from "../context-free/word-sets.js";
import { InputError } from "../diagnostics/diagnostic.js";
import type { AnyAnswer } from "../formats/models/answers.js";
import { ANY_KIND_NAMES, grammarOf, isFiniteAnswer, plainNfaOf } from "../formats/models/answers.js";
import type { Analysis } from "./results.js";

export function analyzeAnswer(answer: AnyAnswer, budget: Budget): Analysis {
  const { alphabet } = answer;
  if (isFiniteAnswer(answer)) return analyzeRegular(answer.nfa, alphabet, budget);
  if (answer.kind !== "cfg" && answer.kind !== "pda")
    throw new InputError(
      "usage",
      `These questions are decided for finite automata, grammars and PDAs, and this is ${ANY_KIND_NAMES[answer.kind]}.`,
    );
  const nfa = plainNfaOf(answer);
  if (nfa) return analyzeRegular(nfa, alphabet, budget);
  const cfg = grammarOf(answer, budget);
  const longest = longestLength(cfg, budget);
  const slices = new GrammarSlices(cfg, new WordSets(alphabet.size, new Budget(budget.left / 4)));
  const least = shortestDerivations(cfg, budget).lengths[0];
  const shortest = least > 200 ? shortestGenerated(cfg, budget) : slices.sets.first(slices.at(least), 1)[0];
  let isLacking = longest < Infinity;
  eachLength(30, (length) => {
    isLacking ||= slices.sets.count(slices.at(length)) < Math.min(Number.MAX_SAFE_INTEGER, alphabet.size ** length);
    return !isLacking;
  });
  return {
    empty: shortest === undefined,
    finite: longest < Infinity,
    universal: isLacking ? false : null,
    shortestWord: shortest ? alphabet.spell(shortest) : null,
    minimalStates: null,
    pumpingLength: null,
    alphabet: alphabet.symbols,
  };
}

function analyzeRegular(nfa: Nfa, alphabet: Alphabet, budget: Budget): Analysis {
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
