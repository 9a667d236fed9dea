import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { withRoom } from "../automata/tables.js";

export const NO_WORDS = 0;
export const JUST_EPSILON = 1;
/** Of the words in a set. The operations recurse once for each symbol. */
export const LONGEST_SLICE = 1024;

const [UNION, INTERSECTION, DIFFERENCE, CONCATENATION] = [0, 1, 2, 3];
const MOST_CACHED = 2 ** 19;

/**
 * Sets of words of one length, each as its minimal acyclic DFA. All share their states, so a set is one number, and equal
 * sets are the same number. A state is known by its successors, as a node of a binary decision diagram is.
 */
export class WordSets {
  private size = 2;
  /** δ(set, symbol) is `next[set * symbols + symbol]`. */
  private next: Int32Array;
  /** A hash table of the states, by their successors. */
  private unique = new Int32Array(256);
  /** The latest operations, in threes: the left operand with the operator, the right operand, and the result. */
  private cache = new Int32Array(3 * 256);
  /** The successors of the states that are being made. */
  private readonly pending: number[] = [];
  private top = 0;
  private readonly counts = new Map([
    [NO_WORDS, 0],
    [JUST_EPSILON, 1],
  ]);

  constructor(
    readonly symbols: number,
    readonly budget: Budget,
  ) {
    this.next = new Int32Array(128 * symbols);
  }

  union(a: number, b: number): number {
    return this.apply(UNION, a, b);
  }

  intersection(a: number, b: number): number {
    return this.apply(INTERSECTION, a, b);
  }

  difference(a: number, b: number): number {
    return this.apply(DIFFERENCE, a, b);
  }

  concatenation(a: number, b: number): number {
    return this.apply(CONCATENATION, a, b);
  }

  /** @param words All of one length. */
  of(words: readonly Word[], read = 0): number {
    if (words.length === 0 || words[0].length === read) return words.length === 0 ? NO_WORDS : JUST_EPSILON;
    this.budget.spend(words.length);
    const groups: Word[][] = [];
    for (const word of words) {
      groups[word[read]] ??= [];
      groups[word[read]].push(word);
    }
    return this.state((symbol) => this.of(groups[symbol] ?? [], read + 1));
  }

  /** A function that gives the number here of a set in another table. */
  copier(other: WordSets): (set: number) => number {
    let copies: Int32Array = new Int32Array(16);
    const copy = (set: number): number => {
      if (set <= JUST_EPSILON) return set;
      copies = withRoom(copies, set + 1);
      const copied = copies[set] || this.state((symbol) => copy(other.after(set, symbol)));
      copies[set] = copied;
      return copied;
    };
    return copy;
  }

  count(set: number): number {
    let count = this.counts.get(set);
    if (count !== undefined) return count;
    this.budget.spend(4 + this.symbols);
    count = 0;
    for (let symbol = 0; symbol < this.symbols; symbol++) count += this.count(this.after(set, symbol));
    this.counts.set(set, count);
    return count;
  }

  /** In dictionary order. */
  first(set: number, most: number, prefix: number[] = [], found: Word[] = []): Word[] {
    if (set === JUST_EPSILON && found.length < most) found.push([...prefix]);
    for (let symbol = 0; set > JUST_EPSILON && symbol < this.symbols && found.length < most; symbol++) {
      prefix.push(symbol);
      this.first(this.after(set, symbol), most, prefix, found);
      prefix.pop();
    }
    return found;
  }

  private after(set: number, symbol: number): number {
    return this.next[set * this.symbols + symbol];
  }

  private apply(operator: number, a: number, b: number): number {
    if (a === NO_WORDS) return operator === UNION ? b : NO_WORDS;
    if (b === NO_WORDS) return operator === UNION || operator === DIFFERENCE ? a : NO_WORDS;
    if (operator === CONCATENATION) {
      if (a === JUST_EPSILON || b === JUST_EPSILON) return a === JUST_EPSILON ? b : a;
    } else if (a === b) return operator === DIFFERENCE ? NO_WORDS : a;

    const key = 4 * a + operator;
    const hash = mix(mix(0, key), b);
    let slot = 3 * (hash & (this.cache.length / 3 - 1));
    if (this.cache[slot] === key && this.cache[slot + 1] === b) return this.cache[slot + 2];

    // This is `state`, written out: a closure for each call would double the time.
    const base = this.reserve();
    for (let symbol = 0; symbol < this.symbols; symbol++) {
      const right = operator === CONCATENATION ? b : this.after(b, symbol);
      this.pending[base + symbol] = this.apply(operator, this.after(a, symbol), right);
    }
    const result = this.intern(base);
    slot = 3 * (hash & (this.cache.length / 3 - 1));
    this.cache[slot] = key;
    this.cache[slot + 1] = b;
    this.cache[slot + 2] = result;
    return result;
  }

  private state(successor: (symbol: number) => number): number {
    const base = this.reserve();
    for (let symbol = 0; symbol < this.symbols; symbol++) this.pending[base + symbol] = successor(symbol);
    return this.intern(base);
  }

  private reserve(): number {
    this.budget.spend(2 + this.symbols);
    this.top += this.symbols;
    while (this.pending.length < this.top) this.pending.push(0);
    return this.top - this.symbols;
  }

  /** The one state whose successors are those pending from `base` on. */
  private intern(base: number): number {
    const { symbols, pending, unique, next } = this;
    this.top = base;
    let [hash, any] = [0, 0];
    for (let symbol = 0; symbol < symbols; symbol++) {
      hash = mix(hash, pending[base + symbol]);
      any |= pending[base + symbol];
    }
    if (any === NO_WORDS) return NO_WORDS;
    let slot = hash & (unique.length - 1);
    for (; unique[slot] !== 0; slot = (slot + 1) & (unique.length - 1)) {
      let same = 0;
      while (same < symbols && next[unique[slot] * symbols + same] === pending[base + same]) same++;
      if (same === symbols) return unique[slot];
    }
    const set = this.size++;
    for (let symbol = 0; symbol < symbols; symbol++) next[set * symbols + symbol] = pending[base + symbol];
    unique[slot] = set;
    if (2 * this.size === unique.length) this.grow();
    return set;
  }

  private grow(): void {
    const [next, unique] = [new Int32Array(2 * this.next.length), new Int32Array(2 * this.unique.length)];
    next.set(this.next);
    for (let set = 2; set < this.size; set++) {
      let hash = 0;
      for (let symbol = 0; symbol < this.symbols; symbol++) hash = mix(hash, this.after(set, symbol));
      while (unique[hash & (unique.length - 1)] !== 0) hash++;
      unique[hash & (unique.length - 1)] = set;
    }
    [this.next, this.unique] = [next, unique];
    if (unique.length <= MOST_CACHED) this.cache = new Int32Array(3 * unique.length);
  }
}

function mix(hash: number, n: number): number {
  const product = Math.imul(hash ^ n, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}
