import type { Word } from "./alphabet.js";
import type { Budget } from "./budget.js";
import type { Allows } from "./edit.js";
import { applyEdit, type Edit, touchedBy } from "./edit.js";
import { difference } from "./equivalence.js";
import { Language } from "./language.js";
import { acceptingPath, accepts, EPSILON, type Nfa, runOn, sizeOf } from "./nfa.js";
import { reverse } from "./operations.js";

/**
 * Finds edits that give an NFA the reference's language. Whatever the repair, one of its edits must change the fate of a
 * given counterexample, so only those are tried. Every counterexample met is kept, and rules out most later candidates
 * without an equivalence check.
 */
export class NfaRepair {
  private readonly tests: { word: Word; member: boolean }[] = [];

  /** @param editable Only the states below this number, and the moves between them, may be edited. */
  constructor(
    private readonly reference: Language,
    private readonly editable: number,
  ) {}

  /** At most `edits` edits, if so few are enough. */
  search(
    nfa: Nfa,
    edits: number,
    budget: Budget,
    allows?: Allows,
    touched: readonly number[] = [],
  ): Edit[] | undefined {
    const failed = this.counterexample(nfa, budget);
    if (!failed) return [];
    if (edits === 0) return undefined;
    const candidates = failed.member
      ? this.toAccept(nfa, failed.word, edits === 1, budget)
      : this.toReject(nfa, failed.word, budget);
    for (const edit of candidates) {
      budget.spend(8 + (nfa.moves.length >> 2));
      const now = allows ? [...touched, touchedBy(edit)] : touched;
      if (allows?.(now) === false) continue;
      const rest = this.search(applyEdit(nfa, edit), edits - 1, budget, allows, now);
      if (rest) return [edit, ...rest];
    }
    return undefined;
  }

  private counterexample(nfa: Nfa, budget: Budget): { word: Word; member: boolean } | undefined {
    const known = this.tests.find(({ word, member }) => accepts(nfa, word, budget) !== member);
    if (known) return known;
    budget.spend(4 * sizeOf(nfa) + nfa.moves.length * nfa.symbols);
    const word = difference(new Language(nfa), this.reference, budget);
    if (!word) return undefined;
    this.tests.push({ word, member: !accepts(nfa, word, budget) });
    return this.tests.at(-1);
  }

  /** The edits that break one accepting path. */
  private *toReject(nfa: Nfa, word: Word, budget: Budget): Generator<Edit> {
    const path = acceptingPath(nfa, word, budget);
    if (!path) return;
    const steps = path.steps.filter(({ from, to }) => from < this.editable && to < this.editable).reverse();
    yield { edit: "reject", state: path.steps.at(-1)?.to ?? path.start };
    for (const step of steps) yield { edit: "remove", ...step };
    for (const { from, symbol, to: was } of steps) {
      for (let to = 0; to < this.editable; to++) if (to !== was) yield { edit: "redirect", from, symbol, was, to };
    }
    yield* this.otherStarts(nfa);
  }

  /** The edits that give the run on the word a new way to go. After the last edit, the rest of the way must exist. */
  private *toAccept(nfa: Nfa, word: Word, isLast: boolean, budget: Budget): Generator<Edit> {
    const forward = runOn(nfa, word, budget);
    budget.spend(isLast ? sizeOf(nfa) : 0);
    const backward = isLast ? runOn(reverse(nfa), word.toReversed(), budget).reverse() : undefined;
    for (const state of forward[word.length]) if (state < this.editable) yield { edit: "accept", state };
    for (const symbol of [...new Set(word), EPSILON]) {
      const among = (sets: readonly number[][], shift: number) => {
        const states = sets.filter((_, i) => symbol === EPSILON || word[i - shift] === symbol).flat();
        return [...new Set(states)].filter((state) => state < this.editable);
      };
      const targets = backward ? among(backward, 1) : Array.from({ length: this.editable }, (_, state) => state);
      for (const from of among(forward, 0)) {
        const present = nfa.moves[from]
          .filter((move) => move.symbol === symbol && move.to < this.editable)
          .map(({ to }) => to);
        budget.spend(targets.length * (1 + present.length));
        for (const to of targets) {
          if (present.includes(to) || (symbol === EPSILON && to === from)) continue;
          yield { edit: "add", from, symbol, to };
          for (const was of present) yield { edit: "redirect", from, symbol, was, to };
        }
      }
    }
    yield* this.otherStarts(nfa);
  }

  private *otherStarts({ starts }: Nfa): Generator<Edit> {
    for (let state = 0; state < this.editable; state++) {
      if (starts.length > 1 || state !== starts[0]) yield { edit: "start", state };
    }
  }
}
