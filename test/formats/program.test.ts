import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { folderWith } from "../support/bundles.js";

const RUNS = {
  python: ["a.py", "python3", "python3 a.py"],
  javascript: ["a.js", "node", "node a.js"],
  c: ["a.c", "cc", "cc -std=c99 -Wall -Werror a.c && ./a.out"],
  java: ["Automaton.java", "javac", "javac Automaton.java && java Automaton"],
};
const NAMES = ['*/ "; exit(1) \\u000a boom', "x\nboom ??/"];

for (const [to, [file, tool, command]] of Object.entries(RUNS)) {
  const isMissing = !process.env.REQUIRE_COMPILERS && spawnSync("sh", ["-c", `command -v ${tool}`]).status !== 0;
  test.skipIf(isMissing).each([
    [['"', "é"], '\né\r\n"é\né"\néx\néé'],
    [["coin", "push"], "\npush\r\ncoin  push\npush coin\npush pushy\npush push"],
  ])(`the ${to} program for the symbols %j runs, whatever the states are called`, ([a, b], input) => {
    const [p, q] = NAMES;
    const machine = JSON.stringify({
      start: p,
      accept: [q],
      transitions: [
        [p, a, p],
        [p, b, q],
        [q, b, q],
      ],
    });
    const cwd = folderWith({ [file]: convert(machine, { to, alphabet: [a, b] }) });
    const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, input, encoding: "utf8" });
    expect(stdout, stderr).toBe("reject\naccept\naccept\nreject\nreject\naccept\n");
  });
}
