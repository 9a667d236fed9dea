import { pointsOfRubric } from "../../assignment/rubric.js";
import { rubricKey } from "../../course/grades/final.js";
import { csvOf } from "../../report/course/csv.js";
import type { MarkingAnswer, MarkingData, MarkingProblem } from "../../report/course/page/marking.js";

/** What the marker has entered for one answer. */
export interface Mark {
  readonly score: string;
  readonly reason: string;
  /** The places in the rubric of the items that are met. */
  readonly met: readonly number[];
  readonly corrected?: string | undefined;
  /** What the grader gives the corrected answer. */
  readonly regraded?: number | undefined;
}

const NO_MARK: Mark = { score: "", reason: "", met: [] };

/** Each mark is stored under a key of its own, and read from there each time, so that two tabs never undo each other. */
export class Marks {
  /** The marks that the browser would not store. */
  readonly unstored = new Map<string, Mark>();

  constructor(private readonly data: MarkingData) {}

  of({ key }: MarkingAnswer): Mark {
    try {
      return this.unstored.get(key) ?? JSON.parse(localStorage.getItem(this.keyOf(key)) ?? "null") ?? NO_MARK;
    } catch {
      return NO_MARK;
    }
  }

  set({ key }: MarkingAnswer, mark: Mark): void {
    try {
      localStorage.setItem(this.keyOf(key), JSON.stringify(mark));
      this.unstored.delete(key);
    } catch {
      this.unstored.set(key, mark);
    }
  }

  problemOf({ problem }: MarkingAnswer): MarkingProblem {
    return this.data.problems.find(({ id }) => id === problem) ?? this.data.problems[0];
  }

  mostFor(answer: MarkingAnswer): number {
    const { rubric, points } = this.problemOf(answer);
    return answer.isShare ? pointsOfRubric(rubric) : points;
  }

  /** Nothing, unless a score that is possible has been entered. */
  scoreOf(answer: MarkingAnswer): number | undefined {
    const score = Number(this.of(answer).score.trim().replace(",", ".") || Number.NaN);
    return score >= 0 && score <= this.mostFor(answer) ? score : undefined;
  }

  /** The file for `--overrides`, with the rows that were given already. */
  overrides(): string {
    const marked = this.data.answers.flatMap((answer) => {
      const score = this.scoreOf(answer);
      const { id, isManual } = this.problemOf(answer);
      const reason = this.of(answer).reason.trim() || (answer.isShare || isManual ? "" : "Marked by the staff.");
      return score === undefined
        ? []
        : answer.students.map(({ label }) => [label, answer.isShare ? rubricKey(id) : id, score, reason] as const);
    });
    const rows = new Map([...this.data.given, ...marked].map((row) => [`${row[0]}\n${row[1]}`, row]));
    return csvOf([["student", "problem", "score", "reason"], ...rows.values()]);
  }

  private keyOf(key: string): string {
    return `automata-grader mark ${this.data.title} ${key}`;
  }
}
