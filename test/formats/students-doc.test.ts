import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tryReading } from "../../src/diagnostics/diagnostic.js";
import { LIMITS } from "../../src/diagnostics/limits.js";
import { accepted, gradeOne, read } from "../support/answers.js";
import { rounds } from "../support/rounds.js";

const DOC = readFileSync(new URL("../../docs/students.md", import.meta.url), "utf8");
const WRITING = DOC.slice(DOC.indexOf("## Writing an answer"), DOC.indexOf("## Labels on transitions"));
const EXAMPLES = WRITING.split(/^### /m)
  .slice(1)
  .map((section) => [section.split("\n")[0], /^(`{3,})\w+\n([\s\S]*?)^\1$/m.exec(section)[2]]);

test("every format has an example", () => expect(EXAMPLES).toHaveLength(13));

test.each(EXAMPLES)("the example under %j is graded correct", (_, example) => {
  const answer = ["dfa", "nfa", "gnfa", "regex", "grammar"];
  expect(gradeOne({ answer, reference: { regex: "(0|1)*1" } }, example).status).toBe("correct");
  expect(gradeOne({ answer, reference: { regex: "(0|1)*0" } }, example).status).toBe("incorrect");
});

test.each([
  ["Union", ["0", "1"]],
  ["Concatenation", ["01"]],
  ["Star", ["", "0", "00", "000"]],
  ["One or more", ["0", "00", "000"]],
  ["Three times", ["000"]],
  ["Optional", ["", "0"]],
  ["Empty word", [""]],
  ["Empty language", []],
  ["Any symbol", ["0", "1"]],
])("each spelling of %j means it", (meaning, words) => {
  const row = WRITING.split("\n").find((line) => line.startsWith(`| ${meaning} |`));
  for (const spelling of row.replaceAll("\\|", "|").match(/`[^`]+`/g)) {
    expect(accepted(read(spelling.slice(1, -1))).map((word) => word.replace("ε", ""))).toEqual(words);
  }
});

test("the limits are the ones enforced", () => {
  const limits = DOC.slice(DOC.indexOf("## Limits"));
  expect(limits).toContain(`${LIMITS.answerBytes / 2 ** 20} MiB`);
  for (const limit of [LIMITS.states, LIMITS.transitions, LIMITS.nesting, LIMITS.regexSymbols]) {
    expect(limits).toContain(` ${limit.toLocaleString("en-US")}`);
  }
});

test("an example with pieces cut out, or spliced in from another, gives an answer or a diagnostic", () => {
  const file = fc.constantFrom(...EXAMPLES.map(([, example]) => example));
  const edit = fc.record({ at: fc.nat(999), cut: fc.nat(8), donor: file, from: fc.nat(999), length: fc.nat(20) });
  const splice = (text, { at, cut, donor, from, length }) => {
    const [here, there] = [at % (text.length + 1), from % donor.length];
    return text.slice(0, here) + donor.slice(there, there + length) + text.slice(here + cut);
  };
  const property = fc.property(file, fc.array(edit, { minLength: 1, maxLength: 4 }), (example, edits) => {
    expect(() => tryReading(() => read(edits.reduce(splice, example)))).not.toThrow();
  });
  fc.assert(property, rounds(2000));
});
