// Whole submissions that are built to stall a class. Each is one student of a download from Canvas.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { figure, median, printHeader, printRow, runNode, verdict } from "./measure.js";
import { CLI } from "./processes.js";

const ASSIGNMENT = `alphabet: [0, 1]
problems:
  - { id: p, for: { n: 1..12 }, reference: { regex: "(0|1)*1(0|1){n}" } }
  - { id: q, reference: { regex: 0*1 } }`;

const zipOf = (count, name, text) =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, i) => [name(i), strToU8(text)])));

/** Each gives a file's name and its content. */
const CASES = {
  "A zip of 200 large Markdown files": () => ["a.zip", zipOf(200, (i) => `${i}.md`, "# p\n- a\n".repeat(120_000))],
  "A zip of 9,000 small files": () => ["a.zip", zipOf(9000, (i) => `${i}/p.txt`, "#")],
  "A zip of 60,000 files": () => ["a.zip", zipOf(60_000, (i) => `${i}.txt`, "")],
  "A large NFA for each n of a family": () => [
    "p.txt",
    "Q = {0..9000}\ns = 0\nF = { q in Q : q mod 7 = n mod 7 }\nδ(q, c) = {(2q + c) mod 9001, (3q + n) mod 9001}",
  ],
};

export async function timeSubmissions({ scratch }) {
  const bare = [];
  for (let i = 0; i < 15; i++) bare.push((await runNode(["-e", "0"])).ms);
  printHeader(
    "The worst submissions. The target is 100 times Node's start, and 512 MB.",
    "Submission",
    "Status",
    "× Node's start",
    "Peak MB",
    "",
  );
  for (const [index, [name, make]] of Object.entries(CASES).entries()) {
    const cwd = join(scratch, `submission-${index}`);
    mkdirSync(join(cwd, "class"), { recursive: true });
    writeFileSync(join(cwd, "a.yml"), ASSIGNMENT);
    const [file, content] = make();
    writeFileSync(join(cwd, "class", `doejane_1001_2002_${file}`), content);
    const { ms, mb } = await runNode([CLI, "class", "a.yml", "class", "--json", "g.json"], { cwd, memory: true });
    const { status } = JSON.parse(readFileSync(join(cwd, "g.json"), "utf8")).students[0].problems[0];
    const starts = ms / median(bare);
    printRow(name, status, figure(starts), figure(mb), verdict(starts <= 100 && mb <= 512));
  }
}
