import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

/** The reference is on line 5, and the other keys follow. */
function check(regex, ...keys) {
  const lines = ["title: Quiz", "alphabet: [0, 1]", "problems:", "  - id: p"];
  const text = [
    ...lines,
    ...[`reference: { regex: "${regex}" }`, ...keys, "prompt: Ask."].map((key) => `    ${key}`),
  ].join("\n");
  return cli(["check", "a.yml"], { cwd: folderWith({ "a.yml": text }) });
}

test("it prints the first members and non-members, and the minimal size", () => {
  expect(check("(0|1)*01", "points: 2")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `Quiz: 1 problem, 2 points

p (2)
    Accepts: \`01\`, \`001\`, \`101\`, \`0001\`, \`0101\`, \`1001\`, …
    Rejects: \`ε\`, \`0\`, \`1\`, \`00\`, \`10\`, \`11\`, …
    Minimal DFA: 3 states
`,
  });
  expect(check("01").stdout).toMatch(/Accepts: `01`\n.*\n.*4 states, one of them dead/);
});

test.each([
  ["{ accept: [00, 01] }", "`01` is under `accept`, but the reference rejects it"],
  ['{ reject: [1, ""] }', "`ε` is under `reject`, but the reference accepts it"],
])("the examples %s are contradicted", (examples, message) => {
  const { status, stderr } = check("0*", `examples: ${examples}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^a\.yml:6:/);
  expect(stderr).toContain(message);
});

test.each([
  [2, false, "the minimal DFA has 3 states"],
  [3, false, undefined],
  [3, true, "the minimal DFA has 4 states"],
  [4, true, undefined],
])("max-states %i for the word 01, with complete %s", (most, complete, message) => {
  const { status, stderr } = check("01", `max-states: ${most}`, "answer: dfa", `complete: ${complete}`);
  expect(status).toBe(message ? 2 : 0);
  expect(stderr).toMatch(message ? new RegExp(`^a\\.yml:6:.*${message}`) : /^$/);
});

test("an NFA may be smaller than the minimal DFA, but not by any amount", () => {
  expect([4, 2].map((most) => check("Σ*1ΣΣ", "answer: nfa", `max-states: ${most}`).status)).toEqual([0, 2]);
});

test.each([
  ["∅", "empty", "Accepts: nothing"],
  ["(0*1*)*", "universal", "Rejects: nothing"],
])("the reference %s gets a warning that it is %s", (regex, kind, fact) => {
  const { status, stdout, stderr } = check(regex);
  expect(status).toBe(0);
  expect(stderr).toContain(`warning: p: The reference is ${kind}`);
  expect(stdout).toContain(fact);
});

test("it finds the words of a reference whose DFA is too large to build", () => {
  const { stdout } = check("Σ*1Σ{23}");
  expect(stdout).toMatch(/Accepts: (?:`1[01]{23}`, ){6}…\n.*Rejects: `ε`, `0`, `1`, `00`.*\n.*too large/);
});

test("examples need no brackets", () => {
  expect(check("0*", "examples:\n      accept: 00, 01").stderr).toContain("`01` is under `accept`");
});
