import type { Word } from "../automata/alphabet.js";
import { BLANK } from "./machine.js";

/** The blanks that a new tape has on each side. */
const MARGIN = 8;

export class Tape {
  /** How often the head has stayed at the left end. */
  bumps = 0;

  /** @param origin Where in `cells` the input began. Positions count from there, and `head` from the start of `cells`. */
  private constructor(
    public cells: Uint16Array,
    public head: number,
    private origin: number,
    readonly isOneWay: boolean,
  ) {}

  static holding(input: Word, isOneWay: boolean): Tape {
    const origin = isOneWay ? 0 : MARGIN;
    const cells = new Uint16Array(origin + input.length + MARGIN);
    for (let i = 0; i < input.length; i++) cells[origin + i] = input[i] + 1;
    return new Tape(cells, origin, origin, isOneWay);
  }

  get position(): number {
    return this.head - this.origin;
  }

  /** The positions outside which all is blank. */
  get extent(): [first: number, last: number] {
    return [-this.origin, this.cells.length - 1 - this.origin];
  }

  at(position: number): number {
    return this.cells[this.origin + position] ?? BLANK;
  }

  copy(): Tape {
    return new Tape(this.cells.slice(), this.head, this.origin, this.isOneWay);
  }

  /** For a head that has just left `cells`. */
  makeRoom(): void {
    if (this.head < 0 && this.isOneWay) {
      this.head = 0;
      this.bumps++;
      return;
    }
    const [cells, shift] = [new Uint16Array(2 * this.cells.length), this.head < 0 ? this.cells.length : 0];
    cells.set(this.cells, shift);
    [this.cells, this.head, this.origin] = [cells, this.head + shift, this.origin + shift];
  }

  /** What is left of the head, and the rest, without the outer blanks. A one-way tape keeps its left end. */
  halves(): [left: Uint16Array, right: Uint16Array] {
    const { cells, head } = this;
    let [first, end] = [0, cells.length];
    while (!this.isOneWay && first < head && cells[first] === BLANK) first++;
    while (end > head && cells[end - 1] === BLANK) end--;
    return [cells.subarray(first, head), cells.subarray(head, end)];
  }

  /** Without the outer blanks. */
  contents(): Uint16Array {
    const isWritten = (symbol: number) => symbol !== BLANK;
    return this.cells.subarray(Math.max(0, this.cells.findIndex(isWritten)), this.cells.findLastIndex(isWritten) + 1);
  }
}
