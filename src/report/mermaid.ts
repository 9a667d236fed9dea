import type { Drawing, TreeNode } from "../grading/report.js";
import { mermaidLabel } from "./escape.js";

/** Orange stands out on GitHub's light and dark pages alike, and the thicker line does so without colour. */
const MARKED = "stroke:#e8590c,stroke-width:3px";

/** A fenced Mermaid flowchart. Its ids are our own, so that no name can be taken for syntax. */
export function mermaidBlock({ states, edges }: Drawing): string {
  const starts = states.flatMap(({ start }, state) => (start ? [state] : []));
  const markedStates = states.flatMap(({ marked }, state) => (marked ? [`s${state}`] : []));
  const markedEdges = edges.flatMap(({ marked }, edge) => (marked ? [starts.length + edge] : []));
  const lines = [
    ...starts.map((state) => `in${state}["start"]:::entry --> s${state}`),
    ...states.map(({ name, accepting }, state) =>
      accepting ? `s${state}(((${mermaidLabel(name)})))` : `s${state}((${mermaidLabel(name)}))`,
    ),
    ...edges.map(({ from, to, label }) => `s${from} -->|${mermaidLabel(...label.split("\n"))}| s${to}`),
    "classDef entry fill:none,stroke:none",
    ...(markedStates.length > 0 ? [`classDef run ${MARKED}`, `class ${markedStates.join(",")} run`] : []),
    ...(markedEdges.length > 0 ? [`linkStyle ${markedEdges.join(",")} ${MARKED}`] : []),
  ];
  return ["```mermaid", "flowchart LR", ...lines.map((line) => `  ${line}`), "```"].join("\n");
}

/** A parse tree, from its root down. */
export function mermaidTree(root: TreeNode): string {
  const nodes = [root];
  const lines: string[] = [];
  for (const [at, { label, children }] of nodes.entries()) {
    lines.push(children.length > 0 ? `n${at}((${mermaidLabel(label)}))` : `n${at}[${mermaidLabel(label)}]`);
    for (const child of children) lines.push(`n${at} --- n${nodes.push(child) - 1}`);
  }
  return ["```mermaid", "flowchart TD", ...lines.map((line) => `  ${line}`), "```"].join("\n");
}
