// Learning a DFA from membership: Kearns and Vazirani's form of Angluin's L*, with Rivest and Schapire's binary search.

import type { Word } from "./alphabet.js";
import type { Dfa } from "./dfa.js";
import { stateAfter } from "./dfa.js";

export interface Hypothesis {
  readonly dfa: Dfa;
  /** A word that leads to each state. */
  readonly access: readonly Word[];
  /** Any two states are separated by one of these. */
  readonly suffixes: readonly Word[];
}

export interface Teacher {
  readonly symbols: number;
  has(word: Word): boolean;
  /** A word on which the hypothesis is wrong, if one is found. */
  counterexample(hypothesis: Hypothesis): Word | undefined;
}

/** A leaf is a state. An inner node sorts words by whether they are members with its suffix. */
interface Sieve {
  state: number;
  test?: { readonly suffix: Word; readonly branches: [Sieve, Sieve] };
}

/**
 * The minimal DFA that the teacher has no counterexample to; nothing if that has more than `mostStates`. Each
 * counterexample of length m adds a state, for O(log m) questions and one more for each transition that is sorted again.
 */
export function learn(teacher: Teacher, mostStates: number): Hypothesis | undefined {
  const { symbols, has } = teacher;
  const root: Sieve = { state: 0 };
  const [access, suffixes, leaves, accepting]: [Word[], Word[], Sieve[], number[]] = [
    [[]],
    [[]],
    [root],
    [Number(has([]))],
  ];
  /** For each transition, how far down the sieve its word has come. */
  const targets: Sieve[] = [];
  let wrong: Word | undefined;

  while (access.length <= mostStates) {
    const next = Int32Array.from({ length: access.length * symbols }, (_, cell) => {
      let node = targets[cell] ?? root;
      while (node.test)
        node =
          node.test.branches[Number(has([...access[Math.floor(cell / symbols)], cell % symbols, ...node.test.suffix]))];
      targets[cell] = node;
      return node.state;
    });
    const dfa = { symbols, start: 0, accepting: Uint8Array.from(accepting), next };
    const isStillWrong = wrong && has(wrong) !== (accepting[stateAfter(dfa, wrong)] === 1);
    if (!isStillWrong) wrong = teacher.counterexample({ dfa, access, suffixes });
    if (!wrong) return { dfa, access, suffixes };

    // Replacing ever longer beginnings of the word by their states' words changes its membership somewhere.
    const word = wrong;
    const stateAt = (i: number) => stateAfter(dfa, word.slice(0, i));
    const isMember = has(word);
    let [low, high] = [0, word.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (has([...access[stateAt(middle)], ...word.slice(middle)]) === isMember) low = middle;
      else high = middle;
    }
    const [old, fresh, suffix] = [stateAt(high), [...access[stateAt(low)], word[low]], word.slice(high)];
    const [kept, added]: Sieve[] = [{ state: old }, { state: access.length }];
    leaves[old].test = { suffix, branches: isMember ? [kept, added] : [added, kept] };
    leaves[old] = kept;
    leaves.push(added);
    access.push(fresh);
    suffixes.push(suffix);
    accepting.push(Number(has(fresh)));
  }
  return undefined;
}
