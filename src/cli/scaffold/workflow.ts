import type { StarterFile } from "../../course/work/starter.js";
import { LOCAL_ACTION } from "../../course/work/starter.js";
import { remark } from "../terminal.js";
import { copyOfAction } from "./own-files.js";

const PLACEHOLDER = "OWNER/automata-grader@v2";

interface Step {
  readonly action?: string;
  readonly assignment: string;
  readonly hasKey?: boolean;
  /** The homework's folder, if the repository may have others. */
  readonly folder?: string | undefined;
}

/** The workflow and, unless it names a hosted one, a copy of the Action. */
export function workflowFiles(step: Step): StarterFile[] {
  const copy = step.action ? [] : copyOfAction(LOCAL_ACTION);
  if (!copy) {
    remark(
      `The Action is not beside this command line, so it cannot be copied. In the workflow, replace \`${PLACEHOLDER}\` with a repository that hosts it.`,
    );
  }
  const action = step.action ?? (copy ? `./${LOCAL_ACTION}` : PLACEHOLDER);
  const path = `.github/workflows/grade${step.folder === undefined ? "" : `-${step.folder}`}.yml`;
  return [
    { path, content: workflowText({ ...step, action }) },
    ...(copy ?? []).map((file) => ({ ...file, isGraders: true })),
  ];
}

/** A test holds this to assignments/workflow.yml. */
export function workflowText({ action = PLACEHOLDER, assignment, hasKey, folder }: Step): string {
  // Each run costs a minute, so a push is graded only for the homework that it changes.
  const paths = folder === undefined ? "" : `\n    paths: ["${folder}/**", "${assignment}"]`;
  return `name: Grade${folder === undefined ? "" : ` ${folder}`}
on:
  push:
    branches-ignore: [feedback]${paths}
  # A push is already graded above, so a pull request needs a run only to get its first comment.
  pull_request:
    types: [opened, reopened]${paths}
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
          assignment: ${assignment}${folder === undefined ? "" : `\n          path: "${folder}"`}
          open-pull-request: true
${hasKey ? `          key: \${{ secrets.AUTOMATA_GRADER_KEY }}\n` : ""}`;
}
