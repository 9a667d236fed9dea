import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const run = (file, ...args) => cli(["run", "a", ...args], { cwd: folderWith({ a: file }) });
const ONES = "start: p\naccept: p\ntransitions: {p: {1: p}}";

test("each word gets its verdict and its trace", () => {
  const { status, stdout } = run(ONES, "11", "", "10");
  expect(status).toBe(0);
  expect(stdout.match(/^\S.*/gm)).toEqual(["`11`: accepted", "`ε`: accepted", "`10`: rejected"]);
  expect(stdout).toContain("`p` has no transition on `0`");
});

test("long symbols are separated by spaces", () => {
  expect(JSON.parse(run("(<coin><push>)*", "coin push", "--format", "json").stdout)).toMatchObject([
    { accepted: true },
  ]);
});

test("a symbol outside a given alphabet is wrong usage", () => {
  expect(run(ONES, "12", "--alphabet", "0,1")).toMatchObject({ status: 2, stderr: expect.stringContaining("`2`") });
});

const verdicts = ({ stdout }) => stdout.match(/accepted$|rejected$/gm);
const oneMove = (label, alphabet) => `alphabet: [${alphabet}]\nstart: p\naccept: q\ntransitions: {p: {"${label}": q}}`;

test.each(["λ", "!"])("a declared %s is a symbol, whatever the other words are", (symbol) => {
  const file = oneMove(symbol, `a, "${symbol}"`);
  expect(verdicts(run(file, "", symbol))).toEqual(["rejected", "accepted"]);
  expect(verdicts(run(file, "", `a${symbol}`))).toEqual(["rejected", "rejected"]);
  expect(run(file, "a").stderr).toContain("was read as a symbol");
  expect(verdicts(run(file, "", "--alphabet", "a"))).toEqual(["accepted"]);
});

test("a declared ε, or a λ that is not declared, is the empty word, and no word changes that", () => {
  expect(verdicts(run(oneMove("ε", "a, ε"), ""))).toEqual(["accepted"]);
  expect(verdicts(run(oneMove("λ", "a"), "", "λ"))).toEqual(["accepted", "accepted"]);
  expect(run(oneMove("λ", "a"), "", "aλ")).toMatchObject({ status: 2, stderr: expect.stringContaining("`λ`") });
});
