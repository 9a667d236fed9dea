import { basename, dirname, join } from "pathe";
import type { Contents } from "../../assignment/seal.js";
import { tryReading } from "../../diagnostics/diagnostic.js";
/** The files that a student handed in. */
export interface Submission {
  /** Sorted, and with `/` between their parts. */
  readonly paths: readonly string[];
  /** The file, or of one past the size limit at least one byte too many. Throws an `InputError` if it may not be read. */
  read(path: string): Uint8Array;
  /** Where the file is on this computer, if the submission is a folder. */
  readonly locate?: ((path: string) => string | undefined) | undefined;
}

/** Folders of tools and of installed packages, which hold no answers. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set([
  ".git",
  ".github",
  "__MACOSX",
  ".ipynb_checkpoints",
  "node_modules",
  "bower_components",
  "site-packages",
  "dist-packages",
  "__pycache__",
  "__pypackages__",
  ".venv",
  ".tox",
]);

/** A folder that has one of these is a virtual environment of Python or Conda, whatever it is called. */
export const SIGNS_OF_ENVIRONMENT: ReadonlySet<string> = new Set(["pyvenv.cfg", "conda-meta"]);

/** The paths that are in no tool's folder and no virtual environment. The submission's own folder is never one. */
export function withoutInstalled(paths: readonly string[]): string[] {
  const environments = new Set<string>();
  for (const path of paths) {
    const names = path.split("/");
    const sign = names.findIndex((name) => SIGNS_OF_ENVIRONMENT.has(name));
    if (sign > 0) environments.add(`${names.slice(0, sign).join("/")}/`);
  }
  return paths.filter((path) => {
    let prefix = "";
    for (const folder of path.split("/").slice(0, -1)) {
      prefix += `${folder}/`;
      if (SKIPPED_FOLDERS.has(folder) || environments.has(prefix)) return false;
    }
    return true;
  });
}

/**
 * A student's repository may hold its own copy of the assignment. That copy and the files that it refers to were no
 * answers when the Action ran, and so are none in a regrade, even if the staff have edited theirs since.
 * @param name The name of the assignment's file.
 */
export function withoutCopyOf(name: string, { files }: Contents, submission: Submission): Submission {
  const isCopy = (path: string) => {
    const copy = basename(path) === name && tryReading(() => submission.read(path));
    return copy instanceof Uint8Array && /problems["']?\s?:/i.test(new TextDecoder().decode(copy).replaceAll("\0", ""));
  };
  const theirs = new Set(
    submission.paths
      .filter(isCopy)
      .flatMap((copy) => [copy, ...[...files.keys()].map((file) => join(dirname(copy), file))]),
  );
  return theirs.size === 0
    ? submission
    : { ...submission, paths: submission.paths.filter((path) => !theirs.has(path)) };
}

/** @param prefix Empty, or a folder's path with a `/` at its end. */
export function subfolder({ paths, read, locate }: Submission, prefix: string): Submission {
  return {
    paths: paths.flatMap((path) => (path.startsWith(prefix) ? [path.slice(prefix.length)] : [])),
    read: (path) => read(prefix + path),
    locate: (path) => locate?.(prefix + path),
  };
}
