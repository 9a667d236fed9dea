import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { Pace } from "../../src/github/pace.js";
import { folderWith } from "../support/bundles.js";
import { filesIn, textOf } from "../support/package.js";
import { git, startGitHub, TOKEN } from "./github.js";

const homework = (prompt, title = "Homework 1") => `title: ${title}
alphabet: [0, 1]
partial-credit: 0
due: 2027-02-01T23:59-05:00
late: { per-day: 10, days: 3 }
problems:
  - { id: zeros, points: 10, prompt: ${prompt}, reference: { regex: 0* } }
  - { id: ones, points: 10, prompt: Only 1s., reference: { regex: 1* } }
  - { id: proof, type: manual, points: 5, prompt: Prove it. }
`;
const CLASS = ["--roster", "roster.csv", "--org", "course", "--prefix", "hw1"];
const HAND_OUT = ["hand-out", "a.yml", ...CLASS, "--action", "course/grader@main", "--pace", "9999"];
const BOTH = { "zeros.txt": "0*", "ones.txt": "1*" };
const [EARLY, ON_TIME, DAY_2, DAY_9] = ["01-20T12:00", "02-02T04:59", "02-03T05:00", "02-10T12:00"].map(
  (time) => `2027-${time}:00Z`,
);

test("30 students go from a roster to Canvas, through throttling, failures and interruptions", async () => {
  const github = await startGitHub();
  const logins = Array.from({ length: 30 }, (_, i) => (i === 7 ? "nobody" : `s${i}`));
  const rows = logins.map(
    (login, i) => `"Last${i}, First",${100 + i},,u${i},A,,${login},${login === "s5" ? "2027-02-11" : ""}`,
  );
  const roster = `Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (77),github,due\n    Points Possible,,,,,25\n${rows.join("\n")}`;
  const cwd = folderWith({
    "a.yml": homework("A mistaken question."),
    "roster.csv": roster,
    "staff.csv": "student,problem,score,reason\nu0,proof,4,No base case",
  });
  const outputs = [];
  const run = async (args) => outputs[outputs.push(await github.run(cwd, args)) - 1];

  expect((await run([...HAND_OUT, "--dry-run"])).stdout).toContain("Would make `hw1-s29`");
  expect(github.writes).toEqual([]);

  // Each of these strikes once. A kill, and a 502, come after the request has taken effect.
  const kill = (usual) => github.child.kill("SIGKILL") && usual();
  const lost = (usual) => usual() && { status: 502, body: {} };
  const throttle = (status, message) => () => ({ status, body: { message }, headers: { "retry-after": "0" } });
  const troubles = [
    ["POST /orgs/course/repos", kill],
    ["POST /git/hw1-s1.git/git-receive-pack", kill],
    ["POST /repos/course/hw1-s2/pulls", kill],
    ["PUT /repos/course/hw1-s3/", kill],
    ["POST /orgs/course/repos", lost],
    ["POST /orgs/course/repos", throttle(422, "was submitted too quickly")],
    ["POST /git/hw1-s9.git/git-receive-pack", lost],
    ["GET /repos/course/hw1-s10/pulls", () => ({ status: 404, body: { message: "Not Found" } })],
    ["POST /repos/course/hw1-s11/pulls", lost],
    ["PUT /repos/course/hw1-s12/", throttle(403, "secondary rate limit")],
    ["PUT /repos/course/hw1-s13/", lost],
    ["GET /repos/course/hw1-s3/activity", kill],
    ["GET /repos/course/hw1-s4/activity", throttle(429, "rate limit")],
  ];
  github.meddle = (line, usual) =>
    troubles[0] && line.startsWith(troubles[0][0]) ? troubles.shift()[1](usual) : usual();
  for (let kills = 0; kills < 4; kills++) expect((await run(HAND_OUT)).status).toBe("SIGKILL");
  const finished = await run(HAND_OUT);
  expect([finished.status, troubles.length]).toEqual([1, 2]);
  expect(finished.stderr).toContain("roster.csv:10: `nobody`: GitHub has no user `nobody`.");
  expect(github.writes).toHaveLength(3 * 29);
  for (const { data, folder, pulls, invitations } of github.repositories.values()) {
    expect([data.private, pulls.length, invitations.length, git(folder, ["rev-list", "--count", "main"])]).toEqual([
      true,
      1,
      1,
      "2",
    ]);
  }

  github.push("hw1-s0", BOTH, EARLY);
  github.push("hw1-s1", { "zeros.txt": `${github.file("hw1-s1", "zeros.txt")}\nε` }, EARLY);
  github.repositories.get("hw1-s2").invitations[0].expired = true;
  writeFileSync(join(cwd, "a.yml"), homework("Only 0s."));
  github.now = "2027-01-21T00:00:00Z";
  const corrected = await run(HAND_OUT);
  expect(corrected.stdout).toContain("Left as edited, and so out of date: `zeros.txt`");
  expect(github.writes.slice(3 * 29)).toEqual([
    "DELETE /repos/course/hw1-s2/invitations/1",
    "PUT /repos/course/hw1-s2/collaborators/s2",
  ]);
  for (const path of ["README.md", "zeros.txt"]) expect(github.file("hw1-s2", path)).toContain("Only 0s.");
  expect(github.file("hw1-s0", "zeros.txt")).toBe("0*");
  expect(github.file("hw1-s1", "zeros.txt")).toMatch(/ε$/);

  github.push("hw1-s2", BOTH, DAY_2, { date: EARLY });
  github.push("hw1-s3", BOTH, ON_TIME);
  github.push("hw1-s3", { "zeros.txt": "1" }, DAY_2, { amend: true });
  github.push("hw1-s4", BOTH, DAY_9);
  github.push("hw1-s5", BOTH, DAY_9);
  expect((await run(["collect", "work", ...CLASS])).status).toBe("SIGKILL");
  expect((await run(["collect", "work", ...CLASS])).stdout).toContain("Collected 29 repositories");

  const graded = await run(
    "class a.yml work --roster roster.csv --overrides staff.csv --canvas c.csv --pending zero --feedback f --json g.json".split(
      " ",
    ),
  );
  expect(graded.stderr).toContain("GitHub's own push times were used for 29 students");
  const canvas = parse(textOf(cwd, "c.csv"));
  expect(canvas.slice(0, 3)).toEqual([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework 1 (77)"],
    ["    Points Possible", "", "", "", "", "25"],
    ["Last0, First", "100", "", "u0", "A", "24"],
  ]);
  expect(canvas.slice(2).map((row) => Number(row[5]))).toEqual([24, 0, 16, 20, 0, 20, ...new Array(24).fill(0)]);
  expect(textOf(cwd, "f/s0.md")).toContain("The staff gave 4: No base case");
  expect(textOf(cwd, "f/s2.md")).toContain("This work was 2 days late. It was pushed at 2027-02-03 00:00 (UTC-05:00)");
  expect(textOf(cwd, "f/s4.md")).toContain("came too late");
  expect(JSON.parse(textOf(cwd, "g.json")).students[2].late).toEqual({ days: 2, percent: 20, lost: 4 });
  expect(JSON.stringify([outputs, filesIn(cwd)])).not.toContain(TOKEN);
});

test("a term's homework shares one repository, in a personal account", async () => {
  const github = await startGitHub();
  const cwd = folderWith({
    "1.yml": homework("First."),
    "2.yml": homework("Second.", "Homework 2"),
    "r.csv": "GitHub Username\n@ada",
  });
  const flags = ["--roster", "r.csv", "--org", "teacher", "--prefix", "cs"];
  for (const n of [1, 2, 2])
    expect((await github.run(cwd, ["hand-out", `${n}.yml`, "--folder", `hw${n}`, ...flags])).status).toBe(0);
  expect(github.writes).toEqual([
    "POST /user/repos",
    "POST /repos/teacher/cs-ada/pulls",
    "PUT /repos/teacher/cs-ada/collaborators/ada",
  ]);
  expect(git(github.repositories.get("cs-ada").folder, ["rev-list", "--count", "main"])).toBe("3");
  const { assignment, path } = parseYaml(github.file("cs-ada", ".github/workflows/grade-hw2.yml")).jobs.grade.steps[1]
    .with;

  github.push("cs-ada", { "hw1/zeros.txt": "0*", "hw1/ones.txt": "1*", "hw2/zeros.txt": "0*" }, EARLY);
  await github.run(cwd, ["collect", "work", ...flags]);
  expect((await github.run(join(cwd, "work/ada"), ["grade", assignment, path])).stdout).toContain(
    "Homework 2: 10 / 25",
  );
  expect((await github.run(cwd, ["class", "1.yml", "work", "--csv", "-"])).stdout).toContain("ada,10,10,0,20");
  expect((await github.run(cwd, ["class", "2.yml", "work", "--csv", "-"])).stdout).toContain("ada,10,0,0,10");
});

test("a public or foreign repository, a repeated login and a bad token each get their own message", async () => {
  const github = await startGitHub();
  const cwd = folderWith({
    "a.yml": homework("Zeros."),
    "roster.csv": "github,name\nopen,A\nsolutions,B\nada,C\nADA,D\n../x,E\n,F",
  });
  github.add("hw1-open", { private: false });
  github.add("hw1-solutions");
  github.push("hw1-solutions", BOTH, EARLY);
  const { stderr } = await github.run(cwd, HAND_OUT);
  for (const cause of [
    "is public",
    "holds something else",
    "already on line 4",
    "cannot be a GitHub login",
    "no GitHub login",
    "5 of 6",
  ])
    expect(stderr).toContain(cause);
  expect(github.writes.filter((line) => !line.includes("hw1-ada"))).toEqual(["POST /orgs/course/repos"]);
  expect(await github.run(cwd, HAND_OUT, { GH_TOKEN: "wrong" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("does not accept the token"),
  });
});

test("a user's credential helper never gets the token, and missing push times are said", async () => {
  const github = await startGitHub();
  const home = folderWith({ ".gitconfig": "[credential]\nhelper = store" });
  const cwd = folderWith({ "a.yml": homework("Zeros."), "roster.csv": "github\nada" });
  github.add("hw1-ada");
  github.push("hw1-ada", BOTH, EARLY);
  github.meddle = (line, usual) =>
    line.endsWith("/activity") ? { status: 403, body: { message: "Forbidden" } } : usual();
  expect((await github.run(cwd, ["collect", "work", ...CLASS], { HOME: home })).stderr).toContain("commit dates");
  expect(readdirSync(home)).toEqual([".gitconfig"]);
  expect(readFileSync(join(cwd, "work/ada/zeros.txt"), "utf8")).toBe("0*");
  expect((await github.run(cwd, ["class", "a.yml", "work"])).stderr).toContain("Only commit dates");
});

test("the pace keeps to 80 writes in any minute and 500 in any hour", () => {
  const pace = new Pace();
  let now = 0;
  const times = Array.from({ length: 1200 }, () => {
    now += 100;
    now += pace.book(now);
    return now;
  });
  const most = (ms) =>
    Math.max(...times.map((start) => times.filter((time) => time >= start && time <= start + ms).length));
  expect([most(60_000), most(3_600_000), times[79]]).toEqual([80, 500, 8000]);
});
