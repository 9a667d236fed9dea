import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../src/automata/alphabet.js";
import { machineOf } from "../../src/formats/machine.js";
import { byArden } from "../../src/regex/arden.js";
import { byElimination } from "../../src/regex/elimination.js";
import { printRegex } from "../../src/regex/print.js";
import { EMPTY_SET, EMPTY_WORD, fold, symbolRegex } from "../../src/regex/regex.js";
import { concat, star, union } from "../../src/regex/simplify.js";
import { read } from "../support/answers.js";
import { nfas, pathAccepts, plenty, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const BINARY = new Alphabet(["0", "1"]);
const WORDS = wordsUpTo(5);

/** The oracle: the words of up to five symbols, by the definition of each operator. */
function wordsOf(regex) {
  const product = (us, vs) => [...new Set(us.flatMap((u) => vs.map((v) => u + v)))].filter((w) => w.length <= 5);
  const words = fold(regex, (node, parts) => {
    if (node.kind === "symbols") return node.symbols.map(String);
    if (node.kind === "union") return [...new Set(parts.flat())];
    return (node.kind === "repeat" ? Array(5).fill(["", ...parts[0]]) : parts).reduce(product, [""]);
  });
  return words.sort();
}

const simplified = (regex) =>
  fold(regex, (node, parts) => {
    if (node.kind === "union") return parts.reduce((left, right) => union(left, right));
    return node.kind === "concat" ? concat(...parts) : node.kind === "repeat" ? star(parts[0]) : node;
  });

test("simplifying keeps the language", () => {
  // Parts are drawn from those made before, since the laws are about parts that recur.
  const recipes = fc.array(fc.noBias(fc.tuple(fc.nat(2), fc.nat(99), fc.nat(99))), { minLength: 4, maxLength: 9 });
  fc.assert(
    fc.property(recipes, (recipe) => {
      const made = [EMPTY_SET, EMPTY_WORD, symbolRegex(0), symbolRegex(1)];
      for (const [kind, i, j] of recipe) {
        const parts = [made.at(-1 - (i % 3)), made[j % made.length]];
        if (i >= 50) parts.reverse();
        const repeat = { kind: "repeat", body: parts[0], min: 0, max: Infinity };
        made.push([{ kind: "union", parts }, { kind: "concat", parts }, repeat][kind]);
      }
      expect(wordsOf(simplified(made.at(-1)))).toEqual(wordsOf(made.at(-1)));
    }),
    rounds(2000),
  );
});

test.each([
  ["∅0|ε1ε", "1"],
  ["01|1|01", "01|1"],
  ["0110|0100", "01(0|1)0"],
  ["ε|01(01)*", "(01)*"],
  ["0|11*0", "1*0"],
  ["((0*)*|ε)*", "0*"],
  ["(ε|0)0*0*", "0*"],
  ["0*(10*)*", "(0|1)*"],
  ["(0*1)*0*", "(0|1)*"],
  ["(0*1*)*", "(0|1)*"],
  ["∅*", "ε"],
])("%s is %s", (long, short) => {
  expect(printRegex(simplified(read(long).regex), BINARY)).toBe(short);
});

test.each([byElimination, byArden])("%o gives the machine's language", (method) => {
  fc.assert(
    fc.property(nfas({ least: 2, most: 6 }), fc.subarray([0, 1], { minLength: 1 }), (shape, starts) => {
      const nfa = { ...shape, starts };
      const { regex } = method({ ...nfa, transitions: machineOf(nfa, BINARY).transitions }, plenty());
      const members = WORDS.filter((word) => pathAccepts(nfa, word)).map((word) => word.join(""));
      expect(wordsOf(regex)).toEqual(members.sort());
    }),
    rounds(400),
  );
});
