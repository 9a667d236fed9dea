import { expect, test } from "vitest";
import { accepted, read, refusal } from "../support/answers.js";

const tex = String.raw;

test.each([
  tex`$c.)\ (0 \cup 1)^*1$`,
  tex`$\text{(b)}\quad (0 \cup 1)^*1$`,
  tex`$\textbf{Solution: } (0 \cup 1)^*1$`,
  tex`We try $0^*1$, and settle on $\boxed{(0 \cup 1)^*1}$ in the end.`,
  tex`\begin{align} R &= 1 \\ &\quad \cup (0|1)^*1 \end{align}`,
  "* `(0|1)*1`",
  tex`\begin{align} R &= 0^*1(0^*1)^* && \text{by Arden} \\ &= (0 \cup 1)^*1. \end{align}`,
  tex`$$\begin{aligned} R &= 0^*1(0^*1)^* \\ R &= (0 \cup 1)^*1 \end{aligned}$$`,
  tex`$R = 0^*1(0^*1)^* = (0 \cup 1)^*1$`,
  "$ R &= 0^*1(0^*1)^* \\\n  &= (0 | 1)^* 1 $",
  "\\newcommand{\\bit}{\\ensuremath{(0 \\cup 1)}\\xspace}\n$\\bit^* 1$",
  "\\documentclass{article}\n\\def\\st#1{(#1)^*}\n\\begin{document}\nIt is \\[ \\st{0|1}1 \\]\n\\end{document}",
  "#set page(\n  margin: 2cm,\n)\n#let bit = $(0|1)$\n= Regex\n/* $0^*$ */\n$bit^* 1$ // or $1^*$",
  "My regex is ~~`0*1`~~ `(0|1)*1`.",
  "Simplify this.\n```\n0*1(0*1)*\n```\n**Solution.**\n```\n(0|1)*1\n```",
  "Convert the regex: `0*1(0*1)*`\n\n| | 0 | 1 |\n|---|---|---|\n| ->a | a | b |\n| *b | a | b |",
  "Start with the expression: `(0|1)*`\nThe answer is `(0|1)*1`.",
  "```python\nfrom automata.fa.dfa import DFA\n```\n```\n(0|1)*1\n```",
  "$L(N)=L((0|1)^*1)$",
  "* matches strings that end in 1\n\n (0|1)\\*1\n",
])("finds the answer in %j", (text) => expect(accepted(read(text), 2)).toEqual(["1", "01", "11"]));

test.each([
  ["Take any word: (0|1)*\nNow add the last symbol, for (0|1)*1.", "several-machines"],
  ["Start with the expression: `(0|1)*`\nThat leads to `(0|1)*1` at last.", "several-machines"],
  [tex`$(1)\ 0^*1$`, "ambiguous-number"],
  [tex`\begin{align} R_1 &= 0^* \\ R_2 &= 1^* \end{align}`, "regex-unsupported"],
])("does not guess in %j", (text, code) => expect(refusal(text).code).toBe(code));

test.each([
  tex`\begin{tikzpicture}\node[state,initial](p){};\node[state,accepting](q){};\path[->](p) edge node{$a$}(q) (q) edge[loop] node{$\$$}(q);\end{tikzpicture}`,
  "| | $a$ | $\\$$ |\n|-|-|-|\n| ->p | q | - |\n| *q | - | q |",
])("the dollars of mathematics are no symbols in %j", (text) =>
  expect(accepted(read(text, "a$"), 2)).toEqual(["a", "a$"]),
);
