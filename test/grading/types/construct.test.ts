import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeOne } from "../../support/answers.js";
import { wordsUpTo } from "../../support/machines.js";

const endsIn1 = { reference: { regex: "(0|1)*1" } };
const machine = (rows, accept = "b") => `start: a\naccept: [${accept}]\ntransitions:\n  ${rows.join("\n  ")}`;
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const { regex: regexes } = fc.letrec((tie) => ({
  regex: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("0", "1", "0", "1", "ε", "∅"),
    fc.tuple(tie("regex"), tie("regex")).map(([a, b]) => `(${a}|${b})`),
    fc.tuple(tie("regex"), tie("regex")).map(([a, b]) => a + b),
    tie("regex").map((a) => `(${a})*`),
  ),
}));

test("verdicts and first counterexamples agree with JavaScript's RegExp", () => {
  const words = wordsUpTo(6).map((word) => word.join(""));
  const native = (regex) => new RegExp(`^(?:${regex.replaceAll("ε", "(?:)").replaceAll("∅", "[]")})$`);
  fc.assert(
    fc.property(regexes, regexes, (answer, regex) => {
      const report = gradeOne({ reference: { regex } }, answer);
      const [ours, theirs] = [native(answer), native(regex)];
      const only = (has, lacks) => words.filter((word) => has.test(word) && !lacks.test(word)).slice(0, 3);
      const short = (list) => list.filter((word) => word.length <= 6);
      expect(short(report.wronglyAccepted)).toEqual(only(ours, theirs));
      expect(short(report.wronglyRejected)).toEqual(only(theirs, ours));
      expect(report.status).toBe(
        report.wronglyAccepted.length + report.wronglyRejected.length ? "incorrect" : "correct",
      );
    }),
  );
});

test("the comparison is symmetric", () => {
  expect(gradeOne({ reference: { regex: "01*" } }, "0(11)*").wronglyRejected[0]).toBe("01");
  expect(gradeOne({ reference: { regex: "0(11)*" } }, "01*").wronglyAccepted[0]).toBe("01");
});

test("a machine that never uses a symbol can be right", () => {
  expect(gradeOne({ reference: { regex: "0*" } }, machine(["a: {0: a}"], "a")).status).toBe("correct");
});

test("an NFA for a DFA is invalid, names the state and the symbol, and still gets its counterexamples", () => {
  expect(gradeOne({ ...endsIn1, answer: "dfa" }, machine(["a: {1: [a, b]}"]))).toMatchObject({
    status: "invalid",
    score: 0,
    wronglyRejected: ["01", "001", "011"],
    diagnostics: expect.arrayContaining([
      expect.objectContaining({
        severity: "error",
        line: 4,
        message: expect.stringMatching(/`a` has two transitions on `1`/),
      }),
    ]),
  });
});

test.each([
  ["dfa", "Σ*1", "invalid"],
  ["regex", machine(["a: {0: a, 1: [a, b]}"]), "invalid"],
  [["regex", "nfa"], machine(["a: {0: a, 1: b}", "b: {0: a, 1: b}"]), "correct"],
  ["dfa", machine(["a: {ε: a, 0: a, 1: b}", "b: {0: a, 1: b}"]), "invalid"],
  ["dfa", machine(["a: {0: a, 1: [b, b]}", "b: {0: a, 1: b}"]), "correct"],
  ["nfa", machine(['a: {"Σ*1": b}']), "invalid"],
])("answer: %j given %j is %s", (answer, file, status) => {
  expect(gradeOne({ ...endsIn1, answer }, file).status).toBe(status);
});

test.each([
  [{ "max-states": 2 }, "too-many-states"],
  [{ minimal: true }, "not-minimal"],
])("the right language that fails %j is incorrect, and says so", (requirement, code) => {
  const report = gradeOne(
    { ...endsIn1, ...requirement },
    machine(["a: {0: c, 1: b}", "b: {0: a, 1: b}", "c: {0: a, 1: b}"]),
  );
  expect(report).toMatchObject({ status: "incorrect", wronglyAccepted: [], wronglyRejected: [] });
  expect(report.diagnostics[0]).toMatchObject({ code, message: expect.stringContaining("The language is right") });
});

test("missing transitions matter only where completeness is required", () => {
  const [partial, full] = [machine(["a: {1: b}"]), machine(["a: {0: x, 1: b}", 'b: {"0,1": x}', 'x: {"0,1": x}'])];
  const problem = { reference: { regex: "1" }, minimal: true };
  expect([partial, full].map((file) => gradeOne(problem, file).status)).toEqual(["correct", "correct"]);
  expect(codes(gradeOne({ ...problem, complete: true }, partial))).toContain("not-complete");
  expect(gradeOne({ ...problem, complete: true }, full).status).toBe("correct");
});

test("a label of several symbols is no way around max-states", () => {
  expect(codes(gradeOne({ reference: { regex: "0110" }, "max-states": 2 }, machine(["a: {0110: b}"])))).toContain(
    "too-many-states",
  );
});

test("an answer that exhausts the budget is undecided", () => {
  expect(gradeOne({ reference: { regex: "Σ*1Σ{12}" }, budget: 50 }, "(0*1*)*1Σ{12}")).toMatchObject({
    status: "undecided",
    score: 0,
    diagnostics: [{ code: "budget" }],
  });
});
