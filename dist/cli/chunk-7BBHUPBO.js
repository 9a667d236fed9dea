import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a as D,e as M,i as q,l as Y,r as B,s as W}from"./chunk-Y4M2OUWS.js";import{j as H,q as C}from"./chunk-6N6QRIUR.js";import{a as L,e as j}from"./chunk-OBHBKF5R.js";import{N as U}from"./chunk-MOHDSOIR.js";import{f,g as P,p as h,r as F}from"./chunk-A5MWHD3H.js";var g=".github/actions/automata-grader";function Ne(e,t){let r=new Set(t.paths),s=n=>{let d=r.has(n)?F(()=>t.read(n)):void 0;return d instanceof h?void 0:d},o=e.prefix+B,a=W(s(o)??new Uint8Array)??ae(e,t,s),{title:l,problems:c}=e.assignment,i=c.map(({id:n})=>n);if(a&&a.title!==l&&a.problems.length>0&&!i.some(n=>a.problems.includes(n))){let n=`It already holds another homework, ${f(a.title)}. Give this one a folder of its own, with --folder.`;throw new h("in-the-way",n)}let u=(n,d)=>d!==void 0&&w(s(n))===d,[m,b]=[[],[]],T={};for(let n of e.files){let{path:d,content:ie,isGraders:R}=n,[x="",_]=[w(ie),a?.files[d]];R||(T[d]=x);let N=d===e.sealPath&&s(d);if(N?e.isSameSeal(N):u(d,x))continue;let I=!r.has(d)&&_!==void 0&&!/README\.md$|^\.github\//.test(d);R||u(d,_)||!r.has(d)&&!I?m.push(n):!I&&_!==x&&b.push(d)}let v=`${JSON.stringify({title:l,problems:i,files:T},null,2)}
`;u(o,w(v))||m.push({path:o,content:v,isGraders:!0});let G=new Set(e.files.map(({path:n})=>n)),ne=n=>n.startsWith(`${g}/`)&&G.has(`${g}/action.yml`),oe=t.paths.filter(n=>!G.has(n)&&(ne(n)||u(n,a?.files[n])));return{write:m,remove:oe,kept:b,isFirst:a===void 0}}function w(e){let t=e instanceof Uint8Array?new TextDecoder().decode(e):e;return t===void 0?void 0:H(C(t.replaceAll(`\r
`,`
`))).slice(0,16)}function ae(e,t,r){let s=r(e.sealPath),o=`${e.prefix}README.md`;if(!s&&!M(U(r(o)??new Uint8Array)))return;let a=(s&&e.problemsIn(s))??e.assignment.problems,l=new D(a.map(({id:i})=>i)),c={};for(let i of[o,...a.map(({id:u,file:m})=>e.prefix+(m??`${u}.txt`))]){let u=new Y(i,t,l),m=r(i)&&u.stub(),b=r(i)&&(m===void 0?u.isUntouched():!q(m,a));c[i]=b&&w(r(i))||"edited"}return{title:e.assignment.title,problems:[],files:c}}var p="assignment.sealed.yml";import{existsSync as z,readdirSync as de,readFileSync as K,realpathSync as ue}from"node:fs";import{delimiter as ce,dirname as y,join as $}from"node:path";var me=/\.c?js$|^package\.json$|^licenses\.txt$/;function E(){return ue(process.argv[1])}function J(e,t){return de(e).filter(r=>me.test(r)).map(r=>({path:`${t}/${r}`,content:K($(e,r))}))}function V(e){return{path:`${e}/.gitattributes`,content:`* -diff -text linguist-generated
`}}function S(e){return[...J(y(E()),e),V(e)]}function Q(e){let t=y(y(E())),[r,s]=[$(y(t),"action.yml"),$(t,"action")];if(!(!z(r)||!z($(s,"index.js"))))return[{path:`${e}/action.yml`,content:K(r)},...J(s,`${e}/dist/action`),V(e),{path:`${e}/.gitignore`,content:`# The Action must be committed, even where dist is ignored.
!dist/
!dist/**
`}]}function Ue(){return(process.env.PATH??"").split(ce).includes(y(process.argv[1]))&&!process.env.npm_command?"automata-grader":`node ${le(E())}`}function le(e){return/^[\w./:@-]+$/.test(e)?e:`'${e.replaceAll("'","'\\''")}'`}var pe=String.raw`"""Grades the student's checkout, which is the working directory, for Classroom 50.

Wrong answers exit with 0. Any other status tells the runner that grading itself failed.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ASSIGNMENT = HERE / "${p}"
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
`,X={files:()=>[{path:"autograder/autograder.py",content:pe},...S("autograder/grader")],steps:e=>[["Classroom 50 serves autograders publicly, so seal the assignment. Its runner gets no key: leave AUTOMATA_GRADER_KEY unset.",`${e} seal assignment.yml --output autograder/${p}`,"That keeps honest eyes off the answers, and no more."],["Copy what is in autograder/ to CLASSROOM/autograders/ASSIGNMENT/ in your organisation's classroom50 repository.",`Put "node": "24" in the assignment's runtime.`],["Write the students' template:",`${e} starter assignment.yml starter --platform classroom50`]],handingOut:"Push the folder to a new template repository on GitHub, and name that in the Classroom 50 assignment.",handingIn:`Commit and push to the default branch, or submit as your course says. Your score and feedback appear under the
repository's **Releases**, one for each submission.`};var k="OWNER/automata-grader@main";function Z(e){let t=e.action?[]:Q(g);t||j(`The Action is not beside this command line, so it cannot be copied. In the workflow, replace \`${k}\` with a repository that hosts it.`);let r=e.action??(t?`./${g}`:k);return[{path:`.github/workflows/grade${e.folder===void 0?"":`-${e.folder}`}.yml`,content:he({...e,action:r})},...(t??[]).map(o=>({...o,isGraders:!0}))]}function he({action:e=k,assignment:t,hasKey:r,folder:s}){let o=s===void 0?"":`
    paths: ["${s}/**", "${t}"]`;return`name: Grade${s===void 0?"":` ${s}`}
on:
  push:
    branches-ignore: [feedback]${o}
  # A push is already graded above, so a pull request needs a run only to get its first comment.
  pull_request:
    types: [opened, reopened]${o}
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
          assignment: ${t}${s===void 0?"":`
          path: "${s}"`}
          open-pull-request: true
${r?"          key: ${{ secrets.AUTOMATA_GRADER_KEY }}\n":""}`}var ee={files:e=>Z({action:e,assignment:"assignment.yml"}),steps:(e,t)=>[["Hand it out, with a token in GH_TOKEN. roster.csv has a column github, and ORG is your organisation:",`${e} hand-out assignment.yml --roster roster.csv --org ORG --prefix hw1${t?` --action ${t}`:""}`],["After the deadline, collect the repositories, and grade them for the record:",`${e} collect submissions --roster roster.csv --org ORG --prefix hw1`,`${e} class assignment.yml submissions --roster roster.csv --csv grades.csv --html grades.html`]],handingOut:"`hand-out` gives each student a private repository with these files. Or push the folder, with its .github, to a template repository on GitHub.",handingIn:"Commit and push to `main`. A minute or two later, look under the repository's **Pull requests** tab for\na pull request named **Feedback**. Its comment has your score and feedback, and is brought up to date with each push.\nLeave that pull request open, and do not merge it. If the staff have corrected the homework, git refuses your push: run\n`git pull --no-rebase`, and push again.\n\nThe same feedback is under the **Actions** tab, in the summary of the latest **Grade** run. If you work on a branch, open\na pull request from it to get the comment there, and merge it before the deadline, so that your answers are on `main`.\n\nThe score there is feedback. Your grade comes from the staff's own run. Leave the folder `.github` as it is."};var fe=`#!/usr/bin/env bash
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
node "$root/source/grader/index.js" check "$root/source/${p}"
`,ge=`#!/usr/bin/env bash
# Gradescope runs this for each submission. If the grader fails, there are no results rather than a score of 0.
set -euo pipefail
root="\${AUTOGRADER_ROOT:-/autograder}"
export PATH="$root/node/bin:$PATH"

node "$root/source/grader/index.js" grade "$root/source/${p}" "$root/submission" \\
  --format gradescope --output "$root/results/results.json"
`,te={files:()=>[{path:"autograder/setup.sh",content:fe,isScript:!0},{path:"autograder/run_autograder",content:ge,isScript:!0},...S("autograder/grader")],steps:e=>[["Fold the assignment and its files into one, with AUTOMATA_GRADER_KEY unset:",`${e} seal assignment.yml --output autograder/${p}`],["Pack the autograder, and upload it to a programming assignment that has the same total of points:","(cd autograder && zip -r ../autograder.zip .)"],["Write the students' handout and stubs:",`${e} starter assignment.yml starter --platform gradescope`]],handingOut:"Give the folder to the students. It holds no answers.",handingIn:`Upload all of your answer files together to the assignment on Gradescope. Each upload is graded by itself, and its page
shows your score and feedback.`};var et={github:ee,classroom50:X,gradescope:te};import{lstatSync as re,mkdirSync as ye,rmSync as be,statSync as we,writeFileSync as $e}from"node:fs";import{dirname as A,join as se}from"node:path";function at(e,t){let r=new Set(t.flatMap(({path:o})=>Se(se(e,o))??[]));if(r.size>0){let o=[...r].map(u=>f(u,200)),a=P(o,"and",4),[l,c]=r.size===1?["is","it"]:["are","them"],i=`Nothing was written, because ${a} ${l} in the way. Move ${c}, or name another folder.`;throw new h("in-the-way",i)}let s=[];for(let{path:o,content:a,isScript:l}of t){let c=se(e,o);try{let i=ye(A(c),{recursive:!0});i!==void 0&&s.push(i),$e(c,a,{flag:"wx",mode:l?511:438}),s.push(c)}catch(i){for(let m of s.reverse())be(m,{recursive:!0,force:!0});let u=`Nothing was written, because ${f(c,200)} cannot be: ${L(i)}.`;throw new h("unwritable",u)}}}function Se(e){if(O(re,e))return e;for(let t=A(e);t!==A(t);t=A(t))if(O(re,t))return O(we,t)?.isDirectory()?void 0:t}function O(e,t){try{return e(t)}catch{return}}export{g as a,Ne as b,p as c,Ue as d,le as e,Z as f,et as g,at as h};
