import { LIMITS } from "../../diagnostics/limits.js";
import { quote } from "../../diagnostics/wording.js";
import { type Client, clientFor } from "../../github/client.js";
import { type Failure, failureOf } from "../../github/failure.js";
import { PATIENCE_MS, retrying } from "../../github/retry.js";
import { adviceForConnection } from "../connection.js";
import type { Inputs } from "../inputs.js";
import { logText } from "../log.js";
import { NotGraded } from "../not-graded.js";
import type { WorkflowRun } from "../workflow-run.js";
import type { Address } from "./address.js";

const MIB = 2 ** 20;
const MOST_FILES = 200;
const MOST_BYTES = 4 * LIMITS.assignmentBytes;

type Found = Uint8Array | "absent" | "not a file";

export function notFetched(reason: string): NotGraded {
  return new NotGraded("the assignment could not be fetched", [reason]);
}

/** The files of the repository that holds an assignment, at one ref. */
export class Repository {
  private readonly deadline = Date.now() + PATIENCE_MS;
  private readonly client: Client;
  private readonly hasOwnToken: boolean;
  private readonly spent = { files: 0, bytes: 0 };

  constructor(
    private readonly address: Address,
    { assignmentToken, token }: Inputs,
    { apiUrl }: WorkflowRun,
  ) {
    this.hasOwnToken = assignmentToken !== "";
    if (!this.hasOwnToken && !token) throw notFetched(`There is no token to read it with. ${this.access()}`);
    this.client = clientFor(assignmentToken || token, apiUrl, this.deadline);
  }

  nameOf(path: string): string {
    const { owner, repo, ref } = this.address;
    return quote(`${owner}/${repo}${path === "." ? "" : `/${path}`}@${ref}`, 200);
  }

  /** @param path Normalised, from the top of the repository. */
  async read(path: string): Promise<Found> {
    if (/^(\/|\.\.(\/|$))/.test(path)) {
      throw notFetched(`The path ${quote(path, 200)} leads out of the assignment's repository. Move the file into it.`);
    }
    if (++this.spent.files > MOST_FILES) {
      throw notFetched(`The assignment has more than ${MOST_FILES} files, the limit. \`seal\` folds them into one.`);
    }
    const found = await retrying(this.deadline, logText, () => this.request(path)).catch((thrown): Found => {
      const failure = failureOf(thrown);
      if (failure.status === 404) return "absent";
      throw notFetched(
        `${this.nameOf(path)} cannot be read. ${adviceForConnection(failure) ?? this.adviceFor(failure)}`,
      );
    });
    if (typeof found !== "string") this.charge(path, found.length);
    return found;
  }

  /** GitHub answers alike for what does not exist and for what the token may not see. */
  adviceForAbsent(path: string): string {
    return `GitHub finds no ${this.nameOf(path)}. Check the repository, the path and the ref. ${this.access()}`;
  }

  private async request(path: string): Promise<Found> {
    const { owner, repo, ref } = this.address;
    // Written out, because Octokit's template would escape the slashes too.
    const parts = path === "." ? [] : path.split("/").map(encodeURIComponent);
    const { data, headers } = await this.client.request(
      `GET ${["/repos", owner, repo, "contents", ...parts].join("/")}`,
      {
        ref,
        headers: { accept: "application/vnd.github.raw+json" },
        // The bytes as they are: a file need not be UTF-8.
        request: { parseSuccessResponseBody: false },
      },
    );
    const bytes = await bytesUpTo(data, LIMITS.assignmentBytes + 1);
    return headers["content-type"]?.startsWith("application/json") ? described(bytes) : bytes;
  }

  private charge(path: string, bytes: number): void {
    this.spent.bytes += bytes;
    if (bytes > LIMITS.assignmentBytes) {
      throw notFetched(`${this.nameOf(path)} is larger than ${LIMITS.assignmentBytes / MIB} MiB, the limit.`);
    }
    if (this.spent.bytes > MOST_BYTES) {
      throw notFetched(`With its files, the assignment is larger than ${MOST_BYTES / MIB} MiB, the limit.`);
    }
  }

  private adviceFor({ status, message }: Failure): string {
    if (status === 401) {
      return `GitHub did not accept \`${this.hasOwnToken ? "assignment-token" : "token"}\`. Renew it, and update its secret.`;
    }
    if (status === 403) return `GitHub refused (${quote(message, 200)}). ${this.access()}`;
    return `GitHub answered ${status} (${quote(message, 200)}). Check the \`assignment\` input.`;
  }

  private access(): string {
    return this.hasOwnToken
      ? "`assignment-token` needs `contents: read` on that repository, and the organisation's approval if it asks for that."
      : "`assignment-token` is empty, and the workflow's own token cannot read another private repository. Set it, from a secret, to a token with `contents: read` there.";
  }
}

async function bytesUpTo(body: AsyncIterable<Uint8Array> | null, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= limit) break;
  }
  return Buffer.concat(chunks, Math.min(length, limit));
}

/** Where it does not send a file's bytes, GitHub sends a description in JSON: of a folder, a submodule or a link. */
function described(body: Buffer): Found {
  try {
    const entry = JSON.parse(body.toString());
    if (entry.encoding === "base64") return Buffer.from(entry.content, "base64");
    return Array.isArray(entry) || typeof entry.sha === "string" ? "not a file" : body;
  } catch {
    return body;
  }
}
