import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, tryReading } from "../../src/diagnostics/diagnostic.js";
import { sourceOf } from "../../src/diagnostics/source.js";
import { readTypstFinite } from "../../src/formats/typst/finite.js";
import { accepted, read, refusal } from "../support/answers.js";
import { nfas, pathAccepts, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const endsInOne = (text) => expect(accepted(read(text), 2)).toEqual(["1", "01", "11"]);
const page = readFileSync(new URL("../../docs/formats.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/```\w+\n(.*?)```/gs)].map((match) => match[1]);

test("the manual's examples are read, alone and as code blocks", () => {
  expect(examples).toHaveLength(3);
  for (const example of examples) {
    endsInOne(example);
    endsInOne(`My answer:\n\n\`\`\`\n${example}\`\`\`\n`);
  }
});

describe("Typst", () => {
  const TABLE = "(a: (a: 0, b: 1), b: (a: 0, b: 1))";
  const STATES = 'import finite.draw: *\nstate((0,0), "a", initial: left)\nstate((2,0), "b", final: true)\n';

  test.each([
    `#automaton(${TABLE})`,
    `= It's "one" [0, 1)\nSee https://typst.app, $[a, b)$.\n// #automaton((x: none))\n/* /* */ #automaton((y: none)) */\n#figure(finite.automaton(${TABLE}, layout: layout.custom.with(positions: (..) => (a: (0, -1)))), caption: [A DFA])`,
    '#automaton((b: none, a: (a: "0,1", b: [1])), initial: "a", final: ("b"))',
    `#let m = (transitions: ${TABLE}, final: ("b",))\n#automaton(m)\n#transition-table(m)`,
    `#let m = finite.create-automaton(${TABLE}, final: ("b",))\n#align(center)[#automaton(m, style: (state: (fill: red.lighten(5%))))]`,
    `#transition-table(${TABLE})`,
    "#let e = $epsilon.alt$\n#automaton((a: (a: $0, 1$, b: `1`), b: (c: e), c: (d: [#sym.epsilon]), d: (f: $#e$), f: (:)))",
    '#automaton((a: (a: 0, b: "x"), b: ()), labels: (a-a: $0 union 1$), style: (a-b: (label: (text: $mono(1)$))))',
    '#automaton((a: (a: "0,x", b: "x"), b: none), input-labels: (x: 1), input-format: i => i.map(str).join(", "))',
    `#automaton(${TABLE}, final: none, style: (b: (final: true), a-b: (label: (dist: -0.3))))`,
    `#let fa = finite.automaton.with(final: ("b",))\n#fa((a: (a: (0, 1), b: 1), b: none, c: none))`,
    `#let m = (x: none)\n#let m = ${TABLE}\n#box[#let m = (y: none)]\n#automaton(m)\n#let m = (z: none)`,
    `#import "@preview/finite:0.5.0": automaton as fa\n#fa(${TABLE})`,
    `#solution[\n#automaton(${TABLE})`,
    `  automaton(${TABLE}),\n)]`,
    `#cetz.canvas({\n${STATES}loop("a", label: $0,1$)\ntransition("a", "b", inputs: 1, curve: 0)\n})`,
    `#cetz.canvas({\n${STATES}transitions(${TABLE})\n})`,
  ])("reads %j", endsInOne);

  test.each([
    [`#let m = ${TABLE}\n#m.insert("c", none)\n#automaton(m)`, "computed", 2],
    [`#let m = ${TABLE}\n#{ m.b = none }\n#automaton(m)`, "computed", 2],
    [`#automaton(\nfinite.powerset(${TABLE}))`, "computed", 2],
    [`#let m = ${TABLE}\n#let f(m) = automaton(m)\n#f((x: none))`, "computed", 2],
    [`#automaton(${TABLE},\ninput-format: i => "0")`, "computed", 2],
    ["#automaton((a: (a: $overline(1)$)))", "computed", 1],
    [`#cetz.canvas({\n${STATES}for s in ("a", "b") { transition(s, "b", label: 1) }\n})`, "computed", 5],
    [`#cetz.canvas({\n${STATES}line("a", "b")\n})`, "computed", 5],
    [`#cetz.canvas({\n${STATES}transition("a", "c", label: 1)\n})`, "unknown-state", 5],
    ['#automaton((q1: (q10: 1), q10: none),\nfinal: ("q10"))', "ambiguous-state", 2],
    ["#automaton((a: (b: 0,\nb: 1)))", "repeated-key", 2],
    [`#automaton(${TABLE},\nstyle: (state: (final: true)))`, "computed", 2],
    [`#automaton(${TABLE},\nstyle: (transition: (label: "0")))`, "computed", 2],
    ["#automaton((a: (b: none)))", "bad-label", 1],
    ["#automaton((a: (b: 1))", "bad-code", 1],
    [`#automaton(${TABLE})\n#automaton(${TABLE})`, "several-machines", 2],
    [`#automaton(${TABLE})\n#transition-table((a: (a: 0)))`, "several-machines", 2],
  ])("refuses %j", (text, code, line) => expect(refusal(text)).toMatchObject({ code, line }));

  test("a part of a document uses the names of the rest", () => {
    const draft = readTypstFinite(sourceOf("\n#automaton(m)"), sourceOf(`#let m = ${TABLE}\n\n#automaton((x: none))`));
    expect(draft.edges).toHaveLength(4);
  });

  test("a state has the name that is drawn", () => {
    const { states } = read(`#automaton(${TABLE}, labels: (a: \${q_0, q_(1)}$, b: upper("x")))`);
    expect(states.map(({ name }) => name)).toEqual(["{q0,q1}", "b"]);
  });
});

describe("Python", () => {
  const NAMES = "Q = {'a', 'b'}\ndelta = {'a': {'0': 'a', '1': 'b'}, 'b': {'0': 'a', '1': 'b'}}\nF = {'b'}\n";
  const CALL = "DFA(states=Q, input_symbols=set('01'), transitions=delta, initial_state='a', final_states=F)";

  test.each([
    `"""It's a DFA(states=1)."""\n${NAMES}m = ${CALL}  # done\nfor w in ['1']:\n    print(m.accepts_input(w), len(Q))`,
    `${NAMES}def build() -> DFA:\n    return ${CALL}\n\nif __name__ == '__main__':\n    m = build()\n    assert m == m.minify()\n    m.show_diagram()`,
    `def build():\n${NAMES.replace(/^(?=.)/gm, "    ")}    m = ${CALL}\n    return m\n\ndef test():\n    m = build()\n    F = 3`,
    `${NAMES}m = ${CALL}\nv = VisualDFA(m)\nv.table\ndef check(m):\n    return m.accepts_input('1')`,
    `${NAMES}m: DFA = Visual${CALL}`,
    "DFA(states={(0, 'x'), frozenset({1, 2})}, input_symbols={'0', '1'}, allow_partial=True, initial_state=(0, 'x'), final_states={frozenset([2, 1])},\n transitions={(0, 'x'): {'0': (0, 'x'), '1': frozenset({2, 1})}, frozenset({1, 2}): {'0': (0, 'x'), '1': frozenset({1, 2})}})",
    "spec = dict(states={'', 'b', 'c'}, input_symbols={'0', '1'}, initial_state='', final_states={'c'},\n transitions={'': {'0': {''}, '1': {'', 'b'}}, 'b': {'': {'c'}, '0': set()}, 'c': dict()})\nm = NFA(**spec)",
    "GNFA(states={0, 1}, input_symbols={'0', '1'}, transitions={0: {1: '(0|1)*1', 0: None}}, initial_state=0, final_state=1)",
  ])("reads %j", endsInOne);

  test.each([
    [`${NAMES}delta['a']['0'] = 'b'\nm = ${CALL}`, "computed", 4],
    [`${NAMES}F.add('a')\nm = ${CALL}`, "computed", 4],
    [`${NAMES}F = Q - F\nm = ${CALL}`, "computed", 4],
    [`${NAMES}patch(delta)\nm = ${CALL}`, "computed", 4],
    [`${NAMES}m = ${CALL}\nF |= {'a'}`, "computed", 5],
    [`${NAMES}m = ${CALL}.complement()`, "computed", 4],
    [`${NAMES}m = ~${CALL}`, "computed", 4],
    [`${NAMES}m = ${CALL}\nanswer = m.complement()`, "computed", 5],
    [`${NAMES}m = ${CALL}\nanswer = ~m`, "computed", 5],
    [`${NAMES}m = ${CALL}\nn = NFA.from_dfa(m)`, "computed", 5],
    [`${NAMES}def f():\n  return ${CALL}\nm = f()\nn = m.reverse()`, "computed", 7],
    [`${NAMES}def f():\n  m = ${CALL}\n  return flip(m)`, "computed", 6],
    [`${NAMES}m = ${CALL}\nanswer = flip(m)`, "computed", 5],
    [`${NAMES}if x:\n  m = ${CALL}`, "computed", 5],
    [`${NAMES.replace("{'b'}", "{q for q in 'b'}")}m = ${CALL}`, "computed", 3],
    [`${NAMES.replace("{'b'}", "{'c'}")}m = ${CALL}`, "unknown-state", 3],
    [`${NAMES.replace("'1': 'b'", "'0': 'b'")}m = ${CALL}`, "repeated-key", 2],
    [`${NAMES.replace("{'b'}", "F")}m = ${CALL}`, "limit", 3],
    [`${NAMES}m = ${CALL}\nn = ${CALL}`, "several-machines", 5],
    ["from automata.pda.dpda import DPDA\nm = DPDA(states={})", "not-a-finite-automaton", 2],
    ["m = EpsilonNFA()\nm.add_start_state(0)\nfor s in '01':\n  m.add_transition(0, s, 0)", "computed", 4],
    ["m = EpsilonNFA()\nm.add_start_state(0)\nm.remove_start_state(0)", "computed", 3],
  ])("refuses %j", (text, code, line) => expect(refusal(text)).toMatchObject({ code, line }));
});

test("a notebook's cells are one program", () => {
  const notebook = (...cells) => JSON.stringify({ cells: cells.map((source) => ({ cell_type: "code", source })) });
  const cells = ["!pip install automata-lib", examples[1], "nfa.show_diagram()"];
  endsInOne(notebook(...cells));
  expect(refusal(notebook(...cells, "nfa = nfa.reverse()")).code).toBe("computed");
});

test("nesting and the expansion of names are bounded", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#let x${n + 1} = (x${n}, x${n})`).join("\n");
  expect(refusal(`#let x0 = 1\n${doubling}\n#automaton(x40)`).code).toBe("limit");
  for (const head of ["#automaton(", "DFA(states="]) expect(refusal(head + "(".repeat(5000)).code).toBe("limit");
});

test("any NFA keeps its language in both formats", () => {
  fc.assert(
    fc.property(nfas(), (nfa) => {
      const start = nfa.moves.length;
      const rows = [...nfa.moves, nfa.starts.map((to) => ({ symbol: -1, to }))];
      const finals = nfa.accepting.flatMap((accepts, q) => (accepts ? [`"q${q}",`] : [])).join("");
      const cells = (moves, key, value, write) =>
        [...new Set(moves.map(key))].map((k) =>
          write(
            k,
            moves
              .filter((move) => key(move) === k)
              .map(value)
              .join(""),
          ),
        );
      const target = ({ to }) => `"q${to}"`;
      const typst = rows.map(
        (moves, q) =>
          `q${q}: (${cells(
            moves,
            target,
            ({ symbol }) => `${symbol < 0 ? "$epsilon$" : symbol},`,
            (k, v) => `${k}: (${v})`,
          )})`,
      );
      const python = rows.map(
        (moves, q) =>
          `"q${q}": {${cells(
            moves,
            ({ symbol }) => (symbol < 0 ? "" : symbol),
            (move) => `${target(move)},`,
            (k, v) => `"${k}": {${v}}`,
          )}}`,
      );
      const words = wordsUpTo(3)
        .filter((word) => pathAccepts(nfa, word))
        .map((word) => word.join(""));
      for (const text of [
        `#automaton((${typst}), initial: "q${start}", final: (${finals}))`,
        `NFA(states={${rows.map((_, q) => `"q${q}"`)}}, input_symbols={"0", "1"}, transitions={${python}}, initial_state="q${start}", final_states={${finals}})`,
      ]) {
        expect(accepted(read(text)).map((word) => word.replace("ε", ""))).toEqual(words);
      }
    }),
  );
});

test("a damaged example is read or refused, and nothing else goes wrong", () => {
  const pieces = fc.constantFrom("", ..."()[]{}\"'$#,:=.\n", "let ", "def ", " as ", "if ");
  fc.assert(
    fc.property(fc.constantFrom(...examples), fc.nat(250), fc.nat(6), pieces, (text, at, cut, piece) => {
      const result = tryReading(() => read(text.slice(0, at) + piece + text.slice(at + cut)));
      expect(result instanceof InputError || "nfa" in result).toBe(true);
    }),
    rounds(500),
  );
});
