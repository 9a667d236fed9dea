import { printable } from "../diagnostics/wording.js";

/** The working of a conversion, line by line. Lines are made only when they are asked for. */
export type Working = Iterable<string>;

/** A wider cell pushes its own row aside, and not the whole column. */
const WIDEST = 48;

export function* table(rows: readonly (readonly string[])[]): Working {
  const widthOf = (cell: string) => (cell.length > 2 * WIDEST ? WIDEST : Math.min(WIDEST, [...cell].length));
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  for (const row of rows) yield `  ${row.map((cell, i) => cell + " ".repeat(widths[i] - widthOf(cell))).join("   ")}`;
}

export function setOf(members: readonly number[], names: readonly string[]): string {
  return `{${members.map((member) => names[member]).join(",")}}`;
}

/** How each format keeps a line from being read. None of the text may end the comment or be taken for a directive. */
export const COMMENTS = {
  hash: (line: string) => `# ${line}`,
  dot: (line: string) => `// ${line}`,
  mermaid: (line: string) => `%% ${line.replace(/%(?=%)/g, "% ") || "."}`,
  xml: (line: string) =>
    `<!-- ${line
      .replace(/-(?=-)/g, "- ")
      .replaceAll("<", "⟨")
      .replaceAll(">", "⟩")} -->`,
};

export type CommentStyle = keyof typeof COMMENTS;

/** The working as comments, or `undefined` if that is more than `longest` characters. */
export function asComments(working: Working, style: CommentStyle, longest: number): string | undefined {
  let text = "";
  for (const line of working) {
    // A name such as `\node` must not make the file look like LaTeX.
    const plain = printable(line.trimEnd()).replace(/\\(?=[a-z]{2})/g, "⧵");
    text += `${COMMENTS[style](plain).trimEnd()}\n`;
    if (text.length > longest) return undefined;
  }
  return text;
}
