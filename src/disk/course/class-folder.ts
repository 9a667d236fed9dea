import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { unreadable } from "../../diagnostics/diagnostic.js";
import { causeOf, isFile } from "../files.js";

/** The names of the folders in the root, sorted. Hidden ones belong to tools. */
export function studentsIn(root: string): string[] {
  try {
    return readdirSync(root, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || (entry.isSymbolicLink() && !isFile(join(root, entry.name))))
      .map(({ name }) => name)
      .filter((name) => !name.startsWith("."))
      .sort();
  } catch (thrown) {
    throw unreadable(root, causeOf(thrown));
  }
}

/** An archive from Windows can unpack to names that are not UTF-8, and those can be listed but not opened by name. */
export function folderOf(root: string, student: string): string {
  const folder = join(root, student);
  if (existsSync(folder)) return folder;
  throw unreadable(student, student.includes("\uFFFD") ? "its name is not UTF-8. Rename it" : "it is a broken link");
}
