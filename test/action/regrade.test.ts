import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { DIST, folderWith, ROOT } from "../support/bundles.js";
import { ASSIGNMENT, commandsIn } from "./runner.js";

const STEPS = parse(readFileSync(join(ROOT, "assignments/regrade.yml"), "utf8")).jobs.regrade.steps;

/** Lists the names in `NAMES`, and clones from the folder `REMOTES`. */
const GH = `#!/bin/bash
[[ $GH_TOKEN == staff-token ]] || exit 4
if [[ "$1 $2 $3" == "api --paginate orgs/course/repos?per_page=100" ]]; then printf '%s\\n' $NAMES
elif [[ "$1 $2 $5" == "repo clone --" ]]; then git clone "\${@:6}" "file://$REMOTES/$3" "$4"
else exit 1; fi
`;

/** A repository with a commit of `zeros.txt` on each of the given days of January. */
function commitAll(folder, answers) {
  const git = (args, env = {}) => execFileSync("git", args, { cwd: folder, env: { PATH: process.env.PATH, ...env } });
  git(["init", "--quiet", "--initial-branch=main"]);
  for (const [day, answer] of Object.entries(answers)) {
    cpSync(folderWith({ "zeros.txt": answer }), folder, { recursive: true });
    git(["add", "."]);
    const date = `2027-01-${day}T12:00:00Z`;
    git(["-c", "user.name=s", "-c", "user.email=s@example.com", "commit", "-qm", "Answer"], {
      GIT_AUTHOR_DATE: date,
      GIT_COMMITTER_DATE: date,
    });
  }
}

/** Runs the shell steps as the runner would, in a workspace that has both checkouts. */
function regrade(names, given = {}) {
  const remotes = folderWith({ "course/hw1-ann/README.md": "", "course/HW1-bob/README.md": "" });
  commitAll(join(remotes, "course/hw1-ann"), { 10: "(0|1)*", 20: "0*" });
  commitAll(join(remotes, "course/HW1-bob"), { 10: "0*" });
  const workspace = folderWith({ "course/hw 1.yml": ASSIGNMENT, "bin/gh": GH, summary: "" });
  chmodSync(join(workspace, "bin/gh"), 0o755);
  cpSync(join(DIST, "cli"), join(workspace, "grader/dist/cli"), { recursive: true });
  const values = {
    "inputs.assignment": "hw 1.yml",
    "inputs.prefix": "hw1-",
    "inputs.organization || github.repository_owner": "course",
    "secrets.STUDENT_REPOSITORIES_TOKEN": "staff-token",
    "!github.event.repository.private": false,
    ...given,
  };
  const evaluate = (text) => text.replace(/\$\{\{ (.*?) \}\}/, (_, expression) => values[expression] ?? "");
  const result = { failed: [], log: "", workspace, read: (path) => readFileSync(join(workspace, path), "utf8") };
  for (const step of STEPS.filter(({ run }) => run)) {
    const due =
      step.if?.includes("!cancelled()") || (result.failed.length === 0 && evaluate(step.if ?? "") !== "false");
    if (!due) continue;
    const env = {
      PATH: [join(workspace, "bin"), dirname(process.execPath), process.env.PATH].join(":"),
      GITHUB_REPOSITORY: "course/hw1-staff",
      GITHUB_STEP_SUMMARY: join(workspace, "summary"),
      NAMES: names.join(" "),
      REMOTES: remotes,
      ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, text]) => [name, evaluate(text)])),
    };
    const { status, stdout, stderr } = spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], {
      cwd: workspace,
      env,
    });
    result.log += `${stdout}${stderr}`;
    if (status !== 0) result.failed.push(step.name);
  }
  return result;
}

const totals = ({ read }) =>
  parseCsv(read("grades/grades.csv"), { columns: true, bom: true }).map(({ student, total }) => `${student} ${total}`);

test("no input is pasted into a script, and only the step that clones has the token", () => {
  expect(STEPS.filter(({ run }) => run?.includes("${{"))).toEqual([]);
  expect(STEPS.filter((step) => JSON.stringify(step).includes("secrets.STUDENT"))).toHaveLength(1);
});

test("the repositories with the prefix are graded, but for the staff's own", () => {
  const result = regrade(["hw1-ann", "HW1-bob", "hw2-ann", "hw1-staff"]);
  expect(result.failed).toEqual([]);
  expect(totals(result)).toEqual(["ann 2", "bob 2"]);
  expect(readdirSync(join(result.workspace, "grades")).sort()).toEqual([
    "clone.log",
    "grades.csv",
    "grades.html",
    "grades.json",
  ]);
});

test("a deadline finds the earlier commit", () => {
  expect(totals(regrade(["hw1-ann", "HW1-bob"], { "inputs.before": "2027-01-15T00:00:00Z" }))).toEqual([
    "ann 0",
    "bob 2",
  ]);
});

test("a repository that does not clone is named and fails the job, after the others are graded", () => {
  const result = regrade(["hw1-absent", "hw1-ann"]);
  expect(result.failed).toEqual(["Check that no repository was left out"]);
  expect(totals(result)).toEqual(["ann 2"]);
  expect(result.read("grades/not-cloned.txt")).toBe("course/hw1-absent\n");
  expect(result.read("summary")).toContain("`course/hw1-absent` could not be cloned");
  expect(commandsIn(result.log)).toMatchObject([{ name: "error" }]);
});

test.each([
  [{ "!github.event.repository.private": true }, "public repository"],
  [{ "secrets.STUDENT_REPOSITORIES_TOKEN": "" }, "Set the secret"],
  [{ "inputs.prefix": "hw9-" }, "sees no repository"],
  [{ "inputs.prefix": "$(touch ran)" }, "The prefix is"],
  [{ "inputs.before": "$(touch ran) --help" }, "--before"],
  [{ "inputs.assignment": '"; touch ran; "' }, "does not exist"],
])("%j fails with no grades", (given, advice) => {
  const { failed, log, workspace } = regrade(["hw1-ann"], given);
  expect(failed).toHaveLength(1);
  expect(log).toContain(advice);
  expect(["ran", "grades/grades.csv"].filter((path) => existsSync(join(workspace, path)))).toEqual([]);
});
