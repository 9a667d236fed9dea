import { type Budget, within } from "./budget.js";
import { canonical } from "./canonical.js";
import { applyEdit, type Edit, renameEdit, withNewStates } from "./edit.js";
import { difference } from "./equivalence.js";
import { Language } from "./language.js";
import type { Nfa } from "./nfa.js";
import { repairDfa } from "./repair-dfa.js";
import { NfaRepair } from "./repair-nfa.js";

/** The steps that the search for one, two and three edits may take, as shares of the budget. */
const SHARES = [1 / 4, 1 / 100, 1 / 100];

export interface RepairOptions {
  /** Only the states below this number, and the moves between them, may be edited. */
  readonly editable: number;
  /** Whether the repaired machine must be deterministic. */
  readonly deterministic: boolean;
  readonly steps: number;
}

export interface Repair {
  /** The fewest edits found that make the machine exactly right. */
  readonly edits: readonly Edit[] | undefined;
  /** No repair has this many edits or fewer. */
  readonly ruledOut: number;
}

/** Searches for a repair of one edit, then of two, then of three. The machine must be wrong. */
export function fewestEdits(
  machine: Nfa,
  written: Language,
  { editable, deterministic, steps }: RepairOptions,
): Repair {
  // Both are put in a standard form, so that where the budget ends does not depend on how either was written.
  const { nfa, origins } = canonical(machine, editable);
  const reference = written.standard;
  const searches: ((edits: number, budget: Budget) => Edit[] | undefined)[] = [];
  const { minimal } = written;
  if (minimal && editable === nfa.moves.length && new Language(nfa).dfa) {
    searches.push((edits, budget) => repairDfa(nfa, minimal, edits, budget));
  }
  const general = new NfaRepair(reference, editable);
  if (!deterministic) searches.push((edits, budget) => general.search(nfa, edits, budget));

  let ruledOut = 0;
  for (const [fewer, share] of SHARES.entries()) {
    let exhaustive = ruledOut === fewer;
    for (const search of searches) {
      const result = within(steps * share, (budget) => ({ edits: search(fewer + 1, budget) }));
      if (result?.edits && isRight(result.edits.reduce(applyEdit, nfa), reference, steps / 4)) {
        const edits = result.edits.map((edit) => renameEdit(edit, (state) => origins[state], Number));
        return { edits, ruledOut };
      }
      exhaustive &&= result !== undefined;
    }
    if (exhaustive && searches.length > 0) ruledOut++;
  }
  return { edits: undefined, ruledOut };
}

/** For a DFA that no edits alone make right: one new state if that will do, or else two, and up to three edits. */
export function editsWithNewStates(machine: Nfa, reference: Language, steps: number): Edit[] | undefined {
  const { nfa, origins } = canonical(machine, machine.moves.length);
  const { minimal } = reference;
  for (const [added, most] of minimal ? [1, 2].flatMap((added) => [1, 2, 3].map((most) => [added, most])) : []) {
    const edits = minimal && within(steps / 100, (budget) => repairDfa(nfa, minimal, most, budget, added));
    if (edits && isRight(edits.reduce(applyEdit, withNewStates(nfa, added)), reference.standard, steps / 4)) {
      return edits.map((edit) => renameEdit(edit, (state) => origins[state] ?? state, Number));
    }
  }
  return undefined;
}

function isRight(nfa: Nfa, reference: Language, steps: number): boolean {
  return within(steps, (budget) => difference(new Language(nfa), reference, budget) === undefined) === true;
}
