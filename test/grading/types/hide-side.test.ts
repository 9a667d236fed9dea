import { expect, test } from "vitest";
import { gradeOne } from "../../support/answers.js";

const SETS = { regular: "{ w : count(w, 01) = count(w, 10) }", nonregular: "{ w : count(w, 0) = count(w, 1) }" };
const classify = (side, answer, feedback) =>
  gradeOne({ type: "classify", regular: side === "regular", language: { set: SETS[side] }, feedback }, answer);

/** All that a student sees, but for the words themselves. */
const shapeOf = (report) => ({
  status: report.status,
  score: report.score,
  credit: report.credit,
  words: report.wronglyAccepted.length + report.wronglyRejected.length,
  traces: report.traces?.length,
  diagnostics: report.diagnostics.length,
  fields: Object.keys(JSON.parse(JSON.stringify(report))),
});

const THROWAWAYS = [
  "0",
  "0*",
  "(0|1)*",
  "0*|1*",
  "start: a\naccept: [a]\ntransitions:\n  a: { 0: b, 1: b }\n  b: { 0: a, 1: a }",
  "S -> 0S | 1",
  "word: (01)^p (10)^p\ni: 1",
  "word: 0^p 1\ni: 2",
  "set: 1^n\nsuffix: 1^i",
  'steps:\n  - complement\ngives: "{ 0^n 1^n }"',
];

test.each(["verdict", "counterexamples", "hints"])("at %s, a throwaway gets one reply on both sides", (feedback) => {
  for (const answer of THROWAWAYS) {
    const [yes, no] = ["regular", "nonregular"].map((side) => shapeOf(classify(side, answer, feedback)));
    expect(yes, answer).toEqual(no);
    expect(yes, answer).toMatchObject({ status: "incorrect", score: 0 });
  }
});

test("a near miss keeps its credit", () => {
  expect(classify("regular", "ε|0|1|0(0|1)*0|1(0|1)*0", "hints").score).toBeGreaterThan(40);
  expect(classify("nonregular", "word: 0^p 1^p\ni: 1", "hints").score).toBeGreaterThan(40);
});

test("at repair, the wrong side is named", () => {
  expect(classify("nonregular", "0", "repair").credit).toContain("wrong side");
});
