import { decodedAt, type Source } from "../../diagnostics/source.js";
import type { Keys } from "../yaml/keys.js";

/** Rewrites each Markdown table that has keys for headings: a column becomes its key, and its cells one a line. */
export function withColumnsAsLines(lines: readonly Source[], keys: Keys<string>): Source[] {
  const result: Source[] = [];
  for (let at = 0; at < lines.length; at++) {
    const headings = /^\|[-:| ]+$/.test(lines[at + 1]?.text ?? "") ? cellsOf(lines[at]) : [];
    const columns = [...headings.keys()].filter((column) => keys.meaningOf(headings[column])).slice(0, 9);
    if (columns.length === 0) {
      result.push(lines[at]);
      continue;
    }
    const [head, rows] = [lines[at++], [] as Source[]];
    while (lines[at + 1]?.text.startsWith("|")) rows.push(lines[++at]);
    for (const column of columns) {
      result.push(decodedAt(`${headings[column]}:`, head.placeAt(0)));
      for (const row of rows) result.push(decodedAt(cellsOf(row)[column] ?? "", row.placeAt(0)));
    }
  }
  return result;
}

function cellsOf({ text }: Source): string[] {
  return text.split("|").map((cell) => cell.trim());
}
