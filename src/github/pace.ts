import { setTimeout as sleep } from "node:timers/promises";

/** GitHub allows so many requests that make content in a minute, and 500 in an hour. */
export const WRITES_A_MINUTE = 80;

/** Keeps writes within GitHub's secondary rate limits. */
export class Pace {
  private readonly times: number[] = [];
  private readonly limits: readonly { writes: number; ms: number }[];

  constructor(writesAMinute = WRITES_A_MINUTE) {
    this.limits = [
      { writes: writesAMinute, ms: 61_000 },
      { writes: Math.floor((writesAMinute * 500) / WRITES_A_MINUTE), ms: 3_610_000 },
    ];
  }

  /** Books the next write, and gives the milliseconds to wait before it. */
  book(now: number): number {
    const time = Math.max(now, ...this.limits.map(({ writes, ms }) => (this.times.at(-writes) ?? -Infinity) + ms));
    this.times.push(time);
    return time - now;
  }

  async wait(say: (text: string) => void): Promise<void> {
    const ms = this.book(Date.now());
    if (ms > 5000)
      say(
        `Waiting ${ms > 120_000 ? `${Math.ceil(ms / 60_000)} minutes` : `${Math.ceil(ms / 1000)} s`}, to keep within GitHub's rate limits.`,
      );
    if (ms > 0) await sleep(ms);
  }
}
