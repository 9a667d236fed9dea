import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/automata/budget.js";
import { firstAmbiguous } from "../../src/context-free/ambiguity.js";
import { EarleyParser } from "../../src/context-free/earley.js";
import { rulesOutside, toCnf } from "../../src/context-free/normal-forms.js";
import { cfgToPda } from "../../src/context-free/pda.js";
import { pdaToCfg } from "../../src/context-free/pda-to-cfg.js";
import { GrammarSlices } from "../../src/context-free/slices.js";
import { WordSets } from "../../src/context-free/word-sets.js";
import { differingInputs } from "../../src/transducers/compare.js";
import { runTm } from "../../src/turing/run.js";
import { Simulator } from "../../src/turing/simulator.js";
import { plenty, wordsUpTo } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const WORDS = wordsUpTo(4);
const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { ...rounds(1500), seed: 23 });
const upTo = (max, min = 0) => fc.integer({ min, max });
const few = (item, maxLength) => fc.array(item, { maxLength });
const spelled = (words) => words.map((word) => word.join("")).sort();

function sliced(cfg) {
  const slices = new GrammarSlices(cfg, new WordSets(2, plenty()));
  return spelled([0, 1, 2, 3, 4].flatMap((length) => slices.sets.first(slices.at(length), 99)));
}

/** The number of parse trees of each short word, up to 2, by substituting until nothing changes. */
function treeCounts({ rules }) {
  for (let counts = [{}, {}, {}]; ; ) {
    const next = [{}, {}, {}];
    for (const { head, body } of rules) {
      let made = [["", 1]];
      for (const part of body) {
        const pieces = part < 0 ? Object.entries(counts[~part]) : [[`${part}`, 1]];
        made = made.flatMap(([u, m]) => pieces.map(([v, n]) => [u + v, m * n])).filter(([w]) => w.length <= 4);
      }
      for (const [word, n] of made) next[head][word] = Math.min(2, (next[head][word] ?? 0) + n);
    }
    if (next.every((own, i) => Object.entries(own).every(([word, n]) => counts[i][word] === n))) return next[0];
    counts = next;
  }
}

const grammars = fc
  .array(fc.record({ head: upTo(2), body: few(upTo(1, -3), 3) }), { minLength: 3, maxLength: 8 })
  .map((rules) => ({ symbols: 2, variables: 3, rules }));

test("slices, parsing, ambiguity and the conversions agree with plain substitution", () =>
  check(grammars, (cfg) => {
    const counts = treeCounts(cfg);
    const cnf = toCnf(cfg, plenty());
    for (const same of [cfg, cnf, pdaToCfg(cfgToPda(cfg), plenty())])
      expect(sliced(same)).toEqual(Object.keys(counts).sort());
    expect(rulesOutside("cnf", cnf)).toEqual([]);
    const parser = new EarleyParser(cfg, plenty());
    expect(WORDS.map((word) => parser.parse(word, plenty()).trees(plenty()).length)).toEqual(
      WORDS.map((word) => counts[word.join("")] ?? 0),
    );
    expect(firstAmbiguous(cfg, 4, plenty()).word?.length).toBe(
      WORDS.find((word) => counts[word.join("")] === 2)?.length,
    );
  }));

const pdas = fc.record({
  symbols: fc.constant(2),
  starts: fc.constant([0]),
  accepting: fc.tuple(fc.boolean(), fc.boolean()),
  stack: few(upTo(1), 1),
  acceptsByEmptyStack: fc.boolean(),
  transitions: few(
    fc.record({ from: upTo(1), read: few(upTo(1), 1), pop: few(upTo(1), 2), push: few(upTo(1), 2), to: upTo(1) }),
    5,
  ),
});

test("a PDA's grammar has the words that a search of its configurations accepts", () =>
  check(pdas, (pda) => {
    const words = sliced(pdaToCfg(pda, plenty()));
    // A deeper stack is tried only where a shallow one falls short.
    const shallow = searched(pda, 7);
    expect(words).toEqual(shallow.length < words.length ? searched(pda, 16) : shallow);
  }));

function searched(pda, height) {
  const seen = new Set([`0,,${pda.stack.join("")}`]);
  const accepted = new Set();
  for (const configuration of seen) {
    const [state, word, stack] = configuration.split(",");
    if (pda.acceptsByEmptyStack ? stack === "" : pda.accepting[state]) accepted.add(word);
    for (const { from, read, pop, push, to } of pda.transitions) {
      const [longer, next] = [word + read.join(""), push.join("") + stack.slice(pop.length)];
      if (`${from}` === state && stack.startsWith(pop.join("")) && longer.length <= 4 && next.length <= height)
        seen.add([to, longer, next].join());
    }
  }
  return [...accepted].sort();
}

const actions = fc.array(fc.record({ write: upTo(2), move: upTo(1, -1), to: upTo(3) }), { minLength: 9, maxLength: 9 });

test("a Turing machine halts as a plain interpreter does, and a proved loop does not halt", () =>
  check(fc.tuple(actions, fc.boolean(), few(upTo(1), 5)), ([table, isOneWay, word]) => {
    const tape = new Map(word.map((symbol, at) => [at, symbol + 1]));
    let [state, head, steps] = [0, 0, 0];
    for (; state < 3 && steps < 20_000; steps++) {
      const { write, move, to } = table[3 * state + (tape.get(head) ?? 0)];
      tape.set(head, write);
      [state, head] = [to, isOneWay ? Math.max(0, head + move) : head + move];
    }
    const transitions = table.map(({ write, move, to }, i) => ({
      from: Math.floor(i / 3),
      read: [i % 3],
      write: [write],
      move: [move],
      to,
    }));
    const machine = {
      symbols: 3,
      tapes: 1,
      isOneWay,
      start: 0,
      accepting: [false, false, false, true],
      rejecting: [],
      transitions,
    };
    const { accepts, branch } = runTm(new Simulator(machine), word, new Budget(2000));
    if (state < 3) expect(accepts).not.toBe(true);
    else expect([accepts, branch.last.steps, branch.last.tapes[0].position]).toEqual([true, steps, head]);
  }));

const four = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
const mealies = fc
  .record({ next: four(upTo(1, -1)), outputs: four(fc.constantFrom("", "x", "xx", "y")) })
  .map((own) => ({ ...own, symbols: 2, start: 0, isMoore: false }));

test("two Mealy machines first differ where running them on each word says so", () =>
  check(fc.tuple(mealies, mealies), ([left, right]) => {
    const output = ({ next, outputs }, word) =>
      word.reduce(
        ([q, text], a) => (q < 0 || next[2 * q + a] < 0 ? [-1, text] : [next[2 * q + a], text + outputs[2 * q + a]]),
        [0, ""],
      )[1];
    const even = { symbols: 2, start: 0, accepting: Uint8Array.of(1, 0), next: Int32Array.of(1, 1, 0, 0) };
    const first = wordsUpTo(8).find((word) => word.length % 2 === 0 && output(left, word) !== output(right, word));
    expect(differingInputs(left, right, even, 1, plenty())[0]).toEqual(first);
  }));
