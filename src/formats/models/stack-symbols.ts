import type { Word } from "../../automata/alphabet.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { PdaAnswer } from "./answers.js";
import { ONE_SYMBOL, withoutIndexSign } from "./labels.js";

/** Cuts what a PDA pops and pushes into symbols. What it pops shows which runs of characters are one symbol. */
export class StackSymbols {
  readonly names: string[] = [];
  private readonly popped: ReadonlySet<string>;
  /** The longest first. */
  private readonly long: readonly string[];

  /**
   * @param declared Names that are one symbol each, however long.
   * @param isByCharacter Whether each character is a symbol, as in JFLAP.
   */
  constructor(
    pops: readonly string[],
    pushes: readonly string[],
    declared: readonly string[],
    private readonly isByCharacter: boolean,
  ) {
    const tokensOf = (fields: readonly string[]) => fields.flatMap((field) => withoutIndexSign(field).split(" "));
    const whole = new Set(tokensOf([...[...pops, ...pushes].filter((field) => field.includes(" ")), ...declared]));
    this.popped = new Set(tokensOf(pops));
    this.long = [...this.popped, ...tokensOf(declared)]
      .filter((name) => name.length > 1 && (whole.has(name) || /^\p{L}\d+'*$/u.test(name)))
      .sort((a, b) => b.length - a.length)
      .slice(0, LIMITS.alphabet);
  }

  read(field: string): Word {
    const names = this.isByCharacter
      ? [...field.replaceAll(" ", "")]
      : withoutIndexSign(field)
          .split(" ")
          .flatMap((run) => this.cut(run));
    return names.map((name) => (this.names.includes(name) ? this.names.indexOf(name) : this.names.push(name) - 1));
  }

  private cut(run: string): string[] {
    const names: string[] = [];
    for (let rest = run; rest !== ""; rest = rest.slice(names[names.length - 1].length)) {
      // A digit that is popped by itself is a symbol, and any other is an index.
      const [indexed, digit] = /^\p{L}(\d)\d*'*/u.exec(rest) ?? [];
      const plain = new RegExp(`^${ONE_SYMBOL}`, "u").exec(rest)?.[0] ?? rest;
      const own = indexed && !this.popped.has(digit) && !/^[a-z]/.test(rest) ? indexed : plain;
      names.push(this.long.find((name) => rest.startsWith(name) && rest[name.length] !== "'") ?? own);
    }
    return names;
  }
}

export function printStack(stack: Word, { stackSymbols }: Pick<PdaAnswer, "stackSymbols">): string {
  const isSpaced =
    stackSymbols.some((name) => !/^\D$/u.test(name)) && stackSymbols.some((name) => /\p{L}|../u.test(name));
  return stack.map((symbol) => stackSymbols[symbol]).join(isSpaced ? " " : "") || "ε";
}
