import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../diagnostics/diagnostic.js";
import { GitFailure } from "../disk/git/remote.js";
import { type Failure, failureOf, isCreationLimit, isRateLimit, isRefusal } from "./failure.js";

const MOST_RETRIES = 5;
/** Long enough to sit out one of GitHub's one-minute limits. The course pays for every minute begun. */
export const PATIENCE_MS = 90_000;

/** Repeats the attempt while it fails in a way that may pass, and while the wait would end before the deadline. */
export async function retrying<T>(
  deadline: number,
  say: (text: string) => void,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (thrown) {
      if (thrown instanceof InputError) throw thrown;
      const failure = failureOf(thrown);
      const wait = waitAfter(failure, retries, Date.now());
      if (wait === undefined || Date.now() + wait >= deadline) throw thrown;
      const what =
        thrown instanceof GitFailure
          ? "Git could not reach the repository"
          : isCreationLimit(failure)
            ? "GitHub limits how quickly repositories are made"
            : `A request to GitHub failed (${failure.status})`;
      say(`${what}. Trying again in ${(wait / 1000).toFixed(1)} s.`);
      await sleep(wait);
    }
  }
}

/** The milliseconds to wait, by GitHub's rules for rate limits; undefined if there is to be no other try. */
export function waitAfter(failure: Failure, retries: number, now: number): number | undefined {
  if (retries >= MOST_RETRIES) return undefined;
  const { status, headers, method } = failure;
  const limited = isRateLimit(failure);
  const deletedMeanwhile = status === 404 && method === "PATCH" && retries === 0;
  if (isRefusal(failure) && !deletedMeanwhile) return undefined;

  const backoff = 500 * 2 ** retries;
  const retryAfter = Number(headers["retry-after"]);
  if (retryAfter >= 0) return 1000 * retryAfter;
  if (!limited) return backoff;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(1000 * reset - now, backoff);
  return isCreationLimit(failure) ? 60_000 * 2 ** retries : 60_000;
}
