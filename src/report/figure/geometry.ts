/** Points of the plane, with y growing downwards as in SVG. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The point so far from `from`, at an angle in radians. */
export function step(from: Point, angle: number, distance: number): Point {
  return { x: from.x + distance * Math.cos(angle), y: from.y + distance * Math.sin(angle) };
}

export function angleOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The point at this fraction of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction = 0.5): Point {
  return { x: a.x + fraction * (b.x - a.x), y: a.y + fraction * (b.y - a.y) };
}

export function coordinates({ x, y }: Point): string {
  return `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
}
