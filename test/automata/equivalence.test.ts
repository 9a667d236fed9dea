import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_BUDGET } from "../../src/assignment/settings.js";
import { compareWords } from "../../src/automata/alphabet.js";
import { areBisimilar } from "../../src/automata/bisimulation.js";
import { Budget } from "../../src/automata/budget.js";
import { canonical } from "../../src/automata/canonical.js";
import { upToCongruence } from "../../src/automata/congruence.js";
import { compare, searchProduct } from "../../src/automata/equivalence.js";
import { hopcroftKarp } from "../../src/automata/hopcroft-karp.js";
import { Language } from "../../src/automata/language.js";
import { read } from "../support/answers.js";
import { dfas, neighbours, nfaOf, nfas, pathAccepts, plenty, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const compared = (a, b, count = 3, budget = plenty()) => compare(new Language(a), new Language(b), count, budget);
const machines = fc.oneof(nfas(), dfas());
const cycle = (n) =>
  nfaOf(
    n,
    [0],
    Array.from({ length: n }, (_, i) => [i, 0, (i + 1) % n]),
    1,
  );

test("the counterexamples are the first ones that enumeration finds", () => {
  const words = wordsUpTo(7);
  fc.assert(
    fc.property(machines, machines, (a, b) => {
      const { onlyLeft, onlyRight } = compared(a, b);
      for (const [found, has, lacks] of [
        [onlyLeft, a, b],
        [onlyRight, b, a],
      ]) {
        const expected = words.filter((word) => pathAccepts(has, word) && !pathAccepts(lacks, word)).slice(0, 3);
        expect(found.filter((word) => word.length <= 7)).toEqual(expected);
        expect(found.every((word) => pathAccepts(has, word) && !pathAccepts(lacks, word))).toBe(true);
        expect(found).toEqual(found.toSorted(compareWords));
      }
    }),
  );
});

test("small DFAs are equal exactly when they agree up to the length that theory requires", () => {
  const words = wordsUpTo(7);
  fc.assert(
    fc.property(dfas({ most: 3 }), dfas({ most: 3 }), (a, b) => {
      const agree = words.every((word) => pathAccepts(a, word) === pathAccepts(b, word));
      expect(compared(a, b).verdict).toBe(agree ? "equal" : "different");
    }),
    rounds(500),
  );
});

test("ε is a counterexample like any other", () => {
  expect(compared(nfaOf(1, [0], []), nfaOf(1, [], []))).toMatchObject({ verdict: "different", onlyLeft: [[]] });
});

test("a difference is found however long the word", () => {
  const { onlyLeft } = compared(cycle(1000), cycle(2000), 1);
  expect(onlyLeft.map((word) => word.length)).toEqual([1000]);
});

test("a chain of 50,000 ε-transitions at the very end is followed", () => {
  const n = 50_000;
  const chain = {
    symbols: 2,
    starts: [0],
    accepting: Array.from({ length: n }, (_, i) => i === n - 1),
    moves: Array.from({ length: n }, (_, i) => (i === n - 1 ? [] : [{ symbol: i === 0 ? 0 : -1, to: i + 1 }])),
  };
  expect(compared(chain, nfaOf(2, [1], [[0, 0, 1]])).verdict).toBe("equal");
});

test("a budget that runs out never changes a verdict to a wrong one", () => {
  fc.assert(
    fc.property(machines, machines, fc.nat(400), (a, b, steps) => {
      const [full, limited] = [compared(a, b), compared(a, b, 3, new Budget(steps))];
      expect([full.verdict, "undecided"]).toContain(limited.verdict);
      if (!limited.cutShort) expect(limited).toEqual(full);
    }),
  );
  expect(compared(cycle(500), cycle(500), 3, new Budget(100)).verdict).toBe("undecided");
});

test("each pruned search finds a word as short as the plain one does", () => {
  const larger = fc.oneof(nfas({ most: 12 }), dfas({ most: 12 }), nfas({ least: 20, most: 40, epsilonMoves: false }));
  const pairs = larger.chain((a) =>
    fc.tuple(fc.constant(a), fc.oneof(larger, fc.noBias(fc.constantFrom(...neighbours(a, false))))),
  );
  fc.assert(
    fc.property(pairs, ([a, b]) => {
      const [left, right] = [new Language(a), new Language(b)];
      const [[onlyA], [onlyB]] = searchProduct(left, right, 1, plenty());
      const [first] = [onlyA, onlyB].filter(Boolean).sort(compareWords);
      const oneWay = upToCongruence(a, b, true, plenty());
      const eitherWay = upToCongruence(a, b, false, plenty());
      expect(hopcroftKarp(left.lazy(plenty()), right.lazy(plenty()), plenty())).toEqual(first);
      expect([eitherWay?.length, oneWay?.length]).toEqual([first?.length, onlyA?.length]);
      if (eitherWay) expect(pathAccepts(a, eitherWay)).not.toBe(pathAccepts(b, eitherWay));
      if (oneWay) expect([pathAccepts(a, oneWay), pathAccepts(b, oneWay)]).toEqual([true, false]);
    }),
    rounds(400),
  );
});

test("where the plain search is given up, the lists have the same lengths, and only true counterexamples", () => {
  const tail = (n) => `(0|1)*0${"(0|1)".repeat(n)}`;
  const variants = fc.tuple(fc.integer({ min: 7, max: 9 }), fc.constantFrom("", "0", "1", "1*", "|1{12}"));
  fc.assert(
    fc.property(variants, variants, (...both) => {
      const [a, b] = both.map(([n, more]) => read(tail(n) + more).nfa);
      const [exact, pruned] = [compared(a, b), compared(a, b, 3, new Budget(400_000))];
      const lengths = ({ onlyLeft, onlyRight }) =>
        [onlyLeft, onlyRight].map((words) => words.map(({ length }) => length));
      expect([pruned.cutShort, lengths(pruned)]).toEqual([false, lengths(exact)]);
      expect(new Set(pruned.onlyLeft.map(String)).size).toBe(pruned.onlyLeft.length);
      for (const word of pruned.onlyLeft) expect([pathAccepts(a, word), pathAccepts(b, word)]).toEqual([true, false]);
    }),
    rounds(40),
  );
});

test("the 24th symbol from the end is decided within the default budget, with words in both directions", () => {
  const [plain, starred, longer] = ["(0|1)*0(0|1){24}", "(0*1*)*0(0|1){24}", "(0*1*)*0(0|1){25}"].map(
    (regex) => read(regex).nfa,
  );
  expect(compared(plain, starred, 3, new Budget(DEFAULT_BUDGET)).verdict).toBe("equal");
  const { onlyLeft, onlyRight, cutShort } = compared(plain, longer, 3, new Budget(DEFAULT_BUDGET));
  expect([cutShort, ...[...onlyLeft, ...onlyRight].map(({ length }) => length)]).toEqual([
    false,
    25,
    25,
    25,
    26,
    26,
    26,
  ]);
});

test("bisimilar machines have the same words, and a machine is bisimilar to itself reordered", () => {
  const words = wordsUpTo(6);
  fc.assert(
    fc.property(nfas({ most: 6 }), (a) => {
      expect(areBisimilar(a, canonical(a, a.moves.length).nfa, plenty())).toBe(true);
      for (const b of neighbours(a, false)
        .filter((b) => areBisimilar(a, b, plenty()))
        .slice(-5)) {
        expect(words.filter((word) => pathAccepts(a, word) !== pathAccepts(b, word))).toEqual([]);
      }
    }),
    rounds(80),
  );
});
