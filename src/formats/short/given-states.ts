import { Alphabet } from "../../automata/alphabet.js";
import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import { didYouMean, quote } from "../../diagnostics/wording.js";
import type { Machine } from "../answer.js";
import { looseName } from "../state-names.js";
import { nameOf } from "../tuple/transitions.js";
import { plainName, splitAtCommas } from "../typography.js";
import { itemsOf, type Tree } from "../yaml/tree.js";

/** What students call the state that missing transitions lead to. */
export const DEAD_NAME = /^(?:|[-–—]|\{ *\}|\[ *\]|(?:q_?)?(?:∅|Ø|φ|ϕ|dead|trap|sink|empty|none|reject|null))$/i;

/** `->` and `→`, and with a symbol on it as in `q0 -1-> q1`. */
const ARROW = /(?: [-─]{1,2}[^\s,{}─-]{1,40})?(?:[-=]{1,2}>|─?[→⟶⇒⊢])/;

/** The items of a list of states or sets, or of a text that has one a line, or arrows or commas between them. */
export function entriesOf(list: Tree): readonly Tree[] {
  if (list.kind !== "scalar" || list.text === "") return itemsOf(list);
  const lines = (list.block ?? list).text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line));
  const text = lines.join(" ");
  const isOneALine = lines.length > 1 && !ARROW.test(text) && !lines[0].endsWith(",");
  const steps = isOneALine ? lines : text.split(ARROW);
  const apart = (part: string) => splitAtCommas(part.replace(/(?<=[}\])]) ?[|;]? ?(?=[{[(])/g, ","));
  const onLine = (line: string) => (isOneALine && /^\{.*\}$/.test(line) ? apart(line) : [line]);
  const entries = steps.length > 1 ? steps.flatMap(onLine) : apart(text);
  return entries.map((entry) => ({ ...list, text: entry.trim() }));
}

/** Finds the states of a given machine by the names that a student writes. */
export class GivenStates {
  private readonly byName = new Map<string, number>();
  private readonly names: Alphabet;

  constructor(private readonly machine: Machine) {
    // `q_0` and `q₀` are `q0`, unless another state has that very name.
    for (const [state, { name }] of machine.states.entries()) this.byName.set(looseName(plainName(name)), state);
    for (const [state, { name }] of machine.states.entries()) this.byName.set(name, state);
    this.names = new Alphabet(machine.states.map(({ name }) => plainName(name)));
  }

  find(name: string): number | undefined {
    return this.byName.get(name) ?? this.byName.get(looseName(plainName(name)));
  }

  /** The states whose names are run together, as in `q0q1`, if there is just one way to cut the text. */
  runTogether(text: string): readonly number[] | undefined {
    const cuts = this.names.split(text.replaceAll(" ", ""));
    return cuts.length === 1 && cuts[0].length > 0 ? cuts[0] : undefined;
  }

  one(name: string, place: Place): number {
    const state = this.find(name);
    if (state !== undefined) return state;
    const tip = didYouMean(
      name,
      this.machine.states.map((known) => known.name),
    );
    throw new InputError("unknown-state", `The given machine has no state ${quote(name)}.${tip}`, place);
  }

  /** One state, or a set of them as `[q0, q1]`, `{q0, q1}`, `q0, q1`, `q0q1` or `∅`. In ascending order. */
  set(tree: Tree): number[] {
    const text = tree.kind === "list" ? undefined : nameOf(tree).text;
    const whole = text === undefined ? undefined : this.find(text);
    if (whole !== undefined) return [whole];
    if (text !== undefined && DEAD_NAME.test(text)) return [];
    const names =
      text === undefined
        ? itemsOf(tree).map((item) => nameOf(item).text)
        : splitAtCommas(text.replace(/^[{[(](.*)[}\])]$/, "$1"));
    if (names.length === 1 && this.find(names[0]) === undefined && DEAD_NAME.test(names[0])) return [];
    const states = names.flatMap((name) => this.find(name) ?? this.runTogether(name) ?? this.one(name, tree.place));
    return [...new Set(states)].sort((p, q) => p - q);
  }

  nameOfSet(states: readonly number[]): string {
    return states.length === 0 ? "∅" : `{${states.map((state) => this.machine.states[state].name).join(",")}}`;
  }
}
