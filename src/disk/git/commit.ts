import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Commit, History, Push } from "../../course/work/history.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { type Submission, withoutInstalled } from "../../grading/find/submission.js";
import { linkRefused } from "../folder.js";
import { git, gitLine, ownsItsRepository } from "./git.js";

interface Blob {
  readonly id: string;
  readonly size: number;
  readonly isLink: boolean;
}

/** The committer of what `hand-out` pushes. */
export const STAFF = { name: "automata-grader", email: "automata-grader@users.noreply.invalid" };

/** Files up to this size are fetched together, up to so many, since starting git costs more than reading them. */
const [SMALL_BYTES, MOST_SMALL] = [32 * 1024, 256];
const MOST_LINKS = 8;

/** The commits of the checked-out branch, and those that were once pushed to it. The clone is only read. */
export function historyOf(folder: string, pushes: readonly Push[]): History {
  if (!existsSync(join(folder, ".git"))) {
    throw new InputError(
      "not-a-repository",
      "The folder is not a git repository, so it has no commit before the deadline.",
    );
  }
  if (!ownsItsRepository(folder)) {
    throw new InputError("link-outside", "The folder's `.git` leads to another folder's repository.");
  }
  const head = gitLine(folder, "rev-list", "-1", "--ignore-missing", "HEAD", "--");
  if (head === "") throw new InputError("no-commit", "There is no commit at all, or the repository is damaged.");
  const tips = [head, ...pushes.flatMap(({ before, after }) => [before ?? after, after])].filter((id) =>
    /^[\da-f]+$/.test(id),
  );
  const listing = git(
    folder,
    ["rev-list", "--ignore-missing", "--parents", "--format=%ct %at %ce", "--stdin"],
    `${tips.join("\n")}\n`,
  );
  const commits = new Map<string, Commit>();
  for (const [, ids, committed, authored, email] of listing.toString().matchAll(/^commit (.*)\n(\d*) (\d*) (.*)/gm)) {
    const [id, ...parents] = ids.split(" ");
    commits.set(id, {
      id,
      parents,
      committed: 1000 * Number(committed),
      authored: 1000 * Number(authored),
      isStaffs: email === STAFF.email,
    });
  }
  return { head, commits, pushes, open: (commit) => filesAt(folder, commit) };
}

export function filesAt(folder: string, commit: string): Submission {
  const blobs = listBlobs(folder, commit);
  let small: Map<string, Uint8Array> | undefined;
  const contentOf = (blob: Blob): Uint8Array => {
    if (blob.size > LIMITS.answerBytes) return new Uint8Array(LIMITS.answerBytes + 1).fill(0x78);
    small ??= readTogether(folder, [...blobs.values()].filter(({ size }) => size <= SMALL_BYTES).slice(0, MOST_SMALL));
    return small.get(blob.id) ?? git(folder, ["cat-file", "blob", blob.id]);
  };
  const read = (path: string): Uint8Array => {
    let at = path;
    for (let links = 0, blob = blobs.get(at); blob && links <= MOST_LINKS; links++, blob = blobs.get(at)) {
      if (!blob.isLink) return contentOf(blob);
      const target = Buffer.from(contentOf(blob)).toString();
      at = target.startsWith("/") ? target : posix.join(posix.dirname(at), target);
    }
    throw linkRefused();
  };
  return { paths: [...blobs.keys()].sort(), read };
}

function listBlobs(folder: string, commit: string): Map<string, Blob> {
  const blobs = new Map<string, Blob>();
  // Folders are listed too, so that the bound on git's output also ends a vast tree of empty ones.
  const listing = git(folder, ["ls-tree", "-r", "-t", "-z", "--long", "--full-tree", commit]);
  for (const entry of listing.toString().split("\0")) {
    const [, mode, id, size, path] = /^(\d+) blob (\w+) +(\S+)\t(.*)$/s.exec(entry) ?? [];
    if (path) blobs.set(path, { id, size: Number(size), isLink: mode === "120000" });
  }
  const kept = new Set(withoutInstalled([...blobs.keys()]));
  return new Map([...blobs].filter(([path]) => kept.has(path)));
}

function readTogether(folder: string, blobs: readonly Blob[]): Map<string, Uint8Array> {
  const output = git(folder, ["cat-file", "--batch"], blobs.map(({ id }) => `${id}\n`).join(""));
  const contents = new Map<string, Uint8Array>();
  let at = 0;
  for (const { id, size } of blobs) {
    const header = `${id} blob ${size}\n`;
    if (output.toString("latin1", at, at + header.length) !== header) break;
    contents.set(id, output.subarray(at + header.length, at + header.length + size));
    at += header.length + size + 1;
  }
  return contents;
}
