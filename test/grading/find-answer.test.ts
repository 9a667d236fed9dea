import { expect, test } from "vitest";
import { gradeFiles, load } from "../support/answers.js";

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
