import fc from "fast-check";
import { expect, test } from "vitest";
import { seal, unseal } from "../../src/assignment/seal.js";
import { Alphabet } from "../../src/automata/alphabet.js";
import { Budget } from "../../src/automata/budget.js";
import { stateAfter } from "../../src/automata/dfa.js";
import { sourceOf } from "../../src/diagnostics/source.js";
import { readAssignment } from "../../src/grading/open-assignment.js";
import { compileSet } from "../../src/maths/compile/set.js";
import { isMember } from "../../src/maths/membership.js";
import { readSet } from "../../src/maths/pattern.js";
import { runsOf } from "../../src/maths/runs.js";
import { automatonOf, learnSet } from "../../src/maths/set-automaton.js";
import { bytes, gradeFiles, gradeOne, load } from "../support/answers.js";
import { wordsUpTo } from "../support/machines.js";
import { cases, rounds } from "../support/rounds.js";

const setOf = (text, symbols = "01") => readSet(sourceOf(text), new Alphabet([...symbols]));
const has = (dfa, word) => dfa.accepting[stateAfter(dfa, word)] === 1;
const count = (w, u) => [...w].filter((_, i) => w.startsWith(u, i)).length;
const value = (w, base = 2) => Number.parseInt(`0${w}`, base);
const upTo = (w) => Array.from({ length: w.length + 1 }, (_, i) => i);
const PARTS = {
  prefix: (w) => upTo(w).map((i) => w.slice(0, i)),
  suffix: (w) => upTo(w).map((i) => w.slice(i)),
  substring: (w) => PARTS.suffix(w).flatMap(PARTS.prefix),
  run: (w) => w.match(/0+|1+/g) ?? [],
};

/** A condition on the word `x`, as text and as a function on strings. */
function conditions(x, depth) {
  const [word, n, m] = [fc.constantFrom("0", "1", "01", "00", "110"), fc.nat(4), fc.integer({ min: 1, max: 4 })];
  const atoms = fc.tuple(fc.nat(10), word, n, m).map(
    ([kind, u, n, m]) =>
      [
        [`count(${x}, ${u}) >= ${n}`, (w) => count(w, u) >= n],
        [`(2|${x}| - count(${x}, ${u})) mod ${m} = 1`, (w) => (2 * w.length - count(w, u)) % m === 1],
        [`value(${x}) mod ${m + 1} < ${n}`, (w) => value(w) % (m + 1) < n],
        [`value(${x}^R) > ${3 * n}`, (w) => value([...w].reverse().join("")) > 3 * n],
        [`${x} contains ${u}`, (w) => w.includes(u)],
        [`${x} starts with ${u}`, (w) => w.startsWith(u)],
        [`${x} does not end with ${u}`, (w) => !w.endsWith(u)],
        [`${x}[${n}] != 1`, (w) => w[n - 1] === "0"],
        [`${x}[|${x}| - ${n >> 1}] = 1`, (w) => w[w.length - (n >> 1) - 1] === "1"],
        [`abs(|${x}| - ${n}) <= 1`, (w) => Math.abs(w.length - n) <= 1],
        [
          `some position k of ${x}: k is even and ${x}[k] = ${x}[k + 1]`,
          (w) => [...w].some((c, i) => i % 2 === 1 && c === w[i + 1]),
        ],
      ][kind],
  );
  if (depth === 0) return atoms;
  const y = String.fromCharCode(x.charCodeAt(0) + 1);
  const joins = { and: (a, b) => a && b, or: (a, b) => a || b, implies: (a, b) => !a || b, iff: (a, b) => a === b };
  return fc.oneof(
    atoms,
    fc
      .tuple(conditions(x, depth - 1), fc.constantFrom(...Object.keys(joins)), conditions(x, depth - 1))
      .map(([[a, f], join, [b, g]]) => [`(${a}) ${join} (${b})`, (w) => joins[join](f(w), g(w))]),
    fc
      .tuple(fc.constantFrom("every", "some"), fc.constantFrom(...Object.keys(PARTS)), conditions(y, depth - 1))
      .map(([how, part, [body, f]]) => [`${how} ${part} ${y} of ${x}: ${body}`, (w) => PARTS[part](w)[how](f)]),
  );
}

test("compiling and evaluating both agree with plain JavaScript", () => {
  fc.assert(
    fc.property(conditions("w", 2), ([text, holds]) => {
      const set = setOf(`{ w : ${text} }`);
      const dfa = compileSet(set);
      expect(wordsUpTo(7, 2).filter((word) => has(dfa, word) !== holds(word.join("")))).toEqual([]);
      expect(
        wordsUpTo(4, 2).filter((word) => isMember(runsOf(word), set, new Budget(1e7)) !== holds(word.join(""))),
      ).toEqual([]);
    }),
    rounds(150),
  );
});

test("learning gives the DFA that compiling does", () => {
  fc.assert(
    fc.property(conditions("w", 0), conditions("w", 0), ([a], [b]) => {
      const set = setOf(`{ w : (${a}) or (${b}) }`);
      expect(learnSet(set).dfa).toEqual(compileSet(set));
    }),
    rounds(12),
  );
});

const COLUMNS = ["000", "001", "010", "011", "100", "101", "110", "111"];
const row = (w, k) => w.split(" ").map((column) => column[k - 1] ?? "");

test.each([
  ["{ 0^n 1^n : n <= 3 }", "01", true, (w) => ["", "01", "0011", "000111"].includes(w)],
  ["{ (01)^(2n+1) 1^m | m > 1 }", "01", true, (w) => /^01(?:0101)*111*$/.test(w)],
  ["{ x 1 y : |y| = 2, x in {0}* }", "01", true, (w) => /^0*1..$/.test(w)],
  [String.raw`\{ w \in \Sigma^* \mid count(w, 01) = count(w, 10) \}`, "01", true, (w) => w.at(0) === w.at(-1)],
  ["{ w : count(w, 0) - count(w, 1) ≡ 5 (mod 3) }", "01", true, (w) => (count(w, "0") + 2 * count(w, "1")) % 3 === 2],
  [String.raw`\{ w \mid |w| \not\equiv 1 \pmod{3} \}`, "01", true, (w) => w.length % 3 !== 1],
  ["{ w : |w| ≡ 4 mod 3 and count(w, 1) = 4 mod 3 }", "01", true, (w) => w.length % 3 === 1 && count(w, "1") === 1],
  [
    "{ w : value(w) is divisible by 3 and (|w| is not a multiple of 2) }",
    "01",
    true,
    (w) => value(w) % 3 === 0 && w.length % 2 === 1,
  ],
  ["{ w : w ∉ {ε, 11, 111} }", "01", true, (w) => !["", "11", "111"].includes(w)],
  ["{ w : value(w, 3) mod 4 = 1 }", "012", true, (w) => value(w, 3) % 4 === 1],
  ["{ w : count(w, 0) * count(w, 1) is odd }", "01", true, (w) => (count(w, "0") * count(w, "1")) % 2 === 1],
  ["{ w : every position i of w: i < |w| implies w[i] <= w[i + 1] }", "012", true, (w) => /^0*1*2*$/.test(w)],
  ["{ w : w contains wow and not w ends with a }", "awo", true, (w) => w.includes("wow") && !w.endsWith("a")],
  [
    "{ w : value(row(w, 1)) + value(row(w, 2)) = value(row(w, 3)) }",
    COLUMNS,
    true,
    (w) => value(row(w, 1).join("")) + value(row(w, 2).join("")) === value(row(w, 3).join("")),
  ],
  [
    "{ w : row(w, 1) = row(w, 2) and row(w, 3) contains 01 }",
    COLUMNS,
    true,
    (w) => `${row(w, 1)}` === `${row(w, 2)}` && row(w, 3).join("").includes("01"),
  ],
  [
    "{ w : every prefix x of w: abs(count(x, 0) - count(x, 1)) <= 2 }",
    "01",
    false,
    (w) => PARTS.prefix(w).every((x) => Math.abs(count(x, "0") - count(x, "1")) <= 2),
  ],
  ["{ x y x^R : |x| >= 1 }", "01", false, (w) => w.length > 1 && w.at(0) === w.at(-1)],
  ["{ 0^(3n + 5m) }", "01", false, (w) => /^(?:000)*(?:00000)*$/.test(w)],
])("%s over %j (compiled: %s)", (text, symbols, isExact, holds) => {
  const set = setOf(text, symbols);
  const { dfa, tested } = automatonOf(set);
  expect(tested === undefined).toBe(isExact);
  const words = wordsUpTo({ 2: 9, 3: 6, 8: 4 }[symbols.length], symbols.length);
  expect(words.filter((word) => has(dfa, word) !== holds(set.alphabet.spell(word)))).toEqual([]);
});

test("learning reaches past the constants", () => {
  expect(learnSet(setOf("{ w : count(w, 0) * count(w, 0) != 1600 }")).dfa.accepting).toHaveLength(42);
});

test.each(
  cases([
    "{ 0^n 1^n : n >= 40 }",
    "{ w w }",
    "{ w : w = w^R }",
    "{ 0^(2^n) }",
    "{ 1^n : n is prime }",
    "{ w : count(w, 0) > count(w, 1) + 30 }",
  ]),
)("%s does not settle", (set) => {
  expect(() => gradeOne({ reference: { set } }, "0")).toThrow("this may not be regular");
});

test("a seal stores the automaton, and one that the set denies is learnt again", () => {
  const text = 'alphabet: [0, 1]\nproblems: [{ id: p, reference: { set: "{ 0^(2n + 2m) }" } }]';
  const contents = unseal(bytes(seal(readAssignment("a.yml", bytes(text)).contents)));
  const statusWith = (files) =>
    gradeFiles(readAssignment("a.yml", bytes(seal({ ...contents, files }))).assignment, { p: "(00)*" }).problems[0]
      .status;
  const [[name, stored]] = contents.files;
  const spoilt = JSON.parse(new TextDecoder().decode(stored));
  spoilt.accepting.fill(1);
  expect([statusWith(contents.files), statusWith(new Map([[name, bytes(JSON.stringify(spoilt))]]))]).toEqual([
    "correct",
    "correct",
  ]);
});

test("a set may use ranges of symbols and named languages", () => {
  const assignment = load(`alphabet: [{ range: a-z }, { range: 0-9 }, _]
languages: { digits: { regex: "[0-9]+" } }
plus: repeat
problems: [{ id: p, reference: { set: "{ w : |w| > 0 and every prefix x of w: x not in digits }" } }]`);
  expect(assignment.problems[0].notation.alphabet.size).toBe(37);
  expect(gradeFiles(assignment, { p: "([a-z]|_)Σ*" }).problems[0].status).toBe("correct");
});
