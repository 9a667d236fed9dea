import { once } from "../../automata/once.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { internalError, NotRead, type OnFault } from "../../diagnostics/fault.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { decode, pictureOrDocument, type Text } from "../../formats/decode.js";
import { type Ids, type Part, partsOf } from "../../formats/document/parts.js";
import { isAsStamped, isHandout, withoutHandout } from "../starter/stamp.js";
import { commentsOfStub } from "../starter/stub.js";
import { isByProduct, nameOf, WORKBENCH_FILE } from "./paths.js";

const MARK = /(?:<!--|%|\/\/|#)[ \t]{0,9}answer[ \t]{0,9}:/i;

/** One file of a submission. It is read, decoded and split at most once, and only when that is asked for. */
export class HandedIn {
  private stopped?: NotRead;

  constructor(
    readonly path: string,
    private readonly read: () => Uint8Array,
    private readonly ids: Ids,
    private readonly onFault?: OnFault,
  ) {}

  private readonly bytes = once(() => this.attempt(this.read));

  readonly text = once((): Text | InputError => {
    const bytes = this.bytes();
    return bytes instanceof InputError ? bytes : this.attempt(() => decode(bytes, LIMITS.answerBytes));
  });

  /** If the file is a stub's comments and nothing else, those. */
  readonly stub = once((): string | undefined => {
    const [bytes, text] = [this.bytes(), this.text()];
    const isEmpty = text instanceof InputError && text.diagnostic.code === "empty-file";
    return isEmpty && !(bytes instanceof InputError) ? commentsOfStub(bytes) : undefined;
  });

  /** Whether it is a README or a sheet that `starter` wrote, with nothing added. */
  readonly isUntouched = once((): boolean => {
    const written = this.written();
    // The stamp does not see an answer such as `ε`, which has no ASCII.
    return (isAsStamped(written) ?? isHandout(written)) && this.parts().every(({ isEmpty }) => isEmpty);
  });

  /** Screenshots, backups, empty files and what `starter` wrote hold no answer. */
  readonly mayHoldAnswer = once((): boolean => {
    if (isByProduct(this.path)) return false;
    const bytes = this.bytes();
    if (bytes instanceof InputError) return true;
    if (!bytes.some((byte) => byte > 0x20) || pictureOrDocument(bytes)) return false;
    return this.stub() === undefined && !this.isUntouched();
  });

  /** A document that cannot be read or split has none, and so costs no other file's answer. */
  readonly parts = once((): readonly Part[] => {
    const text = this.text();
    if (text instanceof InputError) return [];
    const found = this.attempt(() => {
      const parts = partsOf(this.path, text, this.ids);
      if (!isHandout(text.source.text) || parts.some(({ markedBy }) => markedBy === "comment")) return parts;
      return partsOf(this.path, { ...text, source: withoutHandout(text.source) }, this.ids);
    });
    return found instanceof InputError ? [] : found;
  });

  /** Why the grader stopped reading it, if it did. A zip file that was past a limit says so when it is read. */
  notRead(): NotRead | undefined {
    if (/\.zip$/i.test(this.path)) this.bytes();
    return this.stopped;
  }

  /** Whether the student put anything into it. */
  isAttempt(): boolean {
    return this.stub() === undefined && !this.isUntouched() && nameOf(this.path) !== WORKBENCH_FILE;
  }

  /** Far quicker than splitting. */
  mayHaveMarks(): boolean {
    return MARK.test(this.written());
  }

  private attempt<T>(read: () => T): T | InputError {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof InputError)) this.onFault?.({ thrown, during: `reading ${this.path}` });
      const reason = thrown instanceof InputError ? thrown : internalError();
      if (reason instanceof NotRead) this.stopped = reason;
      return reason;
    }
  }

  private written(): string {
    const text = this.text();
    return text instanceof InputError ? "" : text.source.text;
  }
}
