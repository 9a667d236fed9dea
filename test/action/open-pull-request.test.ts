import { expect, test } from "vitest";
import { clientFor } from "../../src/github/client.js";
import { openFeedbackPullRequest } from "../../src/github/feedback-pull-request.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { FIRST, failure, invalid, pullRequest, REPOSITORY, SECOND, THIRD, TOKENS } from "./github-stand-in.js";
import { setUp } from "./runner.js";

quickRunTakesFirst(1);

/** A repository with these commits on main, and no pull request. */
async function repositoryWith(history = [FIRST, SECOND, THIRD]) {
  const { github, run } = await setUp();
  Object.assign(github, { history, pulls: [], branches: { main: history.at(-1) } });
  const api = clientFor(TOKENS.workflow, github.apiUrl, Number.POSITIVE_INFINITY);
  return {
    github,
    push: (step = {}) => run({ sha: github.branches.main, inputs: { "open-pull-request": "true" }, ...step }),
    open: (work = {}) => openFeedbackPullRequest(api, { repository: REPOSITORY, branch: "main", ...work }),
  };
}

test("the first push opens the pull request and comments, and the next only edits", async () => {
  const { github, push } = await repositoryWith();
  expect(await push()).toMatchObject({ status: 0, warnings: [] });
  expect(github.branches).toEqual({ main: THIRD, feedback: FIRST });
  expect(github.pulls).toMatchObject([{ title: "Feedback", base: { ref: "feedback" }, head: { ref: "main" } }]);
  expect(github.comments).toMatchObject([{ pull: 1 }]);
  await push();
  expect([github.count("POST pulls"), github.count("POST issues"), github.count("PATCH issues")]).toEqual([1, 1, 1]);
});

test("a repository of one commit gets an empty second one, and the comment is about the first", async () => {
  const { github, push } = await repositoryWith([FIRST]);
  expect((await push()).warnings).toEqual([]);
  const message = expect.stringContaining("[skip ci]");
  expect(github.commits).toEqual([{ sha: github.branches.main, tree: `tree of ${FIRST}`, parents: [FIRST], message }]);
  expect(github.pulls[0].body).toContain("git pull");
  expect(github.comments[0].body).toContain(`commit/${FIRST}`);
});

test("a pull request that was closed is opened again", async () => {
  const { github, push } = await repositoryWith();
  github.branches.feedback = FIRST;
  github.pulls = [{ ...pullRequest(1), state: "closed" }];
  expect((await push()).warnings).toEqual([]);
  expect([github.pulls, github.comments]).toMatchObject([[{ state: "open" }], [{ pull: 1 }]]);
});

test.each([
  ["merged", SECOND],
  ["merged, with no push since", THIRD],
])("after the pull request was %s, another is opened", async (_, feedback) => {
  const { github, push } = await repositoryWith();
  github.branches.feedback = feedback;
  github.pulls = [{ ...pullRequest(1), state: "closed", merged_at: "2027-01-20T00:00:00Z" }];
  expect((await push()).warnings).toEqual([]);
  expect(github.comments).toMatchObject([{ pull: 2 }]);
  expect(github.branches.feedback).toBe(feedback);
});

test.each([[[FIRST]], [[FIRST, SECOND]]])("calls that race open one pull request (%#)", async (history) => {
  const { github, open } = await repositoryWith(history);
  const pulls = await Promise.all([open(), open(), open()]);
  expect(pulls.map(({ number }) => number)).toEqual([1, 1, 1]);
  expect(pulls.filter(({ isNew }) => isNew)).toHaveLength(1);
  expect(github.history).toHaveLength(2);
});

test("two runs that race leave one pull request and one comment", async () => {
  const { github, push } = await repositoryWith();
  // Neither run sees the other's pull request when it first looks.
  github.intercept("GET pulls", () => ({ body: [] }), 2);
  const results = await Promise.all([push(), push()]);
  expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect([github.pulls.length, github.comments.length]).toEqual([1, 1]);
});

test("the branch starts at the first commit of a long history, or where the caller says", async () => {
  const history = Array.from({ length: 450 }, (_, i) => String(i).padStart(40, "0"));
  for (const start of [undefined, history[1]]) {
    const { github, open } = await repositoryWith(history);
    await open({ start });
    expect(github.branches.feedback).toBe(start ?? history[0]);
    expect(github.count("GET commits")).toBe(start ? 1 : 2);
  }
});

test.each([
  ["POST git/refs", (usual) => usual() && failure(422, "Reference already exists")],
  ["POST pulls", (usual) => usual() && usual()],
  ["POST pulls", (usual) => usual() && "drop"],
])("one pull request and one comment, when %s is beaten to it or cut off (%#)", async (request, reply) => {
  const { github, push } = await repositoryWith();
  github.intercept(request, reply, 1);
  expect((await push()).warnings).toEqual([]);
  expect([github.pulls.length, github.comments.length]).toEqual([1, 1]);
});

test.each([
  [{ inputs: {} }],
  [{ inputs: { "open-pull-request": "true", comment: "false" } }],
  [{ ref: "refs/heads/draft" }],
  [{ ref: "refs/tags/main" }],
  [{ event: "workflow_dispatch" }],
  [{ payload: { repository: { default_branch: "trunk" } } }],
])("nothing is written for %j", async (step) => {
  const { github, push } = await repositoryWith();
  expect((await push(step)).status).toBe(0);
  expect(github.requests.filter((request) => !request.startsWith("GET"))).toEqual([]);
});

test.each([
  [
    "Allow GitHub Actions to create and approve pull requests",
    "POST pulls",
    failure(403, "GitHub Actions is not permitted to create or approve pull requests."),
  ],
  ["`contents: write`", "POST git/refs", failure(403, "Resource not accessible by integration")],
  ["rules forbid", "POST git/refs", failure(422, "Repository rule violations found")],
  ["Delete or rename", "POST pulls", invalid({ message: "The main branch has no history in common with feedback" })],
])("the grade stands, and the warning says: %s", async (advice, request, answer) => {
  const { github, push } = await repositoryWith();
  github.intercept(request, () => answer);
  expect(await push()).toMatchObject({
    status: 0,
    outputs: { score: "3" },
    warnings: [expect.stringContaining(advice)],
  });
  expect(github.count(request)).toBe(1);
});
