import type { Cursor } from "../../diagnostics/cursor.js";
import { quote } from "../../diagnostics/wording.js";
import { type Conventions, draftOfDiagram, noLabel } from "../diagram/diagram.js";
import type { DiagramNode } from "../diagram/picture.js";
import { isAcceptWord } from "../diagram/words.js";
import type { MachineDraft } from "../draft.js";
import { captionOf, type Drawing, eachStatement, labelOf } from "./drawing.js";

const CONVENTIONS: Conventions = {
  format: "Mermaid state diagram",
  start: "In a state diagram, mark it with `[*] --> q0`.",
  accept: "An accepting state is marked with `q1 --> [*]`.",
  label: "Add one, as in `q0 --> q1 : 0`.",
  direct: "Write it with `-->`.",
  acceptsByExit: true,
};

const ADVICE = "A transition is written `q0 --> q1 : 0`, one on each line.";
const ID = /[^\s:;{}"%<>=→⟶–—-]+/y;

/** Reads what follows the word `stateDiagram`. */
export function readStateDiagram(scanner: Cursor, drawing: Drawing): MachineDraft {
  eachStatement(scanner, ADVICE, () => {
    if (scanner.take(/#[^\n]*|hide empty description|scale \d+ width/iy) || drawing.takeStyling(scanner)) return;
    if (scanner.take(/state[ \t]+(?![\s:-])/iy)) readDeclaration(scanner, drawing);
    else if (scanner.take(/note[ \t]+(?![\s:-])/iy)) readNote(scanner, drawing);
    else readTransition(scanner, drawing);
  });
  return draftOfDiagram(drawing.finish(), CONVENTIONS);
}

/** `[*]` is one point where arrows leave it, and another where they reach it. */
function readState(scanner: Cursor, drawing: Drawing, side: "tail" | "head" = "tail"): DiagramNode {
  const { place } = scanner;
  const id = scanner.take(ID)?.[0];
  if (!id) throw scanner.expected("a state", ADVICE);
  const node = drawing.node(id === "[*]" ? `[*] ${side}` : id, place);
  if (id === "[*]") node.outline = "point";
  drawing.takeClass(scanner, node);
  scanner.take(/[ \t]+/y);
  return node;
}

function readTransition(scanner: Cursor, drawing: Drawing): void {
  const from = readState(scanner, drawing);
  if (scanner.take(/-->[ \t]*/y)) {
    const { place } = scanner;
    const to = readState(scanner, drawing, "head");
    if (from.outline === "point" && to.outline === "point") {
      throw scanner.error("This arrow joins `[*]` to `[*]`. Put a state between them.", place);
    }
    const label = scanner.take(/:[ \t]*/y) ? readText(scanner) : undefined;
    drawing.arrows.push({ from, to, label: label ? labelOf(label.text, label.place) : noLabel(place) });
  } else if (scanner.take(/:[ \t]*/y)) describe(scanner, from);
  else if (/[,()[\]|]/.test(from.id)) throw scanner.error(`${quote(from.id)} cannot be read. ${ADVICE}`, from.place);
}

/** The text after a colon: up to a comment, the end of the line, or a `;` that ends the statement. */
function readText(scanner: Cursor) {
  const { place, at } = scanner;
  scanner.skip(/[#&]\w{1,30};|(?![ \t]%%)[^\n;]|;(?![ \t]*(?:$|\n|%%|[^\s;]{1,100}[ \t]*-->))(?<=[^\n])/y);
  return { text: scanner.source.text.slice(at, scanner.at), place };
}

function describe(scanner: Cursor, node: DiagramNode): void {
  const { text, place } = readText(scanner);
  if (/->|→/.test(text)) throw scanner.error(`Mermaid takes ${quote(text)} for a description. ${ADVICE}`, place);
  if (!isAcceptWord(text.trim())) node.caption ??= captionOf(text);
  remark(node, text);
}

/** A state diagram has no double circle, so people write `q1 (accepting)`. Within a sentence the word is only a sign. */
function remark(node: DiagramNode, text: string): void {
  if (/accept|final/i.test(text)) node.emphasised = true;
  const parts = text.split(/[()[\],:/&\n]|<br ?\/?>| and | - /).map((part) => part.trim());
  const isDenied = /\b(?:no[nt]?|never|if|when)\b|\?/i.test(text);
  if (!isDenied && parts.some(isAcceptWord)) node.tags.add("accepting");
}

/** `state q0`, or `state "even" as q0`. */
function readDeclaration(scanner: Cursor, drawing: Drawing): void {
  const caption = scanner.take(/"([^"]*)"[ \t]*as[ \t]+/iy)?.[1];
  const node = readState(scanner, drawing);
  const written = caption ?? scanner.take(/as[ \t]+"([^"]*)"[ \t]*/iy)?.[1];
  if (written !== undefined) {
    node.caption = captionOf(written);
    // A name alone, such as "final", may be left from another machine.
    if (!isAcceptWord(written)) remark(node, written);
  }
  if (scanner.take(/:[ \t]*/y)) describe(scanner, node);
  if (scanner.peek(/\s*\{|<<|\[\[/y)) {
    const message = `${quote(node.id)} is a composite state, a choice, a fork or a join, which a finite automaton does not have. Use plain states, and label each arrow.`;
    throw scanner.error(message, node.place);
  }
}

function readNote(scanner: Cursor, drawing: Drawing): void {
  const { place } = scanner;
  if (scanner.take(/"[^"]*"[ \t]*as[ \t]+\w+/y)) return;
  if (!scanner.take(/(?:left|right) of[ \t]+/iy)) throw scanner.expected("`left of` or `right of`");
  const node = readState(scanner, drawing);
  const text = scanner.take(/:[^\n]*|[\s\S]*?\n[ \t]*end note\b/iy)?.[0];
  if (text === undefined) throw scanner.error("This note is never closed. Add a line `end note`.", place);
  remark(node, text);
}
