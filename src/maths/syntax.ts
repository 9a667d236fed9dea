import type { Word } from "../automata/alphabet.js";
import type { Dfa } from "../automata/dfa.js";
import type { FunctionName, Operator, Property, Relation } from "./numbers.js";

/** A word with exponents and variables, such as `0^(2p) 1^p` or `w w^R`. */
export type Term =
  | { readonly kind: "symbol"; readonly symbol: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "sequence"; readonly parts: readonly Term[] }
  | { readonly kind: "reverse" | "star"; readonly of: Term }
  | { readonly kind: "power"; readonly of: Term; readonly exponent: Expression }
  /** `w[i]`, from 1. */
  | { readonly kind: "at"; readonly of: Term; readonly index: Expression }
  /** `row(w, k)`: each symbol becomes its image, a symbol of the rows' own alphabet. */
  | { readonly kind: "row"; readonly of: Term; readonly images: readonly number[] };

/** A number, such as `1 + p!/|y|`. A `length` with a symbol counts that symbol alone. */
export type Expression =
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: FunctionName; readonly of: Expression }
  | { readonly kind: "length"; readonly of: Term; readonly symbol?: number }
  | { readonly kind: "count"; readonly of: Term; readonly word: Word }
  /** `digits` has each symbol's digit, if it is one. */
  | {
      readonly kind: "value";
      readonly of: Term;
      readonly base: number;
      readonly digits: readonly (number | undefined)[];
    };

export type Condition =
  | { readonly kind: "compare"; readonly relation: Relation; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "same" | "differs" | "contains" | "starts" | "ends"; readonly left: Term; readonly right: Term }
  | { readonly kind: "in"; readonly of: Term; readonly language: Dfa }
  /** `every` is written as `not some not`. A position is a number, and every other part a word. */
  | { readonly kind: "some"; readonly part: Part; readonly name: string; readonly of: Term; readonly body: Condition }
  | { readonly kind: "is"; readonly property: Property; readonly of: Expression }
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly of: Condition };

export type Part = "prefix" | "suffix" | "substring" | "run" | "position";

export type Node = Term | Expression | Condition;

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof child === "object" && child !== null && "kind" in child);
}

/** Whether a syntax tree has a node of this kind. */
export function mentions(node: Node, kind: Node["kind"]): boolean {
  return node.kind === kind || childrenOf(node).some((child) => mentions(child, kind));
}

export function constant(value: number | bigint): Expression {
  return { kind: "number", value: BigInt(value) };
}

export function operation(operator: Operator, left: Expression, right: Expression): Expression {
  return { kind: "operation", operator, left, right };
}

/** The variables that stand for numbers. */
export function numbersIn(expression: Expression): string[] {
  if (expression.kind === "variable") return [expression.name];
  if (expression.kind === "call") return numbersIn(expression.of);
  if (expression.kind !== "operation") return [];
  return [...new Set([...numbersIn(expression.left), ...numbersIn(expression.right)])];
}
