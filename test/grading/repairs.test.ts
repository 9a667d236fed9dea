import fc from "fast-check";
import { expect, test } from "vitest";
import { asFile, gradeOne } from "../support/answers.js";
import { dfas, wordsUpTo } from "../support/machines.js";
import { IS_FULL, rounds, scaled } from "../support/rounds.js";

const repair = (regex, answer, more = {}) => gradeOne({ feedback: "repair", reference: { regex }, ...more }, answer);

test.each([
  ["(0|1)*01", "(0 ∪ 1)*0", "(0 ∪ 1)*01"],
  ["(1|01)*", "(1 | 01 | 000)*", "(1 | 01)*"],
  ["(1|01|00)*", "(1 + 01)*", "(1 + 0(1 + 0))*"],
  ["(0|1)*00(0|1)*", "$(0 \\cup 1)^* 0 0 1^*$", "$(0 \\cup 1)^* 0 0 (1 \\cup 0)^*$"],
  ["(1|01*0)*", "(1 + 0 1 0)*", "(1 + 0 1* 0)*"],
  ["11(0|1)*00", "1(0|1)*0", "11(0|1)*00"],
])("for %s, %s is repaired in its own notation", (reference, answer, repaired) => {
  expect(repair(reference, answer, { plus: "union" }).repairedAnswer).toBe(repaired);
});

const regexes = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("0", "1", "01", "10"),
    fc.tuple(tie("regex"), tie("regex")).map(([a, b]) => a + b),
    fc.tuple(tie("regex"), tie("regex")).map(([a, b]) => `(${a}|${b})`),
    tie("regex").map((a) => `(${a})*`),
  ),
})).regex;

test("every repaired regex matches what the reference does, by JavaScript's RegExp, and is a small edit", () => {
  const matched = (regex) =>
    wordsUpTo(8).filter((word) =>
      new RegExp(`^(?:${regex.replaceAll("ε", "(?:)").replaceAll("∅", "[]").replaceAll("⁺", "+")})$`).test(
        word.join(""),
      ),
    );
  const symbols = (regex) => regex.replace(/[^01]/g, "").length;
  let found = 0;
  fc.assert(
    fc.property(regexes, regexes, regexes, regexes, (a, b, c, d) => {
      const [reference, answer] = [`${a}(${b})*${c}`, `${a}(${d})*${c}`];
      const { repairedAnswer } = repair(reference, answer);
      if (!repairedAnswer) return;
      found++;
      expect(matched(repairedAnswer)).toEqual(matched(reference));
      expect(symbols(repairedAnswer)).toBeLessThanOrEqual(symbols(answer) + 6);
      expect(2 * symbols(repairedAnswer)).toBeGreaterThanOrEqual(symbols(answer));
    }),
    rounds(60),
  );
  expect(found).toBeGreaterThan(scaled(20));
});

test("a repair is not the reference in disguise, and at hints only its place shows", () => {
  expect(repair("0*", "000").repairedAnswer ?? "").not.toMatch(/\|0\*$/);
  const { repairedAnswer, diagnostics } = repair("(0|1)*01101", "(0|1)*0110", { feedback: "hints" });
  expect([repairedAnswer, diagnostics[0].code, JSON.stringify(diagnostics).includes("01101")]).toEqual([
    undefined,
    "look-here",
    false,
  ]);
});

test("every repair of a DFA is right once it is applied, with at most two new states and three other edits", () => {
  let grown = 0;
  fc.assert(
    fc.property(dfas({ least: 2, most: 3 }), dfas({ least: 4, most: 5 }), (small, large) => {
      const problem = { feedback: "repair", answer: "dfa", reference: { dfa: JSON.parse(asFile(large)) } };
      const machine = JSON.parse(asFile(small));
      const edits = gradeOne(problem, asFile(small)).repair ?? [];
      const added = new Set(
        edits.map((edit) => edit.to ?? edit.state).filter((name) => !machine.states.includes(name)),
      );
      for (const { edit, state, from, symbol, to } of edits) {
        if (edit === "start") machine.start = [state];
        else if (state)
          machine.accept = [...machine.accept.filter((name) => name !== state), ...(edit === "accept" ? [state] : [])];
        else
          machine.transitions = [
            ...machine.transitions.filter(([p, c]) => p !== from || c !== symbol),
            ...(edit === "remove" ? [] : [[from, symbol, to]]),
          ];
      }
      if (added.size > 0) grown++;
      expect(added.size).toBeLessThan(3);
      expect(edits.filter((edit) => !added.has(edit.from ?? edit.state)).length).toBeLessThan(4);
      if (edits.length > 0)
        expect(gradeOne(problem, JSON.stringify({ ...machine, states: [...machine.states, ...added] })).status).toBe(
          "correct",
        );
    }),
    rounds(150),
  );
  expect(grown).toBeGreaterThan(IS_FULL ? 10 : 0);
});

test("a state with two jobs is named", () => {
  const { diagnostics } = gradeOne(
    { reference: { "ends-with": "01" } },
    "start: a\naccept: [b]\ntransitions: { a: { 0: a, 1: b }, b: { 0: a, 1: a } }",
  );
  expect(diagnostics[0].message).toMatch(
    /State `a` has two jobs: `0` and `ε` both end in state `a`.*`1` tells them apart/,
  );
});

test.each(["ε", "(0|1)*", "∅", "start: q\naccept: [q]\ntransitions: { q: { 0: q, 1: q } }"])(
  "the guess %j is not repaired",
  (guess) => {
    const report = repair("(0|1)*0", guess);
    expect([report.status, report.repair, report.repairedAnswer]).toEqual(["incorrect", undefined, undefined]);
  },
);

test("of two repairs of one size, the one that touches fewer states is shown", () => {
  const answer = "start: a\naccept: [z]\ntransitions: { a: { 0: [a, b], 1: [a, c] }, b: { 1: z }, c: { 0: z } }";
  expect(repair("(0|1)*(01|10)(0|1)*", answer).repair.map(({ from, to }) => from + to)).toEqual(["zz", "zz"]);
});

test("a wrong accepting state is not mended by moving the start", () => {
  const answer = "start: e\naccept: [e]\ntransitions: { e: { 0: o, 1: e }, o: { 0: e, 1: o } }";
  expect(
    repair("1*0(1|01*0)*", answer)
      .repair.map(({ edit }) => edit)
      .sort(),
  ).toEqual(["accept", "reject"]);
});
