import type { Formula } from "./parse.js";

/** Ranges that go without saying: `δ(p, c) = q` can only hold for p in Q, and `0 <= i < n` for i in {0..n}. */
export function impliedRanges(conditions: readonly Formula[]): Formula[] {
  const sides = (...kinds: string[]) =>
    conditions.flatMap((part) => (kinds.includes(part.kind) && "parts" in part ? [part.parts] : []));
  const ofStates = sides("=", "∈")
    .flat()
    .flatMap((side) =>
      side.kind === "call" && /^δ\d?\*?$/.test(side.name)
        ? [within(side.parts[0], { kind: "name", name: side.name.replace("δ", "Q").replace("*", "") })]
        : [],
    );
  const ascending = [...sides("<", "≤"), ...sides(">", "≥").map((pair) => pair.toReversed())];
  const ofNumbers = ascending.flatMap(([least, middle]) =>
    ascending.flatMap(([same, most]) =>
      middle.kind === "name" && same.kind === "name" && middle.name === same.name
        ? [within(middle, { kind: "range", parts: [least, most] })]
        : [],
    ),
  );
  return [...ofStates, ...ofNumbers];
}

function within(variable: Formula, set: Formula): Formula {
  return { kind: "∈", parts: [variable, set] };
}
