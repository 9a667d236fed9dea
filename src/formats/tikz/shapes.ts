import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Definitions } from "./definitions.js";
import { Latex } from "./latex.js";
import { shownText } from "./text.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

type Drawn<Kind, Parts> = Readonly<{ kind: Kind; place: Place } & Parts>;
export type Circle = Drawn<"circle", { at: Point; radius: number }>;
export type Text = Drawn<"text", { at: Point; text: Source }>;
/** A straight line or an arc. */
export type Stroke = Drawn<"stroke", { ends: readonly [Point, Point]; middle: Point }>;
export type Shape = Circle | Text | Stroke | Drawn<"arrowhead", { at: Point }>;

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Options that neither hide a shape, nor move it, nor add to it. */
const PLAIN = /^\s*(?:black|blue|red|green|gray|dashed|(?:very )?thick|fill ?=[\w! ]+|line width ?=[\w. ]+)?\s*$/;

/** Reads a picture in which each command draws one shape at coordinates, as the FSM designer writes them. */
export function readShapes(picture: Source, definitions: Definitions): Shape[] {
  const cursor = new Latex(picture);
  const shapes: Shape[] = [];
  cursor.group("[");
  cursor.token(/\\tikzstyle\{every node\}\+=\[inner sep=0pt\]/y);
  while (!cursor.done) {
    const { place } = cursor;
    shapes.push(readShape(cursor, place, definitions));
    if (!cursor.token(/;/y)) throw edited(place);
  }
  return shapes;
}

function readShape(cursor: Latex, place: Place, definitions: Definitions): Shape {
  const numbers = (count: number, separator: string) => {
    const written = cursor.group("(")?.text.split(separator) ?? [];
    if (written.length !== count || !written.every((part) => /^ ?-?\d{1,9}(?:\.\d+)? ?$/.test(part)))
      throw edited(place);
    return written.map(Number);
  };
  const point = (): Point => {
    const [x, y] = numbers(2, ",");
    return { x, y };
  };
  const command = cursor.token(/\\(?:draw|fill)\b/y);
  if (!command || !(cursor.group("[")?.text ?? "").split(",").every((option) => PLAIN.test(option)))
    throw edited(place);
  const at = point();
  if (command === "\\fill") {
    while (cursor.token(/--/y)) point();
    return { kind: "arrowhead", place, at };
  }
  if (cursor.token(/circle/y)) return { kind: "circle", place, at, radius: numbers(1, ",")[0] };
  if (cursor.token(/arc/y)) return { kind: "stroke", place, ...arcFrom(at, numbers(3, ":")) };
  if (cursor.token(/--/y)) {
    const to = point();
    return { kind: "stroke", place, ends: [at, to], middle: { x: (at.x + to.x) / 2, y: (at.y + to.y) / 2 } };
  }
  if (!cursor.token(/node/y)) throw edited(place);
  cursor.group("[");
  return { kind: "text", place, at, text: shownText(cursor.required("{", "a text in braces"), definitions) };
}

/** TikZ's `arc (from:to:radius)` begins at the current point, and its angles are in degrees. */
function arcFrom(start: Point, [from, to, radius]: readonly number[]): Pick<Stroke, "ends" | "middle"> {
  const radians = Math.PI / 180;
  const at = (angle: number) => ({
    x: start.x + radius * (Math.cos(angle * radians) - Math.cos(from * radians)),
    y: start.y + radius * (Math.sin(angle * radians) - Math.sin(from * radians)),
  });
  return { ends: [start, at(to)], middle: at((from + to) / 2) };
}

function edited(place: Place): InputError {
  const message =
    "The picture comes from the FSM designer, but this line is not as the designer writes it. Make the change in the designer, and export again.";
  return new InputError("unclear-drawing", message, place);
}
