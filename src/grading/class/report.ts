import type { Drawing, Given, ProblemReport } from "../report.js";

/** The result of grading a class: plain data, and exactly what `class --json` writes. */
export interface ClassReport {
  readonly version: 1;
  readonly title: string;
  readonly maxScore: number;
  /** The deadline, if commits before one were graded. */
  readonly before?: string;
  readonly problems: readonly ClassProblem[];
  readonly students: readonly StudentReport[];
  /** What needs a person, in the order of the students. */
  readonly attention: readonly Matter[];
}

/** Something that the grader could not settle. */
export interface Matter {
  readonly kind:
    | "trouble"
    | "blank"
    | "unclaimed"
    | "edited-stub"
    | "two-readings"
    | "undecided"
    | "credit"
    | "invalid";
  readonly student: string;
  readonly problem?: string;
  readonly file?: string;
  readonly message: string;
}

export interface ClassProblem {
  readonly id: string;
  readonly maxScore: number;
  readonly prompt?: string;
  readonly question?: string;
  readonly given?: readonly Given[];
  /** The incorrect answers whose language is wrong, by that language, the largest group first. */
  readonly groups: readonly WrongGroup[];
}

/** Students whose answers all have the same wrong language. */
export interface WrongGroup {
  readonly students: readonly string[];
  /** Whatever the level of feedback, since this is for the staff. */
  readonly wronglyAccepted: readonly string[];
  readonly wronglyRejected: readonly string[];
  /** What the language gets wrong, as a message, where that has a name: "wrong on just ε", "the complement". */
  readonly diagnosis?: string;
  /** The smallest machine in the group, with its run on the shortest counterexample; failing that, the minimal DFA. */
  readonly drawing?: Drawing;
  /** Where the drawn machine goes wrong, as a message. */
  readonly located?: string | undefined;
  /** A regex of the group, if it has one. */
  readonly regex?: string;
}

export interface StudentReport {
  /** The name of the student's folder. */
  readonly student: string;
  readonly score: number;
  readonly maxScore: number;
  /** The commit that was graded, with a deadline. */
  readonly commit?: string;
  /** Why the submission as a whole could not be read, as a message. Its problems are then all missing. */
  readonly trouble?: string;
  /** As the student sees them, less the drawings and what the problem itself says. */
  readonly problems: readonly ProblemReport[];
}
