import type { Text } from "../decode.js";

/** A stretch of a document that answers one problem. */
export interface Part {
  readonly id: string;
  /** What any reader can read, with the whole document's macros and styles, and with the document's places. */
  readonly text: Text;
  /** The line of the comment or heading that begins the part. */
  readonly line: number;
  readonly markedBy: "comment" | "heading";
  /** Whether it holds nothing but comments and white space. */
  readonly isEmpty: boolean;
}

/** Tells which problem a comment or a heading names, if any. */
export interface Ids {
  /** For the `ID` of a comment `answer: ID`. */
  ofComment(name: string): string | undefined;
  ofHeading(title: string): string | undefined;
}

/** The parts of a Markdown, LaTeX, Typst, plain-text or Jupyter document, in order. One id may have several. */
export function partsOf(_path: string, _document: Text, _ids: Ids): Part[] {
  return [];
}
