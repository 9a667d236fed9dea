import { spawnSync } from "node:child_process";
import { lstatSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../diagnostics/diagnostic.js";

/** Git waits for ever on a pipe where it expects a file. Any command run here otherwise takes a moment. */
const PATIENCE_SECONDS = 10;

const CAUSES: Readonly<Record<string, string>> = {
  ENOBUFS: "it has too many files",
  ETIMEDOUT: `git did not answer within ${PATIENCE_SECONDS} seconds`,
};

export function hasGit(): boolean {
  return spawnSync("git", ["--version"]).status === 0;
}

/** Only plumbing is run, and with no way to reach a remote: a clone's own settings could otherwise name a program. */
export function git(folder: string, args: readonly string[], input = ""): Buffer {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const options = [
    "--no-pager",
    "--no-replace-objects",
    `--git-dir=${join(folder, ".git")}`,
    "-c",
    "core.fsmonitor=false",
  ];
  const { status, stdout, error } = spawnSync("git", [...options, ...args], {
    input,
    env: { ...env, GIT_ALLOW_PROTOCOL: "", GIT_NO_LAZY_FETCH: "1", GIT_OPTIONAL_LOCKS: "0" },
    maxBuffer: 64 * 2 ** 20,
    timeout: 1000 * PATIENCE_SECONDS,
  });
  if (status === 0) return stdout;
  const cause = (error && "code" in error && CAUSES[String(error.code)]) || "git cannot read it";
  throw new InputError("unreadable", `The repository cannot be graded: ${cause}.`);
}

/** The one line that a command prints. */
export function gitLine(folder: string, ...args: string[]): string {
  return git(folder, args).toString().trim();
}

/** `.git` may lead elsewhere, as a worktree's or a submodule's does, but only to a repository that names this folder. */
export function ownsItsRepository(folder: string): boolean {
  if (lstatSync(join(folder, ".git")).isDirectory()) return true;
  const repository = gitLine(folder, "rev-parse", "--absolute-git-dir");
  const record = join(repository, "gitdir");
  try {
    const named = lstatSync(record, { throwIfNoEntry: false })?.isFile()
      ? dirname(readFileSync(record, "utf8").trim())
      : gitLine(folder, "config", "--default=..", "core.worktree");
    return realpathSync(resolve(repository, named)) === realpathSync(folder);
  } catch {
    return false;
  }
}
