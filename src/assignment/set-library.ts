import type { Dfa } from "../automata/dfa.js";
import type { Place } from "../diagnostics/diagnostic.js";
import type { Pattern } from "../maths/pattern.js";
import type { SetAutomaton } from "../maths/set-automaton.js";
import { automatonOf } from "../maths/set-automaton.js";

/** Keeps the automaton of each set, so that a sealed assignment need not make it again. */
export interface Store {
  get(key: string): Uint8Array | undefined;
  set(key: string, bytes: Uint8Array): void;
}

/** A set of the assignment, with its automaton. */
export interface RegularSet extends SetAutomaton {
  readonly key: string;
  readonly pattern: Pattern;
  readonly place: Place;
}

/** Raise this when the tests of a learnt DFA improve. A DFA that was stored before is then learnt again. */
const EDITION_OF_TESTS = 2;

/** Makes the automata of an assignment's sets, and knows which of them each problem uses. */
export class SetLibrary {
  private readonly log: RegularSet[] = [];

  constructor(private readonly store: Store = new Map()) {}

  /** A library in which these sets have these automata. It makes all others anew, since they may mention these. */
  static holding(sets: readonly RegularSet[]): SetLibrary {
    return new SetLibrary(new Map(sets.map((set) => [set.key, toBytes(set)])));
  }

  /** Nothing, if no DFA is found. @param key Tells the set from all others in the assignment. */
  dfaOf(key: string, pattern: Pattern, place: Place): Dfa | undefined {
    const bytes = this.store.get(key);
    const stored = bytes && fromBytes(bytes);
    const isCurrent = stored && (!stored.tested || stored.edition === EDITION_OF_TESTS);
    const automaton = isCurrent ? stored : (automatonOf(pattern) ?? stored);
    if (!automaton) return undefined;
    if (!stored || automaton !== stored) this.store.set(key, toBytes(automaton));
    this.use([{ ...automaton, key, pattern, place }]);
    return automaton.dfa;
  }

  use(sets: readonly RegularSet[]): void {
    this.log.push(...sets);
  }

  /** The result of reading something, and the sets that it used. */
  during<T>(read: () => T): { result: T; sets: RegularSet[] } {
    const before = this.log.length;
    const result = read();
    return { result, sets: [...new Map(this.log.slice(before).map((set) => [set.key, set])).values()] };
  }
}

function toBytes({ dfa, tested }: SetAutomaton): Uint8Array {
  const data = { ...dfa, accepting: [...dfa.accepting], next: [...dfa.next], tested, edition: EDITION_OF_TESTS };
  return new TextEncoder().encode(JSON.stringify(data));
}

function fromBytes(bytes: Uint8Array): SetAutomaton & { edition: number | undefined } {
  const { symbols, start, accepting, next, tested, edition } = JSON.parse(new TextDecoder().decode(bytes));
  const dfa: Dfa = { symbols, start, accepting: Uint8Array.from(accepting), next: Int32Array.from(next) };
  return { dfa, tested, edition };
}
