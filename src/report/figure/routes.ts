import type { Drawing } from "../../grading/report.js";
import type { Point } from "./geometry.js";
import { angleOf, between, step } from "./geometry.js";

export const LINE_HEIGHT = 18;
/** How far a self-loop stands out from its state. */
export const LOOP_HEIGHT = 34;
/** How far each of two opposite edges bends away from the line that they share. */
export const BEND = 15;

export interface Route {
  /** The points between the edge's two states, in its direction. The middle one has room for the label. */
  readonly via: readonly Point[];
  readonly hasOpposite: boolean;
}

export interface Layout {
  readonly centres: readonly Point[];
  readonly routes: readonly Route[];
}

/** For states whose places are given: each edge is straight, or else the flattest arc that clears the other states. */
export function routedAround({ edges }: Drawing, centres: readonly Point[], radius: number): Layout {
  const hasEdge = (from: number, to: number) => edges.some((edge) => edge.from === from && edge.to === to);
  const routes = edges.map(({ from, to }): Route => {
    const [a, b, hasOpposite] = [centres[from], centres[to], hasEdge(to, from)];
    const length = Math.hypot(a.x - b.x, a.y - b.y);
    const controlAt = (bend: number) => step(between(a, b), angleOf(a, b) - Math.PI / 2, bend);
    const crowding = (bend: number) => {
      const control = controlAt(bend + (hasOpposite ? 1.6 * BEND : 0));
      const curve = Array.from({ length: 21 }, (_, i) =>
        between(between(a, control, i / 20), between(control, b, i / 20), i / 20),
      );
      const clearance = (state: number) => {
        const { x, y } = centres[state];
        const loop = hasEdge(state, state) ? LOOP_HEIGHT : 0;
        return Math.min(...curve.flatMap((point) => [0, loop].map((up) => Math.hypot(point.x - x, point.y - y + up))));
      };
      return centres.reduce(
        (sum, _, state) => (state === from || state === to ? sum : sum + Math.max(0, radius + 14 - clearance(state))),
        0,
      );
    };
    // Each of two opposite edges keeps to its own left.
    const bends = [0, 40, 80, 120, 170, 230, 300]
      .filter((bend) => bend < 0.75 * length)
      .flatMap((bend) => (hasOpposite ? [bend] : [bend, -bend]));
    let best = { bend: 0, cost: Infinity };
    for (const bend of from === to ? [] : bends) {
      const cost = best.cost === 0 ? 1 : crowding(bend);
      if (cost < best.cost) best = { bend, cost };
    }
    return { via: [controlAt(best.bend + (hasOpposite ? length / 25 : 0))], hasOpposite };
  });
  return { centres, routes };
}
