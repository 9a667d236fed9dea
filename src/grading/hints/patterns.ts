import type { Word } from "../../automata/alphabet.js";
import { type Budget, within } from "../../automata/budget.js";
import { lazy } from "../../automata/dfa.js";
import { difference } from "../../automata/equivalence.js";
import { explore } from "../../automata/explore.js";
import { numberOfWords } from "../../automata/finite.js";
import { Language } from "../../automata/language.js";
import { accepts, type Nfa } from "../../automata/nfa.js";
import { homomorphism, reverse } from "../../automata/operations.js";
import { OPERATIONS, Product } from "../../automata/product.js";
import { firstWords, shortestWord } from "../../automata/search.js";
import { type Diagnostic, note, warning } from "../../diagnostics/diagnostic.js";
import { listOf, numeral, quote, quoteWord } from "../../diagnostics/wording.js";
import type { WrongAnswer } from "../verdict/goal.js";

/** Mistakes that have a name. Each is decided, and is named only when it is exactly true. */

type Pattern = (wrong: WrongAnswer, budget: Budget) => Diagnostic | undefined;

const MOST_LISTED = 8;

function isRight(nfa: Nfa, { reference }: WrongAnswer, budget: Budget): boolean {
  return difference(new Language(nfa), reference, budget) === undefined;
}

/** A quick test before the full one: whether turning each counterexample this way fixes the answer's verdict on it. */
function fixes(turn: (word: Word) => Word, { answer, comparison }: WrongAnswer, budget: Budget): boolean {
  const isAccepted = (word: Word) => accepts(answer.nfa, turn(word), budget);
  return !comparison.onlyLeft.some(isAccepted) && comparison.onlyRight.every(isAccepted);
}

const complemented: Pattern = ({ language, reference }, budget) => {
  const agreeing = new Product(language.lazy(budget), reference.lazy(budget), (left, right) => left === right, budget);
  if (shortestWord(agreeing, budget)) return undefined;
  return warning(
    "complement",
    "The answer is exactly the complement: it accepts just the words that it should reject.",
  );
};

const reversed: Pattern = (wrong, budget) => {
  if (!fixes((word) => word.toReversed(), wrong, budget) || !isRight(reverse(wrong.answer.nfa), wrong, budget))
    return undefined;
  return warning("reverse", "The answer is exactly the reverse: it accepts the right words, written backwards.");
};

const swapped: Pattern = (wrong, budget) => {
  const { nfa, alphabet } = wrong.answer;
  for (let b = 1; b < alphabet.size; b++) {
    for (let a = 0; a < b; a++) {
      const swap = (symbol: number) => (symbol === a ? b : symbol === b ? a : symbol);
      if (!fixes((word) => word.map(swap), wrong, budget)) continue;
      const images = alphabet.symbols.map((_, symbol) => [swap(symbol)]);
      if (!isRight(homomorphism(nfa, images, alphabet.size), wrong, budget)) continue;
      const pair = `${quote(alphabet.symbols[a])} and ${quote(alphabet.symbols[b])}`;
      return warning("swapped-symbols", `The answer would be exactly right with ${pair} swapped.`);
    }
  }
  return undefined;
};

const finitelyWrong: Pattern = ({ answer, language, reference }, budget) => {
  const product = new Product(
    language.lazy(budget),
    reference.lazy(budget),
    OPERATIONS["symmetric-difference"],
    budget,
  );
  const { dfa } = explore(product, budget);
  const count = numberOfWords(dfa);
  if (count === Infinity) return undefined;
  const words = firstWords(lazy(dfa), MOST_LISTED, budget).map((word) => quoteWord(answer.alphabet.spell(word)));
  const which =
    count <= MOST_LISTED ? listOf(words) : count < 2 ** 53 ? `${numeral(count)} words` : "finitely many words";
  return warning("finitely-wrong", `The answer is wrong on just ${which}, and right on every other word.`);
};

const oneSided: Pattern = ({ comparison: { onlyLeft, onlyRight, cutShort } }) => {
  if (cutShort || (onlyLeft.length > 0 && onlyRight.length > 0)) return undefined;
  return onlyLeft.length > 0
    ? note("accepts-too-much", "The answer accepts every word that it should. It only accepts too much.")
    : note("accepts-too-little", "Every word that the answer accepts is right. It only accepts too little.");
};

/** The patterns that hold, in groups by how much they explain. */
export function patternsOf(wrong: WrongAnswer) {
  const holding = (...patterns: Pattern[]) =>
    patterns.flatMap((pattern) => within(wrong.problem.budget / 50, (budget) => pattern(wrong, budget)) ?? []);
  return {
    whole: holding(complemented, reversed, swapped),
    finite: holding(finitelyWrong),
    direction: holding(oneSided),
  };
}
