import type { Word } from "../automata/alphabet.js";
import type { TuringMachine } from "./machine.js";
import { Tape } from "./tape.js";

export interface Configuration {
  state: number;
  readonly tapes: readonly Tape[];
  /** How many steps led here. */
  steps: number;
}

export function copyOf(configuration: Configuration): Configuration {
  return { ...configuration, tapes: configuration.tapes.map((tape) => tape.copy()) };
}

const [NONE, SEVERAL] = [-1, -2];

/** A machine as tables, on which it takes steps quickly. */
export class Simulator {
  /** 1 for each transition that has been taken. */
  readonly used: Uint8Array;
  /** For a state and the symbols under the heads: the one transition, or `NONE` or `SEVERAL`. */
  private readonly table: Int32Array;
  private readonly choices = new Map<number, number[]>();
  /** What each transition does on the first tape, and where the row of its target begins. */
  private readonly write: Uint16Array;
  private readonly move: Int8Array;
  private readonly row: Int32Array;

  constructor(readonly machine: TuringMachine) {
    const { transitions, symbols, tapes, accepting, rejecting } = machine;
    this.used = new Uint8Array(transitions.length);
    this.table = new Int32Array(accepting.length * symbols ** tapes).fill(NONE);
    this.write = Uint16Array.from(transitions, ({ write }) => write[0]);
    this.move = Int8Array.from(transitions, ({ move }) => move[0]);
    this.row = Int32Array.from(transitions, ({ to }) => to * symbols);
    for (const [i, { from, read }] of transitions.entries()) {
      if (accepting[from] || rejecting[from]) continue;
      const cell = read.reduce((code, symbol) => code * symbols + symbol, from);
      this.table[cell] = this.choices.has(cell) ? SEVERAL : i;
      this.choices.set(cell, [...(this.choices.get(cell) ?? []), i]);
    }
  }

  start(input: Word): Configuration {
    const { start, tapes, isOneWay } = this.machine;
    return {
      state: start,
      tapes: Array.from({ length: tapes }, (_, i) => Tape.holding(i === 0 ? input : [], isOneWay)),
      steps: 0,
    };
  }

  /** The transitions that the machine can take. */
  options(configuration: Configuration): readonly number[] {
    return this.choices.get(this.cellOf(configuration)) ?? [];
  }

  take(transition: number, configuration: Configuration): void {
    const { write, move, to } = this.machine.transitions[transition];
    for (let i = 0; i < write.length; i++) {
      const tape = configuration.tapes[i];
      tape.cells[tape.head] = write[i];
      tape.head += move[i];
      if (tape.head < 0 || tape.head === tape.cells.length) tape.makeRoom();
    }
    this.used[transition] = 1;
    configuration.state = to;
    configuration.steps++;
  }

  /** Takes up to so many steps, and stops where the machine halts or has a choice. Tells whether it took them all. */
  advance(configuration: Configuration, steps: number): boolean {
    if (configuration.tapes.length === 1) return this.advanceOnOneTape(configuration, steps);
    for (let left = steps; left > 0; left--) {
      const transition = this.table[this.cellOf(configuration)];
      if (transition < 0) return false;
      this.take(transition, configuration);
    }
    return true;
  }

  /** The same, with everything in local variables. */
  private advanceOnOneTape(configuration: Configuration, steps: number): boolean {
    const { table, write, move, row: rowOf, used } = this;
    const tape = configuration.tapes[0];
    let { cells, head } = tape;
    let row = configuration.state * this.machine.symbols;
    let taken = 0;
    for (; taken < steps; taken++) {
      const transition = table[row + cells[head]];
      if (transition < 0) break;
      used[transition] = 1;
      cells[head] = write[transition];
      head += move[transition];
      row = rowOf[transition];
      if (head >= 0 && head < cells.length) continue;
      tape.head = head;
      tape.makeRoom();
      ({ cells, head } = tape);
    }
    tape.head = head;
    configuration.state = row / this.machine.symbols;
    configuration.steps += taken;
    return taken === steps;
  }

  private cellOf({ state, tapes }: Configuration): number {
    let cell = state;
    for (const { cells, head } of tapes) cell = cell * this.machine.symbols + cells[head];
    return cell;
  }
}
