import { expect, test } from "vitest";
import { stubFor } from "../../src/grading/starter/stub.js";
import { renderSheet } from "../../src/report/sheet.js";
import { bytes, gradeFiles, load, rethrow } from "../support/answers.js";
import { gradeClass } from "../support/class.js";

const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]);
const problem = (id, more = {}) => ({ id, reference: { regex: "0" }, ...more });
const found = (files, ...problems) =>
  gradeFiles(load({ alphabet: [0], problems: problems.length > 0 ? problems : [problem("p1")] }), files).problems;

test.each(["p1.txt", "deep/down/P1.JFF", "p1", "p1.jff.txt"])("finds %s", (path) => {
  expect(found({ [path]: "0", "p10.txt": "00" })[0]).toMatchObject({ file: path, status: "correct" });
});

test.each([
  ["p1.png", PNG],
  ["p1.dat", PNG],
  ["p1.pdf", "%PDF-1.7"],
  ["p1.aux", "\\relax"],
  ["p1.txt~", "00"],
  ["p1.yml", "\n"],
])("%s gives way to a real file", (path, content) => {
  expect(found({ [path]: content, "p1.txt": "0" })[0]).toMatchObject({ file: "p1.txt", status: "correct" });
});

test("a screenshot alone is invalid, and says why", () => {
  expect(found({ "p1.png": PNG })[0]).toMatchObject({ status: "invalid", diagnostics: [{ code: "not-text" }] });
});

test("two real candidates are an error that names both", () => {
  const [{ status, diagnostics }] = found({ "p1.txt": "0", "old/p1.yml": "regex: 0" });
  expect(status).toBe("invalid");
  expect(diagnostics[0].message).toContain("`old/p1.yml` and `p1.txt`");
});

test("a near miss is named", () => {
  const [{ status, diagnostics }] = found({ "end-in-01.jff": "0", "README.md": "Hello" }, problem("ends-in-01"));
  expect(status).toBe("missing");
  expect(diagnostics[0].message).toContain("If `end-in-01.jff` is your answer");
});

test("another problem's answer is neither a candidate nor a near miss", () => {
  const [first, second] = found({ "1.2.txt": "0" }, problem("1"), problem("1.2"));
  expect([first.status, second.status]).toEqual(["missing", "correct"]);
  expect(first.diagnostics[0].message).not.toContain("1.2");
});

test("`file` takes the place of the search", () => {
  const [report] = found({ "p1.txt": "00", "a/b.txt": "0" }, problem("p1", { file: "./a/b.txt" }));
  expect(report).toMatchObject({ file: "a/b.txt", status: "correct" });
});

const [Q1, Q2] = [problem("q1"), problem("q2")];
const statuses = (...args) => found(...args).map(({ status }) => status);

test.each(["Lastname_HW1_Q01_a.jff", "work/SmithQ1a.txt", "q1-a (2).txt", "q1a/answer.txt"])("%s holds q1a", (path) => {
  expect(statuses({ [path]: "0" }, Q1, problem("q1a"))).toEqual(["missing", "correct"]);
});

test.each(["q10.txt", "q1_q2.txt"])("%s answers neither q1 nor q2, and is listed as unclaimed", (path) => {
  for (const { status, diagnostics } of found({ [path]: "0" }, Q1, Q2)) {
    expect(status).toBe("missing");
    expect(diagnostics.find(({ code }) => code === "unclaimed-files").message).toContain(path);
  }
});

test("the exact name comes before a name that holds the id, and that before a part", () => {
  const files = { "q1.txt": "0", "me_q1.txt": "00", "me_q2.txt": "0", "all.txt": "# answer: q2\n00" };
  expect(found(files, Q1, Q2).map(({ file }) => file)).toEqual(["q1.txt", "me_q2.txt"]);
});

test("a mistake in a part has the document's name and line", () => {
  const [first, second] = found({ "hw.md": "## Q1\n\n```regex\n0\n```\n\n## Q2\n\n```regex\n07\n```\n" }, Q1, Q2);
  expect(first).toMatchObject({ file: "hw.md", status: "correct" });
  expect(second).toMatchObject({ file: "hw.md", status: "invalid", diagnostics: [{ line: 10 }] });
});

test("installed packages and virtual environments hold no answers", () => {
  const files = { "node_modules/a/q1.txt": "0", "mine/pyvenv.cfg": "home = /usr", "mine/lib/q1.txt": "0" };
  expect(found(files, Q1)).toMatchObject([{ status: "missing", diagnostics: [{ code: "missing" }] }]);
});

test.each([
  ["md", "`0`"],
  ["tex", "$0$"],
  ["typ", "$0$"],
] as const)("a sheet in %s has no answer until one is written in it", (format, answer) => {
  const path = `answers.${format}`;
  const sheet = renderSheet(load({ alphabet: [0], problems: [Q1, Q2] }), format);
  expect(found({ [path]: sheet }, Q1, Q2).map(({ diagnostics }) => diagnostics.length)).toEqual([1, 1]);
  const filled = sheet.replace(/answer: q2.*\n/, (mark) => `${mark}${answer}\n`);
  expect(statuses({ [path]: filled }, Q1, Q2)).toEqual(["missing", "correct"]);
});

test("a class's report names unclaimed files and edited stubs", () => {
  const assignment = load({ alphabet: [0], problems: [Q1] });
  const handedIn = { ann: ["mine.txt", "0"], bob: ["q1.txt", `# 0\n${stubFor(assignment.problems[0])}`] };
  const { attention } = gradeClass(
    assignment,
    ["ann", "bob"],
    (student) => ({
      paths: [handedIn[student][0]],
      read: () => bytes(handedIn[student][1]),
    }),
    { onFault: rethrow },
  );
  expect(attention.filter(({ kind }) => kind !== "blank")).toMatchObject([
    { student: "ann", kind: "unclaimed", message: expect.stringContaining("mine.txt") },
    { student: "bob", kind: "edited-stub", file: "q1.txt" },
  ]);
});

test("a class's report names a file that has two readings", () => {
  const assignment = load({ alphabet: [0, 1], problems: [{ id: "q1", reference: { regex: "0Σ1" } }] });
  const { attention } = gradeClass(assignment, ["ann"], () => ({ paths: ["ann_q1.txt"], read: () => bytes("0.1") }), {
    onFault: rethrow,
  });
  expect(attention).toMatchObject([{ student: "ann", kind: "two-readings", file: "ann_q1.txt" }]);
});
