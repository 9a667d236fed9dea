import { describe, expect, test } from "vitest";
import { gradeOne, load } from "../../support/answers.js";

const ENDS_IN_1 = { nfa: { start: "a", accept: "c", transitions: { a: { 0: "a", 1: ["a", "b"] }, b: { ε: "c" } } } };
const ODD_LENGTH = { dfa: { start: "e", accept: "o", transitions: { e: { "0,1": "o" }, o: { "0,1": "e" } } } };
const ZEROS = { dfa: { start: "z", accept: "z", transitions: { z: { 0: "z" } } } };
const cycle = (n, accept) => ({
  start: "s0",
  accept,
  transitions: Object.fromEntries(Array.from({ length: n }, (_, i) => [`s${i}`, { "0,1": `s${(i + 1) % n}` }])),
});
const WASTEFUL = { dfa: cycle(6, ["s0", "s2", "s4"]) };
const rows = (start, accept, ...lines) => `start: ${start}\naccept: [${accept}]\ntransitions:\n  ${lines.join("\n  ")}`;

/** Each case: the answer, its score out of 100, and what the first diagnostic says. */
const TYPES = {
  conversion: [
    { given: ENDS_IN_1 },
    ["Σ*1", 100],
    [JSON.stringify(ENDS_IN_1.nfa).replaceAll('"b"', '"x"'), 0, /a copy of what/],
  ],
  "conversion of a left-linear grammar": [
    { given: { grammar: "S -> A1\nA -> A1 | 0" }, answer: "grammar" },
    ["S -> 0A\nA -> 1A | 1", 100],
    ["T -> B1\nB -> 0 | B1", 0, /a copy of what/],
  ],
  "conversion of a regex's shorthand": [
    { given: { regex: "0{3}" }, answer: "regex" },
    ["000", 100],
    ["(0)^3", 0, /a copy of what/],
  ],
  "conversion of an operation": [
    { given: { star: ENDS_IN_1 } },
    ["ε|Σ*1", 100],
    [JSON.stringify(ENDS_IN_1.nfa), 0, /a copy of what/],
    ["Σ*1", 0, /just the language that the problem gave/],
  ],
  "conversion of an operation that changes nothing": [{ given: { star: ZEROS } }, [JSON.stringify(ZEROS.dfa), 100]],
  "conversion of a homomorphism": [
    { given: { homomorphism: { map: { a: "1", b: "0" }, of: { regex: "a" } } } },
    ["1", 100],
    ["0", 0, /^(?!This)/],
  ],
  "determinize a union": [
    { type: "determinize", given: { union: [ODD_LENGTH, ZEROS] } },
    [JSON.stringify(ODD_LENGTH.dfa), 0, /a copy of what/],
  ],
  "minimize a union": [
    { type: "minimize", given: { union: [ODD_LENGTH, ZEROS] } },
    [JSON.stringify(ODD_LENGTH.dfa), 0, /a copy of what/],
  ],
  "closure construction": [
    { given: ODD_LENGTH, reference: { complement: ODD_LENGTH } },
    ["(ΣΣ)*", 100],
    [JSON.stringify(ODD_LENGTH.dfa), 0, /a copy of what/],
  ],
  determinize: [
    { type: "determinize", given: ENDS_IN_1 },
    [rows("p", "q", "p: {0: p, 1: q}", "q: {0: p, 1: q}"), 100],
    [JSON.stringify(ENDS_IN_1.nfa), 0, /two transitions/],
  ],
  "subset construction": [
    { type: "determinize", method: "subset", given: ENDS_IN_1 },
    [rows("{a}", "{c,b,a}", "{a}: {0: {a}, 1: {a,b,c}}", "{a, b, c}: {0: {a}, 1: {a,b,c}}"), 100],
    [rows("a", "abc", "a: {0: a, 1: abc}", "abc: {0: a, 1: abc}"), 100],
    ["| | 0 | 1 |\n|-|-|-|\n| →{a} | {a} | {a,b,c} |\n| *{a,b,c} | {a} | {a,b,c} |", 100],
    [
      rows("a", "abc", "a: {0: a, 1: abc}", "abc: {0: abc, 1: abc}"),
      40,
      /row of `abc`, the transition on `0` is wrong/,
    ],
    [rows("a", "", "a: {0: a, 1: abc}", "abc: {0: a, 1: abc}"), 40, /row of `abc`, the acceptance/],
    [rows("a", "ab", "a: {0: a, 1: ab}", "ab: {0: a, 1: ab}"), 40, /row of `a`, the transition on `1`/],
    [rows("p", "q", "p: {0: p, 1: q}", "q: {0: p, 1: q}"), 40, /`p` does not say which row/],
  ],
  "subset construction with numbered states": [
    {
      type: "determinize",
      method: "subset",
      given: { nfa: { start: "q0", accept: "q1", transitions: { q0: { 0: "q1", 1: ["q0", "q1"] } } } },
    },
    [
      rows("q0", "q1, q01", "q0: {0: q1, 1: q01}", "q01: {0: q1, 1: q01}", "q1: {0: q∅, 1: q∅}", "q∅: {0: q∅, 1: q∅}"),
      100,
    ],
    ...["q0_q1", "q0-q1", "01", "<q0,q1>"].map((both) => [
      rows("q0", `q1, "${both}"`, `q0: {0: q1, 1: "${both}"}`, `"${both}": {0: q1, 1: "${both}"}`),
      100,
    ]),
    [rows("q0", "q1, q01", "q0: {0: q1, 1: q01}", "q01: {0: q1, 1: q01}", 'q1: {"0,1": D}', 'D: {"0,1": D}'), 100],
    [rows("q0", "q1, q01", "q0: {0: q1, 1: q01}", "q01: {0: D, 1: q01}", 'D: {"0,1": D}'), 53.33, /on `0` is wrong/],
    [rows("q1", "q0, q01", "q1: {0: q01, 1: q0}", "q0: {0: q01, 1: q0}"), 40, /start state is wrong/],
    [rows("q1", "q0", "q1: {0: q01, 1: q0}", "q0: {0: q01, 1: q0}"), 0, /start state is wrong/],
  ],
  product: [
    { type: "product", operation: "intersection", given: [ODD_LENGTH, ZEROS] },
    [rows("(e,z)", "(o,z)", "(e,z): {0: (o,z)}", "(o,z): {0: (e,z)}"), 100],
    [rows("ez", "oz", "ez: {0: oz, 1: dead}", "oz: {0: ez, 1: dead}", 'dead: {"0,1": dead}'), 100],
    [rows("ez", "oz", "ez: {0: oz, 1: X}", "oz: {0: ez, 1: X}", 'X: {"0,1": X}'), 100],
    [rows("e_z", "o-z", "e_z: {0: o-z}", "o-z: {0: e_z}"), 100],
    [rows("ez", "oz, ez", "ez: {0: oz}", "oz: {0: ez}"), 40, /row of `ez`, the acceptance/],
    [JSON.stringify(ZEROS.dfa), 0, /a copy of what/],
  ],
  "product of machines that share their names": [
    {
      type: "product",
      operation: "difference",
      given: ["q0", "q1"].map((start) => ({
        dfa: { start, accept: "q0", transitions: { q0: { "0,1": "q1" }, q1: { "0,1": "q0" } } },
      })),
    },
    [rows("q01", "q01", 'q01: {"0,1": q10}', 'q10: {"0,1": q01}'), 100],
    [rows("q1q0", "q1q0", 'q1q0: {"0,1": q0q1}', 'q0q1: {"0,1": q1q0}'), 40, /start state is wrong/],
  ],
  "product that outlives one machine": [
    { type: "product", operation: "union", given: [ODD_LENGTH, ZEROS] },
    [
      rows(
        "ez",
        "ez, oz, (o,∅)",
        "ez: {0: oz, 1: (o,∅)}",
        "oz: {0: ez, 1: (e,∅)}",
        '(o,∅): {"0,1": (e,∅)}',
        '(e,∅): {"0,1": (o,∅)}',
      ),
      100,
    ],
    ...[
      ["(e,z)", "(o,z)", "(e,d)", "(o,d)", 100],
      ["(z,e)", "(z,o)", "(∅,e)", "(∅,o)", 100],
      ["(e,z)", "(o,z)", "(o,d)", "(e,d)", 40],
      ["(e,z)", "(x,z)", "(e,d)", "(o,d)", 40],
    ].map(([ez, oz, ed, od, score]) => [
      rows(
        ez,
        `${ez}, ${oz}, ${od}`,
        `${ez}: {0: ${oz}, 1: ${od}}`,
        `${oz}: {0: ${ez}, 1: ${ed}}`,
        `${od}: {"0,1": ${ed}}`,
        `${ed}: {"0,1": ${od}}`,
      ),
      score,
    ]),
    [rows("ez", "ez, oz", "ez: {0: oz}", "oz: {0: ez}"), 0, /transition on `1` is missing/],
  ],
  minimize: [
    { type: "minimize", given: WASTEFUL },
    [JSON.stringify(cycle(2, "s0")), 100],
    [JSON.stringify(cycle(4, ["s0", "s2"])), 30, /not minimal/],
    [JSON.stringify(WASTEFUL.dfa), 0, /a copy of what/],
    [JSON.stringify(cycle(6, ["s0", "s2"])), 0],
  ],
  "minimize a DFA that has no dead state": [
    {
      type: "minimize",
      given: { dfa: { start: "a", accept: ["a", "b"], transitions: { a: { 0: "b" }, b: { 0: "a" } } } },
    },
    [rows("a", "a", "a: {0: a}"), 100],
    [rows("a", "a, b", "a: {0: b}", "b: {0: b}"), 0, /not minimal/],
  ],
  "determinize what only lacks transitions": [
    { type: "determinize", complete: true, given: ZEROS },
    [rows("z", "z", "z: {0: z, 1: d}", "d: {0: d, 1: d}"), 100],
    [JSON.stringify(ZEROS.dfa), 0, /a copy of what/],
  ],
  "classes with an unreachable state, and the start listed last": [
    {
      type: "classes",
      given: {
        dfa: {
          states: ["u", "c", "b", "a"],
          start: "a",
          accept: ["b", "c"],
          transitions: { u: { 1: "b" }, c: { 0: "b" }, b: { 0: "c" }, a: { 0: "b" } },
        },
      },
    },
    ["classes: [[a], [b, c]]", 100],
    ["classes: [[a], [b, c], [u]]", 100],
    ["classes: [a, bc]", 100],
    ["classes: [[a, u], [b, c]]", 64, /suffix `0` is accepted from `a`/],
    ["classes: [[a], [b]]", 0, /No class has `c`/],
  ],
  classes: [
    { type: "classes", given: WASTEFUL },
    ["classes: {s0, s2, s4}, {s1, s3, s5}", 100],
    ["[[s0, s2, s4], [s1, s3, s5]]", 100],
    ["{s0, s2, s4}\n{s1, s3, s5}\n", 100],
    ["classes:\n  s0, s2, s4\n  s1, s3, s5\n", 100],
    ["s0 s2 s4\ns1 s3 s5", 100],
    ["classes: {s0, s2, s4} | {s1, s3, s5}", 100],
    ["classes: (s0, s2, s4) (s1, s3, s5)", 100],
    ["classes: {{s0, s2, s4}, {s1, s3, s5}}", 100],
    ["classes: [[s5, s1, s3], {s0, s2, s4}]", 100],
    ["classes: [[s1, s3], [s5], [s0, s2, s4]]", 53.33, /`s5` belongs together with a state of another class/],
    ["classes: [[s0, s1, s2, s3, s4, s5]]", 0, /suffix `ε` \(the empty word\) is accepted from `s0`/],
    ["classes: [s0, s1, s2, s3, s4, s5]", 0, /belong together/],
    ["classes: [[s0, s2, s4]]", 20, /No class has `s1`/],
    ["classes: [[s0, s1], [s1]]", 0, /two classes/],
  ],
  "classes, of which there is one": [
    { type: "classes", given: { dfa: cycle(2, ["s0", "s1"]) } },
    ["classes: {s0, s1}", 100],
    ["classes: {s0}, {s1}", 0, /belongs together/],
  ],
  eliminate: [
    {
      type: "eliminate",
      state: "k",
      given: { nfa: { start: "s", accept: "f", transitions: { s: { 0: "k", 1: "f" }, k: { 1: "k", 0: ["f", "s"] } } } },
    },
    [rows("s", "f", 's: {"01*0": s, "1|01*0": f}'), 100],
    [rows("s", "f", 's: {"0(1|11)*0": [s, f], 1: f}'), 100],
    [rows("s", "f", 's: {"ε|01*0": s, "1|01*0": f}', "f: {ε: f}"), 100],
    [rows("s", "f", 's: {"01*0": s, "ε|1|01*0": f}'), 40, /from `s` to `f` should not match `ε`/],
    [rows("s", "f", 's: {"01*0": [s, f]}'), 40, /from `s` to `f` should match `1`/],
    [rows("s", "f", 's: {"(01*0)*(1|01*0)": f}'), 0, /should/],
    [rows("s", "f", "s: {0: k, 1: f}", "k: {1: k, 0: [f, s]}"), 0, /a copy of what/],
  ],
  "eliminate one of two": [
    {
      type: "eliminate",
      state: "k",
      given: { nfa: { start: "s", accept: "f", transitions: { s: { 0: "j" }, j: { 0: "k" }, k: { 1: "f" } } } },
    },
    [rows("s", "f", "s: {0: j}", "j: {01: f}"), 100],
    [rows("s", "f", "s: {001: f}"), 0, /`j` is gone too/],
  ],
  words: [
    { type: "words", given: { regex: "0*1" }, accept: 2, reject: 2 },
    ["accept: [1, 001]\nreject: [ε, 010]", 100],
    ['accept: 1, 01\nreject: ["", 0]', 100],
    ['accept: 1, 01\nreject: "", 0', 100],
    ["accept:\n  1\n  01\nreject: 0, 00,", 100],
    ["accept: 1 01\nreject: ε 0", 100],
    ["accept: [1, 10]\nreject: [0, 00]", 60, /`10` is not in the language/],
    ["accept: [1, 1]\nreject: [0, 00]", 60, /2 different words/],
    ["accept: [1, 0]\nreject: [1, 0]", 0],
  ],
  "words on one side": [
    { type: "words", given: { regex: "0*1" }, accept: 1 },
    ["accept: [1]", 100],
    ["accept: [1]\nreject: [01]", 40, /Not every word under `reject`/],
  ],
  "trace without its start": [
    { type: "trace", given: ODD_LENGTH, word: "0110" },
    ["states: [o, e, o, e]", 100, /leaving out the start/],
    ["states: e o e o e", 100],
    ["states: [e o e o e]", 100],
    ["states: [e -> o -> e -> o -> e]", 100],
    ["states: (e, o, e, o, e)", 100],
    ["e ⊢ o ⊢ e => o => e", 100],
    ["states: eoeoe", 100],
    ["e\no\ne\no\ne\n", 100],
    ["states: e, o, e,\n  o, e", 100],
    ["e -0-> o --1--> e ─1→ o->e", 100],
    ["states: [o, e, o, o]", 60, /wrong at step 4/],
    ["states: [e, o, e, o]", 60, /needs 5/],
  ],
  "trace that stays put": [
    { type: "trace", given: ZEROS, word: "000" },
    ["states: [z, z, z]", 100, /leaving out the start/],
    ["states: [z, z, z, z, z]", 60, /needs 4/],
  ],
  trace: [
    { type: "trace", given: ENDS_IN_1, word: "0110" },
    ["states: [a, [a], [a, b, c], {a, c, b}, a]", 100],
    ["states: [a, a, [a, b], [a, b], a]", 20, /wrong at step 2/],
    ["states: [a, a, [a, b, c]]", 40, /needs 5/],
    ["states: {a} -> {a} -> {a,b,c} -> {a,b,c} -> {a}", 100],
    ["states: {a} {a} {a,b,c} {a,b,c} {a}", 100],
    ["states: a -> a -> a, b, c -> a, b, c -> a", 100],
    ["states: [a, x]", 0, /no state `x`/],
  ],
  "trace that dies": [
    { type: "trace", given: ZEROS, word: "010" },
    ["states: [z, z, ∅, []]", 100],
    ["states: z -> z", 100],
    ["states: [[z], [z], [∅]]", 100],
    ["states: [z]", 0, /needs 4/],
    ["states: [z, z, z, z]", 26.66, /step 2/],
  ],
  "trace that dies and lacks its start": [
    { type: "trace", given: { dfa: { start: "a", accept: "b", transitions: { a: { 0: "b" } } } }, word: "011" },
    ["states: [b]", 100, /leaving out the start/],
  ],
  "trace of the empty word": [
    { type: "trace", given: { nfa: { start: "a", accept: "b", transitions: { a: { ε: "b" } } } }, word: "ε" },
    ["states: {a, b}", 100],
    ["states: [[a, b]]", 100],
    ["states: [[a], [b]]", 0, /at the start/],
    ["states: []", 0, /needs 1/],
  ],
  "decide subset": [
    { type: "decide", question: "subset", given: [{ regex: "0*" }, { regex: "0*0" }] },
    ["answer: no\nwitness: ε", 100],
    ["answer: no, witness: ε", 100],
    ["answer: No", 40, /needs a `witness`/],
    ["answer: no\nwitness: 0", 40, /but `0` is in both/],
    ["answer: yes", 0, /^Some word is in A and not in B.$/],
    ["answer: maybe", 0, /`yes` or `no`/],
  ],
  "decide equal": [
    { type: "decide", question: "equal", given: [ENDS_IN_1, { "ends-with": "1" }] },
    ["Yes.", 100],
    ["answer: yes", 100],
    ["answer: no\nwitness: 1", 0, /No word is in just one/],
  ],
  "decide disjoint": [
    { type: "decide", question: "disjoint", given: [ODD_LENGTH, ZEROS] },
    ["answer: no\nwitness: 000", 100],
  ],
  "decide empty": [{ type: "decide", question: "empty", given: { regex: "0∅" } }, ["answer: yes", 100]],
  "decide universal": [{ type: "decide", question: "universal", given: ZEROS }, ["answer: no\nwitness: 01", 100]],
  "decide finite": [
    { type: "decide", question: "finite", given: { regex: "0*∅|1" } },
    ["answer: yes", 100],
    ["answer: no", 0, /No loop/],
  ],
  "decide member": [
    { type: "decide", question: "member", word: "010", given: ZEROS },
    ["answer: no", 100],
    ["answer: yes", 0],
  ],
  "pumping-length": [
    { type: "pumping-length", given: { regex: "0001*" } },
    ["length: 4", 100],
    ["4", 100],
    ["p = 4", 100],
    ["length: 3", 0, /`000` is in the language/],
    ["length: 5", 40, /not the least/],
    ["length: 99", 0],
  ],
  pump: [
    { type: "pump", given: { regex: "1(00)*|1000" }, word: "10000", p: 3 },
    ["x: 1\ny: 00\nz: 00", 100],
    ["x = 1, y = 00, z = 00", 100],
    ["x=1,y=00,z=00", 100],
    ['x = 1\ny = "00"\nz = 00', 100],
    ["x: 1\ny: 0\nz: 000", 20, /i = 2, xyⁱz is `100000`/],
    ["x:\ny: 1\nz: 0000", 20, /i = 0/],
    ["x: 100\ny: 00\nz: ε", 0, /\|xy\| is 5/],
    ["x: 1\ny: 00\nz: 0", 0, /should be `10000`/],
  ],
  "pump where # is a symbol": [
    { type: "pump", alphabet: [0, "#"], given: { regex: "0*#" }, word: "00#", p: 2 },
    ['x:\ny: 0\nz: "0#"', 100],
    ["x: 0\ny: 0\nz: #", 0, /for a comment/],
  ],
};

describe.each(Object.entries(TYPES))("%s", (_, [problem, ...cases]) => {
  test.each(cases)("%j earns %d", (answer, score, message = /^/) => {
    const report = gradeOne(problem, answer);
    expect(report.diagnostics[0]?.message ?? "").toMatch(message);
    expect(report.score).toBe(score);
    expect(report.given[0].description).toMatch(/^Given/);
  });

  test("`feedback: verdict` gives the same scores, and none of the evidence", () => {
    for (const [answer, score] of cases) {
      const report = gradeOne({ ...problem, feedback: "verdict" }, answer);
      expect(report.score).toBe(score);
      expect(
        report.diagnostics.filter(({ code }) => /^wrong-|able-states|pump-fails|repair|rule|look-here/.test(code)),
      ).toEqual([]);
      expect(report.traces).toBeUndefined();
    }
  });
});

test.each([
  ["subset construction", rows("a", "ab", "a: {0: a, 1: ab}", "ab: {0: a, 1: ab}"), /then every ε-transition/],
  ["subset construction", rows("abc", "abc", "a: {0: a, 1: abc}", "abc: {0: a, 1: abc}"), /The start is the set/],
  ["product", rows("ez", "oz, ez", "ez: {0: oz}", "oz: {0: ez}"), /when both of its states do/],
  ["eliminate", rows("s", "f", 's: {"01*0": [s, f]}'), /union of the old one and the detour: into `k`/],
  ["trace", "states: [b, a, a, a, a]", /first entry is where the machine starts/],
  ["trace that dies", "states: [z, z, ∅, z]", /none comes back/],
  ["words", "accept: 0 1 1\nreject: [0, 00]", /read as the one word `011`/],
  ["decide equal", "answer: no\nwitness: 0", /`0` is in neither/],
  ["decide member", "answer: yes", /no transition on `1`/],
])("%s: %j is told the rule that it breaks", (name, answer, hint) => {
  const { diagnostics, traces = [] } = gradeOne(TYPES[name][0], answer);
  expect([...diagnostics.map(({ message }) => message), ...traces.map(({ text }) => text)].join("\n")).toMatch(hint);
});

test("with `feedback: verdict`, a bare no is told the same whether it is right or wrong", () => {
  const told = (regex) =>
    gradeOne({ type: "decide", question: "empty", given: { regex }, feedback: "verdict" }, "answer: no").diagnostics;
  expect(told("∅")).toEqual(told("0"));
  expect(told("∅")).toMatchObject([{ code: "missing-witness" }]);
});

test.each([
  [{ given: ENDS_IN_1 }, true],
  [{ given: ENDS_IN_1, answer: "regex" }, false],
  [{ given: ZEROS, answer: "dfa", complete: true }, false],
  [{ given: ZEROS, reference: { complement: ZEROS } }, false],
  [{ type: "determinize", given: ZEROS }, true],
  [{ type: "determinize", given: ENDS_IN_1 }, false],
  [{ type: "minimize", given: ODD_LENGTH }, true],
  [{ type: "minimize", given: WASTEFUL }, false],
])("the instructor is warned that the given of %j is an answer already: %s", (problem, isWarned) => {
  const [{ task }] = load({ alphabet: [0, 1], problems: [{ id: "p", ...problem }] }).problems;
  expect(task.review().diagnostics.some(({ code }) => code === "given-is-answer")).toBe(isWarned);
});

test.each([
  [{ type: "trace", given: { regex: "0" }, word: "0" }, /needs an NFA/],
  [{ type: "product", operation: "union", given: ZEROS }, /list of two/],
  [{ type: "classes", given: ENDS_IN_1 }, /should be a DFA/],
  [{ type: "eliminate", given: ENDS_IN_1, state: "a" }, /neither start nor accept/],
  [{ type: "words", given: { words: ["0"] }, accept: 2 }, /accepts only 1 word/],
  [{ type: "pump", given: { regex: "0001*" }, word: "0001", p: 3 }, /no split/],
  [{ type: "decide", given: ZEROS, question: "member" }, /`word` is missing/],
  [{ type: "minimise", given: ZEROS }, /`minimize`/],
])("%j is the instructor's mistake", (problem, message) => {
  expect(() => load({ alphabet: [0, 1], problems: [{ id: "p", ...problem }] })).toThrow(message);
});
