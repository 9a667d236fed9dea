import type { Alphabet } from "../../automata/alphabet.js";
import { quote } from "../../diagnostics/wording.js";
import { tryEvaluating } from "../evaluate.js";
import type { Fraction, FunctionName, Operator, Property } from "../numbers.js";
import { compareNumbers, FUNCTIONS, NoValue, natural, operate, PROPERTIES, whole } from "../numbers.js";
import { impliedRanges } from "./implied-ranges.js";
import type { Combination, Formula } from "./parse.js";
import { partsOf } from "./parse.js";
import type { AnyWord, SetValue, Value } from "./values.js";
import { indexed, is, isNumber, Nonsense, number, type Sets, symbolValue } from "./values.js";

/** The variables that are bound, the innermost first. */
export type Bindings = { readonly name: string; readonly value: Value; readonly outer: Bindings } | undefined;

function lookUp(bindings: Bindings, name: string): Value | undefined {
  for (let at = bindings; at; at = at.outer) if (at.name === name) return at.value;
  return undefined;
}

/** What the names of a machine's formulas stand for, beside their variables. */
export interface World {
  readonly sets: Sets;
  readonly alphabet: Alphabet;
  valueOf(name: string): Value | undefined;
  /** Whether a name in a pattern is a constant, and not a variable. */
  isConstant(name: string): boolean;
  call(name: string, values: readonly Value[]): Value | undefined;
  /** One word for each way in which the words of Σ* can act on the states that they are asked about. */
  words(): Iterable<AnyWord>;
}

/** Evaluates formulas. Throws `NoValue` where a function is not defined, and `Nonsense` where a formula is at fault. */
export class Interpreter {
  private readonly sets: Sets;

  constructor(private readonly world: World) {
    this.sets = world.sets;
  }

  value(formula: Formula, bindings: Bindings): Value {
    const { sets, world } = this;
    sets.budget.spend(6);
    switch (formula.kind) {
      case "number":
        return world.alphabet.has(formula.digits) ? symbolValue(formula.digits) : number(BigInt(formula.digits));
      case "symbol":
        return symbolValue(formula.name);
      case "name":
        return (
          lookUp(bindings, formula.name) ??
          world.valueOf(formula.name) ??
          nonsense(`uses ${quote(formula.name)}, which is no variable here, no symbol, and not listed in Q`)
        );
      case "indexed": {
        const { stem, index } = formula;
        const isPlain = index.kind === "name" && !lookUp(bindings, index.name) && world.isConstant(stem + index.name);
        return isPlain ? stem + index.name : stem + sets.nameOf(this.value(index, bindings));
      }
      case "call":
        return this.call(formula, bindings);
      case "builder":
        return this.builder(formula.parts[0], formula.parts[1], bindings);
      default:
        return this.combine(
          formula.kind,
          formula.parts.map((part) => this.value(part, bindings)),
        );
    }
  }

  private combine(kind: Combination, values: readonly Value[]): Value {
    const { sets } = this;
    const [a, b] = values;
    const isOfSets = values.some((value) => is("set", value));
    if (kind === "tuple" || kind === "word") return { kind: "tuple", items: values };
    if (kind === "set") return sets.of(values);
    if (kind === "range") return sets.range(a, b);
    if (kind === "size") return isNumber(a) ? [a[0] < 0n ? -a[0] : a[0], a[1]] : number(sets.list(this.asSet(a)).size);
    if (kind === "at") {
      const items = is("tuple", a) ? a.items : [...sets.nameOf(a)].map(symbolValue);
      return (
        items[Number(whole(this.asNumber(b))) - 1] ?? nonsense(`asks for a part that ${this.shown(a)} does not have`)
      );
    }
    if (kind === "∪") return sets.union(values.map((value) => this.asSet(value)));
    if (kind === "⋃")
      return sets.union(
        [...sets.list(this.asSet(a)).values()].map((part) => (is("set", part) ? part : sets.of([part]))),
      );
    if (kind === "∩")
      return sets.filter(this.asSet(a), (item) => values.every((value) => sets.has(this.asSet(value), item)));
    if (kind === "∖" || (kind === "-" && isOfSets))
      return sets.filter(this.asSet(a), (item) => !sets.has(this.asSet(b), item));
    if ((kind === "×" || kind === "*") && isOfSets) return sets.product(values.map((value) => this.asSet(value)));
    if (kind === "^" && is("set", b) && sets.nameOf(a) === "2") return sets.powerSet(b);
    if (kind === "^" && is("set", a))
      return sets.product(new Array(Math.min(1000, Number(natural(this.asNumber(b))))).fill(a));
    const operator = kind === "×" ? "*" : ARITHMETIC.find((known) => known === kind);
    if (!operator)
      return nonsense(
        kind === "star" ? "uses Σ* outside `for some w in Σ*`" : "has a condition where a value is expected",
      );
    return values.map((value) => this.asNumber(value)).reduce((x, y) => operate(operator, x, y, sets.budget));
  }

  private call({ name, parts }: Formula & { kind: "call" }, bindings: Bindings): Value {
    const { sets, world } = this;
    const values = name.endsWith("*")
      ? parts.flatMap((part, i) => (i === 0 ? [this.value(part, bindings)] : this.spelled(part, bindings)))
      : parts.map((part) => this.value(part, bindings));
    const own = world.call(name, values);
    if (own !== undefined) return own;
    const [first] = values;
    if (name === "min" || name === "max" || name === "gcd") {
      const numbers = is("set", first) ? [...sets.list(first).values()] : values;
      return numbers.length > 0 ? this.combine(name, numbers) : nonsense(`takes the ${name} of the empty set`);
    }
    if (name === "abs") return this.combine("size", values);
    if (name === "P" || name === "powerset") return sets.powerSet(this.asSet(first));
    if (Object.hasOwn(FUNCTIONS, name)) return FUNCTIONS[name as FunctionName](this.asNumber(first), sets.budget);
    const factor = lookUp(bindings, name) ?? world.valueOf(name);
    return factor && isNumber(factor) && values.length === 1
      ? this.combine("*", [factor, first])
      : nonsense(`uses the function ${quote(name)}, which is not defined`);
  }

  /** The pieces of the word that `δ*` reads: in `01` or `cw`, each character is one. */
  private spelled(formula: Formula, bindings: Bindings): Value[] {
    const { alphabet } = this.world;
    if (formula.kind === "word" || formula.kind === "*")
      return formula.parts.flatMap((part) => this.spelled(part, bindings));
    const text = formula.kind === "number" ? formula.digits : formula.kind === "name" ? formula.name : undefined;
    if (text === undefined || alphabet.has(text) || lookUp(bindings, text)) return [this.value(formula, bindings)];
    return [...text].map((name) =>
      /\d/.test(name) ? symbolValue(name) : this.value({ kind: "name", name }, bindings),
    );
  }

  /** `{ q in Q : … }` is a part of Q, and need not be listed. `{ f(q) : q in Q }` is. */
  private builder(head: Formula, condition: Formula, bindings: Bindings): SetValue {
    if (head.kind === "∈") {
      const [pattern, set] = head.parts;
      return this.sets.filter(this.asSet(this.value(set, bindings)), (item) => {
        const match = this.match(pattern, item, bindings, true);
        return match !== false && this.solutions(condition, match).next().done === false;
      });
    }
    const values = Array.from(this.solutions(condition, bindings), (solution) =>
      tryEvaluating(() => this.value(head, solution)),
    );
    return this.sets.of(values.flatMap((value) => (value instanceof NoValue ? [] : [value])));
  }

  /** Fits a pattern such as `(r, even)` to a value. @param shadows Whether its variables hide those of the same names. */
  match(pattern: Formula, value: Value, bindings: Bindings, shadows = false): Bindings | false {
    const isFree = (name: string) => !this.world.isConstant(name) && (shadows || !lookUp(bindings, name));
    this.sets.budget.spend(4);
    if (pattern.kind === "name" && isFree(pattern.name)) return { name: pattern.name, value, outer: bindings };
    if (
      pattern.kind === "indexed" &&
      pattern.index.kind === "name" &&
      isFree(pattern.index.name) &&
      isFree(pattern.stem + pattern.index.name)
    ) {
      const at = indexed(value);
      return at?.stem === pattern.stem && { name: pattern.index.name, value: number(at.index), outer: bindings };
    }
    if (pattern.kind !== "tuple")
      return this.sets.nameOf(this.value(pattern, bindings)) === this.sets.nameOf(value) && bindings;
    if (!is("tuple", value) || value.items.length !== pattern.parts.length) return false;
    return pattern.parts.reduce<Bindings | false>(
      (inner, part, i) => inner !== false && this.match(part, value.items[i], inner, shadows),
      bindings,
    );
  }

  /** The ways to make a condition true. In `x in S`, a name that stands for nothing yet ranges over S. */
  *solutions(condition: Formula, bindings: Bindings, shadows = false): Generator<Bindings> {
    const flat = (part: Formula): readonly Formula[] => (part.kind === "and" ? part.parts.flatMap(flat) : [part]);
    const parts = flat(condition);
    const isBinder = (part: Formula) => part.kind === "∈" && this.isOpen(part.parts[0], bindings);
    const binder = parts.find(isBinder) ?? impliedRanges(parts).find(isBinder);
    if (binder?.kind !== "∈") {
      const some = parts.length === 1 && condition.kind === "some" && condition.parts;
      // In `{ f(q) : … for some q in Q }`, the head needs the variable.
      if (some) for (const inner of this.solutions(some[0], bindings)) yield* this.solutions(some[1], inner);
      else if (parts.every((part) => this.holds(part, bindings))) yield bindings;
      return;
    }
    const [pattern, set] = binder.parts;
    const rest: Formula = { kind: "and", parts: parts.filter((part) => part !== binder) };
    const range = set.kind === "star" ? undefined : tryEvaluating(() => this.asSet(this.value(set, bindings)));
    if (range instanceof NoValue) return;
    for (const item of range ? this.sets.list(range).values() : this.world.words()) {
      const match = this.match(pattern, item, bindings, shadows);
      if (match !== false) yield* this.solutions(rest, match);
    }
  }

  private isOpen(pattern: Formula, bindings: Bindings): boolean {
    if (pattern.kind === "tuple") return pattern.parts.some((part) => this.isOpen(part, bindings));
    if (pattern.kind === "indexed")
      return (
        pattern.index.kind === "name" &&
        !this.world.isConstant(pattern.stem + pattern.index.name) &&
        this.isOpen(pattern.index, bindings)
      );
    return pattern.kind === "name" && !lookUp(bindings, pattern.name) && this.world.valueOf(pattern.name) === undefined;
  }

  /** A comparison with a side that has no value is false. */
  holds(condition: Formula, bindings: Bindings): boolean {
    const { sets } = this;
    const parts = partsOf(condition);
    const { kind } = condition;
    sets.budget.spend(6);
    if (kind === "and") return parts.every((part) => this.holds(part, bindings));
    if (kind === "or") return parts.some((part) => this.holds(part, bindings));
    if (kind === "not") return !this.holds(parts[0], bindings);
    if (kind === "some" || kind === "every") {
      for (const inner of this.solutions(parts[0], bindings))
        if (this.holds(parts[1], inner) === (kind === "some")) return kind === "some";
      return kind === "every";
    }
    const values = tryEvaluating(() => parts.map((part) => this.value(part, bindings)));
    if (values instanceof NoValue) return false;
    const [a, b] = values;
    if (condition.kind === "call" && condition.name.startsWith("is ")) {
      return isNumber(a) && a[1] === 1n && PROPERTIES[condition.name.slice(3) as Property](a[0], sets.budget);
    }
    if (kind === "=" || kind === "≠") return (sets.nameOf(a) === sets.nameOf(b)) === (kind === "=");
    // Some write `q ∈ δ(r, a)` for a DFA too, as if its δ gave sets.
    if (kind === "∈") return sets.has(parts[1].kind === "call" && !is("set", b) ? sets.of([b]) : this.asSet(b), a);
    if (kind === "⊆" || kind === "⊂")
      return sets.isSubset(this.asSet(a), this.asSet(b)) && (kind === "⊆" || sets.nameOf(a) !== sets.nameOf(b));
    if (kind === "<" || kind === "≤" || kind === ">" || kind === "≥")
      return isNumber(a) && isNumber(b) && compareNumbers(kind, a, b, sets.budget);
    return nonsense("has a value where a condition is expected");
  }

  asSet(value: Value): SetValue {
    return is("set", value) ? value : nonsense(`needs a set, and gets ${this.shown(value)}`);
  }

  private asNumber(value: Value): Fraction {
    return isNumber(value) ? value : nonsense(`needs a number, and gets ${this.shown(value)}`);
  }

  private shown(value: Value): string {
    return quote(this.sets.nameOf(value));
  }
}

const ARITHMETIC: readonly Operator[] = ["+", "-", "*", "/", "mod", "^", "min", "max", "gcd"];

export function nonsense(message: string): never {
  throw new Nonsense(message);
}
