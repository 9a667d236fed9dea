import { expect, test } from "vitest";
import { compare, convert } from "../../src/index.js";
import { gradeFiles, load } from "../support/answers.js";

const graded = (keys, answer) =>
  gradeFiles(load({ alphabet: [0, 1], budget: 1e7, problems: [{ id: "p", ...keys }] }), { p: answer }).problems[0];
const EQUAL = { reference: { cfg: "S -> 0S1 | ε" } };
const ENDS = { answer: "tm", reference: { regex: "(0|1)*1" } };
const chain = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join("\n");

test.each([
  [
    EQUAL,
    "start: p\nstack: Z0\naccept: [r]\nδ(p, 0, Z_0) = {(p, AZ_0)}\nδ(p, 0, A) = {(p, AA)}\nδ(p, ε, Z0) = {(r, Z0)}\nδ(p, 1, A) = {(q, ε)}\nδ(q, 1, A) = {(q, ε)}\nδ(q, ε, Z0) = {(r, Z0)}",
  ],
  [EQUAL, ',"0,&","1,x","&,&","&,$"\n>a,,,"b,$",\nb,"b,x",,"c,&",\nc,,"c,&",,"d,&"\n@d,,,,'],
  [
    EQUAL,
    'start: a\naccept: [c]\ntransitions:\n  a: { "λ, λ; $": b }\n  b: { "0, λ, x": b, "1, x / λ": d, "λ, $ -> $": c }\n  d: { "1, x -> λ": d, "λ, $ -> λ": c }',
  ],
  [EQUAL, "<s> ::= '0' <s> '1' | \"\""],
  [
    ENDS,
    "| | 0 | 1 | _ |\n|-|-|-|-|\n| ->p | (p, 0, R) | (p, 1, R) | (q, _, L) |\n| q | - | (f, 1, R) | - |\n| *f | - | - | - |",
  ],
  [
    ENDS,
    "states = {p,q,qA,qR}\ntape_alphabet_extra = {_}\nstart_state = p\naccept_state = qA\nreject_state = qR\ndelta =\n  p,? -> p,?,R;\n  p,_ -> q,_,L;\n  q,1 -> qA,1,S;",
  ],
  [EQUAL, "G = ({S}, {0, 1}, {S → 0S1, S → ε}, S)"],
  [EQUAL, "G = ({S}, {0,1}, R, S)\nR = { S -> 0S1, S -> ε }"],
  [EQUAL, "$\n S &arrow.r 0 S 1 | A \\\n A &-> epsilon\n$"],
  [EQUAL, "My grammar is $S \\to 0S1 \\mid \\varepsilon$."],
  [{ type: "derive", given: EQUAL.reference, word: "01" }, "The derivation is S → 0S1 → 0ε1 = 01."],
  [ENDS, "0 * * r 0\n0 _ _ l end\nend 1 1 * halt-accept"],
  [ENDS, 'start: p\naccept: [f]\ntransitions:\n  p: { "0, 1 -> R": p, "1 -> R": q }\n  q: { "_ -> S": f }'],
  [{ type: "nonregular", language: { cfg: "S -> 0S1 | ε" } }, "word: 0^p 1^p\ni: 2"],
  [{ type: "words", given: EQUAL.reference, accept: 1, reject: 1 }, "accept: [01]\nreject: [10]"],
])("%j is solved by %j", (keys, answer) => {
  expect(graded(keys, answer)).toMatchObject({ status: "correct" });
});

test.each([
  [EQUAL, `S -> 0S1 | ε | ${"0".repeat(300)}1`],
  [{ answer: "cfg", reference: { set: "{ 0^n 1^n : n != 90 }" } }, "S -> 0S1 | ε"],
  [
    ENDS,
    `start: c0\naccept: [f]\ntransitions:\n${chain(25, (i) => `  c${i}: { "${i % 3 ? 0 : 1} -> R": c${i + 1}, "${i % 3 ? 1 : 0} -> R": p, "_ -> L": q }`)}\n  p: { "0, 1 -> R": p, "_ -> L": q }\n  q: { "1 -> S": f }`,
  ],
  [{ type: "noncontextfree", language: { set: "{ 0^(13n) 1^(17n) }" } }, "word: 0^(13p) 1^(17p)\ni: 2"],
])("%j is not fooled by a late failure", (keys, answer) => {
  expect(graded({ ...keys, budget: 6e7 }, answer).status).toBe("incorrect");
});

test.each([
  [
    EQUAL,
    'start: p\ntransitions:\n  p: { "0, Z / AZ": p, "0, A / AA": p, "1, A / ε": q, "ε, Z / ε": q }\n  q: { "1, A / ε": q, "ε, Z / ε": q }',
    "started with `Z` and it accepted by empty stack",
  ],
  [
    ENDS,
    'start: p\naccept: [f]\ntransitions:\n  p: { "0, 1 -> R": p, "B -> L": q }\n  q: { "1 -> S": f }',
    "`B` were the blank",
  ],
])("another book's convention is named", (keys, answer, said) => {
  expect(graded(keys, answer).diagnostics[0]).toMatchObject({
    code: "other-convention",
    message: expect.stringContaining(said),
  });
});

test.each(["cfg", "cnf", "pda"])("what `convert` writes as %s has the same words", (to) => {
  const grammar = "S -> 0S1S | 1 | ε";
  expect(compare(convert(convert(grammar, { to: "pda" }), { to }), grammar, { budget: 2e6 }).status).toBe("correct");
});

test.each([EQUAL, ENDS])("a label that is one long list is refused", (keys) => {
  const answer = `digraph { s [shape=point]; s -> p; p -> p [label="${"a,".repeat(190)}"] }`;
  expect(graded(keys, answer).status).toBe("invalid");
});

test.each(["S -> ε | 01 | 0011", "S -> 0S | 1S | ε", "S -> AB\nA -> 0A | ε\nB -> 1B | ε"])(
  "the guess %j earns next to nothing",
  (answer) => {
    expect(graded({ ...EQUAL, points: 10 }, answer).score).toBeLessThan(1);
  },
);
