import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../src/automata/alphabet.js";
import { InputError, tryReading } from "../../src/diagnostics/diagnostic.js";
import { UnknownSymbol } from "../../src/regex/notation.js";
import { printRegex } from "../../src/regex/print.js";
import { fold } from "../../src/regex/regex.js";
import { rounds } from "../support/rounds.js";
import { matchedBy, membersOf, parse, read, regexes, toJavaScript } from "./support.js";

const r = String.raw;
const AWKWARD = [
  ..."eUps.+*?()|!,^$#%/=<>[]{}\\`'\"-:01Rd ελ∅Σ⁺³⟨∪＊𝜀😀",
  ...["eps", "ep", "01", "->", "<a>", "a|b", "(0,1)", "++", "a b", r`\cup`, "??", "R="],
];
const alphabets = fc.uniqueArray(fc.constantFrom(...AWKWARD), { minLength: 3, maxLength: 3 });
const pluses = fc.constantFrom(undefined, "union", "repeat");

test("a regex in JavaScript's syntax means what it means to RegExp", () => {
  const atom = fc.constantFrom("a", "b", "c", "[ab]", "[^a]", "[a-c]");
  const postfix = fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{0,2}", "{2,}", "*?");
  const over = (operand) => {
    const factor = fc.tuple(operand, postfix).map((parts) => parts.join(""));
    const term = fc.array(factor, { minLength: 1, maxLength: 3 }).map((factors) => factors.join(""));
    return fc.array(term, { minLength: 1, maxLength: 2 }).map((terms) => terms.join("|"));
  };
  const group = over(atom).map((inner) => `(${inner})`);
  fc.assert(
    fc.property(over(fc.oneof(atom, group)), (text) => {
      expect(membersOf(parse(text, "abc", { plus: "repeat" }).regex, 3, 4)).toEqual(matchedBy(text, 3, 4));
    }),
  );
});

test("any mix of spellings means the same", () => {
  const SPELLINGS = {
    "|": ["∪", "U", "+", r`\cup `, r`\|`],
    "*": ["∗", "^*", "^{*}", r`\*`],
    "⁺": ["^+", "^{+}"],
    ε: ["λ", "(!)", " eps ", "e", r`\varepsilon `],
    "∅": ["{}", "φ", r`\emptyset `],
    "(": [r`\left(`, "( "],
    ")": [r`\right)`, " )"],
    a: [r`\texttt{a}`, r`{\tt a}`, "<a>", "[a]", "{a}", "a"],
  };
  fc.assert(
    fc.property(regexes(2), fc.infiniteStream(fc.nat()), (regex, choices) => {
      const respell = (sign) => SPELLINGS[sign]?.[choices.next().value % SPELLINGS[sign].length] ?? sign;
      const text = [...printRegex(regex, new Alphabet(["a", "b"]))].map(respell).join("");
      expect(membersOf(parse(text, "ab", { plus: "union" }).regex, 2, 4)).toEqual(matchedBy(toJavaScript(regex), 2, 4));
    }),
  );
});

test("what is printed reads back as the same language, over any alphabet and under any plus", () => {
  fc.assert(
    fc.property(regexes(3), alphabets, pluses, (regex, symbols, plus) => {
      const parsed = parse(printRegex(regex, new Alphabet(symbols)), symbols, { plus });
      expect(membersOf(parsed.regex, 3, 3)).toEqual(matchedBy(toJavaScript(regex), 3, 3));
      // The symbol `e` is the one sign that has no unmistakable spelling.
      expect(parsed.otherReadings.filter(({ notation }) => notation.emptyWord !== "e")).toEqual([]);
    }),
    rounds(2000),
  );
});

test("the printer uses the fewest brackets, and no operator that is a symbol", () => {
  expect(read("((a)|((b)|(a(b))))((a*)*)(ab)?")).toBe("(a|b|ab)a**(ab)?");
  expect(read(r`(a\?)?`, "a?")).toBe(r`a\?|ε`);
  expect(read("a{2,3}a{1,}", "a^⁺")).toBe("aaa?aa*");
});

test("a damaged regex gives a result or an InputError with a place", () => {
  const seeds = [r`R = $\left(\texttt{0} \cup 1\right)^{*}\{0,1\}$`, "/^[0-1]+(?:01){2,3}$/", "<01>{0,1}*.eps|0^2", ""];
  const scraps = fc.constantFrom(...AWKWARD, "\n", "\ud800", r`\text{`, r`\left`, "{0,1}", "^{", "[^", "");
  const edits = fc.array(fc.tuple(fc.nat(50), fc.nat(2), scraps), { minLength: 1, maxLength: 6 });
  const symbolLists = fc.oneof(fc.constant(["0", "1"]), fc.constant([]), alphabets);
  fc.assert(
    fc.property(fc.constantFrom(...seeds), edits, symbolLists, pluses, (seed, changes, symbols, plus) => {
      const text = changes.reduce((old, [at, cut, scrap]) => old.slice(0, at) + scrap + old.slice(at + cut), seed);
      const result = tryReading(() => parse(text, symbols, { plus }));
      // Inferring an alphabet would never end if a symbol in it could be called unknown.
      if (result instanceof UnknownSymbol) expect(["", ...symbols]).not.toContain(result.symbol);
      if (result instanceof InputError) expect(result.diagnostic.column).toBeGreaterThan(0);
      else {
        fold(result.regex, ({ kind, span }) => {
          // The ε of `(0|)` is written with no character.
          expect(span.end - span.start).toBeGreaterThanOrEqual(kind === "epsilon" ? 0 : 1);
          expect(span.end).toBeLessThanOrEqual(text.length);
        });
      }
    }),
    rounds(5000),
  );
});
