import { Budget, within } from "../../automata/budget.js";
import { difference } from "../../automata/equivalence.js";
import { Language } from "../../automata/language.js";
import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { sourceOf } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import type { RegexAnswer } from "../../formats/answer.js";
import { readAnswerText } from "../../formats/read.js";
import { type Variant, variantsOf } from "../../regex/mistakes.js";
import { printRegex } from "../../regex/print.js";
import type { Regex } from "../../regex/regex.js";
import type { Hole } from "../../regex/synthesis/holes.js";
import { symbolsIn } from "../../regex/synthesis/holes.js";
import { repairRegex } from "../../regex/synthesis/repair.js";
import { rewritten } from "../../regex/synthesis/rewrite.js";
import { regexToNfa } from "../../regex/to-nfa.js";
import type { WrongAnswer } from "../verdict/goal.js";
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
export function* regexFixes(answer: RegexAnswer, wrong: WrongAnswer): Generator<Fix> {
  for (const { mistake, span, regex } of variantsOf(answer.regex, answer.alphabet.size)) {
    const explain = (): Explanation => {
      const [where, repaired] = [describePlace(answer, { kind: "part", span }), inOwnNotation(answer, regex, wrong)];
      const fix = `${FIXES[mistake]} ${where}. This is exactly right: ${quote(repaired, 500)}.`;
      return {
        where,
        fix,
        place: answer.source.placeAt(span?.start ?? 0),
        repaired: 2 * symbolsIn(regex) >= symbolsIn(answer.regex) ? repaired : undefined,
      };
    };
    yield { nfa: regexToNfa(regex, answer.alphabet.size), removesStar: mistake === "star-extra", explain };
  }
}

/** A repair that is none of the usual mistakes. It is feedback only, and earns no credit. */
export function synthesisedFix(answer: RegexAnswer, wrong: WrongAnswer): Explanation | undefined {
  const found = repairRegex(answer.regex, wrong.reference, new Budget(wrong.problem.budget / 20));
  if (!found) return undefined;
  const places = found.places.filter(({ span }) => span).sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  const where =
    [...new Set(places.map((place) => describePlace(answer, place)))].join(", and at ") || "the regex as a whole";
  const repaired = inOwnNotation(answer, found.regex, wrong);
  const fix = `Look at ${where}. This is exactly right: ${quote(repaired, 500)}.`;
  return {
    where,
    fix,
    repaired,
    place: answer.source.placeAt(places[0]?.span?.start ?? 0),
    changes: found.places.length,
  };
}

function describePlace({ source, regex: whole }: RegexAnswer, { kind, span }: Pick<Hole, "kind" | "span">): string {
  const { start, end } = span ?? { start: 0, end: source.text.length };
  const opening = whole.span?.start ?? 0;
  const before = source.text
    .slice(Math.max(opening, start - 20, start - source.placeAt(start).column + 1), start)
    .trim();
  if (kind === "gap") return before ? `the place just after ${quote(before)}` : "the start of the regex";
  const isWhole = start <= opening && end >= (whole.span?.end ?? source.text.length);
  return `${quote(source.text.slice(start, end).trim())} ${before ? `just after ${quote(before)}` : isWhole ? "as a whole" : "at the start"}`;
}

/** The text is read back, and if the student's signs do not allow the edit, it is in plain ones. */
function inOwnNotation(
  { source, regex: original, alphabet }: RegexAnswer,
  edited: Regex,
  { problem, reference }: WrongAnswer,
): string {
  const text = source.text.length < 2000 ? rewritten(source.text, original, edited, problem.notation) : "";
  const answer = tryReading(() => readAnswerText({ source: sourceOf(text), notes: [] }, problem.notation));
  const isRight =
    !(answer instanceof InputError) &&
    within(problem.budget / 10, (budget) => !difference(new Language(answer.nfa), reference.standard, budget));
  return isRight ? text : printRegex(edited, alphabet);
}
