import { angleOf, between, coordinates, type Point, step } from "./geometry.js";
import { BEND, LOOP_HEIGHT, type Route } from "./routes.js";

const HEAD = 10;
/** The fractions of an edge's length at which its label may stand, the best first. */
const LABEL_AT = [0.5, 0.4, 0.6, 0.3, 0.7];

export interface Arrow {
  /** The line as SVG path data. It stops short of the tip, so that a thick line does not blunt it. */
  readonly path: string;
  readonly head: readonly Point[];
  /** Points close together along the line. */
  readonly outline: readonly Point[];
  /** Where a label may go, the best first. */
  readonly spots: readonly Spot[];
}

export interface Spot {
  readonly point: Point;
  /** The direction from the point to the label. Without one, the label interrupts the line. */
  readonly side?: number;
}

/** A smooth curve from one circle to another. */
export function edgeArrow(from: Point, to: Point, radius: number, { via, hasOpposite }: Route): Arrow {
  // A curve comes only halfway to a lone control point, so that one is set further out.
  const bend = hasOpposite ? BEND * (via.length === 1 ? 1.6 : 1) : 0;
  const controls = via.map((point) => step(point, angleOf(from, to) - Math.PI / 2, bend));
  const start = step(from, angleOf(from, controls[0]), radius);
  const { base, head } = headAt(to, angleOf(to, controls[controls.length - 1]), radius);
  const joints = [start, ...controls.slice(1).map((control, i) => between(controls[i], control)), base];
  const curves = controls.map((control, i) => `Q${coordinates(control)} ${coordinates(joints[i + 1])}`);
  const outline = controls.flatMap((control, i) => alongCurve([joints[i], control, joints[i + 1]]));

  const lefts = LABEL_AT.map((fraction) => {
    const i = Math.round(fraction * (outline.length - 1));
    return { point: outline[i], side: angleOf(outline[i - 1], outline[i + 1]) - Math.PI / 2 };
  });
  const rights = lefts.map(({ point, side }) => ({ point, side: side + Math.PI }));
  // Between two opposite edges a label could be taken for either's. On any other edge it is best above.
  const sides = hasOpposite ? lefts : from.x < to.x ? [...lefts, ...rights] : [...rights, ...lefts];
  const spots = [...sides, { point: lefts[0].point }];
  return { path: `M${coordinates(start)}${curves.join("")}`, head, outline, spots };
}

/** @param side The direction in which the loop stands out: up or down. */
export function loopArrow(centre: Point, radius: number, side: number): Arrow {
  const spread = Math.asin(10 / radius);
  const start = step(centre, side - spread, radius);
  const { base, head } = headAt(centre, side + spread, radius);
  const far = step(centre, side, radius + 1.25 * LOOP_HEIGHT);
  const curve = [step(far, side - Math.PI / 2, 30), step(far, side + Math.PI / 2, 28), base];
  return {
    path: `M${coordinates(start)}C${curve.map(coordinates).join(" ")}`,
    head,
    outline: alongCurve([start, ...curve]),
    spots: [{ point: step(centre, side, radius + LOOP_HEIGHT - 3), side }],
  };
}

/** @param side The direction from which the arrow comes. */
export function startArrow(centre: Point, radius: number, side: number): Arrow {
  const tail = step(centre, side, radius + 30);
  const { base, head } = headAt(centre, side, radius);
  return { path: `M${coordinates(tail)}L${coordinates(base)}`, head, outline: [tail, base], spots: [] };
}

/** An arrowhead that points at a circle's centre and touches its rim. */
function headAt(centre: Point, angle: number, radius: number): { base: Point; head: Point[] } {
  const tip = step(centre, angle, radius + 1);
  const barbs = [-0.42, 0.42].map((turn) => step(tip, angle + turn, HEAD + 1));
  return { base: step(tip, angle, HEAD - 1), head: [tip, ...barbs] };
}

/** Eleven points of a Bézier curve, by de Casteljau's algorithm. */
function alongCurve(controls: readonly Point[]): Point[] {
  const at = (points: readonly Point[], t: number): Point =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map((point, i) => between(points[i], point, t)),
          t,
        );
  return Array.from({ length: 11 }, (_, i) => at(controls, i / 10));
}
