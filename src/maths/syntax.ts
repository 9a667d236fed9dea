import type { FunctionName, Operator, Property, Relation } from "./numbers.js";

/** A word with exponents and variables, such as `0^(2p) 1^p` or `w w^R`. */
export type Term =
  | { readonly kind: "symbol"; readonly symbol: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "sequence"; readonly parts: readonly Term[] }
  | { readonly kind: "reverse" | "star"; readonly of: Term }
  | { readonly kind: "power"; readonly of: Term; readonly exponent: Expression };

/** A number, such as `1 + p!/|y|`. A `length` with a symbol counts that symbol alone. */
export type Expression =
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: FunctionName; readonly of: Expression }
  | { readonly kind: "length"; readonly of: Term; readonly symbol?: number };

export type Condition =
  | { readonly kind: "compare"; readonly relation: Relation; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "same"; readonly left: Term; readonly right: Term }
  | { readonly kind: "is"; readonly property: Property; readonly of: Expression }
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly of: Condition };

/** The variables that stand for numbers. */
export function numbersIn(expression: Expression): string[] {
  if (expression.kind === "variable") return [expression.name];
  if (expression.kind === "call") return numbersIn(expression.of);
  if (expression.kind !== "operation") return [];
  return [...new Set([...numbersIn(expression.left), ...numbersIn(expression.right)])];
}
