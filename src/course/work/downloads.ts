import { parse } from "yaml";
import { readMoment } from "../../assignment/deadline.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import { wholeText } from "../../formats/decode.js";
import { addTo, ProblemIds } from "../../grading/find/ids.js";
import { isClutter, withoutExtensions } from "../../grading/find/paths.js";
import type { Submission } from "../../grading/find/submission.js";
import type { Assignment } from "../../grading/task.js";
import type { Claim } from "../people/match.js";
import type { Identity } from "../people/roster.js";

// The layouts of "Download all submissions" in Canvas, Moodle and Gradescope.

/** One student's part of a download. */
export interface Upload extends Claim {
  readonly owner: Identity;
  /** The download's path of each file, by the name that the student gave it. */
  readonly files: ReadonlyMap<string, string>;
  readonly time?: number | undefined;
  /** When the student handed in versions that the download does not hold. */
  readonly earlier?: readonly number[];
  readonly isMarkedLate?: boolean;
}

export interface Download {
  readonly system: string;
  readonly uploads: readonly Upload[];
  /** The paths that are no student's. */
  readonly strays: readonly string[];
}

export interface Clues {
  readonly assignment: Assignment;
  /** Whether the roster has this number of Canvas's. */
  isCanvasId(number: string): boolean;
}

export const METADATA = "submission_metadata.yml";
const MOODLE = /^(?<name>[^/]*?)(?:_(?<number>\d+))?_assignsubmission_(?:file|onlinetext)(?:_?\/|_)(?<file>.+)$/s;
const CANVAS_START = /^[^/]*?_\d+_(?:\d+_[^/]|(?:text|link)\.html$)|^(?:LATE_)?anon_[^/_]+_\d+_/;
/** What Canvas adds to a name that the student has used before. */
const REPEAT = /-(?:\d|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?=\.[^.]*$|$)/;

/** Whether an entry at the top of a folder shows that it is a download. */
export function isSignOfDownload(name: string, isFolder: boolean): boolean {
  return name === METADATA || MOODLE.test(isFolder ? `${name}/file` : name) || (!isFolder && CANVAS_START.test(name));
}

export function readDownload(files: Submission, clues: Clues): Download {
  if (files.paths.includes(METADATA)) return fromGradescope(files);
  const isMoodle = files.paths.some((path) => MOODLE.test(path));
  const entryOf = (path: string) => (isMoodle ? moodleEntry(path) : canvasEntry(path, clues));
  const bySource = new Map<string, Entry[]>();
  const strays: string[] = [];
  for (const path of files.paths) {
    const entry = entryOf(path);
    if (entry) addTo(bySource, entry.source, entry);
    else if (!isClutter(path)) strays.push(path);
  }
  const uploads = [...bySource].map(([source, entries]): Upload => {
    const names = isMoodle ? entries.map(({ name }) => name) : withoutRepeatMarks(entries, clues.assignment);
    const isUnique = (name: string) => names.indexOf(name) === names.lastIndexOf(name);
    const own = entries.map(
      ({ path }, i) => [isUnique(names[i]) ? names[i] : `${"copy/".repeat(i)}${entries[i].name}`, path] as const,
    );
    return { source, owner: entries[0].owner, files: new Map(own), isMarkedLate: entries.some(({ isLate }) => isLate) };
  });
  return { system: isMoodle ? "Moodle" : "Canvas", uploads, strays };
}

interface Entry {
  readonly path: string;
  readonly source: string;
  readonly owner: Identity;
  readonly name: string;
  readonly isLate?: boolean;
}

/** `Full Name_N_assignsubmission_file/name`, where N is the participant's number and no user's id. */
function moodleEntry(path: string): Entry | undefined {
  const { name, number, file } = MOODLE.exec(path)?.groups ?? {};
  if (!file) return undefined;
  return { path, source: number ? `${name}_${number}` : name, owner: { name, participant: number }, name: file };
}

/** `lastfirst[_LATE]_USERID_FILEID_name`. The first and the last part may hold numbers too, so the roster decides. */
function canvasEntry(path: string, { isCanvasId }: Clues): Entry | undefined {
  const [, late, anonymous, own] = /^(LATE_)?(anon_[^/_]+)_\d+_([^/]+)$/.exec(path) ?? [];
  if (anonymous) return { path, source: anonymous, owner: { name: anonymous }, name: own, isLate: late !== undefined };
  if (!CANVAS_START.test(path)) return undefined;
  const splits = [...path.matchAll(/(_LATE)?_(?=(\d+)_(?:\d+_(.+)|((?:text|link)\.html))$)/gis)];
  const split = splits.find(([, , id]) => isCanvasId(id)) ?? splits[0];
  const [, isLate, canvasId, file, typed] = split;
  const name = path.slice(0, split.index);
  return {
    path,
    source: `${name}_${canvasId}`,
    owner: { name, canvasId },
    name: file ?? typed,
    isLate: isLate !== undefined,
  };
}

/** `q2-1.jff` is a second upload of `q2.jff`, unless the `-1` is what names a problem. */
function withoutRepeatMarks(entries: readonly Entry[], { problems }: Assignment): string[] {
  const ids = new ProblemIds(problems.map(({ id }) => id));
  return entries.map(({ name }) => {
    const bare = name.replace(REPEAT, "");
    const [whole, cut] = [name, bare].map((text) => ids.inName(withoutExtensions(text)));
    const isMeant =
      problems.some(({ file }) => file === name) ||
      (whole.length === 1 && whole.join() !== cut.join() && /-\d(?:\.|$)/.test(name));
    return isMeant ? name : bare;
  });
}

interface GradescopeRecord {
  readonly ":submitters"?: readonly Readonly<Record<string, string | undefined>>[];
  readonly ":created_at"?: string;
  readonly ":history"?: readonly GradescopeRecord[];
}

/** A folder for each submission, and one file that says whose each is. A team's members each get its files. */
function fromGradescope({ paths, read }: Submission): Download {
  const byFolder = new Map<string, string[]>();
  for (const path of paths) if (path !== METADATA) addTo(byFolder, path.split("/")[0], path);
  const timeOf = (record: GradescopeRecord) => readMoment(String(record[":created_at"]), { time: 0, offset: 0 })?.time;
  let uploads: Upload[];
  try {
    const records: Record<string, GradescopeRecord> = parse(wholeText(read(METADATA)), {
      schema: "failsafe",
      maxAliasCount: -1,
      uniqueKeys: false,
      logLevel: "error",
    });
    uploads = Object.entries(records).flatMap(([source, record]) =>
      (record[":submitters"] || []).map((one) => ({
        source,
        owner: { name: textOrNone(one[":name"]), id: textOrNone(one[":sid"]), email: textOrNone(one[":email"]) },
        files: new Map((byFolder.get(source) ?? []).map((path) => [path.slice(source.length + 1) || path, path])),
        time: timeOf(record),
        earlier: (record[":history"] || []).flatMap((old) => timeOf(old) ?? []),
      })),
    );
  } catch {
    throw new InputError(
      "bad-download",
      `${quote(METADATA)} is not as Gradescope writes it. Export the submissions again.`,
    );
  }
  const owned = new Set(uploads.map(({ source }) => source));
  return {
    system: "Gradescope",
    uploads,
    strays: [...byFolder.keys()].filter((name) => !owned.has(name) && !isClutter(name)),
  };
}

function textOrNone(value: unknown): string | undefined {
  return typeof value === "string" && !/^(?:~|null|)$/.test(value) ? value : undefined;
}
