import { type Source, slice } from "../../diagnostics/source.js";
import { withoutSpans } from "../../diagnostics/spans.js";
import { TUPLE_KEYS } from "../tuple/tuple.js";

/** The sentences that people put before and after a machine that is not in a code block. */

const HEADING = /^(?:#.*|\s*)$/;
const BYLINE = /^[*_]{0,2}(?:name|author|student(?: id)?|problem|question|date|course)[*_]{0,2}: ?[^|>[{]+$/i;
/** It has no arrow, equals sign or inner colon, so it cannot be a piece of a machine. */
const SENTENCE = /^(?!.*(?:->|→|=|: *\S|\\(?:to|rightarrow|begin)))[*_]{0,2}\p{Lu}[\p{L}']*[*_,]{0,2} [\p{L}\p{N}]/u;
const MOST_LINES = 100;

export function isSentence(line: string): boolean {
  return SENTENCE.test(line) && !TUPLE_KEYS.meaningOf(line.replace(/: *$/, ""));
}

/** Parts a text that opens with prose into that prose, with any closing paragraphs, and what they surround. */
export function splitIntroduction(source: Source): { prose: Source; body: Source } | undefined {
  const lines = source.text.split("\n", MOST_LINES);
  const first = lines.findIndex((line) => !HEADING.test(line) && !BYLINE.test(line) && !isSentence(line));
  if (first < 0 || lines.slice(0, first).every((line) => HEADING.test(line))) return undefined;
  const start = lines.slice(0, first).join("\n").length + 1;
  const end = Math.max(start, endOfBody(source.text));
  return { prose: withoutSpans(source, [{ start, end }]), body: slice(source, start, end) };
}

function endOfBody(text: string): number {
  let end = text.trimEnd().length;
  for (let gap = text.lastIndexOf("\n\n", end - 1); gap > 0; gap = text.lastIndexOf("\n\n", end - 1)) {
    const paragraph = text.slice(gap, end).trim();
    if (!paragraph.endsWith(".") || !paragraph.split("\n").every(isSentence)) break;
    end = text.slice(0, gap).trimEnd().length;
  }
  return end;
}
