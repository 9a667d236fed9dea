// What `class` is given: a folder for each student, or a download from an LMS. Either may be zipped.

import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Deadline } from "../../assignment/deadline.js";
import type { HandIn } from "../../course/grades/final.js";
import type { Unmatched } from "../../course/grades/report.js";
import type { Claim } from "../../course/people/match.js";
import type { Clues } from "../../course/work/downloads.js";
import { isSignOfDownload, METADATA, readDownload } from "../../course/work/downloads.js";
import { versionOfUpload, versionsOf } from "../../course/work/history.js";
import { unreadable } from "../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import { isClutter } from "../../grading/find/paths.js";
import type { Submission } from "../../grading/find/submission.js";
import { subfolder } from "../../grading/find/submission.js";
import { readUpTo } from "../files.js";
import { folderSubmission } from "../folder.js";
import { historyOf } from "../git/commit.js";
import { limitFor, openZip, withZipsOpened, ZIP_BYTES } from "./archive.js";
import { folderOf, studentsIn } from "./class-folder.js";
import { readPushRecord } from "./push-record.js";

/** The work of one student, or of one member of a team. */
export interface Work extends Claim {
  /** @param narrow Gives the part of a submission that is to be graded. */
  handIn(
    deadline: Deadline | undefined,
    narrow: (files: Submission) => Submission,
  ): HandIn & { clock: Clock; collected?: number | undefined };
}

/** What told whether the work was on time. */
export type Clock = "pushes" | "commits" | "uploads" | "none";

export interface Root {
  readonly works: readonly Work[];
  readonly strays: readonly Unmatched[];
  /** For the staff, as messages. */
  readonly notes: readonly string[];
}

export interface RootOptions extends Clues {
  /** The real paths of the assignment's own files. */
  readonly exclude: readonly string[];
  /** Whether a folder that is no repository cannot be graded. */
  readonly needsHistory: boolean;
}

export function openRoot(root: string, options: RootOptions): Root {
  if (statSync(root, { throwIfNoEntry: false })?.isFile()) return fromZip(root, options);
  const names = studentsIn(root);
  const download = [root, ...(names.length === 1 ? [join(root, names[0])] : [])].find(isDownloadFolder);
  if (download) return fromDownload(folderSubmission(download, options.exclude, limitFor), options);
  return { works: names.map((name) => folderWork(root, name, options)), strays: [], notes: [] };
}

function folderWork(root: string, name: string, { exclude, needsHistory }: RootOptions): Work {
  return {
    source: name,
    owner: name,
    handIn(deadline, narrow) {
      const folder = folderOf(root, name);
      const record = readPushRecord(root, name);
      const stale = record?.failure
        ? [`The last \`collect\` failed here, so newer work may be missing. ${record.failure}`]
        : [];
      if (!deadline || !(needsHistory || existsSync(join(folder, ".git")))) {
        return { versions: [{ open: () => narrow(folderSubmission(folder, exclude)) }], doubts: stale, clock: "none" };
      }
      const history = historyOf(folder, record?.pushes ?? []);
      const handIn = versionsOf({ ...history, open: (commit) => narrow(history.open(commit)) }, deadline);
      const tip = existsSync(join(folder, ".git/shallow")) ? " The clone is shallow: fetch its whole history." : "";
      return {
        ...handIn,
        trouble: handIn.trouble + tip,
        doubts: [...stale, ...(handIn.doubts ?? [])],
        clock: history.pushes.length > 0 ? "pushes" : "commits",
        collected: record?.collected,
      };
    },
  };
}

function isDownloadFolder(folder: string): boolean {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return isDownload(entries.map((entry) => ({ name: entry.name, isFolder: !entry.isFile() })));
}

/** A folder of students may have a stray file with such a name, but those are not most of what is in it. */
function isDownload(entries: readonly { name: string; isFolder: boolean }[]): boolean {
  const signs = entries.filter(({ name, isFolder }) => isSignOfDownload(name, isFolder));
  const folders = entries.filter(
    (entry) => entry.isFolder && !signs.includes(entry) && !/^\.|^__MACOSX$/.test(entry.name),
  );
  return signs.length > folders.length || signs.some(({ name }) => name === METADATA);
}

function fromZip(path: string, options: RootOptions): Root {
  const bytes = readUpTo(path, ZIP_BYTES.download);
  if (bytes.length > ZIP_BYTES.download) throw unreadable(path, "it is larger than 1 GiB, the limit. Unpack it first");
  const zip = openZip(bytes, path);
  const topOf = ({ paths }: Submission) =>
    [...new Set(paths.filter((path) => !isClutter(path)).map((path) => /^[^/]*\/?/.exec(path)?.[0] ?? ""))].map(
      (entry) => ({
        name: entry.replace(/\/$/, ""),
        isFolder: entry.endsWith("/"),
      }),
    );
  // Zipping a folder puts everything one level down.
  const [only, ...others] = topOf(zip);
  const inner = only?.isFolder && others.length === 0 && !isDownload([only]) && subfolder(zip, `${only.name}/`);
  const files = inner && (isDownload(topOf(inner)) || topOf(inner).every(({ isFolder }) => isFolder)) ? inner : zip;

  const folders = topOf(files).filter(({ isFolder }) => isFolder);
  const zipped = ({ name }: { name: string }): Work => ({
    source: name,
    owner: name,
    handIn: (_, narrow) => ({ versions: [{ open: () => narrow(subfolder(files, `${name}/`)) }], clock: "none" }),
  });
  const root = isDownload(topOf(files))
    ? fromDownload(files, options)
    : { works: folders.map(zipped), strays: [], notes: [] };
  const refused = zip.refused.map((submission) => ({
    submission,
    message: "This entry was refused: it leaves the folder.",
  }));
  const large = zip.tooLarge.map((path) => quote(path, 200));
  const notes = large.length > 0 ? [`Refused, because they unpack past the limit on size: ${listOf(large)}`] : [];
  return { works: root.works, strays: [...root.strays, ...refused], notes };
}

function fromDownload(files: Submission, clues: Clues): Root {
  const { system, uploads, strays } = readDownload(files, clues);
  const works = uploads.map((upload): Work => {
    const own = {
      paths: [...upload.files.keys()].sort(),
      read: (name: string) => files.read(upload.files.get(name) ?? name),
      locate: (name: string) => files.locate?.(upload.files.get(name) ?? name),
    };
    return {
      source: upload.source,
      owner: upload.owner,
      handIn: (deadline, narrow) => ({
        ...versionOfUpload(upload, () => narrow(withZipsOpened(own)), deadline),
        clock: upload.time === undefined ? "none" : "uploads",
      }),
    };
  });
  const message = `Its name is not one that ${system} gives to a student's work.`;
  return { works, strays: strays.map((submission) => ({ submission, message })), notes: [] };
}
