import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { LATER_WORK } from "../course/history.js";
import { Directory } from "../course/match.js";
import { readOverrides } from "../course/overrides.js";
import type { Roster } from "../course/roster.js";
import { extensionsOf, readRoster } from "../course/roster.js";
import { InputError } from "../diagnostics/diagnostic.js";
import { listOf, numeral, quote } from "../diagnostics/wording.js";
import { openAssignment } from "../disk/assignment-file.js";
import { hasGit } from "../disk/git.js";
import { gradeClass } from "../grading/class/class.js";
import type { HandIn } from "../grading/class/final.js";
import { NOTHING_HANDED_IN } from "../grading/class/final.js";
import type { ClassReport } from "../grading/class/report.js";
import { fold } from "../grading/find/paths.js";
import { homeworkFolder } from "../grading/homework.js";
import type { Report } from "../grading/report.js";
import type { Submission } from "../grading/submission.js";
import { subfolder, withoutCopyOf } from "../grading/submission.js";
import { classSummary } from "../report/class-text.js";
import { renderCsv } from "../report/csv.js";
import { jsonPieces } from "../report/json.js";
import { canvasImport, moodleImport } from "../report/lms.js";
import { renderMarkdown } from "../report/markdown.js";
import { remarkOn } from "./check.js";
import { listClass } from "./class-list.js";
import { keyFromEnvironment } from "./options.js";
import { readStaffFile } from "./staff-files.js";
import { deliver, logFault, print, protect, remark } from "./terminal.js";
import { Timekeeper } from "./timekeeper.js";

export interface ClassFlags {
  readonly roster?: string;
  readonly overrides?: string;
  readonly folder?: string;
  readonly before?: Date;
  readonly csv?: string;
  readonly json?: string;
  readonly html?: string;
  readonly canvas?: string;
  readonly moodle?: string;
  readonly feedback?: string;
}

export async function runClass(path: string, root: string, flags: ClassFlags): Promise<void> {
  const { assignment, contents, files, wasSealed } = openAssignment(path, keyFromEnvironment());
  const { before, folder, feedback } = flags;
  const outputs = [flags.csv, flags.json, flags.html, flags.canvas, flags.moodle];
  protect(files, outputs);
  const deadline = before
    ? { due: { time: before.getTime(), offset: assignment.deadline?.due.offset ?? -before.getTimezoneOffset() } }
    : assignment.deadline;
  if (before && !hasGit()) throw new InputError("no-git", "--before needs git, which is not installed.");

  const given =
    flags.roster === undefined
      ? undefined
      : readStaffFile(flags.roster, (bytes, mistakes) => {
          const roster = readRoster(bytes);
          return { roster, extensions: deadline && extensionsOf(roster, deadline.due, mistakes) };
        });
  protect(
    [flags.roster, flags.overrides].flatMap((input) => (input && existsSync(input) ? realpathSync(input) : [])),
    outputs,
    "an input",
  );
  const list = listClass(root, given?.roster, { assignment, exclude: files, needsHistory: before !== undefined });
  const { students } = list.roster;
  const overrides =
    flags.overrides === undefined
      ? undefined
      : readStaffFile(flags.overrides, (bytes, mistakes) =>
          readOverrides(bytes, assignment, new Directory(students), mistakes),
        );

  const byLabel = new Map(students.map((student) => [student.label, student]));
  const workOf = (label: string) => list.matched.get(byLabel.get(label) ?? students[0]);
  const timekeeper = new Timekeeper(deadline, given?.extensions);
  const narrow = (all: Submission) =>
    withoutCopyOf(
      basename(path),
      contents,
      folder === undefined ? homeworkFolder(all, assignment) : subfolder(all, `${folder.replace(/\/$/, "")}/`),
    );
  let done = 0;
  const open = (label: string): HandIn => {
    showProgress(`Grading ${numeral(++done)} of ${numeral(students.length)}`);
    const student = byLabel.get(label) ?? students[0];
    const work = list.matched.get(student);
    return work
      ? timekeeper.handIn(student, work, narrow)
      : { versions: [], trouble: list.unsure.get(student) ?? NOTHING_HANDED_IN };
  };
  const graded = gradeClass(assignment, [...byLabel.keys()], open, {
    overrides,
    onFault: logFault,
    teamOf: (label) => workOf(label)?.source ?? label,
    overhear: feedback === undefined ? undefined : feedbackWriter(feedback),
  });
  showProgress("");

  const notes = [...timekeeper.notes(students), ...list.notes];
  for (const note of notes) remark(note);
  const later = graded.students
    .filter(({ notes, trouble }) => notes?.includes(LATER_WORK) && !trouble)
    .map(({ student }) => quote(student));
  if (later.length > 0) remark(`With later commits, which were not graded: ${listOf(later, "and", Infinity)}`);
  // A problem that somebody solved can be solved, and reviewing a large reference takes seconds.
  const unsolved = assignment.problems.filter((_, i) =>
    graded.students.every(({ problems }) => problems[i].status !== "correct"),
  );
  if (!wasSealed) remarkOn({ ...assignment, problems: unsolved }, path);

  const report: ClassReport = {
    ...graded,
    students: graded.students.map((row, i) => ({ ...row, name: students[i].name })),
    before: before?.toISOString(),
    due: before ? undefined : deadline && new Date(deadline.due.time).toISOString(),
    notes: notes.length > 0 ? notes : undefined,
    unmatched: list.unmatched,
  };
  await writeOutputs(report, list.roster, flags);
  if (!outputs.includes("-")) print(classSummary(report));
}

async function writeOutputs(report: ClassReport, roster: Roster, { csv, json, html, canvas, moodle }: ClassFlags) {
  const imports = [
    ...(canvas === undefined ? [] : [{ path: canvas, ...canvasImport(report, roster) }]),
    ...(moodle === undefined ? [] : [{ path: moodle, ...moodleImport(report, roster) }]),
  ];
  for (const { path, text, warnings } of imports) {
    deliver(text, path);
    for (const warning of warnings) remark(`warning: ${warning}`);
  }
  if (csv !== undefined) deliver(renderCsv(report), csv);
  if (json !== undefined) deliver(jsonPieces(report), json);
  if (html !== undefined) {
    // The page's layout library is slow to load.
    const { classPagePieces } = await import("../report/html/page.js");
    deliver(classPagePieces(report), html);
  }
}

/** A student's label may hold anything, so each file's name is made safe and unlike the others. */
function feedbackWriter(folder: string): (student: string, report: Report) => void {
  const taken = new Set<string>();
  return (student, report) => {
    const safe = [...student.replace(/[^\p{L}\p{M}\p{N} ,.@()'_-]|^\./gu, "_")].slice(0, 60).join("");
    let name = safe;
    for (let copy = 2; taken.has(fold(name)); copy++) name = `${safe} (${copy})`;
    taken.add(fold(name));
    deliver(renderMarkdown(report), join(folder, `${name}.md`));
  };
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(40)}\r`);
}
