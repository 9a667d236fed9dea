import type { Alphabet, Word } from "../../automata/alphabet.js";
import type { Dfa } from "../../automata/dfa.js";
import { stateAfter } from "../../automata/dfa.js";
import { quote } from "../../diagnostics/wording.js";
import { NoValue } from "../numbers.js";
import { nonsense } from "./interpreter.js";
import type { AnyWord, SetValue, Value } from "./values.js";
import { is, type Sets } from "./values.js";

/** The DFAs that a closure construction is given: `Q`, `s`, `F` and `δ`, or `Q1` to `δ2`. */
export class Inputs {
  readonly values = new Map<string, Value>();
  private readonly owners = new Map<string, { readonly input: number; readonly state: number }>();

  /** @param names The names of each DFA's states, no two the same. */
  constructor(
    private readonly dfas: readonly Dfa[],
    private readonly names: readonly (readonly string[])[],
    private readonly alphabet: Alphabet,
    private readonly sets: Sets,
  ) {
    dfas.forEach(({ start, accepting }, input) => {
      const own = names[input];
      const suffix = this.suffixOf(input);
      for (const [state, name] of own.entries()) this.owners.set(name, { input, state });
      const accepts = sets.of(own.filter((_, state) => accepting[state]));
      const has = (word: Value) => sets.has(accepts, this.call(`δ${suffix}*`, [own[start], word]) ?? "");
      const language: SetValue = {
        kind: "set",
        has,
        items: () => nonsense("lists a language. Write `for some w in Σ*`"),
      };
      const parts = { Q: sets.of(own), s: own[start], F: accepts, A: accepts, L: language };
      for (const [name, value] of Object.entries(parts)) this.values.set(name + suffix, value);
      this.values.set(dfas.length === 1 ? "q0" : `q${suffix}`, own[start]);
    });
  }

  private suffixOf(input: number): string {
    return this.dfas.length === 1 ? "" : String(input + 1);
  }

  /** δ and δ*, on a state or on each state of a set. Throws `NoValue` for what is not this DFA's state. */
  call(name: string, [from, ...word]: readonly Value[]): Value | undefined {
    const input = this.dfas.findIndex((_, i) => name.replace("*", "") === `δ${this.suffixOf(i)}`);
    if (input < 0) return undefined;
    if (!name.endsWith("*") && word.length !== 1) nonsense(`gives ${quote(name)} other than a state and a symbol`);
    if (is("set", from))
      return this.sets.of(
        [...this.sets.list(from).values()].map((state) => this.call(name, [state, ...word]) ?? state),
      );
    const owner = typeof from === "string" ? this.owners.get(from) : undefined;
    if (owner?.input !== input) throw new NoValue(`applies ${quote(name)} to what is not a state of its DFA`);
    let { state } = owner;
    for (const piece of word) {
      if (piece === "ε" && name.endsWith("*")) continue;
      if (is("word", piece)) piece.asked.add(this.names[input][state]);
      const symbols = is("word", piece) ? piece.symbols : [this.alphabet.find(this.sets.nameOf(piece)) ?? -1];
      if (symbols.includes(-1)) throw new NoValue(`applies ${quote(name)} to what is not a symbol`);
      state = stateAfter(this.dfas[input], symbols, state);
    }
    return this.names[input][state];
  }

  /**
   * Decides `for some w in Σ*` by reachability: a breadth-first search of the product of the DFA with itself, with one
   * copy for each state that a formula runs w from. If the formula asks about a further state, the search begins again.
   */
  *words(): Generator<AnyWord> {
    const asked = new Set<string>();
    for (let known = -1; known < asked.size; ) {
      known = asked.size;
      const starts = [...asked].flatMap((name) => this.owners.get(name) ?? []);
      const keyOf = (word: Word) => starts.map(({ input, state }) => stateAfter(this.dfas[input], word, state)).join();
      const reached = new Map<string, Word>([[keyOf([]), []]]);
      for (const symbols of reached.values()) {
        yield { kind: "word", symbols, asked };
        if (known < asked.size) break;
        for (const symbol of this.alphabet.symbols.keys()) {
          this.sets.budget.spend(10 + starts.length * symbols.length);
          const key = keyOf([...symbols, symbol]);
          if (!reached.has(key)) reached.set(key, [...symbols, symbol]);
        }
      }
    }
  }
}

/** Names for the states of the inputs that a construction's own text does not have. */
export function inputNames(dfas: readonly Dfa[], text: string): string[][] {
  const stems = ["p", "r", "t", "u", "v", "k", "m", "in", "of"].filter(
    (stem) => !new RegExp(`${stem}[_{₀-₉]*[\\d₀-₉_]`).test(text),
  );
  return dfas.map(({ accepting }, input) =>
    Array.from(accepting, (_, state) => `${stems[input] ?? `${input + 1}.`}${state}`),
  );
}
