import type { Budget } from "../../../automata/budget.js";
import type { Production } from "../../../context-free/cfg.js";
import { isVariable, longestLength, withoutUseless } from "../../../context-free/cfg.js";
import type { Faults } from "../../../context-free/edits.js";
import { changed, changesToRules, changesToTransitions } from "../../../context-free/edits.js";
import type { PdaTransition } from "../../../context-free/pda.js";
import { GrammarSlices } from "../../../context-free/slices.js";
import { WordSets } from "../../../context-free/word-sets.js";
import type { Place } from "../../../diagnostics/diagnostic.js";
import { quote } from "../../../diagnostics/wording.js";
import type { CfgAnswer, ContextFreeAnswer, PdaAnswer } from "../../../formats/models/answers.js";
import { grammarOf } from "../../../formats/models/answers.js";
import { printRule } from "../../../formats/models/cfg.js";
import { printPdaLabel } from "../../../formats/models/pda.js";
import { giveUp } from "../../../maths/numbers.js";
import { ONE_MISTAKE_SHARE } from "../../credit/credit.js";
import type { Credit } from "../../task.js";
import type { AnyGoal } from "../goal.js";
import type { Difference } from "./verdict.js";
import { verdictOn } from "./verdict.js";

/** One small change after which the answer agrees with every test. */
export interface Repair {
  readonly answer: ContextFreeAnswer;
  readonly place: Place | undefined;
  /** Where to look, as a noun phrase; and the change, as an order. */
  readonly where: string;
  readonly how: string;
  readonly isAddition: boolean;
}

type Candidate = Pick<Repair, "answer" | "isAddition"> & { describe(): Pick<Repair, "place" | "where" | "how"> };

/** How many changes that pass the short words are tested in full. */
const MOST_TESTED = 3;

/** Tests many answers quickly against one reference: up to a short length, and only if that holds, in full. */
export class Sieve {
  private readonly sets: WordSets;
  private readonly copy: (set: number) => number;
  private readonly longest: number;
  private tested = 0;

  constructor(
    private readonly goal: AnyGoal,
    { onlyLeft, onlyRight, upTo }: Difference,
    private readonly budget: Budget,
  ) {
    this.sets = new WordSets(goal.reference.symbols, budget);
    this.copy = this.sets.copier(goal.reference.slices.sets);
    this.longest = Math.min(
      upTo,
      Math.max(goal.reference.fairLength(), (onlyLeft[0]?.length ?? 0) + 2, (onlyRight[0]?.length ?? 0) + 2),
    );
  }

  passes(answer: ContextFreeAnswer): boolean {
    const { reference, problem } = this.goal;
    this.budget.spend(200);
    const slices = new GrammarSlices(grammarOf(answer, this.budget), this.sets);
    for (let length = 0; length <= this.longest; length++)
      if (slices.at(length) !== this.copy(reference.slices.at(length))) return false;
    if (++this.tested > MOST_TESTED) giveUp(this.budget);
    const { kind } = verdictOn(answer, reference, problem.budget / 3);
    return kind === "agrees" || kind === "proved";
  }
}

export function repairOf(
  answer: ContextFreeAnswer,
  { onlyLeft, onlyRight }: Difference,
  sieve: Sieve,
): Repair | undefined {
  const faults = { acceptsTooMuch: onlyLeft.length > 0, acceptsTooLittle: onlyRight.length > 0 };
  for (const { describe, ...candidate } of answer.kind === "cfg"
    ? grammarsNear(answer, faults)
    : machinesNear(answer, faults))
    if (sieve.passes(candidate.answer)) return { ...candidate, ...describe() };
  return undefined;
}

function order(noun: string, old: string | undefined, now: string | undefined): string {
  return old && now ? `Change ${old} to ${now}` : old ? `Remove the ${noun} ${old}` : `Add the ${noun} ${now}`;
}

function* grammarsNear(answer: CfgAnswer, faults: Faults): Generator<Candidate> {
  const { cfg, places, variables } = answer;
  for (const change of changesToRules(cfg, faults)) {
    const old = change.at === undefined ? undefined : cfg.rules[change.at];
    const show = (rule: Production | undefined) => rule && quote(printRule(rule, answer));
    const head = (old ?? change.now)?.head ?? 0;
    const origin = (old ?? cfg.rules.find((rule) => rule.head === head))?.origin;
    yield {
      answer: { ...answer, cfg: { ...cfg, rules: changed(cfg.rules, change) } },
      isAddition: !old,
      describe: () => ({
        place: origin === undefined ? undefined : places[origin],
        where: old ? `the rule ${show(old)}` : `the rules of ${quote(variables[head])}, where one is missing`,
        how: order("rule", show(old), show(change.now)),
      }),
    };
  }
}

function* machinesNear(answer: PdaAnswer, faults: Faults): Generator<Candidate> {
  const { pda, diagram } = answer;
  const name = (state: number) => quote(diagram.states[state].name);
  for (const [state, accepts] of pda.acceptsByEmptyStack ? [] : pda.accepting.entries()) {
    yield {
      answer: { ...answer, pda: { ...pda, accepting: pda.accepting.with(state, !accepts) } },
      isAddition: false,
      describe: () => ({
        place: diagram.states[state].place,
        where: `whether ${name(state)} should accept`,
        how: `Make ${name(state)} ${accepts ? "rejecting" : "accepting"}`,
      }),
    };
  }
  for (const change of changesToTransitions(pda, faults)) {
    const old = change.at === undefined ? undefined : pda.transitions[change.at];
    const show = (move: PdaTransition | undefined) =>
      move && `${quote(printPdaLabel(move, answer))} from ${name(move.from)} to ${name(move.to)}`;
    const from = (old ?? change.now)?.from ?? 0;
    yield {
      answer: { ...answer, pda: { ...pda, transitions: changed(pda.transitions, change) } },
      isAddition: !old,
      describe: () => ({
        place: change.at === undefined ? diagram.states[from].place : diagram.arrows[change.at].place,
        where: old ? `the transition ${show(old)}` : `the transitions from ${name(from)}, where one is missing`,
        how: order("transition", show(old), show(change.now)),
      }),
    };
  }
}

/** The more of the answer the repaired one uses, the more it earns. A mere list of words earns nothing by one. */
export function creditOfRepair(answer: ContextFreeAnswer, repair: Repair, budget: Budget): Credit {
  const useful = withoutUseless(grammarOf(repair.answer, budget), budget);
  const used = useful.rules.filter(({ origin }) => origin !== undefined).length;
  const kept = answer.kind === "cfg" ? used : used - 1;
  const parts = kept + Number(!repair.isAddition);
  const isList =
    answer.kind === "cfg" &&
    !answer.cfg.rules.some(({ body }) => body.some(isVariable)) &&
    longestLength(useful, budget) === Infinity;
  const share = parts < 2 || isList ? 0 : Math.min(ONE_MISTAKE_SHARE, kept / (kept + 1));
  const because = `one change to ${answer.kind === "cfg" ? "its rules" : "the machine"} makes it agree with every test`;
  return { share, because, isHint: true, isNearMiss: share > 0 };
}
