import { InputError } from "./diagnostic.js";
/** An exception that the grader did not expect: a mistake of ours, and never the student's. */
export interface Fault {
    readonly thrown: unknown;
    /** What was being done, as in `grading q1`. */
    readonly during: string;
}
/** Grading goes on after a fault, and does no I/O. The caller decides where the fault is recorded. */
export type OnFault = (fault: Fault) => void;
/** A file that the grader did not read to its end. It may hold a right answer, so it is `undecided` and not `invalid`. */
export declare class NotRead extends InputError {
}
export declare function internalError(): NotRead;
/** For a log. An exception's message may quote a student's text, so control characters are spelt out. */
export declare function describeFault({ thrown, during }: Fault): string;
/** Whether JavaScript itself threw this, so that it says nothing about a file or a server. */
export declare function isProgrammingError(thrown: unknown): boolean;
