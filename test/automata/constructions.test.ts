import fc from "fast-check";
import { expect, test } from "vitest";
import { asDfa } from "../../src/automata/dfa.js";
import { refinementRounds } from "../../src/automata/refinement.js";
import { removeEpsilon } from "../../src/automata/remove-epsilon.js";
import { subsetTable } from "../../src/automata/subset-table.js";
import { dfas, nfaOf, nfas, pathAccepts, plenty, tableAccepts, wordsUpTo } from "../support/machines.js";

const WORDS = wordsUpTo(5);

test("removing ε-transitions leaves none, and keeps the language of every state", () => {
  fc.assert(
    fc.property(nfas(), (nfa) => {
      const free = removeEpsilon(nfa, plenty());
      expect(free.moves.flat().filter(({ symbol }) => symbol < 0)).toEqual([]);
      for (const state of nfa.moves.keys()) {
        const language = (machine) => WORDS.filter((word) => pathAccepts({ ...machine, starts: [state] }, word));
        expect(language(free)).toEqual(language(nfa));
      }
    }),
  );
});

test("a word leads to the subset of all the states that some path on it ends in", () => {
  fc.assert(
    fc.property(nfas(), (nfa) => {
      const { dfa, subsets } = subsetTable(nfa, plenty());
      const states = [...nfa.moves.keys()];
      expect(new Set(subsets.map(String)).size).toBe(subsets.length);
      for (const word of WORDS) {
        const ends = states.filter((end) => pathAccepts({ ...nfa, accepting: states.map((q) => q === end) }, word));
        expect(subsets[word.reduce((row, symbol) => dfa.next[2 * row + symbol], dfa.start)]).toEqual(ends);
        expect(tableAccepts(dfa, word)).toBe(pathAccepts(nfa, word));
      }
    }),
  );
});

test("the subset table stops at the number of rows allowed", () => {
  const nfa = nfaOf(2, [1], [[0, 0, 1]]);
  expect(subsetTable(nfa, plenty(), 3).subsets).toEqual([[0], [1], []]);
  expect(subsetTable(nfa, plenty(), 2)).toBeUndefined();
});

test("round k parts the states that a word of up to k symbols tells apart, and the last parts all that can be", () => {
  fc.assert(
    fc.property(dfas({ most: 6, complete: true }), (nfa) => {
      const dfa = asDfa(nfa);
      const upTo = (length) => {
        const verdicts = nfa.moves.map((_, q) => String(wordsUpTo(length).map((word) => tableAccepts(dfa, word, q))));
        return verdicts.map((verdict) => [...new Set(verdicts)].indexOf(verdict));
      };
      const rounds = [...refinementRounds(dfa, plenty())];
      expect(rounds).toEqual(rounds.map((_, k) => upTo(k)));
      expect(rounds.at(-1)).toEqual(upTo(6));
      expect(rounds.at(-1)).not.toEqual(rounds.at(-2));
    }),
  );
});
