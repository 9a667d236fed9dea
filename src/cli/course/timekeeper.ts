import type { Deadline, Moment } from "../../assignment/deadline.js";
import { describeDeadline, describeMoment } from "../../assignment/deadline.js";
import type { HandIn } from "../../course/grades/final.js";
import type { Student } from "../../course/people/roster.js";
import { listOf, plural, quote } from "../../diagnostics/wording.js";
import type { Clock, Work } from "../../disk/course/class-root.js";
import { addTo } from "../../grading/find/ids.js";
import type { Submission } from "../../grading/find/submission.js";

const CLOCKS: Readonly<Record<Clock, string>> = {
  pushes: "GitHub's own push times were used for",
  uploads: "The download's times were used for",
  commits: "Students control the dates of their commits. Only commit dates, and no push times, were there for",
  none: "There are no times, so the work was graded as it is, for",
};

/** How one student's work was timed. Plain data. */
export interface Timing {
  readonly name: string;
  readonly clock: Clock;
  readonly wasCollectedEarly: boolean;
  readonly isNotExtended: boolean;
}

/** Gives each student their own deadline, and tells the staff what told the time. */
export class Timekeeper {
  constructor(
    private readonly deadline: Deadline | undefined,
    private readonly extensions: ReadonlyMap<Student, Moment> = new Map(),
  ) {}

  handIn(student: Student, work: Work, narrow: (files: Submission) => Submission): HandIn & { timing?: Timing } {
    if (!this.deadline) return work.handIn(undefined, narrow);
    const name = quote(student.label);
    const extension = this.extensions.get(student) ?? this.deadline.due;
    // A roster may still have the extensions of an earlier homework.
    const isNotExtended = extension.time < this.deadline.due.time;
    const isExtended = extension.time > this.deadline.due.time;
    const own = isExtended ? { ...this.deadline, due: extension } : this.deadline;
    const { clock, collected = Infinity, ...handIn } = work.handIn(own, narrow);
    const timing = { name, clock, wasCollectedEarly: collected < own.due.time, isNotExtended };
    const notes = isExtended ? [`The deadline was extended to ${describeMoment(extension)}.`] : [];
    return { ...handIn, timing, notes: [...notes, ...(handIn.notes ?? [])] };
  }

  /** For the staff, as messages. */
  notes(students: readonly Student[], timings: readonly Timing[]): string[] {
    if (!this.deadline) {
      return students.some(({ due }) => due)
        ? ["The assignment has no `due`, so the roster's extensions were not used."]
        : [];
    }
    const byClock = new Map<Clock, string[]>();
    for (const { clock, name } of timings) addTo(byClock, clock, name);
    const those = (key: keyof Timing) => timings.filter((timing) => timing[key]).map(({ name }) => name);
    const some = (names: readonly string[]) => (names.length === students.length ? "all students" : listOf(names));
    const line = (opening: string, names: readonly string[]) =>
      names.length > 0 ? [`${opening} ${some(names)}.`] : [];
    return [
      describeDeadline(this.deadline),
      ...[...byClock].flatMap(([clock, names]) =>
        clock === "pushes" || clock === "uploads"
          ? `${CLOCKS[clock]} ${plural(names.length, "student")}.`
          : line(CLOCKS[clock], names),
      ),
      ...line("The work was collected before the deadline, so collect it again, for", those("wasCollectedEarly")),
      ...line("The roster's `due` is earlier than the assignment's, and was not used, for", those("isNotExtended")),
    ];
  }
}
