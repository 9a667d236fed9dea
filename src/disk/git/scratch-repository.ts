import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Changes } from "../../course/work/starter.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Submission } from "../../grading/find/submission.js";
import { STAFF } from "./commit.js";
import { git } from "./git.js";
import type { Remote } from "./remote.js";
import { runGit } from "./remote.js";

/** Where `hand-out` makes its commits. It has no working tree, so no file of a student's is ever written to disk. */
export class ScratchRepository {
  readonly folder = mkdtempSync(join(tmpdir(), "automata-grader-"));
  private readonly blobs = new Map<string | Uint8Array, string>();
  private readonly contents = new Map<string, Uint8Array>();

  constructor() {
    runGit(this.folder, ["init", "--quiet", "--template="]);
  }

  /** Gives the branch's tip. */
  fetch(remote: Remote, branch: string): string {
    runGit(this.folder, ["fetch", "--quiet", "--no-tags", "--", remote.url, `+refs/heads/${branch}:refs/fetched`], {
      remote,
    });
    return runGit(this.folder, ["rev-parse", "refs/fetched"]);
  }

  /** Never forced, so it fails if the student has pushed meanwhile. */
  push(remote: Remote, commit: string, branch: string): void {
    runGit(this.folder, ["push", "--quiet", "--no-signed", "--", remote.url, `${commit}:refs/heads/${branch}`], {
      remote,
    });
  }

  /** With those of `.github`. Most are the same for every student, and are read once. */
  filesAt(commit: string): Submission {
    const listing = runGit(this.folder, ["ls-tree", "-r", "-z", commit]).matchAll(/\d+ \w+ (\w+)\t([^\0]*)/g);
    const ids = new Map([...listing].map(([, id, path]) => [path, id]));
    const read = (path: string) => {
      const id = ids.get(path) ?? "";
      const content = this.contents.get(id) ?? git(this.folder, ["cat-file", "blob", id]);
      if (content.length <= LIMITS.assignmentBytes) this.contents.set(id, content);
      return content;
    };
    return { paths: [...ids.keys()], read };
  }

  rootOf(commit: string): string {
    return runGit(this.folder, ["rev-list", "--first-parent", "--max-parents=0", commit]);
  }

  commit(parent: string | undefined, message: string, { write, remove }: Pick<Changes, "write" | "remove">): string {
    const entries = [
      ...remove.map((path) => `0 ${"0".repeat(40)}\t${path}\0`),
      ...write.map(({ path, content }) => `100644 ${this.blobOf(content)}\t${path}\0`),
    ];
    runGit(this.folder, ["read-tree", parent ?? "--empty"]);
    runGit(this.folder, ["update-index", "-z", "--index-info"], { input: entries.join("") });
    const signature = `${STAFF.name} <${STAFF.email}> ${Math.floor(Date.now() / 1000)} +0000`;
    const header = [
      `tree ${runGit(this.folder, ["write-tree"])}`,
      ...(parent ? [`parent ${parent}`] : []),
      `author ${signature}`,
      `committer ${signature}`,
    ];
    return runGit(this.folder, ["hash-object", "-t", "commit", "-w", "--stdin"], {
      input: `${header.join("\n")}\n\n${message}\n`,
    });
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private blobOf(content: string | Uint8Array): string {
    const id =
      this.blobs.get(content) ?? runGit(this.folder, ["hash-object", "-w", "--stdin"], { input: Buffer.from(content) });
    this.blobs.set(content, id);
    return id;
  }
}
