import { isFiniteKind } from "../formats/models/answers.js";
import type { Assignment } from "../grading/task.js";
import { codeSpan } from "./escape.js";

/** The general instructions in the students' README, as Markdown. `isHandout` knows a README by their first words. */

const STUBS = `Each problem has a file that shows the shape of its answer. Write yours below the comments, and not in them.`;

const OTHER_WAYS = `To draw a machine and try words on it, open \`workbench.html\` from your own copy of this folder, in a browser. Its **Save**
button downloads the answer's file. Move that file here, in place of the one with the same name.

You may also hand in an answer in either of these ways. It then counts in place of what you left empty.

- **A file of its own**, in any folder, whose name holds the problem's id and no other: \`ID.jff\` or \`Lastname_ID.txt\`.
  Keep one such file for each problem. A problem that asks for an exact name takes no other.
- **A part of one document** in Markdown, LaTeX, Typst or plain text. Put the comment \`answer: ID\` on the line before
  each answer, and \`answer: end\` after it. A comment begins with \`%\` in LaTeX, \`//\` in Typst and \`#\` in plain text;
  in Markdown it stands between \`<!--\` and \`-->\`. If a document has no such comments, headings that hold the ids do the same.

Pictures, PDFs and Word files cannot be graded. Hand in the file that you made them from.`;

export function howToHandIn(sheet?: string): string {
  const first = sheet && `The sheet ${codeSpan(sheet)} has a place for each answer. Write yours between its two marks.`;
  return `${first ?? STUBS}\n\n${OTHER_WAYS}`;
}

const LANGUAGES = `The examples are for the words over {a, b} that end in b.

**A regex** stands alone on its line. Write \`|\` or \`∪\` for union, \`*\` for the star, \`ε\` or \`eps\` for the empty word, and
\`∅\` for the empty language. In LaTeX, write it as mathematics: \`$(a \\cup b)^* b$\`.

\`\`\`text
(a|b)*b
\`\`\`

**A DFA or an NFA** may be a JFLAP file, a transition table, DOT, TikZ or Mermaid, or be written like this. An NFA may have
several targets, \`b: [p, q]\`, and ε-transitions, \`ε: q\`.

\`\`\`yaml
start: p
accept: [q]
transitions:
  p: { a: p, b: q }
  q: { a: p, b: q }
\`\`\`

**A regular grammar** has a line for each variable, with the start variable first.

\`\`\`text
S -> aS | bS | b
\`\`\``;

const OTHER_MODELS = {
  cfg: "**A context-free grammar** has a line for each variable, as in `S -> aSb | ε`, with the start variable first. Put a long name in angle brackets: `<sum> -> <sum> + a | a`. A JFLAP file will do too.",
  pda: "**A PDA** may be a JFLAP file, a table, a list of equations for δ, DOT, TikZ or Mermaid, or have the shape below. The label `a, X -> YZ` reads `a`, pops `X` and pushes `YZ`, with `Y` on top. Any of the three may be `ε`.",
  tm: "**A Turing machine** may be a JFLAP file, a table, a list of equations for δ, DOT, TikZ or Mermaid, a file for turingmachine.io or Morphett's simulator, or have the shape below. The label `a -> b, R` reads `a`, writes `b` and moves right. The moves are `L`, `R` and `S`, and a missing transition rejects.",
};

/** The kinds of language, and the shape of each other kind of answer that the assignment asks for. */
export function howToWrite(problems: Assignment["problems"]): string {
  const idsByShape = new Map<string, string[]>();
  for (const { id, task } of problems) {
    const isLanguage = /^start:(?![\s\S]*(?:LOOP|READ|OUTPUT))|^[^:]*$|^regex:/.test(task.template);
    if (!isLanguage) idsByShape.set(task.template, [...(idsByShape.get(task.template) ?? []), codeSpan(id)]);
  }
  const shapes = [...idsByShape].map(
    ([template, ids]) => `**For ${ids.join(", ")}**, fill in this shape:\n\n\`\`\`text\n${template}\n\`\`\``,
  );
  const kinds = problems.map(({ task }) => task.expects?.kinds);
  const hasFinite =
    !kinds.some((own) => own && !own.some(isFiniteKind)) ||
    problems.some(({ task }) => task.expects && (task.expects.kinds?.some(isFiniteKind) ?? true));
  const others = Object.entries(OTHER_MODELS).filter(([model]) =>
    kinds.some((own) => own?.some((kind) => kind.endsWith(model))),
  );
  return [...(hasFinite ? [LANGUAGES] : []), ...others.map(([, text]) => text), ...shapes].join("\n\n");
}
