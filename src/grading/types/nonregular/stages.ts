// The languages along a closure argument. They are not regular, so each is a test of membership.

import type { Word } from "../../../automata/alphabet.js";
import { compareWords } from "../../../automata/alphabet.js";
import type { Budget } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { asNfa, deadState, lazy, stateAfter } from "../../../automata/dfa.js";
import { explore } from "../../../automata/explore.js";
import { minimize } from "../../../automata/minimize.js";
import type { Nfa } from "../../../automata/nfa.js";
import { homomorphism, inverseHomomorphism, reverse } from "../../../automata/operations.js";
import { OPERATIONS, Product } from "../../../automata/product.js";
import { breadthFirst } from "../../../automata/search.js";
import { determinize } from "../../../automata/subset.js";
import { allWords } from "../../../automata/word-languages.js";
import type { ClosureStep } from "../../../formats/short/closure-steps.js";
import { shapeOf } from "../../../maths/compile/set.js";
import { isMember } from "../../../maths/membership.js";
import type { Pattern } from "../../../maths/pattern.js";
import { runsOf } from "../../../maths/runs.js";
import { evenSamples, longWords, pathsThrough, samplesOf, shortWords } from "../../../maths/test-words.js";

export interface Stage {
  /** A regular language that holds this one. */
  readonly cover: Dfa;
  /** Words that are worth trying. */
  readonly samples: readonly Word[];
  /** Nothing, if a search for a preimage had to stop. */
  has(word: Word, budget: Budget): boolean | undefined;
}

const STEPS_FOR_A_PREIMAGE = 30_000;

function minimalDfa(nfa: Nfa, budget: Budget): Dfa {
  return minimize(determinize(nfa, budget), budget);
}

/** @param everySize The samples have the variables at each value up to this, beside the `sizes`. */
export function stageOf(pattern: Pattern, sizes: readonly number[], budget: Budget, everySize = 0): Stage {
  return {
    cover: minimalDfa(shapeOf(pattern, budget), budget),
    samples: [
      ...(pattern.definition?.samples ?? []),
      ...samplesOf(pattern, sizes, budget),
      ...evenSamples(pattern, everySize, budget),
    ],
    has(word, steps) {
      steps.spend(word.length);
      return word.every((symbol) => symbol < pattern.alphabet.size) && isMember(runsOf(word), pattern, steps);
    },
  };
}

/** Short words first. */
export function wordsToTry(symbols: number, sizes: readonly number[], ...stages: Stage[]): Word[] {
  const words = [...shortWords(symbols), ...stages.flatMap(({ samples }) => samples), ...longWords(symbols, sizes)];
  return [...new Map(words.map((word) => [word.join(), word])).values()].sort(compareWords);
}

export function afterStep(before: Stage, step: ClosureStep, sizes: readonly number[], budget: Budget): Stage {
  const { cover, samples } = before;
  const isIn = (dfa: Dfa, word: Word) => dfa.accepting[stateAfter(dfa, word)] === 1;
  switch (step.kind) {
    case "complement": {
      const has = (word: Word, steps: Budget) => {
        const was = before.has(word, steps);
        return was === undefined ? undefined : !was;
      };
      return { cover: minimalDfa(allWords(cover.symbols), budget), samples, has };
    }
    case "reverse":
      return {
        cover: minimalDfa(reverse(asNfa(cover)), budget),
        samples: samples.map((word) => word.toReversed()),
        has: (word, steps) => before.has(word.toReversed(), steps),
      };
    case "inverse-map":
      return {
        cover: explore(inverseHomomorphism(lazy(cover), step.images), budget).dfa,
        samples: [],
        has: (word, steps) =>
          before.has(
            word.flatMap((symbol) => step.images[symbol]),
            steps,
          ),
      };
    case "map":
      return image(before, step.images, step.alphabet.size, sizes, budget);
    default: {
      const other = minimalDfa(step.language, budget);
      const operation =
        OPERATIONS[step.kind === "intersect" ? "intersection" : step.kind === "minus" ? "difference" : "union"];
      const has = (word: Word, steps: Budget) => {
        const [ifIn, ifOut] = [true, false].map((was) => operation(was, isIn(other, word)));
        return ifIn === ifOut ? ifIn : before.has(word, steps);
      };
      const both = minimize(explore(new Product(lazy(cover), lazy(other), operation, budget), budget).dfa, budget);
      const own: Word[] = [];
      breadthFirst(lazy(other), 2, budget, (state, word) => other.accepting[state] === 1 && own.push(word()) > 200);
      return {
        cover: both,
        samples: [...samples, ...own, ...[other, both].flatMap((dfa) => [...pathsThrough(dfa, budget)])],
        has,
      };
    }
  }
}

function image(
  before: Stage,
  images: readonly Word[],
  symbols: number,
  sizes: readonly number[],
  budget: Budget,
): Stage {
  const members = wordsToTry(images.length, sizes, before).filter((word) => before.has(word, budget));
  const known = new Map(
    members.map((word) => word.flatMap((symbol) => images[symbol])).map((word) => [word.join(), word]),
  );
  const cover = minimalDfa(homomorphism(asNfa(before.cover), images, symbols), budget);
  return {
    cover,
    samples: [...known.values()],
    has(word, steps) {
      if (known.has(word.join())) return true;
      if (!cover.accepting[stateAfter(cover, word)]) return false;
      return steps.attempt(STEPS_FOR_A_PREIMAGE + 200 * word.length, (part) => hasPreimage(word, before, images, part));
    },
  };
}

/** Tries the preimages that the cover allows, the shortest first. If symbols are erased, there may be no end of them. */
function hasPreimage(word: Word, before: Stage, images: readonly Word[], budget: Budget): boolean | undefined {
  interface Prefix {
    readonly state: number;
    readonly read: number;
    readonly symbol?: number;
    readonly shorter?: Prefix;
  }
  const { cover } = before;
  const dead = deadState(cover);
  let isSure = true;
  // Each round has one more erased symbol than the last.
  for (
    let round: Prefix[] = [{ state: cover.start, read: 0 }], later: Prefix[] = [];
    round.length > 0;
    [round, later] = [later, []]
  ) {
    for (let prefix = round.pop(); prefix; prefix = round.pop()) {
      const { state, read } = prefix;
      budget.spend(2 + images.length);
      if (read === word.length && cover.accepting[state]) {
        const preimage: number[] = [];
        for (let at: Prefix | undefined = prefix; at?.symbol !== undefined; at = at.shorter) preimage.push(at.symbol);
        const isIn = before.has(preimage.reverse(), budget);
        if (isIn) return true;
        isSure &&= isIn === false;
      }
      for (const [symbol, image] of images.entries()) {
        const next = cover.next[state * cover.symbols + symbol];
        if (next === dead || image.some((letter, i) => word[read + i] !== letter)) continue;
        (image.length === 0 ? later : round).push({ state: next, read: read + image.length, symbol, shorter: prefix });
      }
    }
  }
  return isSure ? false : undefined;
}
