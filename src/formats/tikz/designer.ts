import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import { withoutMarkup } from "../../maths/markup.js";
import { isStartWord } from "../diagram/words.js";
import { type DraftState, MachineDraft } from "../draft.js";
import { plainName } from "../typography.js";
import type { Definitions } from "./definitions.js";
import { type Circle, distance, type Point, readShapes, type Shape, type Stroke, type Text } from "./shapes.js";

/** The designer's sizes: of a state, and of the ring within one that accepts. */
const [RADIUS, RING] = [3, 2.4];
/** Coordinates are rounded to two places. The end of a tight arc falls up to 0.13 short of a state's outline. */
const [ROUNDING, ON_OUTLINE] = [0.02, 0.15];

/** Whether a picture has a state as the FSM designer at madebyevan.com/fsm draws it, and an arrowhead or its preamble. */
export function isFromDesigner(picture: string): boolean {
  return (
    /\\draw ?\[\w{1,20}\] ?\([-\d.]{1,20}, ?[-\d.]{1,20}\) circle \(3\)/.test(picture) &&
    /\\fill ?\[\w{1,20}\] ?(?:\([-\d., ]{3,40}\) -- ){2}|\{every node\}\+=\[inner sep=0pt\]/.test(picture)
  );
}

/**
 * Reads the designer's export, which has only shapes at coordinates. It writes each circle with its text and ring, and
 * then each line with its arrowhead and label. That order tells what belongs together, and the coordinates must agree.
 */
export function readDesigner(picture: Source, place: Place, definitions: Definitions): MachineDraft {
  const groups: [Circle | Stroke, ...Shape[]][] = [];
  for (const shape of readShapes(picture, definitions)) {
    if (shape.kind === "stroke" || (shape.kind === "circle" && shape.radius === RADIUS)) groups.push([shape]);
    else if (groups.length === 0) throw misplaced(shape);
    else groups[groups.length - 1].push(shape);
  }
  const reader = new DesignerReader(place);
  for (const [first, ...parts] of groups) if (first.kind === "circle") reader.addState(first, parts);
  for (const [first, ...parts] of groups) if (first.kind === "stroke") reader.addArrow(first, parts);
  return reader.draft;
}

class DesignerReader {
  readonly draft: MachineDraft;
  /** The states by the square of a grid that holds their centre. */
  private readonly grid = new Map<string, { centre: Point; state: DraftState }[]>();

  constructor(place: Place) {
    this.draft = new MachineDraft(
      "FSM designer",
      place,
      "In the FSM designer, shift-drag from an empty spot to the start state.",
    );
  }

  addState({ at: centre, place }: Circle, parts: readonly Shape[]): void {
    const [covered] = this.statesWithin(RADIUS, centre);
    if (covered) throw unclear(`This state lies on the one on line ${covered.state.place.line}.`, "Delete one", place);
    const state = this.draft.state(String(this.draft.states.length), place);
    state.name = `line ${place.line}`;
    // The designer writes tenths of its pixels, and upwards.
    state.position = { x: 10 * centre.x, y: -10 * centre.y };
    for (const part of parts) {
      if (part.kind === "circle" && part.radius === RING && distance(part.at, centre) <= ROUNDING) {
        state.accepting = true;
      } else if (part.kind === "text" && distance(part.at, centre) < RADIUS) {
        state.name = plainName(part.text.text) || state.name;
      } else throw misplaced(part);
    }
    const square = squareOf(centre, 0, 0);
    this.grid.set(square, [...(this.grid.get(square) ?? []), { centre, state }]);
  }

  addArrow(stroke: Stroke, parts: readonly Shape[]): void {
    const { ends, place } = stroke;
    const head = parts.find((part) => part.kind === "arrowhead");
    const label = parts.find((part) => part.kind === "text");
    const extra = parts.find((part) => part !== head && part !== label);
    if (extra) throw misplaced(extra);
    const tip = ends.findIndex((end) => head && distance(end, head.at) <= ROUNDING);
    if (tip < 0) throw unclear("This line has no arrowhead at either end.", "Draw it again", place);
    const [from, to] = [this.stateAt(ends[1 - tip], place), this.stateAt(ends[tip], place)];
    if (!to) throw unclear("This arrow leads to no state.", "Draw it again", place);
    if (label && !isBeside(label, from ? stroke.middle : ends[1 - tip])) throw misplaced(label);
    const text = withoutMarkup(label?.text.text ?? "");
    if (from && label && text !== "") this.draft.addEdge(from, label.text, to);
    else if (from) {
      const message = `The arrow from ${quote(from.name)} to ${quote(to.name)} has no label. In the FSM designer, click it and type its symbols, or \`\\epsilon\` for an ε-transition.`;
      throw new InputError("missing-label", message, place);
    } else if (text === "" || isStartWord(text)) to.start = true;
    else {
      const advice = "Remove the label if it marks the start, or else draw it from a state";
      throw unclear(`The arrow labelled ${quote(text)} comes from no state.`, advice, place);
    }
  }

  /** The state on whose outline an arrow ends, or none if it ends in the open. */
  private stateAt(end: Point, place: Place): DraftState | undefined {
    const [near, rival] = this.statesWithin(RADIUS + ON_OUTLINE, end);
    if (!near || (!rival && distance(near.centre, end) >= RADIUS - ON_OUTLINE)) return near?.state;
    const fault = rival ? `touches both ${quote(rival.state.name)} and` : "lies within";
    throw unclear(`An end of this arrow ${fault} ${quote(near.state.name)}.`, "Move them apart", place);
  }

  private statesWithin(reach: number, point: Point) {
    const squares = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((up) => squareOf(point, right, up)));
    return squares.flatMap((key) => this.grid.get(key) ?? []).filter(({ centre }) => distance(centre, point) < reach);
  }
}

function squareOf({ x, y }: Point, right: number, up: number): string {
  return `${Math.floor(x / (2 * RADIUS)) + right},${Math.floor(y / (2 * RADIUS)) + up}`;
}

/** The designer sets a label off by up to half its width, and a character is less than 2 wide. */
function isBeside({ at, text }: Text, point: Point): boolean {
  return distance(at, point) <= RADIUS + text.text.length;
}

function misplaced({ kind, place }: Shape): InputError {
  return unclear(`This ${kind} does not belong to the state or arrow before it.`, "Make the change", place);
}

function unclear(fault: string, advice: string, place: Place): InputError {
  return new InputError("unclear-drawing", `${fault} ${advice} in the FSM designer, and export again.`, place);
}
