import fc from "fast-check";
import { expect, test } from "vitest";
import { Mistakes } from "../../src/assignment/assignment-error.js";
import { Languages } from "../../src/assignment/languages.js";
import { Alphabet } from "../../src/automata/alphabet.js";
import { sourceOf } from "../../src/diagnostics/source.js";
import { readYaml } from "../../src/formats/yaml/yaml.js";
import { accepted, asFile, gradeOne, load } from "../support/answers.js";
import { dfas, nfas, pathAccepts, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const alphabet = new Alphabet(["0", "1"]);
const WORDS = wordsUpTo(5).map((word) => word.join(""));
const word = fc.constantFrom(...WORDS.slice(0, 15));
const cuts = (w) => Array.from({ length: w.length + 1 }, (_, at) => [w.slice(0, at), w.slice(at)]);
const starOf = (has) => (w) => w === "" || cuts(w).some(([u, v]) => u !== "" && has(u) && starOf(has)(v));
const count = (w, part) => cuts(w).filter(([, rest]) => rest.startsWith(part)).length;
const bounds = fc.oneof(
  fc.nat(4).map((n) => [{ equals: n }, (k) => k === n]),
  fc.tuple(fc.nat(3), fc.nat(4)).map(([a, b]) => [{ "at-least": a, "at-most": b }, (k) => k >= a && k <= b]),
  fc
    .tuple(fc.nat(1), fc.nat(1), fc.nat(3))
    .map(([m, r, a]) => [{ mod: m + 2, equals: r, "at-least": a }, (k) => k % (m + 2) === r && k >= a]),
);

/** A language as the assignment writes it, and as its definition: the oracle. */
const { language } = fc.letrec((tie) => {
  const one = (key, define) => tie("language").map(([form, has]) => [{ [key]: form }, define(has)]);
  const two = (key, define) =>
    fc.tuple(tie("language"), tie("language")).map(([[a, inA], [b, inB]]) => [{ [key]: [a, b] }, define(inA, inB)]);
  const told = (key, method) => word.map((part) => [{ [key]: part }, (w) => w[method](part)]);
  const image = (map, w) => [...w].map((symbol) => map[symbol]).join("");
  const mapped = (key, images, define) =>
    fc
      .tuple(images, images, tie("language"))
      .map(([a, b, [of, has]]) => [{ [key]: { map: { 0: a, 1: b }, of } }, define([a, b], has)]);
  const preimages = (map, w) =>
    w === ""
      ? [""]
      : map.flatMap((part, symbol) =>
          w.startsWith(part) ? preimages(map, w.slice(part.length)).map((rest) => symbol + rest) : [],
        );
  return {
    language: fc.oneof(
      { maxDepth: 2 },
      fc
        .oneof(nfas(), dfas())
        .map((nfa) => [{ nfa: JSON.parse(asFile(nfa)) }, (w) => pathAccepts(nfa, [...w].map(Number))]),
      fc.array(word, { maxLength: 3 }).map((words) => [{ words }, (w) => words.includes(w)]),
      told("contains", "includes"),
      told("starts-with", "startsWith"),
      told("ends-with", "endsWith"),
      bounds.map(([length, holds]) => [{ length }, (w) => holds(w.length)]),
      fc
        .tuple(word.filter(Boolean), bounds)
        .map(([of, [form, holds]]) => [{ count: { of, ...form } }, (w) => holds(count(w, of))]),
      two("union", (a, b) => (w) => a(w) || b(w)),
      two("intersection", (a, b) => (w) => a(w) && b(w)),
      two("difference", (a, b) => (w) => a(w) && !b(w)),
      two("symmetric-difference", (a, b) => (w) => a(w) !== b(w)),
      two("concat", (a, b) => (w) => cuts(w).some(([u, v]) => a(u) && b(v))),
      one("complement", (has) => (w) => !has(w)),
      one("reverse", (has) => (w) => has([...w].reverse().join(""))),
      one("star", starOf),
      one("one-or-more", (has) => (w) => (w === "" ? has(w) : starOf(has)(w))),
      mapped("homomorphism", word.filter(Boolean), (map, has) => (w) => preimages(map, w).some(has)),
      mapped("inverse-homomorphism", fc.constantFrom(...WORDS.slice(0, 7)), (map, has) => (w) => has(image(map, w))),
    ),
  };
});

test("nested forms have the language that their definitions give", () => {
  fc.assert(
    fc.property(language, ([form, has]) => {
      const mistakes = new Mistakes("a.yml");
      const languages = new Languages(mistakes, ".", undefined, undefined);
      const described = mistakes.attempt(() => languages.read(readYaml(sourceOf(JSON.stringify(form))), { alphabet }));
      expect(mistakes.all.filter(({ diagnostic }) => diagnostic.severity === "error")).toEqual([]);
      expect(accepted({ nfa: described.language.nfa, alphabet }, 5)).toEqual(WORDS.filter(has));
    }),
    rounds(500),
  );
});

test.each([
  [{ homomorphism: { map: { a: "01", b: "" }, of: { regex: "(ab)*b" } } }, "(01)*"],
  [{ "inverse-homomorphism": { map: { 0: "ab", 1: "" }, of: { regex: "ab|c" } } }, "1*01*"],
  [{ grammar: "S -> 0S | 1" }, "0*1"],
])("%j is %s", (reference, regex) => {
  expect(gradeOne({ reference }, regex).status).toBe("correct");
});

test.each([
  [{ length: { mod: 2 } }, /remainder/],
  [{ count: { of: "", equals: 1 } }, /cannot be counted/],
  [{ contains: "012" }, /`2` is not in the alphabet/],
  [{ union: { regex: "0" } }, /list/],
  [{ "inverse-homomorphism": { map: { 0: "a" }, of: { regex: "a" } } }, /no image for `1`/],
])("%j is refused", (reference, message) => {
  expect(() => load({ alphabet: [0, 1], problems: [{ id: "p", reference }] })).toThrow(message);
});
