import type { Problem } from "../../../assignment/assignment.js";
import type { Alphabet } from "../../../automata/alphabet.js";
import { within } from "../../../automata/budget.js";
import { note, type Place, warning } from "../../../diagnostics/diagnostic.js";
import { listOf, quote } from "../../../diagnostics/wording.js";
import type { Strategy } from "../../../formats/short/strategy.js";
import { show } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import { lengthOf, type Runs } from "../../../maths/runs.js";
import { at, type Credit, type Finding, type Outcome } from "../../task.js";
import { outOfBudget } from "../../verdict/judge.js";
import { type Loss, lossWithEveryI, type Split } from "./game.js";
import type { Verdict } from "./verdict.js";

export interface Setting {
  readonly problem: Problem;
  readonly language: Pattern;
  readonly strategy: Strategy;
  /** Where the student wrote each move. */
  readonly places: { readonly word: Place; readonly i: Place };
}

export const CREDITS = {
  unfit: { share: 0, because: "the word is not always in the language and long enough", isHint: true },
  fit: { share: 0.25, because: "the word is in the language and long enough", isHint: true },
  winning: {
    share: 0.6,
    because: "the word is a good choice, and only i has to change",
    isHint: true,
    isNearMiss: true,
  },
} satisfies Record<string, Credit>;

/** What a losing strategy's word is worth. */
interface Weight {
  readonly credit: Credit;
  readonly hints: readonly Finding[];
  /** The loss that the hints speak of. */
  readonly example?: Loss;
}

const UNFIT: Weight = { credit: CREDITS.unfit, hints: [] };

export const I_TOO_LARGE =
  "The numbers in your i are too large: the grader cannot try all the p at which they could matter. The answer may be right: use a smaller i, or ask the staff.";

export function outcomeOf(verdict: Verdict, setting: Setting): Outcome {
  const { status, isITooLarge, reached, further, losses, decisive } = verdict;
  if (status === "correct") {
    const last = losses.at(-1);
    const more =
      further.length > 0
        ? ` For p = ${listOf(further.map(show))}, they were checked against the splits that the constants point to.`
        : "";
    const excuse = last ? ` They fail for p = ${last.p}. That is no error: a pumping length may always be raised.` : "";
    const message = `Your word and i were checked for p up to ${reached}, against every split.${more}${excuse}`;
    return { status, diagnostics: [note("checked", message)] };
  }
  if (status === "undecided") {
    return {
      status,
      diagnostics: [
        isITooLarge ? warning("budget", I_TOO_LARGE, setting.places.i) : outOfBudget(setting.problem.budget),
        ...losses.slice(-1).map((loss) => explain(loss, setting)),
      ],
    };
  }
  // A fault of the word comes first.
  const worst = decisive.find((loss) => !("split" in loss)) ?? decisive[0];
  const { credit, hints, example } = "split" in worst ? weighWord(verdict, setting) : UNFIT;
  const shown = example ?? losses.find((loss) => isClear(loss) && loss.kind === worst.kind) ?? worst;
  const last = decisive.findLast(({ p }) => p <= reached) ?? worst;
  const more = shown.p < decisive[0].p ? ` Larger p fail too, such as ${show(last.p)}.` : "";
  return { status, diagnostics: [explain(shown, setting, more), ...hints], credit };
}

/** At p = 1 and 2 the parts are too short to show what goes on. */
function isClear({ p }: Loss): boolean {
  return p >= 3n;
}

/** Whether another i would win the rounds that were lost. */
function weighWord({ losses, decisive }: Verdict, { problem, language, strategy, places }: Setting): Weight {
  const firstLostWithEveryI = (lost: readonly Loss[]) =>
    within(problem.budget / 4, (budget) => {
      for (const loss of lost) {
        const always = "split" in loss ? lossWithEveryI(loss, strategy, language, budget) : "none";
        if (always !== "none") return always;
      }
      return "none";
    });
  const always = firstLostWithEveryI(decisive);
  if (!always) return { credit: CREDITS.fit, hints: [] };
  if (always === "none") {
    const message = "Keep your word, and change i: against each split that beat you, some i leaves the language.";
    return { credit: CREDITS.winning, hints: [at("hints", note("change-i", message, places.i))] };
  }
  const message = "Try another word: that split stayed in the language for every i that the grader tried.";
  const smaller = firstLostWithEveryI(losses.filter(isClear));
  return {
    credit: CREDITS.fit,
    hints: [at("hints", note("change-word", message, places.word))],
    example: smaller && smaller !== "none" ? smaller : always,
  };
}

function explain(loss: Loss, { problem, places, strategy }: Setting, more = ""): Finding {
  const message = `For ${strategy.letter ?? "p"} = ${show(loss.p)}, ${describeLoss(loss, problem.notation.alphabet)}${more}`;
  return at("counterexamples", warning(CODES[loss.kind], message, loss.kind === "no-i" ? places.i : places.word));
}

export const CODES = {
  "no-word": "no-word",
  "too-short": "word-too-short",
  "not-in-language": "word-not-in-language",
  "no-i": "no-i",
  stays: "pumped-word-in-language",
};

export function describeLoss(loss: Loss, alphabet: Alphabet): string {
  if (loss.kind === "no-word") return `an exponent of your word has no value: it ${loss.why}.`;
  const word = `your word is ${spell(loss.word, alphabet)}`;
  switch (loss.kind) {
    case "too-short":
      return `${word}, of length ${show(lengthOf(loss.word))}. The word needs at least p symbols, however large p is.`;
    case "not-in-language":
      return `${word}, which is not in the language. The lemma speaks only of words that are.`;
    case "no-i":
      return `${word}. For the split ${spellSplit(loss.split, alphabet)}, your i has no value: it ${loss.why}.`;
    case "stays":
      return `${word}. The opponent splits it into ${spellSplit(loss.split, alphabet)}, and i = ${show(loss.i)} gives ${spell(loss.pumped, alphabet)}, which is still in the language.`;
  }
}

function spellSplit({ x, y, z }: Split, alphabet: Alphabet): string {
  return `x = ${spell(x, alphabet)}, y = ${spell(y, alphabet)}, z = ${spell(z, alphabet)}`;
}

/** A short word in full, and a long one with exponents. */
export function spell(word: Runs, alphabet: Alphabet): string {
  if (lengthOf(word) <= 24n) {
    const symbols = word.flatMap(({ symbol, count }) => new Array<number>(Number(count)).fill(symbol));
    return quote(alphabet.spell(symbols) || "ε", 200);
  }
  const runs = word
    .slice(0, 101)
    .map(({ symbol, count }) => alphabet.symbols[symbol] + (count > 1n ? `^${show(count)}` : ""));
  return quote(runs.join(" "), 200);
}
