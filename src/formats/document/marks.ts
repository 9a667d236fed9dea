import type { Source } from "../../diagnostics/source.js";
import { type Span, withoutSpans } from "../../diagnostics/spans.js";
import type { Block, Heading, Markup } from "./block.js";

/** Finds where the answer to each problem begins and ends in a document. */

/** Tells which problem a comment or a heading names, if any. */
export interface Ids {
  /** For the `ID` of a comment `answer: ID`. */
  ofComment(name: string): string | undefined;
  ofHeading(title: string): string | undefined;
}

export interface Stretch extends Span {
  readonly id: string;
  readonly mark: Span & { readonly kind: "comment" | "heading" };
}

const EMPHASIS = String.raw`(?:[*_]{1,2}|(?:\\noindent ?)?(?:\\textbf\{|\{\\bf ))?`;
const TITLE_END = String.raw`(?:[*_}]{0,2}[:.)](?:\*\*|__|\}|\*(?=\s))?(?= |$)|[*_}]{1,2}(?= |$)| *$| (?=[-–—(]))`;
const NUMBER = String.raw`#?[\w.-]{0,30}\w(?: ?\([a-z]\)| [a-z](?=[:.)]|$))?`;
/** `Problem q1:`, or `**Question 2 (a)**`. */
const TITLE_LINE = new RegExp(
  String.raw`^(?:#+ *|\/\/ *|=+ |-+ )?${EMPHASIS}((?:problem|question|exercise|task) ${NUMBER})${TITLE_END}`,
  "gim",
);
/** `Q1.` or `q1:`, unless the line goes on as a state's transitions would. */
const BARE_TITLE_LINE = new RegExp(
  String.raw`^(?:#+ *|\/\/ *)?${EMPHASIS}(${NUMBER})${TITLE_END}(?!.{0,200}(?:\b[qs]\d|->|→)| *\{)`,
  "gim",
);
/** `(a)`, `b.` or `Part c`: a title that says something only together with the one above it. */
const LETTER = /^[\s*_]*(?:part +\(?(\w{1,3})\b|\(?([a-z]|[ivx]{2,4}|\d\d?)(?:[).:]|[\s*_]*$))/i;
const LETTER_LINE =
  /^[ \t]{0,8}(?:\\item ?\[\(?[a-z][.)]?\]|\\textbf\{\(?[a-z][.)]\}|(?:\*\*|__)\(?[a-z](?:\*\*|__)[.):]|(?:\*\*)?(?:Part \(?[a-z]\b[).:]{0,2}|\(?[a-z]\)|[a-z]\.)(?:\*\*)?(?= |$))/gm;
/** Deeper than any heading that the markup has. */
const LINE_DEPTH = 10;

/** The `ID` of a comment `answer: ID`. */
export function markIn(comment: string): string | undefined {
  return /^answer ?: *(\S.{0,79})$/i.exec(comment.trim())?.[1];
}

export function stretchesOf(source: Source, blocks: readonly Block[], markup: Markup, ids: Ids): Stretch[] {
  const { length } = source.text;
  const headings = blocks.filter((block) => block.kind === "heading");
  const commented = byComments(source, blocks, ids);
  if (commented.length > 0) return withoutNextPrompts(commented, byHeadings(headings, length, ids));
  const { text } = withoutSpans(
    source,
    blocks.filter(({ kind }) => kind !== "comment" || markup !== "text"),
  );
  const letters = lineHeadings(text, LETTER_LINE, LINE_DEPTH + 1);
  for (const titles of [undefined, TITLE_LINE, BARE_TITLE_LINE]) {
    const lines = titles ? lineHeadings(text, titles, LINE_DEPTH) : [];
    const named =
      titles === BARE_TITLE_LINE ? lines.filter(({ title }) => /\p{L}/u.test(title) && ids.ofComment(title)) : lines;
    const all = [...headings, ...named, ...letters].sort((a, b) => a.start - b.start);
    const stretches = byHeadings(all, length, ids);
    if (stretches.length > 0) return stretches;
  }
  // Where nothing else names a problem, `1. Two symbols` is problem 1.
  const numbered = headings.map((heading) => ({
    ...heading,
    title: /^[\s*_]*(\d+ ?[a-z]?)[.):] /.exec(heading.title)?.[1] ?? heading.title,
  }));
  return byHeadings(
    [...numbered, ...letters].sort((a, b) => a.start - b.start),
    length,
    ids,
  );
}

function lineHeadings(text: string, pattern: RegExp, depth: number): Heading[] {
  return Array.from(text.matchAll(pattern), ({ 0: written, 1: title, index }) => ({
    kind: "heading",
    start: index,
    end: index + written.length,
    title: title ?? written.replace(/\\\w+|[[{}*_]/g, "").replace("]", ")"),
    depth,
  }));
}

function byComments(source: Source, blocks: readonly Block[], ids: Ids): Stretch[] {
  const marks = blocks.flatMap((block) => {
    // Markdown takes `# answer: q1` for a heading.
    const name = markIn(block.kind === "comment" ? block.source.text : block.kind === "heading" ? block.title : "");
    if (!name) return [];
    const id = /^end$/i.test(name) ? undefined : ids.ofComment(name);
    // The mark of a problem that the assignment lacks still ends the part before it.
    const isMark = id !== undefined || /^(?:end|[a-z][\w.-]*\d[\w.-]*)$/i.test(name);
    return isMark ? [{ id, mark: { kind: "comment" as const, start: block.start, end: block.end } }] : [];
  });
  return marks.flatMap(({ id, mark }, at) =>
    id === undefined ? [] : [{ id, mark, start: mark.end, end: marks[at + 1]?.mark.start ?? source.text.length }],
  );
}

/** Where a part runs up to the next mark, the next problem's heading and prompt are no part of the answer. */
function withoutNextPrompts(commented: readonly Stretch[], headed: readonly Stretch[]): Stretch[] {
  let at = 0;
  return commented.map((stretch, index) => {
    const next = commented[index + 1];
    while (next && at < headed.length && headed[at].end < next.mark.start) at++;
    const start = next && next.id !== stretch.id && headed[at]?.id === next.id ? headed[at].mark.start : -1;
    return start >= stretch.start && start < stretch.end ? { ...stretch, end: start } : stretch;
  });
}

function byHeadings(headings: readonly Heading[], length: number, ids: Ids): Stretch[] {
  const stretches: Stretch[] = [];
  const above: { depth: number; label: string }[] = [];
  let open: { id: string; mark: Heading } | undefined;
  const close = (end: number) => {
    if (open) stretches.push({ ...open, start: open.mark.end, end });
    open = undefined;
  };
  for (const heading of headings) {
    const { title, depth, start } = heading;
    while ((above.at(-1)?.depth ?? -1) >= depth) above.pop();
    const parent = above.at(-1)?.label ?? "";
    const [, word, sign] = LETTER.exec(title) ?? [];
    const lead = title.trim().split(/:|\. | [-–—([]/, 1)[0];
    const together = `${parent} ${word ?? sign ?? lead}`;
    const ofBoth = parent && (word ?? sign ?? !ids.ofHeading(title)) ? ids.ofHeading(together) : undefined;
    const isSubproblem = ofBoth !== undefined && ofBoth !== ids.ofHeading(parent);
    const id = isSubproblem ? ofBoth : depth > LINE_DEPTH ? undefined : ids.ofHeading(title);
    if (id !== undefined || (open && depth <= open.mark.depth)) close(start);
    if (id !== undefined) open = { id, mark: heading };
    above.push({ depth, label: isSubproblem ? together : lead });
  }
  close(length);
  return stretches;
}
