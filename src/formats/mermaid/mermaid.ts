import { Cursor } from "../../diagnostics/cursor.js";
import { type Source, sourceOf } from "../../diagnostics/source.js";
import { type Draft, severalMachines } from "../draft.js";
import { Drawing } from "./drawing.js";
import { readFlowchart } from "./flowchart.js";
import { readStateDiagram } from "./states.js";

const STATE_DIAGRAM = /stateDiagram(?:-v2)?(?![^\s;])/iy;
/** `graph` alone could be a regex, and `graph LR {` is DOT. */
const FLOWCHART =
  /(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:TB|TD|BT|LR|RL|[<>^v])(?![^\s;])(?!\s*\{)|(?=[ \t]*\n\s*[^\s{]))/iy;
const ANY_HEADER = /^[ \t]*(?:stateDiagram(?:-v2)?|(?:flowchart|graph)[ \t]+(?:TB|TD|BT|LR|RL));?[ \t]*$/gim;

/** A scanner that stands after the front matter, the directives and the comments. */
function atHeader(source: Source): Cursor {
  const scanner = new Cursor(source, "bad-mermaid");
  scanner.take(/\s*---[ \t]*\n(?:[\s\S]*?\n)??[ \t]*---[ \t]*\n/y);
  scanner.skip(/\s+|%%\{[^%]*\}%%|%%[^\n]*/y);
  return scanner;
}

export function isMermaid(text: string): boolean {
  const scanner = atHeader(sourceOf(text));
  return (scanner.peek(STATE_DIAGRAM) ?? scanner.peek(FLOWCHART)) !== null;
}

/** Reads a Mermaid state diagram or flowchart, by what Mermaid would draw. */
export function readMermaid(source: Source): Draft {
  const headers = [...source.text.matchAll(ANY_HEADER)];
  if (headers.length > 1) throw severalMachines(headers.map(({ index }) => source.placeAt(index)));
  const scanner = atHeader(source);
  const drawing = new Drawing(scanner.place);
  if (scanner.take(STATE_DIAGRAM)) return readStateDiagram(scanner, drawing);
  scanner.take(FLOWCHART);
  return readFlowchart(scanner, drawing);
}
