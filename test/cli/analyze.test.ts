import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const analyze = (a, ...flags) => cli(["analyze", "a", "--format", "json", ...flags], { cwd: folderWith({ a }) });

test.each([
  ["0001*", { empty: false, finite: false, universal: false, shortestWord: "000", minimalStates: 5, pumpingLength: 4 }],
  ["(0|1)*", { empty: false, finite: false, universal: true, shortestWord: "", minimalStates: 1, pumpingLength: 1 }],
  ["0∅", { empty: true, finite: true, universal: false, shortestWord: null, minimalStates: 1, pumpingLength: 1 }],
])("%s", (regex, facts) => {
  expect(JSON.parse(analyze(regex).stdout)).toMatchObject(facts);
});

test("a budget that runs out is exit 3", () => {
  expect(analyze("(0|1)*1(0|1){12}", "--budget", "1000")).toMatchObject({ status: 3, stdout: "" });
});
