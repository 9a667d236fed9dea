import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { seal } from "../../assignment/seal.js";
import { plural, quote } from "../../diagnostics/wording.js";
import { openAssignment } from "../../disk/assignment-file.js";
import { AnswerFinder } from "../../grading/find-answer.js";
import { stubFor } from "../../grading/stub.js";
import type { Assignment } from "../../grading/task.js";
import { renderHandout, stubPath } from "../../report/handout.js";
import { renderSheet } from "../../report/sheet.js";
import { requireSound } from "../check.js";
import { keyFromEnvironment } from "../options.js";
import { describeSeal } from "../seal.js";
import { print, remark } from "../terminal.js";
import { type NewFile, writeNew } from "./new-files.js";
import type { StarterOptions } from "./options.js";
import { SEALED_FILE } from "./platform.js";
import { PLATFORMS } from "./platforms.js";
import { workflowFiles } from "./workflow.js";

/** The search for answers never enters .github, whatever the problems are called. */
const SEALED_PATH = `.github/${SEALED_FILE}`;

export function writeStudentFolder(path: string, folder: string, { platform, action, sheet }: StarterOptions): void {
  const key = keyFromEnvironment();
  const { assignment, contents, wasSealed, files: originals } = openAssignment(path, key);
  if (!wasSealed) requireSound(assignment, path);
  const { handingIn, handingOut } = PLATFORMS[platform];
  const sheetFile = sheet && { path: `answers.${sheet}`, content: renderSheet(assignment, sheet) };
  const stubs = sheetFile ? [sheetFile] : stubsOf(assignment);
  // The other platforms keep the assignment with their autograder.
  const grading =
    platform === "github"
      ? [
          { path: SEALED_PATH, content: seal(contents, key) },
          ...workflowFiles({ action, assignment: SEALED_PATH, hasKey: key !== undefined }),
        ]
      : [];
  writeNew(folder, [
    { path: readmePath(assignment), content: renderHandout(assignment, handingIn, sheetFile?.path) },
    ...stubs,
    ...grading,
  ]);

  const more = grading.length > 0 ? ", with the workflow and the sealed assignment" : "";
  print([
    `Wrote a README and ${sheetFile ? quote(sheetFile.path) : plural(stubs.length, "stub")} to ${quote(folder, 200)}${more}.`,
    handingOut,
  ]);
  if (grading.length > 0) remark(describeSeal(key));
  const exposed = wasSealed ? undefined : originals.find((file) => file.startsWith(realpathSync(folder) + sep));
  if (exposed) remark(`warning: ${quote(exposed, 200)} is in the students' folder, unsealed. Move it out.`);
}

/** Problems that name the same file share the first one's stub. */
function stubsOf({ problems }: Assignment): NewFile[] {
  const stubs = new Map<string, NewFile>();
  for (const problem of problems) {
    const path = stubPath(problem);
    if (!stubs.has(path.toLowerCase())) stubs.set(path.toLowerCase(), { path, content: stubFor(problem) });
  }
  return [...stubs.values()];
}

/** GitHub also shows a README that is in .github, where no problem can take it for its answer. */
function readmePath({ problems }: Assignment): string {
  const finder = new AnswerFinder({ paths: ["README.md"], read: () => new Uint8Array() }, problems);
  return problems.some((problem) => finder.namedFor(problem).length > 0) ? ".github/README.md" : "README.md";
}
