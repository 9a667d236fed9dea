import { closeSync, constants, fstatSync, openSync, readSync, statSync } from "node:fs";
import { unreadable } from "../diagnostics/diagnostic.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its links go round in a circle",
};

/** Why the system could not do something with a file, without the path of this computer that its message holds. */
export function causeOf(thrown: unknown): string {
  const code = thrown instanceof Error && "code" in thrown ? String(thrown.code) : "an unknown error";
  return CAUSES[code] ?? `the system reports ${code}`;
}

/**
 * Reads a file, but never more than one byte past the limit.
 * @param name What messages call the file.
 */
export function readUpTo(path: string | Buffer, limit: number, name = String(path)): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY);
    const stats = fstatSync(descriptor);
    // A pipe, as from the shell's <(...), does not know its size.
    const bytes = Buffer.allocUnsafe(stats.isFile() ? Math.min(stats.size, limit + 1) : limit + 1);
    let length = 0;
    for (let got = 1; got > 0 && length < bytes.length; length += got) {
      got = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } catch (thrown) {
    throw unreadable(name, causeOf(thrown));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
