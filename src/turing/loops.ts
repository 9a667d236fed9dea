import type { Budget } from "../automata/budget.js";
import type { Configuration, Simulator } from "./simulator.js";
import { copyOf } from "./simulator.js";
import type { Tape } from "./tape.js";

/** From step `from` on, the run does the same every `period` steps, in place or further along the tape each time. */
export interface Loop {
  readonly from: number;
  readonly period: number;
  readonly drifts: boolean;
}

/**
 * Goes on for up to so many steps, and watches for a proof that the run never ends (Lin and Radó, 1965): it is in the same
 * state again, and all that each head can still come to looks as it did, counted from the head.
 */
export function watchForLoop(
  simulator: Simulator,
  now: Configuration,
  steps: number,
  budget: Budget,
): Loop | undefined {
  const then = copyOf(now);
  budget.spend(now.tapes.reduce((sum, { cells }) => sum + 8 + (cells.length >> 4), 0));
  const visited = now.tapes.map((tape) => ({ first: tape.position, last: tape.position, bumps: tape.bumps }));
  // Long runs of one symbol look alike for a long way, and comparing them at every step would cost more than the run.
  let comparisons = 4 * steps + 2 * now.tapes.reduce((sum, { cells }) => sum + cells.length, 0);
  const repeats = (tape: Tape, i: number) => {
    const old = then.tapes[i];
    const shift = tape.position - old.position;
    // A head that stayed at the left end would not do so further along.
    if (shift !== 0 && tape.isOneWay && (shift < 0 || tape.bumps > visited[i].bumps)) return false;
    const first = shift < 0 ? Math.min(old.extent[0], tape.extent[0] - shift) : visited[i].first;
    const last = shift > 0 ? Math.max(old.extent[1], tape.extent[1] - shift) : visited[i].last;
    for (let distance = 0; old.position - distance >= first || old.position + distance <= last; distance++) {
      if (comparisons-- <= 0) return false;
      if (distance % 4 === 0) budget.spend(1);
      const [left, right] = [old.position - distance, old.position + distance];
      if (left >= first && old.at(left) !== tape.at(left + shift)) return false;
      if (right <= last && old.at(right) !== tape.at(right + shift)) return false;
    }
    return true;
  };
  for (let period = 1; period <= steps && comparisons > 0 && simulator.advance(now, 1); period++) {
    budget.spend(now.tapes.length);
    for (const [i, { position }] of now.tapes.entries()) {
      visited[i].first = Math.min(visited[i].first, position);
      visited[i].last = Math.max(visited[i].last, position);
    }
    if (now.state === then.state && now.tapes.every(repeats))
      return {
        from: then.steps,
        period,
        drifts: now.tapes.some(({ position }, i) => position !== then.tapes[i].position),
      };
  }
  return undefined;
}
