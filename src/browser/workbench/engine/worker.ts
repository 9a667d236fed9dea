import { OutOfBudget } from "../../../automata/budget.js";
import { InputError } from "../../../diagnostics/diagnostic.js";
import { JOBS, type Jobs } from "./jobs.js";

self.onmessage = ({ data: { job, args } }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  try {
    self.postMessage({ result: Reflect.apply(JOBS[job], undefined, args) });
  } catch (thrown) {
    const isExpected = thrown instanceof InputError || thrown instanceof OutOfBudget;
    if (!isExpected) console.error(thrown);
    self.postMessage({
      failure:
        thrown instanceof InputError
          ? thrown.message
          : isExpected
            ? "This takes too many steps to work out here."
            : "The workbench failed on this answer. You can still save it.",
    });
  }
};
