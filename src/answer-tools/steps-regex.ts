import type { Alphabet } from "../automata/alphabet.js";
import { listOf } from "../diagnostics/wording.js";
import type { Equation, Solving } from "../regex/arden.js";
import { type Elimination, END, START } from "../regex/elimination.js";
import { type Arrow, arrowsIn, type Gnfa } from "../regex/gnfa.js";
import { measure } from "../regex/measure.js";
import { printRegex } from "../regex/print.js";
import type { Regex } from "../regex/regex.js";
import { table, type Working } from "./steps.js";

type Names = readonly string[];

/** Names the states, with the two new ones unlike any of the machine's. */
function namer(names: Names): (state: number) => string {
  const taken = new Set(names);
  const [start, end] = ["start", "end"].map((wish) => {
    let name = wish;
    while (taken.has(name)) name += "'";
    return name;
  });
  return (state) => (state === START ? start : state === END ? end : names[state]);
}

function* uselessSteps(names: Names, isKept: (state: number) => boolean): Working {
  const useless = names.filter((_, state) => !isKept(state));
  if (useless.length > 0) yield `No accepted word passes through ${listOf(useless, "or", Infinity)}: left out.`;
}

export function* eliminationSteps(
  first: Gnfa,
  steps: readonly Elimination[],
  names: Names,
  alphabet: Alphabet,
): Working {
  const name = namer(names);
  function* arrowLines(arrows: readonly Arrow[]): Working {
    // The labels are printed one at a time, since all of them together may be far too long.
    let at = 0;
    for (const ends of table(arrows.map(({ from, to }) => [`${name(from)} → ${name(to)}`, ""]))) {
      yield ends + printRegex(arrows[at++].label, alphabet);
    }
    yield "";
  }
  yield `State elimination. Two new states, ${name(START)} and ${name(END)}, are joined to the machine by ε-transitions.`;
  yield* uselessSteps(names, (state) => first.has(state));
  yield* arrowLines(arrowsIn(first));
  yield "When a state k goes, each path p → k → q relabels p → q with R(p,q) | R(p,k) R(k,k)* R(k,q), simplified.";
  yield "";
  for (const { state, arrows } of steps) {
    yield `Eliminate ${name(state)}.`;
    yield* arrowLines(arrows);
  }
  yield `The regex is the label of ${name(START)} → ${name(END)}, or ∅ if there is no such arrow.`;
}

export function* ardenSteps(
  system: readonly Equation[],
  steps: readonly Solving[],
  names: Names,
  alphabet: Alphabet,
): Working {
  const name = namer(names);
  const unknown = (state: number) => `L(${name(state)})`;
  const term = (state: number, factor: Regex) => {
    const text = printRegex(factor, alphabet);
    if (state === END) return text;
    if (factor.kind === "epsilon") return unknown(state);
    const isChoice = factor.kind === "union" || (factor.kind === "symbols" && factor.symbols.length > 1);
    return `${isChoice ? `(${text})` : text} ${unknown(state)}`;
  };
  const written = ({ state, terms }: Equation) => {
    const constantLast = [...terms].sort(([p], [q]) => Number(p === END) - Number(q === END) || p - q);
    return `  ${unknown(state)} = ${constantLast.map(([to, factor]) => term(to, factor)).join(" | ") || "∅"}`;
  };
  const states = new Set(system.map(({ state }) => state));
  yield "Arden's method. L(q) is the language accepted from the state q.";
  if (states.has(START)) yield `${unknown(START)} is that of the whole machine.`;
  yield* uselessSteps(names, (state) => states.has(state));
  for (const equation of system) yield written(equation);
  yield "";
  for (const { equation, solved, substituted } of steps) {
    const own = equation.terms.get(equation.state);
    if (own && solved) {
      const solution = measure(own).nullable ? "least solution" : "solution";
      yield `Arden's lemma for ${unknown(equation.state)}: the ${solution} of X = AX | B is A*B, and here A is ${printRegex(own, alphabet)}.`;
      yield written(solved);
    }
    if (substituted.length > 0) yield `Substitute for ${unknown(equation.state)}.`;
    for (const result of substituted) yield written(result);
    yield "";
  }
  yield "The regex is the right side of the last equation.";
}
