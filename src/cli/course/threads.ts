// Grades a class on several cores. Each thread takes the next student that nobody has, and the results are put back in order.

import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { entry } from "../own-bundle.js";
import { logFault } from "../terminal.js";
import type { ClassRequest, Graded } from "./open-class.js";
import { openClass } from "./open-class.js";

interface Job {
  readonly request: ClassRequest;
  readonly count: number;
  /** The number of the next student, shared by all threads. */
  readonly next: Int32Array;
}

/** Each further thread costs some 60 MB, and is worth starting for so many students. */
const [MOST_THREADS, STUDENTS_FOR_A_THREAD] = [3, 100];
/** Each thread holds its own copy of a zip file. */
const LARGEST_SHARED_ZIP = 2 ** 25;

function threadsFor({ path, root, flags }: ClassRequest, count: number): number {
  // A pipe can be read only once.
  const mayBeReadAgain = [path, root, flags.roster, flags.overrides].every((input) => {
    const stats = input === undefined ? undefined : statSync(input);
    return !stats || stats.isDirectory() || (stats.isFile() && stats.size <= LARGEST_SHARED_ZIP);
  });
  const asked =
    flags.threads ?? Math.min(MOST_THREADS, availableParallelism(), Math.ceil(count / STUDENTS_FOR_A_THREAD));
  return mayBeReadAgain ? asked : 1;
}

/** Gives each student's result, in the order of the list. */
export async function* gradeOnThreads(
  request: ClassRequest,
  count: number,
  grade: (index: number) => Graded,
): AsyncGenerator<Graded> {
  // With memory to spare, V8 would let each thread's garbage grow to several times what it needs.
  setFlagsFromString("--heap-growing-percent=30");
  const job: Job = { request, count, next: new Int32Array(new SharedArrayBuffer(4)) };
  const ready = new Map<number, Graded>();
  let [running, wake] = [0, () => {}];
  const workers = Array.from({ length: threadsFor(request, count) - 1 }, () => {
    running++;
    return new Worker(entry(), { workerData: job, resourceLimits: { maxYoungGenerationSizeMb: 16 } })
      .on("message", ([index, result]: [number, Graded]) => {
        ready.set(index, result);
        wake();
      })
      .on("error", (thrown) => logFault({ thrown, during: "grading on another thread" }))
      .on("exit", () => {
        running--;
        wake();
      });
  });
  try {
    for (let index = 0; index < count; index++) {
      while (!ready.has(index) && running > 0) {
        const own = Atomics.add(job.next, 0, 1);
        if (own < count) ready.set(own, grade(own));
        await (own < count
          ? setImmediate()
          : new Promise<void>((resolve) => {
              wake = resolve;
            }));
      }
      // With no other thread left, this one grades the rest, and any student whom a failed thread had taken.
      yield ready.get(index) ?? grade(index);
      ready.delete(index);
    }
  } finally {
    for (const worker of workers) await worker.terminate();
  }
}

/** What each further thread runs. */
export function gradeForMainThread(): void {
  const { request, count, next }: Job = workerData;
  const { grade } = openClass(request);
  for (let index = Atomics.add(next, 0, 1); index < count; index = Atomics.add(next, 0, 1)) {
    parentPort?.postMessage([index, grade(index)]);
  }
}
