import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { startGitHub, TOKEN } from "../course/github.js";
import { DIST, folderWith, ROOT } from "../support/bundles.js";
import { textOf } from "../support/package.js";

const STEPS = parse(textOf(ROOT, "assignments/regrade.yml")).jobs.regrade.steps;
const ASSIGNMENT = "alphabet: [0, 1]\nproblems: [{ id: zeros, points: 2, reference: { regex: 0* } }]";

/** Runs the shell steps as the runner would, in a workspace that has both checkouts. */
async function regrade(logins, given = {}) {
  const github = await startGitHub();
  for (const name of ["hw1-ann", "hw1-bob"]) github.add(name);
  github.push("hw1-ann", { "zeros.txt": "(0|1)*" }, "2027-01-10T12:00:00Z");
  github.push("hw1-ann", { "zeros.txt": "0*" }, "2027-01-20T12:00:00Z");
  github.push("hw1-bob", { "zeros.txt": "0*" }, "2027-01-10T12:00:00Z");
  const workspace = folderWith({
    "course/hw 1.yml": ASSIGNMENT,
    "course/roster.csv": ["github", ...logins].join("\n"),
  });
  cpSync(join(DIST, "cli"), join(workspace, "grader/dist/cli"), { recursive: true });
  const values = {
    "inputs.assignment": "hw 1.yml",
    "inputs.roster": "roster.csv",
    "inputs.prefix": "hw1-",
    "inputs.organization || github.repository_owner": "course",
    "secrets.STUDENT_REPOSITORIES_TOKEN": TOKEN,
    "!github.event.repository.private": false,
    ...given,
  };
  const evaluate = (text) => text.replace(/\$\{\{ (.*?) \}\}/, (_, expression) => values[expression] ?? "");
  const result = { failed: [], log: "", workspace };
  for (const step of STEPS.filter(({ run }) => run)) {
    const isDue =
      step.if?.includes("!cancelled()") || (result.failed.length === 0 && evaluate(step.if ?? "") !== "false");
    if (!isDue) continue;
    const env = {
      PATH: [dirname(process.execPath), process.env.PATH].join(":"),
      GH_TOKEN: "",
      ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, text]) => [name, evaluate(text)])),
    };
    const { status, stdout, stderr } = await github.spawn(
      "bash",
      ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run],
      workspace,
      env,
    );
    result.log += stdout + stderr;
    if (status !== 0) result.failed.push(step.name);
  }
  return result;
}

const totals = ({ workspace }) =>
  parseCsv(textOf(workspace, "grades/grades.csv"), { columns: true }).map(
    ({ student, total }) => `${student} ${total}`,
  );

test("no input is pasted into a script, and the step that grades has no token", () => {
  expect(STEPS.filter(({ run }) => run?.includes("${{"))).toEqual([]);
  expect(
    STEPS.filter((step) => JSON.stringify(step).includes("secrets.STUDENT")).map(({ name, uses }) => name ?? uses),
  ).toEqual(["actions/checkout@v6", "Collect"]);
});

test.each([
  [{}, ["ann 2", "bob 2"]],
  [{ "inputs.before": "2027-01-15T00:00:00Z" }, ["ann 0", "bob 2"]],
])("the roster's repositories are graded, with %j", async (given, expected) => {
  const result = await regrade(["ann", "bob"], given);
  expect([result.failed, totals(result)]).toEqual([[], expected]);
});

test("a repository that is not there is named and fails the job, after the others are graded", async () => {
  const result = await regrade(["absent", "ann"]);
  expect([result.failed, totals(result)]).toEqual([["Check that no repository was left out"], ["absent 0", "ann 2"]]);
  expect(textOf(result.workspace, "grades/collect.log")).toContain("There is no `course/hw1-absent`");
});

test.each([
  [{ "!github.event.repository.private": true }, "public repository"],
  [{ "secrets.STUDENT_REPOSITORIES_TOKEN": "" }, "Set the secret"],
  [{ "inputs.prefix": "hw9-" }, "There is no `course/hw9-ann`"],
  [{ "inputs.prefix": "$(touch ran)" }, "only letters"],
  [{ "inputs.before": "$(touch ran) --help" }, "--before"],
  [{ "inputs.assignment": '"; touch ran; "' }, "does not exist"],
])("%j fails with no grades", async (given, advice) => {
  const { failed, log, workspace } = await regrade(["ann"], given);
  expect(failed).not.toEqual([]);
  expect(log).toContain(advice);
  expect(["ran", "grades/grades.csv"].filter((path) => existsSync(join(workspace, path)))).toEqual([]);
});
