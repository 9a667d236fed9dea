import fc from "fast-check";
import { scaled } from "./rounds.js";

// A fixed seed makes every run the same. To explore further: SEED=7 npm test
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: scaled(200) });
