import type { Budget } from "../../../automata/budget.js";
import type { Strategy } from "../../../formats/short/strategy.js";
import { NoValue } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import { lengthOf } from "../../../maths/runs.js";
import { type Lengths, type Loss, play, wordFor } from "./game.js";

/** With fewer values of p than this, a strategy has not been tested. */
export const LEAST_BOUND = 6;
export const DEFAULT_BOUND = 24;

export interface Verdict {
  readonly status: "correct" | "incorrect" | "undecided";
  /** The last p whose round was played to its end. */
  readonly reached: number;
  /** Every lost round, by p. */
  readonly losses: readonly Loss[];
  /** Those that raising p a little does not excuse. */
  readonly decisive: readonly Loss[];
}

/** A proof may assume that p is not small, so losses in the lowest third of the values are excused. */
function beyondExcuse(losses: readonly Loss[], bound: number): Loss[] {
  return losses.filter(({ p }) => 3n * p > bound);
}

/**
 * For { 0ⁿ1ⁿ : n ≥ 10 }, a right answer loses up to p = 9, so the bound rises until the rounds before the first win are
 * excused. If none is won, the word alone decides, so that a wrong i is not blamed on the word.
 */
function raisedBound(strategy: Strategy, language: Pattern, bound: number, budget: Budget): number {
  const rounds = Array.from({ length: bound }, (_, i) => i + 1);
  const firstWon = (splits?: Lengths[]) =>
    budget.attempt(budget.left / 10, (part) =>
      rounds.find((p) => play(BigInt(p), strategy, language, part, splits) === "won"),
    );
  return Math.max(bound, 3 * ((firstWon() ?? firstWon([]) ?? 1) - 1));
}

export function playAll(strategy: Strategy, language: Pattern, maxP: number, budget: Budget): Verdict {
  const bound = raisedBound(strategy, language, maxP, budget);
  const losses: Loss[] = [];
  let reached = 0;
  for (let p = 1; p <= bound; p++) {
    const result = budget.attempt(budget.left / 3, (part) => play(BigInt(p), strategy, language, part));
    // The smallest rounds count under no bound, so it does no harm if one cannot be decided.
    if (!result && 3 * p > LEAST_BOUND) break;
    if (result) reached = p;
    if (result && result !== "won") losses.push(result);
  }
  // Once the verdict is settled, only a fault of the word itself still matters, to the credit.
  const splitsAt = beyondExcuse(losses, bound).length === 0 ? someSplits : () => [];
  const round = (p: bigint, part: Budget) => play(p, strategy, language, part, splitsAt(p));
  losses.push(...farLosses(strategy, bound, round, budget));
  const decisive = beyondExcuse(losses, bound);
  if (decisive.length > 0) return { status: "incorrect", reached, losses, decisive };
  const passes = reached >= LEAST_BOUND && beyondExcuse(losses, reached).length === 0;
  return { status: passes ? "correct" : "undecided", reached, losses, decisive };
}

/**
 * A large constant, as in 0^50 1^50, hides a loss from every small p. So a few splits are also tried at some far
 * values of p, among them one that is past the length of the last word.
 */
function farLosses(
  strategy: Strategy,
  bound: number,
  round: (p: bigint, budget: Budget) => Loss | "won",
  budget: Budget,
): Loss[] {
  const steps = budget.left / 10;
  const last = budget.attempt(steps, (part) => wordFor(BigInt(bound), strategy, part));
  const past = last && !(last instanceof NoValue) ? [lengthOf(last) + 1n] : [];
  for (const p of [...past, 101n, 1000n, 10n ** 6n + 1n, 10n ** 18n].filter((p) => p > bound)) {
    const result = budget.attempt(steps / 4, (part) => round(p, part));
    if (result && result !== "won") return [result];
  }
  return [];
}

function someSplits(p: bigint): Lengths[] {
  return [
    [0n, 1n],
    [0n, 2n],
    [0n, p],
    [p - 1n, 1n],
  ];
}
