import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith } from "../support/bundles.js";
import { installed, textOf } from "../support/package.js";
import { FIRST, SECOND } from "./github-stand-in.js";
import { ASSIGNMENT, setUp } from "./runner.js";

const HOMEWORK = String.raw`\documentclass{article}
\title{Homework 1}
\begin{document}
\maketitle

\section*{ends-in-1}
$(0 \cup 1)^* 1$

\section*{zeros}
$(0 \cup 1)^*$
\end{document}
`;

test("on a fresh starter, one push of a single homework.tex ends with a scored comment", async () => {
  const course = folderWith({ "assignment.yml": ASSIGNMENT });
  expect(installed()(course, ["starter", "assignment.yml", "student"]).status).toBe(0);
  const workspace = join(course, "student");
  writeFileSync(join(workspace, "homework.tex"), HOMEWORK);

  const { github, run } = await setUp();
  Object.assign(github, { history: [FIRST, SECOND], branches: { main: SECOND }, pulls: [] });
  const { permissions, jobs } = parse(textOf(workspace, ".github/workflows/grade.yml"));
  expect(permissions).toEqual({ contents: "write", "pull-requests": "write" });
  const { uses, with: inputs } = jobs.grade.steps.at(-1);
  const result = await run({ workspace, action: join(workspace, uses), inputs, sha: SECOND });

  expect(result).toMatchObject({ status: 0, warnings: [], outputs: { score: "3" } });
  expect(github.pulls).toMatchObject([{ number: 1, base: { ref: "feedback" } }]);
  expect(github.comments).toMatchObject([{ pull: 1, body: expect.stringMatching(/^.*3 ?(\/|of) ?5/) }]);
  expect(github.comments[0].body).toContain("homework.tex");
});
