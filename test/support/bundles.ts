import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
/** The bundles under test: the committed ones, unless `DIST` names a folder written by `npm run bundle -- FOLDER`. */
export const DIST = process.env.DIST ?? join(ROOT, "dist");

/** A temporary folder with the given files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "automata-grader-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the bundled command line under a 512 MB heap. Throws if the grader crashes. */
export function cli(args, { cwd = ROOT, env = {} } = {}) {
  const result = spawnSync(process.execPath, ["--max-old-space-size=512", join(DIST, "cli/index.js"), ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  refuseFault(result.stderr);
  return result;
}

export function refuseFault(log) {
  if (/^Internal error while /m.test(log)) throw new Error(log);
}
