import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { seeded } from "../automata/random.js";
import { LONGEST_WORD, Members } from "./members.js";
import type { Pattern } from "./pattern.js";
import { lengthOf } from "./runs.js";
import { scaleOfSet } from "./scale.js";
import type { Expression } from "./syntax.js";
import { evenSamples, samplesOf, sizesFor } from "./test-words.js";

// Words of a set, on which a grammar or a machine is tested.

/** Gives the members of each length, if those can be made from the pattern: each unknown has to lengthen the word. */
export function memberLister(pattern: Pattern): ((length: number, budget: Budget) => readonly Word[]) | undefined {
  const addends = (exponent: Expression): (string | undefined)[] => {
    if (exponent.kind === "operation" && exponent.operator === "+")
      return [exponent.left, exponent.right].flatMap(addends);
    return exponent.kind === "number" ? [] : [exponent.kind === "variable" ? exponent.name : undefined];
  };
  const weights = new Map([...pattern.numberVariables, ...pattern.wordVariables].map((name) => [name, 0]));
  for (const block of pattern.blocks) {
    if (block.kind === "fixed") continue;
    const names = block.kind === "variable" ? [block.name] : block.exponent ? addends(block.exponent) : [];
    const symbols = block.kind === "variable" ? 1 : Number(lengthOf(block.word));
    if (!names.includes(undefined))
      for (const name of names as string[]) weights.set(name, (weights.get(name) ?? 0) + symbols);
  }
  const hasStar = pattern.blocks.some((block) => block.kind === "repeat" && !block.exponent);
  const least = Math.min(hasStar ? 1 : Infinity, ...weights.values());
  if (least === 0) return undefined;
  const [members, byLength] = [new Members(pattern), new Map<number, Word[]>()];
  let size = 0;
  return (length, budget) => {
    for (; size <= length / least; size++) {
      for (const word of members.ofSize(size, budget)) {
        if (!byLength.has(word.length)) byLength.set(word.length, []);
        byLength.get(word.length)?.push(word);
      }
    }
    const words = byLength.get(length) ?? [];
    byLength.delete(length);
    return words;
  };
}

const STEPS_FOR_ONE_MEMBER = 20_000;

/**
 * Words of the pattern's shape around each constant, and members of many sizes. The most telling come first.
 * Throws `OutOfBudget` if the constants call for words that are too long.
 */
export function wordsOfSet(pattern: Pattern, budget: Budget): Word[] {
  const sizes = sizesFor(scaleOfSet(pattern, budget), 8, budget);
  const [members, random] = [new Members(pattern), seeded(8)];
  const some = (most: number, large?: [number, number]) =>
    budget.attempt(STEPS_FOR_ONE_MEMBER * (large ? 5 : 1), (part) => members.some(most, random, part, large));
  const unknowns = Array.from({ length: Math.min(members.unknowns, 8) }, (_, unknown) => unknown);
  return [
    ...unknowns.flatMap((unknown) => [...sizes.slice(-2), 40].map((least) => some(LONGEST_WORD / 4, [unknown, least]))),
    ...evenSamples(pattern, 40, budget),
    ...samplesOf(pattern, sizes, budget),
    ...Array.from({ length: 80 }, (_, i) => some(12 << (i % 3))),
  ].filter((word) => word !== undefined);
}
