// How far a search must go before the constants of a formula stop mattering.

import type { Budget } from "../automata/budget.js";
import { NO_VALUES, numberOf, tryEvaluating, wordOf } from "./evaluate.js";
import { bounded, NoValue, operate } from "./numbers.js";
import type { Block, Pattern } from "./pattern.js";
import { lengthOf } from "./runs.js";
import type { Node } from "./syntax.js";
import { childrenOf, mentions } from "./syntax.js";

export interface Scale {
  /** The constants, and the lengths of the fixed words. */
  readonly constants: readonly bigint[];
  /** Those that multiply, divide or are moduli. Any period divides their product. */
  readonly factors: readonly bigint[];
  /** The sum of those that are added or compared with. */
  readonly offset: bigint;
  /** The power of a constant that a threshold can be, as 30² is in `sqrt(n) > 30`. */
  readonly degree: bigint;
}

const FLAT: Scale = { constants: [], factors: [], offset: 0n, degree: 1n };

export function joined(scales: readonly Scale[]): Scale {
  return {
    constants: scales.flatMap(({ constants }) => constants),
    factors: scales.flatMap(({ factors }) => factors),
    offset: scales.reduce((sum, { offset }) => sum + offset, 0n),
    degree: scales.reduce((product, { degree }) => product * degree, 1n),
  };
}

export function offsetBy(n: bigint): Scale {
  return { ...FLAT, constants: [n], offset: n };
}

export function periodic(n: number | bigint): Scale {
  return factor(BigInt(n));
}

function factor(n: bigint): Scale {
  return n > 1n ? { ...FLAT, constants: [n], factors: [n] } : FLAT;
}

/** A number that is past every constant, period and product of those. */
export function reachOf({ factors, offset, degree }: Scale, budget: Budget): bigint {
  const [threshold] = operate("^", [offset > 0n ? offset : 1n, 1n], [degree, 1n], budget);
  const period = factors.reduce((product, n) => bounded(product * n, budget), 1n);
  return period === 1n ? threshold : period * (threshold + (offset > 0n ? 1n : 0n));
}

/** The places where something may change, up to `most`: small numbers, and constants and their products, each ± 1. */
export function landmarks({ constants, factors, offset }: Scale, most: bigint): bigint[] {
  const products = new Set([1n]);
  for (const n of factors) for (const product of [...products]) if (products.size < 24) products.add(product * n);
  const period = factors.reduce((product, n) => product * n, 1n);
  const exact = [period, offset, offset * period, 2n * period, ...constants, ...products];
  return ascending(
    [0n, 1n, 2n, 3n, 4n, 5n, 6n, ...exact.flatMap((n) => [n - 1n, n, n + 1n])].filter((n) => n >= 0n && n <= most),
  );
}

export function ascending(numbers: Iterable<bigint>): bigint[] {
  return [...new Set(numbers)].sort((a, b) => (a < b ? -1 : 1));
}

/** @param isCondition In a condition, `m^2` moves a threshold. In an exponent, it only makes the words longer. */
export function scaleOf(node: Node, budget: Budget, isCondition = false): Scale {
  const fixed = magnitude(node, budget);
  if (fixed !== undefined) return offsetBy(fixed);
  const inner = (child: Node) => scaleOf(child, budget, isCondition);
  const raised = (scale: Scale, degree: bigint) => ({ ...scale, degree: scale.degree * degree });
  const parts = () => joined(childrenOf(node).map(inner));
  if (node.kind === "compare" && !mentions(node.right, "variable") && !mentions(node.left, "call"))
    return { ...parts(), degree: 1n };
  if (node.kind === "power" || (node.kind === "operation" && ["*", "/", "mod", "gcd"].includes(node.operator))) {
    const sizes = childrenOf(node).map((child) => magnitude(child, budget));
    const scale = joined(
      childrenOf(node).map((child, i) => (sizes[i] === undefined ? inner(child) : factor(sizes[i]))),
    );
    // `n * m > 100` is settled by 100, as `n + m > 100` is. But `n > m * m` squares whatever bounds m.
    return isCondition && sizes.every((size) => size === undefined) ? raised(scale, 2n) : scale;
  }
  if (node.kind === "operation" && node.operator === "^") {
    const [base, exponent] = [magnitude(node.left, budget), magnitude(node.right, budget)];
    if (exponent === undefined)
      return joined([base === undefined ? inner(node.left) : factor(base), inner(node.right)]);
    return isCondition ? raised(inner(node.left), exponent || 1n) : inner(node.left);
  }
  if (node.kind === "call" && node.name === "sqrt") return raised(parts(), 2n);
  if (node.kind === "is" && (node.property === "even" || node.property === "odd")) return joined([parts(), factor(2n)]);
  if (node.kind === "count") return joined([parts(), factor(BigInt(node.word.length))]);
  if (node.kind === "in") return joined([parts(), factor(BigInt(node.language.accepting.length))]);
  return parts();
}

/** The size of a number, or the length of a word, that has no variable. */
function magnitude(node: Node, budget: Budget): bigint | undefined {
  if (mentions(node, "variable") || mentions(node, "star")) return undefined;
  const size = tryEvaluating(() => {
    switch (node.kind) {
      case "number":
      case "operation":
      case "call": {
        const [top, bottom] = numberOf(node, NO_VALUES, budget);
        return (top < 0n ? -top : top) * bottom;
      }
      case "symbol":
      case "sequence":
      case "reverse":
      case "power":
        return lengthOf(wordOf(node, NO_VALUES, budget));
      default:
        return undefined;
    }
  });
  return size instanceof NoValue ? undefined : size;
}

export function scaleOfSet({ blocks, condition, definition }: Pattern, budget: Budget): Scale {
  if (definition) return offsetBy(BigInt(definition.reach));
  const ofBlock = (block: Block): Scale[] => {
    if (block.kind !== "repeat") return block.kind === "fixed" ? [offsetBy(lengthOf(block.word))] : [];
    return [factor(lengthOf(block.word)), ...(block.exponent ? [scaleOf(block.exponent, budget)] : [])];
  };
  return joined([...blocks.flatMap(ofBlock), ...(condition ? [scaleOf(condition, budget, true)] : [])]);
}
