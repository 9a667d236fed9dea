import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const NFA = "start: p\naccept: r\ntransitions: {p: {a: [p, q], b: p}, q: {ε: r, b: r}}";

test.each(["nfa", "dfa", "min-dfa", "regex", "grammar", "dot", "mermaid", "jff"])(
  "a solution sheet for --to %s is an equivalent answer",
  (to) => {
    const cwd = folderWith({ given: NFA });
    const written = cli(["convert", "given", "--to", to, "--steps", "--output", "sheet"], { cwd });
    expect(written).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(cli(["equiv", "sheet", "given"], { cwd }).status).toBe(0);
  },
);

test("the result goes to standard output", () => {
  const convert = (...args) => cli(["convert", "given", ...args], { cwd: folderWith({ given: NFA }) }).stdout;
  expect(convert("--to", "regex", "--method", "arden")).toBe("(a|b)*a(ε|b)\n");
  expect(convert("--to", "nfa", "--no-empty-moves")).toContain("accept: [q, r]\n");
});

test.each([
  [[], 2, "--to"],
  [["--to", "lba"], 2, "min-dfa"],
  [["--to", "dfa", "--method", "arden"], 2, "--to regex"],
  [["--to", "dfa", "--budget", "5"], 3, "--budget"],
])("%j writes nothing, and says why", (args, status, cause) => {
  const result = cli(["convert", "given", ...args], { cwd: folderWith({ given: NFA }) });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause) });
});
