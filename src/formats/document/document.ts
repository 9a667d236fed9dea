import { InputError, note, type Place, tryReading } from "../../diagnostics/diagnostic.js";
import { blankOut, type Source, sourceOf, trimmed } from "../../diagnostics/source.js";
import { joined, withoutSpans } from "../../diagnostics/spans.js";
import { quote } from "../../diagnostics/wording.js";
import type { Notation } from "../../regex/notation.js";
import { type Draft, MachineDraft, severalMachines } from "../draft.js";
import { isStructured, MACHINE_KEY } from "../structured.js";
import { findTables } from "../table/find.js";
import { withoutLatexComments } from "../table/latex.js";
import { readFoundTable } from "../table/table.js";
import { isFromDesigner } from "../tikz/designer.js";
import { readTikz } from "../tikz/tikz.js";
import type { Code } from "./block.js";
import { blocksOf, splitDocument, withoutBlockScalars } from "./blocks.js";
import { displayedRules } from "./displays.js";
import { Macros, PICTURE } from "./macros.js";
import { hasProse, type Mention, regexesInProse, regexesInSentences, regexInBlock } from "./regexes.js";
import { sameMachine } from "./same-machine.js";
import { drawsMachine, isTypst, statementsOf, withBindings } from "./typst.js";

/** Reads a part of a document, or gives nothing if it is in none of the formats. */
export type ReadPart = (part: Source, around?: Source) => Draft | undefined;

/** Something in a document that may be the answer. */
interface Candidate {
  readonly place: Place;
  readonly isProminent: boolean;
  /** The text, if it is a regex. */
  readonly regex?: string;
  read(): Draft;
}

const REGEX_KEY =
  /(?:^|[{,])[ \t]{0,40}["']?(?:regexp?|re|regular_expression|expression|pattern|answer)["']? ?:(?! *[`$*])/im;
/** No line of YAML is like this. */
const SENTENCE_AT_MARGIN = /^\p{Lu}\p{L}* [^:\n]+$/mu;
const STRUCK_OUT =
  /(?<!~)~~(?![\s~])[^~\n]{1,999}~~|\\(?:sout|x?cancel)\{(?:[^{}]|\{[^{}]{0,99}\}){0,999}\}|#strike\[[^\]]{0,999}\]/g;
const SOLUTION =
  /^[ \t]{0,9}(?:#+ |[*_]{1,2}|\\(?:textbf|textit|emph|paragraph|(?:sub)*section\*?|begin)\{)?(?:my |final )?(?:answer|solution)(?:[:.}*_]|$)/im;
const TASK =
  /\b(?:Give|Write|Find|Construct|Convert|Design|Draw|Build|Consider|Simplify|Minimi[sz]e|Determini[sz]e|Given)\b/;
/** More candidates than a refusal lists. */
const ENOUGH = 9;

/** Whether the text has blocks, or both a picture and a table: parts that only a document holds together. */
export function isDocument(text: string): boolean {
  if (/^\s*<(?:\?xml|structure)/.test(text) || !/```|~~~|\\begin|<!--/.test(text)) return false;
  const { blocks, prose } = splitDocument(withoutBlockScalars(sourceOf(text)));
  if (blocks.length > 0) return true;
  const isCommented = text.includes("<!--") && !/<structure|^\s*(?:di)?graph\b/m.test(text) && !isStructured(text);
  return isCommented || (text.includes("\\begin{tikzpicture}") && findTables(blankOut(prose, PICTURE)).length > 0);
}

/** Whether the text is prose with a regex in it, as opposed to a plain regex or to YAML. */
export function isProse(text: string, notation?: Notation): boolean {
  const isYaml = MACHINE_KEY.test(text) || (REGEX_KEY.test(text) && !SENTENCE_AT_MARGIN.test(text));
  if (isYaml && isStructured(text)) return false;
  const source = sourceOf(text);
  if (isTypst(text) || /\\(?:newcommand|def\\)/.test(text)) {
    if (!regexesInProse(expanded(withoutAsides(source)), notation).next().done) return true;
  }
  return hasProse(source) && (text.includes("\\begin{document}") || !regexesInProse(source, notation).next().done);
}

/** Finds the one answer in a document, or in a part of one. */
export function readDocument(source: Source, readPart: ReadPart, notation?: Notation): Draft {
  const { blocks, prose: written } = splitDocument(source);
  const prose = withoutAsides(written);
  const candidates = [...inBlocks(asOneProgram(blocks), prose, readPart, notation)];
  const all = candidates.concat(inProse(prose, readPart, candidates.length === 0, notation));
  const prominent = afterPrompt(
    all.filter(({ isProminent }) => isProminent),
    prose,
  );
  const best = (prominent.length > 0 ? prominent : all).sort((a, b) => a.place.line - b.place.line);
  if (best.length > 1) return theirOneMachine(best);
  if (best.length === 1) {
    refuseDraft(best[0], prose);
    return withOthersNamed(best[0], all);
  }
  // With nothing around it, whatever is there is meant as the answer.
  const isBare = blocks.length === 1 && blankOut(prose, /^#.*/gm).text.trim() === "";
  const only = isBare ? blocks[0].source : blocks.length === 0 && !hasProse(prose) ? prose : undefined;
  if (only) return readPart(only) ?? { kind: "regex", source: only };
  const displayed = displayedRules(prose);
  const draft = displayed && readPart(displayed, prose);
  if (draft) return draft;
  const message =
    "No answer was found in this document. Put the machine or the regex in a code block of its own; a block marked `regex` is always read as one.";
  throw new InputError("no-answer", message, source.placeAt(0));
}

/** Whatever else could have been the answer is named. A piece of the regex is only there to explain it. */
function withOthersNamed(chosen: Candidate, all: readonly Candidate[]): Draft {
  const isRival = (other: Candidate) =>
    other !== chosen &&
    (other.regex === undefined || (/[|∪*+]|\\cup/.test(other.regex) && !chosen.regex?.includes(other.regex)));
  const notes = all
    .filter(isRival)
    .slice(0, ENOUGH)
    .map(({ regex, place }) =>
      note(
        "passed-over",
        `${regex ? quote(regex) : "What stands here"} could have been the answer, and was not used. The answer is on line ${chosen.place.line}.`,
        place,
      ),
    );
  const draft = chosen.read();
  if (draft.kind !== "machine") return { ...draft, notes: [...(draft.notes ?? []), ...notes] };
  draft.notes.push(...notes);
  return draft;
}

/** The prose without its comments, Typst's headings, and what is struck out. */
function withoutAsides(written: Source): Source {
  const prose = blankOut(written, STRUCK_OUT);
  if (/\\documentclass|\\begin\{document/.test(prose.text)) return withoutLatexComments(prose);
  return isTypst(prose.text) ? withoutSpans(prose, blocksOf(prose, "typst")) : prose;
}

/** The prose with its own macros and names replaced by what they stand for. */
function expanded(prose: Source): Source {
  const whole = { start: 0, end: prose.text.length };
  if (isTypst(prose.text)) return withBindings(prose, whole, statementsOf(prose));
  return prose.text.includes("\\") ? new Macros(blankOut(prose, /^[ \t]*%.*/gm)).expandedIn(prose, whole) : prose;
}

/** What stands above the first `Answer:` or `Solution.` restates the problem, if anything stands below. */
function afterPrompt(candidates: Candidate[], prose: Source): Candidate[] {
  const label = candidates.length > 1 ? prose.text.search(SOLUTION) : -1;
  if (label < 0) return candidates;
  const later = candidates.filter(({ place }) => place.line >= prose.placeAt(label).line);
  return later.length > 0 && TASK.test(prose.text.slice(0, label)) ? later : candidates;
}

/** A regex that nothing marks as the answer may be a step towards one in a later sentence. */
function refuseDraft({ regex, isProminent, place }: Candidate, prose: Source): void {
  if (isProminent || regex === undefined) return;
  for (const { text, placeAt } of regexesInSentences(prose)) {
    const other = placeAt(0);
    const isLater = other.line > place.line || (other.line === place.line && other.column > place.column);
    if (isLater && !regex.includes(text)) throw severalMachines([place, other]);
  }
}

/** Python's blocks build on one another, as a notebook's cells do. */
function asOneProgram(blocks: readonly Code[]): readonly Code[] {
  const isPython = ({ language }: Code) => /^(?:py|i?python3?)$/.test(language);
  const cells = blocks.filter(isPython);
  if (!cells.some(({ source }) => /FA(?:\.\w+)?\(/.test(source.text)))
    return blocks.filter((block) => !isPython(block) || !/^(?:from|import) automata\b/m.test(block.source.text));
  return [
    ...blocks.filter((block) => !isPython(block)),
    { ...cells[0], source: joined(cells.map(({ source }) => source)) },
  ];
}

/** Several candidates are one answer only where all show the same machine. */
function theirOneMachine(candidates: readonly Candidate[]): Draft {
  const machines: MachineDraft[] = [];
  for (const { read } of candidates.length < ENOUGH ? candidates : []) {
    const reading = tryReading(() => read());
    if (!(reading instanceof MachineDraft)) break;
    machines.push(reading);
  }
  const machine = machines.length === candidates.length && sameMachine(machines);
  if (machine) return machine;
  throw severalMachines(candidates.map(({ place }) => place));
}

function* inBlocks(
  blocks: readonly Code[],
  prose: Source,
  readPart: ReadPart,
  notation?: Notation,
): Generator<Candidate> {
  let found = 0;
  for (const block of blocks) {
    const { source } = block;
    // Sample output such as `input: 0101` has the look of YAML.
    const isOtherData =
      isStructured(source.text) &&
      !MACHINE_KEY.test(source.text) &&
      !REGEX_KEY.test(source.text) &&
      !/start|initial|[>→]/i.test(source.text);
    const draft = isOtherData ? undefined : tryReading(() => readPart(source, prose));
    const mention = draft ? undefined : regexInBlock(block, notation);
    if (mention) yield ofRegex(mention);
    if (!draft) continue;
    // A picture without states only illustrates.
    const isProminent = !(draft instanceof InputError && draft.diagnostic.code === "no-machine");
    yield { ...ofReading(draft, trimmed(source).placeAt(0)), isProminent };
    if (++found === ENOUGH) return;
  }
}

/** @param isAlone Whether the blocks hold nothing, so that the prose may itself be a machine in some format. */
function inProse(prose: Source, readPart: ReadPart, isAlone: boolean, notation?: Notation): Candidate[] {
  const pictures = [...prose.text.matchAll(PICTURE)].filter(
    ([picture]) => /\bstate\b|\binitial\b/.test(picture) || isFromDesigner(picture),
  );
  if (drawsMachine(prose.text) && /#[\w.-]+\(/.test(prose.text)) {
    const drawn = tryReading(() => readPart(prose));
    if (drawn) return [ofReading(drawn, prose.placeAt(prose.text.search(/#[\w.-]+\(/)))];
  }
  const text = expanded(blankOut(prose, PICTURE));
  const tables = findTables(text);
  const rest = withoutSpans(text, tables);
  const machines: Candidate[] = [
    ...pictures.map(({ index }) => ({
      place: prose.placeAt(index),
      isProminent: true,
      read: () => readTikz(prose),
    })),
    ...tables.map((table) => ({
      place: text.placeAt(table.start),
      isProminent: true,
      read: () => readFoundTable(table, text),
    })),
  ];
  const unfenced = rest.text.search(/^[ \t]*(?:digraph\b.*\{|stateDiagram|(?:delta|transitions) ?[=:]\s+\S+ ?[,:])/m);
  if (unfenced >= 0 && (isAlone || !/^\s*(?:delta|transitions)/.test(rest.text.slice(unfenced)))) {
    const draft = tryReading(() => readPart(rest));
    const message =
      "This machine stands among other text. Put it in a code block of its own, between lines of three backticks.";
    return [
      ...machines,
      ofReading(draft ?? new InputError("unfenced", message, rest.placeAt(unfenced)), rest.placeAt(unfenced)),
    ];
  }
  const mentions = new Map<string, Mention>();
  let prominent = 0;
  for (const mention of regexesInProse(rest, notation)) {
    if (mentions.get(mention.source.text)?.isProminent) continue;
    mentions.set(mention.source.text, mention);
    if (mention.isProminent && ++prominent === ENOUGH) break;
  }
  return machines.concat([...mentions.values()].map(ofRegex));
}

function ofReading(reading: Draft | InputError, place: Place): Candidate {
  const read = () => {
    if (reading instanceof InputError) throw reading;
    return reading;
  };
  return { place, isProminent: true, read };
}

function ofRegex({ source, isProminent }: Mention): Candidate {
  const { text, placeAt } = trimmed(source);
  const message = `${quote(text)} was taken as the answer, since nothing in the document is more plainly one.`;
  const read = (): Draft => ({
    kind: "regex",
    source,
    notes: isProminent ? [] : [note("answer-in-prose", message, placeAt(0))],
  });
  return { place: placeAt(0), isProminent, regex: text, read };
}
