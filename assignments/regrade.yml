# The grade of record. Copy to .github/workflows/regrade.yml in a private repository that only the staff can read, and
# that holds the assignment and the roster. Then set OWNER. The secret STUDENT_REPOSITORIES_TOKEN is a token that reads
# the students' repositories, and the grader's too if that is private. Students' files are read as data, and never run.
name: Regrade
on:
  workflow_dispatch:
    inputs:
      assignment:
        description: The assignment's path in this repository
        default: assignment.yml
        required: true
      roster:
        description: The roster's path in this repository
        default: roster.csv
        required: true
      prefix:
        description: How the names of the students' repositories begin, such as hw1
        required: true
      overrides:
        description: The path of the staff's own scores (empty for none)
      before:
        description: A deadline in place of the assignment's, such as 2027-01-31T23:59-05:00
      organization:
        description: The organisation or person that owns the repositories (empty for this repository's owner)
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  regrade:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - name: Refuse to publish grades
        if: ${{ !github.event.repository.private }}
        run: |
          echo "::error::Anyone could download the grades from a public repository. Run this in a private one."
          exit 1
      - uses: actions/checkout@v6
        with:
          path: course
          persist-credentials: false
      - uses: actions/checkout@v6
        with:
          repository: OWNER/automata-grader
          ref: v2
          token: ${{ secrets.STUDENT_REPOSITORIES_TOKEN || github.token }}
          path: grader
          persist-credentials: false
      - name: Collect
        env:
          GH_TOKEN: ${{ secrets.STUDENT_REPOSITORIES_TOKEN }}
          ORGANIZATION: ${{ inputs.organization || github.repository_owner }}
          PREFIX: ${{ inputs.prefix }}
          ROSTER: ${{ inputs.roster }}
        run: |
          [[ $GH_TOKEN ]] || { echo "::error::Set the secret STUDENT_REPOSITORIES_TOKEN."; exit 1; }
          mkdir grades
          # Status 1 says that some repositories failed. The others are still graded.
          node grader/dist/cli/index.js collect submissions --roster "course/$ROSTER" --org "$ORGANIZATION" --prefix "$PREFIX" 2>&1 \
            | tee grades/collect.log || { [[ $? == 1 ]] && touch incomplete; }
      - name: Grade
        env:
          ASSIGNMENT: ${{ inputs.assignment }}
          ROSTER: ${{ inputs.roster }}
          OVERRIDES: ${{ inputs.overrides }}
          BEFORE: ${{ inputs.before }}
          AUTOMATA_GRADER_KEY: ${{ secrets.AUTOMATA_GRADER_KEY }}
        run: |
          # The runner is not to obey anything that is quoted from a student's file.
          pause=$(node -p 'crypto.randomUUID()')
          echo "::stop-commands::$pause"
          trap 'echo "::$pause::"' EXIT
          node grader/dist/cli/index.js class "course/$ASSIGNMENT" submissions --roster "course/$ROSTER" \
            ${OVERRIDES:+--overrides "course/$OVERRIDES"} ${BEFORE:+--before "$BEFORE"} \
            --csv grades/grades.csv --json grades/grades.json --html grades/grades.html --canvas grades/canvas.csv 2>&1
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: grades
          path: grades
      - name: Check that no repository was left out
        if: ${{ !cancelled() }}
        run: |
          [[ -e incomplete ]] || exit 0
          echo "::error::Some repositories could not be collected, and those students have 0. See collect.log in the artifact."
          exit 1
