import type { Budget } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import type { Strategy } from "../../../formats/short/strategy.js";
import { NO_VALUES, numberOf, tryEvaluating } from "../../../maths/evaluate.js";
import { NoValue, natural } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import { cut, lengthOf, spelledOut } from "../../../maths/runs.js";
import type { Scale } from "../../../maths/scale.js";
import { ascending, joined, landmarks, periodic, reachOf, scaleOf, scaleOfSet } from "../../../maths/scale.js";
import type { Expression } from "../../../maths/syntax.js";
import { mentions } from "../../../maths/syntax.js";
import { type Lengths, type Loss, play, wordFor } from "./game.js";

/** With fewer values of p than this, a strategy has not been tested. */
export const LEAST_BOUND = 6;
export const DEFAULT_BOUND = 24;

export interface Verdict {
  readonly status: "correct" | "incorrect" | "undecided";
  /** Whether the constants of i call for more rounds than the budget allows. */
  readonly isITooLarge: boolean;
  /** The last p whose round was played to its end. */
  readonly reached: number;
  /** The larger p that the constants called for. */
  readonly further: readonly bigint[];
  /** Every lost round, by p. */
  readonly losses: readonly Loss[];
  /** Those that raising p a little does not excuse. */
  readonly decisive: readonly Loss[];
}

/**
 * The bound rises until the rounds before the first win are in its lowest third. If none is won, the word alone decides,
 * so that a wrong i is not blamed on the word.
 */
function raisedBound(strategy: Strategy, language: Pattern, bound: number, budget: Budget): number {
  const rounds = Array.from({ length: bound }, (_, i) => i + 1);
  const firstWon = (splits?: Lengths[]) =>
    budget.attempt(budget.left / 10, (part) =>
      rounds.find((p) => play(BigInt(p), strategy, language, part, splits) === "won"),
    );
  return Math.max(bound, 3 * ((firstWon() ?? firstWon([]) ?? 1) - 1));
}

/**
 * Plays every split for p up to `bound`, and then some rounds past the reach of the constants. A proof may assume that p is
 * not small, so losses are excused in the lowest third of the values, and within that reach: { 0ⁿ1ⁿ : n ≥ 25 } needs it.
 * @param dfa The language's, if it is known to have one.
 */
export function playAll(strategy: Strategy, language: Pattern, maxP: number, budget: Budget, dfa?: Dfa): Verdict {
  const bound = raisedBound(strategy, language, maxP, budget);
  const ofWord = joined([scaleOfSet(language, budget), scaleOf(strategy.word, budget)]);
  const ofI = scaleOfI(strategy.i, budget);
  const scale = joined([ofWord, ofI]);
  // A strict inequality needs one more, so a threshold can lie a little past its constant.
  const reach = reachOf(scale, budget) + 3n;
  const beyondExcuse = (losses: readonly Loss[], most: number) => losses.filter(({ p }) => 3n * p > most && p > reach);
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
  const isSettled = () => beyondExcuse(losses, bound).length > 0;
  const further = ascending([reach + 1n, reach + 2n, 2n * reach + 1n]).filter((p) => p > reached);
  // A word that does not grow is shown to be too short at the first p that it is.
  const tooShort = budget.attempt(budget.left / 10, (part) => {
    const word = wordFor(BigInt(bound), strategy, part);
    return word instanceof NoValue || mentions(strategy.word, "variable")
      ? "won"
      : play(lengthOf(word) + 1n, strategy, language, part, []);
  });
  if (tooShort && tooShort !== "won" && tooShort.p > bound) losses.push(tooShort);
  const unfinished = further.filter((p) => {
    const splits = isSettled() ? [] : tellingSplits(p, strategy, scale, reach, mentionsValue(language), budget);
    const result = budget.attempt(budget.left / 2, (part) => play(p, strategy, language, part, splits));
    if (result && result !== "won") losses.push(result);
    return !result;
  });
  const copies = reachOf(ofI, budget);
  const swept =
    isSettled() || copies <= 1n
      ? "won"
      : budget.attempt(budget.left / 2, (part) =>
          sweep(reach, copies, 2n * reachOf(ofWord, part), strategy, language, part),
        );
  if (swept && swept !== "won") losses.push(swept);
  const splitsAt = isSettled() ? () => [] : someSplits;
  const round = (p: bigint, part: Budget) => play(p, strategy, language, part, splitsAt(p));
  const last = further.at(-1) ?? 0n;
  losses.push(...farLosses(strategy, last > bound ? last : BigInt(bound), round, budget));
  if (dfa && !isSettled())
    losses.push(...lossToLoop(reach + BigInt(bound + dfa.accepting.length), strategy, language, dfa, budget));

  const decisive = beyondExcuse(losses, bound);
  const passes =
    !dfa && swept && unfinished.length === 0 && reached >= LEAST_BOUND && beyondExcuse(losses, reached).length === 0;
  return {
    status: decisive.length > 0 ? "incorrect" : passes ? "correct" : "undecided",
    isITooLarge: !swept,
    reached,
    further,
    losses,
    decisive,
  };
}

/** Pumping adds i − 1 copies of y, so a fixed i multiplies |y| by that. */
export function scaleOfI(i: Expression, budget: Budget): Scale {
  if (mentions(i, "variable")) return scaleOf(i, budget);
  const value = tryEvaluating(() => natural(numberOf(i, NO_VALUES, budget)));
  return periodic(value instanceof NoValue ? 1n : value - 1n);
}

/**
 * The opponent wins where the copies of y make up just the gap to another word of the language. Whether some |y| does
 * that depends on p modulo the number of copies: with i = 200, 1^(p²) reaches the next square if 199 divides 2p + 1.
 * So a whole period of p is played past the reach, each with the short y that such a gap calls for.
 */
function sweep(
  reach: bigint,
  period: bigint,
  longestY: bigint,
  strategy: Strategy,
  language: Pattern,
  budget: Budget,
): Loss | "won" {
  function* splits(p: bigint): Generator<Lengths> {
    for (let y = 1n; y <= p && y <= longestY + 24n; y++)
      yield* [
        [0n, y],
        [p - y, y],
      ] satisfies Lengths[];
  }
  for (let p = reach + 1n; p <= reach + period; p++) {
    const result = play(p, strategy, language, budget, splits(p));
    if (result !== "won") return result;
  }
  return "won";
}

function mentionsValue({ condition }: Pattern): boolean {
  return condition !== undefined && mentions(condition, "value");
}

/**
 * For a p with too many splits to try all: those whose ends lie at a constant, a product of constants, or a change of symbol.
 * @param isPeriodHidden The period of `value(w) mod 7` is 3, which no constant tells. Then every length of y is tried.
 */
function* tellingSplits(
  p: bigint,
  strategy: Strategy,
  scale: Scale,
  reach: bigint,
  isPeriodHidden: boolean,
  budget: Budget,
): Generator<Lengths> {
  const word = budget.attempt(budget.left / 10, (part) => wordFor(p, strategy, part));
  let end = 0n;
  const changes = (word && !(word instanceof NoValue) ? word : []).slice(0, 12).flatMap(({ count }) => {
    end += count;
    return [end - 1n, end, end + 1n];
  });
  const [marks, ends] = [landmarks(scale, p), [...changes, p]];
  for (const x of ascending([...marks, ...changes])) {
    for (const y of ascending([...marks, ...ends.map((end) => end - x)])) if (y > 0n && x + y <= p) yield [x, y];
  }
  for (let y = 1n; y <= reach && (isPeriodHidden || y <= 200n); y++)
    yield* [
      [0n, y],
      [p - y, y],
    ] satisfies Lengths[];
  for (const y of marks) if (y > 0n) yield [p - y, y];
}

/** The proof of the lemma itself: within its first p symbols, the word takes the DFA round a loop. */
function lossToLoop(p: bigint, strategy: Strategy, language: Pattern, dfa: Dfa, budget: Budget): Loss[] {
  const result = budget.attempt(budget.left, (part) => {
    const word = wordFor(p, strategy, part);
    const beginning = word instanceof NoValue ? [] : spelledOut(cut(word, BigInt(dfa.accepting.length), part)[0], part);
    const visits = new Map([[dfa.start, 0]]);
    let state = dfa.start;
    for (const symbol of beginning) {
      state = dfa.next[state * dfa.symbols + symbol];
      const before = visits.get(state);
      if (before !== undefined)
        return play(p, strategy, language, part, [[BigInt(before), BigInt(visits.size - before)]]);
      visits.set(state, visits.size);
    }
    return play(p, strategy, language, part, []);
  });
  return result && result !== "won" ? [result] : [];
}

/**
 * A word may stop growing, as 0^(2^min(p, 50)) does. So a few splits are also tried at some far
 * values of p, among them one that is past the length of the last word.
 */
function farLosses(
  strategy: Strategy,
  bound: bigint,
  round: (p: bigint, budget: Budget) => Loss | "won",
  budget: Budget,
): Loss[] {
  const steps = budget.left / 10;
  const last = budget.attempt(steps, (part) => wordFor(bound, strategy, part));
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
