import type { Cursor } from "../../diagnostics/cursor.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import { type Conventions, draftOfDiagram, hiddenLabelNote, noLabel } from "../diagram/diagram.js";
import type { DiagramNode } from "../diagram/picture.js";
import { type MachineDraft, tooManyTransitions } from "../draft.js";
import { captionOf, type Drawing, eachStatement, labelOf } from "./drawing.js";

const CONVENTIONS: Conventions = {
  format: "Mermaid flowchart",
  start: "In a flowchart, draw an arrow to it from a node named start: `start --> q0`.",
  accept: "An accepting state has three pairs of brackets: `q1(((q1)))`.",
  label: "Add one, as in `q0 -->|0| q1`.",
  direct: "Write it with `-->`.",
};

const ADVICE = "In a flowchart, a transition is written `q0 -->|0| q1`.";
const SPACE = /[ \t]+/y;
const ID_PART = /[\p{L}\p{N}\p{M}_'*$#!?+∅]+|[-.](?=[\p{L}\p{N}_])/uy;

/** The brackets of each shape, the longest first. */
const BRACKETS: readonly (readonly [open: RegExp, close: RegExp])[] = [
  [/\(\(\(/y, /\)\)\)/y],
  [/\(\(/y, /\)\)/y],
  [/\(\[/y, /\]\)/y],
  [/\[\[/y, /\]\]/y],
  [/\[\(/y, /\)\]/y],
  [/\[[/\\]/y, /[/\\]\]/y],
  [/\{\{/y, /\}\}/y],
  [/\(/y, /\)/y],
  [/[[>]/y, /\]/y],
  [/\{/y, /\}/y],
];

/** The shapes of `@{ shape: ... }` that have a meaning. */
const OUTLINES: readonly (readonly [RegExp, DiagramNode["outline"]])[] = [
  [/^(?:dbl-circ|double-?circle|fr-circ|framed-circle|stop)$/, "double"],
  [/^(?:sm-circ|small-circle|start|f-circ|filled-circle|junction)$/, "point"],
  [/^text$/, "text"],
];

const WHOLE_LINK = /[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?|~~~+)/y;
/** The two halves of a link that has its label in the middle, as in `-- 0 -->`. */
const SPLIT_LINKS: readonly (readonly [open: RegExp, close: RegExp])[] = [
  [/[xo<]?--/y, /--+[-xo>]/y],
  [/[xo<]?==/y, /(?<!=)==+[=xo>]/y],
  [/[xo<]?-\./y, /(?<!\.)\.+-[xo>]?/y],
];

interface Link {
  /** The link without its label, such as `-->`. */
  readonly line: string;
  readonly label: Source;
}

/** Reads what follows the word `flowchart` or `graph`. */
export function readFlowchart(scanner: Cursor, drawing: Drawing): MachineDraft {
  new FlowchartParser(scanner, drawing).read();
  return draftOfDiagram(drawing.finish(), CONVENTIONS);
}

class FlowchartParser {
  private readonly subgraphs = new Set<string>();
  private readonly linkIds = new Set<string>();

  constructor(
    private readonly scanner: Cursor,
    private readonly drawing: Drawing,
  ) {}

  read(): void {
    const { scanner, drawing } = this;
    eachStatement(scanner, ADVICE, () => {
      if (!drawing.takeStyling(scanner) && !this.subgraphLine() && !this.linkSettings()) this.chain();
    });
    for (const arrow of drawing.arrows) {
      const group = [arrow.from, arrow.to].find(({ id }) => this.subgraphs.has(id));
      const message = group && `${quote(group.id)} is a subgraph, not a state. Draw the arrow to or from a state.`;
      if (message) throw scanner.error(message, arrow.label.placeAt(0));
    }
    for (const id of this.subgraphs) drawing.nodes.delete(id);
  }

  /** A subgraph only draws a box around its states. */
  private subgraphLine(): boolean {
    const title = this.scanner.take(/subgraph\b(?:[ \t]*([^\s;["]*)[^\n;>"[]*(?:"[^"\n]*"|\[[^\]\n]*\])?)/y);
    if (title) this.subgraphs.add(title[1]);
    return title !== null || this.scanner.take(/end(?=[ \t]*(?:[\n;]|%%|$))/y) !== null;
  }

  /** `e1@{ animate: true }`, for a link that was written `e1@-->`. */
  private linkSettings(): boolean {
    const id = this.scanner.peek(/(\w+)@\{/y)?.[1];
    return id !== undefined && this.linkIds.has(id) && this.scanner.take(/[^}]*\}/y) !== null;
  }

  /** `a & b --> c --> d`. */
  private chain(): void {
    let tails = this.group();
    for (let link = this.link(); link; link = this.link()) {
      const heads = this.group();
      this.connect(tails, link, heads);
      tails = heads;
    }
  }

  private connect(tails: readonly DiagramNode[], { line, label }: Link, heads: readonly DiagramNode[]): void {
    const { arrows, notes } = this.drawing;
    if (line.includes("~")) {
      if (label.text !== "" && notes.length === 0) notes.push(hiddenLabelNote(label));
      return;
    }
    if (arrows.length + tails.length * heads.length > LIMITS.transitions) throw tooManyTransitions(label.placeAt(0));
    const headless = !line.endsWith(">");
    for (const from of tails) {
      for (const to of heads) {
        arrows.push({ from, to, label, headless });
        if (line.startsWith("<") && !headless) arrows.push({ from: to, to: from, label });
      }
    }
  }

  private group(): DiagramNode[] {
    const nodes = [this.node()];
    while (this.scanner.take(/&[ \t]*/y)) nodes.push(this.node());
    return nodes;
  }

  private node(): DiagramNode {
    const { scanner, drawing } = this;
    const { place, at } = scanner;
    scanner.skip(ID_PART);
    if (scanner.at === at) throw scanner.expected("a state", scanner.peek(/\[\*\]/y) ? CONVENTIONS.start : ADVICE);
    const node = drawing.node(scanner.source.text.slice(at, scanner.at), place);
    if (scanner.take(/@\{/y)) this.settings(node);
    else this.shape(node);
    drawing.takeClass(scanner, node);
    scanner.take(SPACE);
    return node;
  }

  private shape(node: DiagramNode): void {
    const { scanner } = this;
    scanner.take(/[ \t]+(?=[([])/y);
    const brackets = BRACKETS.find(([open]) => scanner.take(open));
    if (!brackets) return;
    node.caption = captionOf(this.textUpTo(brackets[1]).text);
    this.reshape(node, brackets === BRACKETS[0] ? "double" : "single");
    // Two pairs of brackets draw one circle, but are easily taken for two.
    node.emphasised = brackets === BRACKETS[1];
  }

  /** The last shape wins, which can undo a double circle without the writer's noticing. */
  private reshape(node: DiagramNode, outline: DiagramNode["outline"]): void {
    if (node.outline === "double" && outline !== "double") {
      const message = `${quote(node.id)} was a double circle above, and gets another shape here. Give it its shape only once, so that it is clear whether it accepts.`;
      throw this.scanner.error(message);
    }
    node.outline = outline;
  }

  /** `@{ shape: dbl-circ, label: "q1" }`. */
  private settings(node: DiagramNode): void {
    const { scanner } = this;
    for (scanner.take(/\s+/y); !scanner.take(/\}/y); scanner.take(/[\s,]+/y)) {
      const setting = scanner.take(/(\w+)[ \t]*:[ \t]*(?:"([^"]*)"|'([^']*)'|([^,}\n]*))/y);
      if (!setting) throw scanner.expected("a setting such as `shape: circle`, or `}`");
      const value = setting[2] ?? setting[3] ?? setting[4].trim();
      if (setting[1] === "label") node.caption = captionOf(value);
      if (setting[1] === "shape") this.reshape(node, OUTLINES.find(([names]) => names.test(value))?.[1] ?? "single");
    }
  }

  private link(): Link | undefined {
    const { scanner } = this;
    // A link may stand at the beginning of the next line.
    scanner.take(/\s+(?=<?(?:--|==|-\.))/y);
    const id = scanner.take(/(\w+)@(?!\{)/y)?.[1];
    if (id) this.linkIds.add(id);
    const link = this.wholeLink() ?? this.splitLink();
    if (link) scanner.take(/\s+/y);
    return link;
  }

  private wholeLink(): Link | undefined {
    const { scanner } = this;
    const { place } = scanner;
    const line = scanner.take(WHOLE_LINK)?.[0];
    if (!line) return undefined;
    const label = scanner.take(/[ \t]*\|/y) ? labelOf(this.textUpTo(/\|/y).text, place) : noLabel(place);
    return { line, label };
  }

  private splitLink(): Link | undefined {
    const { scanner } = this;
    const { place } = scanner;
    for (const [open, close] of SPLIT_LINKS) {
      const start = scanner.take(open)?.[0];
      if (!start) continue;
      const { text, closing } = this.textUpTo(close);
      return { line: start + closing, label: labelOf(text, place) };
    }
    return undefined;
  }

  /** Text that ends at a closing sign. Only within quotes can it hold that sign, or a line break. */
  private textUpTo(close: RegExp): { text: string; closing: string } {
    const { scanner } = this;
    const { place, at } = scanner;
    scanner.take(/[ \t]*"[^"]*"/y);
    for (;;) {
      const end = scanner.at;
      const closing = scanner.take(close)?.[0];
      if (closing) return { text: scanner.source.text.slice(at, end), closing };
      // An arrow within the text means that its end was forgotten, and a transition would be swallowed.
      if (!scanner.take(/(?!-->)[^\n]/y)) {
        throw scanner.error(`The label or shape that begins here is never closed. ${ADVICE}`, place);
      }
    }
  }
}
