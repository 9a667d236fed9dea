// What the formulas of a machine can stand for: numbers, names, tuples, sets and words.

import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import type { Fraction } from "../numbers.js";
import { giveUp, operate } from "../numbers.js";

export type Value = Fraction | string | Tuple | SetValue | AnyWord;

export interface Tuple {
  readonly kind: "tuple";
  readonly items: readonly Value[];
}

/** A set is listed only if that is asked for, so that `2^Q` costs nothing until then. */
export interface SetValue {
  readonly kind: "set";
  has(value: Value): boolean;
  items(): Iterable<Value>;
  listed?: ReadonlyMap<string, Value>;
  name?: string;
}

/** The w of `for some w in Σ*`. It stands for all words that lead the states in `asked` to the same states. */
export interface AnyWord {
  readonly kind: "word";
  readonly symbols: Word;
  readonly asked: Set<string>;
}

/** A formula that makes no sense, such as `even + 1`. The message can follow "it". */
export class Nonsense extends Error {}

export function isNumber(value: Value): value is Fraction {
  return Array.isArray(value);
}

export function is<Kind extends "tuple" | "set" | "word">(
  kind: Kind,
  value: Value,
): value is Extract<Value, { kind: Kind }> {
  return typeof value === "object" && "kind" in value && value.kind === kind;
}

export function number(n: number | bigint): Fraction {
  return [BigInt(n), 1n];
}

/** A symbol that is a number is also that number. */
export function symbolValue(symbol: string): Value {
  return /^(?:0|[1-9]\d*)$/.test(symbol) ? number(BigInt(symbol)) : symbol;
}

const ITEM_COST = 12;
const MOST_ITEMS = 200_000;
const LONGEST_NAME = 5000;

/** The algebra of sets, on a budget. */
export class Sets {
  constructor(readonly budget: Budget) {}

  /** The value as a student would write it. Two values are equal exactly when these are. */
  nameOf(value: Value): string {
    if (typeof value === "string") return value;
    if (isNumber(value)) return value[1] === 1n ? String(value[0]) : this.nameOfFraction(value);
    if (value.kind === "word") throw new Nonsense("uses a word of Σ* outside `δ*`");
    const name =
      value.kind === "tuple"
        ? `(${value.items.map((item) => this.nameOf(item)).join(", ")})`
        : (value.name ??
          `{${[...this.list(value).keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).join(", ")}}`);
    this.budget.spend(2 + (name.length >> 2));
    if (name.length > LONGEST_NAME) giveUp(this.budget);
    if (value.kind === "set") value.name = name;
    return name;
  }

  private nameOfFraction([top, bottom]: Fraction): string {
    const [divisor] = operate("gcd", [top < 0n ? -top : top, 1n], [bottom, 1n], this.budget);
    return `${top / divisor}/${bottom / divisor}`;
  }

  list(set: SetValue): ReadonlyMap<string, Value> {
    set.listed ??= this.byName(set.items());
    return set.listed;
  }

  private byName(items: Iterable<Value>): Map<string, Value> {
    const listed = new Map<string, Value>();
    for (const item of items) {
      this.budget.spend(ITEM_COST);
      if (listed.set(this.nameOf(item), item).size > MOST_ITEMS) giveUp(this.budget);
    }
    return listed;
  }

  of(items: Iterable<Value>): SetValue {
    const listed = this.byName(items);
    return { kind: "set", listed, has: (value) => listed.has(this.nameOf(value)), items: () => listed.values() };
  }

  /** `0..5`, or `q0..q5`. */
  range(first: Value, last: Value): SetValue {
    const [from, to] = [indexed(first), indexed(last)];
    if (!from || from.stem !== to?.stem) throw new Nonsense("has a range whose ends are not whole numbers");
    const { budget } = this;
    return {
      kind: "set",
      has(value) {
        const at = indexed(value);
        return at?.stem === from.stem && at.index >= from.index && at.index <= to.index;
      },
      *items() {
        for (let i = from.index; i <= to.index; i++) {
          budget.spend(ITEM_COST);
          yield from.stem ? from.stem + i : number(i);
        }
      },
    };
  }

  union(sets: readonly SetValue[]): SetValue {
    return {
      kind: "set",
      has: (value) => sets.some((set) => this.has(set, value)),
      *items() {
        for (const set of sets) yield* set.listed?.values() ?? set.items();
      },
    };
  }

  filter(set: SetValue, test: (value: Value) => boolean): SetValue {
    return {
      kind: "set",
      has: (value) => this.has(set, value) && test(value),
      items: () => [...this.list(set).values()].filter(test),
    };
  }

  product(sets: readonly SetValue[]): SetValue {
    const extend = (lists: Value[][], set: SetValue) => {
      const items = [...this.list(set).values()];
      this.budget.spend(lists.length * items.length * (ITEM_COST + sets.length));
      if (lists.length * items.length > MOST_ITEMS) giveUp(this.budget);
      return lists.flatMap((list) => items.map((item) => [...list, item]));
    };
    return {
      kind: "set",
      has: (value) =>
        is("tuple", value) &&
        value.items.length === sets.length &&
        value.items.every((item, i) => this.has(sets[i], item)),
      items: () => sets.reduce(extend, [[]]).map((items) => ({ kind: "tuple", items })),
    };
  }

  powerSet(set: SetValue): SetValue {
    const extend = (subsets: Value[][], item: Value) => {
      if (subsets.length > MOST_ITEMS / 2) giveUp(this.budget);
      this.budget.spend(subsets.length * ITEM_COST);
      return [...subsets, ...subsets.map((subset) => [...subset, item])];
    };
    return {
      kind: "set",
      has: (value) => is("set", value) && this.isSubset(value, set),
      items: () => [...this.list(set).values()].reduce(extend, [[]]).map((subset) => this.of(subset)),
    };
  }

  has(set: SetValue, value: Value): boolean {
    this.budget.spend(4);
    return set.listed ? set.listed.has(this.nameOf(value)) : set.has(value);
  }

  isSubset(small: SetValue, large: SetValue): boolean {
    return [...this.list(small).values()].every((item) => this.has(large, item));
  }
}

/** A whole number, or a name that ends in one. */
export function indexed(value: Value): { stem: string; index: bigint } | undefined {
  if (isNumber(value)) return value[1] === 1n ? { stem: "", index: value[0] } : undefined;
  const [, stem, digits] = (typeof value === "string" && /^(\D+?)(-?(?:0|[1-9]\d*))$/.exec(value)) || [];
  return stem ? { stem, index: BigInt(digits) } : undefined;
}
