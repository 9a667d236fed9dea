import { posix } from "node:path";
import { AssignmentError } from "../../assignment/assignment-error.js";
import { unreadable } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import { readAssignment } from "../../grading/open-assignment.js";
import type { Assignment } from "../../grading/task.js";
import type { Inputs } from "../inputs.js";
import type { WorkflowRun } from "../workflow-run.js";
import type { Address } from "./address.js";
import { notFetched, Repository } from "./repository.js";
import { withheld } from "./withheld.js";

/** Loads an assignment from another repository. Nothing of it is written to disk, where a later step could read it. */
export async function fetchAssignment(address: Address, inputs: Inputs, run: WorkflowRun): Promise<Assignment> {
  const repository = new Repository(address, inputs, run);
  const { path, bytes } = await assignmentFile(repository, address.path);

  // Loading is synchronous, so it is tried with the files at hand, and again once those that it asked for are here.
  const files = new Map<string, Uint8Array>();
  for (;;) {
    const wanted = new Set<string>();
    const readFile = (name: string) => {
      const file = files.get(name);
      if (file) return file;
      wanted.add(name);
      throw unreadable(name, "it has not been fetched");
    };
    try {
      const { assignment } = readAssignment(path, bytes, readFile, inputs.key);
      if (wanted.size === 0) return assignment;
    } catch (thrown) {
      if (!(thrown instanceof AssignmentError)) throw thrown;
      if (wanted.size === 0) throw withheld(thrown);
    }
    for (const name of wanted) files.set(name, await referredFile(repository, path, name));
  }
}

/** As in the workspace, a folder stands for the `assignment.yml` in it. */
async function assignmentFile(repository: Repository, path: string): Promise<{ path: string; bytes: Uint8Array }> {
  const found = await repository.read(path);
  if (found === "absent") throw notFetched(repository.adviceForAbsent(path));
  if (found !== "not a file") return { path, bytes: found };
  for (const inside of ["assignment.yml", "assignment.yaml"].map((name) => posix.join(path, name))) {
    const bytes = await repository.read(inside);
    if (typeof bytes !== "string") return { path: inside, bytes };
  }
  throw notFetched(`${repository.nameOf(path)} is neither a file nor a folder with an \`assignment.yml\`.`);
}

async function referredFile(repository: Repository, from: string, name: string): Promise<Uint8Array> {
  const path = posix.isAbsolute(name) ? name : posix.join(posix.dirname(from), name);
  const found = await repository.read(path);
  if (typeof found !== "string") return found;
  const fault = found === "absent" ? "does not exist" : "is not a file";
  throw notFetched(
    `${quote(from, 200)} refers to ${repository.nameOf(path)}, which ${fault}. Commit the file, or correct the path.`,
  );
}
