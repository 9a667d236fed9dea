import { posix, relative } from "node:path";
import { isProgrammingError } from "../../diagnostics/fault.js";
import { quote } from "../../diagnostics/wording.js";
import { failureOf } from "../../github/failure.js";
import { PATIENCE_MS, retrying } from "../../github/retry.js";
import type { Report } from "../../grading/report.js";
import { addressIn } from "../assignment/address.js";
import { commitSentence, feedbackWith } from "../feedback.js";
import type { GradedCommit } from "../graded-commit.js";
import type { Inputs } from "../inputs.js";
import { annotate, logFault, logText } from "../log.js";
import type { PullRequest, WorkflowRun } from "../workflow-run.js";
import { adviceFor } from "./advice.js";
import { GitHub } from "./github.js";
import { type Draft, keepComment, type Outcome } from "./keep.js";
import { Marker } from "./marker.js";
import { branchOf, branchToOpenFrom, findPullRequest } from "./pull-request.js";

/** GitHub's limit is in characters, of which there are never more than bytes. */
const COMMENT_BYTES = 65_536;

const OUTCOMES: Record<Outcome, string> = {
  posted: "Posted the comment on",
  updated: "Updated the comment on",
  superseded: "A newer commit has been graded, so its comment stays on",
};

/** Puts the report on the pull request. Whatever prevents that is a warning, and never fails the step. */
export async function publishComment(report: Report, commit: GradedCommit, inputs: Inputs, run: WorkflowRun) {
  const obstacle = obstacleTo(commit, inputs, run);
  if (obstacle) return warn(obstacle);

  const draft = draftOf(report, commit, inputs, run);
  const deadline = Date.now() + PATIENCE_MS;
  const github = new GitHub(inputs.token, run, deadline);
  let authors: string[] | undefined;
  let isOpening = false;

  async function open(): Promise<PullRequest | undefined> {
    const branch = inputs.openPullRequest ? await branchToOpenFrom(github, run) : undefined;
    if (branch === undefined) return undefined;
    isOpening = true;
    const pull = await github.openFeedbackPullRequest(branch);
    isOpening = false;
    if (pull.isNew) logText(`Opened pull request #${pull.number}.`);
    return pull;
  }

  try {
    // The whole exchange is repeated, and not its last request: after a wait, what it had read may be out of date.
    await retrying(deadline, logText, async () => {
      isOpening = false;
      const pull = (await findPullRequest(github, run, commit.sha)) ?? (await open());
      if (!pull) return warn(noPullRequest(run));
      authors ??= await github.logins();
      logText(`${OUTCOMES[await keepComment(github, pull.number, authors, draft)]} pull request #${pull.number}.`);
    });
  } catch (thrown) {
    if (isProgrammingError(thrown)) logFault({ thrown, during: "writing the comment" });
    warn(adviceFor(failureOf(thrown), run, isOpening));
  }
}

function obstacleTo({ sha }: GradedCommit, { token }: Inputs, run: WorkflowRun): string | undefined {
  if (!token) return "The `token` input is empty. Remove it to use the workflow's own token, or set `comment: false`.";
  if (!run.repository) return "`GITHUB_REPOSITORY` is not set. Outside a workflow, set `comment: false`.";
  if (run.event === "pull_request_target" && sha === run.sha && sha !== run.pullRequest?.head?.sha) {
    return "The base was graded, and not the pull request. Check out `github.event.pull_request.head.sha` before this step.";
  }
  return undefined;
}

function draftOf(report: Report, commit: GradedCommit, inputs: Inputs, run: WorkflowRun): Draft {
  // Without the ref, so that a corrected assignment keeps the comment of the one that it replaces.
  const name = addressIn(inputs.assignment) ? inputs.assignment.split("@")[0] : inputs.assignment;
  const marker = new Marker([posix.normalize(name), relative(run.workspace, inputs.folder)]);
  const link = run.id && ` [Full report](${run.serverUrl}/${run.repository}/actions/runs/${run.id}).`;
  const stamp = { sha: commit.sha, run: Number(run.id) || 0 };
  const footer = `${commitSentence(commit, run)}${link}\n\n${marker.lineFor(stamp)}`;
  return { body: feedbackWith(footer, report, COMMENT_BYTES), marker, stamp };
}

function noPullRequest(run: WorkflowRun): string {
  const branch = branchOf(run);
  const source = branch === undefined ? "this commit or the default branch" : `the branch ${quote(branch)}`;
  return `There is no open pull request from ${source}. Open one to get feedback as a comment, or set \`comment: false\`.`;
}

function warn(advice: string): void {
  const message = `${advice} The grade stands, and is in the job summary.`;
  annotate({ level: "warning", title: "Comment not written", message });
}
