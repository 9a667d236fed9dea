import type { AnyLanguage } from "../../assignment/any-language.js";
import type { Word } from "../../automata/alphabet.js";
import { within } from "../../automata/budget.js";
import type { NormalForm } from "../../context-free/normal-forms.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { note, warning } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { AnyAnswer, AnyKind, OtherConvention, StateDiagram } from "../../formats/models/answers.js";
import { ONE_MISTAKE_SHARE, UNMET_REQUIREMENT_CREDIT } from "../credit/credit.js";
import type { Credit, Finding, Outcome } from "../task.js";
import { at } from "../task.js";
import type { InstructorHint } from "../verdict/goal.js";
import type { Requirements } from "../verdict/requirements.js";
import type { Reference, Terms } from "./reference.js";

/** What an answer in any model of computation is graded against. */
export interface AnyGoal {
  readonly problem: Terms;
  readonly reference: Reference;
  readonly kinds: readonly AnyKind[];
  readonly requirements: Requirements & {
    readonly form?: NormalForm | undefined;
    readonly unambiguous?: boolean | undefined;
  };
  readonly hints: readonly (Omit<InstructorHint, "words"> & { readonly words: AnyLanguage })[];
  /** What the student is to convert, where there is such. */
  readonly original?: AnyAnswer | undefined;
}

/** How many wrong words of each side are kept, for the instructor's hints. */
export const WRONG_WORDS_KEPT = 200;

export function hintsOn({ hints, problem }: AnyGoal, accepted: readonly Word[], rejected: readonly Word[]): Finding[] {
  const applies = ({ when, words }: AnyGoal["hints"][number]) =>
    within(problem.budget / 50, (budget) =>
      (when === "accepts" ? accepted : rejected).some((word) => words.has(word, budget)),
    );
  return hints.filter(applies).map(({ say }) => at("hints", warning("instructor-hint", say)));
}

export function tooManyStatesIn({ states }: StateDiagram, { maxStates = Infinity }: Requirements): Diagnostic[] {
  const message = `The machine has ${plural(states.length, "state")}, and the problem allows at most ${maxStates}.`;
  return states.length > maxStates ? [warning("too-many-states", message)] : [];
}

/** The outcome of an answer whose language or function is right, as far as that is known. */
export function passUnless(
  [first, ...others]: readonly Finding[],
  checked: Finding,
  checkedUpTo: number | undefined,
): Outcome {
  if (!first) return { status: "correct", checkedUpTo, diagnostics: [checked] };
  return { status: "incorrect", diagnostics: [first, ...others, checked], credit: UNMET_REQUIREMENT_CREDIT };
}

export function testedNote(upTo: number, longer: number, noun = "word"): Finding {
  const more = longer > 0 ? `, and on ${plural(longer, `longer ${noun}`)}` : "";
  return note(
    "checked",
    `The answer agrees on every ${noun} of up to ${plural(upTo, "symbol")}${more}. No test can cover all ${noun}s.`,
  );
}

export function notFarEnough(upTo: number): Finding {
  const reached =
    upTo < 0
      ? "could try no word"
      : `found no wrong word of up to ${plural(upTo, "symbol")}, but could not go far enough past that`;
  return warning(
    "budget",
    `The grader ${reached}. The answer may be right: try a simpler one, or ask the staff, who can raise \`budget\` in the assignment.`,
  );
}

/** Every level of feedback shows this, since the fault may be in the conventions and not in the work. */
export function conventionWarning({ meaning, advice, sign }: OtherConvention<unknown>, isRight: boolean): Finding {
  const opening = isRight
    ? [sign ?? [], `It would agree with every test if ${meaning}.`].flat().join(" ").replace(/^It/, "The answer")
    : sign;
  return warning("other-convention", `${opening} ${advice}`);
}

export const NOTATION_CREDIT: Credit = {
  share: ONE_MISTAKE_SHARE,
  because: "only its conventions are wrong",
  isNearMiss: true,
};
