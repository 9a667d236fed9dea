import type { Alphabet } from "../automata/alphabet.js";
import { fold, type Regex } from "./regex.js";
import { ANGLES, meaningOf } from "./spellings.js";

/** How tightly a printed part holds together. */
const [UNION, CONCAT, FACTOR] = [0, 1, 2];

interface Printed {
  readonly text: string;
  readonly binding: number;
}

const printers = new WeakMap<Alphabet, Printer>();

/** The regex with the fewest brackets, in spellings that have one reading over this alphabet. */
export function printRegex(regex: Regex, alphabet: Alphabet): string {
  const printer = printers.get(alphabet) ?? new Printer(alphabet);
  printers.set(alphabet, printer);
  return fold<Printed>(regex, (node, children) => printer.print(node, children)).text.trimEnd();
}

function factor(text: string): Printed {
  return { text, binding: FACTOR };
}

function bracketed({ text, binding }: Printed, needed: number): string {
  return binding < needed ? `(${text})` : text;
}

class Printer {
  /** The characters of the symbols, which cannot serve as operators. */
  private readonly taken: ReadonlySet<string>;
  private readonly symbols: readonly Printed[];
  private readonly epsilon: Printed;
  private readonly emptySet: Printed;

  constructor(alphabet: Alphabet) {
    this.taken = new Set(alphabet.symbols.flatMap((name) => [...name]));
    this.epsilon = factor(this.isFree("ε") ? "ε" : "\\epsilon ");
    this.emptySet = factor(this.isFree("∅") ? "∅" : "\\emptyset ");
    const inLongSymbols = new Set(alphabet.symbols.flatMap((name) => ([...name].length > 1 ? [name, ...name] : [])));
    const [open, close] = ANGLES.slice(0, 2).find((pair) => this.isFree(pair.join(""))) ?? ANGLES[2];
    this.symbols = alphabet.symbols.map((name) => {
      if (inLongSymbols.has(name) || /\s/.test(name)) return factor(open + name + close);
      const isPlain = /[a-zA-Z0-9]/.test(name) || (/\p{L}/u.test(name) && meaningOf(name) === undefined);
      return factor(isPlain ? name : `\\${name}`);
    });
  }

  print(node: Regex, children: Printed[]): Printed {
    switch (node.kind) {
      case "epsilon":
        return this.epsilon;
      case "symbols":
        return this.union(node.symbols.map((symbol) => this.symbols[symbol]));
      case "union":
        return this.union(children);
      case "concat":
        return this.concat(children);
      case "repeat":
        return this.repeat(children[0], node.min, node.max);
    }
  }

  private isFree(signs: string): boolean {
    return [...signs].every((sign) => !this.taken.has(sign));
  }

  private union(parts: readonly Printed[]): Printed {
    if (parts.length < 2) return parts[0] ?? this.emptySet;
    return { text: parts.map(({ text }) => text).reduce((left, right) => `${left}|${right}`), binding: UNION };
  }

  private concat(parts: readonly Printed[]): Printed {
    if (parts.length < 2) return parts[0] ?? this.epsilon;
    return { text: parts.reduce((text, part) => text + bracketed(part, CONCAT), ""), binding: CONCAT };
  }

  private repeat(body: Printed, min: number, max: number): Printed {
    const followedBy = (sign: string) => factor(bracketed(body, FACTOR) + sign);
    if (min === 0 && max === Infinity) return followedBy("*");
    if (min === 1 && max === Infinity && this.isFree("⁺")) return followedBy("⁺");
    if (min === 0 && max === 1) return this.isFree("?") ? followedBy("?") : this.union([body, this.epsilon]);
    if (min === 1 && max === 1) return body;
    if (this.isFree("^")) return followedBy(min === max ? `^{${min}}` : `^{${min},${max === Infinity ? "" : max}}`);
    const rest = max === Infinity ? [followedBy("*")] : new Array(max - min).fill(this.repeat(body, 0, 1));
    return this.concat([...new Array(min).fill(body), ...rest]);
  }
}
