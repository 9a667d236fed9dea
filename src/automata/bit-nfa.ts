import type { Budget } from "./budget.js";
import { EPSILON, essentialStates, type Nfa, sizeOf } from "./nfa.js";
import { numbers } from "./tables.js";

/**
 * Several NFAs side by side, without their ε-transitions, for sets of states as bits. A set is `width` numbers at some place
 * in the caller's array. The table takes O(states² · symbols) bits, which the budget pays for before they are made.
 */
export class BitNfa {
  readonly width: number;
  private readonly symbols: number;
  private readonly starts: Int32Array;
  private readonly accepting: Int32Array;
  /** The set that each state leads to on each symbol. */
  private readonly next: Int32Array;

  constructor(
    nfas: readonly Nfa[],
    private readonly budget: Budget,
  ) {
    for (const nfa of nfas) budget.spend(2 * sizeOf(nfa));
    let count = 0;
    const bits = nfas.map((nfa) => essentialStates(nfa).map((isEssential) => (isEssential ? count++ : -1)));
    this.symbols = nfas[0].symbols;
    this.width = (count >> 5) + 1;
    budget.spend(count * this.symbols * this.width);
    this.starts = numbers(nfas.length * this.width);
    this.accepting = numbers(this.width);
    this.next = numbers(count * this.symbols * this.width);
    for (const [which, nfa] of nfas.entries()) this.include(nfa, which, bits[which]);
  }

  private include(nfa: Nfa, which: number, bits: readonly number[]): void {
    const { width, symbols } = this;
    const marks = numbers(bits.length);
    let round = 0;
    const addClosure = (state: number, sets: Int32Array, at: number) => {
      marks[state] = ++round;
      const pending = [state];
      for (let from = pending.pop(); from !== undefined; from = pending.pop()) {
        if (bits[from] >= 0) sets[at + (bits[from] >> 5)] |= 1 << bits[from];
        this.budget.spend(1 + (nfa.moves[from].length >> 2));
        for (const { symbol, to } of nfa.moves[from]) {
          if (symbol !== EPSILON || marks[to] === round) continue;
          marks[to] = round;
          pending.push(to);
        }
      }
    };
    for (const start of nfa.starts) addClosure(start, this.starts, which * width);
    bits.forEach((bit, state) => {
      if (bit < 0) return;
      if (nfa.accepting[state]) this.accepting[bit >> 5] |= 1 << bit;
      for (const { symbol, to } of nfa.moves[state]) {
        if (symbol !== EPSILON) addClosure(to, this.next, (bit * symbols + symbol) * width);
      }
    });
  }

  /** Adds the start states of one of the NFAs to a set. */
  addStart(which: number, sets: Int32Array, at: number): void {
    for (let i = 0; i < this.width; i++) sets[at + i] |= this.starts[which * this.width + i];
  }

  accepts(sets: Int32Array, at: number): boolean {
    for (let i = 0; i < this.width; i++) if ((sets[at + i] & this.accepting[i]) !== 0) return true;
    return false;
  }

  /** Fills the empty set at `to` with where the set at `from` leads. Gives the size of the new set. */
  step(sets: Int32Array, from: number, symbol: number, to: number): number {
    const { width, next, symbols } = this;
    let members = 0;
    for (let word = 0; word < width; word++) {
      for (let rest = sets[from + word]; rest !== 0; rest &= rest - 1) {
        const row = ((32 * word + 31 - Math.clz32(rest & -rest)) * symbols + symbol) * width;
        for (let i = 0; i < width; i++) sets[to + i] |= next[row + i];
        members++;
      }
    }
    this.budget.spend(8 + 2 * width + ((members * width) >> 4));
    let size = 0;
    for (let word = 0; word < width; word++) for (let rest = sets[to + word]; rest !== 0; rest &= rest - 1) size++;
    return size;
  }
}
