import { InputError } from "./diagnostic.js";
import { printable } from "./wording.js";

/** An exception that the grader did not expect: a mistake of ours, and never the student's. */
export interface Fault {
  readonly thrown: unknown;
  /** What was being done, as in `grading q1`. */
  readonly during: string;
}

/** Grading goes on after a fault, and does no I/O. The caller decides where the fault is recorded. */
export type OnFault = (fault: Fault) => void;

/** A file that the grader did not read to its end. It may hold a right answer, so it is `undecided` and not `invalid`. */
export class NotRead extends InputError {}

export function internalError(): NotRead {
  const message = "The grader failed on this file, which is not your fault. Ask the staff to grade it.";
  return new NotRead("internal-error", message);
}

/** For a log. An exception's message may quote a student's text, so control characters are spelt out. */
export function describeFault({ thrown, during }: Fault): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? thrown.message) : String(thrown);
  const lines = [`Internal error while ${during}. Please report it, with these lines:`, ...stack.split("\n")];
  return lines.map((line) => printable(line)).join("\n");
}

/** Whether JavaScript itself threw this, so that it says nothing about a file or a server. */
export function isProgrammingError(thrown: unknown): boolean {
  return [TypeError, RangeError, ReferenceError].some((kind) => thrown instanceof kind);
}
