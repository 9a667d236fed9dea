// The runner obeys commands that it finds in a step's output, so everything that we print goes through this file.

import { randomUUID } from "node:crypto";
import { error, info, notice, setSecret, warning } from "@actions/core";
import { describeFault, type Fault } from "../diagnostics/fault.js";
import { logLine } from "../report/escape.js";

export interface Annotation {
  readonly level: "error" | "warning" | "notice";
  readonly title: string;
  readonly message: string;
  /** Relative to the workspace. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

const LONGEST_MESSAGE = 4096;

/** Prints any text exactly as it is, with commands switched off. */
export function logText(text: string): void {
  const token = randomUUID();
  info(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::`);
}

export function logFault(fault: Fault): void {
  logText(describeFault(fault));
}

/** Has the runner hide the text in the rest of the job's log, even if it did not come from a secret. */
export function mask(secret: string): void {
  setSecret(secret);
}

export function annotate({ level, title, message, file, line, column }: Annotation): void {
  // The toolkit escapes what would end a command early, but leaves the older form alone.
  const inert = (text: string) => logLine(text, LONGEST_MESSAGE);
  const place = file && inert(file) === file ? { file, startLine: line, startColumn: column } : {};
  ({ error, warning, notice })[level](inert(message), { title: inert(title), ...place });
}
