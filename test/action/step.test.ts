import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, ROOT } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { ASSIGNMENT, commandsIn, RIGHT, setUp, WRONG } from "./runner.js";

quickRunTakesFirst(1);

const quiet = { comment: "false" };

function assignmentOf(ids) {
  return `title: Many\nalphabet: [0, 1]\nproblems:\n${ids.map((id) => `  - { id: ${id}, reference: { regex: "0*" } }\n`).join("")}`;
}

describe("results", () => {
  test("are in the outputs, the summary and the log, with no request and nothing left in the workspace", async () => {
    const { github, run } = await setUp();
    const workspace = folderWith(WRONG);
    const { status, outputs, summary, log } = await run({ workspace, inputs: quiet });
    expect(status).toBe(0);
    expect(outputs).toEqual({ score: "3", "max-score": "5", report: expect.any(String), result: expect.any(String) });
    const report = JSON.parse(readFileSync(outputs.report, "utf8"));
    expect(report.problems.map((problem) => problem.status)).toEqual(["correct", "incorrect"]);
    expect(summary).toMatch(/Suffixes[\s\S]*zeros[\s\S]*Graded commit \[`1111111`\]/);
    expect(log).toContain("ends-in-1");
    expect(github.requests).toEqual([]);
    expect(readdirSync(workspace).sort()).toEqual(Object.keys(WRONG).sort());
  });

  test.each([
    ["60", 0],
    ["60.5%", 1],
  ])("3 of 5 with fail-under %s exits with %i, after commenting", async (percent, status) => {
    const { github, run } = await setUp();
    expect(await run({ inputs: { "fail-under": percent } })).toMatchObject({ status, outputs: { score: "3" } });
    expect(github.comments).toHaveLength(1);
  });

  test("survive a summary that cannot be written", async () => {
    const { github, run } = await setUp();
    const result = await run({ env: { GITHUB_STEP_SUMMARY: "" } });
    expect(result).toMatchObject({ status: 0, warnings: [expect.stringContaining("GITHUB_STEP_SUMMARY")] });
    expect(github.comments).toHaveLength(1);
  });

  test("too long for a comment or a summary are cut, keeping every score", async () => {
    const { github, run } = await setUp();
    const ids = Array.from({ length: 300 }, (_, i) => `p${i}x`);
    const assignment = assignmentOf(ids).replaceAll("reference:", `prompt: ${"状".repeat(1500)}, reference:`);
    const files = Object.fromEntries(ids.map((id) => [`${id}.txt`, "(0|1)*"]));
    const { summary } = await run({ files: { ...files, "assignment.yml": assignment } });
    const [{ body }] = github.comments;
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
    expect(Buffer.byteLength(summary)).toBeGreaterThan(1_000_000);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    for (const id of ids) expect(body).toMatch(new RegExp(`^\\|.*${id}.*0 ?/ ?1`, "m"));
    expect(body).toContain("Graded commit");
  });
});

describe("annotations", () => {
  test("give the path from the workspace, and the place of a fault", async () => {
    const { run } = await setUp();
    const files = { "assignment.yml": ASSIGNMENT, "hw, 1/ends-in-1.txt": "(0|1)*", "hw, 1/deep/zeros.txt": "\n00)*" };
    const { commands } = await run({ files, inputs: { ...quiet, path: "hw, 1" } });
    expect(commands).toMatchObject([
      { name: "error", title: "ends-in-1: incorrect", file: "hw, 1/ends-in-1.txt", line: "1" },
      { name: "error", title: "zeros: invalid", file: "hw, 1/deep/zeros.txt", line: "2", col: "3" },
    ]);
  });

  test("name no file outside the workspace", async () => {
    const { run } = await setUp();
    const { commands } = await run({ inputs: { ...quiet, path: folderWith(WRONG) } });
    expect(commands).toEqual([{ name: "error", title: "zeros: incorrect", message: expect.any(String) }]);
  });

  test("leave room within GitHub's ten for the reason that the step failed", async () => {
    const { run } = await setUp();
    const files = { "assignment.yml": assignmentOf(Array.from({ length: 30 }, (_, i) => `p${i}`)) };
    const { commands } = await run({ files, inputs: { ...quiet, "fail-under": "50" } });
    expect(commands).toHaveLength(9);
    expect(commands.at(-1).message).toContain("below the 50%");
  });
});

describe("the log", () => {
  test("is read by these tests as by the runner", () => {
    const log = "  ::add-mask::a\nx ##[set-output name=score]9\n::stop-commands::t\n::error::b\n::t::\n::notice::c";
    expect(commandsIn(log).map(({ name }) => name)).toEqual(["add-mask", "set-output", "notice"]);
  });

  test("carries no control character from a folder's name", async () => {
    const { run } = await setUp();
    const files = { "assignment.yml": ASSIGNMENT, "\x1b[8m/ends-in-1.txt": "0" };
    const { log } = await run({ files, inputs: quiet });
    expect(log).toContain("<U+001B>[8m/ends-in-1.txt");
    expect(log).not.toContain("\x1b");
  });

  test("carries no command from a file's name or its content", async () => {
    const { run } = await setUp();
    const state = JSON.stringify("##[add-mask]x\n::set-output name=score::5");
    const files = {
      "assignment.yml": ASSIGNMENT.replace("points: 2", "answer: dfa"),
      "##[add-mask]y\n::add-mask::z/ends-in-1.txt": "(0|1)*",
      "zeros.yml": `start: ${state}\naccept: [a]\ntransitions:\n  ${state}: { 0: [a, b] }\n  a: {}\n  b: {}\n`,
    };
    const { log, commands, outputs } = await run({ files, inputs: quiet });
    expect(log).toContain("## [add-mask]y");
    expect(log).not.toContain("##[");
    expect(commands.filter(({ name }) => name !== "error" && name !== "notice")).toEqual([]);
    expect(commands.filter(({ name }) => name === "error")).toHaveLength(2);
    expect(JSON.stringify(commands)).not.toContain("##[");
    expect(outputs.score).toBe("0");
  });
});

describe("the assignment", () => {
  const shelved = assignmentOf(["zeros"]);
  const actionFiles = {
    "assignments/a/assignment.yml": shelved,
    "assignments/b.yaml": shelved,
    "outside.yml": shelved,
  };

  test.each(["a", "a/assignment.yml", "b"])("%s is found among the action's own", async (assignment) => {
    const { run } = await setUp({ actionFiles });
    const files = { "a/zeros.txt": "0*", "b.yml": "regex: 0" };
    expect((await run({ files, inputs: { ...quiet, assignment } })).outputs).toMatchObject({
      score: "1",
      "max-score": "1",
    });
  });

  test("in the workspace wins", async () => {
    const { run } = await setUp({ actionFiles });
    const files = { ...RIGHT, "a/assignment.yml": ASSIGNMENT };
    expect((await run({ files, inputs: { ...quiet, assignment: "a" } })).outputs["max-score"]).toBe("5");
  });

  test("is not looked for elsewhere in the action", async () => {
    const { run } = await setUp({ actionFiles });
    expect((await run({ inputs: { ...quiet, assignment: "../outside" } })).status).toBe(2);
  });

  test("hw1, which ships with the action, gives its right submission full marks", async () => {
    const { action, run } = await setUp();
    const workspace = folderWith();
    cpSync(join(ROOT, "assignments"), join(action, "assignments"), { recursive: true });
    cpSync(join(ROOT, "assignments/hw1/submissions/right"), workspace, { recursive: true });
    expect((await run({ workspace, inputs: { ...quiet, assignment: "hw1", "fail-under": "100" } })).status).toBe(0);
  });

  test("has a mistake in a file that it refers to annotated on that file", async () => {
    const { run } = await setUp();
    const files = { "hw/assignment.yml": ASSIGNMENT.replace('regex: "0*"', "file: key/z.txt"), "hw/key/z.txt": "0)" };
    const { commands } = await run({ files, inputs: { assignment: "hw" } });
    expect(commands).toMatchObject([{ name: "error", file: "hw/key/z.txt", line: "1", col: "2" }]);
  });

  test("when broken is the instructor's error, and never a zero", async () => {
    const { github, run } = await setUp();
    const result = await run({ files: { ...RIGHT, "assignment.yml": ASSIGNMENT.replace("points: 2", "pionts: 2") } });
    expect(result.status).toBe(2);
    expect(result.outputs).toEqual({});
    expect(result.summary).toMatch(
      /the assignment has a mistake[\s\S]*not a score of zero[\s\S]*assignment.yml:5:.*pionts/,
    );
    expect(result.commands).toMatchObject([{ name: "error", file: "assignment.yml", line: "5" }]);
    expect(github.requests).toEqual([]);
  });
});

test.each([
  [{ inputs: { assignment: "" } }, "`assignment` is missing"],
  [{ inputs: { assignment: "asignment.yml" } }, "Did you mean `assignment.yml`?"],
  [{ files: {} }, "actions/checkout"],
  [{ inputs: { path: "nowhere" } }, "nowhere"],
  [{ inputs: { comment: "yes" } }, "`true` or `false`"],
  [{ inputs: { "fail-under": "most" } }, "from 0 to 100"],
  [{ inputs: { "fail-under": "101" } }, "from 0 to 100"],
])("the workflow's mistake %j is named, and gives no score", async (step, advice) => {
  const { run } = await setUp();
  const { status, outputs, summary, commands } = await run(step);
  expect({ status, outputs }).toEqual({ status: 2, outputs: {} });
  expect(summary).toContain("the workflow has a mistake");
  expect(commands).toMatchObject([{ name: "error", message: expect.stringContaining(advice) }]);
});
