import { Budget, within } from "./budget.js";
import { canonical } from "./canonical.js";
import type { Allows } from "./edit.js";
import { applyEdit, type Edit, renameEdit, START, touchedBy, withNewStates } from "./edit.js";
import { difference } from "./equivalence.js";
import { Language } from "./language.js";
import type { Nfa } from "./nfa.js";
import { repairAcceptance, repairDfa } from "./repair-dfa.js";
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

type Search = (edits: number, budget: Budget, allows?: Allows) => Edit[] | undefined;

/** Searches for a repair of one edit, then of two, then of three. The machine must be wrong. */
export function fewestEdits(
  machine: Nfa,
  written: Language,
  { editable, deterministic, steps }: RepairOptions,
): Repair {
  // Both are put in a standard form, so that where the budget ends does not depend on how either was written.
  const { nfa, origins } = canonical(machine, editable);
  const reference = written.standard;
  const searches: Search[] = [];
  const { minimal } = written;
  if (minimal && editable === nfa.moves.length && new Language(nfa).dfa) {
    searches.push((edits, budget, allows) => repairDfa(nfa, minimal, edits, budget, 0, allows));
  }
  const general = new NfaRepair(reference, editable);
  if (!deterministic) searches.push((edits, budget, allows) => general.search(nfa, edits, budget, allows));

  let ruledOut = 0;
  for (const [fewer, share] of SHARES.entries()) {
    let exhaustive = ruledOut === fewer;
    for (const search of searches) {
      const result = within(steps * share, (budget) => ({ edits: search(fewer + 1, budget) }));
      if (result?.edits && isRight(result.edits.reduce(applyEdit, nfa), reference, steps / 4)) {
        const narrower = narrowest(result.edits, searches, new Budget(steps / 100));
        const best =
          narrower !== result.edits && isRight(narrower.reduce(applyEdit, nfa), reference, steps / 4)
            ? narrower
            : result.edits;
        const edits = best.map((edit) => renameEdit(edit, (state) => origins[state], Number));
        return { edits, ruledOut };
      }
      exhaustive &&= result !== undefined;
    }
    if (exhaustive && searches.length > 0) ruledOut++;
  }
  return { edits: undefined, ruledOut };
}

/** Among the repairs of one size, one that touches the fewest states. Moving the start counts as more than one state. */
function narrowest(found: Edit[], searches: readonly Search[], budget: Budget): Edit[] {
  const spread = (touched: readonly number[]) => new Set(touched).size + (touched.includes(START) ? 0.5 : 0);
  const bound = spread(found.map(touchedBy));
  for (const search of bound > 1 ? searches : []) {
    const better = budget.attempt(budget.left / 2, (steps) =>
      search(found.length, steps, (touched) => spread(touched) < bound),
    );
    if (better) return narrowest(better, searches, budget);
  }
  return found;
}

/** For a DFA whose transitions and start are right: the states whose acceptance is wrong, if there are at most two. */
export function acceptanceEdits(machine: Nfa, { minimal }: Language, steps: number): Edit[] | undefined {
  if (!minimal || !new Language(machine).dfa) return undefined;
  return within(steps / 100, (budget) => repairAcceptance(machine, minimal, 2, budget));
}

/**
 * For a DFA that no edits alone make right: one new state if that will do, or else two, and up to three edits.
 * It must have more states than are added, or the result would be our machine and not the student's.
 */
export function editsWithNewStates(machine: Nfa, reference: Language, steps: number): Edit[] | undefined {
  const { nfa, origins } = canonical(machine, machine.moves.length);
  const { minimal } = reference;
  for (const [added, most] of minimal
    ? [1, 2].filter((added) => added < machine.moves.length).flatMap((added) => [1, 2, 3].map((most) => [added, most]))
    : []) {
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
