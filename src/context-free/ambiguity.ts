import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Cfg } from "./cfg.js";
import { eachLength, GrammarSlices } from "./slices.js";
import { NO_WORDS, WordSets } from "./word-sets.js";

/** The shortest word with two parse trees, among the words up to the length that the budget reaches. */
export function firstAmbiguous(cfg: Cfg, longest: number, budget: Budget): { upTo: number; word: Word | undefined } {
  const sets = new WordSets(cfg.symbols, budget);
  let slices: GrammarSlices | undefined;
  /** `twice[n][A]` is the set of the words of length n that have two trees with the root A. */
  const twice: Int32Array[] = [];
  const upTo = eachLength(longest, (n) => {
    slices ??= new GrammarSlices(cfg, sets);
    slices.at(n);
    twice.push(withTwoRoots(slices, n));
    while (addTwoSubtrees(slices, twice, n));
    return twice[n][0] === NO_WORDS;
  });
  return { upTo, word: sets.first(twice[upTo]?.[0] ?? NO_WORDS, 1)[0] };
}

/** The words whose trees differ at the root: in its rule, or in where that cuts the word. */
function withTwoRoots({ rules, table, sets }: GrammarSlices, n: number): Int32Array {
  const [once, twice] = [new Int32Array(table[n].length), new Int32Array(table[n].length)];
  for (const { head, left, right } of rules) {
    sets.budget.spend(1 + (n >> 2));
    for (let i = 0; i <= n; i++) {
      const words = sets.concatenation(table[i][left], table[n - i][right]);
      twice[head] = sets.union(twice[head], sets.intersection(once[head], words));
      once[head] = sets.union(once[head], words);
    }
  }
  return twice;
}

/** Adds the words whose trees differ further down. Tells whether there were new ones. */
function addTwoSubtrees({ rules, table, sets }: GrammarSlices, twice: readonly Int32Array[], n: number): boolean {
  const before = twice[n].slice();
  for (const { head, left, right } of rules) {
    sets.budget.spend(1 + (n >> 2));
    for (let i = 0; i <= n; i++) {
      const onLeft = sets.concatenation(twice[i][left], table[n - i][right]);
      const onRight = sets.concatenation(table[i][left], twice[n - i][right]);
      twice[n][head] = sets.union(twice[n][head], sets.union(onLeft, onRight));
    }
  }
  return before.some((set, variable) => set !== twice[n][variable]);
}
