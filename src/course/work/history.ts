// Which versions of a student's work a deadline allows.

import type { Deadline } from "../../assignment/deadline.js";
import { daysLate, describeMoment } from "../../assignment/deadline.js";
import { plural, quote } from "../../diagnostics/wording.js";
import type { Submission } from "../../grading/find/submission.js";
import { sumOf } from "../../grading/report.js";
import type { HandIn, Version } from "../grades/final.js";
import type { Upload } from "./downloads.js";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  /** Both dates are the student's to choose. */
  readonly committed: number;
  readonly authored: number;
  /** Whether `hand-out` made it. */
  readonly isStaffs: boolean;
}

/** GitHub's record that the default branch moved. `before` is absent if the branch was new. */
export interface Push {
  readonly time: number;
  readonly before?: string | undefined;
  readonly after: string;
}

export interface History {
  readonly head: string;
  readonly commits: ReadonlyMap<string, Commit>;
  /** Oldest first. None, if there are only the commits' own dates. */
  readonly pushes: readonly Push[];
  open(commit: string): Submission;
}

/** Besides the last of each day, only so many late versions are graded, and only so many doubtful ones. */
const MOST_VERSIONS = 30;

export const LATER_WORK = "There is later work, which was not graded because it came too late.";

interface Dated {
  readonly commit: string;
  readonly time: number;
  readonly verb: "pushed" | "committed";
}

export function versionsOf(history: History, deadline: Deadline): HandIn {
  const { head, commits, pushes } = history;
  const due = deadline.due.time;
  const version = (commit: string, about = {}): Version => ({ commit, open: () => history.open(commit), ...about });
  const doubted = (tip: string, why: string) =>
    lastOnTime(history, tip, due).map(({ commit }) =>
      version(commit, { doubt: `${why} Commit ${short(commit)} is dated on time.` }),
    );
  const byOwnDates = (after: number) =>
    ancestorsOf(history, head)
      .filter(({ committed }) => committed > after)
      .map(({ id, committed }): Dated => ({ commit: id, time: committed, verb: "committed" }));

  const onTime: Version[] = [];
  const doubts: string[] = [];
  let later: Dated[];
  if (pushes.length === 0) {
    onTime.push(...lastOnTime(history, head, due).map(({ commit, doubt }) => version(commit, { doubt })));
    later = byOwnDates(due);
  } else {
    const kept = pushes.filter(({ after }) => commits.has(after));
    const [last, lastKept] = [pushes, kept].map((list) => list.findLast(({ time }) => time <= due));
    const [{ before }, newest] = [pushes[0], pushes[pushes.length - 1]];
    later = kept.filter(({ time }) => time > due).map(({ after, time }) => ({ commit: after, time, verb: "pushed" }));
    if (lastKept) onTime.push(version(lastKept.after));
    if (last && last !== lastKept) {
      doubts.push(
        `The last push before the deadline, ${short(last.after)}, was overwritten, and GitHub no longer has it.`,
      );
      onTime.push(...doubted(head, "The last push before the deadline is lost."));
    }
    if (!last && before) onTime.push(...doubted(before, "GitHub's record of pushes begins after the deadline."));
    if (newest.after !== head) {
      // What is not on record came after all that is.
      if (newest.time <= due) onTime.push(...doubted(head, "GitHub's record lacks the newest commits."));
      later.push(...byOwnDates(Math.max(due, newest.time)));
    }
  }

  later = later.filter(({ commit }) => !commits.get(commit)?.isStaffs).sort((a, b) => a.time - b.time);
  const taken = later.filter(({ time }) => daysLate(time, deadline) <= (deadline.late?.days ?? 0));
  const isLastOfDay = (i: number) =>
    daysLate(taken[i].time, deadline) !== daysLate(taken[i + 1]?.time ?? Infinity, deadline);
  const late = taken
    .filter((_, i) => i >= taken.length - MOST_VERSIONS || isLastOfDay(i))
    .map(({ commit, time, verb }) => version(commit, { late: penaltyFor(time, verb, deadline) }));
  return {
    versions: [...onTime.slice(0, MOST_VERSIONS), ...late],
    trouble: `There is no ${pushes.length > 0 ? "push" : "commit"} before the deadline.`,
    notes: taken.length < later.length ? [LATER_WORK] : [],
    doubts,
  };
}

/** A download holds only the newest version of an upload. */
export function versionOfUpload(upload: Upload, open: () => Submission, deadline: Deadline | undefined): HandIn {
  const { time, earlier = [], isMarkedLate } = upload;
  if (isMarkedLate) {
    const late = { percent: 0, when: "Canvas does not say by how much, so no penalty is taken here." };
    return { versions: [{ open, late }], doubts: deadline ? [`Canvas marks this work as late. ${late.when}`] : [] };
  }
  if (!deadline || time === undefined || time <= deadline.due.time) return { versions: [{ open }] };
  const isTaken = daysLate(time, deadline) <= (deadline.late?.days ?? 0);
  const late = penaltyFor(time, "handed in", deadline);
  const doubt = "An upload was on time, but the download holds only a late one, which may be the same work.";
  const wasOnTime = earlier.some((time) => time <= deadline.due.time);
  return {
    versions: [...(isTaken ? [{ open, late }] : []), ...(wasOnTime ? [{ open, doubt }] : [])],
    trouble: `This work was ${plural(late.days, "day")} late, and so was not graded. ${late.when}`,
  };
}

function penaltyFor(time: number, verb: string, deadline: Deadline) {
  const days = daysLate(time, deadline);
  const [then, due] = [time, deadline.due.time].map((time) => describeMoment({ ...deadline.due, time }));
  const percent = Math.min(100, sumOf([days * (deadline.late?.perDay ?? 0)]));
  return { days, percent, when: `It was ${verb} at ${then}, and due at ${due}.` };
}

/**
 * The commits that may have been the branch's last at the deadline, going by their dates. A later merge hides which of
 * its sides that was, since `git pull` makes the pushed side the second parent. A later rebase changes one of the dates.
 */
function lastOnTime({ commits }: History, tip: string, due: number): { commit: string; doubt?: string }[] {
  const frontier = (dateOf: (commit: Commit) => number) => {
    const reached = new Set([tip]);
    for (const id of reached) {
      const commit = commits.get(id);
      if (commit && dateOf(commit) > due) for (const parent of commit.parents) reached.add(parent);
    }
    return [...reached].flatMap((id) => commits.get(id) ?? []).filter((commit) => dateOf(commit) <= due);
  };
  let first = commits.get(tip);
  while (first && first.committed > due) first = commits.get(first.parents[0]);
  const merged = frontier(({ committed }) => committed).filter((commit) => commit !== first);
  const rewritten = frontier(({ authored, committed }) => Math.min(authored, committed)).filter(
    ({ committed }) => committed > due,
  );
  return [
    ...(first ? [{ commit: first.id }] : []),
    ...merged.map(({ id }) => ({
      commit: id,
      doubt: `Commit ${short(id)} is dated on time, and was merged after the deadline.`,
    })),
    ...rewritten.map(({ id }) => ({
      commit: id,
      doubt: `Commit ${short(id)} is dated on time, and was rebased or amended after the deadline.`,
    })),
  ];
}

function ancestorsOf({ commits }: History, tip: string): Commit[] {
  const reached = new Set([tip]);
  for (const id of reached) for (const parent of commits.get(id)?.parents ?? []) reached.add(parent);
  return [...reached].flatMap((id) => commits.get(id) ?? []).reverse();
}

function short(commit: string): string {
  return quote(commit.slice(0, 7));
}
