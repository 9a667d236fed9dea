import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const times = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join("");
const EXCESSES = {
  "a 20 MB file": "0".repeat(20e6),
  "100,000 open brackets": "(".repeat(100_000),
  "nested repeats": "((0{1000}){1000}){1000}",
  "an explosion of aliases": `a0: &a0 [x]\n${times(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]\n`)}`,
  "an explosion of entities": `<?xml version="1.0"?><!DOCTYPE s [<!ENTITY a0 "x">${times(30, (i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`)}]><structure>&a30;</structure>`,
  "deep YAML in brackets": `start: ${"[".repeat(200_000)}`,
  "deep YAML in dashes": `start:\n${"- ".repeat(200_000)}x`,
  "deep JSON": `${'{"start":'.repeat(50_000)}0${"}".repeat(50_000)}`,
  "deep XML": `<structure>${"<a>".repeat(200_000)}`,
  "10,001 states": `start: q0\naccept: []\ntransitions:\n${times(10_001, (i) => `  q${i}: {0: q${i}, 1: q0}\n`)}`,
};

test.each(Object.keys(EXCESSES))("%s is refused under a 512 MB heap, and the other problem is graded", (name) => {
  const cwd = folderWith({
    "a.yml": "alphabet: [0, 1]\nproblems:\n- {id: bad, reference: {regex: 0}}\n- {id: good, reference: {regex: 0}}",
    "bad.txt": EXCESSES[name],
    "good.txt": "0",
  });
  const [bad, good] = JSON.parse(cli(["grade", "a.yml", "--format", "json"], { cwd }).stdout).problems;
  expect(bad).toMatchObject({
    status: "invalid",
    diagnostics: [{ code: "limit", message: expect.stringMatching(/limit/) }],
  });
  expect(good.status).toBe("correct");
});
