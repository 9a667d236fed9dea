import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { GitHub } from "../../src/action/comment/github.js";
import { waitAfter } from "../../src/github/retry.js";
import { folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { failure, invalid, pullRequest, REPOSITORY, startGitHub, TOKENS } from "./github-stand-in.js";
import { setUp } from "./runner.js";

quickRunTakesFirst(1);

const FORBIDDEN = failure(403, "Resource not accessible by integration");
const AT_ONCE = { "retry-after": "0" };
const inSeconds = (seconds) => String(Math.floor(Date.now() / 1000) + seconds);

function expectGradeAndAdvice(result, advice) {
  expect(result).toMatchObject({ status: 0, outputs: { score: "3" }, warnings: [expect.stringContaining(advice)] });
  expect(result.summary).toContain("ends-in-1");
}

describe("the grade stands and the warning says what to do", () => {
  test.each(["refs/heads/main", "refs/tags/v1"])("with no pull request for %s", async (ref) => {
    const { github, run } = await setUp();
    github.pulls = [];
    expectGradeAndAdvice(await run({ ref }), "Open one");
  });

  test.each([
    [
      "a locked pull request",
      "POST issues",
      failure(403, "Unable to create comment because issue is locked."),
      "Unlock",
    ],
    ["an archived repository", "POST issues", failure(403, "Repository was archived so is read-only."), "Unarchive"],
    ["a read-only token", "POST issues", FORBIDDEN, "pull-requests: write"],
    ["a token that cannot list pull requests", "GET pulls", FORBIDDEN, "pull-requests: write"],
    ["a token that cannot see the repository", "GET pulls", failure(404, "Not Found"), "pull-requests: write"],
    ["a refused comment", "POST issues", failure(422, "Validation Failed"), "Validation Failed"],
    ["a long retry-after", "POST issues", failure(429, "Slow down", { "retry-after": "3600" }), "Re-run the job later"],
    [
      "an hour's limit spent",
      "GET pulls",
      failure(403, "Spent", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": inSeconds(3600) }),
      "rate limit",
    ],
  ])("with %s, which is not retried", async (_, request, answer, advice) => {
    const { github, run } = await setUp();
    github.intercept(request, () => answer);
    expectGradeAndAdvice(await run(), advice);
    expect(github.count(request)).toBe(1);
  });

  test("with a fork's read-only token", async () => {
    const { github, run } = await setUp();
    github.pulls = [pullRequest(1, { from: "student/hw1" })];
    github.intercept("POST issues", () => FORBIDDEN);
    expectGradeAndAdvice(
      await run({ event: "pull_request", payload: { pull_request: github.pulls[0] } }),
      "from a fork",
    );
  });

  test.each([
    ["", "is empty"],
    ["expired-token", "Renew it"],
  ])("with the token '%s'", async (token, advice) => {
    const { run } = await setUp();
    expectGradeAndAdvice(await run({ inputs: { token } }), advice);
  });

  test.each([503, 429])("when %i outlasts six tries", async (status) => {
    const { github, run } = await setUp();
    github.intercept("POST issues", () => failure(status, "Unavailable", AT_ONCE));
    expectGradeAndAdvice(await run(), "Re-run the job later");
    expect(github.count("POST issues")).toBe(6);
  });
});

test("the outputs and the summary are written before the first request", async () => {
  const { github, run } = await setUp();
  const temp = folderWith({ output: "", summary: "" });
  const env = { GITHUB_OUTPUT: join(temp, "output"), GITHUB_STEP_SUMMARY: join(temp, "summary") };
  const seen = [];
  github.intercept(
    "",
    (usual) => seen.push(...Object.values(env).map((file) => readFileSync(file, "utf8"))) && usual(),
    1,
  );
  await run({ env });
  expect(seen).toEqual([expect.stringContaining("max-score"), expect.stringContaining("Suffixes")]);
});

describe("one comment is posted despite", () => {
  test.each([
    ["a 500 on finding the pull request", "GET pulls", () => failure(500, "Server Error"), 1],
    ["a 502 on asking who we are", "POST graphql", () => failure(502, "Bad Gateway"), 1],
    ["a 502 on a POST that had no effect", "POST issues", () => failure(502, "Bad Gateway"), 2],
    ["a 502 on a POST that took effect", "POST issues", (usual) => usual() && failure(502, "Bad Gateway"), 1],
    ["a connection lost after a POST took effect", "POST issues", (usual) => usual() && "drop", 1],
    ["a secondary rate limit", "POST issues", () => failure(403, "Secondary rate limit", AT_ONCE), 2],
    ["a 422 with the code abuse", "POST issues", () => invalid({ code: "abuse" }, AT_ONCE), 2],
    [
      "a limit about to lift",
      "GET issues",
      () => failure(403, "Spent", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": inSeconds(0) }),
      1,
    ],
  ])("%s", async (_, request, reply, posts) => {
    const { github, run } = await setUp();
    github.intercept(request, reply, 1);
    expect(await run()).toMatchObject({ status: 0, warnings: [], log: expect.stringContaining("Trying again") });
    expect(github.comments).toHaveLength(1);
    expect(github.count("POST issues")).toBe(posts);
  });

  test("a list of comments that breaks off", async () => {
    const { github, run } = await setUp();
    await run();
    github.intercept("GET issues", () => "cut", 1);
    expect((await run()).warnings).toEqual([]);
    expect([github.count("POST issues"), github.count("PATCH")]).toEqual([1, 1]);
  });

  test("the old one being deleted just before the edit", async () => {
    const { github, run } = await setUp();
    await run();
    github.intercept("PATCH", (usual) => github.comments.pop() && usual(), 1);
    expect((await run()).warnings).toEqual([]);
    expect(github.comments).toMatchObject([{ id: 2 }]);
  });
});

test("a request that is never answered ends at the deadline", async () => {
  const github = await startGitHub();
  github.intercept("GET", () => "hang");
  const run = { repository: REPOSITORY, apiUrl: github.apiUrl, graphqlUrl: github.graphqlUrl };
  await expect(new GitHub(TOKENS.workflow, run, Date.now() + 100).comments(1)).rejects.toThrow(/timeout/);
});

test.each([
  [500, {}, 0, 500],
  [500, {}, 4, 8000],
  [500, {}, 5, undefined],
  [403, {}, 0, undefined],
  [403, { "retry-after": "7", "x-ratelimit-remaining": "0", "x-ratelimit-reset": "130" }, 0, 7000],
  [403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "130" }, 0, 30_000],
  [429, { "x-ratelimit-remaining": "9", "x-ratelimit-reset": "130" }, 0, 60_000],
  [429, { "retry-after": "soon" }, 0, 60_000],
])("after %i with %j and %i retries, the wait is %s ms", (status, headers, retries, wait) => {
  expect(waitAfter({ status, headers, message: "" }, retries, 100_000)).toBe(wait);
});
