import type { Jobs } from "./jobs.js";

/** A job that has run for this long is given up for a newer one. */
const PATIENCE_MS = 1500;

let script: string | undefined;

/** One worker, which does one job at a time. A job that is overtaken gives nothing. */
export class Engine {
  private worker: Worker | undefined;
  private current: Promise<unknown> = Promise.resolve();
  private abandon = () => {};
  private turns = 0;

  /** Rejects with an error whose message is for the student. */
  async ask<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<ReturnType<Jobs[Job]> | undefined> {
    const turn = ++this.turns;
    const timer = setTimeout(this.abandon, PATIENCE_MS);
    await this.current;
    clearTimeout(timer);
    if (turn !== this.turns) return undefined;

    script ??= URL.createObjectURL(
      new Blob([JSON.parse(document.getElementById("worker")?.textContent ?? '""')], { type: "text/javascript" }),
    );
    this.worker ??= new Worker(script);
    const { worker } = this;
    const result = new Promise<ReturnType<Jobs[Job]> | undefined>((resolve, reject) => {
      worker.onmessage = ({ data }) => ("failure" in data ? reject(new Error(data.failure)) : resolve(data.result));
      worker.onerror = () => reject(new Error("This browser could not start the workbench's engine."));
      this.abandon = () => {
        worker.terminate();
        if (this.worker === worker) this.worker = undefined;
        resolve(undefined);
      };
      worker.postMessage({ job, args });
    });
    this.current = result.catch(() => {});
    return result;
  }
}
