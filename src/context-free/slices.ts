import type { Word } from "../automata/alphabet.js";
import { OutOfBudget } from "../automata/budget.js";
import type { Cfg } from "./cfg.js";
import { isVariable, renumbered, shortestDerivations, withoutUseless } from "./cfg.js";
import type { WordSets } from "./word-sets.js";
import { JUST_EPSILON, LONGEST_SLICE, NO_WORDS } from "./word-sets.js";

/** A language, one length at a time. */
export interface Slices {
  readonly sets: WordSets;
  /** Its words of this length. Throws `OutOfBudget` past what the budget of `sets` reaches. */
  at(length: number): number;
}

/** A → BC. A shorter body is filled up with a variable for ε. */
export interface BinaryRule {
  readonly head: number;
  readonly left: number;
  readonly right: number;
}

/** The words of each variable by length: CYK's recurrence, on all words at once. */
export class GrammarSlices implements Slices {
  readonly rules: BinaryRule[] = [];
  /** `table[n][A]` is the set of the words of length n that A derives. */
  readonly table: Int32Array[] = [];
  /** The grammar's own variables are followed by one for each terminal, one for ε, and those that shorten the rules. */
  private variables: number;
  private readonly firstTerminal: number;
  /** For each variable, the lengths from 1 up at which it has words. */
  private readonly lengths: number[][];
  /** For each B, the variables A with A ⇒* B. They get B's words of a length with no shorter ones. */
  private readonly includers: number[][];

  constructor(
    whole: Cfg,
    readonly sets: WordSets,
  ) {
    const { cfg } = renumbered(withoutUseless(whole, sets.budget));
    this.firstTerminal = cfg.variables;
    const epsilon = cfg.variables + cfg.symbols;
    this.variables = epsilon + 1;
    const nullable = shortestDerivations(cfg, sets.budget).lengths.map((length) => length === 0);
    nullable[epsilon] = true;
    const pairs = new Map<string, number>();
    const pair = (right: number, left: number) => {
      const known = pairs.get(`${left} ${right}`);
      if (known !== undefined) return known;
      const head = this.variables++;
      pairs.set(`${left} ${right}`, head);
      nullable[head] = nullable[left] && nullable[right];
      this.rules.push({ head, left, right });
      return head;
    };
    for (const { head, body } of cfg.rules) {
      const [left = epsilon, ...rest] = body.map((part) => (isVariable(part) ? ~part : cfg.variables + part));
      this.rules.push({ head, left, right: rest.length === 0 ? epsilon : rest.reduceRight(pair) });
    }
    this.lengths = Array.from({ length: this.variables }, () => []);
    this.includers = this.lengths.map(() => []);
    for (const { head, left, right } of this.rules) {
      if (nullable[right]) this.includers[left].push(head);
      if (nullable[left]) this.includers[right].push(head);
    }
    this.table.push(Int32Array.from(this.lengths, (_, variable) => (nullable[variable] ? JUST_EPSILON : NO_WORDS)));
  }

  at(length: number): number {
    while (this.table.length <= length) this.addLength(this.table.length);
    return this.table[length][0];
  }

  private addLength(n: number): void {
    const { sets, table } = this;
    sets.budget.spend(this.variables + this.rules.length);
    const row = new Int32Array(this.variables);
    for (let symbol = 0; n === 1 && symbol < sets.symbols; symbol++)
      row[this.firstTerminal + symbol] = sets.of([[symbol]]);
    for (const { head, left, right } of this.rules) {
      sets.budget.spend(this.lengths[left].length >> 2);
      for (const i of this.lengths[left])
        row[head] = sets.union(row[head], sets.concatenation(table[i][left], table[n - i][right]));
    }
    const grown = new Set([...row.keys()].filter((variable) => row[variable] !== NO_WORDS));
    for (const variable of grown) {
      grown.delete(variable);
      for (const head of this.includers[variable]) {
        sets.budget.spend(1);
        const union = sets.union(row[head], row[variable]);
        if (union !== row[head]) grown.add(head);
        row[head] = union;
      }
    }
    for (const [variable, set] of row.entries()) if (set !== NO_WORDS) this.lengths[variable].push(n);
    table.push(row);
  }
}

/** The slices of a language whose words of each length can be listed. */
export function listedSlices(sets: WordSets, wordsOf: (length: number) => readonly Word[]): Slices {
  const slices: number[] = [];
  return {
    sets,
    at(length) {
      while (slices.length <= length) {
        sets.budget.spend(1);
        slices.push(sets.of(wordsOf(slices.length)));
      }
      return slices[length];
    },
  };
}

/** Visits the lengths from 0 while `visit` says so and the budgets last. Gives the last that was visited in full. */
export function eachLength(longest: number, visit: (length: number) => boolean): number {
  let length = 0;
  try {
    for (; length <= Math.min(longest, LONGEST_SLICE); length++) if (!visit(length)) return length;
  } catch (thrown) {
    if (!(thrown instanceof OutOfBudget)) throw thrown;
  }
  return length - 1;
}
