import { FEEDBACK_BRANCH } from "../../github/feedback-pull-request.js";
import { isFromFork, type PullRequest, type WorkflowRun } from "../workflow-run.js";
import type { GitHub } from "./github.js";

const BRANCH_PREFIX = "refs/heads/";

/** The branch that the run is for. A tag has none. */
export function branchOf({ ref }: WorkflowRun): string | undefined {
  return ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined;
}

/** The pull request to comment on. */
export async function findPullRequest(github: GitHub, run: WorkflowRun, sha: string): Promise<PullRequest | undefined> {
  if (run.pullRequest) return run.pullRequest;

  // Not by `commits/SHA/pulls`, which for the default branch gives merged pull requests only.
  const branch = branchOf(run);
  const open = (await github.openPullRequests(branch)).filter((pull) => !isFromFork(pull, run));
  const from = (name?: string) => preferred(open.filter(({ head }) => !name || !head?.ref || head.ref === name));
  if (branch !== undefined) return from(branch);
  return preferred(open.filter(({ head }) => head?.sha === sha)) ?? from(run.defaultBranch);
}

/** The branch to open a feedback pull request from: the default one, if the run is for a push to it. */
export async function branchToOpenFrom(github: GitHub, run: WorkflowRun): Promise<string | undefined> {
  const branch = branchOf(run);
  if (run.event !== "push" || branch === undefined || branch === FEEDBACK_BRANCH) return undefined;
  return branch === (run.defaultBranch ?? (await github.defaultBranch())) ? branch : undefined;
}

/** Classroom platforms keep a pull request into the branch `feedback` open for this very purpose. */
function preferred(pulls: readonly PullRequest[]): PullRequest | undefined {
  return pulls.find(({ base }) => base?.ref === FEEDBACK_BRANCH) ?? pulls[0];
}
