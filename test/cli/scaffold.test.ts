import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { workflowText } from "../../src/cli/scaffold/workflow.js";
import { startGitHub } from "../course/github.js";
import { cli, folderWith, ROOT } from "../support/bundles.js";
import { filesIn, installed, spawn, textOf } from "../support/package.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const WORKFLOW = ".github/workflows/grade.yml";
const SEALED = ".github/assignment.sealed.yml";
const stepIn = (folder) => parse(textOf(folder, WORKFLOW)).jobs.grade.steps.at(-1);
const statuses = (folder) =>
  JSON.parse(cli(["grade", SEALED, "--format", "json"], { cwd: folder }).stdout).problems.map(({ status }) => status);
const assignmentWith = (...problems) => ({
  "a.yml": JSON.stringify({ alphabet: [0, 1], problems: problems.map((p) => ({ reference: { regex: "0*" }, ...p })) }),
});

test("the workflow is the one in assignments/", () => {
  expect(parse(workflowText({ assignment: "assignment.yml" }))).toEqual(
    parse(textOf(ROOT, "assignments/workflow.yml")),
  );
});

test.each([{}, { action: "./.github/actions/automata-grader", hasKey: true }])("it is valid with %j", async (step) => {
  const content = workflowText({ assignment: SEALED, ...step });
  const { context, value } = parseWorkflow({ name: "grade.yml", content }, new NoOperationTraceWriter());
  await convertWorkflowTemplate(context, value);
  expect(context.errors.getErrors()).toEqual([]);
  const given = Object.keys(parse(content).jobs.grade.steps.at(-1).with);
  expect(Object.keys(parse(textOf(ROOT, "action.yml")).inputs)).toEqual(expect.arrayContaining(given));
});

test("the steps that init prints work as they are typed", async () => {
  const cwd = folderWith();
  const { stdout, stderr, status } = installed()(cwd, ["init", "my course"]);
  expect([status, stderr]).toEqual([0, ""]);
  const commands = stdout.match(/^ {3}(?:cd|node) .*/gm);
  expect(commands).toHaveLength(5);
  const github = await startGitHub();
  writeFileSync(join(cwd, "my course/roster.csv"), "github\nada");
  const type = (lines) =>
    github.spawn("bash", ["-ec", [commands[0], ...lines].join("\n").replaceAll("ORG", "course")], cwd);
  expect((await type(commands.slice(1, 3))).stderr).not.toContain("warning");
  github.push("hw1-ada", { "even-zeros.txt": "(1|01*0)*" }, "2027-01-20T00:00:00Z");
  const run = await type(commands.slice(3));
  expect(run.status, run.stderr).toBe(0);
  expect(run.stderr).not.toContain("warning");
  expect(textOf(cwd, "my course/grades.csv")).toMatch(/^ada,0,10,0,10/m);
  expect(textOf(cwd, "my course/assignment.yml")).toMatch(
    /^# yaml-language-server: \$schema=\.\/assignment.schema.json/,
  );
  expect(textOf(cwd, "my course/assignment.schema.json")).toBe(cli(["schema"]).stdout);
});

test.each([undefined, "a secret"])("a clone of the starter grades with its own Action, key %s", async (key) => {
  const api = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  await once(api, "listening");
  onTestFinished(() => void api.close());
  const url = `http://127.0.0.1:${api.address().port}`;
  const [run, cwd] = [installed(), folderWith({ ignore: "dist/\n*.js\n", output: "", summary: "" })];
  run(cwd, ["init"]);
  expect(run(cwd, ["starter", "assignment.yml", "s"], { AUTOMATA_GRADER_KEY: key }).status).toBe(0);
  const git = "git -c core.excludesFile=../ignore -c user.name=test -c user.email=test@example.invalid";
  const push = `cd s; git init; echo '(1|01*0)*' >>even-zeros.txt; ${git} add .; ${git} commit -m Test; git clone . ../clone`;
  expect(spawn("bash", ["-ec", push], cwd).status).toBe(0);
  const clone = join(cwd, "clone");
  const step = stepIn(clone);
  expect(step.with.key).toBe(key && `\${{ secrets.AUTOMATA_GRADER_KEY }}`);
  expect(step.with.assignment).toBe(SEALED);
  const action = spawn(
    process.execPath,
    [join(step.uses, parse(textOf(clone, step.uses, "action.yml")).runs.main)],
    clone,
    {
      INPUT_ASSIGNMENT: step.with.assignment,
      INPUT_KEY: key,
      INPUT_COMMENT: "false",
      GITHUB_WORKSPACE: clone,
      GITHUB_OUTPUT: join(cwd, "output"),
      GITHUB_STEP_SUMMARY: join(cwd, "summary"),
      GITHUB_API_URL: url,
      GITHUB_GRAPHQL_URL: url,
      RUNNER_TEMP: cwd,
    },
  );
  expect(action.status, action.stdout).toBe(0);
  expect(textOf(cwd, "summary")).toContain("Homework 1: 10 / 30");
  expect(
    spawn("git", ["check-attr", "linguist-generated", `${step.uses}/dist/action/index.js`], clone).stdout,
  ).toContain(": set");
});

test("--action names a hosted copy, and without the Action's bundle there is a placeholder", () => {
  const [run, cwd] = [installed(["cli"]), folderWith()];
  expect(run(cwd, ["init", "a", "--action", "cs/grader@v2"]).stdout).toContain("hw1 --action cs/grader@v2");
  expect(stepIn(join(cwd, "a")).uses).toBe("cs/grader@v2");
  expect(run(cwd, ["init", "b"]).stderr).toContain("replace `OWNER/automata-grader@v2`");
  expect(stepIn(join(cwd, "b")).uses).toBe("OWNER/automata-grader@v2");
  for (const name of "ab") expect(readdirSync(join(cwd, name, ".github"))).toEqual(["workflows"]);
  expect(run(cwd, ["init", "c", "--action", "a: b"]).status).toBe(2);
  expect(run(cwd, ["init", "c", "--action", "cs/grader@v2", "--platform", "gradescope"]).status).toBe(2);
  expect(existsSync(join(cwd, "c"))).toBe(false);
});

test.each([
  [["init", "d"], "d/assignment.yml"],
  [["init", "d"], `d/${WORKFLOW}`],
  [["init", "d"], "d/.github"],
  [["init", "d"], "d"],
  [["starter", "a.yml", "d"], "d/p.txt"],
  [["starter", "a.yml", "d"], "d/README.md"],
])("%j writes nothing when %s is in the way", (args, obstacle) => {
  const cwd = folderWith({ ...assignmentWith({ id: "p" }), [obstacle]: "mine" });
  const before = filesIn(cwd);
  const { status, stderr } = cli(args, { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain(`\`${obstacle}\` is in the way`);
  expect(filesIn(cwd)).toEqual(before);
});

test("a broken link is in the way too", () => {
  const cwd = folderWith();
  symlinkSync("elsewhere", join(cwd, "assignment.yml"));
  expect(cli(["init"], { cwd }).status).toBe(2);
  expect(readdirSync(cwd)).toEqual(["assignment.yml"]);
});

test("starter leaves nothing behind if the assignment is unsound, or its files cannot all be written", () => {
  const unsound = [{ id: "p", reference: { regex: "000" }, answer: "dfa", "max-states": 2 }];
  const clashing = [
    { id: "p", file: "x" },
    { id: "q", file: "x/y" },
  ];
  for (const problems of [unsound, clashing]) {
    const cwd = folderWith(assignmentWith(...problems));
    expect(cli(["starter", "a.yml", "s"], { cwd }).status).toBe(2);
    expect(readdirSync(cwd)).toEqual(["a.yml"]);
  }
});

test("the starter shows the problems and hides the references", () => {
  const cwd = folderWith();
  cli(["init"], { cwd });
  cli(["starter", "assignment.yml", "s", "--action", "cs/grader@v1"], { cwd });
  const files = filesIn(join(cwd, "s"));
  expect(Object.keys(files)).toEqual([
    SEALED,
    WORKFLOW,
    ".starter.json",
    "README.md",
    "ends-in-01.txt",
    "even-zeros.txt",
    "nfa-to-dfa.txt",
    "workbench.html",
  ]);
  for (const part of [
    "# Homework 1",
    "### ends-in-01 (10 points)",
    "Give a DFA for the words that end in 01.",
    "at most 3 states",
    "`1101`",
    "The alphabet is {`0`, `1`}",
    "`+` means union",
    "```mermaid",
    "**Actions** tab",
    "a pull request named **Feedback**",
  ]) {
    expect(files["README.md"]).toContain(part);
  }
  expect(Object.values(files).join()).not.toMatch(/\(0\|1\)\*01|mod: 2|modulo 2/);
});

test("no file of the starter is taken for an answer, whatever the problems are called", () => {
  const ids = ["readme", "assignment", "assignment.sealed", "grade", "index", "1.2"];
  const cwd = folderWith(assignmentWith(...ids.map((id) => ({ id })), { id: "p", file: "deep/answer.jff" }));
  expect(installed()(cwd, ["starter", "a.yml", "s"]).status).toBe(0);
  const folder = join(cwd, "s");
  expect(statuses(folder)).toEqual(new Array(7).fill("missing"));
  expect(textOf(folder, ".github/README.md")).toContain("`deep/answer.jff`");
  writeFileSync(join(folder, "deep/answer.jff"), "0*", { flag: "a" });
  expect(statuses(folder).at(-1)).toBe("correct");
});

test("starter warns if the assignment itself is in the students' folder", () => {
  const cwd = folderWith(assignmentWith({ id: "p" }));
  expect(cli(["starter", "a.yml", "."], { cwd }).stderr).toContain("a.yml` is in the students' folder, unsealed");
});

test.each([true, false])(
  "starter updates its own files in place, and nobody's work (with its record: %s)",
  (hasRecord) => {
    const version = (prompt, ...ids) => assignmentWith(...ids.map((id) => ({ id, prompt })))["a.yml"];
    const cwd = folderWith({ "a.yml": version("Old question", "fresh", "begun", "renamed") });
    const starter = () => cli(["starter", "a.yml", "s", "--action", "cs/grader@main"], { cwd });
    starter();
    writeFileSync(join(cwd, "s/begun.txt"), "∅", { flag: "a" });
    rmSync(join(cwd, "s/renamed.txt"));
    if (!hasRecord) rmSync(join(cwd, "s/.starter.json"));
    writeFileSync(join(cwd, "a.yml"), version("New question", "fresh", "begun", "renamed", "added"));
    expect(starter().stdout).toContain("Left as edited, and so out of date: `begun.txt`");
    const files = filesIn(join(cwd, "s"));
    expect(Object.keys(files).filter((path) => files[path].includes("New question"))).toEqual([
      "README.md",
      "added.txt",
      "fresh.txt",
      "workbench.html",
    ]);
    expect(statuses(join(cwd, "s"))).toEqual(["missing", "incorrect", "missing", "missing"]);
    expect(starter().status).toBe(0);
    expect(filesIn(join(cwd, "s"))).toEqual(files);
  },
);

test.each([
  ["", true],
  ["          fail-under: 50\n", false],
])("the workflow of version 1.0, with %j added, is replaced: %s", (added, isReplaced) => {
  const cwd = folderWith(assignmentWith({ id: "p", prompt: "Ask." }));
  const starter = () => cli(["starter", "a.yml", "s", "--action", "cs/grader@main"], { cwd });
  const [path, old] = [
    join(cwd, "s", WORKFLOW),
    readFileSync(join(ROOT, "test/fixtures/workflow-v1.yml"), "utf8") + added,
  ];
  starter();
  const current = readFileSync(path, "utf8");
  rmSync(join(cwd, "s/.starter.json"));
  writeFileSync(path, old);
  starter();
  expect(readFileSync(path, "utf8")).toBe(isReplaced ? current : old);
});

test("check warns of a problem with no prompt", () => {
  const { stderr } = cli(["check", "a.yml"], {
    cwd: folderWith(assignmentWith({ id: "p" }, { id: "q", prompt: "Ask." })),
  });
  expect(stderr.match(/\w: This problem has no `prompt`/g)).toEqual(["p: This problem has no `prompt`"]);
});
