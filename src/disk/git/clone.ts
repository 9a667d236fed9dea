import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { Remote } from "./remote.js";
import { branchesOf, GitFailure, runGit } from "./remote.js";

export function nameInUrl(url: string): string | undefined {
  return (
    url
      .toLowerCase()
      .replace(/\.git$|\/$/, "")
      .split(/[/:]/)
      .at(-1) || undefined
  );
}

/** The name of the repository that the folder is a clone of, if it is one. */
export function originNameOf(folder: string): string | undefined {
  return existsSync(join(folder, ".git/config"))
    ? nameInUrl(runGit(folder, ["config", "--default=", "remote.origin.url"]))
    : undefined;
}

/** Makes the folder a copy of the branch. Each step can be repeated, so a run that was stopped is finished by the next. */
export function updateClone(folder: string, remote: Remote, branch: string): void {
  const isNew = !existsSync(join(folder, ".git"));
  if (isNew && existsSync(folder) && readdirSync(folder).length > 0) {
    throw new InputError("in-the-way", `${quote(folder, 200)} is in the way, and is not a clone. Move it.`);
  }
  mkdirSync(folder, { recursive: true });
  runGit(folder, ["init", "--quiet", "--template="]);
  runGit(folder, ["remote", originNameOf(folder) === undefined ? "add" : "set-url", "origin", remote.url]);
  if (!branchesOf(folder, remote).has(branch)) return;
  fetchInto(folder, remote, "+refs/heads/*:refs/remotes/origin/*");
  runGit(folder, ["checkout", "--quiet", "--force", "-B", branch, `refs/remotes/origin/${branch}`, "--"]);
}

function fetchInto(folder: string, remote: Remote, refs: string): void {
  runGit(folder, ["fetch", "--quiet", "--no-tags", "--prune", "--", remote.url, refs], { remote });
}

/** A forced push can hide a commit that was on time. This gets those that GitHub still has, and gives each a ref. */
export function keepPushed(folder: string, remote: Remote, pushed: readonly string[]): void {
  const found = runGit(folder, ["cat-file", "--batch-check"], {
    input: [...new Set(pushed)].map((id) => `${id}\n`).join(""),
  });
  const updates = [...found.matchAll(/^(\w+) commit /gm)].map(([, id]) => `update refs/pushes/${id} ${id}\n`);
  runGit(folder, ["update-ref", "--stdin"], { input: [...new Set(updates)].join("") });
  for (const [, id] of found.matchAll(/^(\w+) missing$/gm)) {
    try {
      fetchInto(folder, remote, `+${id}:refs/pushes/${id}`);
    } catch (thrown) {
      // `class` tells the staff if the lost commit is one that it needs.
      if (!(thrown instanceof GitFailure && /not our ref|unadvertised|no such remote ref/i.test(thrown.message)))
        throw thrown;
    }
  }
}
