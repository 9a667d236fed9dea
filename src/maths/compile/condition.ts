import type { Word } from "../../automata/alphabet.js";
import type { Dfa } from "../../automata/dfa.js";
import { asNfa, lazy } from "../../automata/dfa.js";
import { explore } from "../../automata/explore.js";
import { numberOfWords } from "../../automata/finite.js";
import type { Nfa } from "../../automata/nfa.js";
import { concatenation, inverseHomomorphism, reverse } from "../../automata/operations.js";
import { OPERATIONS } from "../../automata/product.js";
import { determinize } from "../../automata/subset.js";
import { allWords, finiteLanguage } from "../../automata/word-languages.js";
import { NO_VALUES, numberOf, tryEvaluating, wordOf } from "../evaluate.js";
import type { Fraction, Relation } from "../numbers.js";
import { compareNumbers, FUNCTIONS, NoValue, operate, PROPERTIES } from "../numbers.js";
import { spelledOut } from "../runs.js";
import type { Condition, Expression, Part, Term } from "../syntax.js";
import { constant, mentions, operation } from "../syntax.js";
import { comparedWithZero, remainder } from "./arithmetic.js";
import type { Linear } from "./linear.js";
import { linearOf } from "./linear.js";
import type { Letter, Meanings, Moore } from "./marked.js";
import { bare, CannotCompile, ifCompiled, type MarkedWords, negated, viewOf } from "./marked.js";

/** The automaton of a condition, by induction on it. Throws `CannotCompile` where this method does not apply. */
export class Compiler {
  constructor(
    private readonly words: MarkedWords,
    private readonly meanings: Meanings,
  ) {}

  compile(condition: Condition): Dfa {
    const { words } = this;
    switch (condition.kind) {
      case "not":
        return negated(this.compile(condition.of));
      case "and":
        return this.conjunction(condition.parts);
      case "or":
        return negated(this.conjunction(condition.parts.map((of) => ({ kind: "not", of }))));
      case "some":
        return this.some(condition.part, condition.name, condition.of, (inner) => [inner.compile(condition.body)])[0];
      case "in":
        return this.within(condition.of, () => asNfa(condition.language));
      case "compare":
        return this.comparison(condition);
      case "is": {
        const isParity = condition.property === "even" || condition.property === "odd";
        const values = this.values(isParity ? operation("mod", condition.of, constant(2)) : condition.of);
        return words.where(values, (n) => n?.[1] === 1n && PROPERTIES[condition.property](n[0], words.budget));
      }
      default:
        return this.wordComparison(condition);
    }
  }

  /** A part need only be right where the others hold, and that may bound its counts, as `n <= 5` does in 0ⁿ1ⁿ. */
  private conjunction(parts: readonly Condition[]): Dfa {
    const flat = (part: Condition): readonly Condition[] => (part.kind === "and" ? part.parts.flatMap(flat) : [part]);
    const waiting = parts.flatMap(flat);
    if (waiting.length === 1) return this.compile(waiting[0]);
    let result = this.words.always(true);
    const hard = waiting.filter((part) => {
      const dfa = ifCompiled(() => this.compile(part));
      if (dfa) result = this.words.combine(result, dfa, OPERATIONS.intersection);
      return !dfa;
    });
    if (hard.length === waiting.length && hard.length > 0) throw new CannotCompile();
    if (hard.length === 0) return result;
    const rest = new Compiler(this.words.restrictedTo(result), this.meanings).conjunction(hard);
    return this.words.combine(result, rest, OPERATIONS.intersection);
  }

  /** For each automaton of the body, the words that have a part on which it accepts. */
  private some(part: Part, name: string, of: Term, body: (inner: Compiler) => Dfa[]): Dfa[] {
    const { words, meanings } = this;
    const outer = viewOf(of, meanings);
    if (outer.isReversed && part === "position") throw new CannotCompile();
    const mirrored = part === "prefix" ? "suffix" : part === "suffix" ? "prefix" : part;
    const wider = words.withPart(outer.isReversed ? mirrored : part, outer.mark, outer.images);
    const views = new Map(meanings.words).set(name, { ...outer, mark: words.free });
    // A position is the length of the prefix that ends there.
    const numbers = new Map(meanings.numbers).set(name, { kind: "length", of: { kind: "variable", name } });
    return body(new Compiler(wider, { words: views, numbers })).map((dfa) =>
      wider.erased(dfa, words.letters, words.free - 1),
    );
  }

  /** @param language Makes an NFA over so many symbols. */
  private within(term: Term, language: (symbols: number) => Nfa): Dfa {
    const { mark, images, isReversed } = viewOf(term, this.meanings);
    const { budget } = this.words;
    const nfa = language(1 + Math.max(...images));
    const dfa = determinize(isReversed ? reverse(nfa) : nfa, budget);
    return this.words.along(
      mark,
      explore(
        inverseHomomorphism(
          lazy(dfa),
          images.map((image) => [image]),
        ),
        budget,
      ).dfa,
    );
  }

  private wordComparison({ kind, left, right }: Condition & { left: Term; right: Term }): Dfa {
    const { words, meanings } = this;
    const fixed = this.fixedWord(right);
    if (bare(left).kind === "at") {
      if (kind !== "same" && kind !== "differs") throw new CannotCompile();
      const other = fixed
        ? { dfa: words.always(true), outputs: [fixed.length === 1 ? fixed[0] : -1] }
        : this.symbolAt(right);
      const test = (a?: number, b?: number) => a !== undefined && b !== undefined && (a === b) === (kind === "same");
      return words.where(words.both(this.symbolAt(left), other, test), Boolean);
    }
    if (fixed && kind !== "differs") {
      return this.within(left, (symbols) => {
        const size = Math.max(symbols, ...fixed.map((symbol) => symbol + 1));
        const any = (...kinds: string[]) => (kinds.includes(kind) ? [allWords(size)] : []);
        return concatenation(
          [...any("contains", "ends"), finiteLanguage([fixed], size), ...any("contains", "starts")],
          size,
        );
      });
    }
    // Two rows of one word.
    const [a, b] = [viewOf(left, meanings), viewOf(right, meanings)];
    if (kind !== "same" || a.mark !== b.mark || a.isReversed !== b.isReversed) throw new CannotCompile();
    const differs = ({ symbol, marks }: Letter) => (marks & a.mark) !== 0 && a.images[symbol] !== b.images[symbol];
    return words.where(
      words.machine(
        [0],
        ([seen], letter) => [seen | Number(differs(letter))],
        ([seen]) => !seen,
      ),
      Boolean,
    );
  }

  private fixedWord(term: Term): Word | undefined {
    if (mentions(term, "variable")) return undefined;
    const word = tryEvaluating(() => wordOf(term, NO_VALUES, this.words.budget));
    if (word instanceof NoValue) throw new CannotCompile();
    return spelledOut(word, this.words.budget);
  }

  /** `w[i]` is c if some prefix of w has the length i and ends in c. */
  private symbolAt(written: Term): Moore<number | undefined> {
    const term = bare(written);
    if (term.kind !== "at") throw new CannotCompile();
    const { words } = this;
    const symbols = [...new Set(viewOf(term.of, this.meanings).images)];
    const prefix: Term = { kind: "variable", name: `prefix ${words.free}` };
    const cases = this.some("prefix", prefix.name, term.of, (inner) => {
      const isThere = inner.compile({
        kind: "compare",
        relation: "=",
        left: { kind: "length", of: prefix },
        right: term.index,
      });
      const endsIn = (symbol: number) =>
        inner.compile({ kind: "ends", left: prefix, right: { kind: "symbol", symbol } });
      return symbols.map((symbol) => inner.words.combine(isThere, endsIn(symbol), OPERATIONS.intersection));
    });
    return cases.reduce<Moore<number | undefined>>(
      (found, dfa, i) =>
        words.both(found, { dfa, outputs: [...dfa.accepting] }, (earlier, is) => (is ? symbols[i] : earlier)),
      { dfa: words.always(true), outputs: [undefined] },
    );
  }

  private comparison(condition: Condition & { kind: "compare" }): Dfa {
    const { words } = this;
    const { relation, left, right } = condition;
    const linear = ifCompiled(() => comparedWithZero(words, this.linear(operation("-", left, right)), relation));
    if (linear) return linear;
    const split = withoutExtreme(condition);
    const byCases = split && ifCompiled(() => this.compile(split));
    if (byCases) return byCases;
    const test = (a?: Fraction, b?: Fraction) =>
      a !== undefined && b !== undefined && compareNumbers(relation, a, b, words.budget);
    return words.where(words.both(this.values(left), this.values(right), test), Boolean);
  }

  private linear(expression: Expression): Linear {
    return linearOf(expression, this.meanings, this.words.budget);
  }

  /** An expression that has finitely many values, as a machine that gives them. */
  private values(expression: Expression): Moore<Fraction | undefined> {
    const { words } = this;
    const orNone = (evaluate: () => Fraction) => {
      const value = tryEvaluating(evaluate);
      return value instanceof NoValue ? undefined : value;
    };
    if (!mentions(expression, "variable"))
      return { dfa: words.always(true), outputs: [orNone(() => numberOf(expression, NO_VALUES, words.budget))] };
    if (expression.kind === "value" && bare(expression.of).kind === "at") {
      const { dfa, outputs } = this.symbolAt(expression.of);
      const digits = outputs.map((symbol) => expression.digits[symbol ?? -1]);
      return { dfa, outputs: digits.map((digit) => (digit === undefined ? undefined : [BigInt(digit), 1n])) };
    }
    if (expression.kind === "call") {
      const { dfa, outputs } = this.values(expression.of);
      return { dfa, outputs: outputs.map((n) => n && orNone(() => FUNCTIONS[expression.name](n, words.budget))) };
    }
    if (expression.kind !== "operation") {
      if (numberOfWords(words.valid) === Infinity) throw new CannotCompile();
      return remainder(words, this.linear(expression), Infinity);
    }
    const { operator, left, right } = expression;
    const reduced = operator === "mod" && ifCompiled(() => this.modulo(left, this.linear(right)));
    return (
      reduced ||
      words.both(
        this.values(left),
        this.values(right),
        (a, b) => a && b && orNone(() => operate(operator, a, b, words.budget)),
      )
    );
  }

  private modulo(expression: Expression, { terms, constant: m, over }: Linear): Moore<Fraction | undefined> {
    if (terms.length > 0 || over !== 1 || m < 1) throw new CannotCompile();
    const linear = ifCompiled(() => this.linear(expression));
    if (linear) return remainder(this.words, linear, m);
    // The remainder of a sum or a product of whole numbers depends only on theirs.
    if (expression.kind !== "operation" || !"+-*".includes(expression.operator)) throw new CannotCompile();
    const [a, b] = [expression.left, expression.right].map((side) => this.values(operation("mod", side, constant(m))));
    if ([...a.outputs, ...b.outputs].some((n) => n && n[1] !== 1n)) throw new CannotCompile();
    const { budget } = this.words;
    return this.words.both(
      a,
      b,
      (x, y) => x && y && operate("mod", operate(expression.operator, x, y, budget), [BigInt(m), 1n], budget),
    );
  }
}

/** max(a, b) ≤ c says that both are, and so on. `abs` is a maximum too. */
function withoutExtreme({ relation, left, right }: Condition & { kind: "compare" }): Condition | undefined {
  if (left.kind !== "operation" || (left.operator !== "max" && left.operator !== "min")) return undefined;
  // A side without a value makes the whole comparison false, which its parts would not tell.
  if (mentions(left, "at") || mentions(right, "at")) return undefined;
  const compare = (relation: Relation, side: Expression): Condition => ({
    kind: "compare",
    relation,
    left: side,
    right,
  });
  if (relation === "=") return { kind: "and", parts: [compare("≤", left), compare("≥", left)] };
  if (relation === "≠") return { kind: "or", parts: [compare("<", left), compare(">", left)] };
  const isBoth = (left.operator === "max") === (relation === "<" || relation === "≤");
  return { kind: isBoth ? "and" : "or", parts: [compare(relation, left.left), compare(relation, left.right)] };
}
