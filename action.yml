name: Automata Grader
description: Grades DFAs, NFAs and regular expressions exactly, and comments with the shortest counterexamples.
branding:
  icon: check-circle
  color: green
inputs:
  assignment:
    description: The assignment's path in the workspace, its name under this action's own assignments/ folder, or owner/repo/path@ref.
    required: true
  path:
    description: The folder that holds the answers, relative to the workspace.
    default: .
  token:
    description: The token that writes the comment. It needs the permissions pull-requests write and contents read.
    default: ${{ github.token }}
  comment:
    description: Whether to keep a comment with the grade on the pull request (true or false).
    default: "true"
  open-pull-request:
    description: Whether a push to the default branch with no open pull request opens one for the comment, into the branch feedback (true or false). It needs the permission contents write.
    default: "false"
  fail-under:
    description: Fail the step when the score is below this percentage (0 to 100). Without it, every score passes.
  key:
    description: The key of a sealed assignment. Take it from a secret.
  assignment-token:
    description: The token that reads an assignment given as owner/repo/path@ref. It needs contents read on that repository. Without it, token is used.
outputs:
  score:
    description: The points earned.
  max-score:
    description: The points available.
  report:
    description: The path of the JSON report.
  result:
    description: The grade as base64 JSON, for classroom-resources/autograding-grading-reporter.
runs:
  using: node24
  main: dist/action/index.js
