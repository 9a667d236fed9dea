import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, TARGETS } from "../../src/answer-tools/convert.js";
import { Alphabet } from "../../src/automata/alphabet.js";
import { Budget } from "../../src/automata/budget.js";
import { machineOf } from "../../src/formats/machine.js";
import { accepted, read } from "../support/answers.js";
import { dfas, nfaOf, nfas, pathAccepts, plenty, wordsUpTo } from "../support/machines.js";
import { rounds, slowTest } from "../support/rounds.js";

const REQUESTS = [
  ...Object.keys(TARGETS)
    .filter((to) => TARGETS[to].comments)
    .map((to) => ({ to })),
  { to: "regex", method: "arden" },
  ...["nfa", "grammar", "dot", "mermaid", "jff"].map((to) => ({ to, epsilonTransitions: false })),
].flatMap((request) => [request, { ...request, steps: true }]);
const NAMES = [
  "q0",
  "q1",
  "q2",
  "a",
  "b",
  "a,b",
  "start",
  "end",
  "dead",
  "{}",
  "-->",
  "%%{x}%%",
  "p | q",
  "\\node[state]",
];
const ALPHABETS = ["01", "ab", "de", "#a", "+*", "(|", "-,", "SU", ["coin", "push"], ["0", "00"]];
const language = (nfa) => wordsUpTo(5).filter((word) => pathAccepts(nfa, word));
const converted = (text, request) => convert(read(text), request, new Budget(60e6));

test.each(REQUESTS)("%j reads back with the same language", (request) => {
  const names = fc.shuffledSubarray(NAMES, { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.oneof(nfas(), dfas()), fc.constantFrom(...ALPHABETS), names, (nfa, symbols, names) => {
      const text = convert(machineOf(nfa, new Alphabet([...symbols]), names), request, plenty());
      const back = read(text, symbols);
      expect(language(back.nfa)).toEqual(language(nfa));
      if (request.to.endsWith("dfa")) expect(back.nfa.moves.map((row) => row.length)).toEqual(back.states.map(() => 2));
      if (request.epsilonTransitions === false && request.to !== "grammar" && request.to !== "jff")
        expect(back.nfa.moves.flat().filter(({ symbol }) => symbol < 0)).toEqual([]);
    }),
    rounds(60),
  );
  for (const text of [
    "(0|1)*01⁺0?",
    "∅",
    "S -> 01A | ε\nA -> 1S | 0",
    'start: [p, q2]\naccept: q2\ntransitions: {p: {"(01)^{2,}1": q2, "00": p}, q2: {"0|11": p}}',
  ]) {
    expect(accepted(read(converted(text, request)), 6)).toEqual(accepted(read(text), 6));
  }
});

const ENDS_IN_01 = "start: q0\naccept: q2\ntransitions: {q0: {0: [q0, q1], 1: q0}, q1: {1: q2}}";

test("a DFA's states are named after their ε-closed subsets, the empty one included", () => {
  const dfa = read(converted("start: p\naccept: r\ntransitions: {p: {ε: q}, q: {0: r}}", { to: "dfa" }));
  expect(dfa.states.map(({ name }) => name)).toEqual(["{p,q}", "{r}", "{}"]);
});

test("each class in the working has the language of the state that it is said to be", () => {
  fc.assert(
    fc.property(dfas({ most: 6, complete: true }), (nfa) => {
      const text = convert(machineOf(nfa, new Alphabet(["0", "1"])), { to: "min-dfa", steps: true }, plenty());
      const minimal = read(text).nfa;
      const classes = [...text.matchAll(/is q(\d+) +\{(.*)\}/g)];
      expect(classes).toHaveLength(minimal.moves.length);
      for (const [, state, members] of classes) {
        for (const member of members.match(/\d+/g))
          expect(language({ ...nfa, starts: [+member] })).toEqual(language({ ...minimal, starts: [+state] }));
      }
    }),
  );
});

test.each([
  [{ to: "dfa" }, "#    * {q0,q2}   {q0,q1}   {q0}\n"],
  [{ to: "min-dfa" }, "# Round 1 has 3 classes.\n"],
  [{ to: "regex" }, "# Eliminate q1.\n#   q0 → end   01\n"],
  [{ to: "regex", method: "arden" }, "#   L(q0) = (0|1) L(q0) | 0 L(q1)\n"],
  [{ to: "regex", method: "arden" }, "#   L(q0) = (0|1)*01\n"],
])("the working of %j has %j", (request, line) => {
  expect(converted(ENDS_IN_01, { ...request, steps: true })).toContain(line);
});

slowTest("a result too large to read back is refused", () => {
  const fromEnd = (n) => `(0|1)*1(0|1)^{${n}}`;
  expect(() => converted(fromEnd(14), { to: "dfa" })).toThrow("10,000 states");
  expect(() => converted(fromEnd(14), { to: "min-dfa" })).toThrow("10,000 states");
  expect(() => converted("0^{400}", { to: "min-dfa", steps: true })).toThrow("Leave out --steps");
  const dense = converted(fromEnd(7), { to: "min-dfa" });
  for (const method of ["elimination", "arden"])
    expect(() => converted(dense, { to: "regex", method })).toThrow("100,000 symbols");
});

slowTest("a regex too deep to read back is refused", () => {
  const up = [...Array(1100).keys()];
  const counter = nfaOf(
    1101,
    [0],
    up.flatMap((q) => [
      [q, 0, q + 1],
      [q + 1, 1, q],
    ]),
  );
  const machine = machineOf(counter, new Alphabet(["0", "1"]));
  expect(() => convert(machine, { to: "regex" }, plenty())).toThrow(/500 levels/);
});
