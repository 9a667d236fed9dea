import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { agreement } from "../../src/automata/agreement.js";
import { Language } from "../../src/automata/language.js";
import { reachableStates } from "../../src/automata/nfa.js";
import { asFile, gradeFiles, gradeOne, load } from "../support/answers.js";
import { dfas, neighbours, nfaOf, nfas, pathAccepts, plenty, wordsUpTo } from "../support/machines.js";
import { cases, rounds } from "../support/rounds.js";

const machines = fc.oneof(dfas({ least: 2, most: 6 }), nfas({ least: 2 }));
const against = (nfa, more = {}) => ({ reference: { nfa: JSON.parse(asFile(nfa)) }, ...more });

const REFERENCES = [
  "Σ*01",
  "Σ*1Σ*",
  "(1|01*0)*",
  "Σ*010Σ*",
  "Σ*1ΣΣ",
  "0*1*",
  "(0|1(01*0)*1)*",
  "010",
  "1Σ*",
  "Σ?Σ?|ΣΣΣΣΣ*|1ΣΣ|Σ0Σ|ΣΣ1",
];

test("full marks go to correct answers alone, and a wrong one never passes partial-credit", () => {
  fc.assert(
    fc.property(machines, machines, fc.constantFrom(0, 0.5, 0.8, 1), fc.nat(6), (answer, target, most, states) => {
      const { status, score } = gradeOne(
        against(target, { "partial-credit": most, "max-states": states + 1 }),
        asFile(answer),
      );
      expect(score === 100).toBe(status === "correct");
      if (status !== "correct") expect(score).toBeLessThanOrEqual(100 * most);
    }),
  );
});

describe.each(cases(REFERENCES))("against %s", (regex) => {
  const assignment = (answer) =>
    load({ alphabet: [0, 1], problems: [{ id: "p", points: 100, answer, reference: { regex } }] });

  test("a constant guess earns 0", () => {
    const loops = [
      [0, 0, 0],
      [0, 1, 0],
    ];
    const guesses = [
      "∅",
      "ε",
      "Σ*",
      "(0|1)*",
      ...[nfaOf(1, [0], loops), nfaOf(1, [], loops), nfaOf(1, [], [])].map((nfa) => asFile(nfa)),
    ];
    expect(guesses.map((guess) => gradeFiles(assignment("any"), { p: guess }).score)).toEqual(guesses.map(() => 0));
  });

  test.each(cases(["dfa", "any"]))("with answer: %s, random four-state machines average at most 15 of 100", (kind) => {
    const loaded = assignment(kind);
    const guesses = fc.sample(fc.noBias(dfas({ least: 4, most: 4, complete: true })), { numRuns: 200, seed: 1 });
    const mean = guesses.reduce((sum, nfa) => sum + gradeFiles(loaded, { p: asFile(nfa) }).score, 0) / guesses.length;
    expect(mean).toBeLessThanOrEqual(15);
  });
});

test.each([
  ["DFA", dfas({ least: 4, most: 9 }), { answer: "dfa" }],
  [
    "DFA that must be complete and small",
    dfas({ least: 4, most: 9, complete: true }),
    { answer: "dfa", complete: true, "max-states": 9 },
  ],
  ["NFA", nfas({ least: 4, most: 7 }), {}],
])("one small mistake in a correct %s of four or more states earns at least half", (_, correct, requirements) => {
  fc.assert(
    fc.property(correct, fc.noBias(fc.nat(1e6)), (target, choice) => {
      fc.pre(reachableStates(target).size === target.moves.length);
      const mistakes = neighbours(target, requirements.answer === "dfa");
      expect(
        gradeOne(against(target, requirements), asFile(mistakes[choice % mistakes.length])).score,
      ).toBeGreaterThanOrEqual(50);
    }),
  );
});

test("a complete machine loses nothing for a repair that removes a transition", () => {
  // Its dead end is two states, and so is no trap that a repair could use.
  const next = [1, 3, 2, 1, 1, 1, 0, 0];
  const correct = nfaOf(
    4,
    [0],
    next.map((to, cell) => [cell >> 1, cell % 2, to]),
  );
  const problem = against(correct, { answer: "dfa", complete: true });
  const scores = neighbours(correct, true).map((mistake) => gradeOne(problem, asFile(mistake)).score);
  expect(Math.min(...scores)).toBeGreaterThanOrEqual(50);
});

test("the score does not depend on names, order, the reference's form or the feedback level", () => {
  const mirrored = (nfa) => {
    const last = nfa.moves.length - 1;
    const moves = nfa.moves
      .toReversed()
      .map((row) => row.toReversed().map(({ symbol, to }) => ({ symbol, to: last - to })));
    return { ...nfa, starts: [last], accepting: nfa.accepting.toReversed(), moves };
  };
  const padded = (nfa) => ({
    ...nfa,
    starts: [nfa.moves.length],
    accepting: [...nfa.accepting, false],
    moves: [...nfa.moves, [{ symbol: -1, to: 0 }]],
  });
  // The small budget cuts many searches short: where it does must not depend on these things either.
  fc.assert(
    fc.property(
      machines,
      machines,
      fc.constantFrom("verdict", "repair"),
      fc.constantFrom(1e5, 6e7),
      (answer, target, feedback, budget) => {
        const plain = gradeOne(against(target, { budget }), asFile(answer));
        const other = gradeOne(
          against(padded(target), { budget, feedback }),
          asFile(mirrored(answer), (state) => `s${9 - state}`),
        );
        expect(other.score).toBe(plain.score);
      },
    ),
  );
});

test.each([{ "max-states": 2 }, { minimal: true }, { complete: true }])(
  "the right language that fails %j earns 60%%",
  (requirement) => {
    const answer = nfaOf(
      3,
      [1, 2],
      [
        [0, 0, 1],
        [0, 1, 2],
      ],
    );
    expect(gradeOne({ reference: { regex: "0|1" }, ...requirement }, asFile(answer))).toMatchObject({
      score: 60,
      credit: expect.stringContaining("right language"),
    });
  },
);

test("agreement is what enumeration counts", () => {
  fc.assert(
    fc.property(machines, dfas({ most: 3 }), (answer, target) => {
      const { minimal } = new Language(target);
      const words = wordsUpTo(2 * minimal.accepting.length);
      const mean = (member) => {
        const shares = [...Array(words.at(-1).length + 1).keys()]
          .map((length) => words.filter((word) => word.length === length && pathAccepts(target, word) === member))
          .filter((group) => group.length > 0)
          .map((group) => group.filter((word) => pathAccepts(answer, word) === member).length / group.length);
        return shares.reduce((sum, share) => sum + share / shares.length, 0);
      };
      const counted = agreement(new Language(answer).lazy(plenty()), minimal, plenty());
      expect(counted).toEqual({ members: expect.closeTo(mean(true), 9), nonMembers: expect.closeTo(mean(false), 9) });
    }),
    rounds(60),
  );
});
