import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

function equiv(a, b, ...flags) {
  const { status, stdout, stderr } = cli(["equiv", "a", "b", "--format", "json", ...flags], {
    cwd: folderWith({ a, b }),
  });
  return { exit: status, stderr, ...(stdout && JSON.parse(stdout)) };
}

test("the exit status tells equal, different, unreadable and undecided apart", () => {
  expect(equiv("(a|b)*", "(a*b*)*")).toMatchObject({ exit: 0, status: "correct" });
  expect(equiv("a*", "aa*|b")).toMatchObject({
    exit: 1,
    status: "incorrect",
    wronglyAccepted: [""],
    wronglyRejected: ["b"],
  });
  expect(equiv("a", "(a")).toMatchObject({ exit: 2, stderr: expect.stringMatching(/^b:1:\d/) });
  expect(equiv("(a|b)*a(a|b){9}", "(a*b*)*a(a|b){9}", "--budget", "50")).toMatchObject({
    exit: 3,
    status: "undecided",
  });
});

test("--alphabet and --plus settle the notation", () => {
  expect(equiv("a+b", "a|b").exit).toBe(2);
  expect(equiv("a+b", "a|b", "--plus", "union").exit).toBe(0);
  expect(equiv("Σ", "a|b", "--alphabet", "c,b,a").wronglyAccepted).toEqual(["c"]);
});

test.each([
  ["b|a", "(a|e)c", ["a", "b", "c"]],
  ["hello", "help", ["e", "h", "l", "o", "p"]],
  ["start: p\naccept: p\ntransitions: {p: {reset: p, go: p}}", "<go>*", ["go", "reset"]],
  ["start: p\naccept: p\ntransitions: {p: {01: p}}", "(01)*", ["0", "1"]],
  ["alphabet: [1, 0]\nstart: p\naccept: p\ntransitions: {}", "0", ["1", "0"]],
])("the alphabet of %j and %j is inferred", (a, b, alphabet) => {
  expect(equiv(a, b).alphabet).toEqual(alphabet);
});

test("a file in a code page is named as one, even when that makes it unreadable", () => {
  const cwd = folderWith({ a: Buffer.from("0|\xe5", "latin1"), b: "0" });
  const { status, stderr } = cli(["equiv", "a", "b", "--alphabet", "0,1"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/not saved as UTF-8.*\n.*not in the alphabet/)]);
});
