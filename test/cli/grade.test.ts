import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const example = (who) => ["grade", "assignments/hw1/assignment.yml", `assignments/hw1/submissions/${who}`];
const ASSIGNMENT = "alphabet: [0, 1]\nproblems:\n- {id: p1, reference: {file: solutions/p1.txt}}\n";
const first = ({ stdout }) => JSON.parse(stdout).problems[0];

test("a score is exit 0, unless it is below --fail-under", () => {
  expect(cli(example("wrong"))).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("`011`") });
  expect(cli([...example("wrong"), "--fail-under", "99"]).status).toBe(1);
  expect(cli([...example("right"), "--fail-under", "100"]).status).toBe(0);
});

test("--output leaves standard output empty", () => {
  const output = join(folderWith(), "out/report.json");
  expect(cli([...example("right"), "--format", "json", "--output", output]).stdout).toBe("");
  expect(JSON.parse(readFileSync(output, "utf8"))).toMatchObject({ version: 1, score: 30, maxScore: 30 });
});

test.each([
  [[]],
  [["grade"]],
  [["grade", "nowhere.yml"]],
  [[...example("nobody")]],
  [[...example("right"), "--format", "pdf"]],
  [[...example("right"), "--fail-under", "lots"]],
])("%j is wrong usage", (args) => {
  expect(cli(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/\w/) });
});

test("a broken assignment is exit 2, with file, line and column", () => {
  const cwd = folderWith({ "a.yml": "alphabet: [0]\nproblems:\n- {id: p, reference: {regex: 01}}" });
  expect(cli(["grade", "a.yml"], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^a.yml:3:31: /),
  });
});

test("the assignment and its files are never the answer", () => {
  const cwd = folderWith({ "p1.yml": ASSIGNMENT, "solutions/p1.txt": "0110" });
  const result = cli(["grade", "p1.yml", "--format", "json"], { cwd });
  expect(first(result).status).toBe("missing");
  expect(result.stdout).not.toContain("solutions");
});

test.each(["../outside.txt", "../nowhere.txt", "solutions/p1.txt", ".git/config"])(
  "a link to %s is refused unread",
  (target) => {
    const files = {
      "s/a.yml": ASSIGNMENT,
      "s/solutions/p1.txt": "0110",
      "s/.git/config": "0110",
      "outside.txt": "0110",
    };
    const cwd = join(folderWith(files), "s");
    symlinkSync(target, join(cwd, "p1.txt"));
    expect(first(cli(["grade", "a.yml", "--format", "json"], { cwd }))).toMatchObject({
      status: "invalid",
      diagnostics: [{ code: "link-outside" }],
    });
  },
);

test("a link within the submission is followed", () => {
  const cwd = folderWith({ "a.yml": ASSIGNMENT, "solutions/p1.txt": "0110", "mine.txt": "0110" });
  symlinkSync("mine.txt", join(cwd, "p1.txt"));
  expect(first(cli(["grade", "a.yml", "--format", "json"], { cwd })).status).toBe("correct");
});

test("colour is for terminals, and NO_COLOR turns it off", () => {
  const asTerminal = { NODE_OPTIONS: "--import=data:text/javascript,process.stdout.isTTY=true" };
  expect(cli(example("wrong"), { env: asTerminal }).stdout).toContain("\x1b[31m");
  expect(cli(example("wrong"), { env: { ...asTerminal, NO_COLOR: "1" } }).stdout).not.toContain("\x1b");
  expect(cli(example("wrong")).stdout).not.toContain("\x1b");
});
