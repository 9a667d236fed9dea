// npm run bench [-- PART... --cap SECONDS]. A part is peers, processes, worst, submissions, reading, junk, repairs, or a workload such as W4.

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { timeJunk } from "./junk.js";
import { comparePeers } from "./peers.js";
import { timeProcesses } from "./processes.js";
import { timeReading } from "./reading.js";
import { timeRepairs } from "./repairs.js";
import { timeSubmissions } from "./submissions.js";
import { timeWorstCases } from "./worst-cases.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cap: { type: "string", default: "30" } },
});
const scratch = mkdtempSync(join(tmpdir(), "automata-grader-bench-"));
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
try {
  for (const part of positionals.length > 0
    ? positionals
    : ["peers", "processes", "worst", "submissions", "reading", "junk", "repairs"]) {
    if (part === "processes") await timeProcesses({ scratch });
    else if (part === "worst") await timeWorstCases({ scratch });
    else if (part === "submissions") await timeSubmissions({ scratch });
    else if (part === "junk") await timeJunk({ scratch });
    else if (part === "repairs") timeRepairs();
    else if (part === "reading") timeReading();
    else if (!/^(?:peers|W[1-4].*)$/.test(part)) throw new Error(`There is no part ${part}.`);
    else if (!(await comparePeers({ cap: Number(values.cap), scratch, only: part === "peers" ? "" : part })))
      process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
