import type { Place } from "../diagnostics/diagnostic.js";
import type { Notation } from "../regex/notation.js";
import type { Mistake } from "./assignment-error.js";
import type { Deadline } from "./deadline.js";
import type { RubricItem } from "./rubric.js";

/** An assignment that has been read and found sound. `Task` is what grades one problem. */
export interface Loaded<Task> {
  readonly title: string;
  readonly deadline?: Deadline | undefined;
  readonly problems: readonly (Problem & { readonly task: Task })[];
  /** Where reading the assignment took interpretation. */
  readonly notes: readonly Mistake[];
}

/** Each level adds to the one before. */
export const FEEDBACK_LEVELS = ["verdict", "counterexamples", "hints", "repair"] as const;
export type Feedback = (typeof FEEDBACK_LEVELS)[number];

/** What problems of all types have. */
export interface Problem {
  readonly id: string;
  readonly place: Place;
  readonly prompt: string | undefined;
  readonly points: number;
  /** The part of the points that the staff give. The grader gives the rest. */
  readonly rubric: readonly RubricItem[];
  /** The answer's path in the submission, in place of the search by id. */
  readonly file: string | undefined;
  readonly notation: Notation;
  readonly counterexamples: number;
  readonly feedback: Feedback;
  /** The largest share of the points that a wrong answer can earn. */
  readonly partialCredit: number;
  /** The most tapes that a Turing machine may have, and whether it must be a decider. */
  readonly tapes: number;
  readonly halts: boolean;
  /** The steps that deciding one answer may take. */
  readonly budget: number;
}
