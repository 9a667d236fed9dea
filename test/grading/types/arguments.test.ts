import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../../src/automata/alphabet.js";
import { Budget } from "../../../src/automata/budget.js";
import { sourceOf } from "../../../src/diagnostics/source.js";
import { readStrategy } from "../../../src/formats/short/strategy.js";
import { playAll } from "../../../src/grading/types/nonregular/verdict.js";
import { readSet } from "../../../src/maths/pattern.js";
import { renderHandout } from "../../../src/report/handout.js";
import { gradeOne, load } from "../../support/answers.js";
import { rounds, slowTest } from "../../support/rounds.js";

const said = ({ diagnostics }) => diagnostics.map(({ message }) => message).join("\n");
const prove = (set, answer, more = {}) =>
  gradeOne({ type: "nonregular", method: "any", language: { set }, ...more }, answer);
const EQUAL = "{ w : count(w, 0) = count(w, 1) }";

/** A regular language, and proofs that would pass a search that stopped short of its constants. */
const traps = fc.tuple(fc.integer({ min: 26, max: 3000 }), fc.integer({ min: 2, max: 60 }), fc.nat(5)).map(
  ([a, b, kind]) =>
    [
      [`{ 0^(${a}n) }`, `0^(${a}p)`, "0^n", `0^(${a - 1}i)`],
      [`{ 0^n 1^n : n <= ${a} }`, "0^p 1^p", "0^n", "1^i"],
      [`{ 0^n 1^m : (n - m) mod ${a} = 0 }`, "0^p 1^p", "0^n", "1^i"],
      [`{ 0^n 1^m : n = m or n > ${a} * ${b} }`, "0^p 1^p", "0^n", "1^i"],
      [`{ 0^n 1^m : (n - m) mod ${a} = 0 and (n - m) mod ${b} = 0 }`, "0^p 1^p", "0^n", "1^i"],
      [`{ 0^n 1^m : n = m or sqrt(n) > ${b} }`, "0^p 1^p", "0^n", "1^i"],
    ][kind],
);

test("no proof about a regular language passes, even without its DFA", () => {
  const alphabet = new Alphabet(["0", "1"]);
  fc.assert(
    fc.property(traps, fc.constantFrom(0, 2, 3), ([set, word, words, suffix], i) => {
      const { strategy } = readStrategy({ source: sourceOf(`word: ${word}\ni: ${i}`), notes: [] }, alphabet);
      expect(playAll(strategy, readSet(sourceOf(set), alphabet), 12, new Budget(2e7)).status).not.toBe("correct");
      expect(prove(set, `set: ${words}\nsuffix: ${suffix}`).status).not.toBe("correct");
    }),
    rounds(25),
  );
});

test.each([
  ["{ 0^n 1^n : n >= 1000 }", "word: 0^p 1^p\ni: 0", "correct", 100],
  [EQUAL, "word: 0^300 1^300 0^k 1^k\ni: 2", "incorrect", 20],
  ["{ 0^n 1^m : n != m }", "word: 0^N 1^(N + N!)\ni: 1 + N!/|y|", "correct", 100],
  ["{ 0^(n^2) }", "set: 0^(n^2)\nsuffix: 0^(2 sqrt(i^2) + 1)", "correct", 100],
  ["{ w w }", "set: { 0^n 1 : n >= 1 }\nsuffix: 0^i 1", "correct", 100],
  ["{ 0^n 1^m : n > m }", "set: 0^n\nsuffix: 1^(j - 1)", "correct", 100],
  ["{ 0^n 1^n : n >= 30 }", "set: 0^n\nsuffix: 1^i", "incorrect", 48],
  ["{ 0^n 1^n : n >= 30 }", "set: 0^n\nfrom: 30\nsuffix: 1^i", "correct", 100],
  ["{ 0^n 1^n }", "set: 0^(2n)\nsuffix: 1^(2i + 2)", "incorrect", 24],
  ["{ 0^n 1^n }", "set: 0^n\nsuffix: ε", "incorrect", 0],
  [EQUAL, "steps:\n  - intersect: 1*0*\ngives: { 1^k 0^k : k >= 0 }\n\nSo it is not regular.", "correct", 100],
  [EQUAL, 'steps:\n  - intersect: 00*1*\ngives: "{ 0^n 1^n }"', "incorrect", 48],
  [EQUAL, 'steps:\n  - intersect: "0^n 1^n"\ngives: "{ 0^n 1^n }"', "invalid", 0],
  [EQUAL, "steps:\n  - intersect: 0*1*\ngives: 0^n 1^n", "correct", 100],
  [EQUAL, 'steps: [prefix]\ngives: "{ 0^n 1^n }"', "invalid", 0],
  [
    "{ w : count(w, 0) = count(w, 1) or count(w, 0) = 70 }",
    'steps:\n  - intersect: 0*1*\ngives: "{ 0^n 1^n }"',
    "incorrect",
    0,
  ],
  ["{ 0^n 1^(2n) }", 'steps:\n  - inverse-map: { a: 0, b: 11 }\ngives: "{ a^n b^n }"', "correct", 100],
])("%s, by %j, is %s", (set, answer, status, score) => {
  const report = prove(set, answer);
  expect([report.status, report.score], said(report)).toEqual([status, score]);
});

test("a map may erase, and only a known set may be cited", () => {
  const erased = (set, more) =>
    prove(set, 'steps:\n  - map: { c: ε }\ngives: "{ a^n b^n }"', { alphabet: ["a", "b", "c"], ...more });
  expect(erased("{ a^n c^(3n) b^n }").status).toBe("correct");
  expect(said(erased("{ a^n c^m b^k : k >= n }"))).toBe("`b` is in what the steps give, and not in the cited set.");
  expect(said(erased("{ a^n c^n b^n }", { known: ["{ w w }"] }))).toContain("not one of those that may be cited");
});

test("the prose after an argument is kept for the staff", () => {
  expect(prove(EQUAL, "word: 0^p 1^p\ni: 2\n\nSince |xy| <= p, y holds only 0s.").argument).toContain(
    "y holds only 0s",
  );
});

slowTest("check doubts a language that looks regular", () => {
  const review = (problem) =>
    load({ alphabet: [0, 1], problems: [{ id: "p", ...problem }] }).problems[0].task.review().diagnostics;
  expect(review({ type: "nonregular", language: { set: "{ x y x^R }" } })).toMatchObject([
    { severity: "warning", code: "looks-regular" },
  ]);
  expect(review({ type: "classify", regular: false, language: { set: "{ 0^(30n) }" } })).toMatchObject([
    { severity: "error" },
  ]);
  expect(review({ type: "nonregular", language: { set: EQUAL } })).toEqual([]);
});

test("classify shows the same handout either way, and refutes a wrong claim", () => {
  const problem = (regular, set = "{ w : count(w, 01) = count(w, 10) }") => ({
    id: "p",
    type: "classify",
    regular,
    language: { set },
  });
  const [yes, no] = [true, false].map((regular) =>
    renderHandout(load({ alphabet: [0, 1], problems: [problem(regular)] }), ""),
  );
  expect(yes).toBe(no);
  const proof = gradeOne(problem(true), "Not regular.\nword: (01)^p (10)^p\ni: 2");
  expect([proof.score, said(proof)]).toEqual([0, expect.stringContaining("The opponent splits it")]);
  const bounded = Array.from({ length: 15 }, (_, n) => `0{${n}}1{${n}}`).join("|");
  expect(gradeOne(problem(false, "{ 0^n 1^n }"), bounded).wronglyRejected[0]).toMatch(/^0{15,}1+$/);
  expect(gradeOne(problem(true), "regular").status).toBe("invalid");
});

test("a lower bound is decided, and a blind guess earns nothing", () => {
  const bound = (words, states = 8) =>
    gradeOne({ type: "lower-bound", states, given: { regex: "(0|1)*1(0|1)(0|1)" } }, `words: [${words}]`);
  expect(bound("ε, 1, 10, 11, 100, 101, 110, 111").status).toBe("correct");
  expect(bound("ε, 0, 1, 00, 01, 10, 11, 000").score).toBe(0);
  const near = bound("ε, 1, 10, 11, 100, 101, 110, 0110");
  expect([near.score, said(near)]).toEqual([60, expect.stringContaining("`110` and `0110`")]);
  expect(() => bound("ε", 9)).toThrow("the minimal DFA has 8 states");
});

test.each([
  ["A^R = A and 01 in A and ~A is infinite", "01|10", ""],
  ["(A^R) = A and 01 in A", "01", "`10` is in `(A^R)` and not in `A`"],
  [String.raw`A \cdot A \subseteq A \land A \cap \{0, 1\} \neq \emptyset`, "A = 0", "`00` is in"],
  ["A \\ {ε} is not empty and (A is finite or A = Sigma*)", "0*", "infinitely many words"],
  ["{0} < A <= {0}*", "0|00", ""],
  ["(A^2) = A^{3} and A^+ = A", "00*", "`00` is in `(A^2)`"],
])("the example for %s, %s", (where, answer, message) => {
  const report = gradeOne({ type: "example", where }, answer);
  expect([report.status, said(report)]).toEqual([message ? "incorrect" : "correct", expect.stringContaining(message)]);
});

test.each([String.raw`$A = \{0\}$ and $B = \{1\}$.`, "A = {0, 00}, B = {1}"])(
  "two examples on one line: %s",
  (answer) => {
    expect(gradeOne({ type: "example", names: ["A", "B"], where: "AB != BA" }, answer).status).toBe("correct");
  },
);
