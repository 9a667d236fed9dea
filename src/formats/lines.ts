import { type Source, slice, trimmed } from "../diagnostics/source.js";

/** Each line that is a comment, in any of the signs that students use. */
export const COMMENT_LINES = /^[ \t]*(?:#|\/\/|%).*/gm;

export function isComment(line: string): boolean {
  return /^\s*(?:#|\/\/|%)/.test(line);
}

/** The lines that are not blank, one at a time, so that a reader that fails early does no work on the rest. */
export function* filledLinesOf(source: Source): Generator<Source> {
  for (const { 0: line, index } of source.text.matchAll(/[^\n]+/g)) {
    if (line.trim() !== "") yield slice(source, index, index + line.length);
  }
}

/** Cuts at each match of a global pattern that never matches an empty text; or, if it has a group, at each of that. */
export function cut(source: Source, separator: RegExp): Source[] {
  const pieces: Source[] = [];
  let from = 0;
  separator.lastIndex = 0;
  for (let match = separator.exec(source.text); match; match = separator.exec(source.text)) {
    if (match.length > 1 && match[1] === undefined) continue;
    pieces.push(trimmed(slice(source, from, match.index)));
    from = separator.lastIndex;
  }
  pieces.push(trimmed(slice(source, from)));
  return pieces;
}

/** The source with each match of a global pattern replaced. Everything else keeps its place. */
export function rewritten(source: Source, pattern: RegExp, replacement: string): Source {
  // Where each match ends in the new text, and how much shorter the text has become by then.
  const steps = [{ end: 0, lost: 0 }];
  for (const { 0: match, index } of source.text.matchAll(pattern)) {
    const lost = steps[steps.length - 1].lost + match.length - replacement.length;
    steps.push({ end: index + match.length - lost, lost });
  }
  if (steps.length === 1) return source;
  const placeAt = (offset: number) => {
    let [low, high] = [0, steps.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (steps[middle].end <= offset) low = middle;
      else high = middle - 1;
    }
    return source.placeAt(offset + steps[low].lost);
  };
  return { text: source.text.replace(pattern, () => replacement), placeAt };
}
