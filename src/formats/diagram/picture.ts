import type { Diagnostic, Place } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Point } from "../answer.js";

/** What a DOT or Mermaid text draws. Neither language knows of automata, so the drawing is read as a person would. */
export interface Diagram {
  readonly place: Place;
  readonly nodes: readonly DiagramNode[];
  readonly arrows: readonly Arrow[];
  readonly notes: readonly Diagnostic[];
}

export interface DiagramNode {
  readonly id: string;
  readonly place: Place;
  /** The text on the node, if that is not its id. */
  caption?: string;
  position?: Point | undefined;
  /** A `point` is a dot or is invisible, and `text` has no outline. */
  outline: "single" | "double" | "point" | "text";
  /** The names of its classes and styles, which may tell what the drawing does not. */
  readonly tags: Set<string>;
  /** Whether it is set off in some way that has no fixed meaning, such as a colour. */
  emphasised: boolean;
}

export interface Arrow {
  readonly from: DiagramNode;
  readonly to: DiagramNode;
  /** With no text, and the arrow's own place, if there is no label. */
  readonly label: Source;
  /** A line without a head has no direction. */
  readonly headless?: boolean;
}
