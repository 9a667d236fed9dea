// Git with a network, for `hand-out` and `collect`. Grading itself uses git.ts, which has none.

import { spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { dirname, resolve } from "node:path";
import { causeOf } from "../files.js";

/** A repository's address, and the token that opens it. */
export interface Remote {
  readonly url: string;
  readonly token: string;
}

export class GitFailure extends Error {}

const TOKEN_VARIABLE = "AUTOMATA_GRADER_TOKEN";
const PATIENCE_MS = 300_000;

/**
 * The token is only in the environment of this one process, where a credential helper reads it for this one server.
 * The empty helper before it turns off those of the user, which would store the token.
 */
export function runGit(
  folder: string,
  args: readonly string[],
  { remote, input = "" }: { remote?: Remote; input?: string | Buffer } = {},
): string {
  const origin = remote && /^https?:/.test(remote.url) ? new URL(remote.url).origin : undefined;
  const helper = `!f() { if [ "$1" = get ]; then echo username=x-access-token; echo "password=$${TOKEN_VARIABLE}"; fi; }; f`;
  const settings = [
    "credential.helper=",
    ...(origin ? [`credential.${origin}.helper=`, `credential.${origin}.helper=${helper}`] : []),
    `core.hooksPath=${devNull}`,
    "core.fsmonitor=false",
    "core.autocrlf=false",
    "gc.auto=0",
    "maintenance.auto=false",
    "submodule.recurse=false",
  ];
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE|TRACE.*|CURL_VERBOSE|ASKPASS)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    [TOKEN_VARIABLE]: remote?.token,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ALLOW_PROTOCOL: "https:http:file:ssh",
    // A repository can name its own server for large files.
    GIT_LFS_SKIP_SMUDGE: "1",
    // A damaged clone must not be taken for a part of the repository around it.
    GIT_CEILING_DIRECTORIES: dirname(resolve(folder)),
    LC_ALL: "C",
  };
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    [...settings.flatMap((setting) => ["-c", setting]), "-C", folder, ...args],
    {
      input,
      env,
      encoding: "utf8",
      maxBuffer: 2 ** 26,
      timeout: PATIENCE_MS,
    },
  );
  if (status === 0) return stdout.trim();
  const said = error ? `git ${args[0]} stopped: ${causeOf(error)}` : stderr.trim();
  throw new GitFailure(remote ? said.replaceAll(remote.token, "***") : said);
}

/** The commit at the tip of each branch. */
export function branchesOf(folder: string, remote: Remote): Map<string, string> {
  const lines = runGit(folder, ["ls-remote", "--heads", "--", remote.url], { remote }).matchAll(
    /^(\w+)\trefs\/heads\/(.*)$/gm,
  );
  return new Map([...lines].map(([, commit, branch]) => [branch, commit]));
}
