import { printable } from "../diagnostics/wording.js";
import { STAMP, stamped } from "../grading/starter/stamp.js";
import { statementOf } from "../grading/starter/stub.js";
import type { Assignment } from "../grading/task.js";
import { markdownText } from "./escape.js";

/** One document with a marked, empty part for each problem. */

interface Style {
  comment(line: string): string;
  /** The problem's statement. It must not pass for a mark, though a template may have the line `answer: yes or no`. */
  aside(lines: readonly string[]): string[];
  heading(text: string): string;
  opening(title: string): string[];
  readonly closing: readonly string[];
}

const LATEX_NAMES: Readonly<Record<string, string>> = { "\\": "backslash", "^": "asciicircum", "~": "asciitilde" };

function latexText(text: string): string {
  return text.replace(/[\\^~#$%&_{}]/g, (sign) => (sign in LATEX_NAMES ? `\\text${LATEX_NAMES[sign]}{}` : `\\${sign}`));
}

function typstText(text: string): string {
  return text.replace(/[\\#$*_`<>@[\]/~]/g, "\\$&");
}

const STYLES = {
  md: {
    comment: (line) => `<!-- ${line} -->`,
    aside: (lines) => ["", ...lines.map((line) => `    | ${line}`), ""],
    heading: (text) => `## ${markdownText(text)}`,
    opening: (title) => [`# ${markdownText(title)}`],
    closing: [],
  },
  tex: {
    comment: (line) => `% ${line}`,
    aside: (lines) => lines.map((line) => `% | ${line}`),
    heading: (text) => `\\section*{${latexText(text)}}`,
    opening: (title) => [
      "\\documentclass{article}",
      "\\usepackage{amsmath, amssymb, tikz}",
      "\\usetikzlibrary{automata, positioning}",
      "\\begin{document}",
      `\\begin{center}\\Large ${latexText(title)}\\end{center}`,
    ],
    closing: ["", "\\end{document}"],
  },
  typ: {
    comment: (line) => `// ${line}`,
    aside: (lines) => lines.map((line) => `// | ${line}`),
    heading: (text) => `== ${typstText(text)}`,
    opening: (title) => [`= ${typstText(title)}`],
    closing: [],
  },
} satisfies Record<string, Style>;

export function renderSheet({ title, problems }: Assignment, format: keyof typeof STYLES): string {
  const { comment, aside, heading, opening, closing }: Style = STYLES[format];
  const lines = [
    ...opening(printable(title)),
    "",
    comment("Write each answer between its two marks, and leave the marks as they are. Nothing else is graded."),
    comment(STAMP),
    ...problems.flatMap((problem) => {
      const [name, ...statement] = statementOf(problem);
      return [
        "",
        heading(name),
        ...aside(statement),
        comment(`answer: ${problem.id}`),
        "",
        "",
        "",
        comment("answer: end"),
      ];
    }),
    ...closing,
  ];
  return stamped(`${lines.map((line) => line.trimEnd()).join("\n")}\n`);
}
