import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../diagnostics/diagnostic.js";
import { describeFault, type Fault } from "../diagnostics/fault.js";
import { quote } from "../diagnostics/wording.js";
import { causeOf } from "../disk/files.js";
import { terminalText } from "../report/text.js";

export const EXIT = { done: 0, short: 1, misuse: 2, undecided: 3 } as const;

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Says something that is not the result, and so does not belong on standard output. */
export function remark(message: string): void {
  process.stderr.write(`${terminalText(message, hasColour(process.stderr))}\n`);
}

export function logFault(fault: Fault): void {
  process.stderr.write(`${describeFault(fault)}\n`);
}

/** Prints messages as the result. */
export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${terminalText(line, hasColour(process.stdout))}\n`).join(""));
}

/** Refuses, before any work is done, an output that would replace one of the assignment's `files`. */
export function protect(
  files: readonly string[],
  outputs: readonly (string | undefined)[],
  what = "the assignment's own file",
): void {
  const isOwn = (path?: string) => path !== undefined && existsSync(path) && files.includes(realpathSync(path));
  const clash = outputs.find(isOwn);
  if (clash === undefined) return;
  const message = `Writing ${quote(clash, 200)} would replace ${what}. Give the output another name.`;
  throw new InputError("unwritable", message);
}

/** Writes the result to a file, whole or not at all, or else to standard output. */
export function deliver(text: string | Iterable<string>, path: string | undefined): void {
  const pieces = typeof text === "string" ? [text] : text;
  if (path === undefined || path === "-") {
    for (const piece of pieces) process.stdout.write(piece);
    return;
  }
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Renaming would replace a device or a pipe, such as /dev/stdout.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writePieces(path, pieces);
    else {
      writePieces(draft, pieces);
      renameSync(draft, path);
    }
  } catch (thrown) {
    if (existsSync(draft)) rmSync(draft);
    // The pieces are made as they are written.
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new InputError("unwritable", `${quote(path, 200)} cannot be written: ${causeOf(thrown)}.`);
  }
}

function writePieces(path: string, pieces: Iterable<string>): void {
  const descriptor = openSync(path, "w");
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}
