import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const ASSIGNMENT = `alphabet: [0, 1]
partial-credit: 0
feedback: verdict
problems:
  - { id: p, points: 2, reference: { file: refs/p.txt } }
  - { id: q, reference: { regex: "1" } }
`;
const STAFF = { "a.yml": ASSIGNMENT, "refs/p.txt": "0*" };

function gradeClass(cwd, ...flags) {
  const result = cli(
    ["class", "a.yml", "class", "--csv", "out/g.csv", "--json", "out/g.json", "--html", "out/g.html", ...flags],
    { cwd },
  );
  expect(result.status, result.stderr).toBe(0);
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  return { ...result, rows: parse(read("g.csv")), report: JSON.parse(read("g.json")), page: read("g.html") };
}

test("every student gets a row, whatever the others hand in", () => {
  const cwd = folderWith({
    ...STAFF,
    "class/good/p.txt": "0*",
    "class/good/q.txt": "1",
    "class/absent/README.md": "",
    "class/hostile/p.txt": "(".repeat(1e5),
    "class/hostile/q.txt": "1",
    "class/thief/x": "",
    "class/notes.txt": "not a student",
  });
  symlinkSync("../good/p.txt", join(cwd, "class/thief/p.txt"));
  symlinkSync("nowhere", join(cwd, "class/broken"));
  const { rows, stdout, page } = gradeClass(cwd);
  expect(page).toContain("<strong>1 submission</strong> had no answer at all");
  expect(rows.map(String)).toEqual([
    "student,p,q,total",
    "absent,0,0,0",
    "broken,0,0,0",
    "good,2,1,3",
    "hostile,0,1,1",
    "thief,0,0,0",
  ]);
  expect(stdout).toContain(
    "Not read at all: `broken`\nWith no answer at all: `absent`\nWith an invalid answer: `hostile` and `thief`",
  );
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["g.csv", "g.html", "g.json"]);
});

test("no cell of the gradebook is a formula", () => {
  const names = ["=1+1", "+a", "-a", "@a", " =a", "\t=a", 'x,"=a"', "x\n=a"];
  const { rows } = gradeClass(
    folderWith({ ...STAFF, ...Object.fromEntries(names.map((name) => [`class/${name}/q`, "1"])) }),
  );
  expect(rows).toHaveLength(names.length + 1);
  expect(rows.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
});

test("wrong answers are grouped by their language, the largest group first, whatever the level of feedback", () => {
  const answers = {
    a: "0*1",
    b: "00*",
    c: "0⁺",
    d: "start: s\naccept: f\ntransitions: {s: {0: f}, f: {0: f}}",
    e: "0*",
  };
  const files = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [`class/${name}/p.txt`, answer]));
  const { report, page } = gradeClass(folderWith({ ...STAFF, ...files }));
  expect(report.problems[0].groups).toMatchObject([
    {
      students: ["b", "c", "d"],
      wronglyRejected: [""],
      diagnosis: expect.stringContaining("Forgot `ε`"),
      located: expect.stringMatching(/^To make the language exactly right, make `.` /),
      drawing: { states: [{ name: "s" }, { name: "f" }] },
    },
    { students: ["a"], wronglyAccepted: ["1", "01", "001"] },
  ]);
  expect(report.students[0].problems[0].wronglyAccepted).toEqual([]);
  expect(page).toContain("Forgot");
  expect(page).toMatch(/<figcaption>.*To make the language exactly right/);
});

test.each([ASSIGNMENT, ASSIGNMENT.replace("points: 2", "points: 5")])(
  "a repository's own copy of the assignment, old or new, and its references are not answers",
  (copy) => {
    const { rows } = gradeClass(folderWith({ ...STAFF, "class/s/a.yml": copy, "class/s/refs/p.txt": "0*" }));
    expect(rows[1]).toEqual(["s", "0", "0", "0"]);
  },
);

test.each([
  ["class", "a.yml", "class"],
  ["seal", "a.yml", "--output", "sealed.yml"],
])("%s warns of a requirement that no student can meet", (...args) => {
  const assignment = ASSIGNMENT.replace("id: q,", "id: q, answer: dfa, max-states: 1,");
  const { status, stderr } = cli(args, { cwd: folderWith({ ...STAFF, "a.yml": assignment, "class/s/q": "1" }) });
  expect(status).toBe(0);
  expect(stderr).toContain("warning: q: `max-states` is 1");
});

test("a broken assignment leaves the old gradebook as it was", () => {
  const cwd = folderWith({ "a.yml": ASSIGNMENT, "class/s/q": "1", "g.csv": "old" });
  expect(cli(["class", "a.yml", "class", "--csv", "g.csv"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "g.csv"), "utf8")).toBe("old");
});

test("--before grades the last commit by the deadline, and changes no clone", () => {
  const cwd = folderWith({
    ...STAFF,
    "class/early/x": "",
    "class/late/x": "",
    "class/plain/q": "1",
    "class/empty/x": "",
  });
  const git = (student, date, ...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: join(cwd, "class", student),
      env: { ...process.env, GIT_COMMITTER_DATE: date, GIT_AUTHOR_DATE: date },
      encoding: "utf8",
      stdio: "pipe",
    });
  const commit = (student, date, answer) => {
    writeFileSync(join(cwd, "class", student, "mine.txt"), answer);
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Answer"]]) git(student, date, ...args);
  };
  symlinkSync("mine.txt", join(cwd, "class/early/q.txt"));
  symlinkSync("../../refs/p.txt", join(cwd, "class/early/p.txt"));
  commit("early", "2027-02-01T10:00:00Z", "0");
  commit("early", "2027-02-02T04:59:00Z", "1");
  commit("early", "2027-02-02T05:00:00Z", "00");
  commit("late", "2027-03-01T00:00:00Z", "1");
  git("empty", "", "init");
  git("early", "", "config", "core.fsmonitor", "touch ran");
  const index = readFileSync(join(cwd, "class/early/.git/index"));

  const { rows, report, stderr } = gradeClass(cwd, "--before", "2027-02-01T23:59-05:00");
  expect(rows.slice(1).map(String)).toEqual(["early,0,1,1", "empty,0,0,0", "late,0,0,0", "plain,0,0,0"]);
  expect(report.students[0].problems[0].diagnostics[0].code).toBe("link-outside");
  expect(report.students.map(({ trouble }) => trouble)).toEqual([
    undefined,
    ...[/no commit/, /no commit/, /not a git/].map((t) => expect.stringMatching(t)),
  ]);
  expect(stderr).toContain("Students control the dates");
  expect(stderr).toContain("With later commits, which were not graded: `early`\n");
  expect(gradeClass(cwd, "--before", "2028-01-01").stderr).not.toContain("later commits");
  expect(readFileSync(join(cwd, "class/early/mine.txt"), "utf8")).toBe("00");
  expect(readFileSync(join(cwd, "class/early/.git/index"))).toEqual(index);
  expect(existsSync(join(cwd, "class/early/ran"))).toBe(false);
});

test("--before reads a worktree and a submodule, and names each repository that it will not read", () => {
  const names = ["damaged", "good", "pipe", "vast"];
  const cwd = folderWith({
    ...STAFF,
    ...Object.fromEntries(names.map((name) => [`class/${name}/q`, "1"])),
    "class/borrowed/.git": "gitdir: ../good/.git",
    "class/linked/q": "0",
  });
  const git = (folder, args, input = "") =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args.split(" ")], {
      cwd: join(cwd, "class", folder),
      encoding: "utf8",
      stdio: "pipe",
      input,
    }).trim();
  for (const name of names) for (const args of ["init -b main", "add .", "commit -m Answer"]) git(name, args);
  symlinkSync("../good/.git", join(cwd, "class/linked/.git"));
  git("good", "worktree add ../worktree");
  git(".", "init");
  git(".", "-c protocol.file.allow=always submodule add ./good submodule");
  writeFileSync(join(cwd, "class/damaged/.git/refs/heads/main"), "junk");
  rmSync(join(cwd, "class/pipe/.git/HEAD"));
  execFileSync("mkfifo", [join(cwd, "class/pipe/.git/HEAD")]);
  let tree = git("vast", "mktree");
  for (let depth = 0; depth < 40; depth++) {
    tree = git("vast", "mktree", ["a", "b"].map((name) => `040000 tree ${tree}\t${name.repeat(200)}\n`).join(""));
  }
  git("vast", `update-ref HEAD ${git("vast", `commit-tree ${tree} -m Folders`)}`);

  const { students } = gradeClass(cwd, "--before", "2099-01-01").report;
  expect(Object.fromEntries(students.map(({ student, score, trouble }) => [student, trouble ?? score]))).toEqual({
    borrowed: expect.stringContaining("another folder's repository"),
    damaged: expect.stringContaining("damaged"),
    good: 1,
    linked: expect.stringContaining("another folder's repository"),
    pipe: expect.stringContaining("did not answer"),
    submodule: 1,
    vast: expect.stringContaining("too many files"),
    worktree: 1,
  });
});

// Other systems refuse such names.
test.runIf(process.platform === "linux")("names that are not UTF-8 hide no answer in silence", () => {
  const cwd = folderWith({ ...STAFF, "class/s/x": "" });
  const latin1 = (path) => Buffer.concat([Buffer.from(cwd), Buffer.from(`/class/${path}`, "latin1")]);
  for (const folder of ["s/Lösung", "Zoë"]) {
    mkdirSync(latin1(folder));
    writeFileSync(latin1(`${folder}/q.txt`), "1");
  }
  expect(gradeClass(cwd).report.students).toMatchObject([
    { trouble: expect.stringContaining("not UTF-8. Rename it") },
    { student: "s", score: 1 },
  ]);
});

test.each(["tomorrow", "2027-02-30", "02/01/2027"])("--before %s is wrong usage", (date) => {
  expect(
    cli(["class", "a.yml", "class", "--before", date], { cwd: folderWith({ ...STAFF, "class/s/x": "" }) }).status,
  ).toBe(2);
});

test("the output is the same, byte for byte, on any number of threads", () => {
  const answers = ["0*1", "0*", "(0|1)*1", "0*11", "((", "start: a\naccept: [a]\ntransitions: { a: { 0: a } }"];
  const files = Array.from({ length: 1500 }, (_, i) => [
    `class/s${i}/p.txt`,
    `${answers[i % 6]}${i % 6 < 4 ? `|1^{${1 + (i % 40)}}` : ""}`,
  ]);
  const assignment = "due: 2027-02-01T23:59Z\nalphabet: [0, 1]\nproblems: [{ id: p, reference: { regex: 0*1 } }]";
  const cwd = folderWith({ "a.yml": assignment, ...Object.fromEntries(files) });
  const [one, three] = ["1", "3"].map((threads) => {
    const { stdout, stderr } = cli(
      `class a.yml class --json - --html p.html --feedback f --threads ${threads}`.split(" "),
      { cwd },
    );
    return [stdout, stderr, ...["p.html", "f/s1499.md"].map((path) => readFileSync(join(cwd, path), "utf8"))];
  });
  expect(JSON.parse(one[0]).problems[0].groups.length).toBeGreaterThan(20);
  expect(three).toEqual(one);
});
