import type { Edit } from "../../automata/edit.js";
import { quote } from "../../diagnostics/wording.js";
import type { Machine } from "../../formats/answer.js";
import { buildMachine, type MachineParts } from "../../formats/machine.js";
import { variantsOf } from "../../regex/mistakes.js";
import { printRegex } from "../../regex/print.js";
import { EMPTY_WORD, type Regex, symbolRegex } from "../../regex/regex.js";
import { describeEdits, fixSentence } from "./edits.js";
import type { Fix } from "./fix.js";

/**
 * For a machine whose labels are words or regexes: each single edit, with a label taken whole.
 * @param mayBeRegex Whether the usual mistakes of a regex are undone in each label too.
 */
export function* labelFixes(machine: Machine, mayBeRegex: boolean): Generator<Fix> {
  const { alphabet, states, transitions, nfa } = machine;
  const { starts } = nfa;
  const accepting = nfa.accepting.slice(0, states.length);
  const name = (state: number) => states[state].name;
  const nfaWith = (change: Partial<MachineParts>) =>
    buildMachine({ alphabet, states, starts, accepting, transitions, ...change }).nfa;
  const edited = (state: number, change: Partial<MachineParts>, edit: Edit<string, string>): Fix => ({
    nfa: nfaWith(change),
    edit,
    explain: () => ({ where: `state ${quote(name(state))}`, fix: describeEdits([edit]), place: states[state].place }),
  });
  const textOf = (label: Regex) => {
    if (label.kind === "symbols" && label.symbols.length === 1) return alphabet.symbols[label.symbols[0]];
    return label.kind === "epsilon" ? "" : printRegex(label, alphabet);
  };

  for (const [state, accepts] of accepting.entries()) {
    const flipped = accepting.with(state, !accepts);
    yield edited(state, { accepting: flipped }, { edit: accepts ? "reject" : "accept", state: name(state) });
  }
  for (const [at, transition] of transitions.entries()) {
    const { from, label, to, place } = transition;
    for (const { regex } of mayBeRegex ? variantsOf(label, alphabet.size) : []) {
      const explain = () => {
        const where = `the label from ${quote(name(from))} to ${quote(name(to))}`;
        const [was, now] = [label, regex].map((one) => quote(printRegex(one, alphabet), 500));
        return { where, fix: fixSentence(`change ${was} to ${now} in ${where}`), place };
      };
      yield { nfa: nfaWith({ transitions: transitions.with(at, { ...transition, label: regex }) }), explain };
    }
    const move = { from: name(from), symbol: textOf(label) };
    yield edited(from, { transitions: transitions.toSpliced(at, 1) }, { edit: "remove", ...move, to: name(to) });
    for (const other of states.keys()) {
      const redirected = transitions.with(at, { ...transition, to: other });
      yield edited(from, { transitions: redirected }, { edit: "redirect", ...move, was: name(to), to: name(other) });
    }
  }
  for (const label of [EMPTY_WORD, ...alphabet.symbols.map((_, symbol) => symbolRegex(symbol))]) {
    for (const from of states.keys()) {
      for (const to of states.keys()) {
        const added = [...transitions, { from, label, to }];
        yield edited(
          from,
          { transitions: added },
          { edit: "add", from: name(from), symbol: textOf(label), to: name(to) },
        );
      }
    }
  }
  for (const state of states.keys()) yield edited(state, { starts: [state] }, { edit: "start", state: name(state) });
}
