import type { Platform } from "./platform.js";
import { workflowFiles } from "./workflow.js";

export const github: Platform = {
  files: (action) => workflowFiles({ action, assignment: "assignment.yml" }),
  steps: (command, action) => [
    [
      "Write the students' repository, and push it to GitHub as a template:",
      `${command} starter assignment.yml starter${action ? ` --action ${action}` : ""}`,
    ],
    [
      "After the deadline, clone the students' repositories into submissions/, and grade them for the record:",
      `${command} class assignment.yml submissions --csv grades.csv --html grades.html`,
    ],
  ],
  handingOut:
    "Push the folder, with its .github, to a new repository on GitHub. Mark that as a template in its settings, and make each student a private repository from it.",
  handingIn: `Commit and push. Your first push to \`main\` opens a pull request named **Feedback**: find it under the repository's
**Pull requests** tab a minute or two later. Its comment has your score and feedback, and is brought up to date with each
push. Leave that pull request open, and do not merge it.

The same feedback is under the **Actions** tab, in the summary of the latest **Grade** run. If you work on a branch, open
a pull request from it to get the comment there, and merge it before the deadline, so that your answers are on \`main\`.

The score there is feedback. Your grade comes from the staff's own run. Leave the folder \`.github\` as it is.`,
};
