import { InputError, type Place, tryReading } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { type Source, slice, sourceOf } from "../../diagnostics/source.js";
import { splitDocument, withoutBlockScalars } from "../document/blocks.js";
import { type MachineDraft, severalMachines, tooManyStates } from "../draft.js";
import { Definitions } from "./definitions.js";
import { isFromDesigner, readDesigner } from "./designer.js";
import { Drawing, looksLikeState } from "./drawing.js";
import { Latex, withoutComments } from "./latex.js";
import { MachineReader } from "./machine.js";
import { type Look, OptionReader } from "./options.js";
import { PictureReader } from "./picture.js";

const BEGIN = /\\begin ?\{tikzpicture\}/;
const STATE_NODE =
  /\bnode\s{0,40}(?:\([^()\n]{0,80}\)\s{0,40})?\[(?:[^[\]]{0,200},)?\s{0,40}(?:state|initial|accepting)\s{0,40}[,\]]/;
const PATH_COMMAND = /\\(?:node|path|draw)\b/;

export function isTikz(text: string): boolean {
  const hasPicture = (latex: string) => BEGIN.test(latex) || (PATH_COMMAND.test(latex) && STATE_NODE.test(latex));
  if (!hasPicture(text) || /^\s*(?:\{\s*"|<)/.test(text)) return false;
  // A picture in a code block, or in a YAML block, belongs to another format's document.
  return hasPicture(withoutComments(splitDocument(withoutBlockScalars(sourceOf(text))).prose).text);
}

interface Picture {
  readonly place: Place;
  readonly isMachine: boolean;
  readonly reading: MachineDraft | InputError;
}

/**
 * Reads the one picture of a LaTeX file that shows a machine.
 * @param around The document that the file is a block of, which may define styles and macros.
 */
export function readTikz(file: Source, around?: Source): MachineDraft {
  const source = withoutComments(file);
  const reader = new DocumentReader(source);
  if (around) reader.readDefinitionsIn(withoutComments(around));
  const pictures = reader.read();
  const machines = pictures.filter(({ isMachine }) => isMachine);
  if (machines.length > 1) throw severalMachines(machines.map(({ place }) => place));
  const picture = machines[0] ?? (pictures.length === 1 ? pictures[0] : undefined);
  const draft = picture?.reading;
  if (draft instanceof InputError) throw draft;
  if (draft?.states.length) return draft;
  const message = "No picture in this file has a state. Draw each as in `\\node[state] (q0) {$q_0$};`.";
  throw new InputError("no-machine", message, pictures[0]?.place ?? source.placeAt(0));
}

/** Finds the pictures of a document, and reads each with the definitions that come before it. */
class DocumentReader {
  private readonly definitions = new Definitions();
  private readonly options = new OptionReader(this.definitions);
  private readonly look: Look = { labels: [], asides: [] };
  private readonly pictures: Picture[] = [];
  private readonly cursor: Latex;

  constructor(private readonly source: Source) {
    this.cursor = new Latex(source);
  }

  readDefinitionsIn(preamble: Source): void {
    const cursor = new Latex(preamble);
    for (const { 0: line, 1: command, index } of preamble.text.matchAll(/^[ \t]*(\\[a-zA-Z]+)/gm)) {
      if (index < cursor.at) continue;
      cursor.at = index + line.length;
      this.options.readDefinition(command, cursor, this.look);
    }
  }

  read(): Picture[] {
    const { source, cursor } = this;
    if (!BEGIN.test(source.text) && !/\\tikz\b/.test(source.text)) return [this.readPicture(source, cursor.place)];
    const commands = /\\(?:begin ?\{tikzpicture\}|[a-zA-Z]+|[\s\S])/g;
    for (let found = commands.exec(source.text); found; found = commands.exec(source.text)) {
      cursor.at = commands.lastIndex;
      this.readCommand(found[0], found.index);
      commands.lastIndex = cursor.at;
    }
    return this.pictures;
  }

  private readCommand(command: string, start: number): void {
    const { source, cursor } = this;
    const place = source.placeAt(start);
    if (BEGIN.test(command)) this.pictures.push(this.readPicture(this.upTo(/\\end ?\{tikzpicture\}/g, place), place));
    else if (command === "\\tikz") this.pictures.push(this.readPicture(this.inlinePicture(place), place));
    else if (/^\\(?:re)?newenvironment$/.test(command)) while (cursor.group("{") ?? cursor.group("["));
    else if (
      PATH_COMMAND.test(command) &&
      /^[^;\\]*(?:\bstate\b|\bedge\b)/.test(source.text.slice(cursor.at, cursor.at + 100))
    ) {
      const message =
        "This stands outside the picture. Move it between `\\begin{tikzpicture}` and `\\end{tikzpicture}`.";
      throw new InputError("bad-tikz", message, place);
    } else if (!this.options.readDefinition(command, cursor, this.look)) this.refuseMachineInMacro(command, place);
  }

  private refuseMachineInMacro(command: string, place: Place): void {
    const body = this.definitions.body(command);
    if (body === undefined || !STATE_NODE.test(this.definitions.substitute(command, body, [], 0, place))) return;
    const message = "This macro draws a machine, which cannot be read from a macro. Put the picture itself here.";
    throw new InputError("unsupported-tikz", message, place);
  }

  /** The options and the commands of `\tikz[...]{...}` or `\tikz[...] ...;`. */
  private inlinePicture(place: Place): Source {
    const { cursor } = this;
    const start = cursor.at;
    cursor.group("[");
    if (!cursor.group("{")) this.upTo(/;/g, place);
    return slice(this.source, start, cursor.at);
  }

  private upTo(closer: RegExp, opened: Place): Source {
    const start = this.cursor.at;
    closer.lastIndex = start;
    const end = closer.exec(this.source.text);
    if (!end) throw new InputError("bad-tikz", "This picture never ends. Is `\\end{tikzpicture}` missing?", opened);
    this.cursor.at = closer.lastIndex;
    return slice(this.source, start, end.index);
  }

  /** What cannot be read is an error only if the picture turns out to be the machine. */
  private readPicture(body: Source, place: Place): Picture {
    if (isFromDesigner(body.text)) {
      return { place, isMachine: true, reading: tryReading(() => readDesigner(body, place, this.definitions)) };
    }
    if ((body.text.match(new RegExp(STATE_NODE, "g"))?.length ?? 0) > LIMITS.states) throw tooManyStates(place);
    const { definitions, options } = this;
    const drawing = new Drawing();
    const close = definitions.openScope();
    const failure = tryReading(() => new PictureReader({ drawing, definitions, options }, this.look.tips).read(body));
    close();
    const isMachine = STATE_NODE.test(body.text) || showsMachine(drawing);
    return {
      place,
      isMachine,
      reading: failure instanceof InputError ? failure : tryReading(() => new MachineReader(drawing, place).read()),
    };
  }
}

/** Whether it uses the automata library's styles, or has labelled arrows between circles. */
function showsMachine({ nodes, lines }: Drawing): boolean {
  if (nodes.some(({ look }) => look.state || look.initial || (look.accepting && look.round))) return true;
  return lines.some(
    ({ from, labels, tips = "-" }) => from.node && looksLikeState(from.node) && labels.length > 0 && tips !== "-",
  );
}
