import type { Matching } from "../../course/people/match.js";
import { Directory, matchToRoster } from "../../course/people/match.js";
import type { Roster } from "../../course/people/roster.js";
import { labelled } from "../../course/people/roster.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import type { RootOptions, Work } from "../../disk/course/class-root.js";
import { openRoot } from "../../disk/course/class-root.js";

/** Who is in the class, and whose each piece of work is. */
export interface ClassList extends Matching<Work> {
  readonly roster: Roster;
  readonly notes: readonly string[];
}

export function listClass(
  path: string,
  given: Roster | undefined,
  options: Omit<RootOptions, "isCanvasId">,
): ClassList {
  const directory = new Directory(given?.students ?? []);
  const root = openRoot(path, { ...options, isCanvasId: (id) => directory.having("canvasId", id).length > 0 });
  if (root.works.length === 0) {
    const strays = root.strays.map(({ submission, message }) => ` ${quote(submission, 200)}: ${message}`).slice(0, 3);
    const message = `${quote(path, 200)} holds no students, so nothing was written. It should have a folder for each, or be a download from Canvas, Moodle or Gradescope.`;
    throw new InputError("no-students", message + strays.join(""));
  }
  if (!given) {
    const students = root.works.every(({ owner }) => typeof owner === "string")
      ? root.works.map(({ source }) => ({ label: source }))
      : labelled(root.works.map(({ owner }) => (typeof owner === "string" ? { name: owner } : owner)));
    const matched = new Map(students.map((student, i) => [student, [root.works[i]]]));
    return { roster: { header: [], students }, matched, unmatched: root.strays, unsure: new Map(), notes: root.notes };
  }
  const [matching = matchToRoster(root.works, directory)] = [root.works, withoutPrefix(root.works)]
    .map((works) => matchToRoster(works, directory))
    .filter(({ matched, unsure }) => matched.size + unsure.size > 0);
  if (matching.matched.size + matching.unsure.size === 0) {
    const names = listOf(
      root.works.map(({ source }) => quote(source, 200)),
      "or",
      4,
    );
    throw new InputError("no-students", `Nobody on the roster matches ${names}, so nothing was written.`);
  }
  return { ...matching, roster: given, unmatched: [...matching.unmatched, ...root.strays], notes: root.notes };
}

/** Clones that were made by hand keep their repositories' names, as in `hw1-ada`. */
function withoutPrefix(works: readonly Work[]): Work[] {
  const prefixes = [...works[0].source.matchAll(/-/g)].map(({ index }) => works[0].source.slice(0, index + 1));
  const prefix =
    prefixes.findLast((prefix) => works.length > 1 && works.every(({ source }) => source.startsWith(prefix))) ?? "";
  return works.map((work) =>
    typeof work.owner === "string" ? { ...work, owner: work.owner.slice(prefix.length) } : work,
  );
}
