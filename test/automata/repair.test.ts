import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdit } from "../../src/automata/edit.js";
import { difference } from "../../src/automata/equivalence.js";
import { Language } from "../../src/automata/language.js";
import { fewestEdits } from "../../src/automata/repair.js";
import { dfas, neighbours, nfaOf, nfas, pathAccepts, plenty, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const same = (a, reference) => difference(new Language(a), reference, plenty()) === undefined;
const repair = (nfa, reference, deterministic, steps = 1e10) =>
  fewestEdits(nfa, reference, { editable: nfa.moves.length, deterministic, steps });

/** The least number of edits, by trying them all. */
function distance(nfa, reference, deterministic, most) {
  let level = [nfa];
  for (let edits = 1; edits <= most; edits++) {
    const next = level.flatMap((machine) => neighbours(machine, deterministic));
    level = [...new Map(next.map((machine) => [JSON.stringify(machine), machine])).values()];
    if (level.some((machine) => same(machine, reference))) return edits;
  }
  return Infinity;
}

test.each([
  ["DFAs", dfas({ least: 2, most: 5 }), true, 2, 150],
  ["small DFAs", dfas({ least: 3, most: 3 }), true, 3, 60],
  ["NFAs", nfas({ least: 2, most: 4 }), false, 1, 300],
  ["small NFAs", nfas({ least: 2, most: 3 }), false, 2, 80],
])(
  "for %s, the repair is right and as short as exhaustive search finds",
  (_, machines, deterministic, most, numRuns) => {
    fc.assert(
      fc.property(machines, machines, (nfa, target) => {
        const reference = new Language(target);
        fc.pre(!same(nfa, reference));
        const { edits } = repair(nfa, reference, deterministic);
        expect(Math.min(edits?.length ?? Infinity, most + 1)).toBe(
          Math.min(distance(nfa, reference, deterministic, most), most + 1),
        );
        const repaired = edits?.reduce(applyEdit, nfa) ?? target;
        expect(wordsUpTo(6).filter((word) => pathAccepts(repaired, word) !== pathAccepts(target, word))).toEqual([]);
        if (deterministic) expect(new Language(repaired).dfa).toBeDefined();
      }),
      rounds(numRuns),
    );
  },
);

test("up to three mistakes in a DFA of up to twelve states are undone within the default budget", () => {
  const mistakes = fc.array(fc.noBias(fc.nat(1e6)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(dfas({ least: 4, most: 12, complete: true }), mistakes, (target, choices) => {
      const nfa = choices.reduce((machine, choice) => {
        const all = neighbours(machine, true);
        return all[choice % all.length];
      }, target);
      const reference = new Language(target);
      fc.pre(!same(nfa, reference));
      expect(repair(nfa, reference, true, 60e6).edits.length).toBeLessThanOrEqual(choices.length);
    }),
  );
});

test("a single small mistake is found in a machine of 5,000 states", () => {
  const n = 5000;
  const triples = Array.from({ length: 2 * n }, (_, i) => [i >> 1, i & 1, (i % (n + 1)) % n]);
  const [right, wrong] = [triples, triples.with(4321, [2160, 1, 7])].map((moves) => nfaOf(n, [0], moves));
  expect(repair(wrong, new Language(right), true, 60e6).edits).toMatchObject([
    { edit: "redirect", from: 2160, was: 7 },
  ]);
});
