import { expect, test } from "vitest";
import { deliver } from "../../src/cli/terminal.js";
import { describeFault } from "../../src/diagnostics/fault.js";
import { grade } from "../../src/grading/grade.js";
import { bytes, gradeFiles, load } from "../support/answers.js";
import { folderWith } from "../support/bundles.js";
import { gradeClass } from "../support/class.js";

const crash = () => {
  throw new TypeError("a mistake of ours");
};
const sound = load({ alphabet: [0, 1], problems: ["p", "q"].map((id) => ({ id, reference: { regex: "0*" } })) });
const [p, q] = sound.problems;
const broken = { ...sound, problems: [{ ...p, task: { ...p.task, grade: crash } }, q] };
const both = { paths: ["p.txt", "q.txt"], read: () => bytes("0*") };

test.each([
  ["grading", broken, both],
  ["reading", sound, { ...both, read: (path) => (path === "p.txt" ? crash() : bytes("0*")) }],
])("a crash in %s is reported with its stack", (_, assignment, submission) => {
  const faults = [];
  const { problems } = grade(assignment, submission, { onFault: (fault) => faults.push(describeFault(fault)) });
  expect(problems[0]).toMatchObject({ status: "undecided", diagnostics: [{ code: "internal-error" }] });
  expect(problems[1].status).toBe("correct");
  expect(faults[0]).toMatch(/^Internal error while .*\nTypeError: a mistake of ours\n +at /);
});

test("in a class, the fault names the student", () => {
  const faults = [];
  gradeClass(broken, ["ada"], () => both, { onFault: ({ during }) => faults.push(during) });
  expect(faults).toEqual(["grading p of ada"]);
});

test("the tests' helper throws", () => {
  expect(() => gradeFiles(broken, { "p.txt": "0*" })).toThrow("a mistake of ours");
});

test("a student's text in a message cannot drive the terminal", () => {
  expect(describeFault({ thrown: new Error("\x1b[2J\r"), during: "grading \x1b" })).not.toMatch(/(?!\n)\p{Cc}/u);
});

test("a crash while an output is made is not blamed on the file", () => {
  expect(() => deliver({ [Symbol.iterator]: crash }, `${folderWith()}/out.json`)).toThrow("a mistake of ours");
});
