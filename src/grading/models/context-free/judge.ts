import type { Word } from "../../../automata/alphabet.js";
import { compareWords } from "../../../automata/alphabet.js";
import { Budget, within } from "../../../automata/budget.js";
import { longestLength } from "../../../context-free/cfg.js";
import { EarleyParser } from "../../../context-free/earley.js";
import { rulesOutside } from "../../../context-free/normal-forms.js";
import { note, warning } from "../../../diagnostics/diagnostic.js";
import { plural } from "../../../diagnostics/wording.js";
import type { CfgAnswer, ContextFreeAnswer, OtherConvention } from "../../../formats/models/answers.js";
import { grammarOf } from "../../../formats/models/answers.js";
import { afterRequirements } from "../../credit/credit.js";
import { better, creditByTallies } from "../../credit/tallies.js";
import type { Credit, Finding, Outcome } from "../../task.js";
import { at } from "../../task.js";
import type { AnyGoal } from "../goal.js";
import {
  conventionWarning,
  hintsOn,
  NOTATION_CREDIT,
  notFarEnough,
  passUnless,
  testedNote,
  tooManyStatesIn,
} from "../goal.js";
import type { Reference } from "../reference.js";
import { creditOfRepair, repairOf, Sieve } from "./repair.js";
import { ambiguityOf, ambiguityShown, outsideForm } from "./requirements.js";
import { showRun } from "./show.js";
import type { Difference } from "./verdict.js";
import { verdictOn } from "./verdict.js";

export function judgeContextFree(answer: ContextFreeAnswer, goal: AnyGoal): Outcome {
  const verdict = verdictOn(answer, goal.reference, goal.problem.budget);
  if (verdict.kind === "undecided") return { status: "undecided", diagnostics: [notFarEnough(verdict.upTo)] };
  const unmet =
    answer.kind === "cfg"
      ? outsideForm(answer, goal.requirements.form)
      : tooManyStatesIn(answer.diagram, goal.requirements);
  if (verdict.kind === "differs") return judgeWrong(answer, verdict, unmet, goal);

  const upTo = verdict.kind === "agrees" ? verdict.upTo : undefined;
  const checked =
    verdict.kind === "agrees"
      ? testedNote(verdict.upTo, verdict.longer)
      : note("proved", `The language is proved to be right, since ${verdict.why}.`);
  if (answer.kind === "pda") return passUnless(unmet, checked, upTo);
  const outcome = goal.requirements.unambiguous
    ? unlessAmbiguous(answer, unmet, checked, upTo, goal)
    : passUnless(unmet, checked, upTo);
  return outcome.credit && goal.original?.kind === "cfg"
    ? { ...outcome, credit: progress(answer, goal.original, goal, outcome.credit) }
    : outcome;
}

function unlessAmbiguous(
  answer: CfgAnswer,
  unmet: readonly Finding[],
  checked: Finding,
  agreesUpTo: number | undefined,
  { reference, problem }: AnyGoal,
): Outcome {
  const { upTo, word, trees } = ambiguityOf(answer.cfg, agreesUpTo ?? reference.longest, problem.budget);
  if (word && trees) {
    const shown = ambiguityShown(answer, word, trees, problem.budget);
    return { ...passUnless([...shown.diagnostics, ...unmet], checked, undefined), trees: shown.trees };
  }
  const isWhole = within(problem.budget / 50, (budget) => longestLength(answer.cfg, budget) <= upTo);
  if (!isWhole && upTo < reference.fairLength() && unmet.length === 0)
    return { status: "undecided", diagnostics: [notFarEnough(upTo)] };
  const outcome = passUnless(unmet, checked, isWhole ? agreesUpTo : upTo);
  const once = note(
    "checked",
    isWhole ? "No word has two parse trees." : `No word of up to ${plural(upTo, "symbol")} has two parse trees.`,
  );
  return { ...outcome, diagnostics: [...outcome.diagnostics, ...(upTo < 0 ? [] : [once])] };
}

/** In a conversion the given has the right language already. So the credit is for getting nearer to what is asked. */
function progress(
  answer: CfgAnswer,
  original: CfgAnswer,
  { requirements, reference, problem }: AnyGoal,
  credit: Credit,
): Credit {
  const { form, unambiguous } = requirements;
  const [now, before] = [answer, original].map(({ cfg }) => (form ? rulesOutside(form, cfg).length : 0));
  const word = unambiguous ? ambiguityOf(original.cfg, reference.longest, problem.budget).word : undefined;
  const isStillAmbiguous =
    word &&
    within(
      problem.budget / 10,
      (budget) => new EarleyParser(answer.cfg, budget).parse(word, budget).trees(budget).length > 1,
    );
  if (isStillAmbiguous || (before > 0 && now >= before))
    return { share: 0, because: "it is no nearer to what is asked than the given is" };
  if (now === 0 || before === 0) return credit;
  return {
    share: credit.share * Math.min(1, 2 * (1 - now / before)),
    because: `${credit.because}, with ${plural(now, "rule")} against it where the given has ${before}`,
  };
}

function judgeWrong(
  answer: ContextFreeAnswer,
  difference: Difference,
  unmet: readonly Finding[],
  goal: AnyGoal,
): Outcome {
  const { problem, reference } = goal;
  const [wronglyAccepted, wronglyRejected] = [difference.onlyLeft, difference.onlyRight].map((words) =>
    words.slice(0, problem.counterexamples),
  );
  confirm(answer, reference, wronglyAccepted, wronglyRejected, new Budget(problem.budget / 2));
  const firsts = [...wronglyAccepted.slice(0, 1), ...wronglyRejected.slice(0, 1)].sort(compareWords);
  const late =
    firsts[0].length > difference.upTo + 1
      ? [
          at(
            "counterexamples",
            note(
              "checked",
              `No word of up to ${plural(difference.upTo, "symbol")} is wrong. Past that, not every word was tried.`,
            ),
          ),
        ]
      : [];
  if (problem.isBare) return { status: "incorrect", wronglyAccepted, wronglyRejected, diagnostics: late };

  const shown = firsts.flatMap((word) => within(problem.budget / 20, (budget) => showRun(answer, word, budget)) ?? []);
  const { credit, advice } = adviceOn(answer, difference, goal);
  return {
    status: "incorrect",
    wronglyAccepted,
    wronglyRejected,
    diagnostics: [...hintsOn(goal, difference.onlyLeft, difference.onlyRight), ...advice, ...unmet, ...late],
    credit: afterRequirements(credit, unmet),
    traces: shown.map(({ trace }) => trace),
    trees: shown.find(({ trees }) => trees)?.trees,
    drawing: shown.at(0)?.drawing,
  };
}

/** A wrong word is shown only once a parser and the reference's own definition have both been asked. */
function confirm(
  answer: ContextFreeAnswer,
  { language }: Reference,
  accepted: readonly Word[],
  rejected: readonly Word[],
  budget: Budget,
): void {
  const parser = new EarleyParser(grammarOf(answer, budget), budget);
  for (const word of [...accepted, ...rejected]) {
    const isAccepted = accepted.includes(word);
    if (parser.parse(word, budget).accepted !== isAccepted || language.has(word, budget) === isAccepted)
      throw new Error("a counterexample was not confirmed");
  }
}

function adviceOn(
  answer: ContextFreeAnswer,
  difference: Difference,
  goal: AnyGoal,
): { credit: Credit; advice: Finding[] } {
  const { budget: steps } = goal.problem;
  const conventions: readonly OtherConvention<ContextFreeAnswer>[] = answer.otherConventions;
  const right = within(steps / 30, (budget) => {
    const sieve = new Sieve(goal, difference, budget);
    return conventions.find(({ read }) => sieve.passes(read()));
  });
  if (right) return { credit: NOTATION_CREDIT, advice: [conventionWarning(right, true)] };
  const expected = conventions.filter(({ sign }) => sign).map((convention) => conventionWarning(convention, false));

  const guess = guessIn(answer, difference);
  if (guess)
    return {
      credit: { share: 0, because: `it accepts ${guess}, as a blind guess does`, isHint: true },
      advice: expected,
    };
  const agreement = creditByTallies(difference.tallies);
  const repair = within(steps / 15, (budget) => repairOf(answer, difference, new Sieve(goal, difference, budget)));
  const credit = repair && within(steps / 20, (budget) => creditOfRepair(answer, repair, budget));
  if (!repair || !credit?.share) return { credit: agreement, advice: expected };
  const advice = [
    at(
      "hints",
      warning(
        "look-here",
        `Look at ${repair.where}. One change there makes the answer agree with every test.`,
        repair.place,
      ),
    ),
    at("repair", warning("repair", `${repair.how}.`, repair.place)),
  ];
  return { credit: { ...better(credit, agreement), isNearMiss: true }, advice: [...expected, ...advice] };
}

/** What a constant guess accepts: a grammar of one variable or a machine of one state, for {ε} or Σ*. */
function guessIn(answer: ContextFreeAnswer, { tallies }: Difference): string | undefined {
  if ((answer.kind === "cfg" ? answer.cfg.variables : answer.pda.accepting.length) > 1 || tallies.length < 3)
    return undefined;
  if (tallies.every(({ neither, onlyRight }) => neither + onlyRight === 0)) return "every word";
  return tallies.every(({ both, onlyLeft }, length) => both + onlyLeft === Number(length === 0)) ? "only ε" : undefined;
}
