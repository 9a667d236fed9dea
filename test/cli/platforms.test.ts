import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { filesIn, spawn, textOf } from "../support/package.js";

const RIGHT = {
  "ends-in-01.yml": "start: a\naccept: [c]\ntransitions: { a: { 0: b, 1: a }, b: { 0: b, 1: c }, c: { 0: b, 1: a } }",
  "even-zeros.re": "(1|01*0)*",
  "nfa-to-dfa.yml":
    "start: a\naccept: [c, d]\ntransitions: { a: { 0: a, 1: b }, b: { 0: c, 1: d }, c: { 0: a, 1: b }, d: { 0: c, 1: d } }",
};
const MIXED = {
  "even-zeros.re": RIGHT["even-zeros.re"],
  "ends-in-01.yml": RIGHT["ends-in-01.yml"].replace("[c]", "[b, c]"),
};

/** The folder autograder/, after the steps that `init` prints. */
function autograder(platform, { sealed = true } = {}) {
  const cwd = folderWith();
  const { stdout } = cli(["init", "--platform", platform], { cwd });
  const commands = stdout.match(/^ {3}node .*/gm).filter((command) => sealed || !command.includes(" seal "));
  expect(spawn("bash", ["-ec", commands.join("\n")], cwd).status).toBe(0);
  expect(Object.keys(filesIn(join(cwd, "starter")))).toEqual([
    ".starter.json",
    "README.md",
    "ends-in-01.txt",
    "even-zeros.txt",
    "nfa-to-dfa.txt",
    "workbench.html",
  ]);
  return join(cwd, "autograder");
}

describe("Classroom 50", () => {
  const ENVIRONMENT = {
    CLASSROOM: "cs301",
    ASSIGNMENT: "hw1",
    OWNER: "ada",
    ASSIGNMENT_TYPE: "group",
    SUBMISSION_TAG: "submit/2026-01-01T00-00-00Z-abcdef0",
    COMMIT_URL: "https://example.invalid/commit",
    RELEASE_URL: "https://example.invalid/release",
  };
  const run = (folder, checkout) => {
    const output = join(folderWith({ output: "" }), "output");
    const env = { ...ENVIRONMENT, GITHUB_OUTPUT: output };
    return { ...spawn("python3", [join(folder, "autograder.py")], checkout, env), outputs: textOf(output) };
  };

  test("wrong answers exit with 0, and leave a result, release notes and outputs", () => {
    const checkout = folderWith(MIXED);
    const { status, outputs } = run(autograder("classroom50"), checkout);
    expect(status).toBe(0);
    const { tests, ...result } = JSON.parse(textOf(checkout, "result.json"));
    expect(tests.map(({ passed }) => passed)).toEqual([false, true, false]);
    expect(result).toEqual({
      schema: "classroom50/result/v1",
      classroom: "cs301",
      assignment: "hw1",
      assignment_type: "group",
      owner: "ada",
      submission: ENVIRONMENT.SUBMISSION_TAG,
      commit: ENVIRONMENT.COMMIT_URL,
      release: ENVIRONMENT.RELEASE_URL,
      review: ENVIRONMENT.COMMIT_URL,
      datetime: "1970-01-01T00:00:00Z",
      score: 10 + tests[0].score,
      "max-score": 30,
    });
    expect(textOf(checkout, "release-body.md")).toContain("Accepts, but should reject");
    expect(outputs).toBe(`status=failure\nsummary=${result.score}/30 points, 1 of 3 correct\n`);
  });

  test("right answers succeed, whatever stands where the results go", () => {
    const [checkout, outside] = [folderWith({ ...RIGHT, "release-body.md/x": "" }), folderWith({ file: "mine" })];
    symlinkSync(join(outside, "file"), join(checkout, "result.json"));
    expect(run(autograder("classroom50"), checkout).outputs).toContain("status=success\nsummary=30/30");
    expect(textOf(outside, "file")).toBe("mine");
    expect(textOf(checkout, "release-body.md")).toMatch(/^## Homework 1: 30 \/ 30/);
  });

  test("the release notes say what is recorded, where that is not the exact score", () => {
    const [folder, checkout] = [autograder("classroom50"), folderWith({ "p.txt": "0" })];
    writeFileSync(
      join(folder, "assignment.sealed.yml"),
      "alphabet: [0]\nproblems: [{ id: p, points: 2.5, reference: { regex: 0 } }]",
    );
    run(folder, checkout);
    expect(textOf(checkout, "release-body.md")).toContain("records this as **25/25**");
  });

  test("a missing or broken assignment is a failure of grading, and not a score of 0", () => {
    const [folder, checkout] = [autograder("classroom50", { sealed: false }), folderWith(RIGHT)];
    expect(run(folder, checkout)).toMatchObject({ status: 1, stderr: expect.stringContaining("seal command") });
    writeFileSync(join(folder, "assignment.sealed.yml"), "problems: 3");
    expect(run(folder, checkout)).toMatchObject({ status: 1, outputs: "" });
    expect(existsSync(join(checkout, "result.json"))).toBe(false);
  });
});

describe("Gradescope", () => {
  function image(options) {
    const root = folderWith(
      Object.fromEntries(Object.entries(MIXED).map(([name, text]) => [`submission/${name}`, text])),
    );
    cpSync(autograder("gradescope", options), join(root, "source"), { recursive: true });
    // No test may reach the real releases.
    const own = { AUTOGRADER_ROOT: root, NODE_RELEASES: pathToFileURL(join(root, "releases")).href };
    return { root, run: (script, env) => spawn(join(root, "source", script), [], root, { ...own, ...env }) };
  }

  test("the scripts write results.json", () => {
    const { root, run } = image();
    expect([run("setup.sh").status, run("run_autograder").status]).toEqual([0, 0]);
    const { score, tests } = JSON.parse(textOf(root, "results/results.json"));
    expect(tests).toMatchObject([
      { name: "ends-in-01", number: "1", status: "failed", max_score: 10, output_format: "text" },
      { name: "even-zeros", status: "passed", score: 10, visibility: "visible" },
      { name: "nfa-to-dfa", status: "failed", score: 0, output: expect.stringMatching(/^Missing/) },
    ]);
    expect(tests[0].output).toContain("Accepts, but should reject: `0`");
    expect(score).toBeCloseTo(10 + tests[0].score);
  });

  test("without the assignment the build fails, and there are no results", () => {
    const { root, run } = image({ sealed: false });
    expect([run("setup.sh").status, run("run_autograder").status]).toEqual([2, 2]);
    expect(existsSync(join(root, "results/results.json"))).toBe(false);
  });

  test("setup.sh installs Node in place of an old one, if its checksum is right", () => {
    const { root, run } = image();
    for (const [folder, script] of [
      ["old", "exit 1"],
      ["node-v24/bin", `exec '${process.execPath}' "$@"`],
    ]) {
      mkdirSync(join(root, folder), { recursive: true });
      writeFileSync(join(root, folder, "node"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    const archive = `node-v24-linux-${process.arch}.tar.gz`;
    mkdirSync(join(root, "releases"));
    spawn("tar", ["-czf", `releases/${archive}`, "node-v24"], root);
    const publish = (sum) => writeFileSync(join(root, "releases/SHASUMS256.txt"), `${sum}  ${archive}\n`);
    const env = { PATH: `${join(root, "old")}:${process.env.PATH}` };
    publish("0".repeat(64));
    expect([run("setup.sh", env).status, run("run_autograder", env).status]).toEqual([1, 1]);
    publish(
      createHash("sha256")
        .update(readFileSync(join(root, "releases", archive)))
        .digest("hex"),
    );
    expect([run("setup.sh", env).status, run("run_autograder", env).status]).toEqual([0, 0]);
  });
});
