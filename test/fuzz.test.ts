// Mutates real files, and holds every reader to one rule: it reads the result or refuses it, and never crashes.
// To search at length: FUZZ=200000 SEED=7 npm test -- fuzz

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AssignmentError } from "../src/assignment/assignment-error.js";
import { OutOfBudget } from "../src/automata/budget.js";
import { InputError, tryReading } from "../src/diagnostics/diagnostic.js";
import { LIMITS } from "../src/diagnostics/limits.js";
import { decode } from "../src/formats/decode.js";
import { bytes, gradeOne, load, read } from "./support/answers.js";
import { ROOT } from "./support/bundles.js";
import { filesIn } from "./support/package.js";
import { scaled, slowTest } from "./support/rounds.js";

const numRuns = Number(process.env.FUZZ ?? scaled(1000));
const PIECES = [..."()[]{}<>|*+^_$#%&\\/:;,.=-'\"`!?~ \n\t019aqwpεΣ∅δ→"].concat([
  "->",
  "\\begin{",
  "\\end{",
  "```",
  "99999999999",
  "-1",
  " in ",
  " not ",
  "^{",
  "__proto__",
  "constructor",
  "\u0301",
]);
const step = fc.tuple(fc.nat(4), fc.noBias(fc.nat(1e6)), fc.noBias(fc.nat(1e6)), fc.constantFrom(...PIECES));

function mutate(text, [kind, first, second, piece]) {
  const [at, from] = [first % (text.length + 1), second % (text.length + 1)];
  const [before, after] = [text.slice(0, at), text.slice(at)];
  if (kind === 0) return before + piece + after;
  if (kind === 1) return before + piece + after.slice(1);
  if (kind === 2) return before + after.slice(1 + (second % 12));
  return kind === 3 ? before + text.slice(from, from + 20) + after : before;
}

function fuzz(seeds, attempt, runs = numRuns) {
  const property = fc.property(fc.nat(seeds.length - 1), fc.array(step, { minLength: 1, maxLength: 4 }), (i, steps) => {
    const text = steps.reduce(mutate, seeds[i].text);
    try {
      attempt(text, seeds[i]);
    } catch (thrown) {
      if (![InputError, AssignmentError, OutOfBudget].some((kind) => thrown instanceof kind)) {
        throw new Error(`${JSON.stringify(text)}\n${thrown.stack}`);
      }
    }
  });
  fc.assert(property, { numRuns: runs, unbiased: true });
}

const homeworks = readdirSync(join(ROOT, "assignments"))
  .filter((name) => name.startsWith("hw"))
  .map((name) => filesIn(join(ROOT, "assignments", name)));

test("the formats that the docs show", () => {
  const pages = ["students", "formats"].map((name) => readFileSync(join(ROOT, `docs/${name}.md`), "utf8"));
  const seeds = pages.flatMap((page) =>
    [...page.matchAll(/^(`{3,}).*\n([\s\S]*?)^\1$/gm)].map(([, , text]) => ({ text })),
  );
  const answers = homeworks.flatMap((files) =>
    Object.entries(files).filter(([path]) => /\.(?:jff|tex|dot|md|typ|py)$/.test(path)),
  );
  expect(seeds.length).toBeGreaterThan(10);
  fuzz([...seeds, ...answers.map(([, text]) => ({ text }))], (text) => read(text));
}, 0);

test("the answers to every type of problem", () => {
  const seeds = homeworks.flatMap((files) =>
    load(files["assignment.yml"], files).problems.flatMap(({ id, task }) =>
      Object.entries(files).flatMap(([path, text]) => (path.includes(`/${id}.`) ? { text, task } : [])),
    ),
  );
  expect(seeds.length).toBeGreaterThan(50);
  fuzz(seeds, (text, { task }) => task.grade(decode(bytes(text), LIMITS.answerBytes)));
}, 0);

test("assignments", () => {
  const seeds = homeworks.map((files) => ({ text: files["assignment.yml"], files }));
  fuzz(seeds, (text, { files }) => load(text, files), numRuns / 10);
}, 0);

test.each([
  ["YAML", "", "k: {x: [1,\n"],
  ["Python", "from automata.fa.dfa import DFA\nDFA(states={", "1,"],
  ["Markdown", "# p\n", "```\n0\n```\n"],
])("a megabyte of %s is refused at a limit", (_, opening, piece) => {
  const text = opening + piece.repeat(1e6 / piece.length);
  expect(gradeOne({ reference: { regex: "0" } }, text).diagnostics[0].code).toBe("limit");
});

slowTest("a machine at the limit on states is read, though it needs the full YAML reader", () => {
  const rows = Array.from({ length: LIMITS.states }, (_, i) => `  q${i}: { 0: q${(i + 1) % LIMITS.states}, 1: q0 }\n`);
  const answer = tryReading(() => read(`start: &first q0\naccept: {q1}\ntransitions:\n${rows.join("")}`));
  expect(answer.nfa.moves).toHaveLength(LIMITS.states);
});
