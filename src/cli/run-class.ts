import { basename } from "node:path";
import { InputError } from "../diagnostics/diagnostic.js";
import { listOf, numeral, quote } from "../diagnostics/wording.js";
import { openAssignment } from "../disk/assignment-file.js";
import { folderOf, studentsIn } from "../disk/class-folder.js";
import { submissionBefore } from "../disk/commit.js";
import { folderSubmission } from "../disk/folder.js";
import { hasGit } from "../disk/git.js";
import { gradeClass } from "../grading/class/class.js";
import { withoutCopyOf } from "../grading/submission.js";
import { classSummary } from "../report/class-text.js";
import { renderCsv } from "../report/csv.js";
import { renderJson } from "../report/json.js";
import { remarkOn } from "./check.js";
import { keyFromEnvironment } from "./options.js";
import { deliver, print, protect, remark } from "./terminal.js";

export async function runClass(path: string, root: string, { csv, json, html, before }: ClassOptions): Promise<void> {
  const { assignment, contents, files, wasSealed } = openAssignment(path, keyFromEnvironment());
  protect(files, [csv, json, html]);
  const names = studentsIn(root);
  if (names.length === 0) remark(`${quote(root, 200)} holds no folders. It should hold one for each student.`);
  if (before && !hasGit()) throw new InputError("no-git", "--before needs git, which is not installed.");
  if (before)
    remark(`Grading the last commits up to ${before.toISOString()}. Students control the dates of their commits.`);

  let done = 0;
  const late: string[] = [];
  const graded = gradeClass(assignment, names, (student) => {
    showProgress(`Grading ${numeral(++done)} of ${numeral(names.length)}`);
    const folder = folderOf(root, student);
    const past = before && submissionBefore(folder, before);
    if (past && !past.isLatest) late.push(quote(student));
    return {
      ...withoutCopyOf(basename(path), contents, past ?? folderSubmission(folder, files)),
      commit: past?.commit,
    };
  });
  showProgress("");
  if (late.length > 0) remark(`With later commits, which were not graded: ${listOf(late, "and", Infinity)}`);
  // A problem that somebody solved can be solved, and reviewing a large reference takes seconds.
  const unsolved = assignment.problems.filter((_, i) =>
    graded.students.every(({ problems }) => problems[i].status !== "correct"),
  );
  if (!wasSealed) remarkOn({ ...assignment, problems: unsolved }, path);

  const report = { ...graded, before: before?.toISOString() };
  if (csv !== undefined) deliver(renderCsv(report), csv);
  if (json !== undefined) deliver(renderJson(report), json);
  if (html !== undefined) {
    // The page's layout library is slow to load.
    const { renderClassPage } = await import("../report/html/page.js");
    deliver(renderClassPage(report), html);
  }
  if (![csv, json, html].includes("-")) print(classSummary(report));
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(40)}\r`);
}
export interface ClassOptions {
  readonly csv?: string;
  readonly json?: string;
  readonly html?: string;
  readonly before?: Date;
}
