import { expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.js";
import { gradeFiles, gradeOne, load } from "../support/answers.js";

const STICKY =
  "start: q0\naccept: [q2]\ntransitions:\n  q0: {0: q1, 1: q0}\n  q1: {0: q1, 1: q2}\n  q2: {0: q1, 1: q2}\n  lost: {}";
const against = (regex, answer, more = {}) => gradeOne({ reference: { regex }, ...more }, answer);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const said = ({ diagnostics }, code) => diagnostics.find((diagnostic) => diagnostic.code === code)?.message;

test("`hints` names the state and not the fix, and `repair` gives the edits", () => {
  const hinted = against("Σ*01", STICKY, { answer: "dfa" });
  expect(hinted.diagnostics[0]).toMatchObject({
    line: 6,
    message: "Look at state `q2`. One change there makes the language exactly right.",
  });
  expect(hinted.repair).toBeUndefined();
  expect(codes(hinted)).toEqual(["look-here", "accepts-too-much", "unreachable-state", "missing-transition"]);
  expect(against("Σ*01", STICKY, { feedback: "repair" }).repair).toEqual([
    { edit: "redirect", from: "q2", symbol: "1", was: "q2", to: "q0" },
  ]);
});

test('an ε-transition has the symbol "" in a repair', () => {
  const answer = "start: a\naccept: [b]\ntransitions: {a: {0: a}, b: {1: b}}";
  expect(against("0*1*", answer, { feedback: "repair" }).repair).toEqual([
    { edit: "add", from: "a", symbol: "", to: "b" },
  ]);
});

test.each([
  [
    STICKY,
    "On `011` the run is `q0 ─0→ q1 ─1→ q2 ─1→ q2`. It ends in the accepting state `q2`, so the word is accepted.",
  ],
  [
    "start: a\naccept: []\ntransitions: {a: {0: b}}",
    "On `01` the run is `a ─0→ b`. State `b` has no transition on `1`, so the word is rejected.",
  ],
  [
    "start: a\naccept: []\ntransitions: {a: {0: [a, b], 1: a}}",
    "On `01` the run is `{a} ─0→ {a, b} ─1→ {a}`. No state there is accepting, so the word is rejected.",
  ],
  ["Σ*0?1", "On `1`: `Σ*` matches `ε`, `0?` matches `ε` and then `1` matches `1`."],
  ["0*01", "On `101`: no match begins with `1`."],
  ["001Σ*", "On `01`: the regex gets as far as `0`, and can go on only with `0`. The word goes on with `1`."],
  ["0|Σ*01", "On `0`: in one of the alternatives, `0` matches `0`."],
  [
    "start: s\naccept: f\ntransitions: {s: {(0|1)01: f}}",
    "On `01` the run is `{s} ─0→ {…}`, where `…` is partway through a label. No transition from there reads `1`, so the word is rejected.",
  ],
  ["011", "On `01`: the word only begins a match. The regex still needs `1` after it."],
])("the trace of %j", (answer, text) => {
  expect(against("Σ*01", answer).traces[0].text).toBe(text);
});

test("the drawing marks the run, and a large machine is not drawn", () => {
  const { edges } = against("Σ*01", STICKY).drawing;
  expect(edges.filter(({ marked }) => marked).map(({ from, to }) => [from, to])).toEqual([
    [0, 1],
    [1, 2],
    [2, 2],
  ]);
  const rows = Array.from({ length: 30 }, (_, i) => `q${i}: {0: q${i + 1}}`).join(", ");
  expect(against("Σ*01", `start: q0\naccept: []\ntransitions: {${rows}}`).drawing).toBeUndefined();
});

test.each([
  ["(0|1)*1", "(0|1)1", "star is missing on `(0|1)`"],
  ["(01)*", "(01)⁺", "exactly right: `(01)*`"],
  ["0*1", "0*1*", "too many in `1*`"],
  ["(01)*", "01*", "wrong span"],
  ["01*0", "(01)*0", "wrong span"],
  ["0(0|1)1", "00|11", "Brackets are missing"],
  ["(0|1)*00", "0|1*00", "Brackets are missing"],
  ["ε|01*0", "01*0", "ε, is missing"],
  ["0*10*", "0*11*", "Another symbol"],
])("for %s, the mistake in %s is found", (regex, answer, fix) => {
  const message = said(against(regex, answer, { feedback: "repair" }), "repair");
  expect(message).toContain(fix);
  expect(against(regex, message.split("`").at(-2)).status).toBe("correct");
  expect(said(against(regex, answer), "look-here")).toMatch(
    /^Look at `[^`]+` (just after `.+`|at the start|as a whole)\. One change/,
  );
});

test("a DFA that needs another state is told why", () => {
  const report = against("Σ*01", "start: a\naccept: b\ntransitions: {a: {0: a, 1: b}, b: {0: a, 1: b}}", {
    answer: "dfa",
  });
  expect(said(report, "needs-state")).toMatch(
    /`0` and `ε` both end in state `a`.*suffix `1`.*`01` should be accepted, and `1` rejected/,
  );
});

const NAMED = [
  "complement",
  "reverse",
  "swapped-symbols",
  "finitely-wrong",
  "other-reading",
  "accepts-too-much",
  "accepts-too-little",
];
test.each([
  ["Σ*1", "ε|Σ*0", ["complement"]],
  ["Σ*001", "100Σ*", ["reverse"]],
  ["Σ*001", "Σ*110", ["swapped-symbols"]],
  ["0*", "000*", ["finitely-wrong", "accepts-too-little"]],
  ["00*1", "0+1", ["other-reading"]],
  ["Σ*001", "Σ*01", ["accepts-too-much"]],
  ["Σ*001", "1Σ*", []],
])("for %s, %s is named %j", (regex, answer, names) => {
  expect(codes(against(regex, answer, { plus: "union" })).filter((code) => NAMED.includes(code))).toEqual(names);
});

test("an instructor's hint shows exactly when one of its words is wrong that way", () => {
  const hints = [
    { when: "rejects", words: { regex: "0{9}" }, say: "Nine." },
    { when: "accepts", words: { regex: "0*" }, say: "Never." },
  ];
  const messages = against("0*", "0?|1", { hints }).diagnostics.filter(({ code }) => code === "instructor-hint");
  expect(messages.map(({ message }) => message)).toEqual(["Nine."]);
});

test.each(["verdict", "counterexamples"])("feedback: %s shows nothing of the levels above it", (feedback) => {
  const hints = [{ when: "accepts", words: { regex: "Σ*" }, say: "Secret." }];
  const assignment = load({ alphabet: [0, 1], feedback, problems: [{ id: "p", reference: { regex: "Σ*01" }, hints }] });
  const report = gradeFiles(assignment, { p: STICKY });
  for (const output of [JSON.stringify(report), renderMarkdown(report)]) {
    expect(output).not.toMatch(/q2|lost|Secret|\bedit|mermaid|too much/);
    expect(output.includes("011")).toBe(feedback === "counterexamples");
  }
});

test("when a budget stops the hints, the verdict and the counterexamples stand", () => {
  const report = against("Σ*01", STICKY, { budget: 2000 });
  expect(report).toMatchObject({ status: "incorrect", wronglyAccepted: ["011", "0011", "0111"] });
  expect(codes(report)).toContain("credit-budget");
});
