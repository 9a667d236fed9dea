import { quote } from "../../diagnostics/wording.js";
import type { Failure } from "../../github/failure.js";
import { adviceForConnection } from "../connection.js";
import { isFromFork, type WorkflowRun } from "../workflow-run.js";

/** What went wrong, and what to do about it. */
export function adviceFor(failure: Failure, run: WorkflowRun, wasOpening: boolean): string {
  const { status, message } = failure;
  const general = adviceForConnection(failure);
  if (general) return general;
  if (status === 401)
    return "GitHub did not accept the token. Renew it, or remove the `token` input to use the workflow's own.";
  if (/\blocked\b/i.test(message)) return "The pull request is locked. Unlock its conversation and re-run the job.";
  if (/\barchived\b/i.test(message)) return "The repository is archived. Unarchive it and re-run the job.";
  if (wasOpening) return `The feedback pull request could not be opened. ${adviceForOpening(failure)}`;
  if (status !== 403 && status !== 404) {
    return `GitHub answered ${status} (${quote(message, 200)}). Re-run the job, or set \`comment: false\`.`;
  }
  if (run.event !== "pull_request_target" && run.pullRequest && isFromFork(run.pullRequest, run)) {
    return (
      "A pull request from a fork gets a read-only token, even with `pull-requests: write`. " +
      "Push the branch to this repository instead, or set `comment: false`."
    );
  }
  return (
    `The token is read-only or lacks a permission (${quote(message, 200)}). ` +
    "Add `pull-requests: write` and `contents: read` under `permissions` in the workflow, or give them to the token."
  );
}

function adviceForOpening({ status, message }: Failure): string {
  const detail = quote(message, 200);
  if (/not permitted to create/i.test(message)) {
    return (
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, first for ' +
      "the organisation and then for the repository. Or ask the staff to run `hand-out` again, or open one yourself, into the branch `feedback`."
    );
  }
  if (/no history in common/i.test(message))
    return "The branch `feedback` has no history in common with this one. Delete or rename `feedback`, and push again.";
  const byHand = "make a branch `feedback` at the first commit, and open a pull request into it yourself";
  if (/protected branch|rule violation/i.test(message))
    return `A branch's rules forbid it (${detail}). Let the workflow bypass them, or ${byHand}.`;
  if (status !== 403 && status !== 404) return `GitHub answered ${status} (${detail}). Re-run the job, or ${byHand}.`;
  return (
    `The token is read-only or lacks a permission (${detail}). ` +
    `Add \`contents: write\` and \`pull-requests: write\` under \`permissions\` in the workflow, or ${byHand}.`
  );
}
