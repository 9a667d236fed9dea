import { agreement } from "../../automata/agreement.js";
import { within } from "../../automata/budget.js";
import { applyEdit } from "../../automata/edit.js";
import { reverse } from "../../automata/operations.js";
import { note } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Machine } from "../../formats/answer.js";
import { type GrammarAnswer, isMachine, type RegexAnswer } from "../../formats/answer.js";
import { fold } from "../../regex/regex.js";
import type { SmallestRepair } from "../fixes/smallest-repair.js";
import { percent } from "../reveal.js";
import type { Credit, Finding } from "../task.js";
import type { WrongAnswer } from "../verdict/goal.js";
import { missingTransitions, unmetRequirements } from "../verdict/requirements.js";
import type { Usage } from "./used-states.js";
import { switchedOff, usageOf, withCutOffStates } from "./used-states.js";

/** docs/scoring.md gives these formulas, the reasons for them, and a worked example. */

const UNMET_REQUIREMENT_SHARE = 3 / 4;
/** With the default `partial-credit`, one small mistake then keeps more than half of the points. */
export const ONE_MISTAKE_SHARE = 2 / 3;
/** Fewer changes than half of the states or symbols, allowing for parts that the repair does not use. */
const NEAR_MISS_SHARE = 0.4;

export const UNMET_REQUIREMENT_CREDIT: Credit = {
  share: UNMET_REQUIREMENT_SHARE,
  because: "it has the right language but does not meet a requirement",
};

/** The better of repair credit and agreement. */
export function creditFor(wrong: WrongAnswer, smallest: SmallestRepair): { credit: Credit; notes: Finding[] } {
  const guess = guessIn(wrong, smallest);
  if (guess)
    return { credit: { share: 0, because: `it accepts ${guess}, as a blind guess does`, isHint: true }, notes: [] };
  const agreed = agreementCredit(wrong);
  const far = smallest.edits
    ? `${plural(smallest.edits.length, "edit is", "edits are")} too many for the states that it uses`
    : isMachine(wrong.answer)
      ? "no small change to its own states was found that makes it right"
      : "its mistake is none of the small ones that earn credit";
  const nothing: Credit = { share: 0, because: agreed ? `${far}, and it sorts words no better than chance` : far };
  const repair = repairCredit(wrong, smallest);
  const best = [repair, agreed].reduce<Credit>(
    (best, credit) => (credit && credit.share > best.share ? credit : best),
    nothing,
  );
  const message =
    "A budget cut the search for partial credit short, so the staff may find that the answer deserves more.";
  return {
    credit: { ...best, isHint: true, isNearMiss: repair !== undefined && repair.share >= NEAR_MISS_SHARE },
    notes: smallest.cutShort || !agreed ? [note("credit-budget", message)] : [],
  };
}

/** A guess with nothing else in it. To repair one would be to solve the problem. */
export function isBareGuess(wrong: WrongAnswer, smallest: SmallestRepair): boolean {
  const { answer } = wrong;
  return guessIn(wrong, smallest) !== undefined && (answer.kind !== "regex" || partsOf(answer) <= answer.alphabet.size);
}

/** What a constant guess accepts: a regex, a machine of one state or a grammar of one variable, for ∅, {ε} or Σ*. */
function guessIn(wrong: WrongAnswer, smallest: SmallestRepair): string | undefined {
  const { answer, language } = wrong;
  // A larger answer may have such a language through one small mistake, such as a forgotten accepting state.
  if (answer.kind !== "regex" && usageIn(answer, smallest, wrong).states > 1) return undefined;
  const { minimal } = language;
  const isSerious = answer.kind === "regex" && smallest.fix?.removesStar && partsOf(answer) > answer.alphabet.size;
  if (isSerious && minimal?.accepting.length === 1) return undefined;
  if (minimal?.accepting.length === 1) return minimal.accepting[0] ? "every word" : "no word";
  const isEpsilon = minimal?.accepting.length === 2 && minimal.accepting[0] && minimal.next.every((to) => to === 1);
  return isEpsilon ? "only ε" : undefined;
}

function usageIn(
  answer: Machine | GrammarAnswer,
  { edits = [], fix }: SmallestRepair,
  { reference, problem }: WrongAnswer,
): Usage {
  const repaired = fix?.nfa ?? edits.reduce(applyEdit, answer.nfa);
  if (answer.kind !== "grammar") {
    const { length } = answer.states;
    const found = usageOf(answer.nfa, repaired, length, edits.length || 1);
    const other =
      found.states < length &&
      (fix || edits.length === 1) &&
      withCutOffStates(answer.nfa, length, reference, problem.budget / 50);
    return other ? { ...found, states: Math.max(found.states, usageOf(answer.nfa, other, length, 1).states) } : found;
  }
  // A left-linear grammar's NFA runs towards its start variable.
  const [before, after] = [answer.nfa, repaired].map((nfa) => (answer.grammar.side === "left" ? reverse(nfa) : nfa));
  return usageOf(before, after, answer.variables.length, 1);
}

function repairCredit(wrong: WrongAnswer, smallest: SmallestRepair): Credit | undefined {
  const { answer, reference, requirements } = wrong;
  const { edits = [], fix, reading } = smallest;
  const changes = fix || reading ? 1 : edits.length;
  if (changes === 0) return undefined;
  const usage =
    answer.kind === "regex"
      ? { states: 0, share: switchedOff(answer.regex) > 1 ? 0 : 1 }
      : usageIn(answer, smallest, wrong);
  const among = usage.share < 1 ? ", less the share of it that the repair does not use" : "";
  if (!isMachine(answer)) {
    const because = reading ? "only its notation is wrong" : `one change to the ${answer.kind} makes it right${among}`;
    return { share: usage.share * Math.min(ONE_MISTAKE_SHARE, 1 - 1 / partsOf(answer)), because };
  }
  const states = Math.min(usage.states, reference.minimal?.accepting.length ?? Infinity);
  const least = changes === 1 && usage.states >= 4 ? ONE_MISTAKE_SHARE : 0;
  const credit = {
    share: usage.share * Math.max(least, 1 - changes / states),
    because: reading
      ? "only its notation is wrong"
      : `${plural(changes, "edit makes", "edits make")} its language right${among}`,
  };
  const repaired = { ...answer, nfa: fix?.nfa ?? edits.reduce(applyEdit, answer.nfa) };
  // A transition that a small mistake left out is paid for already, and one that the repair removes is not the student's doing.
  const complete = requirements.complete && (missingTransitions(answer)?.count ?? 0) > changes;
  return unmetRequirements(repaired, { ...requirements, complete }).length > 0 ? reduced(credit) : credit;
}

/** The symbols of a regex, or the rules of a grammar. */
function partsOf(answer: RegexAnswer | GrammarAnswer): number {
  if (answer.kind === "grammar") return Math.max(1, answer.grammar.rules.length);
  return fold<number>(answer.regex, (_, counts) => counts.reduce((sum, n) => sum + n, 0) || 1);
}

function agreementCredit({ answer, language, reference, requirements, problem }: WrongAnswer): Credit | undefined {
  const { minimal } = reference;
  const counted = minimal && within(problem.budget / 10, (budget) => agreement(language.lazy(budget), minimal, budget));
  if (!counted) return undefined;
  const { members, nonMembers } = counted;
  const credit = {
    share: Math.max(0, members + nonMembers - 1) ** 2,
    because: `it accepts ${percent(members)} of the words that it should and rejects ${percent(nonMembers)} of the others, averaged over word lengths`,
  };
  return isMachine(answer) && unmetRequirements(answer, { ...requirements, minimal: false }).length > 0
    ? reduced(credit)
    : credit;
}

/** The credit of a wrong answer, less what its unmet requirements cost. */
export function afterRequirements(credit: Credit, unmet: readonly Finding[]): Credit {
  return unmet.length > 0 && credit.share > 0 ? { ...credit, ...reduced(credit) } : credit;
}

function reduced({ share, because }: Credit): Credit {
  return {
    share: share * UNMET_REQUIREMENT_SHARE,
    because: `${because}, less a quarter for a requirement that it does not meet`,
  };
}
