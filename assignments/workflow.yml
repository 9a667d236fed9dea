# Copy to .github/workflows/grade.yml in the students' repository, then set OWNER and `assignment`.
name: Grade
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
  group: ${{ github.workflow }}-${{ github.head_ref || github.ref_name }}
jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v6
        with:
          # The student's own commit, and not GitHub's trial merge of it.
          ref: ${{ github.event.pull_request.head.sha || github.sha }}
          persist-credentials: false
      - uses: OWNER/automata-grader@v2
        with:
          assignment: assignment.yml
          open-pull-request: true
