import { parse } from "csv-parse/sync";
import type { Place } from "../../diagnostics/diagnostic.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { pictureOrDocument, tooLarge, wholeText } from "../../formats/decode.js";

export interface Row {
  readonly cells: readonly string[];
  /** The same, exactly as they stand in the file. */
  readonly written?: readonly string[];
  readonly place: Place;
}

export interface Spreadsheet {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
}

/** A heading without its letter case, accents, spaces and punctuation. */
export function foldHeading(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/**
 * Reads a CSV as spreadsheets save one: in any of the usual encodings, with commas, semicolons or tabs, and with titles
 * above the header and empty rows anywhere.
 * @param isHeading Whether a folded heading is one of those that are looked for.
 * @param expected A sentence on the columns.
 */
export function readSpreadsheet(
  bytes: Uint8Array,
  isHeading: (heading: string) => boolean,
  expected: string,
): Spreadsheet {
  const top = { line: 1, column: 1 };
  if (pictureOrDocument(bytes)) throw new InputError("not-text", "This file is not text. Save the sheet as CSV.", top);
  if (bytes.length > LIMITS.assignmentBytes) throw tooLarge(LIMITS.assignmentBytes);
  const text = wholeText(bytes);
  const known = ({ cells }: Row) => cells.filter((cell) => isHeading(foldHeading(cell))).length;
  // The right separator is the one that finds the most headings.
  const readings = [",", ";", "\t"].map((delimiter) => {
    const line = text.split("\n", 20).findIndex((line) => known({ cells: line.split(delimiter), place: top }) > 0);
    return { delimiter, line, count: known({ cells: text.split("\n", 20)[line]?.split(delimiter) ?? [], place: top }) };
  });
  const { delimiter, line, count } = readings.reduce((best, next) => (next.count > best.count ? next : best));
  if (count === 0) throw new InputError("bad-header", `The first row should name the columns. ${expected}`, top);
  const [header, ...rows] = rowsOf(text, delimiter, line + 1);
  return { header: header.cells, rows };
}

function rowsOf(text: string, delimiter: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  let line = firstLine;
  const keep = (record: string[], { lines }: { lines: number }) => {
    // Spreadsheets guard a cell as ="007" or '007.
    const cells = record.map((cell) => cell.trim().replace(/^="(.*)"$|^'(?=[\d=+@-])/, "$1"));
    if (cells.some(Boolean)) rows.push({ cells, written: record, place: { line, column: 1 } });
    line = firstLine + lines;
    return null;
  };
  try {
    const body = text
      .split("\n")
      .slice(firstLine - 1)
      .join("\n");
    parse(body, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      on_record: keep,
    });
  } catch {
    throw new InputError("bad-csv", "A quotation mark in this row is not closed.", { line, column: 1 });
  }
  return rows;
}
