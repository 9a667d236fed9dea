import { InputError } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import type { Arrow, Diagram, DiagramNode } from "./picture.js";
import { isAcceptWord, isStartWord } from "./words.js";

const EPSILON = /^[εϵλ]$/;
const END = /^(?:end|exit|stop|done)$/i;

export function shown(node: DiagramNode): string {
  return (node.caption ?? node.id).trim();
}

export function hasTag(node: DiagramNode, isWord: (tag: string) => boolean): boolean {
  return [...node.tags].some(isWord);
}

export function isPlainlyEntry(node: DiagramNode): boolean {
  return node.outline === "point" || shown(node) === "" || isStartWord(shown(node));
}

/** Finds the nodes that are no states: where start arrows come from, where exit arrows go, and titles. */
export function findMarkers({ nodes, arrows }: Diagram) {
  const ends = new Map(nodes.map((node) => [node, { into: [] as Arrow[], out: [] as Arrow[] }]));
  for (const arrow of arrows) {
    ends.get(arrow.from)?.out.push(arrow);
    ends.get(arrow.to)?.into.push(arrow);
  }
  const entries = { sure: new Set<DiagramNode>(), likely: new Set<DiagramNode>(), possible: new Set<DiagramNode>() };
  const [exits, decorations] = [new Set<DiagramNode>(), new Set<DiagramNode>()];
  for (const [node, { into, out }] of ends) {
    if (into.length === 0 && out.length === 0) {
      if (isBare(node) && !hasTag(node, isStartWord) && !hasTag(node, isAcceptWord)) decorations.add(node);
    } else if (into.length === 0) {
      const certainty = asEntry(node, out);
      if (certainty) entries[certainty].add(node);
    } else if (out.length === 0 && isExit(node, into)) exits.add(node);
  }
  // Beside a sure start arrow, an arrow from a text or from a state may be a remark, or may lack its label.
  const { sure, likely, possible } = entries;
  const others = likely.size > 0 ? likely : possible;
  const isDoubtful = sure.size > 0 || (others.size > 1 && ![...others].every(isPlainlyEntry));
  return { entries: isDoubtful ? sure : others, exits, decorations };
}

function isBare({ outline }: DiagramNode): boolean {
  return outline === "point" || outline === "text";
}

/** How sure it is that a node which no arrow reaches is only the tail of a start arrow. */
function asEntry(node: DiagramNode, out: readonly Arrow[]): "sure" | "likely" | "possible" | undefined {
  const labelled = out.find(({ label: { text } }) => {
    if (isStartWord(text)) return !isBare(node) && !isPlainlyEntry(node);
    return text !== "" && !(isBare(node) && EPSILON.test(text));
  });
  if (labelled && node.outline === "point") throw labelledMarker(labelled.label, "comes from", "the start state");
  if (labelled) return undefined;
  if (node.outline === "double") return isStartWord(shown(node)) && out.length === 1 ? "possible" : undefined;
  if (isBare(node)) return isPlainlyEntry(node) ? "sure" : "likely";
  if (isPlainlyEntry(node) || isStartWord(node.id)) return "likely";
  // `S --> q0` is a start arrow, whereas `q0 --> q1` and `A --> B` are transitions that lack a label.
  return out.length === 1 && !/\d/.test(shown(node)) && /\d/.test(shown(out[0].to)) ? "possible" : undefined;
}

function isExit(node: DiagramNode, into: readonly Arrow[]): boolean {
  if (node.outline === "double") return false;
  // What a start arrow leads to is a state, whatever it is called.
  if (!isBare(node) && into.some(({ from }) => isBare(from))) return false;
  const readsNothing = (text: string) =>
    text === "" || (isBare(node) && (EPSILON.test(text) || isAcceptWord(text) || END.test(text)));
  const labelled = into.find(({ headless, label }) => headless || !readsNothing(label.text));
  if (labelled?.label.text && node.outline === "point")
    throw labelledMarker(labelled.label, "leads to", "an accepting state");
  const isBlank = shown(node) === "" && (isBare(node) || into.every(({ from }) => shown(from) !== ""));
  return !labelled && (node.outline === "point" || isBlank || isAcceptWord(shown(node)));
}

function labelledMarker(label: Source, way: string, mark: string): InputError {
  const message = `The arrow labelled ${quote(label.text)} ${way} a point, not a state. If it marks ${mark}, remove the label; if it is a transition, draw a state at that end.`;
  return new InputError("labelled-marker", message, label.placeAt(0));
}
