// Interval arithmetic: what a condition can come to when each variable is only known to lie between two numbers.

import type { Budget } from "../automata/budget.js";
import { numberOfWords } from "../automata/finite.js";
import type { FunctionName, Operator, Relation } from "./numbers.js";
import type { Condition, Expression, Node, Term } from "./syntax.js";
import { childrenOf } from "./syntax.js";

/** The numbers from the first to the second, which may be infinite. */
export type Interval = readonly [least: number, most: number];

/** What is known of the variables. Of a word, that is how often it has each symbol. */
export interface Ranges {
  number(name: string): Interval;
  counts(name: string): readonly Interval[];
}

const ANY: Interval = [-Infinity, Infinity];
const OPPOSITE: Record<Relation, Relation> = { "=": "≠", "≠": "=", "<": "≥", "≥": "<", ">": "≤", "≤": ">" };

/** False only if no values in the ranges give the condition this truth value. */
export function mayBe(truth: boolean, condition: Condition, ranges: Ranges, budget: Budget): boolean {
  budget.spend(3);
  const length = (term: Term) => lengthIn(term, undefined, ranges, budget);
  switch (condition.kind) {
    case "not":
      return mayBe(!truth, condition.of, ranges, budget);
    case "and":
    case "or": {
      const test = (part: Condition) => mayBe(truth, part, ranges, budget);
      return (condition.kind === "and") === truth ? condition.parts.every(test) : condition.parts.some(test);
    }
    case "compare": {
      // A comparison is also false if a side has no value.
      if (!truth && !alwaysHasValue(condition)) return true;
      const [left, right] = [condition.left, condition.right].map((side) => intervalOf(side, ranges, budget));
      return mayRelate(truth ? condition.relation : OPPOSITE[condition.relation], left, right);
    }
    case "same":
      return !truth || mayRelate("=", length(condition.left), length(condition.right));
    case "contains":
    case "starts":
    case "ends":
      return !truth || mayRelate("≥", length(condition.left), length(condition.right));
    case "in": {
      // A word with as many symbols as the DFA has states can be pumped.
      const { language } = condition;
      if (!truth || length(condition.of)[0] < language.accepting.length) return true;
      budget.spend(10 * language.next.length);
      return numberOfWords(language) === Infinity;
    }
    default:
      return true;
  }
}

function mayRelate(relation: Relation, [a, b]: Interval, [c, d]: Interval): boolean {
  if (relation === "=") return a <= d && c <= b;
  if (relation === "≠") return a < d || c < b;
  if (relation === "<" || relation === "≤") return relation === "<" ? a < d : a <= d;
  return relation === ">" ? b > c : b >= c;
}

function alwaysHasValue(node: Node): boolean {
  if (node.kind === "operation" && ["/", "^", "gcd"].includes(node.operator)) {
    const isSafe = node.operator !== "gcd" && node.right.kind === "number" && node.right.value > 0n;
    return isSafe && alwaysHasValue(node.left);
  }
  return !["call", "value", "at", "power"].includes(node.kind) && childrenOf(node).every(alwaysHasValue);
}

/** Holds every value that the expression has in these ranges. */
function intervalOf(expression: Expression, ranges: Ranges, budget: Budget): Interval {
  budget.spend(4);
  switch (expression.kind) {
    case "number":
      return rounded([Number(expression.value), Number(expression.value)], true);
    case "variable":
      return ranges.number(expression.name);
    case "length":
      return lengthIn(expression.of, expression.symbol, ranges, budget);
    case "count": {
      const counts = expression.word.map((symbol) => lengthIn(expression.of, symbol, ranges, budget));
      return counts.length === 1 ? counts[0] : [0, Math.min(...counts.map(([, most]) => most))];
    }
    case "value": {
      const { of, base, digits } = expression;
      const [, longest] = lengthIn(of, undefined, ranges, budget);
      const [least, most] = sum(digits.flatMap((digit, i) => (digit ? [lengthIn(of, i, ranges, budget)] : [])));
      if (base < 2 || digits.some((digit = 0) => digit >= base)) return [0, Infinity];
      return rounded([least && power(base, least - 1), most && power(base, longest) - 1], true);
    }
    case "call":
      return applied(expression.name, intervalOf(expression.of, ranges, budget));
    case "operation": {
      const [left, right] = [expression.left, expression.right].map((side) => intervalOf(side, ranges, budget));
      const isWhole = expression.operator !== "/" && [...left, ...right].every((end) => Math.floor(end) === end);
      return rounded(operated(expression.operator, left, right), isWhole);
    }
  }
}

/** The length of a word, or the count of one symbol in it. */
function lengthIn(term: Term, symbol: number | undefined, ranges: Ranges, budget: Budget): Interval {
  budget.spend(4);
  switch (term.kind) {
    case "symbol":
      return symbol === undefined || symbol === term.symbol ? [1, 1] : [0, 0];
    case "variable": {
      const counts = ranges.counts(term.name);
      budget.spend(counts.length);
      return symbol === undefined ? sum(counts) : (counts[symbol] ?? [0, 0]);
    }
    case "sequence":
      return sum(term.parts.map((part) => lengthIn(part, symbol, ranges, budget)));
    case "reverse":
      return lengthIn(term.of, symbol, ranges, budget);
    case "row": {
      const sources = term.images.flatMap((image, source) => (symbol === undefined || image === symbol ? source : []));
      return sum(sources.map((source) => lengthIn(term.of, source, ranges, budget)));
    }
    case "power": {
      const times = intervalOf(term.exponent, ranges, budget);
      return rounded(operated("*", lengthIn(term.of, symbol, ranges, budget), times), false);
    }
    default:
      return [0, term.kind === "at" ? 1 : Infinity];
  }
}

function sum(intervals: readonly Interval[]): Interval {
  return intervals.reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
}

function operated(operator: Operator, [a, b]: Interval, [c, d]: Interval): Interval {
  const times = (x: number, y: number) => (x === 0 || y === 0 ? 0 : x * y);
  const around = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];
  switch (operator) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return around(times(a, c), times(a, d), times(b, c), times(b, d));
    case "/":
      return c > 0 || d < 0 ? operated("*", [a, b], [1 / d, 1 / c]) : ANY;
    case "mod":
      if (a >= 0 && (b < c || (c === 0 && d === 0))) return [a, b];
      return c > 0 ? [0, a >= 0 ? Math.min(b, d) : d] : a >= 0 && c === 0 ? [0, b] : ANY;
    case "^": {
      if (c < 0) return ANY;
      const [least, most] = [Math.ceil(c), Math.floor(d)];
      if (a >= 0) return around(power(a, least), power(a, most), power(b, least), power(b, most));
      if (least !== most || least === 0) return ANY;
      const ends = [power(a, least), power(b, least)];
      return b >= 0 ? around(0, ...ends) : around(...ends);
    }
    case "min":
      return [Math.min(a, c), Math.min(b, d)];
    case "max":
      return [Math.max(a, c), Math.max(b, d)];
    case "gcd":
      return [0, Math.min(Math.max(b, d), a > 0 ? b : Infinity, c > 0 ? d : Infinity)];
  }
}

function applied(name: FunctionName, [a, b]: Interval): Interval {
  const factorial = (n: number): number => (n > 170 ? Infinity : n < 2 ? 1 : Math.floor(n) * factorial(n - 1));
  if (name === "floor" || name === "ceil") return [Math[name](a), Math[name](b)];
  if (name === "factorial") return rounded([factorial(a), factorial(b)], true);
  // Bertrand's postulate: there is a prime between n and 2n.
  if (name === "nextprime") return [a, 2 * b + 2];
  return rounded([Math.sqrt(Math.max(0, a)), Math.sqrt(Math.max(0, b))], false);
}

/** By multiplying, which gives the same on every computer, as `**` need not. */
function power(base: number, exponent: number): number {
  if (exponent === Infinity) return base > 1 ? Infinity : Number(base === 1);
  return exponent <= 0 ? 1 : power(base * base, Math.floor(exponent / 2)) * (exponent % 2 ? base : 1);
}

/** Moves each end outwards by more than floating point can have lost, unless it is a whole number that is exact. */
function rounded([least, most]: Interval, isWhole: boolean): Interval {
  const slack = (end: number) => (isWhole && Number.isSafeInteger(end) ? 0 : Math.abs(end) * 1e-9);
  const [low, high] = [Math.min(least, 1e300), Math.max(most, -1e300)];
  return [low - slack(low), high + slack(high)];
}
