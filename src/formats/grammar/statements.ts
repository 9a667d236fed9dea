import { blankOut, type Source, slice, trimmed } from "../../diagnostics/source.js";
import { sourceWithPlainSigns } from "../../markup/signs.js";
import { isSentence } from "../document/introduction.js";
import { hasWords } from "../document/regexes.js";
import { COMMENT_LINES, cut, filledLinesOf } from "../lines.js";

/** Tells the rules of a grammar from what people write around them. */

export const VARIABLE = String.raw`<[^<>\n]{1,60}>|⟨[^⟨⟩\n]{1,60}⟩|\p{L}[\p{L}\p{N}_'’]{0,30}(?:\{\w{1,9}\})?`;
export const ARROW = "[-–—]{1,2}>|[→➝➔⇒]|::=|==?>";

const HAS_ARROW = new RegExp(ARROW);
const RULE_AHEAD = `(?= {0,9}(?:${VARIABLE}) {0,9}(?:${ARROW}))`;
/** A comma, a semicolon or a wide space that another rule follows. */
const RULE_BREAK = new RegExp(String.raw`(?:[;,]|,? ?\\q?quad)${RULE_AHEAD}`, "gu");
const TRAILING_COMMENT = /(?:#|\/\/|%) (?<=[^\s|>→=] {1,80}\S{1,2} ).*/g;
const LATEX =
  /\\(?:begin|end)\{\w+\*?\}|\\[[\];,]|(?<!\\)\$|&(?= {0,9}(?:\\to|\\(?:long)?[rR]ightarrow|\\mapsto|\\mid|\\vert|\|))/g;
const MARKDOWN = /^[ \t]*(?:[-*•]|\d{1,3}[.)]|\\item) |<br ?\/?>[ \t]*$/gm;
/** A line that opens in bold or as code. In any other, these signs may be terminals. */
const STYLED_LINE = /^[ \t]*(?:\*\*|`).*/gm;
const OPENING_OF_RULES = new RegExp(String.raw`(?<![\w'"])[PR] ?[=:] {0,40}(?:\\?\{|$|${RULE_AHEAD})`, "gmu");

const PART = "grammar|(?:production )?rules?|productions?|variables|(?:non-?)?terminals|alphabet|start[ _-]?\\w*";
/** `Productions:`, `Terminals: a, b`, `VN = {S, A}`, `G = (V, T, P, S)`, or a command that sets out a document. */
const DECLARATION = new RegExp(
  String.raw`^(?:(?:${PART})\b[^:|]{0,40}:[^|]*$|(?:V_?\{?[NT]?\}?|[NTΣ∑]|\\Sigma) {0,9}= {0,9}\\?\{|G\w{0,2} {0,9}= {0,9}[(<⟨]|\\(?:documentclass|usepackage|(?:sub)*section|maketitle))`,
  "i",
);

/** The pieces of a text that should each be a rule, or more alternatives for the rule before. */
export function* statementsOf(source: Source): Generator<Source> {
  const plain = withoutDecoration(source);
  let isInSet = /[PR] ?[=:] *\\?\{/.test(source.text);
  for (const line of filledLinesOf(plain)) {
    for (let statement of cut(line, RULE_BREAK)) {
      if (isAside(statement.text)) continue;
      const closing = isInSet && /(?<!_\{\w{1,9})\\?\}[,.;]?$/.exec(statement.text);
      if (closing) [statement, isInSet] = [trimmed(slice(statement, 0, closing.index)), false];
      if (statement.text !== "") yield statement;
    }
  }
}

function withoutDecoration(source: Source): Source {
  const blank = (text: string) => " ".repeat(text.length);
  let text = source.text
    .replace(COMMENT_LINES, blank)
    .replace(TRAILING_COMMENT, (rest) => (hasWords(rest) ? blank(rest) : rest))
    .replace(MARKDOWN, blank)
    .replace(STYLED_LINE, (line) => line.replace(/\*\*|`/g, blank));
  if (/\\(?:to|(?:long)?(?:[rR]ightarrow|mapsto))/.test(text))
    text = text.replace(/\\\\(?![{}])/g, " \n").replace(LATEX, blank);
  return blankOut(sourceWithPlainSigns({ text, placeAt: source.placeAt }), OPENING_OF_RULES);
}

/** Whatever has an arrow may be a rule, and is never passed over. */
function isAside(text: string): boolean {
  return (
    !HAS_ARROW.test(text) && (DECLARATION.test(text) || (isSentence(text) && !text.includes("|") && hasWords(text)))
  );
}

/** `S → 0S1 → 01` shows how rules are used, and is none. */
export function isDerivation(text: string): boolean {
  const forms = text.split(new RegExp(ARROW));
  return !text.includes("|") && (forms.length > 3 || (forms.length === 3 && !/[A-Z]/.test(forms[2])));
}
