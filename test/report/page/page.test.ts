import { expect, test } from "vitest";
import { renderClassPage } from "./render.js";
import { answer, classOf, largeClass, SMALL_CLASS, student } from "./samples.js";

test("the same class gives the same bytes", () => {
  const first = renderClassPage(SMALL_CLASS);
  renderClassPage(largeClass(20));
  expect(renderClassPage(structuredClone(SMALL_CLASS))).toBe(first);
});

test("the deadline is given in words that a person reads", () => {
  const page = renderClassPage({ ...SMALL_CLASS, before: "2027-02-02T04:59:00.000Z" });
  expect(page).toContain("from commits up to 2027-02-02 04:59:00 UTC");
});

test("an empty class says so", () => {
  expect(renderClassPage(classOf([], { a: [] }))).toContain("There are no submissions.");
});

test("a class with no wrong answers, or no points, says so", () => {
  const right = classOf([student("s1", [answer("a", "correct", 10)])], { a: [] });
  for (const html of [right, classOf([student("s1", [])], {})].map(renderClassPage)) {
    expect(html).toContain("No answer was found to be wrong.");
    expect(html).not.toMatch(/NaN|undefined/);
  }
});

test("a larger class draws no more machines, and its page grows in proportion", () => {
  const [small, large] = [1000, 10_000].map((size) => renderClassPage(largeClass(size)));
  for (const html of [small, large]) expect(html.match(/<svg class="machine/g)).toHaveLength(12);
  expect(large.length).toBeLessThan(10 * small.length);
  expect(large).toContain("10,000 wrong languages");
});
