import { posix } from "node:path";
import AdmZip from "adm-zip";
import { METADATA } from "../course/downloads.js";
import { InputError, tryReading, unreadable } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { tooLarge } from "../formats/decode.js";
import type { Submission } from "../grading/submission.js";
import { linkRefused } from "./folder.js";

/** A whole download, and a zip that one student handed in. */
export const ZIP_BYTES = { download: 2 ** 30, handedIn: 2 ** 25 };

export interface Archive extends Submission {
  /** The entries that would leave the folder. */
  readonly refused: readonly string[];
  /** The entries past the limit for an answer, which are never unpacked. */
  readonly tooLarge: readonly string[];
}

/** Nothing is written to disk, and an entry is unpacked only when it is read. */
export function openZip(bytes: Uint8Array, name: string): Archive {
  const entries = new Map<string, AdmZip.IZipEntry>();
  const refused: string[] = [];
  try {
    for (const entry of new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).getEntries()) {
      const path = entry.entryName.replaceAll("\\", "/").normalize("NFC");
      if (/^(?:\/|[a-z]:\/)|(?:^|\/)\.\.(?:\/|$)/i.test(path)) refused.push(path);
      else if (!path.endsWith("/") && !/(?:^|\/)__MACOSX\//.test(path)) entries.set(posix.normalize(path), entry);
    }
  } catch {
    throw unreadable(name, "it is not a zip file, or it is damaged");
  }
  const isTooLarge = (path: string) => (entries.get(path)?.header.size ?? 0) > limitFor(path);
  const read = (path: string): Uint8Array => {
    const entry = entries.get(path);
    if (!entry) throw unreadable(path, "it does not exist");
    if (entry.attr >>> 28 === SYMBOLIC_LINK) throw linkRefused();
    if (isTooLarge(path)) throw tooLarge(limitFor(path));
    try {
      // The library stops at the size that the entry declares.
      return entry.header.size === 0 ? new Uint8Array() : entry.getData();
    } catch {
      throw unreadable(path, "it is damaged or encrypted in the zip file, or larger than it claims");
    }
  };
  const paths = [...entries.keys()].sort();
  return { paths, read, refused, tooLarge: paths.filter(isTooLarge) };
}

const SYMBOLIC_LINK = 0o12;

/** The most that is read of a file in a download. */
export function limitFor(path: string): number {
  if (path.endsWith(METADATA)) return 2 ** 28;
  return /\.zip$/i.test(path) ? ZIP_BYTES.handedIn : LIMITS.answerBytes;
}

/** A submission with each zip file in it as a folder. One that does not open stays a file, and so is listed as unclaimed. */
export function withZipsOpened(submission: Submission): Submission {
  const readers = new Map<string, () => Uint8Array>();
  for (const path of submission.paths) {
    const zip = /\.zip$/i.test(path) && tryReading(() => openZip(submission.read(path), path));
    if (!zip || zip instanceof InputError) readers.set(path, () => submission.read(path));
    else for (const inner of zip.paths) readers.set(`${path}/${inner}`, () => zip.read(inner));
  }
  return { paths: [...readers.keys()].sort(), read: (path) => readers.get(path)?.() ?? new Uint8Array() };
}
