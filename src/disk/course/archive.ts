import { posix } from "node:path";
import AdmZip from "adm-zip";
import { METADATA } from "../../course/work/downloads.js";
import { InputError, tryReading, unreadable } from "../../diagnostics/diagnostic.js";
import { NotRead } from "../../diagnostics/fault.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { numeral } from "../../diagnostics/wording.js";
import { tooLarge } from "../../formats/decode.js";
import type { Submission } from "../../grading/find/submission.js";
import { linkRefused } from "../folder.js";

/** A whole download, and a zip that one student handed in. */
export const ZIP_BYTES = { download: 2 ** 30, handedIn: 2 ** 25 };

export interface Archive extends Submission {
  /** How many entries it has, folders included. */
  readonly count: number;
  /** The entries that would leave the folder. */
  readonly refused: readonly string[];
  /** The entries past the limit for an answer, which are never unpacked. */
  readonly tooLarge: readonly string[];
}

/** Nothing is written to disk, and an entry is unpacked only when it is read. */
export function openZip(bytes: Uint8Array, name: string, mostEntries = Infinity): Archive {
  const entries = new Map<string, AdmZip.IZipEntry>();
  const refused: string[] = [];
  let count = 0;
  try {
    const zip = new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    count = zip.getEntryCount();
    for (const entry of count > mostEntries ? [] : zip.getEntries()) {
      const path = entry.entryName.replaceAll("\\", "/").normalize("NFC");
      if (/^(?:\/|[a-z]:\/)|(?:^|\/)\.\.(?:\/|$)/i.test(path)) refused.push(path);
      else if (!path.endsWith("/") && !/(?:^|\/)__MACOSX\//.test(path)) entries.set(posix.normalize(path), entry);
    }
  } catch {
    throw unreadable(name, "it is not a zip file, or it is damaged");
  }
  if (count > mostEntries) throw pastLimit(`hold more than ${numeral(LIMITS.zipEntries)} files`);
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
  return { paths, read, count, refused, tooLarge: paths.filter(isTooLarge) };
}

function pastLimit(excess: string): NotRead {
  return new NotRead(
    "limit",
    `This was not read: the zip files that were handed in ${excess}, the limit. Hand in only the answers.`,
  );
}

const SYMBOLIC_LINK = 0o12;

/** The most that is read of a file in a download. */
export function limitFor(path: string): number {
  if (path.endsWith(METADATA)) return 2 ** 28;
  return /\.zip$/i.test(path) ? ZIP_BYTES.handedIn : LIMITS.answerBytes;
}

/** A submission with each zip file in it as a folder. One that does not open stays a file, and says why when it is read. */
export function withZipsOpened(submission: Submission): Submission {
  const readers = new Map<string, () => Uint8Array>();
  let [entries, unpacked] = [0, 0];
  const unpack = (read: () => Uint8Array) => {
    if (unpacked > LIMITS.unpackedBytes) throw pastLimit(`unpack to more than ${LIMITS.unpackedBytes / 2 ** 20} MiB`);
    const bytes = read();
    unpacked += bytes.length;
    return bytes;
  };
  for (const path of submission.paths) {
    const read = () => submission.read(path);
    const zip = /\.zip$/i.test(path) && tryReading(() => openZip(unpack(read), path, LIMITS.zipEntries - entries));
    if (zip instanceof InputError)
      readers.set(path, () => {
        throw new NotRead(zip.diagnostic.code, zip.message);
      });
    else if (!zip) readers.set(path, read);
    else {
      entries += zip.count;
      for (const inner of zip.paths) readers.set(`${path}/${inner}`, () => unpack(() => zip.read(inner)));
    }
  }
  return {
    paths: [...readers.keys()].sort(),
    read: (path) => readers.get(path)?.() ?? new Uint8Array(),
    locate: (path) => (submission.paths.includes(path) ? submission.locate?.(path) : undefined),
  };
}
