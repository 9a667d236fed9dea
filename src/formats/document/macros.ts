import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { blankOut, type Source, slice } from "../../diagnostics/source.js";
import { type Span, withoutSpans, withReplacements } from "../../diagnostics/spans.js";
import { exactMeaningOf } from "../../regex/spellings.js";
import { Definitions } from "../tikz/definitions.js";
import { COMMAND, Latex } from "../tikz/latex.js";
import { OptionReader } from "../tikz/options.js";

/** The macros and styles of a LaTeX document, or of the mathematics in a Markdown one. */

export const PICTURE = /\\begin\{tikzpicture\}(?:[^\\]|\\(?!(?:begin|end)\{tikzpicture))*/g;
const DEFINING =
  /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|DeclareRobustCommand|[gex]?def|let|tikzset|tikzstyle|definecolor|colorlet)(?![a-zA-Z])/g;
/** How many uses are expanded, and how many broken definitions are passed over. */
const [MOST_USES, MOST_FAULTS] = [20_000, 20];

export class Macros {
  /** Where the definitions stand. Those within a picture hold only there, and are not listed. */
  readonly spans: Span[] = [];
  private readonly definitions = new Definitions();
  private readonly options = new OptionReader(this.definitions);
  private readonly cursor: Latex;
  private applied = 0;

  /** @param prose A document without its comments and its code. */
  constructor(prose: Source) {
    this.cursor = new Latex(blankOut(prose, PICTURE));
    const trial = new OptionReader(new Definitions());
    let [taken, faults] = [0, 0];
    for (const { index } of this.cursor.source.text.matchAll(DEFINING)) {
      if (index < taken) continue;
      if (this.define(trial, index)) {
        taken = index + prose.text.slice(index, this.cursor.at).trimEnd().length;
        this.spans.push({ start: index, end: taken });
      } else if (++faults === MOST_FAULTS) break;
    }
    // As in Markdown's mathematics, a macro may be used above its first definition.
    for (const { start } of this.spans.toReversed()) this.define(this.options, start);
  }

  /**
   * A stretch of the document without definitions, and with macros replaced by what they stand for. Pictures stay as
   * they are, for their own reader. Stretches are to be asked for in order.
   */
  expandedIn(document: Source, { start, end }: Span): Source {
    const own: Span[] = [];
    for (; this.applied < this.spans.length && this.spans[this.applied].start < end; this.applied++) {
      const span = this.spans[this.applied];
      this.define(this.options, span.start);
      if (span.start >= start) own.push({ start: span.start - start, end: Math.min(span.end, end) - start });
    }
    const source = withoutSpans(slice(document, start, end), own);
    if (this.spans.length === 0) return source;
    const cursor = new Latex(blankOut(withoutSpans(slice(this.cursor.source, start, end), own), PICTURE));
    const uses: (Span & { text: string })[] = [];
    for (const { 0: name, index } of cursor.source.text.matchAll(/\\(?:[a-zA-Z]+|.)/g)) {
      if (index < cursor.at || this.definitions.body(name) === undefined) continue;
      cursor.at = index + name.length;
      const text = tryReading(() => this.definitions.call(name, cursor, source.placeAt(index)));
      // A macro that is left as it stands is refused by the reader that meets it.
      if (text instanceof InputError || uses.length === MOST_USES) break;
      const end = index + source.text.slice(index, cursor.at).trimEnd().length;
      uses.push({ start: index, end, text: plainMeaning(source.text.slice(index, end), text) });
    }
    return withReplacements(source, uses);
  }

  private define(options: OptionReader, at: number): boolean {
    const { cursor } = this;
    cursor.at = at;
    const look = { labels: [], asides: [] };
    return tryReading(() => options.readDefinition(cursor.token(COMMAND) ?? "", cursor, look)) === true;
  }
}

/** An expansion without what only typesets it. A well-known name such as `\eps` stays if its definition is obscure. */
function plainMeaning(name: string, expansion: string): string {
  const text = expansion
    .replace(/\\xspace\b/g, "")
    .replace(/\\(?:ensuremath|mathbin|mathrel|mathop)\{((?:[^{}]|\{[^{}]*\})*)\}/g, "$1 ");
  const isObscure = text.match(/\\[a-zA-Z]+/g)?.some((command) => !exactMeaningOf(command));
  return isObscure && exactMeaningOf(name) ? `${name} ` : text;
}
