import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openAssignment } from "../../src/disk/assignment-file.js";
import { folderSubmission } from "../../src/disk/folder.js";
import { writeDot } from "../../src/formats/dot/write.js";
import { writeGrammar } from "../../src/formats/grammar/write.js";
import { writeJflap } from "../../src/formats/jflap/write.js";
import { writeMermaid } from "../../src/formats/mermaid/write.js";
import { writeNative } from "../../src/formats/tuple/write.js";
import { grade } from "../../src/grading/grade.js";
import { stubFor } from "../../src/grading/starter/stub.js";
import { stubPath } from "../../src/report/handout.js";
import { gradeFiles, load, read, rethrow } from "../support/answers.js";
import { ROOT } from "../support/bundles.js";
import { cases } from "../support/rounds.js";

/** It has what would make a file look like each of the formats. */
const PROMPT = "Číslo 上: S -> 0S\n```\n<!-- \\begin{tikzpicture}\n\n| a | b |\n|---|---|\u2028digraph {";

function problemOver(alphabet, regex) {
  const assignment = load({ alphabet, problems: [{ id: "p", prompt: PROMPT, reference: { regex } }] });
  return { stub: stubFor(assignment.problems[0]), gradeOf: (files) => gradeFiles(assignment, files).problems[0] };
}

const { stub, gradeOf } = problemOver([0, 1], "0*1");
const machine = read("start: a\naccept: [b]\ntransitions: { a: { 0: a, 1: b } }");
const SAVED = {
  "as written": (text) => text,
  "with CRLF and a byte-order mark": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "as UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
};

test.each(Object.entries(SAVED))("saved %s, a stub is missing, gives way, and can be written in", (_, save) => {
  expect(gradeOf({ "p.txt": save(stub) }).status).toBe("missing");
  for (const file of ["p.jff", "p.yml"]) {
    expect(gradeOf({ "p.txt": save(stub), [file]: writeJflap(machine) })).toMatchObject({ status: "correct", file });
  }
  expect(gradeOf({ "p.txt": save(`${stub}0*1`) }).status).toBe("correct");
});

test.each([
  ...[writeNative, writeJflap, writeDot, writeMermaid, writeGrammar].map((write) => write(machine)),
  "0*1",
  'regex: "0*1"',
  '{"start": "a", "accept": ["b"], "transitions": {"a": {"0": "a", "1": "b"}}}',
  "state,0,1\n->a,a,b\n*b,-,-",
  "| | 0 | 1 |\n|---|---|---|\n| ->a | a | b |\n| *b | - | - |",
  "states = {a, b}\ninput_alphabet = {0, 1}\nstart_state = a\naccept_states = {b}\ndelta =\na, 0 -> a;\na, 1 -> b;",
  String.raw`\begin{tikzpicture} \node[state,initial] (a) {a}; \node[state,accepting] (b) {b};
   \path[->] (a) edge[loop above] node {0} () edge node {1} (b); \end{tikzpicture}`,
  "My answer is this.\n\n```regex\n0*1\n```",
])("an answer under the comments is graded as it is alone: %j", (answer) => {
  expect(gradeOf({ "p.txt": answer }).status).toBe("correct");
  expect(gradeOf({ "p.txt": stub + answer }).status).toBe("correct");
});

test.each(["#0*#", "# 0* #", "#"])("with # as a symbol, %j is an answer and no comment", (regex) => {
  const { stub, gradeOf } = problemOver([0, "#"], regex);
  expect(gradeOf({ "p.txt": stub }).status).toBe("missing");
  expect(gradeOf({ "p.txt": `${stub}${regex}\n` }).status).toBe("correct");
});

test("the template may be uncommented where it stands", () => {
  const filled = stub
    .replace(/^# (start:|accept:|transitions:| {2}q0)/gm, "$1")
    .replace("SYMBOL", "0")
    .replace("OTHER", "1");
  expect(gradeOf({ "p.txt": filled }).status).toBe("correct");
});

test("a mistake has its true line", () => {
  expect(gradeOf({ "p.txt": `${stub}0*2` }).diagnostics[0]).toMatchObject({ line: stub.split("\n").length, column: 3 });
});

const EXAMPLES = readdirSync(join(ROOT, "assignments")).filter((name) =>
  existsSync(join(ROOT, "assignments", name, "submissions/right")),
);

test.each(cases(EXAMPLES, 2))("each stub of %s is missing, and correct with the right answer under it", (name) => {
  const folder = join(ROOT, "assignments", name);
  const { assignment } = openAssignment(join(folder, "assignment.yml"));
  const right = grade(assignment, folderSubmission(join(folder, "submissions/right"), []), {
    onFault: rethrow,
  }).problems;
  const statusesWith = (answer) => {
    const files = assignment.problems.map((problem, i) => [stubPath(problem), stubFor(problem) + answer(i)]);
    const statuses = gradeFiles(assignment, Object.fromEntries(files)).problems.map(({ status }) => status);
    return new Set(statuses.filter((_, i) => right[i].status !== "manual"));
  };
  expect(statusesWith(() => "")).toEqual(new Set(["missing"]));
  expect(statusesWith((i) => readFileSync(join(folder, "submissions/right", right[i].file)))).toEqual(
    new Set(["correct"]),
  );
});
