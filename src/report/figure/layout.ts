import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import type { Drawing } from "../../grading/report.js";
import type { Point } from "./geometry.js";
import type { Route } from "./routes.js";
import { BEND, LINE_HEIGHT, LOOP_HEIGHT } from "./routes.js";

/**
 * Places the states from left to right, and routes each edge other than a self-loop. Two opposite edges are laid out
 * as one, so that they can be drawn as mirror images.
 * @param widths The width of each edge's label.
 */
export function layOut(drawing: Drawing, radius: number, widths: readonly number[]) {
  const { states, edges } = drawing;
  const order = breadthFirst(drawing);
  const isForward = (from: number, to: number) => order.indexOf(from) < order.indexOf(to);
  const ends = (from: number, to: number) =>
    isForward(from, to) ? { v: `s${from}`, w: `s${to}` } : { v: `s${to}`, w: `s${from}` };
  const hasEdge = (from: number, to: number) => edges.some((edge) => edge.from === from && edge.to === to);

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: "LR", ranksep: 20 + radius, nodesep: 16, edgesep: 8 });
  for (const state of order) {
    const loop = edges.findIndex(({ from, to }) => from === state && to === state);
    const [width, reach] = loop < 0 ? [0, 0] : [widths[loop], LOOP_HEIGHT + LINE_HEIGHT];
    graph.setNode(`s${state}`, { width: Math.max(2 * radius, width), height: 2 * (radius + reach) });
  }
  for (const [i, { from, to }] of edges.entries()) {
    if (from === to) continue;
    const width = Math.max(20, widths[i], graph.edge(ends(from, to))?.width ?? 0);
    const height = 2 * (LINE_HEIGHT + (hasEdge(to, from) ? BEND : 0));
    graph.setEdge(ends(from, to), { width, height, labelpos: "c" });
  }
  layout(graph);

  const centres = states.map((_, state): Point => {
    const { x = 0, y = 0 } = graph.node(`s${state}`);
    return { x, y };
  });
  const routes = edges.map(({ from, to }): Route => {
    const via = from === to ? [] : (graph.edge(ends(from, to)).points ?? []).slice(1, -1);
    return { via: isForward(from, to) ? via : via.toReversed(), hasOpposite: hasEdge(to, from) };
  });
  return { centres, routes };
}

/** The states in the order that a reader meets them, with those that cannot be reached last. */
function breadthFirst({ states, edges }: Drawing): number[] {
  const met = new Set(states.flatMap(({ start }, state) => (start ? [state] : [])));
  for (const state of met) for (const { from, to } of edges) if (from === state) met.add(to);
  return [...new Set([...met, ...states.keys()])];
}
