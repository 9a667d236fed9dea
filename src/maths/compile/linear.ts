import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import { NO_VALUES, numberOf, tryEvaluating } from "../evaluate.js";
import { NoValue } from "../numbers.js";
import type { Expression } from "../syntax.js";
import { mentions } from "../syntax.js";
import type { Meanings, View } from "./marked.js";
import { CannotCompile, viewOf } from "./marked.js";

/** A number that is read off a view: the occurrences of a word (of ε, for the length), or the number that it spells. */
export type Reading = { readonly view: View } & (
  | { readonly kind: "count"; readonly word: Word }
  | { readonly kind: "value"; readonly base: number; readonly digits: readonly number[] }
);

/** (Σ weight · reading + constant) / over, in whole numbers. */
export interface Linear {
  readonly terms: readonly { readonly weight: number; readonly reading: Reading }[];
  readonly constant: number;
  readonly over: number;
}

/** Sums and products of these stay exact. */
const LARGEST = 2 ** 24;

function checked(linear: Linear): Linear {
  const numbers = [linear.constant, linear.over, ...linear.terms.map(({ weight }) => weight)];
  if (numbers.some((n) => Math.abs(n) > LARGEST) || linear.over === 0) throw new CannotCompile();
  return linear;
}

function scaled({ terms, constant, over }: Linear, top: number, bottom: number): Linear {
  const times = top * Math.sign(bottom);
  return checked({
    terms: terms.map((term) => ({ ...term, weight: term.weight * times })),
    constant: constant * times,
    over: over * Math.abs(bottom),
  });
}

function sum(left: Linear, right: Linear): Linear {
  const [a, b] = [scaled(left, right.over, right.over), scaled(right, left.over, left.over)];
  return checked({ terms: [...a.terms, ...b.terms], constant: a.constant + b.constant, over: a.over });
}

export function linearOf(expression: Expression, meanings: Meanings, budget: Budget): Linear {
  const one = (reading: Reading): Linear => ({ terms: [{ weight: 1, reading }], constant: 0, over: 1 });
  if (!mentions(expression, "variable")) {
    const value = tryEvaluating(() => numberOf(expression, NO_VALUES, budget));
    if (value instanceof NoValue) throw new CannotCompile();
    return checked({ terms: [], constant: Number(value[0]), over: Number(value[1]) });
  }
  switch (expression.kind) {
    case "variable": {
      const meaning = meanings.numbers.get(expression.name);
      if (meaning) return linearOf(meaning, meanings, budget);
      break;
    }
    case "length": {
      const word = expression.symbol === undefined ? [] : [expression.symbol];
      const parts = expression.of.kind === "sequence" ? expression.of.parts : [expression.of];
      return parts.map((part) => one({ kind: "count", view: viewOf(part, meanings), word })).reduce(sum);
    }
    case "count": {
      const view = viewOf(expression.of, meanings);
      return one({ kind: "count", view, word: view.isReversed ? expression.word.toReversed() : expression.word });
    }
    case "value": {
      const view = viewOf(expression.of, meanings);
      const digits = view.images.flatMap((symbol) => expression.digits[symbol] ?? []);
      if (digits.length === view.images.length) return one({ kind: "value", view, base: expression.base, digits });
      break;
    }
    case "operation": {
      const [left, right] = [expression.left, expression.right].map((side) => linearOf(side, meanings, budget));
      const { operator } = expression;
      if (operator === "+" || operator === "-") return sum(left, scaled(right, operator === "+" ? 1 : -1, 1));
      if (operator === "*" && left.terms.length === 0) return scaled(right, left.constant, left.over);
      if (operator === "*" && right.terms.length === 0) return scaled(left, right.constant, right.over);
      if (operator === "/" && right.terms.length === 0) return scaled(left, right.over, right.constant);
    }
  }
  throw new CannotCompile();
}
