// The engine beside its peers, in process: decide equivalence, and give a shortest counterexample.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { figure, median, peakOf, printHeader, printRow, verdict } from "./measure.js";
import { listed, WORKLOADS } from "./workloads.js";

const JAR = process.env.BRICS_JAR ?? "/usr/share/java/automaton.jar";
const ROUNDS = 11;
const here = (path) => join(import.meta.dirname, path);

/** How Node, Java and refa say that a workload is too much for them. Any other crash is a fault in the benchmark. */
const OUT_OF_ROOM = /out of memory|OutOfMemoryError|StackOverflowError|RangeError|TooManyNodesError/;

/** Takes up to `ROUNDS` rounds within the cap. The first third of them only warm the tool up. */
async function runCell([command, ...args], capSeconds) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const stderr = text(child.stderr);
  const closed = once(child, "close");
  const rounds = [];
  let mb = Number.NaN;
  const timer = setTimeout(() => child.kill("SIGKILL"), 1000 * capSeconds);
  for await (const line of createInterface(child.stdout)) {
    mb = peakOf(child.pid) || mb;
    if (rounds.push(JSON.parse(line)) === ROUNDS) break;
  }
  clearTimeout(timer);
  child.kill("SIGKILL");
  await closed;
  const complaint = await stderr;
  if (/Error|Exception/.test(complaint) && !OUT_OF_ROOM.test(complaint)) throw new Error(complaint);
  const ms = median(rounds.slice(Math.ceil((rounds.length - 1) / 3)).map((round) => round.ms)) ?? Infinity;
  return { ms, mb, answers: rounds.map(({ lengths }) => lengths.join()) };
}

/** One machine a line: its size, its start, 1 for a DFA, a 1 or 0 for each state, and the transitions. */
function writeMachines(workload, file) {
  const lines = WORKLOADS[workload]()
    .flat()
    .map(listed)
    .map(({ start, accepting, transitions, isDfa }) =>
      [accepting.length, start, isDfa, accepting, transitions].flat().map(Number).join(" "),
    );
  writeFileSync(file, `${lines.join("\n")}\n`);
}

/** The commands of the peers that are not JavaScript, where they are installed. Each takes the file of machines. */
function nativePeers(scratch) {
  const hasBrics = existsSync(JAR) && spawnSync("javac", ["-version"]).status === 0;
  if (!hasBrics) console.log("dk.brics.automaton is skipped: install a JDK and libautomaton-java, or set BRICS_JAR.");
  const openFst = join(scratch, "openfst");
  const hasOpenFst = spawnSync("g++", ["-O2", "-o", openFst, here("tools/openfst.cc"), "-lfst", "-ldl"]).status === 0;
  if (!hasOpenFst) console.log("OpenFst is skipped: install g++ and libfst-dev.");
  return [hasBrics && ["java", "-Xmx4g", "-cp", JAR, here("tools/Brics.java")], hasOpenFst && [openFst]];
}

/** Gives whether every tool agreed on every pair. */
export async function comparePeers({ cap, scratch, only }) {
  const natives = nativePeers(scratch);
  const title = `Median ms (peak MB of the process). A dash is no memory or stack left, or no round within ${cap} s.`;
  printHeader(title, "Workload", "Ours", "Plain", "refa", "brics", "OpenFst", "Fastest peer ÷ ours", "Target");
  let agreed = true;
  for (const workload of Object.keys(WORKLOADS).filter((name) => name.startsWith(only))) {
    const cells = [];
    for (const tool of ["ours", "plain", "refa"]) {
      cells.push(await runCell([process.execPath, "--max-old-space-size=4096", here("cell.js"), tool, workload], cap));
    }
    writeMachines(workload, join(scratch, "machines.txt"));
    for (const command of natives) {
      cells.push(
        command ? await runCell([...command, join(scratch, "machines.txt")], cap) : { ms: Infinity, answers: [] },
      );
    }
    const [ours, , ...peers] = cells.map(({ ms }) => ms);
    const overPeers = Math.min(...peers) / ours;
    const shown = cells.map(({ ms, mb }) => (Number.isFinite(ms) ? `${figure(ms)} (${figure(Math.round(mb))})` : "–"));
    printRow(workload, ...shown, figure(overPeers), verdict(overPeers >= 3));
    if (cells[0].answers.length === 0 || new Set(cells.flatMap(({ answers }) => answers)).size > 1) {
      console.error(`On ${workload}, ours gave no answer, or the tools differ in a verdict or a shortest length.`);
      agreed = false;
    }
  }
  return agreed;
}
