// Each checker that works up to a bound, against arithmetic that goes far past it.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gradeOne } from "../support/answers.js";
import { rounds, slowTest } from "../support/rounds.js";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const between = (min, max) => fc.integer({ min, max });
const statusOf = (problem, answer) => gradeOne({ feedback: "verdict", ...problem }, answer).status;
const proof = (set, answer, more) => statusOf({ type: "nonregular", language: { set }, ...more }, answer);

describe("a set as the reference", () => {
  const EQUATIONS = {
    "a * b": (a, b) => a * b,
    "a^2 + b^2": (a, b) => a * a + b * b,
    "a * b + a + b": (a, b) => a * b + a + b,
    "2^a + 3b": (a, b) => 2 ** a + 3 * b,
  };

  test("that is finite has just the words that solve its equation", () => {
    const inputs = fc.tuple(fc.constantFrom(...Object.keys(EQUATIONS)), between(1, 6), between(1, 12), fc.nat());
    const property = fc.property(inputs, ([formula, a0, b0, dropped]) => {
      const value = EQUATIONS[formula](a0, b0);
      const words = range(0, value).flatMap((a) =>
        range(0, value).flatMap((b) => (EQUATIONS[formula](a, b) === value ? ["0".repeat(a) + "1".repeat(b)] : [])),
      );
      const problem = { reference: { set: `{ 0^a 1^b : ${formula} = ${value} }` } };
      const fewer = words.toSpliced(dropped % words.length, 1);
      expect(statusOf(problem, words.join("|"))).toBe("correct");
      expect(statusOf(problem, fewer.join("|") || "∅")).toBe("incorrect");
    });
    fc.assert(property, rounds(40));
  });

  test("that is learnt is not used to count the wrong words", () => {
    const { diagnostics } = gradeOne({ reference: { set: "{ w : w = w^R implies |w| != 13 }" } }, "(0|1)*");
    expect(diagnostics.map(({ code }) => code)).not.toContain("finitely-wrong");
    expect(diagnostics.at(-1).message).toContain("tested, and not proved");
  });

  slowTest("that is learnt refutes an answer that is wrong on one long word", () => {
    const problem = { reference: { set: "{ 0^(n^2 + m) 1 : m <= 2n }" } };
    const right = gradeOne(problem, "0*1");
    expect([right.status, right.checkedUpTo > 0]).toEqual(["correct", true]);
    const property = fc.property(between(3, 400), (k) => {
      expect(gradeOne(problem, `0{0,${k - 1}}1 | 0{${k + 1}}0*1`).wronglyRejected).toEqual([`${"0".repeat(k)}1`]);
    });
    fc.assert(property, rounds(10));
  });
});

describe("pumping", () => {
  const RELATIONS = { "=": (i, j) => i === j, "<=": (i, j) => i <= j, ">": (i, j) => i > j, "!=": (i, j) => i !== j };

  test("with linear counts passes exactly if it wins for large p", () => {
    const inputs = fc.record({
      relation: fc.constantFrom(...Object.keys(RELATIONS)),
      times: between(1, 3),
      shift: between(0, 9),
      slack: fc.constantFrom(0, 0, 1, -1, 7, -40),
      i: fc.constantFrom(0, 2, 3, 9, 60, 150),
    });
    const property = fc.property(inputs, ({ relation, times, shift, slack, i }) => {
      const isMember = (zeros, ones) => RELATIONS[relation](zeros, times * ones + shift);
      const wins = (p) => {
        const [zeros, ones] = [times * (p + 40) + shift + slack, p + 40];
        return isMember(zeros, ones) && range(1, p).every((y) => !isMember(zeros + (i - 1) * y, ones));
      };
      const word = `0^(${times}p + ${times * 40 + shift + slack}) 1^(p + 40)`;
      const status = proof(`{ 0^i 1^j : i ${relation} ${times}j + ${shift} }`, `word: ${word}\ni: ${i}`);
      // A large i may need a larger p than the budget allows.
      if (i < 60 || status !== "undecided")
        expect(status).toBe(range(2000, 2020).every(wins) ? "correct" : "incorrect");
    });
    fc.assert(property, rounds(120));
  });

  test("for the squares passes exactly if no large p reaches another square", () => {
    const property = fc.property(fc.oneof(between(0, 4), between(5, 700)), (i) => {
      const wins = (p) => range(1, p).every((y) => !Number.isInteger(Math.sqrt(p * p + (i - 1) * y)));
      const status = proof("{ 1^n : n is square }", `word: 1^(p^2)\ni: ${i}`);
      expect(status === "correct").toBe(range(2000, 2800).every(wins));
    });
    fc.assert(property, rounds(30));
  });
});

test("a fooling set passes exactly if its suffix separates late pairs too", () => {
  const property = fc.property(between(1, 3), between(30, 300), fc.boolean(), (times, gap, isBeyond) => {
    const isMember = (zeros, ones) => ones === times * zeros && zeros !== gap;
    const from = isBeyond ? gap + 1 : 0;
    const separates = range(from, 600).every((i) => isMember(i, times * i) !== isMember(i + 1, times * i));
    const answer = `set: 0^n\nfrom: ${from}\nsuffix: 1^(${times}i)`;
    const status = proof(`{ 0^i 1^j : j = ${times}i and i != ${gap} }`, answer, { method: "fooling-set" });
    expect(status).toBe(separates ? "correct" : "incorrect");
  });
  fc.assert(property, rounds(30));
});

test("closure steps pass exactly if the word that they take out is not in the cited set", () => {
  const property = fc.property(between(3, 90), fc.constantFrom(0, 0, 1, -2), (zeros, more) => {
    const steps = `steps:\n  - intersect: "0*1*"\n  - minus: "0{${zeros}}1{${zeros + more}}"`;
    const answer = `${steps}\ngives: "{ 0^n 1^n : n >= 0 }"`;
    const status = proof("{ w : count(w, 0) = count(w, 1) }", answer, { method: "closure" });
    expect(status).toBe(more === 0 ? "incorrect" : "correct");
  });
  fc.assert(property, rounds(10));
});

describe("a closure construction", () => {
  const star = (condition) => `Q' = Q ∪ {new}\ns' = new\nF' = F ∪ {new}\nδ'(new, ε) = s
δ'(q, ε) = s if q in F and ${condition}\nδ'(q, c) = δ(q, c) if q in Q`;
  const STAR = { type: "closure", reference: { star: { use: "L" } } };

  test("that is wrong for some sizes of the input never passes", () => {
    const conditions = fc.oneof(
      between(4, 400).map((n) => `|Q| < ${n}`),
      between(4, 60).map((n) => `|Q| != ${n}`),
      between(3, 30).map((n) => `|F| <= ${n}`),
      between(7, 20).map((n) => `|Q| mod ${n} != 0`),
    );
    const property = fc.property(conditions, (condition) => {
      expect(["incorrect", "undecided"]).toContain(statusOf(STAR, star(condition)));
    });
    fc.assert(property, rounds(10));
  });

  slowTest("that is right passes, also with a needless condition or with exponentially many states", () => {
    expect(statusOf(STAR, star("|Q| + 12 > 3"))).toBe("correct");
    const subsets = "Q' = 2^Q\ns' = F\nF' = { R in Q' : s in R }\nδ'(R, c) = { q in Q : δ(q, c) in R }";
    expect(statusOf({ type: "closure", answer: "dfa", reference: { reverse: { use: "L" } } }, subsets)).toBe("correct");
  });
});
