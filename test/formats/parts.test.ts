import { describe, expect, test } from "vitest";
import { sourceOf } from "../../src/diagnostics/source.js";
import { partsOf } from "../../src/formats/document/parts.js";
import { accepted, read } from "../support/answers.js";

const KNOWN = ["q1", "q2", "q3a", "q3b"];
const squeezed = (text) => text.toLowerCase().replace(/\W/g, "");
const ids = {
  ofComment: (name) => KNOWN.find((id) => id === squeezed(name)),
  ofHeading: (title) => KNOWN.find((id) => squeezed(title).includes(id)),
};
const parts = (path, text) => partsOf(path, { source: sourceOf(text), notes: [] }, ids);
const contents = (path, text) => parts(path, text).map(({ id, text }) => `${id} ${text.source.text.trim()}`);
const notebook = (...cells) =>
  JSON.stringify(
    {
      cells: cells.map(([cell_type, text]) => ({
        cell_type,
        outputs: [{ text: ["1*"] }],
        source: text.split(/(?<=\n)/),
      })),
      nbformat: 4,
    },
    null,
    1,
  );

test.each([
  ["a.md", "<!-- answer: q1 -->\n0*\n<!-- answer: end -->\nmore\n<!-- answer: q2 -->\n1*"],
  ["a.md", "<!-- answer: q1 -->\n0*\n## Q2\nGive a regex.\n<!-- answer: q2 -->\n1*"],
  ["a.md", "<!-- answer: q1 -->\n0*\n<!-- answer: q9 -->\n00\n<!-- answer: q2 -->\n1*"],
  ["a.md", "# Sheet\n## Q1\n0*\n\n---\n## Notes\nnone\n## Q2\n### In short\n1*"],
  ["a.md", "Q1\n--\n0*\n\nQ2\n--\n1*"],
  ["a.md", "**Q1.** 0*\n\n**Q2.** 1*"],
  ["a.tex", "% answer: q1\n0* % a guess\n%% Answer: Q2\n1*\n\\end{document}\n% answer: q1"],
  ["a.tex", "\\section*{Q1}\n0*\n%\\section{Q2}\n\\newpage\\section{Q2 \\emph{again}}\n1*"],
  ["a.tex", "\\paragraph{Q1.} 0*\n\\paragraph{Q2.} 1*"],
  ["a.tex", "\\begin{problem}{Q1}\n0*\n\\end{problem}\n\\begin{problem}[Q2]\n1*\n\\end{problem}"],
  [
    "a.tex",
    "\\titledquestion{Q1} Simplify $0^{**}$.\n\\begin{solution}0*\\end{solution}\n\\question{Q2} 1*\n\\question[5] more",
  ],
  ["a.tex", "\\noindent\\textbf{Problem Q1.} 0*\n\n\\textbf{Problem Q2}: 1*"],
  ["a.typ", "= Q1\n0* // a guess\n/*\n= Q2\n*/\n= Q2\n1*"],
  ["a.typ", "// answer: q1\n0*\n= Next\n// answer: q2\n1*"],
  ["a.txt", "# answer: q1\n0*\n# answer: q2\n1*"],
  ["a.txt", "Problem q1:\n0*\n\nProblem 7:\nnone\nProblem q2: 1*"],
  ["a.txt", "q1: 0*\nq2) 1*"],
  ["a.txt", "# Q1\n0*\n## Q2\n1*"],
  ["a.ipynb", notebook(["markdown", "## Q1\n0*"], ["markdown", "## Q2"], ["raw", "1*"])],
])("finds the parts of %s: %j", (path, text) => expect(contents(path, text)).toEqual(["q1 0*", "q2 1*"]));

test.each([
  ["a.md", "## Q3: two regexes\n### (a)\n0*\n### Part b\n1*"],
  ["a.md", "## Q3\n(a) 0*\n\nb) 1*"],
  ["a.tex", "\\section{Q3}\\begin{enumerate}\n\\item[(a)] 0*\n\\item[b.] 1*\n\\end{enumerate}"],
])("joins headings in %s: %j", (path, text) => expect(contents(path, text)).toEqual(["q3a 0*", "q3b 1*"]));

test.each([
  ["a.md", "```\n## Q1\n<!-- answer: q1 -->\n```\nWrite `<!-- answer: q2 -->`.\n\n    <!-- answer: q2 -->"],
  ["a.md", "<!--\n## Q1\n-->"],
  ["a.tex", "\\begin{verbatim}\n% answer: q1\n\\section{Q1}\n\\end{verbatim}\n5\\% answer: q2"],
  ["a.typ", "```\n// answer: q1\n= Q2\n```"],
  ["a.txt", "answer: q1\nq1: 0 -> q2\nq2 q1 q2\n# q1 is a trap"],
  ["a.ipynb", '{"cells": [{"cell_type": '],
])("finds no mark in %s: %j", (path, text) => expect(parts(path, text)).toEqual([]));

test("a part of comments alone is empty, and a short answer is no mark", () => {
  const sheet = "<!-- answer: q1 -->\n<!-- Write\nhere. -->\n```\n```\n<!-- answer: q2 -->\nanswer: no";
  expect(parts("a.md", sheet)).toMatchObject([
    { isEmpty: true, line: 1, markedBy: "comment" },
    { isEmpty: false, line: 6, text: { source: { text: "answer: no" } } },
  ]);
});

test("a notebook's places are lines of its file", () => {
  const file = notebook(["code", "import os\n# answer: q1\nfirst = 1"]);
  const lineOf = (text) => file.split("\n").findIndex((line) => line.includes(text)) + 1;
  const [{ line, text }] = parts("a.ipynb", file);
  expect(line).toBe(lineOf("answer: q1"));
  expect(text.source.placeAt(text.source.text.indexOf("first")).line).toBe(lineOf("first"));
});

describe("a part stands alone", () => {
  const PICTURE =
    "\\begin{tikzpicture}\n\\node[state,initial] (a) {a};\n\\node[fin] (b) {b};\n\\path[->] (a) edge[loop above] node {\\both} (a) edge node {1} (b);\n\\end{tikzpicture}";
  const PREAMBLE = "\\def\\both{0,1}\\newcommand{\\rep}[1]{(#1)^*}\n\\tikzstyle{fin}=[state,accepting]\n";
  const YAML = "start: a\naccept: [b]\ntransitions:\n  a: {0: a, 1: [a, b]}";
  test.each([
    ["a.tex", `${PREAMBLE}\\section{Q1}\nMy machine guesses.\n${PICTURE}`],
    ["a.tex", `${PREAMBLE}\\section{Q1}\nMy regex is $\\rep{0 \\cup 1} 1$.`],
    ["a.tex", "\\def\\x{0}\\section{Zero}\\def\\x{1}\\section{Q1}$(0|1)^*\\x$\\section{End}\\def\\x{0}"],
    ["a.md", `## Q1\n${YAML}`],
    ["a.md", `## Q1\nMy machine guesses.\n\n${YAML}\n\nThat is all.`],
    ["a.md", `## Q1\n1. It guesses:\n   \`\`\`yaml\n${YAML.replace(/^/gm, "   ")}\n   \`\`\``],
    ["a.typ", "#let bit = $(0 | 1)$\n#let any = $bit^*$\n= Q1\n$#any 1$"],
  ])("%s: %j", (path, text) => {
    expect(accepted(read(parts(path, text)[0].text.source.text), 2)).toEqual(["1", "01", "11"]);
  });
});
