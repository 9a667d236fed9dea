import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openAssignment } from "../src/disk/assignment-file.js";
import { readPushRecord } from "../src/disk/course/push-record.js";
import { gradeFiles } from "./support/answers.js";
import { cli, ROOT } from "./support/bundles.js";

/** What commit f382da1 wrote or took. Courses still have such files, so these are never written anew. */
const STORED = join(ROOT, "test/fixtures/stored-v1");
const RIGHT = {
  compiled: "(0|1(01*0)*1)*",
  learnt: "(00)*",
  finite: "000000|001001|010010|011011|100100|101101|110110|111111",
};
const { assignment } = openAssignment(join(STORED, "assignment.sealed.yml"));
const statuses = (files) => gradeFiles(assignment, files).problems.map(({ status }) => status);

test("a seal with stored sets opens", () => {
  expect(statuses(RIGHT)).toEqual(["correct", "correct", "correct"]);
  expect(statuses({ ...RIGHT, finite: RIGHT.finite.replace("|011011", "") })[2]).toBe("incorrect");
});

test.each(["md", "tex", "typ"])("an answer sheet in %s is read", (kind) => {
  const sheet = readFileSync(join(STORED, `class/${kind}/answers.${kind}`), "utf8");
  const filled = sheet.replace(/answer: (compiled|learnt|finite).*\n/g, (mark, id) => `${mark}${RIGHT[id]}\n`);
  expect(statuses({ [`answers.${kind}`]: sheet })).toEqual(["missing", "missing", "missing"]);
  expect(statuses({ [`answers.${kind}`]: filled })).toEqual(["correct", "correct", "correct"]);
});

test("starters, a roster and overrides are read", () => {
  const args = "class assignment.sealed.yml class --roster roster.csv --overrides overrides.csv --json -";
  const { students, attention } = JSON.parse(cli(args.split(" "), { cwd: STORED }).stdout);
  expect(students.map(({ student, score }) => `${student} ${score}`)).toEqual(["stubs 0", "md 2.5", "tex 0", "typ 0"]);
  expect(attention.filter(({ kind }) => kind !== "blank")).toEqual([]);
});

test("a record of pushes is read", () => {
  expect(readPushRecord(STORED, "md").pushes).toMatchObject([
    { time: Date.UTC(2027, 1, 1, 12), after: "a".repeat(40) },
  ]);
});
