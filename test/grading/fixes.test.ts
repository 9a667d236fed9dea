import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeFiles, gradeOne, load } from "../support/answers.js";
import { rounds } from "../support/rounds.js";

const against = (regex, answer, more = {}) => gradeOne({ reference: { regex }, feedback: "repair", ...more }, answer);
const machine = (start, accept, transitions) => JSON.stringify({ start, accept, transitions });

test.each([
  ["S -> 0S | 1S | 0A\nA -> 1B", "B", "add the rule `B → ε`"],
  ["S -> A01\nA -> A0 | A1", "A", "add the rule `A → ε`"],
  ["S -> A01\nA -> A0 | ε", "A", "add the rule `A → A1`"],
  ["S -> 0S | 1S | 01 | 1", "S", "remove `S → 1`"],
  ["S -> 0S | 1S | 00", "S", "change `S → 00` to `S → 01`"],
  ["S -> 0S | 1S | 0A\nA -> 1S", "A", "add the rule `A → 1`"],
])("the grammar %j is one rule from right", (answer, variable, fix) => {
  const report = against("Σ*01", answer);
  expect(report.diagnostics[0].message).toBe(`To make the language exactly right, ${fix}.`);
  expect(report.score).toBeGreaterThanOrEqual(50);
  expect(against("Σ*01", answer, { feedback: "hints" }).diagnostics[0].message).toBe(
    `Look at the rules of \`${variable}\`. One change there makes the language exactly right.`,
  );
});

test.each(["S -> 0S | 1S | ε", "S -> ε", "S -> 0S | 1S"])("the grammar %j is a guess", (answer) => {
  expect(against("Σ*1", answer)).toMatchObject({ score: 0, credit: expect.stringContaining("blind guess") });
});

test("a small mistake within a label is fixed, and has no edit", () => {
  const report = against("Σ*01", machine("s", "f", { s: { "(0|1)0": "p" }, p: { 1: "f" } }));
  expect(report.diagnostics[0].message).toMatch(/change `.+0` to `.+\*0` in the label from `s` to `p`/);
  expect(report).toMatchObject({ score: 53.33, repair: undefined });
});

test("a label of several symbols is redirected whole", () => {
  expect(against("(01)*1", machine("s", "f", { s: { "01": "f", 1: "f" } }), { answer: "nfa" }).repair).toEqual([
    { edit: "redirect", from: "s", symbol: "01", was: "f", to: "s" },
  ]);
});

test("one small mistake in a GNFA of four states is found, and earns at least half", () => {
  const state = fc.constantFrom("a", "b", "c", "d");
  const label = fc.constantFrom("0", "ε", "01", "1*", "0|11", "(01)*0");
  const arrows = fc.array(fc.tuple(state, label, state), { minLength: 3, maxLength: 6 });
  const gnfa = (start, accept, transitions) => ({ states: [..."abcd"], start, accept, transitions });
  fc.assert(
    fc.property(arrows, state, state, (written, accept, other) => {
      const right = [["a", "10*", "b"], ["b", "0", "c"], ["c", "1", "d"], ...written];
      const mistakes = [
        gnfa("a", [], right),
        gnfa(other, [accept], right),
        gnfa("a", [accept], right.with(0, ["a", "10*", other])),
        gnfa("a", [accept], right.with(0, ["a", "10", "b"])),
        gnfa("a", [accept], [...right, [other, "0*1", accept]]),
      ];
      const reference = { file: "right.json" };
      const assignment = load(
        { alphabet: [0, 1], problems: [{ id: "p", points: 100, answer: "gnfa", reference }] },
        { "right.json": JSON.stringify(gnfa("a", [accept], right)) },
      );
      for (const mistake of mistakes) {
        expect(gradeFiles(assignment, { p: JSON.stringify(mistake) }).score).toBeGreaterThanOrEqual(50);
      }
    }),
    rounds(40),
  );
});

test.each([
  JSON.stringify({ start: "s", accept: "f", transitions: [["s", "01*", "f"], ...Array(300).fill(["s", "0", "f"])] }),
  `01${"|∅".repeat(300)}`,
])("parts that add nothing to the NFA still count against the budget: %#", (answer) => {
  expect(against("Σ*01", answer, { budget: 3e6 }).diagnostics.map(({ code }) => code)).toContain("credit-budget");
});

test("a regex that is right under the other meaning of + earns what a small mistake does", () => {
  expect(against("0⁺11", "0+11", { plus: "union" })).toMatchObject({
    score: 53.33,
    credit: expect.stringContaining("only its notation is wrong"),
  });
});
