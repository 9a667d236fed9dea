import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { OutOfBudget } from "../automata/budget.js";
import type { Loop } from "./loops.js";
import { watchForLoop } from "./loops.js";
import type { Configuration, Simulator } from "./simulator.js";
import { copyOf } from "./simulator.js";

/** One branch of a computation, as far as it was followed. */
export interface Branch {
  /** `reject` is also where there is no transition. `unfinished` has only used up its steps. */
  readonly end: "accept" | "reject" | "loop" | "unfinished";
  readonly last: Configuration;
  /** The transition taken at each choice, the latest first. */
  readonly choices: Choices | undefined;
  readonly loop?: Loop | undefined;
}

export interface Choices {
  readonly transition: number;
  readonly earlier: Choices | undefined;
}

export interface TmRun {
  /** Nothing, if that is not known. */
  readonly accepts: boolean | undefined;
  /** Whether every branch halts, if that is known. */
  readonly halts: boolean | undefined;
  /** The branch that shows most: one that accepts, or else one that loops, or else the longest. */
  readonly branch: Branch;
  readonly isBranching: boolean;
}

/** So many steps on one tape cost one step of the budget. */
const STEPS_FOR_ONE = 8;
const MOST_CELLS = 2 ** 22;
/** What keeping a configuration costs, in steps, beside its cells. */
const CONFIGURATION_COST = 60;

/** Runs until the machine halts or has a choice, or is shown to loop. Between the watches, the strides double. */
function follow(simulator: Simulator, now: Configuration, budget: Budget): Loop | "stopped" {
  const cost = now.tapes.length === 1 ? 1 / STEPS_FOR_ONE : now.tapes.length / 2;
  for (let stride = 256; ; stride = Math.min(2 * stride, 2 ** 21)) {
    const before = now.steps;
    const goesOn = simulator.advance(now, Math.min(stride, Math.ceil(budget.left / cost) + 1));
    budget.spend(Math.ceil((now.steps - before) * cost));
    if (!goesOn) return "stopped";
    if (now.tapes.some(({ cells }) => cells.length > MOST_CELLS)) throw new OutOfBudget(budget.limit);
    const loop = watchForLoop(simulator, now, stride < 4096 ? stride / 8 : 256 + stride / 64, budget);
    if (loop) return loop;
  }
}

/**
 * Searches the tree of computations breadth first. It never throws: what the budget leaves open is told as unknown.
 * @param isWhole Whether to go on after a branch accepts, to see if the others halt.
 */
export function runTm(simulator: Simulator, input: Word, budget: Budget, isWhole = false): TmRun {
  const queue: { last: Configuration; choices: Choices | undefined; parent: number }[] = [
    { last: simulator.start(input), choices: undefined, parent: -1 },
  ];
  /** The configurations with a choice, and which of them lead to which. */
  const forks = new Map<string, number>();
  const successors: number[][] = [];
  const ends: Partial<Record<Branch["end"], Branch>> = {};
  let rejoining: Branch | undefined;
  for (const { last, choices, parent } of queue) {
    if (ends.accept && !isWhole) break;
    if (budget.left < CONFIGURATION_COST * 2 && choices) {
      ends.unfinished ??= { end: "unfinished", last, choices };
      break;
    }
    // One branch that goes on and on must leave steps for the others.
    const stop = budget.attempt(choices ? budget.left / 4 : budget.left, (part) => {
      const result = follow(simulator, last, part);
      const options = result === "stopped" ? simulator.options(last).length : 0;
      part.spend(8 + options * last.tapes.reduce((sum, { cells }) => sum + CONFIGURATION_COST + cells.length, 0));
      return result;
    });
    const options = stop === "stopped" ? simulator.options(last) : [];
    if (options.length === 0) {
      const halt = simulator.machine.accepting[last.state] ? "accept" : "reject";
      const end = stop === "stopped" ? halt : stop ? "loop" : "unfinished";
      if (!ends[end] || (end === "reject" && last.steps > ends[end].last.steps))
        ends[end] = { end, last, choices, loop: stop === "stopped" ? undefined : stop };
      continue;
    }
    const key = `${last.state} ${last.tapes.map((tape) => tape.halves().join("|")).join(";")}`;
    const known = forks.get(key);
    successors[parent]?.push(known ?? forks.size);
    if (known !== undefined) {
      rejoining = { end: "loop", last, choices };
      continue;
    }
    forks.set(key, successors.push([]) - 1);
    for (const transition of options) {
      const next = copyOf(last);
      simulator.take(transition, next);
      queue.push({ last: next, choices: { transition, earlier: choices }, parent: forks.size - 1 });
    }
  }
  if (rejoining && hasCycle(successors)) ends.loop ??= rejoining;
  const isBranching = forks.size > 0;
  const isOpen = ends.unfinished !== undefined || (ends.accept !== undefined && isBranching && !isWhole);
  return {
    accepts: ends.accept ? true : ends.unfinished ? undefined : false,
    halts: ends.loop ? false : isOpen ? undefined : true,
    branch: ends.accept ?? ends.loop ?? ends.unfinished ?? ends.reject ?? { ...queue[0], end: "unfinished" },
    isBranching,
  };
}

/** Takes away nodes that nothing leads to. What is left lies on a cycle, or behind one. */
function hasCycle(successors: readonly (readonly number[])[]): boolean {
  const arrivals = successors.map(() => 0);
  for (const node of successors.flat()) arrivals[node]++;
  const free = [...arrivals.keys()].filter((node) => arrivals[node] === 0);
  for (const node of free) for (const next of successors[node]) if (--arrivals[next] === 0) free.push(next);
  return free.length < successors.length;
}

/** Runs a branch again, and gives its configurations after these numbers of steps, which ascend. */
export function replay(
  simulator: Simulator,
  input: Word,
  { choices }: Branch,
  steps: readonly number[],
): Configuration[] {
  const pending: number[] = [];
  for (let choice = choices; choice; choice = choice.earlier) pending.push(choice.transition);
  const now = simulator.start(input);
  return steps.map((step) => {
    while (!simulator.advance(now, step - now.steps) && pending.length > 0) simulator.take(pending.pop() ?? 0, now);
    return copyOf(now);
  });
}
