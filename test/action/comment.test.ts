import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { BOT, FIRST, failure, pullRequest, SECOND, THIRD, TOKENS } from "./github-stand-in.js";
import { RIGHT, setUp, WRONG } from "./runner.js";

quickRunTakesFirst(1);

const shownCommits = (github) => github.comments.map(({ body }) => body.match(/Graded commit .*?\/commit\/(\w+)/)[1]);
const commentedOn = (github) => github.comments.map(({ pull }) => pull);

test.each([
  ["github.com", false],
  ["Enterprise Server", true],
])("on %s, a push posts the comment and the next edits it", async (_, enterprise) => {
  const { github, run } = await setUp({ enterprise });
  const inputs = { token: TOKENS.app };
  expect(await run({ inputs })).toMatchObject({ status: 0, warnings: [] });
  expect(github.comments).toHaveLength(1);
  expect(github.comments[0].body).toMatch(/^.*3 ?(\/|of) ?5.*\n\n\|/);
  expect(github.comments[0].body).toContain(`${github.serverUrl}/course/hw1-student/actions/runs/42`);

  github.pulls[0].head.sha = SECOND;
  expect(await run({ inputs, files: RIGHT, sha: SECOND })).toMatchObject({ status: 0, warnings: [] });
  expect(github.comments[0].body).toMatch(/^.*5 ?(\/|of) ?5/);
  expect(shownCommits(github)).toEqual([SECOND]);
  expect([github.count("POST issues"), github.count("PATCH")]).toEqual([1, 1]);
});

describe("the pull request", () => {
  test.each(["push", "workflow_dispatch"])(
    "of a %s is the open one from its branch, into feedback if any is",
    async (event) => {
      const { github, run } = await setUp();
      const branch = "work/#1";
      github.pulls = [
        pullRequest(1),
        { ...pullRequest(2, { branch }), state: "closed" },
        pullRequest(3, { branch, from: "course/a-fork" }),
        pullRequest(4, { branch, base: "main" }),
        pullRequest(5, { branch }),
      ];
      await run({ event, ref: `refs/heads/${branch}` });
      github.pulls.pop();
      await run({ event, ref: `refs/heads/${branch}` });
      expect(commentedOn(github)).toEqual([5, 4]);
    },
  );

  test("is checked even if GitHub ignores the filter", async () => {
    const { github, run } = await setUp();
    github.intercept("GET pulls", () => ({ body: [pullRequest(2, { branch: "other" }), pullRequest(1)] }), 1);
    await run();
    expect(commentedOn(github)).toEqual([1]);
  });

  test("is not a fork's, whether its label says so or the fork is gone", async () => {
    const { github, run } = await setUp();
    const heads = [{ label: "other:main" }, { repo: null }, { label: "Course:main" }];
    const body = heads.map((head, number) => ({ number, head: { ref: "main", ...head } }));
    github.intercept("GET pulls", () => ({ body }));
    await run();
    expect(commentedOn(github)).toEqual([2]);
  });

  test("of a tag is the one at its commit, or else the default branch's", async () => {
    const { github, run } = await setUp();
    github.pulls = [pullRequest(2, { branch: "work", base: "main", sha: THIRD }), pullRequest(1, { sha: SECOND })];
    await run({ ref: "refs/tags/submit/1", sha: THIRD });
    await run({ ref: "refs/tags/submit/2", sha: FIRST });
    expect(commentedOn(github)).toEqual([2, 1]);
  });

  test("of a pull_request event is its own, and shares its comment with the push", async () => {
    const { github, run } = await setUp();
    github.pulls = [pullRequest(7)];
    await run({
      event: "pull_request",
      ref: "refs/pull/7/merge",
      sha: THIRD,
      payload: { pull_request: github.pulls[0] },
    });
    expect(shownCommits(github)).toEqual([FIRST]);
    await run();
    expect(commentedOn(github)).toEqual([7]);
  });
});

describe("our own comment", () => {
  test("is found on a later page", async () => {
    const { github, run } = await setUp();
    for (let i = 0; i < 250; i++) github.addComment("student", "A question.");
    await run();
    await run();
    expect([github.count("POST issues"), github.count("PATCH issues/comments/251")]).toEqual([1, 1]);
  });

  test.each([
    [TOKENS.workflow, BOT],
    [TOKENS.personal, "instructor"],
  ])("with the %s has both our author and our marker", async (token, login) => {
    const { github, run } = await setUp();
    await run({ inputs: { token } });
    const { body } = github.comments.pop();
    github.addComment("student", body);
    github.addComment("github-actions", body);
    github.addComment(login, "Another tool's comment.");
    github.addComment(login, body.replace(/^/gm, "> "));
    github.comments.push({ id: github.nextId++, pull: 1, body, user: null });
    const others = structuredClone(github.comments);
    await run({ inputs: { token }, files: RIGHT });
    await run({ inputs: { token }, files: RIGHT });
    expect(github.comments).toEqual([...others, expect.objectContaining({ user: { login } })]);
  });

  test.each([TOKENS.workflow, TOKENS.app])("stays the only one when GraphQL will not name the %s", async (token) => {
    const { github, run } = await setUp();
    github.intercept("POST graphql", () => failure(403, "Forbidden"));
    await run({ inputs: { token } });
    await run({ inputs: { token }, sha: SECOND });
    expect(shownCommits(github)).toEqual([SECOND]);
  });

  test("is kept while GraphQL is down", async () => {
    const { github, run } = await setUp();
    github.intercept("POST graphql", () => failure(502, "Bad gateway"));
    await run();
    await run({ sha: SECOND });
    expect([shownCommits(github), github.count("POST issues")]).toEqual([[SECOND], 1]);
  });

  test("is known when only GraphQL names a person's token", async () => {
    const { github, run } = await setUp();
    github.intercept("GET user", () => failure(403, "Forbidden"));
    await run({ inputs: { token: TOKENS.personal } });
    await run({ inputs: { token: TOKENS.personal }, sha: SECOND });
    expect([shownCommits(github), github.count("POST issues")]).toEqual([[SECOND], 1]);
  });

  test("is one for each assignment", async () => {
    const { github, run } = await setUp();
    const files = { ...WRONG, "other.yml": WRONG["assignment.yml"] };
    for (const assignment of ["assignment.yml", "other.yml", "./other.yml"])
      await run({ files, inputs: { assignment } });
    expect(github.comments).toHaveLength(2);
  });

  test("stays the only one when another run posts at the same moment", async () => {
    const { github, run } = await setUp();
    await run();
    const { body } = github.comments.pop();
    github.intercept("POST issues", (usual) => github.addComment(BOT, body) && usual());
    github.pulls[0].head.sha = SECOND;
    await run({ sha: SECOND });
    expect(shownCommits(github)).toEqual([SECOND]);
  });
});

describe("the order of runs", () => {
  test.each([
    ["an older commit does not overwrite the head's comment", { head: SECOND, shown: SECOND, graded: FIRST }, SECOND],
    ["nor that of any newer commit", { head: THIRD, shown: SECOND, graded: FIRST }, SECOND],
    ["a commit that was pushed away does not either", { head: SECOND, shown: SECOND, graded: "a".repeat(40) }, SECOND],
    ["a newer commit writes, though it is not the head", { head: THIRD, shown: FIRST, graded: SECOND }, SECOND],
    ["a push writes before the pull request shows it", { head: FIRST, shown: FIRST, graded: SECOND }, SECOND],
    ["a forced push back to an older commit writes", { head: FIRST, shown: SECOND, graded: FIRST }, FIRST],
  ])("%s", async (_, { head, shown, graded }, expected) => {
    const { github, run } = await setUp();
    github.pulls[0].head.sha = head;
    await run({ sha: shown });
    expect(await run({ sha: graded })).toMatchObject({ status: 0, warnings: [], outputs: { score: "3" } });
    expect(shownCommits(github)).toEqual([expected]);
  });

  test("a comment whose marker names no run is kept from an older commit too", async () => {
    const { github, run } = await setUp();
    github.pulls[0].head.sha = SECOND;
    await run({ sha: SECOND });
    github.comments[0].body = github.comments[0].body.replace(" run=42 -->", " -->");
    expect(github.comments[0].body).not.toContain("run=");
    await run({ sha: FIRST });
    expect(shownCommits(github)).toEqual([SECOND]);
  });

  describe.each(["push", "pull_request"])("on %s, with only the list of pull requests to go by", (event) => {
    test.each([
      ["the head", 404, (sha) => ({ number: 1, head: { ref: "main", sha } }), ["7", "7", "8"]],
      ["the runs' ids", 501, () => ({ number: 1 }), ["9", "10", "9"]],
    ])("follows %s", async (_, status, pullAt, ids) => {
      const { github, run } = await setUp();
      let head: string;
      for (const request of ["GET pulls/1", "GET compare"]) github.intercept(request, () => failure(status, "No"));
      github.intercept("GET pulls", () => ({ body: [pullAt(head)] }));
      const shown = [];
      for (const [i, sha] of [FIRST, SECOND, FIRST].entries()) {
        head = i === 0 ? FIRST : SECOND;
        const payload = event === "push" ? {} : { pull_request: pullAt(sha) };
        expect(await run({ event, sha, payload, env: { GITHUB_RUN_ID: ids[i] } })).toMatchObject({ warnings: [] });
        shown.push(...shownCommits(github));
      }
      expect(shown).toEqual([FIRST, SECOND, SECOND]);
    });
  });

  test("does not go by the head in an old event", async () => {
    const { github, run } = await setUp();
    github.pulls[0].head.sha = SECOND;
    await run({ sha: SECOND });
    await run({ event: "pull_request", sha: THIRD, payload: { pull_request: pullRequest(1, { sha: FIRST }) } });
    expect(shownCommits(github)).toEqual([SECOND]);
  });

  test("heeds a push that overtakes the run", async () => {
    const { github, run } = await setUp();
    await run({ sha: SECOND });
    github.intercept("GET issues", (usual) => Object.assign(github.pulls[0].head, { sha: SECOND }) && usual());
    await run({ sha: FIRST });
    expect(shownCommits(github)).toEqual([SECOND]);
  });

  test.each([THIRD, "f".repeat(40), "../../x"])("is not frozen by editing the comment to claim %s", async (claim) => {
    const { github, run } = await setUp();
    await run();
    github.comments[0].body = `${github.comments[0].body.replaceAll(FIRST, claim)}\r\nFull marks!`;
    github.pulls[0].head.sha = SECOND;
    await run({ sha: SECOND });
    expect(shownCommits(github)).toEqual([SECOND]);
  });
});

describe("the commit named", () => {
  function checkout() {
    const workspace = folderWith(WRONG);
    const settings = ["-c", "user.name=student", "-c", "user.email=student@example.com", "-c", "commit.gpgsign=false"];
    const git = (...args) =>
      execFileSync("git", [...settings, ...args], {
        cwd: workspace,
        env: { PATH: process.env.PATH },
        encoding: "utf8",
      });
    git("init", "--quiet", "--initial-branch=main");
    git("commit", "--quiet", "--allow-empty", "--message=Answers");
    return { workspace, sha: git("rev-parse", "HEAD").trim() };
  }

  test("is the one checked out, whatever the event says", async () => {
    const { github, run } = await setUp();
    const { workspace, sha } = checkout();
    await run({ workspace, sha: SECOND });
    expect(shownCommits(github)).toEqual([sha]);
  });

  test("is the student's when GitHub's trial merge is checked out, and the comment says so", async () => {
    const { github, run } = await setUp();
    await run({ ...checkout(), event: "pull_request", payload: { pull_request: github.pulls[0] } });
    expect(shownCommits(github)).toEqual([FIRST]);
    expect(github.comments[0].body).toContain("merged into the pull request's base");
  });

  test("is never the base that pull_request_target checks out by default", async () => {
    const { github, run } = await setUp();
    const { warnings } = await run({
      ...checkout(),
      event: "pull_request_target",
      payload: { pull_request: github.pulls[0] },
    });
    expect(warnings).toEqual([expect.stringContaining("head.sha")]);
    expect(github.comments).toEqual([]);
  });
});
