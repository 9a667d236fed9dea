import { quote } from "../../diagnostics/wording.js";
import type { RegexAnswer } from "../../formats/answer.js";
import { type Variant, variantsOf } from "../../regex/mistakes.js";
import { printRegex } from "../../regex/print.js";
import { regexToNfa } from "../../regex/to-nfa.js";
import type { Explanation, Fix } from "./fix.js";

const FIXES: Readonly<Record<Variant["mistake"], string>> = {
  "star-missing": "A star is missing on",
  "star-extra": "There is a repeat too many in",
  "star-for-plus": "At least one copy is needed in",
  "plus-for-star": "Zero copies should be allowed too in",
  "star-misplaced": "The star is on the wrong span in",
  "brackets-forgotten": "Brackets are missing around the union in",
  "epsilon-forgotten": "The empty word, ε, is missing as an alternative to",
  "wrong-symbol": "Another symbol is needed in place of",
};

/** The regex with each of the usual mistakes undone. */
export function* regexFixes(answer: RegexAnswer): Generator<Fix> {
  const { size } = answer.alphabet;
  for (const variant of variantsOf(answer.regex, size)) {
    yield { nfa: regexToNfa(variant.regex, size), explain: () => explain(answer, variant) };
  }
}

function explain({ source, alphabet, regex: whole }: RegexAnswer, { mistake, span, regex }: Variant): Explanation {
  const { start, end } = span ?? { start: 0, end: source.text.length };
  const place = source.placeAt(start);
  const opening = whole.span?.start ?? 0;
  const before = source.text.slice(Math.max(opening, start - 20, start - place.column + 1), start).trim();
  const isWhole = start <= opening && end >= (whole.span?.end ?? source.text.length);
  const position = before ? `just after ${quote(before)}` : isWhole ? "as a whole" : "at the start";
  const where = `${quote(source.text.slice(start, end).trim())} ${position}`;
  const fix = `${FIXES[mistake]} ${where}. This is exactly right: ${quote(printRegex(regex, alphabet), 500)}.`;
  return { where, fix, place };
}
