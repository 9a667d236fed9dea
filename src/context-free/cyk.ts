import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Cfg, Production } from "./cfg.js";

/**
 * The table of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
 * `table[n - 1][i]` has the variables that derive the n symbols from position i on.
 */
export function cykTable({ rules }: Cfg, word: Word, budget: Budget): Set<number>[][] {
  const table: Set<number>[][] = [];
  const derives = (part: number, i: number, n: number) => table[n - 1][i].has(~part);
  for (let n = 1; n <= word.length; n++) {
    const cellAt = (i: number) => {
      budget.spend(n * rules.length);
      const fits = ({ body }: Production) => {
        if (n === 1) return body.length === 1 && body[0] === word[i];
        for (let k = 1; k < n && body.length === 2; k++)
          if (derives(body[0], i, k) && derives(body[1], i + k, n - k)) return true;
        return false;
      };
      return new Set(rules.filter(fits).map(({ head }) => head));
    };
    table.push(Array.from({ length: word.length - n + 1 }, (_, i) => cellAt(i)));
  }
  return table;
}
