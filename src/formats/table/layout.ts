import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source, slice } from "../../diagnostics/source.js";
import { inUsualConvention } from "./conventions.js";
import { isBanner, isCorner, isInput, isRemark, isShortSymbol, isTarget, labelOf, roleOf } from "./headings.js";
import { isNowhere, isOnlyMarks, type Marked, type Role, readMarks } from "./marks.js";

export interface Row {
  readonly state: Marked;
  readonly written: Source;
  /** The cells after the state's name, one for each column if the row is well formed. */
  readonly cells: readonly Source[];
}

export interface Column {
  readonly heading: Source;
  /** A table has a column for each symbol, or else an `input` and a `target` column and a row for each transition. */
  readonly kind: "symbol" | "input" | "target" | "marks" | "remark" | Role;
}

export interface Layout {
  readonly corner: Source;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** How the table was read, if that took interpretation. */
  readonly note?: Diagnostic | undefined;
}

export const YES = /^(?:y|yes|t|true|1|x|[✓✔✅☑√*→]\ufe0f?|->|\\\*|\\checkmark|start|initial|accept(?:ing)?|final)$/i;
export const NO = /^(?:|n|no|false|0|[-–—✗✘❌]|reject(?:ing)?)$/i;

/** Tells what each row and column of a grid is for. */
export function layOut(written: readonly Source[][]): Layout | undefined {
  const { grid, note } = inUsualConvention(written);
  const hasBanner = grid.length > 2 && isBanner(grid[0].map(({ text }) => text));
  const [top, ...body] = hasBanner ? grid.slice(1) : grid;
  if (body.length === 0 || top.every(({ text }) => text === "")) return undefined;
  const first = top.findIndex(({ text }) => text !== "");
  const named = top.findIndex(({ text }) => isCorner(text));
  // Columns such as `start` may stand before the states.
  const isLate =
    named > first && top.slice(first, named).every(({ text }) => roleOf(text) || /^(?:marks?|type|)$/i.test(text));
  const toFront = (cells: readonly Source[]) => [...cells.slice(named, named + 1), ...cells.toSpliced(named, 1)];
  const isList = named === 0 && isInput(top[1]?.text ?? "") && isTarget(top[2]?.text ?? "");
  const rows = (isList ? withStatesRepeated(body) : body).map((cells) => rowOf(isLate ? toFront(cells) : cells));
  const header = isLate ? toFront(top) : top.slice(first);
  const hasCorner =
    isCorner(header[0].text) ||
    !(rows.every(({ cells }) => cells.length >= header.length) || (first > 0 && isShortSymbol(header[0].text)));
  const headings = hasCorner ? header.slice(1) : header;
  return { corner: hasCorner ? header[0] : slice(header[0], 0, 0), columns: columnsOf(headings, rows), rows, note };
}

/** The marks may have a column or two of their own before the name. */
function rowOf(cells: readonly Source[]): Row {
  const at = Math.max(
    0,
    cells.slice(0, 4).findIndex(({ text }) => text !== "" && !isOnlyMarks(text)),
  );
  const name = cells[at];
  const marks = cells.slice(0, at).map(({ text }) => text.replace(",", ""));
  const written = at === 0 ? name : decodedAt(`${marks.join(" ")} ${name.text}`.trim(), name.placeAt(0));
  return { state: readMarks(written.text), written, cells: cells.slice(at + 1) };
}

function isMarkOrNone(text: string): boolean {
  return (
    isOnlyMarks(text) || isOnlyMarks(`(${text})`) || /^(?:[-–—+]|normal|dead|trap|reject(?:ing)?|non-\w+)$/i.test(text)
  );
}

/** A list of transitions may name a state once, in the first of its rows. */
function withStatesRepeated(body: readonly Source[][]): Source[][] {
  let state = body[0][0];
  return body.map(([first, ...rest]) => {
    if (first.text !== "") state = first;
    return [decodedAt(state.text, first.placeAt(0)), ...rest];
  });
}

function columnsOf(headings: readonly Source[], rows: readonly Row[]): Column[] {
  const names = new Set(rows.map(({ state }) => state.name));
  const isList = headings.some(({ text }) => isInput(text)) && headings.some(({ text }) => isTarget(text));
  const hasShortSymbols = headings.some(({ text }) => isShortSymbol(text) && !roleOf(text));
  const entries = headings.map((): string[] => []);
  for (const { cells } of rows) for (const [at, { text }] of cells.entries()) if (text) entries[at]?.push(text);
  // A word such as `start` or `note` may be a symbol too. Then its column holds states.
  const kindOf = (heading: string, cells: string[]): Column["kind"] => {
    if (isList && isInput(heading)) return "input";
    if (isList && isTarget(heading)) return "target";
    if (/^(?:marks?|type|)$/i.test(heading) && cells.every(isMarkOrNone)) return "marks";
    const role = roleOf(heading);
    const mayBeRemark =
      isRemark(heading) || (hasShortSymbols && /^\p{L}{3}/u.test(labelOf(heading)) && !isShortSymbol(heading));
    if (!role && !mayBeRemark) return "symbol";
    const filled = cells.map((text) => readMarks(text).name).filter((name) => !isNowhere(name));
    const namesRows =
      filled.length === 0 || filled.some((name) => [name, ...name.split(/[{}, ]/)].some((part) => names.has(part)));
    if (!role && !isRemark(heading)) return namesRows ? "symbol" : "remark";
    const holdsStates = filled.length > 0 && filled.every((name) => names.has(name));
    if (!role) return holdsStates ? "symbol" : "remark";
    const holdsFlags = filled.every((name) => YES.test(name) || NO.test(name));
    return holdsStates && !(holdsFlags && hasShortSymbols && heading !== "F") ? "symbol" : role;
  };
  return headings.map((heading, at) => ({ heading, kind: kindOf(heading.text, entries[at]) }));
}

/**
 * Whether this is a transition table, and not one of test words or of what the states mean: its cells name its rows.
 * @param isDrawn Whether bars or LaTeX make it a table of some sort. Otherwise it may be any lines of words.
 * @param namesStart Whether the text around it speaks of a start state.
 */
export function isTransitionTable({ corner, columns, rows }: Layout, isDrawn: boolean, namesStart: boolean): boolean {
  const moves = columns.map(({ kind }) => kind === "symbol" || kind === "target");
  if (!moves.includes(true)) return false;
  if (columns.some(({ kind }) => kind === "input")) return isCorner(corner.text);
  const names = new Set(rows.flatMap(({ state }) => [state.name, state.caption ?? state.name]));
  const targets = rows
    .flatMap(({ cells }) => cells.filter((_, at) => moves[at]).map(({ text }) => readMarks(text).name))
    .filter((name) => !isNowhere(name));
  const known = targets.filter(
    (name) => names.has(name) || name.split(/[{},]/).some((part) => part && names.has(part)),
  );
  const isMarked = rows.some(({ state }) => state.start);
  const isShort = columns.every(({ heading }, at) => !moves[at] || isShortSymbol(heading.text));
  const isClosed = 2 * known.length >= targets.length;
  if (isCorner(corner.text) || (isDrawn && corner.text === "")) {
    return isShort ? isMarked || isClosed || known.length > 0 : known.length > 0 && (isMarked || isClosed);
  }
  if (isDrawn) return (isMarked && (isShort || known.length > 0)) || (isShort && isClosed && known.length > 0);
  const fits = rows.every(({ cells }) => cells.slice(columns.length).every(({ text }) => text === ""));
  return isClosed && ((isMarked && (fits || (isShort && corner.text === ""))) || (namesStart && isShort && fits));
}
