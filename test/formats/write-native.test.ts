import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Alphabet } from "../../src/automata/alphabet.js";
import { machineOf } from "../../src/formats/machine.js";
import { writeNative } from "../../src/formats/tuple/write.js";
import { accepted, read } from "../support/answers.js";
import { nfaOf, nfas } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const NAMES = [
  ...["q0", "q1", "0", "007", "null", "none", "~", "-", "∅", "{}", "{q0,q1}", "{q1,q0}", "q0, q1", "q0 q1", "(p,q)"],
  ...["a: b", "#", "[x]", '"', "“x”", "'", "\\", "a\nb", " a", "a\u00a0b", "a | b | c", "p -> q", "```", "digraph {"],
  ...["start", "to", "from", "\\node[state]", "<structure>", "😀", "x".repeat(1100)],
];
const SYMBOLS = [
  "0",
  "1",
  "01",
  "e",
  "λ",
  ",",
  "#",
  "*",
  "|",
  "(",
  '"',
  "’",
  "\\",
  ":",
  "null",
  "to",
  "from",
  "∅",
  "-",
];
const several = (items, length) => fc.shuffledSubarray(items, { minLength: length, maxLength: length });
const movesOf = ({ moves }) => moves.map((row) => row.map(({ symbol, to }) => `${symbol} ${to}`).sort());

test("a machine reads back as itself, whatever its names and symbols", () => {
  const starts = fc.subarray([0, 1, 2], { minLength: 1 });
  fc.assert(
    fc.property(nfas({ least: 3 }), starts, several(NAMES, 5), several(SYMBOLS, 2), (nfa, starts, names, symbols) => {
      const text = writeNative(machineOf({ ...nfa, starts }, new Alphabet(symbols), names));
      const back = read(text, symbols);
      expect(back.states.map(({ name }) => name)).toEqual(names.slice(0, nfa.moves.length));
      expect([back.nfa.starts, back.nfa.accepting, movesOf(back.nfa)]).toEqual([starts, nfa.accepting, movesOf(nfa)]);
      expect(parse(text, { schema: "failsafe" }).alphabet).toEqual(symbols);
    }),
    rounds(500),
  );
});

test("names in quotes do not make the file look like a table", () => {
  const nfa = nfaOf(
    4,
    [],
    [
      [2, 0, 1],
      [3, 0, 1],
    ],
  );
  const [names, symbols] = [
    ["q1", "{}", "p -> q", " a"],
    ["-", "’"],
  ];
  const back = read(writeNative(machineOf({ ...nfa, starts: [2] }, new Alphabet(symbols), names)), symbols);
  expect(movesOf(back.nfa)).toEqual(movesOf(nfa));
});

test("a GNFA keeps its labels", () => {
  const gnfa = read('start: p\naccept: q\ntransitions: {p: {"(01)*1": q, "00": p, "∅": p}, q: {"0|11": p}}');
  const back = read(writeNative(gnfa));
  expect([back.kind, back.states.length]).toEqual(["gnfa", 2]);
  expect(accepted(back, 6)).toEqual(accepted(gnfa, 6));
});
