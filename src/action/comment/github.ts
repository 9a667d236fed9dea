import { type Client, clientFor } from "../../github/client.js";
import { failureOf, isRefusal } from "../../github/failure.js";
import { type FeedbackPullRequest, openFeedbackPullRequest } from "../../github/feedback-pull-request.js";
import type { PullRequest, WorkflowRun } from "../workflow-run.js";

export interface Comment {
  readonly id: number;
  readonly body?: string;
  readonly user: { readonly login: string } | null;
}

const WORKFLOW_BOT = "github-actions[bot]";

/** The requests that keep the comment. None is retried here, and none outlasts the deadline. */
export class GitHub {
  private readonly octokit: Client;
  private readonly graphqlUrl: string;
  private readonly repo: { owner: string; repo: string };
  private viewerTries = 0;

  constructor(token: string, { repository, apiUrl, graphqlUrl }: WorkflowRun, deadline: number) {
    const [owner, repo] = repository.split("/");
    this.repo = { owner, repo };
    this.graphqlUrl = graphqlUrl;
    this.octokit = clientFor(token, apiUrl, deadline);
    // Octokit takes an answer that is not JSON for text, which would pass for "no comments yet".
    this.octokit.hook.after("request", ({ status, data }) => {
      if (status !== 204 && typeof data !== "object") throw new Error("The answer was cut short or was not JSON.");
    });
  }

  /** The logins under which the token's comments may appear. */
  async logins(): Promise<string[]> {
    const user = await unlessRefused(this.octokit.request("GET /user"));
    if (user) return [user.data.login];
    // An app's token, such as the workflow's own, may not ask who it is except through GraphQL, which can omit `[bot]`.
    const viewer = (await this.viewer()) ?? WORKFLOW_BOT;
    const bot = viewer.replace(/(\[bot\])?$/, "[bot]");
    return bot === WORKFLOW_BOT ? [bot] : [bot, viewer];
  }

  /** GraphQL can be down on its own, so it gets one retry. A wrong guess is put right once a comment is posted. */
  private async viewer(): Promise<string | undefined> {
    const request = this.octokit.request(`POST ${this.graphqlUrl}`, { query: "{ viewer { login } }" });
    const answer = await (this.viewerTries++ === 0 ? unlessRefused(request) : request.catch(() => undefined));
    return answer?.data?.data?.viewer?.login;
  }

  /** The pull request's head as it stands now, if GitHub will say. */
  async headOf(pull: number): Promise<string | undefined> {
    const answer = await unlessRefused(this.octokit.rest.pulls.get({ ...this.repo, pull_number: pull }));
    const found = answer?.data ?? (await unlessRefused(this.openPullRequests()))?.find(({ number }) => number === pull);
    return found?.head?.sha;
  }

  openPullRequests(branch?: string): Promise<PullRequest[]> {
    const head = branch === undefined ? {} : { head: `${this.repo.owner}:${branch}` };
    return this.octokit.paginate(this.octokit.rest.pulls.list, { ...this.repo, ...head, state: "open", per_page: 100 });
  }

  async defaultBranch(): Promise<string> {
    return (await this.octokit.rest.repos.get(this.repo)).data.default_branch;
  }

  openFeedbackPullRequest(branch: string): Promise<FeedbackPullRequest> {
    return openFeedbackPullRequest(this.octokit, { repository: `${this.repo.owner}/${this.repo.repo}`, branch });
  }

  /** Whether `commit` has `ancestor` in its history. Undefined when GitHub does not know them or will not say. */
  async descends(commit: string, ancestor: string): Promise<boolean | undefined> {
    const comparison = { ...this.repo, base: ancestor, head: commit, per_page: 1 };
    const status = (await unlessRefused(this.octokit.rest.repos.compareCommits(comparison)))?.data.status;
    return status === undefined ? undefined : status === "ahead";
  }

  /** Oldest first. */
  comments(pull: number): Promise<Comment[]> {
    const query = { ...this.repo, issue_number: pull, per_page: 100 };
    return this.octokit.paginate(this.octokit.rest.issues.listComments, query);
  }

  async post(pull: number, body: string): Promise<Comment> {
    return (await this.octokit.rest.issues.createComment({ ...this.repo, issue_number: pull, body })).data;
  }

  async edit({ id }: Comment, body: string): Promise<void> {
    await this.octokit.rest.issues.updateComment({ ...this.repo, comment_id: id, body });
  }

  async delete({ id }: Comment): Promise<void> {
    await unlessRefused(this.octokit.rest.issues.deleteComment({ ...this.repo, comment_id: id }));
  }
}

async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (thrown) {
    if (isRefusal(failureOf(thrown))) return undefined;
    throw thrown;
  }
}
