import type { Budget } from "../automata/budget.js";
import { type Fraction, FUNCTIONS, NoValue, natural, operate, PROPERTIES, RELATIONS } from "./numbers.js";
import { concat, lengthOf, type Runs, repeat, same } from "./runs.js";
import type { Condition, Expression, Term } from "./syntax.js";

/** What the variables stand for. */
export interface Values {
  readonly numbers: ReadonlyMap<string, bigint>;
  readonly words: ReadonlyMap<string, Runs>;
}

export const NO_VALUES: Values = { numbers: new Map(), words: new Map() };

export function withNumber({ numbers, words }: Values, name: string, value: bigint): Values {
  return { numbers: new Map(numbers).set(name, value), words };
}

export function withWord({ numbers, words }: Values, name: string, value: Runs): Values {
  return { numbers, words: new Map(words).set(name, value) };
}

const NODE_COST = 6;

function lookUp<T>(values: ReadonlyMap<string, T>, name: string): T {
  const value = values.get(name);
  if (value === undefined) throw new Error(`${name} is not bound`);
  return value;
}

/** Throws `NoValue` for a division by zero and the like. */
export function numberOf(expression: Expression, values: Values, budget: Budget): Fraction {
  budget.spend(NODE_COST);
  switch (expression.kind) {
    case "number":
      return [expression.value, 1n];
    case "variable":
      return [lookUp(values.numbers, expression.name), 1n];
    case "length":
      return [lengthOf(wordOf(expression.of, values, budget), expression.symbol), 1n];
    case "call":
      return [FUNCTIONS[expression.name](numberOf(expression.of, values, budget), budget), 1n];
    case "operation": {
      const { operator, left, right } = expression;
      return operate(operator, numberOf(left, values, budget), numberOf(right, values, budget), budget);
    }
  }
}

export function wordOf(term: Term, values: Values, budget: Budget): Runs {
  budget.spend(NODE_COST);
  switch (term.kind) {
    case "symbol":
      return [{ symbol: term.symbol, count: 1n }];
    case "variable":
      return concat([lookUp(values.words, term.name)], budget);
    case "sequence":
      return concat(
        term.parts.map((part) => wordOf(part, values, budget)),
        budget,
      );
    case "reverse":
      return concat([wordOf(term.of, values, budget).toReversed()], budget);
    case "power":
      return repeat(wordOf(term.of, values, budget), natural(numberOf(term.exponent, values, budget)), budget);
    case "star":
      throw new Error("a star is no single word");
  }
}

/** Runs an evaluation, and gives back its `NoValue` as a value. */
export function tryEvaluating<T>(evaluate: () => T): T | NoValue {
  try {
    return evaluate();
  } catch (thrown) {
    if (thrown instanceof NoValue) return thrown;
    throw thrown;
  }
}

/** A comparison with a side that has no value is false. */
export function holds(condition: Condition, values: Values, budget: Budget): boolean {
  const number = (expression: Expression) => numberOf(expression, values, budget);
  const word = (term: Term) => wordOf(term, values, budget);
  const test = (): boolean => {
    switch (condition.kind) {
      case "and":
        return condition.parts.every((part) => holds(part, values, budget));
      case "or":
        return condition.parts.some((part) => holds(part, values, budget));
      case "not":
        return !holds(condition.of, values, budget);
      case "same":
        return same(word(condition.left), word(condition.right));
      case "is": {
        const [top, bottom] = number(condition.of);
        return bottom === 1n && PROPERTIES[condition.property](top, budget);
      }
      case "compare": {
        const [[a, b], [c, d]] = [number(condition.left), number(condition.right)];
        return RELATIONS[condition.relation](a * d, c * b);
      }
    }
  };
  return tryEvaluating(test) === true;
}
