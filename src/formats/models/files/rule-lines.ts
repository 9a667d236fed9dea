import type { Source } from "../../../diagnostics/source.js";
import { blankOut, linesOf } from "../../../diagnostics/source.js";
import { withPlainSigns } from "../../../markup/signs.js";
import type { GrammarDraft } from "../../draft.js";
import { isGrammar, readGrammar } from "../../grammar/grammar.js";
import { ARROW, isDerivation } from "../../grammar/statements.js";

/** What may stand before and after a rule on its line: a bullet, a caption, and the marks of code or mathematics. */
const AROUND =
  /^[ \t]*(?:[-*•] |\d+[.)] )?(?:\*\*[^*\n]{1,40}\*\*:? ?)?[`$]*|[`$]*[,.;]?[ \t]*(?:\\\\?)?[ \t]*$|&(?= ?(?:->|→|\\to|\\rightarrow|\|))/gm;
const HEAD_ANYWHERE = new RegExp(String.raw`(?<![\w\\])([A-Z][\d']?|<[^<>]+>) ?(?:${ARROW})`, "gu");

/**
 * A grammar whose rules stand among sentences, each on a line of its own. Nothing, if there are none, or if a sentence
 * gives a rule for a variable that those lines do not have.
 */
export function grammarAmongProse(source: Source): GrammarDraft | undefined {
  const lines = linesOf(blankOut(source, AROUND));
  const isRule = lines.map(
    ({ text }) =>
      text.length < 2000 && !/[`$]/.test(text) && !/ \p{Ll}{2,} \p{Ll}{2,} \p{Ll}{2,}/u.test(text) && isGrammar(text),
  );
  for (const [at, { text }] of lines.entries()) isRule[at] ||= at > 0 && isRule[at - 1] && /^\s*\|/.test(text);
  const [first, last] = [isRule.indexOf(true), isRule.lastIndexOf(true)];
  // Rules with sentences between them may be two grammars, or a draft and its correction.
  if (first < 0 || lines.slice(first, last).some(({ text }, at) => !isRule[first + at] && text.trim() !== ""))
    return undefined;
  const text = lines.map((line, at) => (isRule[at] ? line.text : " ".repeat(line.text.length))).join("\n");
  const draft = readGrammar({ text, placeAt: source.placeAt }, source);
  const heads = new Set(draft.rules.map(({ variable }) => variable.text));
  const sentences = lines.filter((_, at) => !isRule[at]).map((line) => withPlainSigns(line.text));
  const mentioned = sentences
    .filter((line) => !isDerivation(line))
    .flatMap((line) => [...line.matchAll(HEAD_ANYWHERE)]);
  return mentioned.every(([, head]) => heads.has(head)) ? draft : undefined;
}
