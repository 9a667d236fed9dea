import type { Tally } from "../../context-free/compare.js";
import { percent } from "../reveal.js";
import type { Credit } from "../task.js";

function meanShare(pairs: readonly (readonly [right: number, wrong: number])[]): number {
  const shares = pairs.filter(([right, wrong]) => right + wrong > 0).map(([right, wrong]) => right / (right + wrong));
  return shares.length === 0 ? 0 : shares.reduce((sum, share) => sum + share, 0) / shares.length;
}

/**
 * Agreement, as for finite automata. Nearly all words are outside a language such as 0ⁿ1ⁿ, so that 0*1* would reject
 * almost all that it should. So the share of the accepted words that are right counts instead, where that is lower.
 * @param tallies The answer is on the left.
 */
export function creditByTallies(tallies: readonly Tally[]): Credit {
  const members = meanShare(tallies.map(({ both, onlyRight }) => [both, onlyRight]));
  const rejected = meanShare(tallies.map(({ neither, onlyLeft }) => [neither, onlyLeft]));
  const precision = meanShare(tallies.map(({ both, onlyLeft }) => [both, onlyLeft]));
  const share = Math.max(0, members + Math.min(rejected, precision) - 1) ** 2;
  const second =
    precision < rejected
      ? `${percent(precision)} of those that it accepts are right`
      : `rejects ${percent(rejected)} of the others`;
  const because = `it accepts ${percent(members)} of the words that it should and ${second}, averaged over word lengths`;
  return { share, because, isHint: true };
}

/** How far the share of right outputs is above that of the best blind guess: one fixed output, or the input itself. */
export function creditByOutputs(trials: readonly { input: string; expected: string; isRight: boolean }[]): Credit {
  const byLength = new Map<number, (typeof trials)[number][]>();
  for (const trial of trials)
    byLength.get(trial.input.length)?.push(trial) ?? byLength.set(trial.input.length, [trial]);
  const shareOf = (fits: (trial: (typeof trials)[number]) => boolean) =>
    meanShare([...byLength.values()].map((own) => [own.filter(fits).length, own.length - own.filter(fits).length]));
  const outputs = [...new Set(trials.map(({ expected }) => expected))].slice(0, 50);
  const blind = Math.max(
    shareOf(({ input, expected }) => input === expected),
    ...outputs.map((output) => shareOf(({ expected }) => expected === output)),
  );
  const right = shareOf(({ isRight }) => isRight);
  const because = `its output is right on ${percent(right)} of the inputs, averaged over their lengths, and a blind guess on ${percent(blind)}`;
  return { share: right > blind ? ((right - blind) / (1 - blind)) ** 2 : 0, because, isHint: true };
}

export function better(one: Credit | undefined, other: Credit): Credit {
  return one && one.share >= other.share ? one : other;
}
