import { beforeEach, test } from "vitest";

/** Whether this is `npm run test:full`. */
export const IS_FULL = process.env.FULL === "1";

/** So many rounds in the full run, and a tenth of them in the quick one. */
export const scaled = (full) => (IS_FULL ? full : Math.ceil(full / 10));

/** The same, as the options of a property test. */
export const rounds = (full) => ({ numRuns: scaled(full) });

/** All the cases in the full run, and the first few in the quick one. */
export const cases = (all, few = 1) => (IS_FULL ? all : all.slice(0, few));

/** For a file whose tests are slow, as those that start a bundle are: the quick run takes only its first few. */
export function quickRunTakesFirst(count) {
  let begun = 0;
  beforeEach(({ skip }) => skip(!IS_FULL && ++begun > count));
}

/** A test that takes seconds, and so is left to the full run. */
export const slowTest = test.runIf(IS_FULL);
