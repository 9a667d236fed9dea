import { EPSILON, type Nfa, NfaBuilder } from "../automata/nfa.js";
import type { Regex } from "./regex.js";

/** A part of the regex that has yet to be wired between two states. */
type Wire = readonly [node: Regex, from: number, to: number];

/** Thompson's construction. The NFA is linear in the regex, once its repeats are expanded. */
export function regexToNfa(regex: Regex, symbols: number): Nfa {
  const builder = new NfaBuilder(symbols);
  const start = builder.addState();
  builder.starts.push(start);
  addRegex(builder, regex, start, builder.addState(true));
  return builder;
}

/**
 * Adds paths from `from` to `to` that spell the words of the regex. A part only ever leaves its `from` and enters its
 * `to`, and every loop is on new states. So parts can share their ends with each other and with other moves, which
 * saves most of Thompson's ε-transitions. `onMove` hears of each copy of a `symbols` node.
 */
export function addRegex(
  builder: NfaBuilder,
  regex: Regex,
  from: number,
  to: number,
  onMove?: (node: Regex, from: number, to: number) => void,
): void {
  const pending: Wire[] = [[regex, from, to]];
  for (let wire = pending.pop(); wire; wire = pending.pop()) {
    const parts = addNode(builder, wire);
    if (wire[0].kind === "symbols") onMove?.(...wire);
    for (const part of parts.reverse()) pending.push(part);
  }
}

/** Adds the states and moves of one node, and says where its children go. */
function addNode(builder: NfaBuilder, [node, from, to]: Wire): Wire[] {
  switch (node.kind) {
    case "epsilon":
      return addChain(builder, [], from, to);
    case "symbols":
      for (const symbol of node.symbols) builder.addMove(from, symbol, to);
      return [];
    case "union":
      return node.parts.map((part) => [part, from, to]);
    case "concat":
      return addChain(builder, node.parts, from, to);
    case "repeat":
      return node.max === Infinity
        ? addLoop(builder, node.body, node.min, from, to)
        : addCopies(builder, node.body, node.min, node.max, from, to);
  }
}

function addEpsilonMove(builder: NfaBuilder, from: number, to: number): void {
  if (from !== to) builder.addMove(from, EPSILON, to);
}

function addChain(builder: NfaBuilder, parts: readonly Regex[], from: number, to: number): Wire[] {
  if (parts.length === 0) addEpsilonMove(builder, from, to);
  let last = from;
  return parts.map((part, i) => {
    const start = last;
    last = i === parts.length - 1 ? to : builder.addState();
    return [part, start, last];
  });
}

/** Each optional copy is left straight for the end, not through the later ones, so that closures stay small. */
function addCopies(builder: NfaBuilder, body: Regex, min: number, max: number, from: number, to: number): Wire[] {
  const copies = addChain(builder, new Array(max).fill(body), from, to);
  for (const [, start] of copies.slice(min)) addEpsilonMove(builder, start, to);
  return copies;
}

/** `min` or more copies. The last copy is the loop, so that nested `⁺`s do not double. */
function addLoop(builder: NfaBuilder, body: Regex, min: number, from: number, to: number): Wire[] {
  const entry = builder.addState();
  const exit = min === 0 ? entry : builder.addState();
  const copies = addChain(builder, new Array(Math.max(0, min - 1)).fill(body), from, entry);
  addEpsilonMove(builder, exit, entry);
  addEpsilonMove(builder, exit, to);
  copies.push([body, entry, exit]);
  return copies;
}
