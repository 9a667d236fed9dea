import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { firstAssignment, schemaText } from "../../src/cli/scaffold/first-assignment.js";
import { load } from "../support/answers.js";
import { ROOT } from "../support/bundles.js";
import { textOf } from "../support/package.js";

const FIRST_ASSIGNMENT = firstAssignment("hw1");
const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(schemaText()));
const EXAMPLES = readdirSync(join(ROOT, "assignments"))
  .map((name) => join("assignments", name, "assignment.yml"))
  .filter((path) => existsSync(join(ROOT, path)));

test("the committed schema is fresh: `automata-grader schema --output schema/assignment.schema.json`", () => {
  expect(textOf(ROOT, "schema/assignment.schema.json")).toBe(schemaText());
});

test.each([...EXAMPLES.map((path) => [path, textOf(ROOT, path)]), ["what init writes", FIRST_ASSIGNMENT]])(
  "it accepts %s",
  (_, text) => expect(validate(parse(text)), JSON.stringify(validate.errors)).toBe(true),
);

test.each([
  ["title:", "titel:"],
  ["max-states:", "max-state:"],
  ["{ regex:", "{ regx:"],
  ["mod:", "modulo:"],
  ["reject:", "rejects:"],
  ["answer: dfa", "answer: lba"],
  ["type: determinize", "type: determinise"],
  ["answer: regex", "method: subset"],
])("it rejects %s written as %s, as the grader does", (right, wrong) => {
  const text = FIRST_ASSIGNMENT.replace(right, wrong);
  expect(validate(parse(text))).toBe(false);
  expect(() => load(text)).toThrow();
});

test("it reaches languages at any depth", () => {
  const nested = (of) => ({
    problems: [{ id: "p", reference: { union: [{ star: { homomorphism: { map: { a: "0" }, of } } }] } }],
  });
  expect([validate(nested({ regex: "a" })), validate(nested({ regx: "a" }))]).toEqual([true, false]);
});
