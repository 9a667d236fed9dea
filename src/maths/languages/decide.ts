import type { Alphabet, Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import type { Dfa } from "../../automata/dfa.js";
import { asNfa, lazy } from "../../automata/dfa.js";
import { explore } from "../../automata/explore.js";
import { numberOfWords } from "../../automata/finite.js";
import { minimize } from "../../automata/minimize.js";
import type { Nfa } from "../../automata/nfa.js";
import { accepts, sizeOf } from "../../automata/nfa.js";
import { complement, concatenation, oneOrMore, reverse, star, union } from "../../automata/operations.js";
import { OPERATIONS, Product } from "../../automata/product.js";
import { shortestWord } from "../../automata/search.js";
import { determinize } from "../../automata/subset.js";
import { finiteLanguage } from "../../automata/word-languages.js";
import { plural, quote, quoteWord } from "../../diagnostics/wording.js";
import type { LanguageTerm, LanguageTest } from "./parse.js";

/** Whether a test holds, and why, as a clause of a message. */
export interface Decision {
  readonly holds: boolean;
  /** The part of the test that settles it. */
  readonly part: string;
  readonly why?: string | undefined;
}

/** Decides tests on regular languages, exactly. */
export class LanguageDecider {
  constructor(
    private readonly languages: ReadonlyMap<string, Nfa>,
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {}

  decide(test: LanguageTest): Decision {
    const decision = (holds: boolean, why?: string): Decision => ({ holds, part: test.text, why });
    const shown = (word: Word) => quoteWord(this.alphabet.spell(word));
    switch (test.kind) {
      case "not": {
        const inner = this.decide(test.parts[0]);
        return decision(!inner.holds, inner.why);
      }
      case "and":
      case "or": {
        const parts = test.parts.map((part) => this.decide(part));
        const decisive = parts.find(({ holds }) => holds === (test.kind === "or"));
        return (
          decisive ?? decision(test.kind === "and", parts.flatMap(({ why }) => why ?? []).join(", and ") || undefined)
        );
      }
      case "has": {
        const isIn = accepts(this.nfaOf(test.of), test.word, this.budget);
        return decision(isIn, `${shown(test.word)} is ${isIn ? "" : "not "}in ${quote(test.of.text)}`);
      }
      case "empty": {
        const word = shortestWord(lazy(this.dfaOf(test.of)), this.budget);
        return decision(
          !word,
          word ? `${shown(word)} is in ${quote(test.of.text)}` : `${quote(test.of.text)} has no word`,
        );
      }
      case "finite": {
        const count = numberOfWords(this.dfaOf(test.of));
        const size =
          count === Infinity
            ? "infinitely many words"
            : count < 2 ** 53
              ? plural(count, "word")
              : "finitely many words";
        return decision(count < Infinity, `${quote(test.of.text)} has ${size}`);
      }
      default: {
        const [extra, lacking] = [
          [test.left, test.right],
          [test.right, test.left],
        ].map(([a, b]) => {
          const word = shortestWord(lazy(this.dfaOf({ kind: "∖", parts: [a, b] })), this.budget);
          return word && `${shown(word)} is in ${quote(a.text)} and not in ${quote(b.text)}`;
        });
        if (extra) return decision(false, extra);
        return decision(
          test.kind === "⊆" || Boolean(lacking) === (test.kind === "⊂"),
          lacking ?? "the two sides are equal",
        );
      }
    }
  }

  private dfaOf(term: LanguageTerm): Dfa {
    return minimize(determinize(this.nfaOf(term), this.budget), this.budget);
  }

  private nfaOf(term: LanguageTerm): Nfa {
    const { budget } = this;
    const { size } = this.alphabet;
    if (term.kind === "name") return this.languages.get(term.name) ?? finiteLanguage([], size);
    if (term.kind === "words") return finiteLanguage(term.words, size);
    if (term.kind === "∩" || term.kind === "∖") {
      const operation = term.kind === "∩" ? OPERATIONS.intersection : OPERATIONS.difference;
      const dfas = term.parts.map((part) => this.dfaOf(part));
      return asNfa(dfas.reduce((a, b) => explore(new Product(lazy(a), lazy(b), operation, budget), budget).dfa));
    }
    const parts = term.parts.map((part) => this.nfaOf(part));
    budget.spend(parts.reduce((sum, part) => sum + 4 * sizeOf(part), 0));
    if (term.kind === "∪" || term.kind === "·") return (term.kind === "∪" ? union : concatenation)(parts, size);
    return { "*": star, "+": oneOrMore, R: reverse, "~": complement }[term.kind](parts[0], budget);
  }
}
