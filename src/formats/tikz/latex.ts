import { SpacedCursor } from "../../diagnostics/cursor.js";
import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import { tooDeep } from "../draft.js";

const CLOSERS = { "{": "}", "[": "]", "(": ")" } as const;

/** A control sequence, such as `\node` or `\\`. */
export const COMMAND = /\\(?:[a-zA-Z@]+|[\s\S])/y;

/** Walks through LaTeX that has no comments. Each method first skips white space. */
export class Latex extends SpacedCursor {
  constructor(source: Source) {
    super(source, "bad-tikz");
  }

  /** What stands within the brackets that open here, if they do. As in TeX, braces hide the brackets within them. */
  group(opener: keyof typeof CLOSERS): Source | undefined {
    if (this.next !== opener) return undefined;
    const { text, at: start } = this;
    let [braces, brackets] = [0, 0];
    for (let at = start + 1; at < text.length && braces >= 0; at++) {
      if (text[at] === "\\") at++;
      else if (braces === 0 && text[at] === CLOSERS[opener] && brackets-- === 0) {
        this.at = at + 1;
        return this.span(start + 1, at);
      } else if (text[at] === "{") braces++;
      else if (text[at] === "}") braces--;
      else if (braces === 0 && text[at] === opener) brackets++;
      if (braces + brackets > LIMITS.nesting) throw tooDeep(this.source.placeAt(at));
    }
    throw this.error(`This \`${opener}\` is never closed. Add the missing \`${CLOSERS[opener]}\`.`);
  }

  required(opener: keyof typeof CLOSERS, what: string): Source {
    const group = this.group(opener);
    if (group) return group;
    throw this.unexpected(what);
  }

  unexpected(expected: string): InputError {
    const { place } = this;
    const found = this.done ? "the end of the picture" : quote(this.token(/\S{1,30}/y) ?? "");
    return this.error(`Expected ${expected} here, but found ${found}.`, place);
  }
}

export function unsupported(what: string, place: Place): InputError {
  const message = `${quote(what)} cannot be read here, and could change the machine. Write each state as a \`\\node[state]\` and each transition as an \`edge\`.`;
  return new InputError("unsupported-tikz", message, place);
}

const HIDING =
  /%|\\(?:begin ?\{(comment|verbatim|lstlisting|minted)\}|end ?\{document\}|verb\*?[^a-zA-Z\s]|[a-zA-Z]+|[\s\S])/g;

/** The source with spaces for all that LaTeX does not run: comments, listings, `\iffalse` and what follows the end. */
export function withoutComments(source: Source): Source {
  const { text } = source;
  const marks = new RegExp(HIDING);
  let [shown, copied] = ["", 0];
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const end = endOfHidden(text, mark);
    if (end === undefined) continue;
    // `\verb|0|` shows its text, which may be a label.
    const kept = /^\\verb\W([\w,]{1,20})\W$/.exec(text.slice(mark.index, end))?.[1] ?? "";
    shown += text.slice(copied, mark.index) + kept.padEnd(end - mark.index);
    copied = marks.lastIndex = end;
  }
  return { text: shown + text.slice(copied), placeAt: source.placeAt };
}

function endOfHidden(text: string, { 0: mark, 1: environment, index }: RegExpExecArray): number | undefined {
  const after = (closer: string) => {
    const at = text.indexOf(closer, index + mark.length);
    return at < 0 ? text.length : at + closer.length;
  };
  if (mark === "%") return after("\n");
  if (environment) return after(`\\end{${environment}}`);
  if (mark.endsWith("{document}")) return text.length;
  if (/^\\verb[^a-zA-Z]/.test(mark)) return after(mark.slice(-1));
  return mark === "\\iffalse" ? endOfBranch(text, index + mark.length) : undefined;
}

function endOfBranch(text: string, start: number): number {
  const commands = /%.*|\\(?:[a-zA-Z]+|[\s\S])/g;
  commands.lastIndex = start;
  let depth = 0;
  for (let match = commands.exec(text); match; match = commands.exec(text)) {
    if (/^\\if(?!f$|thenelse$)/.test(match[0])) depth++;
    else if (match[0] === "\\else" ? depth === 0 : match[0] === "\\fi" && depth-- === 0) return commands.lastIndex;
  }
  return text.length;
}
