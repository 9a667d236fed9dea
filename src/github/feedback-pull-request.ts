import { failureOf, isRefusal } from "./failure.js";

export const FEEDBACK_BRANCH = "feedback";

/** As much of Octokit as is needed here. A failed request throws, with GitHub's `errors` in its message. */
export interface Api {
  request(
    route: string,
    parameters: Record<string, unknown>,
  ): Promise<{ readonly data: unknown; readonly headers: { readonly link?: string } }>;
}

export interface Work {
  /** `owner/name`. */
  readonly repository: string;
  /** Where the student pushes. */
  readonly branch: string;
  /** The commit for a new `feedback` branch. By default, the first in the history of `branch`. */
  readonly start?: string;
}

export interface FeedbackPullRequest {
  readonly number: number;
  /** False if it was open already, perhaps by a run that won a race. */
  readonly isNew: boolean;
}

interface Commit {
  readonly sha: string;
  readonly commit: { readonly tree: { readonly sha: string } };
}

/**
 * Leaves one open pull request from the branch into `feedback`. GitHub itself refuses a second branch or pull request of
 * a name, so calls may race, and a call may be repeated after any failure. Nothing is retried here.
 */
export async function openFeedbackPullRequest(api: Api, work: Work): Promise<FeedbackPullRequest> {
  const repository = new Repository(api, work);
  const closed = (await feedbackPulls(api, work)).find(isOnlyClosed);
  if (closed && (await reopen(api, work, closed))) return { number: closed.number, isNew: true };
  // Read before the first try, so that calls which race build on the same tip, and only one empty commit lands.
  const newest = await repository.commits(1);
  if (!(await repository.hasFeedbackBranch())) {
    let oldest = newest;
    while (work.start === undefined && oldest.later !== undefined) oldest = await repository.commits(oldest.later);
    await repository.makeFeedbackBranch(work.start ?? oldest.commits[oldest.commits.length - 1].sha);
  }
  const opened = await unless(/no commits between/i, repository.open(welcome(work.branch)));
  if (opened) return opened;

  await repository.addEmptyCommit(newest.commits[0]);
  return repository.open(
    `${welcome(work.branch)}\n\nGitHub opens no pull request without a new commit, so an empty one was added. ` +
      "**Run `git pull --no-rebase` before your next push.**",
  );
}

interface Pull {
  readonly number: number;
  readonly state?: string;
  readonly merged_at?: string | null;
}

/** The pull requests into `feedback`, in any state. */
export async function feedbackPulls(api: Api, { repository, branch }: Work): Promise<Pull[]> {
  const query = { state: "all", base: FEEDBACK_BRANCH, head: `${repository.split("/")[0]}:${branch}` };
  return (await api.request(`GET /repos/${repository}/pulls`, query)).data as Pull[];
}

/** One that was merged cannot be opened again. */
export function isOnlyClosed({ state, merged_at }: Pull): boolean {
  return state === "closed" && !merged_at;
}

/** A workflow may do this even where it may not open a new one. Gives whether GitHub allowed it. */
export async function reopen(api: Api, { repository }: Work, { number }: Pull): Promise<boolean> {
  try {
    await api.request(`PATCH /repos/${repository}/pulls/${number}`, { state: "open" });
    return true;
  } catch (thrown) {
    if (isRefusal(failureOf(thrown))) return false;
    throw thrown;
  }
}

/** For a repository whose two branches are ready. */
export function openPullRequest(api: Api, work: Work): Promise<FeedbackPullRequest> {
  return new Repository(api, work).open(welcome(work.branch));
}

function welcome(branch: string): string {
  return (
    `Each time that you push to \`${branch}\`, your answers are graded, and a comment here shows the feedback.\n\n` +
    "Do not merge or close this pull request. If you have merged it and get no more comments, tell the staff."
  );
}

class Repository {
  constructor(
    private readonly api: Api,
    private readonly work: Work,
  ) {}

  /** A page of the branch's history, newest first, and the number of the furthest page that it links to. */
  async commits(page: number): Promise<{ commits: Commit[]; later: number | undefined }> {
    const query = { sha: this.work.branch, per_page: 100, page };
    const { data, headers } = await this.request<Commit[]>("GET", "commits", query);
    const pages = Array.from((headers.link ?? "").matchAll(/[?&]page=(\d+)/g), (match) => Number(match[1]));
    const furthest = Math.max(...pages);
    return { commits: data, later: furthest > page ? furthest : undefined };
  }

  async hasFeedbackBranch(): Promise<boolean> {
    return (await unless(/not found/i, this.request("GET", `git/ref/heads/${FEEDBACK_BRANCH}`), 404)) !== undefined;
  }

  async makeFeedbackBranch(sha: string): Promise<void> {
    await unless(/already exists/i, this.request("POST", "git/refs", { ref: `refs/heads/${FEEDBACK_BRANCH}`, sha }));
  }

  async open(body: string): Promise<FeedbackPullRequest> {
    const { repository, branch } = this.work;
    const pull = { title: "Feedback", base: FEEDBACK_BRANCH, head: branch, body };
    const made = await unless(/already exists/i, this.request<{ number: number }>("POST", "pulls", pull));
    if (made) return { number: made.data.number, isNew: true };

    const query = { state: "open", base: FEEDBACK_BRANCH, head: `${repository.split("/")[0]}:${branch}` };
    const [found] = (await this.request<{ number: number }[]>("GET", "pulls", query)).data;
    if (!found) throw new Error("The pull request exists, but is not listed yet.");
    return { number: found.number, isNew: false };
  }

  /** Never forced: if the branch has moved on, it has the new commit that was wanted. */
  async addEmptyCommit({ sha, commit }: Commit): Promise<void> {
    const empty = { message: "Open the feedback pull request [skip ci]", tree: commit.tree.sha, parents: [sha] };
    const { data } = await this.request<{ sha: string }>("POST", "git/commits", empty);
    const ref = `git/refs/heads/${this.work.branch.split("/").map(encodeURIComponent).join("/")}`;
    await unless(/fast.forward/i, this.request("PATCH", ref, { sha: data.sha, force: false }));
  }

  private async request<T>(method: string, path: string, parameters: Record<string, unknown> = {}) {
    const { data, headers } = await this.api.request(`${method} /repos/${this.work.repository}/${path}`, parameters);
    return { data: data as T, headers };
  }
}

/** The request's answer, or undefined if GitHub refuses it for this reason. */
async function unless<T>(reason: RegExp, request: Promise<T>, status = 422): Promise<T | undefined> {
  try {
    return await request;
  } catch (thrown) {
    const failure = failureOf(thrown);
    if (failure.status === status && reason.test(failure.message)) return undefined;
    throw thrown;
  }
}
