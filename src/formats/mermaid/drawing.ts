import type { Cursor } from "../../diagnostics/cursor.js";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source } from "../../diagnostics/source.js";
import { nodeIn } from "../diagram/diagram.js";
import type { Arrow, Diagram, DiagramNode } from "../diagram/picture.js";
import { type Escaped, labelText, nameText } from "../diagram/text.js";

const NO_OUTLINE = /\bstroke(?:-width)? ?: ?(?:none|transparent|white|#fff(?:fff)?|#0000(?:0000)?|0(?:px)?)(?![\w.])/i;
const UNSEEN = /(?<![\w-])(?:display ?: ?none|visibility ?: ?hidden|opacity ?: ?0(?![\w.]))/i;
const TYPE_TAG = /<\/?(?:b|i|u|em|strong|sub|code|tt|span|font|small|big|center|div|p)(?: [^<>]*)?>/gi;
/** Statements that say nothing about the machine. */
const INERT =
  /direction[ \t]+(?:TB|TD|BT|LR|RL)\b|acc(?:Title|Descr)[ \t]*:[^\n]*|accDescr\s*\{[^{}]*\}|(?:linkStyle|click)[ \t]+\w[^\n;]*/iy;

/** The text as Mermaid shows it. */
function drawnText(written: string): Escaped {
  const text = written
    .trim()
    .replace(/^"([^"]*)"$/, "$1")
    .replace(/^`([^`]+)`$/, "$1")
    .replace(/\$\$([^$]+)\$\$/g, "$$$1$$")
    .replace(/<br ?\/?>|<\/br>|\\n/gi, "\n")
    .replace(/<sup>([^<>]*)<\/sup>/gi, "^{$1}")
    .replace(/(?<!&)#(\w+);/g, (_, name) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`));
  // Without a closing tag, `<b>` is the way to write a symbol in a regex.
  return text.includes("</") ? text.replace(TYPE_TAG, "") : text;
}

export function captionOf(written: string): string {
  return nameText(drawnText(written));
}

export function labelOf(written: string, place: Place): Source {
  return decodedAt(labelText(drawnText(written)), place);
}

/** What state diagrams and flowcharts have in common: nodes, arrows, and styles that may come before or after them. */
export class Drawing {
  readonly nodes = new Map<string, DiagramNode>();
  readonly arrows: Arrow[] = [];
  readonly notes: Diagnostic[] = [];
  private readonly classes: { id: string; name: string }[] = [];
  private readonly styles: { id: string; css: string }[] = [];
  private readonly outlinesByClass = new Map<string, DiagramNode["outline"] | undefined>();

  constructor(private readonly place: Place) {}

  node(id: string, place: Place): DiagramNode {
    return nodeIn(this.nodes, id, place);
  }

  /** Reads the `:::name` that may follow a node. */
  takeClass(scanner: Cursor, { id }: DiagramNode): void {
    const name = scanner.take(/[ \t]*:::[ \t]*(\w+(?:-\w+){0,9})/y)?.[1];
    if (name) this.classes.push({ id, name });
  }

  /** Reads a statement about looks, if one stands here. */
  takeStyling(scanner: Cursor): boolean {
    if (scanner.take(INERT)) return true;
    const keyword = scanner.take(/(classDef|class|style)[ \t]+(?=[\p{L}\p{N}_])/iuy)?.[1].toLowerCase();
    if (!keyword) return false;
    const names: string[] = [];
    do names.push(scanner.take(/[^\s,;]*/y)?.[0] ?? "");
    while (scanner.take(/[ \t]*,[ \t]*/y));
    // It stops short of an arrow, which is then an error and not lost.
    const rest = scanner.take(/[^\n;>]*/y)?.[0].trim() ?? "";
    const outline = outlineBy(rest);
    const classes = rest.split(/[\s,]+/, 10);
    for (const id of names) {
      if (keyword === "classdef") this.outlinesByClass.set(id, outline);
      else if (keyword === "style") this.styles.push({ id, css: rest.slice(0, 500) });
      else for (const name of classes) this.classes.push({ id, name });
    }
    return true;
  }

  finish(): Diagram {
    for (const { id, name } of this.classes) {
      this.nodes.get(id)?.tags.add(name);
      this.restyle(id, this.outlinesByClass.get(name) ?? (/^(?:hidden|invisible)$/i.test(name) ? "text" : undefined));
    }
    for (const { id, css } of this.styles) this.restyle(id, outlineBy(css));
    return { place: this.place, nodes: [...this.nodes.values()], arrows: this.arrows, notes: this.notes };
  }

  private restyle(id: string, outline: DiagramNode["outline"] | undefined): void {
    const node = this.nodes.get(id);
    if (!node) return;
    node.emphasised = true;
    if (outline && node.outline === "single") node.outline = outline;
  }
}

function outlineBy(css: string): DiagramNode["outline"] | undefined {
  return UNSEEN.test(css) ? "point" : NO_OUTLINE.test(css) ? "text" : undefined;
}

/** Calls `statement` at the beginning of each statement, and sees that it reads to the end. */
export function eachStatement(scanner: Cursor, advice: string, statement: () => void): void {
  for (;;) {
    scanner.skip(/[\s;]+|%%\{[^%]*\}%%|%%[^\n]*/y);
    if (scanner.done) return;
    statement();
    scanner.take(/[ \t]+/y);
    if (!scanner.peek(/[\n;]|%%|$/y)) throw scanner.expected("the end of the line", advice);
  }
}
