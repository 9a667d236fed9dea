import type { Word } from "../automata/alphabet.js";
import type { Cfg, Production, SententialForm } from "./cfg.js";
import type { Pda, PdaTransition } from "./pda.js";

// The small changes that are tried as repairs: of one rule, or of one transition.

/** `at` is the rule or the transition that goes, and `now` the one that comes. A change has both. */
export interface Change<Part> {
  readonly at?: number;
  readonly now?: Part;
}

/** Adding cannot help an answer that accepts too much, nor removing one that accepts too little. */
export interface Faults {
  readonly acceptsTooMuch: boolean;
  readonly acceptsTooLittle: boolean;
}

export function changed<Part>(parts: readonly Part[], { at = parts.length, now }: Change<Part>): Part[] {
  return now ? parts.toSpliced(at, 1, now) : parts.toSpliced(at, 1);
}

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** With one part removed, added or replaced, or two exchanged. */
function* variationsOf(word: readonly number[], parts: readonly number[]): Generator<readonly number[]> {
  for (const at of word.keys()) yield word.toSpliced(at, 1);
  for (const [at, old] of word.entries()) for (const part of parts) if (part !== old) yield word.with(at, part);
  for (const at of upTo(word.length + 1)) for (const part of parts) yield word.toSpliced(at, 0, part);
  for (const j of word.keys())
    for (const i of upTo(j)) if (word[i] !== word[j]) yield word.with(i, word[j]).with(j, word[i]);
}

/** The likelier first. */
export function* changesToRules({ rules, symbols, variables }: Cfg, faults: Faults): Generator<Change<Production>> {
  const parts = [...upTo(symbols), ...upTo(variables).map((variable) => ~variable)];
  function* ofLength(length: number): Generator<SententialForm> {
    if (length === 0) yield [];
    else for (const body of ofLength(length - 1)) for (const part of parts) yield [...body, part];
  }
  function* added(length: number) {
    for (const head of faults.acceptsTooMuch ? [] : upTo(variables))
      for (const body of ofLength(length)) yield { now: { head, body } };
  }
  if (!faults.acceptsTooLittle) for (const at of rules.keys()) yield { at };
  for (const [at, { head, body }] of rules.entries()) if (body.length > 1) yield { at, now: { head, body: [] } };
  yield* added(0);
  yield* added(1);
  for (const [at, { head, body }] of rules.entries())
    for (const other of variationsOf(body, parts)) yield { at, now: { head, body: other } };
  for (const length of [2, 3, 4]) yield* added(length);
}

export function* changesToTransitions(pda: Pda, faults: Faults): Generator<Change<PdaTransition>> {
  const { transitions } = pda;
  const [states, symbols] = [upTo(pda.accepting.length), upTo(pda.symbols)];
  const stack = [...new Set([...pda.stack, ...transitions.flatMap(({ pop, push }) => [...pop, ...push])])];
  const oneOrNone = (all: readonly number[]): Word[] => [[], ...all.map((symbol) => [symbol])];
  if (!faults.acceptsTooLittle) for (const at of transitions.keys()) yield { at };
  for (const [at, old] of transitions.entries()) {
    for (const to of states) yield { at, now: { ...old, to } };
    for (const read of oneOrNone(symbols)) yield { at, now: { ...old, read } };
    for (const pop of oneOrNone(stack)) yield { at, now: { ...old, pop } };
    for (const push of [[], ...variationsOf(old.push, stack)]) yield { at, now: { ...old, push } };
  }
  if (faults.acceptsTooMuch) return;
  const pairs = states.flatMap((from) => states.map((to) => ({ from, to })));
  const isJoined = (pair: (typeof pairs)[number]) =>
    transitions.some(({ from, to }) => from === pair.from && to === pair.to);
  for (const pair of [...pairs.filter(isJoined), ...pairs.filter((pair) => !isJoined(pair))])
    for (const read of oneOrNone(symbols))
      for (const pop of oneOrNone(stack))
        for (const push of [...oneOrNone(stack), ...(pop.length > 0 ? stack.map((top) => [top, ...pop]) : [])])
          yield { now: { ...pair, read, pop, push } };
}
