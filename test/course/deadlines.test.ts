import { expect, test } from "vitest";
import { finalGrade } from "../../src/course/grades/final.js";
import { versionsOf } from "../../src/course/work/history.js";
import { bytes, gradeFiles, load } from "../support/answers.js";

const assignment = load(`alphabet: [0, 1]
due: 2027-02-01T00:00Z
late: { per-day: 30, days: 2 }
problems: [{ id: a, points: 5, reference: { regex: 0 } }, { id: b, points: 5, reference: { regex: 0 } }]`);
const day = (days) => assignment.deadline.due.time + days * 86_400_000;

/** Each commit is `[id, the problems that it solves, its day, its parents, its author's day]`, and the last is the head. */
function final(list, pushes = []) {
  const commits = new Map(
    list.map(([id, , at, parents = "", written = at]) => [
      id,
      { id, parents: [...parents], committed: day(at), authored: day(written) },
    ]),
  );
  const open = (commit) => ({ paths: [...list.find(([id]) => id === commit)[1]], read: () => bytes("0") });
  const history = {
    head: list.at(-1)[0],
    commits,
    open,
    pushes: pushes.map(([after, at, before]) => ({ after, before, time: day(at) })),
  };
  const { report, late, doubts } = finalGrade(assignment, versionsOf(history, assignment.deadline));
  return [report.score, late?.days, doubts.length > 0];
}

const START = ["s", "", -9];

test.each([
  ["work at the deadline", [START, ["x", "ab", 0, "s"]], [], [10, undefined, false]],
  ["a day begun", [START, ["x", "ab", 0.001, "s"]], [], [7, 1, false]],
  ["late work that gains too little", [START, ["x", "a", -1, "s"], ["y", "ab", 2, "x"]], [], [5, undefined, false]],
  ["late work that is spoilt later", [START, ["x", "ab", 0.5, "s"], ["y", "", 0.6, "x"]], [], [7, 1, false]],
  ["work past the last day", [START, ["x", "ab", 2.1, "s"]], [], [0, undefined, false]],
  ["a late pull", [START, ["x", "ab", -1, "s"], ["y", "", 5, "s"], ["m", "ab", 5, "yx"]], [], [10, undefined, true]],
  [
    "a late merge of a worse branch",
    [START, ["x", "ab", -2, "s"], ["y", "", -1, "x"], ["m", "", 5, "xy"]],
    [],
    [10, undefined, true],
  ],
  ["a late rebase", [START, ["x", "ab", 5, "s", -1]], [], [10, undefined, true]],
  [
    "a backdated commit",
    [START, ["x", "ab", -1, "s"]],
    [
      ["s", -9],
      ["x", 1.5, "s"],
    ],
    [4, 2, false],
  ],
  [
    "a forced push",
    [START, ["x", "ab", -1, "s"], ["y", "", 5, "s"]],
    [
      ["x", -1],
      ["y", 5, "x"],
    ],
    [10, undefined, false],
  ],
  [
    "a lost push",
    [START, ["y", "a", -1, "s"]],
    [
      ["s", -9],
      ["x", -1, "s"],
      ["y", 5, "x"],
    ],
    [5, undefined, true],
  ],
  [
    "a record that begins late",
    [START, ["x", "a", -1, "s"], ["y", "ab", -1, "x"]],
    [["y", 5, "x"]],
    [5, undefined, true],
  ],
  ["a record that lags", [START, ["x", "ab", -1, "s"]], [["s", -9]], [10, undefined, true]],
])("%s", (_, commits, pushes, expected) => {
  expect(final(commits, pushes)).toEqual(expected);
});

test.each([
  ["due: 2027-02-01T23:59", "offset"],
  ["late: { per-day: 10 }", "needs a deadline"],
  ["due: 2027-02-01T23:59Z\nlate: { days: 1 }", "`per-day` is missing"],
])("%j is a mistake", (keys, message) => {
  expect(() => load(`${keys}\nproblems: [{ id: p, type: manual }]`)).toThrow(message);
});

test("a manual problem waits for the staff, whatever was handed in", () => {
  const manual = load("problems: [{ id: p, type: manual }, { id: q, type: manual }]");
  expect(gradeFiles(manual, { "p.pdf": "%PDF-1.7" }).problems).toMatchObject([
    { status: "manual", score: 0, file: "p.pdf" },
    { status: "manual", score: 0, file: null },
  ]);
});
