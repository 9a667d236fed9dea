import fc from "fast-check";
import { expect, test } from "vitest";
import { accepted, read, refusal } from "../support/answers.js";
import { nfas, pathAccepts, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const ENDS_IN_1 = ["1", "01", "11"];

test.each([
  "| State | 0 | 1 |\n|---|:-:|---|\n| → q0 | q0 | q1 |\n| \\*q1 | q0 | \\*q1 |",
  "δ | 0 | 1\n--|--|--\n->q0 | q0 | q1\nq1* | q0 | q1",
  "| | 0 | 1 |\n|-|-|-|\n| $\\rightarrow q_{0}$ | $q_0$ | $q_1$ |\n| $\\star q_1$ | q₀ | q1 |",
  "| | 0 | 1 |\n|--|--|--|\n| **→q0** | q0 | q1 |\n| ***q1** | q0 | q1 |",
  "| | State | 0 | 1 | Meaning |\n|--|--|--|--|--|\n| → | a | a | b | no |\n| * | b | a | b | saw a 1 |",
  "Start: q0 / Accepting: q1\n\nstate,0,1\nq0,q0,q1\n\nq1,q0,q1",
  "state 0 1\nq0 q0 q1\nq1 q0 q1\n\nThe start state is q0. q1 is the only accepting state.",
  'sep=;\nstate;0;1;;\n->q0;q0;"q0,q1";;\n*q1;;;;\n;;;;',
  ",0,1\n->q0,q0,{q0,q1}\n*q1,,",
  "start,accept,state,0,1\nyes,,0,0,1\nno,x,1,0,1",
  "\t0\t1\n->q0\tq0\tq1\n*q1\tq0\tq1",
  "Problem 1\n       0     1\n-> q0  q0    q0, q1\n * q1",
  "       0     1     ε\n->p                q\n  q    q     q,r\n *r",
  "┌─────┬────┬────┐\n│ δ   │ 0  │ 1  │\n├─────┼────┼────┤\n│ →q0 │ q0 │ q1 │\n│ *q1 │ q0 │ q1 │\n└─────┴────┴────┘",
  "  δ | 0  1\n----+------\n->a | a  b\n *b | a  b",
  "state,0,1\n->{a},{a},{b,a}\n*{a,b},{a},{a,b}",
  "state,0,1\n->q0,q0,q1\nq1 (F),q0,q1",
  "state,0,1\n->q0,q0,q1\nq1 ✓,q0,q1",
  "M = ({ q0, q1 }, { 0, 1 }, δ, q0, { q1 }).\n\nstate,0,1\nq0,q0,q1\nq1,q0,q1",
  "| | 0 | 1 |\n|-|-|-|\n| ->q0 | q0 | q1 |\n| *q1 | q0 | q1 |\n\n- δ(q0, 1) = q1, δ(q1, 0) = q0\n- δ(q0, 011) = q1",
  "state,0,1\n->q0,q0,{q0,q1}\n*q1,q_trap,qd",
  "state,0,1\n->q0,q0,{q0,q1}\n*q1,q2,q2\n\nHere q2 is a dead state.",
  "| State | Input | Next state |\n|-|-|-|\n| ->a | 0, 1 | a |\n| | 1 | *b |",
  "| State | Next state of input 0 | Next state of input 1 |\n|-|-|-|\n| ➡️ a | a | b |\n| b ✅ | a | b |",
  "state,0,1\n->a (not accepting),a,b\nb (accept; saw a one),a,b (saw a one)",
  "state,0,1,final?\n->a,a,b,No (waiting)\nb,a,b,✓ Yes",
  "state,0,1,type\na,a,b,Start\nb,c,b,Accept\nc,c,b,Normal",
  "state,0,1\n->q1_0,q1_0,q10\n*q10,q1_0,q10",
  "| | 0 | 1 |\n|-|-|-|\n| $\\to a$ | $\\\\{a\\\\}$ | $\\lbrace a, b\\rbrace$ |\n| $*b$ | - | - |",
  "> | State | 0 | 1 |\n> |---|---|---|\n> | ->a | a | b |\n> | *b | a | b |",
  "| State | Input '0' | Input '1' |\n|-|-|-|\n| ->a | a | b |\n| *b | a | b |\n\nδ(a, 1) = b",
  "from,symbol,to\n->a,0,a\na,1,a\na,1,*b",
  "\\begin{tabular}{r||c|c}\n & 0 & 1 \\\\ \\hline\n$\\to q_0$ & $q_0$ & $\\{q_0, q_1\\}$ \\\\ % guess\n$*q_1$ & $\\emptyset$ & -- \\\\\n\\end{tabular}",
])("reads %j", (text) => expect(accepted(read(text), 2)).toEqual(ENDS_IN_1));

test.each([
  ["state,0,1\n->q0,q0,q2\n*q1,q0,q1", "unknown-state", 2],
  ["state,0,1\n->q0,q0,q0\n*q0,q0,q0", "bad-table", 3],
  ["state,0,1\n->A,A,B\n*B,A,D", "unknown-state", 3],
  ["| | 0 | 1 |\n|-|-|-|\n| ->q0 | q0 | q0 |\n| *q1 | - | - |\n\nδ(q0, 1) = q1", "bad-table", 6],
  ["| | 0 | 1 |\n|-|-|-|\n| ->q0 | q0 | q0 |\n| *q1 | - | - |\n\nq0, ε -> q1", "bad-table", 6],
  ["state,0,1\n->p,p,q\nq,p,q\n\np is accepting. So is q.", "bad-table", 5],
  ["state,0,1\n->p,p,q\n*q,p,q\n\nε-transitions: p -> q", "bad-table", 5],
  ["state,0,1\n->a,a,b\nb,a,b\n\nFinal state: b\nA run on 10. Final state: a", "conflicting-marks", 6],
  ["\n| δ | 0 | 1 |\n|---|---|---|\n| +a | a | b |\n| -b | a | b |", "unknown-format", 2],
  ["state,0,1\n->p,p,q\nq,p,q\n\nAccepting: p\nq is a final one too", "bad-table", 6],
  ["state,0,1\n->p,p,q\nq,p,q\n\nEndzustände: q", "bad-table", 5],
  ["state,0,1\n->p,p,q\nq,p,q\n\n$F' = \\{q\\}$", "bad-table", 5],
  ["state,0,1\n->q_0,q_0,q_1\nq_1,q_0,q_1\n\n$E = \\{q_{1}\\}$", "bad-table", 5],
  ["state,0,1\n->p,p,q\nq,p,q\n\nM = (Q, Σ, δ, p, q)", "bad-table", 5],
  ["| | 0 | 1 |\n|-|-|-|\n| → p | p | q |\n| q → | p | q |", "bad-table", 4],
  ["state,0,1\nq1,q1,q0\n*q0,q1,q0\n\nM = (Q, Σ, δ, q0, F)", "no-start-state", 1],
  ["state,0,0\n->q0,q0,q0", "bad-table", 1],
  ["state,0,1\n->q0,q0,q0,q0", "bad-table", 2],
  ["state 0 1\n->q0 q0 q1\n*q1 q0", "bad-table", 3],
  ["state,0,1\n->q0,q0,q1\n**q1**,q0,q1", "bad-table", 3],
  ["state,0,1\n->q0,q0,q1\n*q1*,q0,q1", "bad-table", 3],
  ["state,0,1\n->q0,q0,*q1\nq1,q0,q1", "bad-table", 2],
  ["state,0,1\n->q0,q0,q1\n*q1,q0,q1\nAccepting: q0", "conflicting-marks", 4],
  ["state,0,1\n->a,a,a\n\nstate,0,1\n->*a,a,a", "several-machines", 4],
  ["state,0,1\nq0,q0,q1\n*q1,q0,q1", "no-start-state", 1],
])("refuses %j", (text, code, line) => expect(refusal(text)).toMatchObject({ code, line }));

test.each([
  ["Start: a\nFinal states: b\nNon-final states: a", ["b"]],
  ["Start: a, accepting: b, non-accepting: a", ["b"]],
  ["Start: a\nAccepting: b\nWords that it should accept: a", ["b"]],
  ["4. a is the start state, and\n5. F = {b}.", ["b"]],
  ["q0 = {a} (initial state)\nF = {b} (final)", ["b"]],
  ["Q = {a, b}, a is the start state, and F = {b}", ["b"]],
  ["a is the start state. a, b is final states.", ["a", "b"]],
  ["Start: a\nAccepting: a,\nb", ["a", "b"]],
  ["## Start state\na\n## Accepting states\n- a\n- b", ["a", "b"]],
  ["Start: a\nFinal states: a (no ones), b (some ones)", ["a", "b"]],
  ["Start: a\n$F := \\set{ b }$", ["b"]],
  ["Start: a\n- F: {b}", ["b"]],
  ["Start: a\n$F = \\{b\\}$ is the set of accept states.", ["b"]],
  ["$M = \\langle \\{a, b\\}, \\{0, 1\\}, \\delta, a, \\{b\\} \\rangle$", ["b"]],
  ["\\begin{align}\nM &= (Q, \\Sigma, \\delta, a, F) \\\\\nQ &= \\{a,b\\} \\\\\nF &= \\{b\\}\n\\end{align}", ["b"]],
  ["Name: Ada\nStart: a\nAccepting: b", ["b"]],
  ["Start: a, accepting: none", []],
  ["a is both the start state and an accepting state.", ["a"]],
  ["a is the initial and final state. b is also final.", ["a", "b"]],
])("beside a table, %j makes %j accept", (prose, expected) => {
  const { states, nfa } = read(`state,0,1\na,a,b\nb,a,b\n\n${prose}`);
  expect(nfa.starts).toEqual([0]);
  expect(states.filter((_, state) => nfa.accepting[state]).map(({ name }) => name)).toEqual(expected);
});

test("a sentence may speak of one of the starred states", () => {
  expect(read("state,0,1\n->*a,a,b\n*b,a,b\n\nb is an accepting state.").nfa.accepting).toEqual([true, true]);
});

const STYLES = [
  (rows) =>
    rows
      .map((row) => `| ${row.join(" | ")} |`)
      .toSpliced(1, 0, "|---|---|---|---|")
      .join("\n"),
  (rows) => rows.map((row) => row.map((cell) => (cell.includes(",") ? `"${cell}"` : cell)).join(",")).join("\n"),
  (rows) => rows.map((row) => row.join("\t")).join("\n"),
  (rows) => rows.map((row) => row.map((cell) => cell.padEnd(18)).join("")).join("\n"),
  (rows) => `\\begin{array}{cccc}\n${rows.map((row) => row.join(" & ")).join(" \\\\\n")}\n\\end{array}`,
];

test("a random machine reads back the same in every style", () => {
  const property = fc.property(
    nfas(),
    fc.constantFrom(...STYLES),
    fc.constantFrom("", "state"),
    (nfa, style, corner) => {
      const rows = nfa.moves.map((moves, state) => [
        `${state === 0 ? "->" : ""}${nfa.accepting[state] ? "*" : ""}q${state}`,
        ...[0, 1, -1].map((on) =>
          moves
            .filter(({ symbol }) => symbol === on)
            .map(({ to }) => `q${to}`)
            .join(","),
        ),
      ]);
      const words = wordsUpTo(4).filter((word) => pathAccepts(nfa, word));
      const table = style([[corner, "0", "1", "ε"], ...rows]);
      const isSilent = !nfa.accepting.includes(true);
      if (isSilent) expect(refusal(table).message).toContain("No state is marked as accepting");
      expect(accepted(read(isSilent ? `${table}\n\nAccepting: none` : table), 4)).toEqual(
        words.map((word) => word.join("")),
      );
    },
  );
  fc.assert(property, rounds(300));
});

test("the empty subset may be an accepting state", () => {
  const table = "| | 0 | 1 |\n|---|---|---|\n| →{p} | {p} | {} |\n| *{} | {} | {} |";
  expect(accepted(read(table), 2)).toEqual(["1", "01", "10", "11"]);
});
