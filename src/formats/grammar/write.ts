import type { Alphabet } from "../../automata/alphabet.js";
import { type Grammar, nfaToGrammar } from "../../automata/grammar.js";
import type { Machine } from "../answer.js";

const LETTERS = "SABCDEFGHJKLMNPQRTVWXYZ";

/** A right-linear grammar for the machine's language. */
export function writeGrammar({ nfa, alphabet }: Machine): string {
  const grammar = nfaToGrammar(nfa);
  const letters = [...LETTERS].filter((letter) => !alphabet.symbols.some((symbol) => symbol.includes(letter)));
  const names = Array.from({ length: grammar.variables }, (_, i) =>
    grammar.variables <= letters.length ? letters[i] : `<V${i}>`,
  );
  return printGrammar(grammar, names, alphabet);
}

export function printGrammar({ rules, side }: Grammar, names: readonly string[], alphabet: Alphabet): string {
  const bodies: string[][] = names.map(() => []);
  for (const { from, word, to } of rules) {
    const terminals = word.map((symbol) => terminal(alphabet.symbols[symbol]));
    const variable = to === undefined ? [] : [names[to]];
    const parts = side === "right" ? [...terminals, ...variable] : [...variable, ...terminals];
    bodies[from].push(parts.join(alphabet.hasLongSymbols ? " " : "") || "ε");
  }
  const start = names.indexOf("S") > 0 ? `start: ${names[0]}\n` : "";
  return start + names.map((name, variable) => `${name} -> ${bodies[variable].join(" | ") || "∅"}\n`).join("");
}

function terminal(symbol: string): string {
  return /^[a-df-z\d]$/.test(symbol) ? symbol : quotedTerminal(symbol);
}

export function quotedTerminal(symbol: string): string {
  return /['"]/.test(symbol) ? `<${symbol}>` : `'${symbol}'`;
}
