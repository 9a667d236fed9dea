import type { Budget } from "./budget.js";
import { asDfa, type Dfa, type LazyDfa } from "./dfa.js";
import { explore } from "./explore.js";
import { EPSILON, essentialStates, type Nfa, sizeOf } from "./nfa.js";
import { numbers, scramble, withRoom } from "./tables.js";

/** What a new subset costs beside its members, in steps: this ties the budget to the memory used. */
const SUBSET_COST = 16;

/**
 * The subset construction (Rabin and Scott, 1959), carried out only as far as a search asks. There may be 2ⁿ subsets.
 *
 * A subset keeps only its essential members, so that more subsets fall together.
 */
export class Subsets implements LazyDfa {
  readonly symbols: number;
  readonly start: number;
  private readonly essential: readonly boolean[];
  private readonly epsilonMoves: readonly (readonly number[])[];
  /** The members of subset n are `members[bounds[n]]` up to `members[bounds[n + 1]]`. */
  private members: Int32Array = numbers(16);
  private readonly bounds = [0];
  private readonly accepting: boolean[] = [];
  /** The transition table, with each target plus one, so that 0 stands for "not made yet". */
  private next: Int32Array = numbers(16);
  /** The latest subset with each hash, and for each subset the one before it with the same hash. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: number[] = [];
  /** The states of the closure being made are those whose mark is `round`. */
  private readonly marks: Int32Array;
  private round = 0;

  constructor(
    private readonly nfa: Nfa,
    private readonly budget: Budget,
  ) {
    budget.spend(sizeOf(nfa));
    this.symbols = nfa.symbols;
    this.essential = essentialStates(nfa);
    this.epsilonMoves = nfa.moves.map((moves) => moves.filter(({ symbol }) => symbol === EPSILON).map(({ to }) => to));
    this.marks = numbers(nfa.moves.length);
    this.start = this.closureOf([...nfa.starts]);
  }

  accepts(subset: number): boolean {
    return this.accepting[subset];
  }

  step(subset: number, symbol: number): number {
    const cell = subset * this.symbols + symbol;
    if (this.next[cell] === 0) this.makeRow(subset);
    return this.next[cell] - 1;
  }

  private makeRow(subset: number): void {
    const targets: number[][] = [];
    for (let symbol = 0; symbol < this.symbols; symbol++) targets.push([]);
    for (let i = this.bounds[subset]; i < this.bounds[subset + 1]; i++) {
      const moves = this.nfa.moves[this.members[i]];
      this.budget.spend(moves.length);
      for (const { symbol, to } of moves) if (symbol !== EPSILON) targets[symbol].push(to);
    }
    for (let symbol = 0; symbol < this.symbols; symbol++) {
      const target = this.closureOf(targets[symbol]);
      this.next[subset * this.symbols + symbol] = target + 1;
    }
  }

  /** The number of the subset that is the ε-closure of the states. Uses up the list. */
  private closureOf(pending: number[]): number {
    const { marks, bounds } = this;
    const round = ++this.round;
    const first = bounds[bounds.length - 1];
    this.members = withRoom(this.members, first + marks.length);
    let end = first;
    let hash = 0;
    let accepting = false;
    let steps = 1;
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      steps++;
      if (marks[state] === round) continue;
      marks[state] = round;
      for (const to of this.epsilonMoves[state]) pending.push(to);
      if (!this.essential[state]) continue;
      this.members[end++] = state;
      hash = (hash + scramble(state + 1)) & 0x3fffffff;
      accepting ||= this.nfa.accepting[state];
    }
    this.budget.spend(steps);

    const latest = this.latest.get(hash) ?? -1;
    for (let known = latest; known >= 0; known = this.earlier[known]) {
      if (bounds[known + 1] - bounds[known] === end - first && this.isMarked(known)) return known;
    }
    this.budget.spend(SUBSET_COST + this.symbols);
    const subset = this.earlier.push(latest) - 1;
    this.latest.set(hash, subset);
    this.accepting.push(accepting);
    bounds.push(end);
    this.next = withRoom(this.next, (subset + 1) * this.symbols);
    return subset;
  }

  private isMarked(subset: number): boolean {
    for (let i = this.bounds[subset]; i < this.bounds[subset + 1]; i++) {
      if (this.marks[this.members[i]] !== this.round) return false;
    }
    return true;
  }
}

/** A DFA for the NFA's language. */
export function determinize(nfa: Nfa, budget: Budget): Dfa {
  budget.spend(nfa.moves.length * nfa.symbols);
  return asDfa(nfa) ?? explore(new Subsets(nfa, budget), budget).dfa;
}
