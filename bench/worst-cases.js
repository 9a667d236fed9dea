// Answers built to use up the default budget in different ways. The budget is set from this table.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nativeText } from "./course.js";
import { figure, printHeader, printRow, runNode, verdict } from "./measure.js";
import { CLI } from "./processes.js";
import { randomFrom } from "./random.js";

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));

function randomMachine(seed, states, targets, isAccepting) {
  const { below } = randomFrom(seed);
  const cell = () => `[${times(targets(below), () => `q${below(states)}`)}]`;
  const accept = times(states, (state) => (isAccepting(below) ? `q${state}` : [])).flat();
  return `start: q0\naccept: [${accept}]\ntransitions:\n${times(states, (state) => `  q${state}: { 0: ${cell()}, 1: ${cell()} }\n`).join("")}`;
}

/** Counts one symbol modulo n, and accepts all but one count. */
function counter(n, symbol, rejected) {
  const next = times(2 * n, (cell) => [((cell >> 1) + (cell % 2 === symbol ? 1 : 0)) % n]);
  return nativeText({ start: 0, accepting: times(n, (state) => state !== rejected), next });
}

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/** Each is an answer and its reference. */
const CASES = {
  "Loops of prime lengths": [`ε|${PRIMES.map((p) => `(0^{${p}})*0^{1,${p - 1}}`).join("|")}`, "0*"],
  "100,000 optional symbols": ["(Σ?){50000}", "(Σ?){49999}"],
  "The 5,000th symbol from the end": ["Σ*1Σ{5000}", "(0*1*)*1Σ{5000}"],
  "Every word, hidden in 2⁴⁰ subsets": ["Σ*0Σ{40}|Σ*1Σ{40}|(Σ?){40}", "Σ*"],
  "Two DFAs of 10,000 states": [counter(10_000, 0, 9999), counter(9999, 1, 9998)],
  "A DFA of 10,000 states, far from right": [
    randomMachine(
      1,
      10_000,
      () => 1,
      (below) => below(2) === 0,
    ),
    "Σ*01",
  ],
  "A random NFA of 10,000 states": [
    randomMachine(
      2,
      10_000,
      (below) => 1 + below(2),
      () => true,
    ),
    "Σ*0|ε",
  ],
  "Two random NFAs of 300 states": [2, 3].map((seed) =>
    randomMachine(
      seed,
      300,
      (below) => 1 + below(3),
      (below) => below(4) > 0,
    ),
  ),
  "A long regex with no single small mistake": [times(300, (i) => (i % 3 ? "(0|11)" : "10*")).join(""), "Σ*1Σ{14}"],
};

export async function timeWorstCases({ scratch }) {
  printHeader(
    "The worst answers found, each as a whole `grade`.",
    "Answer",
    "Status",
    "ms",
    "Peak MB",
    "5 s and 512 MB",
  );
  const cwd = join(scratch, "worst");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "a.yml"), "alphabet: [0, 1]\nproblems: [{ id: p, reference: { file: reference.txt } }]");
  for (const [name, [answer, reference]] of Object.entries(CASES)) {
    writeFileSync(join(cwd, "p.txt"), answer);
    writeFileSync(join(cwd, "reference.txt"), reference);
    const { stdout, stderr, ms, mb } = await runNode([CLI, "grade", "a.yml", "--format", "json"], {
      cwd,
      memory: true,
    });
    if (!stdout) throw new Error(stderr);
    printRow(
      name,
      JSON.parse(stdout).problems[0].status,
      figure(ms),
      figure(Math.round(mb)),
      verdict(ms <= 5000 && mb <= 512),
    );
  }
}
