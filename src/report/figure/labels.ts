import type { Arrow, Spot } from "./arrows.js";
import { type Point, step } from "./geometry.js";
import { LINE_HEIGHT } from "./routes.js";

/** What it costs a label to cover each thing. Its place in the order of preference costs 1 a step. */
const COST = { state: 1000, label: 300, line: 20 };

/**
 * The centre of each arrow's label: the first of its spots where it covers nothing, or else where it covers least.
 * @param widths The width of each label.
 */
export function placeLabels(
  arrows: readonly Arrow[],
  widths: readonly number[],
  centres: readonly Point[],
  radius: number,
): Point[] {
  const placed: Point[] = [];
  for (const [i, arrow] of arrows.entries()) {
    const lines = arrows.flatMap((other) => (other === arrow ? [] : other.outline));
    const costOf = (label: Point) => {
      const isNear = ({ x, y }: Point, across: number, down: number) =>
        Math.abs(x - label.x) < widths[i] / 2 + across && Math.abs(y - label.y) < LINE_HEIGHT / 2 + down;
      return (
        COST.state * centres.filter((centre) => isNear(centre, radius + 2, radius + 2)).length +
        COST.label * placed.filter((other, j) => isNear(other, widths[j] / 2 + 6, LINE_HEIGHT / 2)).length +
        COST.line * lines.filter((point) => isNear(point, 7, 7)).length
      );
    };
    let best = { label: arrow.spots[0].point, cost: Infinity };
    for (const [preference, spot] of arrow.spots.entries()) {
      if (preference >= best.cost) break;
      const label = beside(spot, widths[i]);
      const cost = preference + costOf(label);
      if (cost < best.cost) best = { label, cost };
    }
    placed.push(best.label);
  }
  return placed;
}

function beside({ point, side }: Spot, width: number): Point {
  if (side === undefined) return point;
  return step(point, side, 3 + (Math.abs(Math.cos(side)) * width + Math.abs(Math.sin(side)) * LINE_HEIGHT) / 2);
}
