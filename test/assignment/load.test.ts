import { expect, test } from "vitest";
import { gradeFiles, load } from "../support/answers.js";

function mistakesOf(text, files = {}) {
  try {
    load(text, files);
  } catch ({ mistakes }) {
    return mistakes.map(({ file, diagnostic }) => `${file}:${diagnostic.line} ${diagnostic.message}`);
  }
  return [];
}

test("every mistake is reported at once, with its line", () => {
  const mistakes = mistakesOf(`titel: Homework
alphabet: [0, 1]
problems:
  - id: a
    points: many
    reference: { regex: "(0|2)" }
  - id: A
    refrence: { regex: "0" }
  - id: c
    reference: { file: nowhere.jff }
  - id: d
    reference: { use: evn }
  - id: e
    reference: { dfa: { start: p, accept: p, transitions: { p: { 0: [p, q] } } } }
languages:
  even: { regex: "(00" }
`);
  expect(mistakes).toEqual(
    [
      /:1 .*Did you mean `title`/,
      /:5 `points` should be a number/,
      /:6 `2` is not in the alphabet/,
      /:7 .*taken by the problem on line 4/,
      /:8 .*Did you mean `reference`/,
      /:10 nowhere.jff does not exist/,
      /:12 .*Did you mean `even`/,
      /:14 .*two transitions on `0`/,
      /:16 /,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("a mistake in a referenced file names that file", () => {
  const text = "alphabet: [0]\nproblems:\n- {id: a, reference: {file: refs/a.txt}}";
  expect(mistakesOf(text, { "refs/a.txt": "\n0*1" })).toEqual([expect.stringMatching(/^refs\/a.txt:2 `1`/)]);
});

test.each([
  ["problems: [{id: a, reference: {regex: a}}]", /`alphabet` is missing/],
  ["alphabet: [a]\nproblems: []", /should be a list/],
  ["alphabet: [a, a]\nproblems: [{id: a, reference: {regex: a}}]", /twice/],
  ["alphabet: [a]\nversion: 2\nproblems: [{id: a, reference: {regex: a}}]", /`version` should be 1/],
  ["alphabet: [a]\nproblems: [{id: a, file: ../x, reference: {regex: a}}]", /within the submission/],
  ["alphabet: [a]\nproblems: [{id: a, reference: a*}]", /A language is a map/],
  ["alphabet: [a]\nproblems: [{id: a, reference: {regex: a, use: b}}]", /one key/],
  ["alphabet: [a]\nlanguages: {x: {use: y}, y: {use: x}}\nproblems: [{id: a, reference: {use: x}}]", /cycle/],
  ["alphabet: [a, b]\nproblems: [{id: a, reference: {regex: a+b}}]", /`\+`/],
  ['alphabet: [a, "#"]\nproblems:\n- id: a\n  reference:\n    regex: a #a', /comment/],
])("refuses %j", (text, message) => {
  expect(mistakesOf(text)).toEqual([expect.stringMatching(message)]);
});

const PROBLEM = "alphabet: [0, 1]\nproblems:\n  - id: a\n    ";
const REFERENCE = "\n    reference: { regex: 0* }\n";

test.each([
  ["prompt: Hint: think", /:4 .*Write `prompt: \|`/],
  ["prompt: {w | w is even} is the language", /:4 .*Write `prompt: \|`/],
  ["prompt: `01` must end it", /:4 .*Write `prompt: \|`/],
  [String.raw`prompt: "Accept $\{w\}$"`, /:4 .*Write `prompt: \|`/],
  ["  prompt: Indented too far", /not valid YAML/],
  ["type: dfa", /Write `answer` in place of `type`/],
  ["description: Some words", /Did you mean `prompt`/],
  ["method: subset", /`type: determinize` takes it/],
  ["id: b", /Begin the next problem with a dash/],
])("the mistake %j is named", (line, message) => {
  expect(mistakesOf(PROBLEM + line + REFERENCE)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["regex: 0*", /indent it under `reference`/],
  ["solution: { regex: 0* }", /Did you mean `reference`/],
  ["reference: { start: p }", /A machine goes under `dfa` or `nfa`/],
  ["reference: { regex: 0*, max-states: 3 }", /belongs to the problem/],
  ["reference: { regex: 0* }\nmax-states: 3", /belongs to a problem/],
  ["reference: { not: { regex: 0* } }", /Did you mean `complement`/],
  ["reference: { starts-with: 0, ends-with: 1 }", /under `intersection` or `union`/],
  ["reference: { regex: 0+1 }", /`plus: union`/],
  ["reference: { regex: 0* }\n---\ntitle: Next", /one assignment/],
])("the misplaced %j gets one message, with its fix", (lines, message) => {
  expect(mistakesOf(PROBLEM + lines)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["prompt: Words with #0s even", ["misread-text"]],
  [String.raw`prompt: "Accept $\epsilon$"`, ["misread-text"]],
  ["alphabet: [0]", []],
  ["prompt: Words # and a comment on #1", []],
  [String.raw`prompt: "Words with #0s even.\nAccept $\\epsilon$"`, []],
  ["prompt: |\n      Words with #0s even, as in\n      ```\n      00\n      ```", []],
])("%j is read with the warnings %j", (line, codes) => {
  expect(load(PROBLEM + line + REFERENCE).notes.map(({ diagnostic }) => diagnostic.code)).toEqual(codes);
});

test("an alphabet without its commas gets a warning", () => {
  const { notes } = load("alphabet: 01\nproblems: [{id: a, reference: {ends-with: 01}}]");
  expect(notes).toMatchObject([{ diagnostic: { code: "one-symbol", line: 1 } }]);
});

test("an assignment pasted with its code fence is read, and its lines stay true", () => {
  const pasted = (line) => `Here it is:\n\n\`\`\`yaml\n${PROBLEM}${line}${REFERENCE}\`\`\`\n`;
  expect(load(pasted("points: 2"))).toMatchObject({
    problems: [{ id: "a", points: 2 }],
    notes: [{ diagnostic: { code: "fenced" } }],
  });
  expect(mistakesOf(pasted("prompt: Hint: think"))).toEqual([expect.stringMatching(/:7 .*`prompt: \|`/)]);
});

test("scalars are text as typed", () => {
  const assignment = load("alphabet: [01, 1e3, no, null]\nproblems: [{id: 010, reference: {regex: <01><null>}}]");
  expect(gradeFiles(assignment, { "010.txt": "<1e3><no>" }).problems[0]).toMatchObject({
    id: "010",
    wronglyAccepted: ["1e3 no"],
    wronglyRejected: ["01 null"],
  });
});

test("a problem's settings win, and its alphabet orders the words", () => {
  const assignment = load(`alphabet: [a, b]
plus: union
counterexamples: 1
languages: { all: { regex: Σ* } }
problems:
  - { id: p, reference: { regex: a+b } }
  - { id: q, reference: { regex: a+b }, plus: repeat }
  - { id: r, reference: { use: all }, alphabet: [y, x], counterexamples: 3 }
`);
  const { problems } = gradeFiles(assignment, { p: "∅", q: "∅", r: "∅" });
  expect(problems.map(({ wronglyRejected }) => wronglyRejected)).toEqual([["a"], ["ab"], ["", "y", "x"]]);
});
