import type { Platform } from "./platform.js";
import { workflowFiles } from "./workflow.js";

export const github: Platform = {
  files: (action) => workflowFiles({ action, assignment: "assignment.yml" }),
  steps: (command, action) => [
    [
      "Hand it out, with a token in GH_TOKEN. roster.csv has a column github, and ORG is your organisation:",
      `${command} hand-out assignment.yml --roster roster.csv --org ORG --prefix hw1${action ? ` --action ${action}` : ""}`,
    ],
    [
      "After the deadline, collect the repositories, and grade them for the record:",
      `${command} collect submissions --roster roster.csv --org ORG --prefix hw1`,
      `${command} class assignment.yml submissions --roster roster.csv --csv grades.csv --html grades.html`,
    ],
  ],
  handingOut:
    "`hand-out` gives each student a private repository with these files. Or push the folder, with its .github, to a template repository on GitHub.",
  handingIn: `Commit and push to \`main\`. A minute or two later, look under the repository's **Pull requests** tab for
a pull request named **Feedback**. Its comment has your score and feedback, and is brought up to date with each push.
Leave that pull request open, and do not merge it. If the staff have corrected the homework, git refuses your push: run
\`git pull --no-rebase\`, and push again.

The same feedback is under the **Actions** tab, in the summary of the latest **Grade** run. If you work on a branch, open
a pull request from it to get the comment there, and merge it before the deadline, so that your answers are on \`main\`.

The score there is feedback. Your grade comes from the staff's own run. Leave the folder \`.github\` as it is.`,
};
