// One tool on one workload. It prints a line for each round, with the time and each pair's shortest difference (-1 for
// none), until it is stopped. A round starts from plain lists of transitions, so building a tool's own objects is timed.
import { writeSync } from "node:fs";
import { listed, WORKLOADS } from "./workloads.js";

const [tool, workload] = process.argv.slice(2);
const { build, shortestDifference } = await import(`./tools/${tool}.js`);
const pairs = WORKLOADS[workload]().map((pair) => pair.map(listed));
for (;;) {
  const start = performance.now();
  const lengths = pairs.map(([a, b]) => shortestDifference(build(a), build(b))?.length ?? -1);
  writeSync(1, `${JSON.stringify({ ms: performance.now() - start, lengths })}\n`);
}
