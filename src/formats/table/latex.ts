import { blankOut, type Source, slice, trimmed } from "../../diagnostics/source.js";
import { cut } from "../lines.js";
import { anyOf } from "../patterns.js";

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,99}\}){0,99}\}){0,999}\}`;
const EDGE = new RegExp(
  String.raw`\\begin\{(?:(?:tabular[x*]|tabulary)\}\s*${GROUP}|(?:tabular|array|longtable|tblr)\})\s*(?:\[\w\]\s*)?${GROUP}|\\end\{(?:tabular[xy*]?|array|longtable|tblr)\}`,
  "g",
);
const RULES = anyOf(
  {
    rule: /\\(?:hline|hdashline|(?:top|mid|bottom)rule|endhead|centering)\b/,
    commandWithArgument: /\\(?:cline|hhline|cmidrule(?:\(\w{1,2}\))?|(?:row|cell)color(?:\[\w{1,9}\])?)\{[^{}]{0,40}\}/,
  },
  "g",
);
const SPAN = new RegExp(String.raw`^\\multi(?:column|row)\{-?\d+\}${GROUP}\{(.*)\}$`, "s");

export const withoutLatexComments = (source: Source) => blankOut(source, /(?<![^\\]\\)%.*/g);

/** Each `tabular` and `array`, as rows of cells, with its extent in the text. */
export function latexTables(written: Source): { rows: Source[][]; start: number; end: number }[] {
  if (!written.text.includes("\\begin{")) return [];
  const source = withoutLatexComments(written);
  const edges = [...source.text.matchAll(EDGE)];
  return edges.flatMap((begin, at) => {
    const end = edges[at + 1];
    if (!begin[0].startsWith("\\begin") || !end?.[0].startsWith("\\end")) return [];
    const body = blankOut(slice(source, begin.index + begin[0].length, end.index), RULES);
    const rows = cut(body, /\\\\(?:\[[\d.-]{1,9}\w\w\])?|\\(?:tabularnewline|cr)\b/g)
      .map((row) => cut(row, /(?<!\\)&/g).map(withoutSpan))
      .filter((cells) => cells.some(({ text }) => text !== ""));
    return [{ rows, start: begin.index, end: end.index + end[0].length }];
  });
}

/** A cell over several columns keeps its command unless it is a caption, so that it cannot shift the cells after it. */
function withoutSpan(cell: Source): Source {
  const content = SPAN.exec(cell.text)?.[1];
  if (
    content === undefined ||
    (/^\\multicolumn\{[^1]/.test(cell.text) && !/input|symbol|state|Sigma|^$/i.test(content))
  )
    return cell;
  return trimmed(slice(cell, cell.text.length - 1 - content.length, -1));
}
