import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openAssignment } from "../../src/disk/assignment-file.js";
import { gradeFiles } from "../support/answers.js";
import { ROOT } from "../support/bundles.js";

/** What `starter` and `seal` of version 1.0 wrote. Students still have such files, so these are never written anew. */
const FIXTURES = join(ROOT, "test/fixtures/starter-v1");

describe.each(readdirSync(FIXTURES))("the starter of %s from version 1.0", (name) => {
  const folder = join(FIXTURES, name);
  const { assignment } = openAssignment(join(folder, "assignment.sealed.yml"));
  const files = Object.fromEntries(readdirSync(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]));
  const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

  test("is untouched, and has no unclaimed file", () => {
    expect(gradeFiles(assignment, files).problems.map(codesOf)).toEqual(assignment.problems.map(() => ["missing"]));
  });

  test("is touched once an answer is written into a stub's comments", () => {
    const edited = Object.entries(files).map(([path, text]) => [path, text.replace("\n#\n", "\n# (0|1)*1\n")]);
    const { problems } = gradeFiles(assignment, Object.fromEntries(edited));
    expect(problems.map(codesOf)).toEqual(problems.map(() => ["edited-stub"]));
  });
});
