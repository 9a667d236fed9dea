/** Whether this is `npm run test:full`. */
export const IS_FULL = process.env.FULL === "1";

/** So many rounds in the full run, and a tenth of them in the quick one. */
export const scaled = (full) => (IS_FULL ? full : Math.ceil(full / 10));

/** The same, as the options of a property test. */
export const rounds = (full) => ({ numRuns: scaled(full) });
