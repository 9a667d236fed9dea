import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { decodedAt, linesOf, type Source } from "../../diagnostics/source.js";
import { joined } from "../../diagnostics/spans.js";
import type { Notation } from "../../regex/notation.js";
import type { Draft } from "../draft.js";
import { type ReadPart, readDocument } from "./document.js";
import { markIn } from "./marks.js";

/** A Jupyter notebook is read as the Markdown that its cells add up to. Outputs are ignored. */

const STRING = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;
/** Longer than any fence that a cell is likely to quote. */
const FENCE = "~".repeat(12);

export function isNotebook(text: string): boolean {
  return /^\s*\{/.test(text) && /"cells"\s*:\s*\[/.test(text) && /"(?:cell_type|nbformat)"\s*:/.test(text);
}

export function readNotebook(source: Source, readPart: ReadPart, notation?: Notation): Draft {
  const markdown = notebookAsMarkdown(source);
  if (markdown instanceof InputError) throw markdown;
  return readDocument(markdown, readPart, notation);
}

/** Its places are those in the notebook's file. */
export function notebookAsMarkdown(file: Source): Source | InputError {
  return tryReading(() => {
    const pieces = cellsOf(file).flatMap(({ isCode, source }) => [
      ...(isCode ? fenced(source) : [source]),
      decodedAt("\n\n", source.placeAt(source.text.length)),
    ]);
    return joined([decodedAt("", file.placeAt(0)), ...pieces]);
  });
}

/** A mark in a code cell is moved out of the code, where it would not count. */
function fenced(code: Source): Source[] {
  const opening = `${FENCE}python\n`;
  const lines = linesOf(code).map((line) => {
    const isMark = line.text.startsWith("#") && markIn(line.text.slice(1));
    if (isMark) return decodedAt(`${FENCE}\n<!--${line.text.slice(1)} -->\n${opening}`, line.placeAt(0));
    return { text: `${line.text}\n`, placeAt: line.placeAt };
  });
  return [decodedAt(opening, code.placeAt(0)), ...lines, decodedAt(FENCE, code.placeAt(code.text.length))];
}

function cellsOf(file: Source): { isCode: boolean; source: Source }[] {
  const strings: Source[] = [];
  let cells: unknown;
  try {
    JSON.parse(file.text);
    // JSON.parse gives no places, so each string value is swapped for its number in a list that has them.
    const numbered = file.text.replace(STRING, (written, literal, colon, index) => {
      if (colon) return written;
      const text = JSON.parse(literal).replaceAll("\r", "").normalize("NFC");
      return `"${strings.push({ text, placeAt: (at) => file.placeAt(index + 1 + Math.min(at, text.length)) }) - 1}"`;
    });
    ({ cells } = JSON.parse(numbered));
  } catch {
    cells = undefined;
  }
  if (!Array.isArray(cells)) {
    const message =
      "This notebook is damaged: it is not JSON with a list of cells. Open it in Jupyter, and save it again.";
    throw new InputError("bad-notebook", message, file.placeAt(0));
  }
  const stringsIn = (value: unknown) =>
    [value].flat().flatMap((item) => (typeof item === "string" ? [strings[Number(item)]] : []));
  return cells.flatMap((cell) => {
    const lines = stringsIn(cell?.source);
    return lines.length === 0 ? [] : [{ isCode: stringsIn(cell.cell_type)[0]?.text === "code", source: joined(lines) }];
  });
}
