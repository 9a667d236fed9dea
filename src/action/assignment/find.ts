import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../diagnostics/diagnostic.js";
import { didYouMean, quote } from "../../diagnostics/wording.js";
import { isFile } from "../../disk/files.js";
import { pathWithin } from "../paths.js";

/** The file that the `assignment` input names: in the workspace, or else among the action's own assignments. */
export function findAssignment(name: string, workspace: string): string {
  // GITHUB_ACTION_PATH is set for composite actions only. The runner starts dist/action/index.js.
  const shelf = resolve(process.argv[1], "../../../assignments");
  const shelved = resolve(shelf, name);
  const candidates = [
    // No extension is tried here: a student's `hw1.yml` is far more likely an answer than the assignment `hw1`.
    ...fileOrFolder(resolve(workspace, name)),
    ...(pathWithin(shelf, shelved) ? [...fileOrFolder(shelved), ...asYaml(shelved)] : []),
  ];
  const found = candidates.find(isFile);
  if (found) return found;

  const present = namesIn(workspace);
  const advice =
    present.length === 0
      ? " The workspace is empty: run `actions/checkout` before this step."
      : didYouMean(name, [...present, ...namesIn(shelf)]) || " Give its path from the top of the repository.";
  throw new InputError(
    "no-assignment",
    `There is no assignment ${quote(name, 200)} in the workspace or under the action's own \`assignments/\`.${advice}`,
  );
}

function fileOrFolder(path: string): string[] {
  return [path, ...asYaml(join(path, "assignment"))];
}

function asYaml(stem: string): string[] {
  return [`${stem}.yml`, `${stem}.yaml`];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
