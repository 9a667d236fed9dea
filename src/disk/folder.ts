import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { InputError, unreadable } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { SIGNS_OF_ENVIRONMENT, SKIPPED_FOLDERS, type Submission } from "../grading/find/submission.js";
import { causeOf, readUpTo } from "./files.js";

export function linkRefused(): InputError {
  const message =
    "This is a link that does not lead to one of the submission's own files. Commit the answer itself in its place.";
  return new InputError("link-outside", message);
}

/** @param exclude The real paths of the assignment's own files, which are never answers. */
export function folderSubmission(
  folder: string,
  exclude: readonly string[],
  limitFor: (path: string) => number = () => LIMITS.answerBytes,
): Submission {
  let root: string;
  try {
    root = realpathSync(folder);
    if (!statSync(root).isDirectory()) throw unreadable(folder, "it is not a folder");
  } catch (thrown) {
    throw thrown instanceof InputError ? thrown : unreadable(folder, causeOf(thrown));
  }
  const excluded = new Set(exclude.map((path) => relative(root, path).replaceAll(sep, "/")));
  const { files, links } = walk(root);
  for (const path of excluded) {
    files.delete(path);
    links.delete(path);
  }
  return {
    paths: [...files.keys(), ...links].sort(),
    read: (path) => readUpTo(files.get(path) ?? follow(root, path, files), limitFor(path), path),
    locate: (path) => files.get(path)?.toString(),
  };
}

const SLASH = Buffer.from(sep);

/**
 * Lists without following links, so that nothing outside is ever seen. Pipes and devices are left out.
 * Each file comes with its path in bytes, since an archive from Windows can unpack to names that are not UTF-8.
 */
function walk(root: string): { files: Map<string, Buffer>; links: Set<string> } {
  const found = { files: new Map<string, Buffer>(), links: new Set<string>() };
  const folders = [{ prefix: "", bytes: Buffer.from(root) }];
  for (const folder of folders) {
    const entries = entriesOf(folder.bytes);
    if (folder.prefix !== "" && entries.some(({ name }) => SIGNS_OF_ENVIRONMENT.has(name.toString()))) continue;
    for (const entry of entries) {
      const name = entry.name.toString();
      const [path, bytes] = [folder.prefix + name, Buffer.concat([folder.bytes, SLASH, entry.name])];
      if (entry.isFile()) found.files.set(path, bytes);
      else if (entry.isSymbolicLink()) found.links.add(path);
      else if (entry.isDirectory() && !SKIPPED_FOLDERS.has(name)) folders.push({ prefix: `${path}/`, bytes });
    }
  }
  return found;
}

function entriesOf(folder: Buffer): Dirent<Buffer>[] {
  try {
    return readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
  } catch {
    // An answer within it is then reported missing, and the other answers are still graded.
    return [];
  }
}

/** A broken link gets the same message as one that leaves, so that it cannot tell what exists outside. */
function follow(root: string, link: string, files: ReadonlyMap<string, Buffer>): Buffer {
  let target: string;
  try {
    target = relative(root, realpathSync(join(root, link)));
  } catch {
    throw linkRefused();
  }
  const file = files.get(target.replaceAll(sep, "/"));
  if (!file) throw linkRefused();
  return file;
}
