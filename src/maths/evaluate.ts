import type { Budget } from "../automata/budget.js";
import { compareNumbers, type Fraction, FUNCTIONS, NoValue, natural, operate, PROPERTIES } from "./numbers.js";
import {
  after,
  concat,
  cut,
  lengthOf,
  occurrences,
  type Runs,
  repeat,
  runsOf,
  same,
  spelledOut,
  stateAfterRuns,
} from "./runs.js";
import type { Condition, Expression, Part, Term } from "./syntax.js";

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
    case "count":
      return [occurrences(runsOf(expression.word), wordOf(expression.of, values, budget), budget), 1n];
    case "value":
      return [spelledNumber(wordOf(expression.of, values, budget), expression, budget), 1n];
    case "call":
      return FUNCTIONS[expression.name](numberOf(expression.of, values, budget), budget);
    case "operation": {
      const { operator, left, right } = expression;
      return operate(operator, numberOf(left, values, budget), numberOf(right, values, budget), budget);
    }
  }
}

function spelledNumber(word: Runs, { base, digits }: Expression & { kind: "value" }, budget: Budget): bigint {
  return spelledOut(word, budget).reduce((value, symbol, i) => {
    const digit = digits[symbol];
    if (digit === undefined) throw new NoValue("takes the value of a symbol that is no digit");
    budget.spend(2 + (i >> 8));
    return value * BigInt(base) + BigInt(digit);
  }, 0n);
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
    case "row":
      return concat(
        [wordOf(term.of, values, budget).map(({ symbol, count }) => ({ symbol: term.images[symbol], count }))],
        budget,
      );
    case "at": {
      const index = natural(numberOf(term.index, values, budget));
      const [run] = index > 0n ? cut(wordOf(term.of, values, budget), index - 1n, budget)[1] : [];
      if (!run) throw new NoValue("names a position outside the word");
      return [{ symbol: run.symbol, count: 1n }];
    }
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
      case "differs":
        return !same(word(condition.left), word(condition.right));
      case "starts":
        return after(word(condition.right), word(condition.left), budget) !== undefined;
      case "ends":
        return after(word(condition.right).toReversed(), word(condition.left).toReversed(), budget) !== undefined;
      case "contains": {
        const [whole, part] = [word(condition.left), word(condition.right)];
        return part.length === 0 || occurrences(part, whole, budget) > 0n;
      }
      case "in":
        return condition.language.accepting[stateAfterRuns(condition.language, word(condition.of), budget)] === 1;
      case "some": {
        const { part, name, body } = condition;
        for (const found of partsOf(part, word(condition.of), budget)) {
          budget.spend(3 * NODE_COST);
          if (
            holds(
              body,
              typeof found === "bigint" ? withNumber(values, name, found) : withWord(values, name, found),
              budget,
            )
          )
            return true;
        }
        return false;
      }
      case "is": {
        const [top, bottom] = number(condition.of);
        return bottom === 1n && PROPERTIES[condition.property](top, budget);
      }
      case "compare":
        return compareNumbers(condition.relation, number(condition.left), number(condition.right), budget);
    }
  };
  return tryEvaluating(test) === true;
}

/** ε and the word itself are among its prefixes, suffixes and substrings. */
function* partsOf(part: Part, word: Runs, budget: Budget): Generator<Runs | bigint> {
  const length = lengthOf(word);
  if (part === "run") yield* word.map((run) => [run]);
  else if (part === "position") for (let i = 1n; i <= length; i++) yield i;
  else {
    for (let i = 0n; i <= length; i++) {
      const [prefix, suffix] = cut(word, i, budget);
      if (part === "substring") yield* partsOf("prefix", suffix, budget);
      else yield part === "prefix" ? prefix : suffix;
    }
  }
}
