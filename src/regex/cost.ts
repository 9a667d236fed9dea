import { LIMITS } from "../diagnostics/limits.js";
import { numeral } from "../diagnostics/wording.js";
import { fold, type Regex } from "./regex.js";
import type { Sign } from "./tokens.js";

/** What a regex will cost once its repeats are expanded. */
export interface Cost {
  /** Its symbols, sets and εs. */
  readonly symbols: number;
  /** A bound on the moves of its NFA. */
  readonly moves: number;
  /** Brackets within brackets, and repeats straight after repeats. */
  readonly nesting: number;
}

export const NO_COST: Cost = { symbols: 0, moves: 0, nesting: 0 };

/** The cost of two parts side by side. */
export function sum(a: Cost, b: Cost): Cost {
  return { symbols: a.symbols + b.symbols, moves: a.moves + b.moves, nesting: Math.max(a.nesting, b.nesting) };
}

/** The cost of what one token stands for: a symbol, ε, or a set such as `[a-z]` or `{0,10}`. */
export function costOfAtom(atom: Regex): Cost {
  if (atom.kind === "symbols") return { symbols: 1, moves: Math.max(1, atom.symbols.length), nesting: 0 };
  const symbols = fold<number>(atom, (_, counts) => counts.reduce((total, count) => total + count, 0) || 1);
  return { symbols, moves: symbols, nesting: 0 };
}

export function costOfRepeat(body: Cost, min: number, max: number): Cost {
  // `x{0}` counts as one copy, since `x` is still there to be walked.
  const copies = Math.max(1, max === Infinity ? min : max);
  const epsilonMoves = max === Infinity ? 3 : Math.max(1, max - min);
  return { symbols: body.symbols * copies, moves: body.moves * copies + epsilonMoves, nesting: body.nesting };
}

export function deeper({ symbols, moves, nesting }: Cost, levels = 1): Cost {
  return { symbols, moves, nesting: nesting + levels };
}

/** The least that the tokens so far can cost, so that a hopeless text is not read to its end. */
export class Meter {
  private atoms = NO_COST;
  private depth = 0;
  private stacked = 0;
  private dots = 0;

  add(sign: Sign): Cost {
    if (sign.kind === "atom") this.atoms = sum(this.atoms, costOfAtom(sign.regex));
    if (sign.kind === "open") this.depth++;
    if (sign.kind === "close") this.depth--;
    // A dot is a symbol itself or has one after it.
    if (sign.kind === "dot") this.dots++;
    this.stacked = sign.kind === "repeat" || sign.kind === "plus" ? this.stacked + 1 : 0;
    // The first repeat of a stack is no nesting, and a last `+` may be a union.
    const nesting = Math.max(this.depth, this.stacked - 2);
    return { symbols: Math.max(this.atoms.symbols, this.dots), moves: this.atoms.moves, nesting };
  }
}

/** The message for a cost that is over a limit. */
export function excess({ symbols, moves, nesting }: Cost): string | undefined {
  if (nesting > LIMITS.nesting) {
    const limit = `the limit of ${numeral(LIMITS.nesting)} levels`;
    return `Brackets and repeats are nested deeper than ${limit}. Remove those that are not needed.`;
  }
  const over = (limit: number, what: string) =>
    `With its repeats written out, the regex is over the limit of ${numeral(limit)} ${what}. Shorten it.`;
  if (symbols > LIMITS.regexSymbols) return over(LIMITS.regexSymbols, "symbols");
  return moves > LIMITS.transitions ? over(LIMITS.transitions, "transitions") : undefined;
}
