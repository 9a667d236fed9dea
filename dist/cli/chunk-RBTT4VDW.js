import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a as _,e as A}from"./chunk-K76ONOO2.js";import{f,g as $,p as g}from"./chunk-OCPUJ3KC.js";import{lstatSync as k,mkdirSync as F,rmSync as j,statSync as U,writeFileSync as H}from"node:fs";import{dirname as d,join as S}from"node:path";function te(e,t){let r=new Set(t.flatMap(({path:i})=>D(S(e,i))??[]));if(r.size>0){let i=[...r].map(p=>f(p,200)),l=$(i,"and",4),[h,n]=r.size===1?["is","it"]:["are","them"],a=`Nothing was written, because ${l} ${h} in the way. Move ${n}, or name another folder.`;throw new g("in-the-way",a)}let o=[];for(let{path:i,content:l,isScript:h}of t){let n=S(e,i);try{let a=F(d(n),{recursive:!0});a!==void 0&&o.push(a),H(n,l,{flag:"wx",mode:h?511:438}),o.push(n)}catch(a){for(let R of o.reverse())j(R,{recursive:!0,force:!0});let p=`Nothing was written, because ${f(n,200)} cannot be: ${_(a)}.`;throw new g("unwritable",p)}}}function D(e){if(y(k,e))return e;for(let t=d(e);t!==d(t);t=d(t))if(y(k,t))return y(U,t)?.isDirectory()?void 0:t}function y(e,t){try{return e(t)}catch{return}}import{existsSync as T,readdirSync as C,readFileSync as E,realpathSync as M}from"node:fs";import{delimiter as q,dirname as u,join as c}from"node:path";var Y=/\.c?js$|^package\.json$|^licenses\.txt$/;function b(){return M(process.argv[1])}function x(e,t){return C(e).filter(r=>Y.test(r)).map(r=>({path:`${t}/${r}`,content:E(c(e,r))}))}function O(e){return{path:`${e}/.gitattributes`,content:`* -diff -text linguist-generated
`}}function m(e){return[...x(u(b()),e),O(e)]}function v(e){let t=u(u(b())),[r,o]=[c(u(t),"action.yml"),c(t,"action")];if(!(!T(r)||!T(c(o,"index.js"))))return[{path:`${e}/action.yml`,content:E(r)},...x(o,`${e}/dist/action`),O(e),{path:`${e}/.gitignore`,content:`# The Action must be committed, even where dist is ignored.
!dist/
!dist/**
`}]}function ne(){return(process.env.PATH??"").split(q).includes(u(process.argv[1]))&&!process.env.npm_command?"automata-grader":`node ${B(b())}`}function B(e){return/^[\w./:@-]+$/.test(e)?e:`'${e.replaceAll("'","'\\''")}'`}var s="assignment.sealed.yml";var N=".github/actions/automata-grader",w="OWNER/automata-grader@v1";function P(e){let t=e.action?[]:v(N);t||A(`The Action is not beside this command line, so it cannot be copied. In the workflow, replace \`${w}\` with a repository that hosts it.`);let r=e.action??(t?`./${N}`:w);return[{path:".github/workflows/grade.yml",content:W({...e,action:r})},...t??[]]}function W({action:e=w,assignment:t,hasKey:r}){return`name: Grade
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
      - uses: ${e}
        with:
          assignment: ${t}
          open-pull-request: true
${r?"          key: ${{ secrets.AUTOMATA_GRADER_KEY }}\n":""}`}var z=String.raw`"""Grades the student's checkout, which is the working directory, for Classroom 50.

Wrong answers exit with 0. Any other status tells the runner that grading itself failed.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ASSIGNMENT = HERE / "${s}"
# GitHub refuses longer release notes than 125,000 characters.
LONGEST_BODY = 120_000


def grade(report_format):
    command = ["node", HERE / "grader" / "index.js", "grade", ASSIGNMENT, ".", "--format", report_format]
    run = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8")
    if run.returncode != 0:
        sys.exit("The grader failed, so there is no score.")
    return run.stdout


def replace(name, text):
    """The checkout may hold anything under this name, even a link that leads out of it."""
    path = Path(name)
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    path.unlink(missing_ok=True)
    path.write_text(text, encoding="utf-8")


def main():
    if not shutil.which("node"):
        sys.exit('Node is missing. Put "node": "24" in the runtime of the assignment.')
    if not ASSIGNMENT.is_file():
        sys.exit(f"{ASSIGNMENT.name} is missing. Write it beside autograder.py with the seal command.")

    result_text, body = grade("classroom50"), grade("markdown")
    result = json.loads(result_text)
    tests, score = result["tests"], f"{result['score']}/{result['max-score']}"

    if len(body) > LONGEST_BODY:
        body = body[:LONGEST_BODY].rsplit("\n### ", 1)[0] + "\n_Some feedback was left out for length._\n"
    if any((test["score"], test["max-score"]) != (test["exact-score"], test["exact-max-score"]) for test in tests):
        body = f"Classroom 50 keeps whole numbers, and records this as **{score}**.\n\n{body}"
    replace("result.json", result_text)
    replace("release-body.md", body)

    passed = sum(test["passed"] for test in tests)
    summary = f"{score} points, {passed} of {len(tests)} correct"
    print(summary)
    if os.environ.get("GITHUB_OUTPUT"):
        with open(os.environ["GITHUB_OUTPUT"], "a", encoding="utf-8") as output:
            output.write(f"status={'success' if passed == len(tests) else 'failure'}\nsummary={summary}\n")


if __name__ == "__main__":
    main()
`,G={files:()=>[{path:"autograder/autograder.py",content:z},...m("autograder/grader")],steps:e=>[["Classroom 50 serves autograders publicly, so seal the assignment. Its runner gets no key: leave AUTOMATA_GRADER_KEY unset.",`${e} seal assignment.yml --output autograder/${s}`,"That keeps honest eyes off the answers, and no more."],["Copy what is in autograder/ to CLASSROOM/autograders/ASSIGNMENT/ in your organisation's classroom50 repository.",`Put "node": "24" in the assignment's runtime.`],["Write the students' template:",`${e} starter assignment.yml starter --platform classroom50`]],handingOut:"Push the folder to a new template repository on GitHub, and name that in the Classroom 50 assignment.",handingIn:`Commit and push to the default branch, or submit as your course says. Your score and feedback appear under the
repository's **Releases**, one for each submission.`};var I={files:e=>P({action:e,assignment:"assignment.yml"}),steps:(e,t)=>[["Write the students' repository, and push it to GitHub as a template:",`${e} starter assignment.yml starter${t?` --action ${t}`:""}`],["After the deadline, clone the students' repositories into submissions/, and grade them for the record:",`${e} class assignment.yml submissions --csv grades.csv --html grades.html`]],handingOut:"Push the folder, with its .github, to a new repository on GitHub. Mark that as a template in its settings, and make each student a private repository from it.",handingIn:`Commit and push. Your first push to \`main\` opens a pull request named **Feedback**: find it under the repository's
**Pull requests** tab a minute or two later. Its comment has your score and feedback, and is brought up to date with each
push. Leave that pull request open, and do not merge it.

The same feedback is under the **Actions** tab, in the summary of the latest **Grade** run. If you work on a branch, open
a pull request from it to get the comment there, and merge it before the deadline, so that your answers are on \`main\`.

The score there is feedback. Your grade comes from the staff's own run. Leave the folder \`.github\` as it is.`};var K=`#!/usr/bin/env bash
# Gradescope runs this once, as it builds the image. The grader needs Node 20 or later, and apt's may be older.
set -euo pipefail
root="\${AUTOGRADER_ROOT:-/autograder}"
releases="\${NODE_RELEASES:-https://nodejs.org/dist/latest-v24.x}"
export PATH="$root/node/bin:$PATH"

if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
  command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
  case "$(uname -m)" in aarch64 | arm64) cpu=arm64 ;; *) cpu=x64 ;; esac
  mkdir -p "$root/node"
  cd "$root/node"
  curl -fsSL "$releases/SHASUMS256.txt" | grep "linux-$cpu.tar.gz$" >checksum
  read -r _ archive <checksum
  curl -fsSL -o "$archive" "$releases/$archive"
  sha256sum --check checksum
  tar -xzf "$archive" --strip-components=1
  rm "$archive" checksum
  hash -r
fi

# An assignment that is missing or does not open should fail the build, and not the first student.
node "$root/source/grader/index.js" check "$root/source/${s}"
`,J=`#!/usr/bin/env bash
# Gradescope runs this for each submission. If the grader fails, there are no results rather than a score of 0.
set -euo pipefail
root="\${AUTOGRADER_ROOT:-/autograder}"
export PATH="$root/node/bin:$PATH"

node "$root/source/grader/index.js" grade "$root/source/${s}" "$root/submission" \\
  --format gradescope --output "$root/results/results.json"
`,L={files:()=>[{path:"autograder/setup.sh",content:K,isScript:!0},{path:"autograder/run_autograder",content:J,isScript:!0},...m("autograder/grader")],steps:e=>[["Fold the assignment and its files into one, with AUTOMATA_GRADER_KEY unset:",`${e} seal assignment.yml --output autograder/${s}`],["Pack the autograder, and upload it to a programming assignment that has the same total of points:","(cd autograder && zip -r ../autograder.zip .)"],["Write the students' handout and stubs:",`${e} starter assignment.yml starter --platform gradescope`]],handingOut:"Give the folder to the students. It holds no answers.",handingIn:`Upload all of your answer files together to the assignment on Gradescope. Each upload is graded by itself, and its page
shows your score and feedback.`};var Ae={github:I,classroom50:G,gradescope:L};export{te as a,ne as b,B as c,s as d,P as e,Ae as f};
