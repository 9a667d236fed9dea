import { expect, test } from "vitest";
import { stubFor } from "../../src/grading/starter/stub.js";
import { renderHandout } from "../../src/report/handout.js";
import { load } from "../support/answers.js";

const reference = { regex: "0*" };
const assignmentWith = (...problems) =>
  load({ alphabet: [0, 1], plus: "union", problems: problems.map((problem, i) => ({ id: `p${i}`, ...problem })) });

test("a notation that all problems share is stated once, and any other under its problem", () => {
  const same = renderHandout(assignmentWith({ reference }, { reference }), "");
  expect(same).toContain("## Problems\n\nThe alphabet is {`0`, `1`}. In a regex, `+` means union");
  expect(same.match(/The alphabet|In a regex/g)).toHaveLength(2);

  const mixed = renderHandout(assignmentWith({ reference }, { reference, alphabet: [0] }), "");
  expect(mixed.match(/^- The alphabet.*/gm)).toEqual(["- The alphabet is {`0`, `1`}.", "- The alphabet is {`0`}."]);
  expect(mixed.match(/In a regex/g)).toHaveLength(1);
});

test("the givens come in their order, and before the question about them", () => {
  const machine = { dfa: { start: "s", accept: "s", transitions: { s: { 0: "s" } } } };
  const handout = renderHandout(
    assignmentWith({ type: "decide", question: "subset", given: [machine, reference] }),
    "",
  );
  expect(handout.match(/Given [AB]|Is A a subset/g)).toEqual(["Given A", "Given B", "Is A a subset"]);
});

test.each([
  [{ reference, answer: "dfa" }, false],
  [{ type: "nonregular", language: { pattern: "0^n 1^n" } }, false],
  [{ reference }, true],
  [{ reference, answer: "gnfa" }, true],
  [{ given: reference, answer: "dfa" }, true],
])("the stub of %j explains `+`: %s", (problem, explains) => {
  expect(stubFor(assignmentWith(problem).problems[0]).includes("`+` means")).toBe(explains);
});
