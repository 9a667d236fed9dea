import type { Word } from "../../automata/alphabet.js";
import { tryReading } from "../../diagnostics/diagnostic.js";
import { decodedAt } from "../../diagnostics/source.js";
import type { Machine } from "../answer.js";
import { readWord } from "../word.js";
import { itemsOf, type Tree } from "../yaml/tree.js";
import type { Sheet } from "./form.js";
import { entriesOf, type GivenStates } from "./given-states.js";

interface Subject {
  readonly machine: Machine;
  readonly names: GivenStates;
  readonly word: Word;
}

const VERDICT = /^(not )?(accept|reject)(?:ed|s)?$/i;
const CLOSING = /(?:[,;:]|\s[-–—]|[-=]>|[→⇒])?\s{1,9}((?:not )?(?:accept|reject)(?:ed|s)?)\s{0,9}$/i;
/** A verdict in a sentence is about the word or the machine, and not about a state. */
const SAID =
  /(?:^|\b(?:word|string|input|it|machine|automaton|[dn]fa|[mw]|so|hence|thus|therefore|we|result|verdict|answer|[01]+|[ab]{2,}):? )(?:is |gets |does )?(not )?(accept|reject)(?:ed|s)?\b(?! state)(?:: (no|false)\b)?/gi;
const SUPPOSED = /\b(?:if|would|when|whether|unless|only)\b/i;

/** The steps of a trace, and whether its writer says that the word is accepted. */
export function readRun(sheet: Sheet<"states">, subject: Subject): { steps: readonly Tree[]; accepts?: boolean } {
  const isVerdict = (text: string) => VERDICT.test(text) && subject.names.find(text) === undefined;
  let list = sheet.required("states");
  let closing = list.kind === "scalar" ? CLOSING.exec(list.text)?.[1] : undefined;
  if (list.kind === "scalar" && closing && isVerdict(closing)) {
    const block = list.block && { ...list.block, text: list.block.text.replace(CLOSING, "") };
    list = { ...list, text: list.text.replace(CLOSING, ""), block };
  } else closing = undefined;
  const steps = [...stepsOf(list, subject)];
  const last = steps.at(-1);
  if (!closing && last?.kind === "scalar" && isVerdict(last.text)) {
    closing = last.text;
    steps.pop();
  }
  const sentences = closing ? [closing] : (sheet.reason?.text.split(/\n|\. /) ?? []);
  const verdict = sentences.flatMap((text) => (SUPPOSED.test(text) ? [] : [...text.matchAll(SAID)])).at(-1);
  return {
    steps: withoutInput(steps, subject),
    accepts: verdict && /^a/i.test(verdict[2]) !== Boolean(verdict[1] ?? verdict[3]),
  };
}

/** The states of configurations such as `(q0, 011)`, if each has a part of the word that is still to be read. */
function withoutInput(steps: readonly Tree[], { machine: { alphabet }, names, word }: Subject): readonly Tree[] {
  const pairs = steps.map((step) => (step.kind === "scalar" ? /^[([](.+),([^,]*)[)\]]$/.exec(step.text) : null));
  const isSuffix = (text: string) => {
    const rest = tryReading(() => readWord(decodedAt(text, { line: 1, column: 1 }), alphabet));
    return Array.isArray(rest) && rest.every((symbol, at) => symbol === word[word.length - rest.length + at]);
  };
  if (!pairs.every((pair) => pair && isSuffix(pair[2]))) return steps;
  if (pairs.every((pair) => names.find(pair?.[2].trim() ?? "") !== undefined)) return steps;
  return steps.map((step, at) => (step.kind === "scalar" ? { ...step, text: pairs[at]?.[1].trim() ?? "" } : step));
}

/** On ε a trace has one entry. Otherwise it has several, so a lone `q0 q1 q1` is steps and not the members of a set. */
function stepsOf(list: Tree, { machine, names, word }: Subject): readonly Tree[] {
  const entries = entriesOf(list);
  if (word.length === 0) return entries.length > 1 && isFlat(list) && machine.kind !== "dfa" ? [list] : entries;
  // A DFA is in one state at a time, so its trace may run on over several lines.
  if (machine.kind === "dfa" && list.kind === "scalar" && entries.length > 1) {
    return entries.flatMap((entry) =>
      entry.kind === "scalar" && names.find(entry.text) === undefined
        ? entriesOf({ ...entry, block: undefined })
        : entry,
    );
  }
  const [lone] = entries;
  if (entries.length !== 1 || lone.kind !== "scalar") return entries;
  if (names.find(lone.text) !== undefined || /^[{[]/.test(lone.text)) return entries;
  const steps = entriesOf({ ...lone, text: lone.text.replace(/^\((.*)\)$/, "$1") });
  if (steps.length > 1) return steps;
  const cut = machine.kind === "dfa" ? names.runTogether(lone.text) : undefined;
  const texts = cut?.map((state) => machine.states[state].name) ?? lone.text.split(/ +/);
  return texts.map((text) => ({ ...lone, text }));
}

function isFlat(list: Tree): boolean {
  return itemsOf(list).every(({ kind }) => kind === "scalar");
}
