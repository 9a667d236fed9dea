import type { Budget } from "../automata/budget.js";
import { numberOf, type Values, withNumber } from "./evaluate.js";
import { type Expression, numbersIn } from "./syntax.js";

/**
 * Whether it is built of sums, products, powers and factorials. As one of its variables goes through 1, 2, 3, …,
 * such an expression either stays the same or grows strictly, and so is at least that variable.
 */
function grows(expression: Expression): boolean {
  if (expression.kind === "call") return expression.name === "factorial" && grows(expression.of);
  if (expression.kind !== "operation") return true;
  return ["+", "*", "^"].includes(expression.operator) && grows(expression.left) && grows(expression.right);
}

type Known = Pick<ReadonlySet<string>, "has">;

export function unknownsOf(expression: Expression, known: Known): string[] {
  return numbersIn(expression).filter((name) => !known.has(name));
}

/** Undoes the last operation: from `n - 1 = c` to `n = c + 1`. */
function undo(expression: Expression, known: Known) {
  if (expression.kind !== "operation") return undefined;
  const { operator, left, right } = expression;
  const isFixed = (side: Expression) => grows(side) && unknownsOf(side, known).length === 0;
  const step = (inner: Expression, fixed: Expression, target: (c: bigint, k: bigint) => bigint | undefined) =>
    isFixed(fixed) ? { inner, fixed, target } : undefined;
  if (operator === "+") return step(left, right, (c, k) => c - k) ?? step(right, left, (c, k) => c - k);
  if (operator === "-") return step(left, right, (c, k) => c + k) ?? step(right, left, (c, k) => k - c);
  return operator === "/" ? step(left, right, (c, k) => (k === 0n ? undefined : c * k)) : undefined;
}

/** Whether `Solver` can find the other variables of an exponent, once these are known. */
export function isSolvable(expression: Expression, known: Known): boolean {
  if (grows(expression) || unknownsOf(expression, known).length === 0) return true;
  const step = undo(expression, known);
  return step !== undefined && isSolvable(step.inner, known);
}

/** How many values are tried for a variable that may have any. */
const SAMPLES = 20n;

/** Solves equations such as n² = 49 in the natural numbers. */
export class Solver {
  /** False once an equation had endless solutions, as n·m = 0 has, of which only some were given. */
  isExhaustive = true;

  constructor(private readonly budget: Budget) {}

  /** Every way to give values to the unknowns. Throws `NoValue` where the known ones leave the expression without one. */
  *solutions(expression: Expression, target: bigint, values: Values): Generator<Values> {
    this.budget.spend(30);
    const [name, ...others] = unknownsOf(expression, values.numbers);
    const step = name === undefined ? undefined : undo(expression, values.numbers);
    if (name === undefined) {
      const [top, bottom] = numberOf(expression, values, this.budget);
      if (top === target * bottom) yield values;
    } else if (step) {
      const inner = step.target(target, numberOf(step.fixed, values, this.budget)[0]);
      if (inner !== undefined) yield* this.solutions(step.inner, inner, values);
    } else if (expression.kind === "variable") {
      if (target >= 0n) yield withNumber(values, name, target);
    } else if (others.length === 0) {
      yield* this.roots(expression, name, target, values);
    } else {
      for (let n = 0n; n <= target + 1n; n++) {
        for (const solution of this.solutions(expression, target, withNumber(values, name, n))) {
          if (n > target) this.isExhaustive = false;
          yield solution;
        }
      }
    }
  }

  /** For one unknown of an expression that `grows`, by bisection. */
  private *roots(expression: Expression, name: string, target: bigint, values: Values): Generator<Values> {
    const at = (n: bigint) => numberOf(expression, withNumber(values, name, n), this.budget)[0];
    if (at(0n) === target) yield withNumber(values, name, 0n);
    if (at(1n) === at(2n)) {
      if (at(1n) !== target) return;
      this.isExhaustive = false;
      for (let n = 1n; n <= SAMPLES; n++) yield withNumber(values, name, n);
      return;
    }
    let [below, above] = [0n, 1n];
    while (at(above) < target) [below, above] = [above, 2n * above];
    while (above - below > 1n) {
      const middle = (below + above) / 2n;
      if (at(middle) < target) below = middle;
      else above = middle;
    }
    if (at(above) === target) yield withNumber(values, name, above);
  }
}
