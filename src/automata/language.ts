import { type Budget, within } from "./budget.js";
import { asDfa, asNfa, type Dfa, type LazyDfa, lazy } from "./dfa.js";
import { minimize } from "./minimize.js";
import type { Nfa } from "./nfa.js";
import { determinize, Subsets } from "./subset.js";

/** What the minimal DFA of a language may cost, in steps. It is enough for some 30,000 states. */
const MINIMAL_DFA_STEPS = 5_000_000;

/**
 * A regular language: an NFA, and what has been worked out about it. What is remembered has a budget of its own, so that
 * a search costs the same whether or not another ran before it.
 */
export class Language {
  /** The NFA as a table, if it is deterministic already. */
  readonly dfa: Dfa | undefined;
  private readonly table: LazyDfa | undefined;
  private minimalDfa: Dfa | undefined | null = null;
  private standardForm: Language | undefined;

  constructor(readonly nfa: Nfa) {
    this.dfa = asDfa(nfa);
    this.table = this.dfa && lazy(this.dfa);
  }

  /** The minimal complete DFA, unless it is too large to make. */
  get minimal(): Dfa | undefined {
    if (this.minimalDfa === null) {
      this.minimalDfa = within(MINIMAL_DFA_STEPS, (budget) =>
        minimize(this.dfa ?? determinize(this.nfa, budget), budget),
      );
    }
    return this.minimalDfa;
  }

  /** The same language, from its minimal DFA where there is one. Searches on it cost the same however it was written. */
  get standard(): Language {
    this.standardForm ??= this.minimal ? new Language(asNfa(this.minimal)) : this;
    return this.standardForm;
  }

  lazy(budget: Budget): LazyDfa {
    return this.table ?? new Subsets(this.nfa, budget);
  }
}
