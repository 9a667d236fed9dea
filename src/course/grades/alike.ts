import { UnionFind } from "../../automata/union-find.js";
import { listOf, plural, quote } from "../../diagnostics/wording.js";
import type { Assignment } from "../../grading/task.js";
import type { Mark } from "./marks.js";
import type { Alike } from "./report.js";

/** A mark, and the students who have it. */
interface Shared {
  readonly problem: number;
  readonly kind: Mark["kind"];
  readonly students: number[];
  description?: string;
}

/** How many pairs a whole class may be expected to have listed by chance alone. */
const CHANCE_PAIRS = 0.25;

/** Finds the students who share rare marks on several problems. */
export class Likeness {
  private readonly students: string[] = [];
  private readonly teams = new Set<string>();
  private readonly marks: Map<string, Shared>[];

  constructor(private readonly assignment: Assignment) {
    this.marks = assignment.problems.map(() => new Map());
  }

  /** A team hands in one submission, so only its first member counts. */
  add(student: string, team: string, marks: readonly (readonly Mark[])[]): void {
    if (this.teams.has(team)) return;
    this.teams.add(team);
    const number = this.students.push(student) - 1;
    marks.forEach((own, problem) => {
      for (const { kind, key, description } of own) {
        const shared = this.marks[problem].get(kind + key);
        if (!shared) this.marks[problem].set(kind + key, { problem, kind, students: [number] });
        else if (shared.students.push(number) === 2) shared.description = description;
      }
    });
  }

  list(): Alike[] {
    const pairs = this.pairsWithRareMarks();
    const needed = this.problemsBeyondChance([...pairs.values()]);
    const circles = new Map<number, Set<Shared>>();
    const joined = new UnionFind();
    joined.clear(this.students.length);
    const listed = [...pairs.values()].filter(
      ({ marks }) =>
        marks.some(({ kind }) => kind === "prose") ||
        problemsOf(marks).length >= (marks.some(({ kind }) => kind === "drawing") ? 2 : needed),
    );
    for (const { a, b } of listed) joined.join(a, b);
    for (const { a, marks } of listed)
      circles.set(joined.rootOf(a), new Set([...(circles.get(joined.rootOf(a)) ?? []), ...marks]));

    return [...circles].map(([root, marks]) => {
      const isMember = (student: number) => joined.rootOf(student) === root;
      const sorted = [...marks].sort((a, b) => a.problem - b.problem);
      const idOf = (problem: number) => this.assignment.problems[problem].id;
      return {
        students: this.students.filter((_, student) => isMember(student)),
        problems: problemsOf(sorted).map(idOf),
        evidence: sorted.map(({ problem, students, description }) => {
          const names = students.filter(isMember).map((student) => quote(this.students[student]));
          const others = students.length - names.length;
          const rest =
            others === 0 ? "Nobody else does." : `So ${others === 1 ? "does" : "do"} ${plural(others, "other")}.`;
          return `On ${quote(idOf(problem), 100)}, ${listOf(names)} have ${description}. ${rest}`;
        }),
      };
    });
  }

  private pairsWithRareMarks(): Map<number, Pair> {
    const { length } = this.students;
    const pairs = new Map<number, Pair>();
    for (const shared of this.marks.flatMap((marks) => [...marks.values()])) {
      if (!isRare(shared, length)) continue;
      for (const [i, a] of shared.students.entries()) {
        for (const b of shared.students.slice(i + 1)) {
          const pair = pairs.get(a * length + b);
          if (pair) pair.marks.push(shared);
          else pairs.set(a * length + b, { a, b, marks: [shared] });
        }
      }
    }
    return pairs;
  }

  /** The least number of problems, from 2, on which hardly any pair would share marks if the problems were independent. */
  private problemsBeyondChance(pairs: readonly Pair[]): number {
    const allPairs = (this.students.length * (this.students.length - 1)) / 2;
    const chances = this.marks.map(() => 0);
    for (const { marks } of pairs) for (const problem of problemsOf(marks)) chances[problem] += 1 / allPairs;
    // ways[k] bounds the chance that one pair shares marks on k problems: the sum over each k of them of their product.
    const ways = [1, ...chances.map(() => 0)];
    for (const chance of chances) for (let k = chances.length; k > 0; k--) ways[k] += chance * ways[k - 1];
    const least = ways.findIndex((chance, k) => k >= 2 && chance * allPairs < CHANCE_PAIRS);
    return least < 0 ? Infinity : least;
  }
}

interface Pair {
  readonly a: number;
  readonly b: number;
  readonly marks: Shared[];
}

/** What much of a class has came from the course: a lecture, or a file to start from. */
function isRare({ kind, students: { length } }: Shared, classSize: number): boolean {
  const most = kind === "mistake" ? Math.min(4, classSize / 4) : Math.min(8, classSize / 2);
  return length >= 2 && length <= Math.max(2, most);
}

function problemsOf(marks: readonly Shared[]): number[] {
  return [...new Set(marks.map(({ problem }) => problem))];
}
