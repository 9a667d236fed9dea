import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Push } from "../../course/work/history.js";
import { renderJson } from "../../report/json.js";

/** What `collect` learnt from GitHub about one repository. It is kept outside the clone, where no student can write. */
export interface PushRecord {
  /** When the clone was last brought up to date. */
  readonly collected?: number | undefined;
  readonly pushes: readonly Push[];
  /** Why the last try failed, if it did. */
  readonly failure?: string | undefined;
}

function pathOf(root: string, student: string): string {
  return join(root, ".pushes", `${student}.json`);
}

export function readPushRecord(root: string, student: string): PushRecord | undefined {
  const path = pathOf(root, student);
  if (!existsSync(path)) return undefined;
  try {
    const isTime = (key: string) => key === "time" || key === "collected";
    return JSON.parse(readFileSync(path, "utf8"), (key, value) => (isTime(key) ? Date.parse(value) : value));
  } catch {
    return { pushes: [], failure: "Its record of pushes is damaged." };
  }
}

export function writePushRecord(root: string, student: string, { collected, pushes, failure }: PushRecord): void {
  const dated = pushes.map((push) => ({ ...push, time: new Date(push.time) }));
  const path = pathOf(root, student);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.tmp`, renderJson({ collected: collected && new Date(collected), failure, pushes: dated }));
  renameSync(`${path}.tmp`, path);
}
