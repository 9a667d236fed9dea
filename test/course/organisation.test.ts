import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/bundles.js";
import { textOf } from "../support/package.js";
import { quickRunTakesFirst } from "../support/rounds.js";
import { git, startGitHub } from "./github.js";

quickRunTakesFirst(1);

async function course() {
  const github = await startGitHub();
  const cwd = folderWith({
    "a.yml": "alphabet: [0]\nproblems: [{ id: p, prompt: Zeros., reference: { regex: 00* } }]",
    "r.csv": "github\nada",
  });
  const flags = ["--roster", "r.csv", "--org", "course", "--prefix", "hw"];
  return {
    github,
    cwd,
    handOut: (...more) => github.run(cwd, ["hand-out", "a.yml", ...flags, "--action", "course/grader@v2", ...more]),
    collect: () => github.run(cwd, ["collect", "work", ...flags]),
  };
}

test("a dry run checks the organisation, its settings and the token", async () => {
  const { github, handOut } = await course();
  Object.assign(github, {
    basePermission: "read",
    workflowsMayOpen: false,
    scopes: "repo, workflow",
    unknownUsers: ["cuorse"],
  });
  const { status, stderr } = await handOut("--dry-run");
  expect(status).toBe(0);
  for (const said of ["can read each other's work", "create and approve pull requests", "`read:org`"])
    expect(stderr).toContain(said);
  expect(await handOut("--dry-run", "--org", "cuorse")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no organisation or user `cuorse`"),
  });
  github.scopes = "repo";
  expect(await handOut("--dry-run")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lacks the scope `workflow`"),
  });
  expect(github.writes).toEqual([]);
});

test("a member who may only read gets write access", async () => {
  const { github, handOut } = await course();
  Object.assign(github, { basePermission: "read", members: ["ada"] });
  await handOut();
  expect(github.repositories.get("hw-ada").collaborators).toEqual(["ada"]);
  expect((await handOut()).stdout).toContain("Up to date");
});

test("the limit on new repositories, a lost answer with lag after it, and a failure of git are waited out", async () => {
  const { github, handOut } = await course();
  const troubles = [
    [
      "POST /orgs/course/repos",
      () => ({
        status: 403,
        body: { message: "You have created too many repositories, too quickly." },
        headers: { "retry-after": "0" },
      }),
    ],
    ["POST /orgs/course/repos", (usual) => usual() && { status: 502, body: {} }],
    ["GET /repos/course/hw-ada", () => ({ status: 404, body: {} })],
    ["POST /git/", () => ({ status: 502, body: {} })],
  ];
  github.meddle = (line, usual) =>
    troubles[0] && line.startsWith(troubles[0][0]) ? troubles.shift()[1](usual) : usual();
  const { status, stderr } = await handOut();
  expect([status, troubles]).toEqual([0, []]);
  expect(stderr).toContain("GitHub limits how quickly repositories are made. Trying again");
  expect(stderr).toContain("Git could not reach the repository");
});

test("a closed pull request is opened again, and a merged one is replaced", async () => {
  const { github, handOut } = await course();
  await handOut();
  const { pulls, folder } = github.repositories.get("hw-ada");
  pulls[0].state = "closed";
  expect((await handOut()).stdout).toContain("Reopened");
  Object.assign(pulls[0], { state: "closed", merged_at: "2027-01-20T00:00:00Z" });
  const merge = git(folder, ["commit-tree", "main^{tree}", "-p", "feedback", "-p", "main", "-m", "Merge"]);
  git(folder, ["update-ref", "refs/heads/feedback", merge]);
  await handOut();
  expect(pulls.map(({ state }) => state)).toEqual(["closed", "open"]);
});

test.each([false, true])("a renamed student keeps their repository (made by the first release: %s)", async (isOld) => {
  const { github, cwd, handOut, collect } = await course();
  await handOut();
  if (isOld) github.repositories.get("hw-ada").data.description = "Homework, graded by automata-grader";
  github.push("hw-ada", { "p.txt": "00*" }, "2027-01-20T00:00:00Z");
  github.renameUser("ada", "countess");
  const writes = github.writes.length;
  expect(await handOut()).toMatchObject({ status: 1, stderr: expect.stringContaining("now called `countess`") });
  writeFileSync(join(cwd, "r.csv"), "github\ncountess");
  expect((await handOut()).status).toBe(0);
  await collect();
  expect([github.writes.length, textOf(cwd, "work/countess/p.txt")]).toEqual([writes, "00*"]);
});

test("collect follows a repository that the staff renamed", async () => {
  const { github, cwd, handOut, collect } = await course();
  await handOut();
  await collect();
  github.renameRepository("hw-ada", "spring-hw-ada");
  github.push("spring-hw-ada", { "p.txt": "0" }, "2027-01-20T00:00:00Z");
  expect([(await collect()).status, textOf(cwd, "work/ada/p.txt")]).toEqual([0, "0"]);
});
