import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sourceOf } from "../../src/diagnostics/source.js";
import { rewritten } from "../../src/formats/lines.js";
import { isStructured } from "../../src/formats/structured.js";
import { isTable } from "../../src/formats/table/table.js";
import { accepted, read, refusal } from "../support/answers.js";
import { nfas, pathAccepts, wordsUpTo } from "../support/machines.js";
import { scaled } from "../support/rounds.js";

const ENDS_IN_1 = ["1", "01", "11"];
const json = JSON.stringify;

/** Each dialect, written from the states (`id`, `start`, `accept`) and the moves (`from`, `on`, `to`) of a machine. */
const WRITERS = {
  designer: (states, moves) => ({
    nodes: states.map(({ id, accept }) => ({ x: 0, y: 0, text: `q_${id}`, isAcceptState: accept })),
    links: [
      ...states.filter(({ start }) => start).map(({ id }) => ({ type: "StartLink", node: id, text: "" })),
      ...moves.map(({ from, on, to }) => ({
        ...(from === to ? { type: "SelfLink", node: from } : { type: "Link", nodeA: from, nodeB: to }),
        text: on || "\\epsilon",
      })),
    ],
  }),
  automatarium: (states, moves) => ({
    projectType: "FSA",
    states: states.map(({ id, accept }) => ({ id, isFinal: accept })).reverse(),
    transitions: moves.map(({ from, on, to }) => ({ from, to, read: on })),
    initialState: starts(states),
  }),
  openflap: (states, moves) => ({
    nodes: states.map(({ start, accept }) => ({ i: start, f: accept })),
    edges: moves.map(({ from, on, to }) => ({ start: from, end: to, weight: on || "&lambda;" })),
  }),
  groups: (states, moves) => ({
    nodes: states.map(({ id, start, accept }) => ({
      name: `s${id}`,
      group: `${start ? "start" : "normal"}${accept ? "-accept" : ""}`,
    })),
    links: moves.map(({ from, on, to }) => ({ source: `s${from}`, target: `s${to}`, label: on || "ε" })),
  }),
  terminating: (states, moves) => ({
    startingState: starts(states),
    ...byId(states, ({ id, accept }) => ({ isTerminatingState: accept, ...row(moves, id) })),
  }),
  simulator: (states, moves) => ({
    type: "NFA",
    nfa: {
      transitions: byId(states, ({ id }) => row(moves, id)),
      startState: starts(states),
      acceptStates: accepting(states),
    },
    states: byId(states, ({ accept }) => ({ isAccept: accept })),
    transitions: moves.map(({ from, on, to }) => ({ stateA: from, label: on || "ϵ", stateB: to })),
  }),
  epsilonMovesApart: (states, moves) => ({
    start: starts(states),
    accept: accepting(states),
    transitions: moves.filter(({ on }) => on).map(({ from, on, to }) => [from, on, to]),
    epsilon_transitions: moves.filter(({ on }) => !on).map(({ from, to }) => [from, to]),
  }),
  listsAsNames: (states, moves) => ({
    states: states.map(({ id }) => subset(id)),
    start_states: starts(states).map(subset),
    final_states: accepting(states).map(subset),
    transition_function: moves.map(({ from, on, to }) => [subset(from), on, subset(to).reverse()]),
  }),
};

const starts = (states) => states.filter(({ start }) => start).map(({ id }) => id);
const accepting = (states) => states.filter(({ accept }) => accept).map(({ id }) => id);
const byId = (states, value) => Object.fromEntries(states.map((state) => [state.id, value(state)]));
const subset = (size) => Array.from({ length: size }, (_, member) => `m${member}`);
const row = (moves, id) =>
  Object.fromEntries(
    ["", "0", "1"].map((symbol) => [symbol, moves.filter((m) => m.from === id && m.on === symbol).map(({ to }) => to)]),
  );

describe("JSON dialects", () => {
  test.each(Object.keys(WRITERS))("%s keeps the language of any NFA", (name) => {
    const property = fc.property(nfas(), (nfa) => {
      const states = nfa.moves.map((_, id) => ({ id, start: nfa.starts.includes(id), accept: !!nfa.accepting[id] }));
      const moves = nfa.moves.flatMap((out, from) =>
        out.map(({ symbol, to }) => ({ from, on: symbol < 0 ? "" : String(symbol), to })),
      );
      const words = wordsUpTo(3, 2).filter((word) => pathAccepts(nfa, word));
      const answer = read(json(WRITERS[name](states, moves)));
      expect(accepted(answer)).toEqual(words.map((word) => answer.alphabet.spell(word)));
    });
    fc.assert(property, { seed: 10, numRuns: scaled(30) });
  });

  const STATES = [
    { id: 0, start: true, accept: false },
    { id: 1, start: false, accept: true },
  ];
  const file = (name, on = "1") => WRITERS[name](STATES, [{ from: 0, on, to: 1 }]);

  test.each([
    ["automatarium", "01"],
    ["automatarium", "[0-1]"],
    ["openflap", "0<br>1"],
  ])("in %s, %s is a choice", (name, on) => expect(accepted(read(json(file(name, on))))).toEqual(["0", "1"]));

  test.each([
    [{ ...file("designer"), negated: true }, "unknown-key"],
    [file("designer", " "), "bad-transition"],
    [{ ...file("automatarium"), projectType: "PDA" }, "not-a-finite-automaton"],
    [{ ...file("automatarium"), transitions: [{ from: 0, to: 1, read: "0", pop: "A" }] }, "unknown-key"],
    [{ ...file("automatarium"), initialState: null }, "no-start-state"],
    [{ ...file("automatarium"), initialState: 7 }, "unknown-state"],
    [{ ...file("simulator"), transitions: [] }, "several-machines"],
    [{ ...file("groups"), nodes: [{ name: "s0", group: "non-accepting" }] }, "bad-state"],
    [
      {
        start: "a",
        accept: [],
        transitions: [
          [["a", "b"], 0, "a"],
          ["a", 1, "b"],
        ],
      },
      "wrong-shape",
    ],
    [{ circles: [], arrows: [] }, "unknown-format"],
  ])("refuses %j", (value, code) => expect(refusal(json(value)).code).toBe(code));
});

test.each([
  ',0,1,&\n>a,a,"{a,b}",\nb,,,c\n@c,,,',
  "| | 0 | 1 |\n|-|-|-|\n| →s<sub>1</sub> | s<sub>1</sub> | s<sub>1</sub>, s<sub>2</sub> |\n| s<sub>2</sub><sup>*</sup> | - | - |",
  "| | 0 | 1 |\n|-|-|-|\n| $\\Longrightarrow\\hspace{1mm} a$ | a | b |\n| $\\star\\enspace b$ | a | b |",
  "| | 0 | 1 |\n|-|-|-|\n| ->X = {a} | X | {b, a} |\n| *Y = {a, b} | X | Y |",
  "| | 0 | 1 |\n|-|-|-|\n| \\-\\> a | a | a, b |\n| \\* b | $\\O$ | $\\empty$ |",
  "M = ⟨{a, b}, {0, 1}, δ, a, {b}⟩\nδ(a, 0) = a\nδ(a, 1) = {a, b}",
  "M = ⟨Q, Σ, δ, a, F⟩\nQ = {a, b}\nF = {b}\nδ(a, 0) = a\nδ(a, 1) = {a, b}\nδ(b, 0) = \\O",
  "    0  1\na-  a  b\nb+  a  b",
  "NFA STATE\tDFA STATE\tTYPE\t0\t1\n{0}\tA\t\tA\tB\n{0,1}\tB\taccept\tA\tB",
  "| | ->a | *b |\n|---|---|---|\n| 0 | a | a |\n| 1 | b | b |",
  "<table>\n<tr><th>State</th><th>0</th><th>1</th></tr>\n<tr><td>&rarr;a</td><td>a</td><td>b</td></tr>\n<tr><td>*b</td><td>a</td><td>b</td></tr>\n</table>",
  "M = (Q, Σ, δ, a, {b}) where\nQ = {a, b}\nδ = {((a, 0), {a}),\n  ((a, 1), {a, b})}",
  "M = ({a, b}, {0, 1}, {(a, 0, a), (a, 1, {a, b})}, a, {b})",
  "M = ({a, b}, {0, 1},\n  δ, a, {b})\nδ(a, 0) =\n  a\nδ(a, 1) =\n  {a, b}",
  "$M_2 = (Q_2, \\Sigma, \\delta_2, q_0, F_2)$ \\\\\n$Q_2 = \\{q_0, q_1\\}$ \\\\\n$F_2 = \\{q_1\\}$ \\\\\n$\\delta_2(q_0, 0) = q_0$, $\\delta_2(q_0, 1) = \\{q_0, q_1\\}$",
  "$Q = \\{a, b\\}$\n$s = a$\n$F = \\{b\\}$\n$\\delta = \\{(a, 0) \\mapsto a,\n (a, 1) \\mapsto \\{a, b\\}\\}$",
  "StateDiagram-v2\nDIRECTION lr\nClassDef big font-size:20px\n[*] --> a\na --> a: 0,1\na --> b: 1\nb --> [*]",
  '<state id="0"><initial/></state><state id="1"><final/></state>\n<transition><from>0</from><to>0</to><read>0,1</read></transition><transition><from>0</from><to>1</to><read>1</read></transition>',
])("reads %j", (text) => expect(accepted(read(text), 2)).toEqual(ENDS_IN_1));

test("a state keeps the set that names it", () => {
  expect(read("| | 0 |\n|-|-|\n| ->*A={p,q} | A |").states).toMatchObject([{ name: "A={p,q}", caption: "{p,q}" }]);
  const jflap = '<automaton><state id="0"><label>1,2</label><initial/></state></automaton>';
  expect(read(jflap).states).toMatchObject([{ name: "q0", caption: "1,2" }]);
});

test("signs that belong to names are no marks", () => {
  const text = "Start: -1\nAccept: +1\n\n| state | 0 | 1 |\n|-|-|-|\n| -1 | -1 | +1 |\n| +1 | -1 | +1 |";
  expect(read(text).states.map(({ name }) => name)).toEqual(["-1", "+1"]);
});

test("two transition functions are not merged", () => {
  expect(refusal("Q = {a}\ns = a\nF = {a}\nδ(a, 0) = a\nδ_2(a, 1) = a").line).toBe(5);
});

test("a drawing in XML is told what it is", () => {
  expect(refusal('<?xml version="1.0"?><mxfile><diagram/></mxfile>').message).toContain("draw.io");
});

test.each([
  "initial state: 1\nstate 0 [accept]:\n  a -> 0\nstate 1 [reject]:\n  a -> 0",
  "States:\n  x, S\n  y, F\nEnd\nTransitions:\n  x, a, y\nEnd",
])("%j is neither a table nor YAML", (text) => expect([isTable(text), isStructured(text)]).toEqual([false, false]));

test("what is not rewritten keeps its place", () => {
  const { text, placeAt } = rewritten(sourceOf("a\\to b\n\\to c"), /\\to/g, "→");
  expect([..."bc"].map((letter) => placeAt(text.indexOf(letter)))).toEqual([
    { line: 1, column: 6 },
    { line: 2, column: 5 },
  ]);
});
