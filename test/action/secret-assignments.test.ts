import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { seal } from "../../src/assignment/seal.js";
import { folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { failure, SOLUTIONS, startGitHub, TOKENS } from "./github-stand-in.js";
import { ASSIGNMENT, setUp, WRONG } from "./runner.js";

quickRunTakesFirst(1);

const KEY = "correct horse";
const { "assignment.yml": _, ...ANSWERS } = WRONG;
const sealed = (text, key) => seal({ bytes: Buffer.from(text), files: new Map() }, key);
const referringTo = (path) => ASSIGNMENT.replace('regex: "0*"', `file: "${path}"`);

/** Each has a mistake whose own message quotes the reference's `0110`. */
const BROKEN = ASSIGNMENT.replace('regex: "0*"', "0110").replace('regex: "(0|1)*1"', 'use: "0110"');

function expectNotGraded(result, advice) {
  expect({ status: result.status, outputs: result.outputs }).toEqual({ status: 2, outputs: {} });
  expect(result.summary).toContain("not a score of zero");
  expect(result.log).toContain(advice);
}

function expectWithheld(result) {
  expectNotGraded(result, "automata-grader check");
  expect(result.summary).toMatch(/assignment.yml:4:[\s\S]*assignment.yml:5:/);
  expect(result.summary + result.log.replace(/^::(stop-commands::)?[\da-f-]{36}(::)?$/gm, "")).not.toContain("0110");
  expect(result.commands.filter(({ file }) => file)).toEqual([]);
}

describe("a sealed assignment", () => {
  const files = { ...ANSWERS, "assignment.yml": sealed(ASSIGNMENT, KEY) };

  test.each([{ inputs: { key: KEY } }, { env: { AUTOMATA_GRADER_KEY: KEY } }])(
    "opens with %j, masked first",
    async (step) => {
      const { github, run } = await setUp();
      const { outputs, log, summary } = await run({ files, ...step });
      expect(outputs.score).toBe("3");
      const [first, ...rest] = log.split("\n");
      expect(first).toBe(`::add-mask::${KEY}`);
      expect(rest + summary + github.comments[0].body).not.toContain(KEY);
    },
  );

  test.each([
    ["", "none was given"],
    ["another key", "The key is wrong"],
  ])("gives no grade with the key '%s'", async (key, advice) => {
    const { github, run } = await setUp();
    const result = await run({ files, inputs: { key } });
    expectNotGraded(result, advice);
    expect(result.summary).toContain(advice);
    expect(github.requests).toEqual([]);
  });

  test("shows no reference among its mistakes, as a plain one does", async () => {
    const { run } = await setUp();
    expect((await run({ files: { "assignment.yml": BROKEN } })).summary).toContain("0110");
    expectWithheld(await run({ files: { "assignment.yml": sealed(BROKEN, KEY) }, inputs: { key: KEY } }));
  });
});

describe("an assignment in another repository", () => {
  async function setUpWith(solutions, options = {}) {
    const { github, run } = await setUp(options);
    github.solutions = solutions;
    const inputs = { assignment: `${SOLUTIONS}/hw/assignment.yml@v1`, "assignment-token": TOKENS.staff };
    return { github, run: (step = {}) => run({ files: ANSWERS, ...step, inputs: { ...inputs, ...step.inputs } }) };
  }
  const PLAIN = { "hw/assignment.yml": ASSIGNMENT };

  test.each([false, true])("is fetched with its files, byte for byte (Enterprise Server: %s)", async (enterprise) => {
    const assignment = referringTo("../shared/{zeros} #1?:a%.txt").replace('regex: "(0|1)*1"', "file: key/ends.txt");
    const solutions = {
      "hw/assignment.yml": assignment,
      "hw/key/ends.txt": "(0|1)*1",
      "shared/{zeros} #1?:a%.txt": Buffer.from("\ufeff0*", "utf16le"),
    };
    const { github, run } = await setUpWith(solutions, { enterprise });
    const workspace = folderWith(ANSWERS);
    expect(await run({ workspace })).toMatchObject({ status: 0, warnings: [], outputs: { score: "3" } });
    expect(github.count("GET solutions")).toBe(3);
    expect(github.comments).toMatchObject([{ user: { login: "github-actions[bot]" } }]);
    expect(readdirSync(workspace).sort()).toEqual(Object.keys(ANSWERS).sort());
  });

  test.each([
    ["a folder", PLAIN, { assignment: `${SOLUTIONS}/hw/@v1` }],
    ["the repository's top", { "assignment.yaml": ASSIGNMENT }, { assignment: `${SOLUTIONS}@v1` }],
    ["sealed", { "hw/assignment.yml": sealed(ASSIGNMENT, KEY) }, { key: KEY }],
    ["read with `token`", PLAIN, { "assignment-token": "", token: TOKENS.staff }],
  ])("may be %s", async (_, solutions, inputs) => {
    const { run } = await setUpWith(solutions);
    expect((await run({ inputs })).outputs.score).toBe("3");
  });

  test("may come as JSON with base64 content", async () => {
    const { github, run } = await setUpWith({});
    github.intercept("GET solutions", () => ({ body: { sha: "1", encoding: "base64", content: btoa(ASSIGNMENT) } }));
    expect((await run()).outputs.score).toBe("3");
  });

  test("keeps its comment when the ref moves on, and yields to no file of the student's", async () => {
    const { github, run } = await setUpWith(PLAIN);
    await run();
    github.solutionsRef = "release/2";
    const assignment = `${SOLUTIONS}/hw/assignment.yml@release/2`;
    const files = { ...ANSWERS, [assignment]: ASSIGNMENT.replace("points: 3", "points: 99") };
    expect((await run({ files, inputs: { assignment } })).outputs.score).toBe("3");
    expect(github.comments).toHaveLength(1);
  });

  test("is fetched again after a server's error and an answer that breaks off", async () => {
    const { github, run } = await setUpWith(PLAIN);
    github.intercept("GET solutions", () => "cut", 1);
    github.intercept("GET solutions", () => failure(502, "Bad Gateway", { "retry-after": "0" }), 1);
    expect((await run()).outputs.score).toBe("3");
  });

  test("is followed to a renamed repository, but not to another server", async () => {
    const { github, run } = await setUpWith({ "moved.yml": ASSIGNMENT });
    const elsewhere = await startGitHub();
    const to = ({ apiUrl }) =>
      failure(301, "Moved", { location: `${apiUrl}/repos/${SOLUTIONS}/contents/moved.yml?ref=v1` });
    github.intercept("GET solutions/hw", () => to(github), 1);
    expect((await run()).outputs.score).toBe("3");
    github.intercept("GET solutions/hw", () => to(elsewhere), 1);
    expectNotGraded(await run(), "another server");
    expect(elsewhere.requests).toEqual([]);
  });

  test.each([
    [{ "assignment-token": "expired" }, "did not accept `assignment-token`"],
    [{ "assignment-token": TOKENS.personal }, "needs `contents: read`"],
    [{ "assignment-token": "" }, "cannot read another private repository"],
    [{ "assignment-token": "", token: "" }, "no token"],
    [{ assignment: `${SOLUTIONS}/hw@v2` }, "the path and the ref"],
    [{ assignment: `${SOLUTIONS}@v1` }, "neither a file nor a folder with"],
    [{ assignment: `${SOLUTIONS}/../../other/contents/a.yml@v1` }, "leads out"],
  ])("gives no grade with %j", async (inputs, advice) => {
    const { run } = await setUpWith(PLAIN);
    expectNotGraded(await run({ inputs }), advice);
  });

  test.each([
    [failure(403, "Resource not accessible"), "needs `contents: read`", 1],
    [failure(429, "Slow down", { "retry-after": "3600" }), "rate limit", 1],
    [failure(503, "Unavailable", { "retry-after": "0" }), "kept failing", 6],
  ])("gives no grade after %j", async (answer, advice, tries) => {
    const { github, run } = await setUpWith(PLAIN);
    github.intercept("GET solutions", () => answer);
    expectNotGraded(await run(), advice);
    expect(github.requests).toHaveLength(tries);
  });

  test.each([
    ["../../zeros.txt", "leads out", 1],
    ["/zeros.txt", "leads out", 1],
    ["absent.txt", "does not exist", 2],
    [".", "is not a file", 2],
    ["huge.txt", "larger than 8 MiB", 2],
  ])("gives no grade if it refers to %s", async (path, advice, requests) => {
    const solutions = { "hw/assignment.yml": referringTo(path), "hw/huge.txt": Buffer.alloc(9 * 2 ** 20, "0") };
    const { github, run } = await setUpWith(solutions);
    expectNotGraded(await run(), advice);
    expect(github.requests).toHaveLength(requests);
  });

  test.each([
    [200, "0*", "more than 200 files"],
    [5, Buffer.alloc(7 * 2 ** 20, " "), "larger than 32 MiB"],
  ])("gives no grade if its %i files are past a limit", async (count, content, advice) => {
    const names = Array.from({ length: count }, (_, i) => `${i}.txt`);
    const union = `union: [${names.map((name) => `{ file: ${name} }`)}]`;
    const files = Object.fromEntries(names.map((name) => [`hw/${name}`, content]));
    const { run } = await setUpWith({ ...files, "hw/assignment.yml": ASSIGNMENT.replace('regex: "0*"', union) });
    expectNotGraded(await run(), advice);
  });

  test("shows no reference among its mistakes", async () => {
    const { run } = await setUpWith({ "hw/assignment.yml": BROKEN });
    expectWithheld(await run());
  });
});
