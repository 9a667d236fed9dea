import type { Budget } from "../../../automata/budget.js";
import type { Strategy } from "../../../formats/short/strategy.js";
import { NO_VALUES, numberOf, tryEvaluating, withNumber, wordOf } from "../../../maths/evaluate.js";
import { isMember } from "../../../maths/membership.js";
import { factorial, NoValue, natural } from "../../../maths/numbers.js";
import type { Pattern } from "../../../maths/pattern.js";
import { concat, cut, lengthOf, type Runs, repeat } from "../../../maths/runs.js";

export interface Split {
  readonly x: Runs;
  readonly y: Runs;
  readonly z: Runs;
}

/** How the student loses at one p. */
export type Loss = { readonly p: bigint } & (
  | { readonly kind: "no-word"; readonly why: string }
  | { readonly kind: "too-short" | "not-in-language"; readonly word: Runs }
  | { readonly kind: "no-i"; readonly word: Runs; readonly split: Split; readonly why: string }
  | { readonly kind: "stays"; readonly word: Runs; readonly split: Split; readonly i: bigint; readonly pumped: Runs }
);

/** From 6 to 60: enough to step from a composite length to a prime one. */
const LARGER_IS = Array.from({ length: 55 }, (_, i) => BigInt(6 + i));

/** |x| and |y|. */
export type Lengths = readonly [bigint, bigint];

/** Every split with |xy| ≤ p and |y| > 0. */
export function* allSplits(p: bigint): Generator<Lengths> {
  for (let x = 0n; x < p; x++) for (let y = 1n; x + y <= p; y++) yield [x, y];
}

function split(word: Runs, [xLength, yLength]: Lengths, budget: Budget): Split {
  const [x, rest] = cut(word, xLength, budget);
  const [y, z] = cut(rest, yLength, budget);
  return { x, y, z };
}

function pump({ x, y, z }: Split, i: bigint, budget: Budget): Runs {
  return concat([x, repeat(y, i, budget), z], budget);
}

export function wordFor(p: bigint, strategy: Omit<Strategy, "i">, budget: Budget): Runs | NoValue {
  return tryEvaluating(() => wordOf(strategy.word, withNumber(NO_VALUES, strategy.letter ?? "p", p), budget));
}

/** One round of the pumping game, in which the opponent tries each of the splits. */
export function play(
  p: bigint,
  strategy: Strategy,
  language: Pattern,
  budget: Budget,
  splits: Iterable<Lengths> = allSplits(p),
): Loss | "won" {
  const word = wordFor(p, strategy, budget);
  if (word instanceof NoValue) return { p, kind: "no-word", why: word.message };
  if (lengthOf(word) < p) return { p, kind: "too-short", word };
  if (!isMember(word, language, budget)) return { p, kind: "not-in-language", word };
  for (const lengths of splits) {
    const parts = split(word, lengths, budget);
    const words = new Map(Object.entries({ w: word, s: word, ...parts }));
    const i = tryEvaluating(() =>
      natural(numberOf(strategy.i, { numbers: new Map([[strategy.letter ?? "p", p]]), words }, budget)),
    );
    if (i instanceof NoValue) return { p, kind: "no-i", word, split: parts, why: i.message };
    const pumped = pump(parts, i, budget);
    if (isMember(pumped, language, budget)) return { p, kind: "stays", word, split: parts, i, pumped };
  }
  return "won";
}

/** The loss to a split that no other i of the usual proofs would win either, or `none`. */
export function lossWithEveryI(
  { p, word, split: lost }: { p: bigint; word: Runs; split: Split },
  strategy: Strategy,
  language: Pattern,
  budget: Budget,
): Loss | "none" {
  const length = lengthOf(word);
  const own: Lengths = [lengthOf(lost.x), lengthOf(lost.y)];
  for (const lengths of p <= 100n ? allSplits(p) : [own, ...allSplits(12n)]) {
    const parts = split(word, lengths, budget);
    const stays = (i: bigint, steps = budget) => isMember(pump(parts, i, steps), language, steps);
    if (![0n, 2n, 3n, 4n, 5n, p + 1n, length + 1n, length - lengths[1]].every((i) => stays(i))) continue;
    // These may be too long to decide, and are then left untried. If y has several runs, p! copies do not fit in memory.
    const escapes = budget.attempt(budget.limit / 10, (part) => {
      const far = parts.y.length > 1 ? [] : [1n + factorial(p, part) / lengths[1]];
      return ![...far, ...LARGER_IS].every((i) => stays(i, part));
    });
    const loss = escapes ? "won" : play(p, strategy, language, budget, [lengths]);
    if (loss !== "won") return loss;
  }
  return "none";
}
