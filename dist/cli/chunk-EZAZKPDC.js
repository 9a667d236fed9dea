import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a as M,e as q,i as W,l as Y,r as B,s as K}from"./chunk-L7UNGCGF.js";import{j as H,q as C}from"./chunk-6N6QRIUR.js";import{a as U,i as j}from"./chunk-VWTXMFP3.js";import{N as D}from"./chunk-BDLUVXKQ.js";import{f as b,g as F,p as f,r as L}from"./chunk-BWNG4SFS.js";var w=".github/actions/automata-grader";function Ie(e,t){let r=new Set(t.paths),s=n=>{let a=r.has(n)?L(()=>t.read(n)):void 0;return a instanceof f?void 0:a},o=e.prefix+B,i=K(s(o)??new Uint8Array)??de(e,t,s),{title:m,problems:u}=e.assignment,c=u.map(({id:n})=>n);if(i&&i.title!==m&&i.problems.length>0&&!c.some(n=>i.problems.includes(n))){let n=`It already holds another homework, ${b(i.title)}. Give this one a folder of its own, with --folder.`;throw new f("in-the-way",n)}let d=(n,a)=>a!==void 0&&g(s(n))===a,[l,p]=[[],[]],y={};for(let n of e.files){let{path:a,content:ae,isGraders:N}=n,[k="",E]=[g(ae),i?.files[a]];N||(y[a]=k);let I=a===e.sealPath&&s(a);if(I?e.isSameSeal(I):d(a,k))continue;let P=!r.has(a)&&E!==void 0&&!/README\.md$|^\.github\//.test(a);N||d(a,E)||!r.has(a)&&!P?l.push(n):!P&&E!==k&&p.push(a)}let A=`${JSON.stringify({title:m,problems:c,files:y},null,2)}
`;d(o,g(A))||l.push({path:o,content:A,isGraders:!0});let G=new Set(e.files.map(({path:n})=>n)),oe=n=>n.startsWith(`${w}/`)&&G.has(`${w}/action.yml`),ie=t.paths.filter(n=>!G.has(n)&&(oe(n)||d(n,i?.files[n])));return{write:l,remove:ie,kept:p,isFirst:i===void 0}}function g(e){let t=e instanceof Uint8Array?new TextDecoder().decode(e):e;return t===void 0?void 0:H(C(t.replaceAll(`\r
`,`
`))).slice(0,16)}function de(e,t,r){let s=r(e.sealPath),o=`${e.prefix}README.md`;if(!s&&!q(D(r(o)??new Uint8Array)))return;let i=(s&&e.problemsIn(s))??e.assignment.problems,m=new M(i.map(({id:d})=>d)),u={};for(let d of[o,...i.map(({id:l,file:p})=>e.prefix+(p??`${l}.txt`))]){let l=new Y(d,()=>t.read(d),m),p=r(d),y=p&&l.stub(),A=p&&(y===void 0?l.isUntouched():!W(y,i));u[d]=A&&g(p)||"edited"}let c=new TextDecoder().decode(r(S.path)).replaceAll(`\r
`,`
`);return e.prefix===""&&g(c.replace(S.lastStep,""))===S.digestOfRest&&(u[S.path]=g(c)??""),{title:e.assignment.title,problems:[],files:u}}var S={path:".github/workflows/grade.yml",lastStep:/ {6}- uses: \S+\n {8}with:\n {10}assignment: \.github\/assignment\.sealed\.yml\n(?: {10}key: \$\{\{ secrets\.AUTOMATA_GRADER_KEY \}\}\n)?$/,digestOfRest:"9a0c6ee22a9390b4"};var h="assignment.sealed.yml";import{existsSync as z,readdirSync as ue,readFileSync as J,realpathSync as ce}from"node:fs";import{delimiter as le,dirname as $,join as x}from"node:path";var me=/\.c?js$|^package\.json$|^licenses\.txt$/;function T(){return ce(process.argv[1])}function V(e,t){return ue(e).filter(r=>me.test(r)).map(r=>({path:`${t}/${r}`,content:J(x(e,r))}))}function Q(e){return{path:`${e}/.gitattributes`,content:`* -diff -text linguist-generated
`}}function _(e){return[...V($(T()),e),Q(e)]}function X(e){let t=$($(T())),[r,s]=[x($(t),"action.yml"),x(t,"action")];if(!(!z(r)||!z(x(s,"index.js"))))return[{path:`${e}/action.yml`,content:J(r)},...V(s,`${e}/dist/action`),Q(e),{path:`${e}/.gitignore`,content:`# The Action must be committed, even where dist is ignored.
!dist/
!dist/**
`}]}function De(){return(process.env.PATH??"").split(le).includes($(process.argv[1]))&&!process.env.npm_command?"automata-grader":`node ${pe(T())}`}function pe(e){return/^[\w./:@-]+$/.test(e)?e:`'${e.replaceAll("'","'\\''")}'`}var he=String.raw`"""Grades the student's checkout, which is the working directory, for Classroom 50.

Wrong answers exit with 0. Any other status tells the runner that grading itself failed.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ASSIGNMENT = HERE / "${h}"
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
`,Z={files:()=>[{path:"autograder/autograder.py",content:he},..._("autograder/grader")],steps:e=>[["Classroom 50 serves autograders publicly, so seal the assignment. Its runner gets no key: leave AUTOMATA_GRADER_KEY unset.",`${e} seal assignment.yml --output autograder/${h}`,"That keeps honest eyes off the answers, and no more."],["Copy what is in autograder/ to CLASSROOM/autograders/ASSIGNMENT/ in your organisation's classroom50 repository.",`Put "node": "24" in the assignment's runtime.`],["Write the students' template:",`${e} starter assignment.yml starter --platform classroom50`]],handingOut:"Push the folder to a new template repository on GitHub, and name that in the Classroom 50 assignment.",handingIn:`Commit and push to the default branch, or submit as your course says. Your score and feedback appear under the
repository's **Releases**, one for each submission.`};var v="OWNER/automata-grader@main";function ee(e){let t=e.action?[]:X(w);t||j(`The Action is not beside this command line, so it cannot be copied. In the workflow, replace \`${v}\` with a repository that hosts it.`);let r=e.action??(t?`./${w}`:v);return[{path:`.github/workflows/grade${e.folder===void 0?"":`-${e.folder}`}.yml`,content:fe({...e,action:r})},...(t??[]).map(o=>({...o,isGraders:!0}))]}function fe({action:e=v,assignment:t,hasKey:r,folder:s}){let o=s===void 0?"":`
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
${r?"          key: ${{ secrets.AUTOMATA_GRADER_KEY }}\n":""}`}var te={files:e=>ee({action:e,assignment:"assignment.yml"}),steps:(e,t)=>[["Hand it out, with a token in GH_TOKEN. roster.csv has a column github, and ORG is your organisation:",`${e} hand-out assignment.yml --roster roster.csv --org ORG --prefix hw1${t?` --action ${t}`:""}`],["After the deadline, collect the repositories, and grade them for the record:",`${e} collect submissions --roster roster.csv --org ORG --prefix hw1`,`${e} class assignment.yml submissions --roster roster.csv --csv grades.csv --html grades.html`]],handingOut:"`hand-out` gives each student a private repository with these files. Or push the folder, with its .github, to a template repository on GitHub.",handingIn:"Commit and push to `main`. A minute or two later, look under the repository's **Pull requests** tab for\na pull request named **Feedback**. Its comment has your score and feedback, and is brought up to date with each push.\nLeave that pull request open, and do not merge it. If the staff have corrected the homework, git refuses your push: run\n`git pull --no-rebase`, and push again.\n\nThe same feedback is under the **Actions** tab, in the summary of the latest **Grade** run. If you work on a branch, open\na pull request from it to get the comment there, and merge it before the deadline, so that your answers are on `main`.\n\nThe score there is feedback. Your grade comes from the staff's own run. Leave the folder `.github` as it is."};var ge=`#!/usr/bin/env bash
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
node "$root/source/grader/index.js" check "$root/source/${h}"
`,ye=`#!/usr/bin/env bash
# Gradescope runs this for each submission. If the grader fails, there are no results rather than a score of 0.
set -euo pipefail
root="\${AUTOGRADER_ROOT:-/autograder}"
export PATH="$root/node/bin:$PATH"

node "$root/source/grader/index.js" grade "$root/source/${h}" "$root/submission" \\
  --format gradescope --output "$root/results/results.json"
`,re={files:()=>[{path:"autograder/setup.sh",content:ge,isScript:!0},{path:"autograder/run_autograder",content:ye,isScript:!0},..._("autograder/grader")],steps:e=>[["Fold the assignment and its files into one, with AUTOMATA_GRADER_KEY unset:",`${e} seal assignment.yml --output autograder/${h}`],["Pack the autograder, and upload it to a programming assignment that has the same total of points:","(cd autograder && zip -r ../autograder.zip .)"],["Write the students' handout and stubs:",`${e} starter assignment.yml starter --platform gradescope`]],handingOut:"Give the folder to the students. It holds no answers.",handingIn:`Upload all of your answer files together to the assignment on Gradescope. Each upload is graded by itself, and its page
shows your score and feedback.`};var tt={github:te,classroom50:Z,gradescope:re};import{lstatSync as se,mkdirSync as be,rmSync as we,statSync as $e,writeFileSync as Ae}from"node:fs";import{dirname as O,join as ne}from"node:path";function dt(e,t){let r=new Set(t.flatMap(({path:o})=>Se(ne(e,o))??[]));if(r.size>0){let o=[...r].map(d=>b(d,200)),i=F(o,"and",4),[m,u]=r.size===1?["is","it"]:["are","them"],c=`Nothing was written, because ${i} ${m} in the way. Move ${u}, or name another folder.`;throw new f("in-the-way",c)}let s=[];for(let{path:o,content:i,isScript:m}of t){let u=ne(e,o);try{let c=be(O(u),{recursive:!0});c!==void 0&&s.push(c),Ae(u,i,{flag:"wx",mode:m?511:438}),s.push(u)}catch(c){for(let l of s.reverse())we(l,{recursive:!0,force:!0});let d=`Nothing was written, because ${b(u,200)} cannot be: ${U(c)}.`;throw new f("unwritable",d)}}}function Se(e){if(R(se,e))return e;for(let t=O(e);t!==O(t);t=O(t))if(R(se,t))return R($e,t)?.isDirectory()?void 0:t}function R(e,t){try{return e(t)}catch{return}}export{w as a,Ie as b,h as c,De as d,pe as e,ee as f,tt as g,dt as h};
