// The committed bundles as whole processes, beside Node's own start.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { writeCourse } from "./course.js";
import { figure, median, printHeader, printRow, runNode, verdict } from "./measure.js";

const DIST = process.env.DIST ?? join(import.meta.dirname, "../dist");
export const CLI = join(DIST, "cli/index.js");

/** Takes turns with `node -e 0`, so that both meet the same load. `check` sees each result. */
async function timed(rounds, args, options, check) {
  const [ours, bare] = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < 15 / rounds; i++) bare.push((await runNode(["-e", "0"])).ms);
    const result = await runNode(args, options);
    check(result);
    ours.push(result.ms);
  }
  const { mb } = await runNode(args, { ...options, memory: true });
  return { ms: median(ours), starts: median(ours) / median(bare), mb };
}

/** The least of GitHub that takes a comment: one open pull request, which forgets each comment once it is listed. */
async function startStandIn(sha) {
  const pull = {
    number: 1,
    head: { sha, ref: "main", repo: { full_name: "course/student" } },
    base: { ref: "feedback" },
  };
  const comments = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const answer = (status, data) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(data));
    if (request.url === "/user") answer(403, { message: "Resource not accessible by integration" });
    else if (request.url === "/graphql") answer(200, { data: { viewer: { login: "github-actions[bot]" } } });
    else if (request.url.includes("/pulls")) answer(200, [pull]);
    else if (request.method === "GET") answer(200, comments.splice(0));
    else
      answer(201, comments[comments.push({ id: 1, user: { login: "github-actions[bot]" }, ...JSON.parse(body) }) - 1]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function timeAction(cwd) {
  const sha = "a".repeat(40);
  const server = await startStandIn(sha);
  const url = `http://127.0.0.1:${server.address().port}`;
  for (const file of ["output", "summary"]) writeFileSync(join(cwd, file), "");
  const env = {
    PATH: process.env.PATH,
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/graphql`,
    GITHUB_REPOSITORY: "course/student",
    GITHUB_EVENT_NAME: "push",
    GITHUB_REF: "refs/heads/main",
    GITHUB_SHA: sha,
    GITHUB_WORKSPACE: cwd,
    GITHUB_OUTPUT: join(cwd, "output"),
    GITHUB_STEP_SUMMARY: join(cwd, "summary"),
    RUNNER_TEMP: cwd,
    INPUT_ASSIGNMENT: "assignment.yml",
    INPUT_PATH: "class/student-0",
    INPUT_TOKEN: "stand-in",
  };
  try {
    return await timed(15, [join(DIST, "action/index.js")], { cwd, env }, ({ stdout }) =>
      assert.match(stdout, /Posted the comment/),
    );
  } finally {
    server.close();
  }
}

function timeEquiv(cwd, n, lengths) {
  writeFileSync(join(cwd, "a.txt"), "(a|b)*a(a|b){24}");
  writeFileSync(join(cwd, "b.txt"), `(a*b*)*a(a|b){${n}}`);
  return timed(5, [CLI, "equiv", "a.txt", "b.txt", "--format", "json"], { cwd }, ({ stdout, status }) => {
    const { wronglyAccepted, wronglyRejected } = JSON.parse(stdout);
    assert.deepEqual([status, wronglyAccepted[0]?.length, wronglyRejected[0]?.length], lengths);
  });
}

function timeClass(cwd, students, rounds) {
  writeCourse(cwd, students);
  const args = [CLI, "class", "assignment.yml", "class", "--csv", "g.csv", "--json", "g.json", "--html", "g.html"];
  return timed(rounds, args, { cwd }, () =>
    assert.equal(readFileSync(join(cwd, "g.csv"), "utf8").split("\n").length, students + 2),
  );
}

export async function timeProcesses({ scratch }) {
  printHeader("Whole processes. A start is one `node -e 0`.", "Run", "Median ms", "Starts", "Peak MB", "Target", "");
  const row = (name, { ms, starts, mb }, target, met) =>
    printRow(name, figure(ms), figure(starts), figure(Math.round(mb)), target, verdict(met));
  const cwd = join(scratch, "course");
  writeCourse(cwd, 1);

  for (const [n, expected] of [
    [24, [0, undefined, undefined]],
    [25, [1, 25, 26]],
  ]) {
    const equiv = await timeEquiv(cwd, n, expected);
    row(`\`equiv\`, W3 24 and ${n}`, equiv, "1 s", equiv.ms < 1000);
  }
  const grade = await timed(15, [CLI, "grade", "assignment.yml", "class/student-0"], { cwd }, ({ stdout }) =>
    assert.match(stdout, /Benchmark: /),
  );
  row("`grade`, ten problems", grade, "5 starts", grade.starts <= 5);
  const action = await timeAction(cwd);
  row("The Action, with a comment", action, "10 starts", action.starts <= 10);
  const small = await timeClass(cwd, 1000, 3);
  row("`class`, 1,000 students", small, "50 starts", small.starts <= 50);
  const large = await timeClass(cwd, 10_000, 1);
  row(
    "`class`, 10,000 students",
    large,
    `400 MB, and 12 times the above: ${figure(large.ms / small.ms)}`,
    large.mb <= 400 && large.ms <= 12 * small.ms,
  );
}
