import type { Word } from "../../automata/alphabet.js";
import { firstOfAll } from "../../automata/random.js";
import type { Regex } from "../regex.js";
import { childrenOf } from "../regex.js";

/** Which of the short words a language has: 1 or 0 for each, in shortlex order. */
export type Sketch = Uint8Array;

const MOST_WORDS = 130;

/** Regular operations on sketches. They are far quicker than automata, and tell most small regexes apart. */
export class ShortWords {
  readonly words: readonly Word[];
  private readonly numbers: ReadonlyMap<string, number>;
  /** For each word u, the number of uv for each v in turn, for as long as uv is short. */
  private readonly joins: readonly Int32Array[];
  private readonly known = new WeakMap<Regex, Sketch>();

  constructor(readonly symbols: number) {
    let [count, length] = [1 + symbols, 1];
    while (length < 16 && count + symbols ** (length + 1) <= MOST_WORDS) count += symbols ** ++length;
    this.words = firstOfAll(symbols, count);
    this.numbers = new Map(this.words.map((word, i) => [word.join(), i]));
    this.joins = this.words.map((u) =>
      Int32Array.from(
        this.words.filter((v) => u.length + v.length <= length),
        (v) => this.numberOf([...u, ...v]) ?? 0,
      ),
    );
  }

  numberOf(word: Word): number | undefined {
    return this.numbers.get(word.join());
  }

  /** An edited regex shares most of its nodes with the original, and those are not worked out again. */
  sketchOf(regex: Regex): Sketch {
    const known = this.known.get(regex);
    if (known) return known;
    const parts = childrenOf(regex).map((child) => this.sketchOf(child));
    let sketch: Sketch = new Uint8Array(this.words.length);
    if (regex.kind === "epsilon") sketch[0] = 1;
    else if (regex.kind === "symbols") for (const symbol of regex.symbols) sketch[1 + symbol] = 1;
    else if (regex.kind === "union")
      for (const part of parts) for (let i = 0; i < part.length; i++) sketch[i] |= part[i];
    else if (regex.kind === "concat") sketch = parts.reduce((a, b) => this.concat(a, b));
    else sketch = this.repeat(parts[0], regex.min, regex.max);
    this.known.set(regex, sketch);
    return sketch;
  }

  private concat(a: Sketch, b: Sketch, result = new Uint8Array(a.length)): Sketch {
    for (let u = 0; u < a.length; u++) {
      if (!a[u]) continue;
      const joins = this.joins[u];
      for (let v = 0; v < joins.length; v++) result[joins[v]] |= b[v];
    }
    return result;
  }

  private repeat(body: Sketch, min: number, max: number): Sketch {
    const optional = body.with(0, 1);
    let result: Sketch = new Uint8Array(body.length).fill(1, 0, 1);
    for (let i = 0; i < Math.min(min, 17); i++) result = this.concat(result, body);
    // In place, each word that is added is extended in its turn, which makes the star.
    if (max === Infinity) return this.concat(result, body, result as Uint8Array<ArrayBuffer>);
    for (let i = 0; i < Math.min(max - min, 17); i++) result = this.concat(result, optional);
    return result;
  }
}
