import { remark } from "../terminal.js";
import type { NewFile } from "./new-files.js";
import { copyOfAction } from "./own-files.js";

const LOCAL_ACTION = ".github/actions/automata-grader";
const PLACEHOLDER = "OWNER/automata-grader@v1";

interface Step {
  readonly action?: string;
  readonly assignment: string;
  readonly hasKey?: boolean;
}

/** The workflow and, unless it names a hosted one, a copy of the Action. */
export function workflowFiles(step: Step): NewFile[] {
  const copy = step.action ? [] : copyOfAction(LOCAL_ACTION);
  if (!copy) {
    remark(
      `The Action is not beside this command line, so it cannot be copied. In the workflow, replace \`${PLACEHOLDER}\` with a repository that hosts it.`,
    );
  }
  const action = step.action ?? (copy ? `./${LOCAL_ACTION}` : PLACEHOLDER);
  return [{ path: ".github/workflows/grade.yml", content: workflowText({ ...step, action }) }, ...(copy ?? [])];
}

/** A test holds this to assignments/workflow.yml. */
export function workflowText({ action = PLACEHOLDER, assignment, hasKey }: Step): string {
  return `name: Grade
on:
  push:
    branches-ignore: [feedback]
  # A push is already graded above, so a pull request needs a run only to get its first comment.
  pull_request:
    types: [opened, reopened]
  workflow_dispatch:
permissions:
  # To make the branch that the feedback pull request goes into.
  contents: write
  pull-requests: write
# The runs of one branch take turns at the comment.
concurrency:
  group: \${{ github.workflow }}-\${{ github.head_ref || github.ref_name }}
jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v6
        with:
          # The student's own commit, and not GitHub's trial merge of it.
          ref: \${{ github.event.pull_request.head.sha || github.sha }}
          persist-credentials: false
      - uses: ${action}
        with:
          assignment: ${assignment}
          open-pull-request: true
${hasKey ? `          key: \${{ secrets.AUTOMATA_GRADER_KEY }}\n` : ""}`;
}
