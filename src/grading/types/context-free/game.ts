import type { Budget } from "../../../automata/budget.js";
import type { ContextFreeStrategy } from "../../../formats/short/strategy.js";
import { numberOf, tryEvaluating } from "../../../maths/evaluate.js";
import { isMember } from "../../../maths/membership.js";
import { NoValue, natural } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import type { Runs } from "../../../maths/runs.js";
import { concat, cut, lengthOf, repeat } from "../../../maths/runs.js";
import { ascending, joined, landmarks, reachOf, scaleOf, scaleOfSet } from "../../../maths/scale.js";
import type { Expression } from "../../../maths/syntax.js";
import type { Loss } from "../nonregular/game.js";
import { wordFor } from "../nonregular/game.js";
import { scaleOfI } from "../nonregular/verdict.js";

// The pumping game for context-free languages: the opponent splits the word into uvxyz, with |vxy| ≤ p and |vy| > 0.

/** Where v begins and ends, and where y does. */
type Cuts = readonly [bigint, bigint, bigint, bigint];

export type ContextFreeLoss =
  | (Loss & { readonly kind: "no-word" | "too-short" | "not-in-language" })
  | {
      readonly kind: "stays";
      readonly p: bigint;
      readonly word: Runs;
      readonly parts: readonly Runs[];
      readonly pumped: readonly { i: bigint; word: Runs }[];
    };

const least = (...numbers: bigint[]) => ascending(numbers)[0];

/** The positions at which a run ends, and 0. */
function boundariesOf(word: Runs): bigint[] {
  const boundaries = [0n];
  for (const { count } of word) boundaries.push(boundaries[boundaries.length - 1] + count);
  return boundaries;
}

/** Every split, but for those that lie deep within one run, and so pump as one nearer to its end does. */
function* allCuts(p: bigint, word: Runs): Generator<Cuts> {
  const boundaries = boundariesOf(word);
  const length = boundaries[boundaries.length - 1];
  for (const [run, end] of boundaries.slice(1).entries()) {
    for (let a = end - least(p, end - boundaries[run]); a < end; a++) {
      const last = least(a + p, length);
      // An empty v or y has no place of its own, and a v and a y that touch pump as two pieces.
      for (let b = a + 1n; b <= last; b++) {
        yield [a, b, b, b];
        for (let c = b; c < last; c++) for (let d = c + 1n; d <= last; d++) yield [a, b, c, d];
      }
    }
  }
}

/**
 * For a p with too many splits to try all: v and y lie at or across the ends of runs, and have the lengths that the
 * constants point to. One of them alone has every length up to `longest`.
 */
function* tellingCuts(p: bigint, word: Runs, marks: readonly bigint[], longest: bigint): Generator<Cuts> {
  const all = boundariesOf(word);
  const length = all[all.length - 1];
  const boundaries =
    all.length <= 12
      ? all
      : ascending([...all.slice(0, 4), ...all.slice(all.length / 2 - 2, all.length / 2 + 2), ...all.slice(-4)]);
  const fits = ([a, b, c, d]: Cuts) => a >= 0n && b <= c && d <= length && d - a <= p && b - a + d - c > 0n;
  function* candidates(): Generator<Cuts> {
    for (const end of boundaries) {
      for (let m = 1n; m <= longest && m <= p; m++)
        yield* [
          [end - m, end, end, end],
          [end, end + m, end + m, end + m],
        ] satisfies Cuts[];
      for (const start of boundaries.filter((other) => other >= end && other - end <= p)) {
        for (const m of marks) for (const n of marks) yield [end - m, end, start, start + n];
        for (const m of [1n, 2n, 3n])
          for (const n of [0n, 1n, 2n, 3n])
            for (const shift of [-1n, 1n]) {
              yield [end - m + shift, end + shift, start + 1n, start + 1n + n];
              yield [end - m - 1n, end - 1n, start + shift, start + shift + n];
            }
      }
    }
  }
  for (const cuts of candidates()) if (fits(cuts)) yield cuts;
}

/** One round, in which the opponent tries each of the splits. */
function play(
  p: bigint,
  strategy: ContextFreeStrategy,
  language: Pattern,
  budget: Budget,
  splits: (word: Runs) => Iterable<Cuts>,
): ContextFreeLoss | "won" {
  const word = wordFor(p, strategy, budget);
  if (word instanceof NoValue) return { p, kind: "no-word", why: word.message };
  if (lengthOf(word) < p) return { p, kind: "too-short", word };
  if (!isMember(word, language, budget)) return { p, kind: "not-in-language", word };
  const known = new Map<string, boolean>();
  const numbers = new Map([[strategy.letter ?? "p", p]]);
  for (const cuts of splits(word)) {
    const parts: Runs[] = [word];
    for (const at of cuts.toReversed()) parts.unshift(...cut(parts.shift() ?? [], at, budget));
    const [u, v, x, y, z] = parts;
    const words = new Map(Object.entries({ w: word, s: word, u, v, x, y, z }));
    const pumped: { i: bigint; word: Runs }[] = [];
    const stays = (expression: Expression) => {
      const i = tryEvaluating(() => natural(numberOf(expression, { numbers, words }, budget)));
      // An i that has no value here is no move.
      if (i instanceof NoValue) return true;
      const result = concat([u, repeat(v, i, budget), x, repeat(y, i, budget), z], budget);
      const key = result.map(({ symbol, count }) => `${symbol}:${count}`).join();
      if (!known.has(key)) known.set(key, isMember(result, language, budget));
      pumped.push({ i, word: result });
      return known.get(key);
    };
    if (strategy.is.every(stays)) return { p, kind: "stays", word, parts, pumped };
  }
  return "won";
}

const [LEAST_BOUND, BOUND] = [6, 10];
/** An i with a larger constant may lose at a p that no round reaches. */
const MOST_COPIES = 12n;

export interface ContextFreeVerdict {
  readonly status: "correct" | "incorrect" | "undecided";
  readonly isITooLarge: boolean;
  /** The last p against which every split was tried, and the larger ones against which some were. */
  readonly reached: number;
  readonly further: readonly bigint[];
  readonly losses: readonly ContextFreeLoss[];
  /** The first that raising p a little does not excuse. */
  readonly decisive: ContextFreeLoss | undefined;
}

/** As for regular languages, a proof may assume that p is not small: losses within the reach of the constants are excused. */
export function playContextFree(strategy: ContextFreeStrategy, language: Pattern, budget: Budget): ContextFreeVerdict {
  const ofIs = strategy.is.map((i) => scaleOfI(i, budget));
  const scale = joined([scaleOfSet(language, budget), scaleOf(strategy.word, budget), ...ofIs]);
  const [reach, copies] = [reachOf(scale, budget) + 3n, reachOf(joined(ofIs), budget)];
  const losses: ContextFreeLoss[] = [];
  const decisive = () => losses.find(({ p }) => p > reach);
  const round = (p: bigint, steps: number, splits: (word: Runs) => Iterable<Cuts>) => {
    const result = budget.attempt(steps, (part) => play(p, strategy, language, part, splits));
    if (result && result !== "won") losses.push(result);
    return result !== undefined;
  };

  let reached = 0;
  while (
    reached < BOUND &&
    !decisive() &&
    (round(BigInt(reached + 1), budget.left / 12, (word) => allCuts(BigInt(reached + 1), word)) || reached < 2)
  )
    reached++;
  const first = reach + 1n + BigInt(Math.max(0, BOUND - Number(reach)));
  const period = least(copies, MOST_COPIES);
  const further = ascending([
    ...Array.from({ length: Number(period) + 1 }, (_, i) => first + BigInt(i)),
    2n * first - 1n,
  ]);
  const isWhole = further.every(
    (p) =>
      decisive() ||
      round(p, budget.left / 4, (word) => tellingCuts(p, word, ascending([...landmarks(scale, p), p / 2n]), 300n)),
  );
  // A word may stop growing, as 0^min(p, 50) does.
  const last = budget.attempt(budget.left / 20, (part) => wordFor(2n * first, strategy, part));
  const past = last && !(last instanceof NoValue) ? [lengthOf(last) + 1n] : [];
  for (const p of [...past, 101n, 1000n, 10n ** 6n + 1n, 10n ** 18n].filter((p) => p > 2n * first))
    if (!decisive()) round(p, budget.left / 100, (word) => tellingCuts(p, word, [0n, 1n, 2n], 2n));

  const isITooLarge = copies > MOST_COPIES;
  const passes = isWhole && !isITooLarge && reached >= LEAST_BOUND;
  return {
    status: decisive() ? "incorrect" : passes ? "correct" : "undecided",
    isITooLarge,
    reached,
    further,
    losses,
    decisive: decisive(),
  };
}
