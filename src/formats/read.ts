import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { InputError, tryReading } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { type Source, sourceOf } from "../diagnostics/source.js";
import type { Notation } from "../regex/notation.js";
import type { Answer } from "./answer.js";
import { decode, type Text } from "./decode.js";
import { hasDisplayedRules } from "./document/displays.js";
import type { ReadPart } from "./document/document.js";
import { isDocument, isProse, readDocument } from "./document/document.js";
import { splitIntroduction } from "./document/introduction.js";
import { isNotebook, readNotebook } from "./document/notebook.js";
import { isDot, readDot } from "./dot/dot.js";
import type { Draft } from "./draft.js";
import { isFormula } from "./formula.js";
import { isGrammar, readGrammar } from "./grammar/grammar.js";
import { interpret } from "./interpret.js";
import { isXml, readJflap } from "./jflap/jflap.js";
import { hasShapeOfRegex, isForeign, unknownFormat } from "./look-alikes.js";
import { isMermaid, readMermaid } from "./mermaid/mermaid.js";
import { isAutomataLib, readAutomataLib } from "./python/automata-lib.js";
import { isPython, readPlainPython } from "./python/plain-tuple.js";
import { isPlainlyStructured, isStructured, MACHINE_KEY, readStructured } from "./structured.js";
import { isTable, readTable } from "./table/table.js";
import { isTikz, readTikz } from "./tikz/tikz.js";
import { isDavis, readDavis } from "./tuple/davis.js";
import { withDeltaRestored, withStraightQuotes } from "./typography.js";
import { isTypstFinite, readTypstFinite } from "./typst/finite.js";

export interface Format {
  /** @param notation Unknown while the alphabet is to be inferred. */
  recognises(text: string, notation?: Notation): boolean;
  /** @param around The prose of the document that the source is a block of. */
  read(source: Source, around?: Source, notation?: Notation): Draft;
  /** Whether the format holds others. Documents do not nest. */
  readonly isContainer?: boolean;
  /** Whether a block of a document is never in this format. A document tells its regexes from its code itself. */
  readonly isWholeFile?: boolean;
}

/** What differs where an answer may be more than a finite automaton. */
export interface Extension {
  /** These are tried before the others. */
  readonly formats: readonly Format[];
  readonly readStructured: Format["read"];
  readonly readJflap: Format["read"];
}

export function draftReader(extension: Extension): (file: Source, notation?: Notation) => Draft {
  const readPart: ReadPart = (part, around) =>
    formats
      .find(({ recognises, isContainer, isWholeFile }) => !isContainer && !isWholeFile && recognises(part.text))
      ?.read(part, around);
  const readContainer: Format["read"] = (document, _, notation) => readDocument(document, readPart, notation);
  const readIntroduced = (source: Source) => {
    const parts = splitIntroduction(source);
    return (parts && readPart(parts.body, parts.prose)) ?? readContainer(source);
  };

  // The first format that recognises a text reads it. A text that none recognises is refused.
  // Formats with a header of their own come before those told by their shape. YAML that leaves any doubt is last,
  // since a line such as `Name: Ada` may open any file.
  const formats: readonly Format[] = [
    ...extension.formats,
    {
      recognises: isNotebook,
      read: (source, _, notation) => readNotebook(source, readPart, notation),
      isContainer: true,
    },
    { recognises: isPlainlyStructured, read: extension.readStructured },
    { recognises: isForeign, read: refuse, isWholeFile: true },
    { recognises: isDocument, read: readContainer, isContainer: true },
    { recognises: isFormula, read: (source) => ({ kind: "formula", source }) },
    { recognises: isTypstFinite, read: readTypstFinite },
    { recognises: isAutomataLib, read: readAutomataLib },
    { recognises: isPython, read: readPlainPython, isWholeFile: true },
    { recognises: isXml, read: extension.readJflap },
    { recognises: isMermaid, read: readMermaid },
    { recognises: isDot, read: readDot },
    { recognises: isTikz, read: readTikz },
    { recognises: isIntroduced, read: readIntroduced, isContainer: true },
    { recognises: isDavis, read: readDavis },
    { recognises: isGrammar, read: readGrammar },
    { recognises: isProse, read: readContainer, isContainer: true },
    { recognises: isTable, read: readTable },
    { recognises: hasDisplayedRules, read: readContainer, isContainer: true },
    { recognises: isStructured, read: extension.readStructured },
    { recognises: isRegex, read: (source) => ({ kind: "regex", source }), isWholeFile: true },
  ];

  return (file, notation) =>
    withStraightQuotes(withDeltaRestored(file), (source) => {
      const format = formats.find(({ recognises }) => recognises(source.text, notation));
      return format ? format.read(source, undefined, notation) : refuse(source);
    });
}

export const readDraft = draftReader({ formats: [], readStructured, readJflap: (source) => readJflap(source) });

/** Whether sentences lead up to a machine whose format allows none. Tables and TikZ find their own way in prose. */
function isIntroduced(text: string): boolean {
  const body = splitIntroduction(sourceOf(text))?.body.text;
  if (!body) return false;
  return (
    isMermaid(body) || isDot(body) || isDavis(body) || isGrammar(body) || (isStructured(body) && MACHINE_KEY.test(body))
  );
}

/** Over an alphabet of words or of punctuation a regex may look like anything, so whatever parses is one too. */
function isRegex(text: string, notation?: Notation): boolean {
  if (hasShapeOfRegex(text)) return true;
  const draft: Draft = { kind: "regex", source: sourceOf(text) };
  return notation !== undefined && !(tryReading(() => interpret(draft, notation)) instanceof InputError);
}

function refuse(source: Source): never {
  throw unknownFormat(source);
}

/** Reads an answer file, in whichever format it is. Throws an `InputError` if it cannot. */
export function readAnswer(bytes: Uint8Array, notation: Notation, limit: number = LIMITS.answerBytes): Answer {
  return readAnswerText(decode(bytes, limit), notation);
}

export function readAnswerText(text: Text, notation: Notation): Answer {
  return withNotesOf(text, (source) => interpret(readDraft(source, notation), notation));
}

/** Reads a text, and adds what decoding it has noted. */
export function withNotesOf<Read extends { readonly notes: readonly Diagnostic[] }>(
  { source, notes }: Text,
  read: (source: Source) => Read,
): Read {
  const answer = tryReading(() => read(source));
  if (!(answer instanceof InputError))
    return notes.length > 0 ? { ...answer, notes: [...notes, ...answer.notes] } : answer;
  // A wrong guess at the encoding may be the real cause.
  const { code, message, line, column } = answer.diagnostic;
  const place = line && column ? { line, column } : undefined;
  throw notes.length === 0 ? answer : new InputError(code, `${message} ${notes[0].message}`, place);
}
