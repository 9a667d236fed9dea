import { zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { withZipsOpened } from "../../src/disk/course/archive.js";
import { grade } from "../../src/grading/grade.js";
import { bytes, load, rethrow } from "../support/answers.js";
import { gradeClass } from "../support/class.js";

const assignment = load({
  alphabet: [0, 1],
  problems: ["one", "two"].map((id) => ({ id, reference: { regex: "0*" } })),
});
const submission = (files) => ({ paths: Object.keys(files).sort(), read: vi.fn((path) => bytes(files[path])) });
const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));
const told = ({ status, diagnostics }) => [status, diagnostics[0]?.message];

test("large documents are read up to a limit, which costs no answer that has its own file", () => {
  const handedIn = submission({ ...many(200, (i) => [`a${i}.md`, "x".repeat(900_000)]), "two.txt": "0*" });
  const [one, two] = grade(assignment, handedIn, { onFault: rethrow }).problems;
  expect(told(one)).toEqual(["undecided", expect.stringContaining("more than 3 MiB or 200,000 lines of other text")]);
  expect(two.status).toBe("correct");
  expect(handedIn.read.mock.calls.length).toBeLessThan(7);
});

test("a zip of too many files is not opened, and the student is told the limit", () => {
  const zip = zipSync(
    many(10_001, (i) => [`${i}`, new Uint8Array()]),
    { level: 0 },
  );
  const [one, two] = grade(assignment, withZipsOpened(submission({ "all.zip": zip, "two.txt": "0*" }))).problems;
  expect(told(one)).toEqual(["undecided", expect.stringContaining("more than 10,000 files")]);
  expect(two.status).toBe("correct");
});

test("a class grades an answer once, unless it stands in another place", () => {
  const [first] = assignment.problems;
  const counted = { ...first, task: { ...first.task, grade: vi.fn(first.task.grade) } };
  const files = { a: { "one.txt": "00*" }, b: { "one.txt": "00*" }, c: { "one.txt": "\n\n00*" } };
  const { students } = gradeClass({ ...assignment, problems: [counted] }, ["a", "b", "c"], (name) =>
    submission(files[name]),
  );
  expect(counted.task.grade).toHaveBeenCalledTimes(2);
  expect(students.map(({ problems }) => problems[0].diagnostics.find(({ line }) => line).line)).toEqual([1, 1, 3]);
});
