#!/usr/bin/env node
import { isMainThread } from "node:worker_threads";
import { run } from "./program.js";

if (isMainThread) await run(process.argv);
else (await import("./course/threads.js")).gradeForMainThread();
