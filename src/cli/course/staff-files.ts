// The spreadsheets that the staff give to a command.

import { AssignmentError, Mistakes } from "../../assignment/assignment-error.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { readUpTo } from "../../disk/files.js";

/** Throws an `AssignmentError` with the file's every mistake, each at its line. */
export function readStaffFile<T>(path: string, read: (bytes: Uint8Array, mistakes: Mistakes) => T): T {
  const mistakes = new Mistakes(path);
  const bytes = readUpTo(path, LIMITS.assignmentBytes);
  const result = mistakes.attempt(() => read(bytes, mistakes));
  if (result === undefined || mistakes.all.length > 0) throw new AssignmentError(mistakes.all);
  return result;
}
