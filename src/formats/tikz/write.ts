import { printable } from "../../diagnostics/wording.js";
import type { Machine } from "../answer.js";
import { arrowsOf } from "../diagram/write.js";
import { PIXELS_IN_A_CM } from "../draft.js";

const SIGNS: Readonly<Record<string, string>> = {
  ε: "\\varepsilon ",
  "∅": "\\emptyset ",
  "\\": "\\backslash ",
  "|": "\\mid ",
  "*": "^*",
  "^": "\\wedge ",
  "~": "\\sim ",
};

function mathematics(text: string): string {
  const escaped = printable(text).replace(/[ε∅\\|*^~#$%&_{}]/g, (sign) => SIGNS[sign] ?? `\\${sign}`);
  return `$${escaped.replace(/^([a-z])(\d+)$/i, "$1_{$2}").replace(/(?<![\\a-z])[a-z]{3,}/gi, "\\mathit{$&}")}$`;
}

/** A picture for TikZ's `automata` library. A state without a position goes in a row. */
export function writeTikz(machine: Machine): string {
  const { states, nfa } = machine;
  const cm = (pixels: number) => Number((pixels / PIXELS_IN_A_CM).toFixed(2));
  const nodes = states.map(({ name, position }, state) => {
    const { x, y } = position ?? { x: 120 * state, y: 0 };
    const options = [
      "state",
      ...(nfa.starts.includes(state) ? ["initial"] : []),
      ...(nfa.accepting[state] ? ["accepting"] : []),
    ];
    return `  \\node[${options.join(", ")}] (s${state}) at (${cm(x)}, ${cm(-y)}) {${mathematics(name)}};`;
  });
  const arrows = arrowsOf(machine);
  const edges = arrows.map(({ from, to, lines }) => {
    const [a, b] = [from, to].map((state) => states[state].position ?? { x: 120 * state, y: 0 });
    const isLong = Math.hypot(a.x - b.x, a.y - b.y) > 220;
    const shape =
      from === to
        ? "[loop above]"
        : isLong || arrows.some((other) => other.from === to && other.to === from)
          ? "[bend left]"
          : "";
    return `  \\path (s${from}) edge${shape} node {${lines.map(mathematics).join(", ")}} (s${to});`;
  });
  return [
    "% \\usetikzlibrary{automata}",
    "\\begin{tikzpicture}[->, auto, initial text=]",
    ...nodes,
    ...edges,
    "\\end{tikzpicture}",
    "",
  ].join("\n");
}
