import { describe, expect, test } from "vitest";
import { Alphabet } from "../../../../src/automata/alphabet.js";
import { Budget } from "../../../../src/automata/budget.js";
import { sourceOf } from "../../../../src/diagnostics/source.js";
import { isMember } from "../../../../src/maths/membership.js";
import { PROPERTIES } from "../../../../src/maths/numbers.js";
import { readPattern } from "../../../../src/maths/pattern.js";
import { gradeOne, load } from "../../../support/answers.js";
import { wordsUpTo } from "../../../support/machines.js";

const count = (w, symbol) => w.split(symbol).length - 1;
const reverse = (w) => [...w].reverse().join("");
const prime = (n) => {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n > 1;
};
const nextPrime = (n) => (prime(n + 1) ? n + 1 : nextPrime(n + 1));
const blocks = (holds) => (w) => /^0*1*$/.test(w) && holds(count(w, "0"), count(w, "1"));
const ones = (holds) => blocks((i, j) => i === 0 && holds(j));
const [O, I] = ["0", "1"].map((symbol) => (n) => symbol.repeat(n));

/** Each language as a predicate, and its spellings: a pattern, then `:` and a condition. */
const LANGUAGES = {
  equal: [
    blocks((i, j) => i === j),
    "0^n 1^n",
    "0^{n}1^{n}:n \\geq 0",
    "0ⁿ1ⁿ",
    "x y:x ∈ {0}*, y in {1}^*, |x| = |y|",
    "0^i 1^j:min(i, j) = max(i, j)",
    "0^i1^j:i, j >= 0, not (i < j || i > j)",
  ],
  balanced: [
    (w) => count(w, "0") === count(w, "1"),
    "w:count(w, 0) == count(w, 1)",
    "w:#0(w) = #_1(w)",
    "w:|w|_0 = n_1(w)",
    "w:|w|₀ = len(w)/2",
    "w:w in {0,1}*, #(0,w) = count(1, w)",
    "w:w \\in \\{0,1\\}^* and #(w,0) = ⌈|w|/2⌉ = ⌊|w|/2⌋",
  ],
  twice: [(w) => w === w.slice(0, w.length >> 1).repeat(2), "w w", "ww", "w^2", "w.w:w ∈ Σ*", "u v:u = v and |u| >= 0"],
  mirror: [(w) => w.length % 2 === 0 && w === reverse(w), "w w^R", "w reverse(w)", "wwᴿ", "w:w = w^R && |w| mod 2 = 0"],
  squares: [ones((n) => Math.sqrt(n) % 1 === 0), "1^(n^2)", "1^(n*n)", "1^(n²)", "1^n²", "1^n:n is a perfect square"],
  primes: [ones(prime), "1^n:prime(n)", "1^n:n is prime", "1^n:n prime"],
  more: [blocks((i, j) => i > j), "0^i 1^j:i > j", "0^i 1^j:0 <= j < i", "0^+ 0* 0^n 1^n", "0^(n+m+1) 1^n"],
  double: [blocks((k, j) => k >= 2 * j), "0^k 1^j:k >= 2*j", "0^k 1^j:k ≥ 2j", "0^k 1^j:(j) <= k/2"],
  unequal: [blocks((i, j) => i !== j), "0^i 1^j:i != j", "0^r 1^s:r≠s"],
  near: [blocks((i, j) => Math.abs(i - j) === 2), "0^i 1^j:abs(i - j) = 2"],
  coprime: [blocks((i, j) => [2, 3, 5, 7].every((d) => i % d || j % d)), "0^i 1^j:gcd(i, j) = 1"],
  asymmetric: [(w) => w !== reverse(w), "w:w is not a palindrome"],
  repeated: [(w) => /^(.+)\1+$/.test(w), "u v:u, v ∈ Σ⁺, uv = vu"],
  powers: [ones((n) => n > 0 && (n & (n - 1)) === 0), "1^(2^n)"],
  triangles: [ones((n) => [0, 1, 3, 6, 10].includes(n)), "1^(n(n+1)/2)"],
  pairs: [(w) => w === "01".repeat(count(w, "1")) + O(count(w, "1")), "(01)^n 0^n"],
  around: [(w) => /^(0*)1*\1$/.test(w), "0^n 1^m 0^n", "0^n 1* (0^n)^R"],
  prefix: [(w) => /^(.+)\1/.test(w), "w w x:w != ε"],
};

function languageOf(spelling) {
  const [pattern, where] = spelling.split(":");
  return { pattern, where };
}

const grade = (name, answer, more = {}) =>
  gradeOne({ type: "nonregular", language: languageOf(LANGUAGES[name]?.[1] ?? name), ...more }, answer);
const answer = (word, i) => `word: ${word}\ni: ${i}\n`;
const said = (report) => report.diagnostics.map(({ message }) => message).join("\n");

describe("membership", () => {
  const cases = Object.values(LANGUAGES).flatMap(([oracle, ...spellings]) => spellings.map((one) => [one, oracle]));
  test.each(cases)("%s agrees with its predicate", (spelling, oracle) => {
    const { pattern, where } = languageOf(spelling);
    const language = readPattern(sourceOf(pattern), where && sourceOf(where), new Alphabet(["0", "1"]));
    const wrong = wordsUpTo(9)
      .map((word) => word.join(""))
      .filter((w) => {
        const runs = (w.match(/0+|1+/g) ?? []).map((run) => ({ symbol: Number(run[0]), count: BigInt(run.length) }));
        return isMember(runs, language, new Budget(1e7)) !== oracle(w);
      });
    expect(wrong).toEqual([]);
  });

  test("primes agree with trial division, strong pseudoprimes included", () => {
    const numbers = [...Array(5000).keys(), 1373653, 25326001, 3215031751, 2147483647];
    expect(numbers.filter((n) => PROPERTIES.prime(BigInt(n), new Budget(1e6)))).toEqual(numbers.filter(prime));
  });
});

describe("the game", () => {
  const WORDS = {
    "0^p 1^p": (p) => O(p) + I(p),
    "0^(p+1) 1^p": (p) => O(p + 1) + I(p),
    "0^(2p) 1^p": (p) => O(2 * p) + I(p),
    "(01)^p": (p) => "01".repeat(p),
    "0^(2p)": (p) => O(2 * p),
    "0^p10^p1": (p) => `${O(p)}1${O(p)}1`,
    "0^p 11 0^p": (p) => `${O(p)}11${O(p)}`,
    "1^(p^2)": (p) => I(p * p),
    "1^nextprime(p)": (p) => I(nextPrime(p)),
  };
  const PUMPS = { 0: () => 0, 1: () => 1, 2: () => 2, "|w| + 1": (w) => w.length + 1, "|y|": (_, y) => y.length };

  function wins(inLanguage, w, pump, p) {
    if (w.length < p || !inLanguage(w)) return false;
    for (let end = 1; end <= p; end++) {
      for (let start = 0; start < end; start++) {
        const y = w.slice(start, end);
        if (inLanguage(w.slice(0, start) + y.repeat(pump(w, y)) + w.slice(end))) return false;
      }
    }
    return true;
  }

  test.each(Object.keys(LANGUAGES).slice(0, 8))("%s: verdicts agree with brute force", (name) => {
    const seen = new Set();
    for (const [word, wordAt] of Object.entries(WORDS)) {
      for (const [i, pump] of Object.entries(PUMPS)) {
        const right = [4, 5, 6, 7, 8, 9].every((p) => wins(LANGUAGES[name][0], wordAt(p), pump, p));
        const { status } = grade(name, answer(word, i), { "max-p": 9 });
        expect(status, `${word}, ${i}`).toBe(right ? "correct" : "incorrect");
        seen.add(status);
      }
    }
    expect(seen.size).toBe(2);
  });

  test.each([
    ["equal", "$0^{p}1^{p}$", "2"],
    ["equal", "s = 0ᵖ1ᵖ", "|y| + 1 # more"],
    ["equal", "{0}^p1^p", "0"],
    ["double", "0²ᵖ1ᵖ", "0"],
    ["unequal", "0^p 1^(p+p!)", "1 + p!/|y|"],
    ["unequal", "0^p 1^{p+p!}", "\\frac{p!}{|y|} + 1"],
    ["primes", "1^nextprime(p+1)", "|xz|"],
    ["primes", "1^nextprime(p)", "|s|+1"],
    ["powers", "1^(2^p)", "2"],
    ["squares", "1^(p²)", "0"],
    ["1^(n!)", "1^p!", "2"],
    ["equal", "0^⌈p/2⌉ 1^{\\lceil p/2 \\rceil}", "2"],
    ["repeated", "0^p 1 0^p 1", "0"],
    ["twice", "0^p 1^p 0^p 1^p", "0"],
  ])("%s: %s with i = %s passes, as checked and no more", (name, word, i) => {
    const report = grade(name, answer(word, i), { feedback: "verdict" });
    expect(said(report)).toContain("checked for p up to 24");
    expect(said(report)).not.toMatch(/prove|proof/);
    expect(report.score).toBe(100);
  });

  test.each([
    ["equal", "0^50 1^50", "2", 0, "For p = 101, your word is `0^50 1^50`, of length 100"],
    ["equal", "0^50 1^50", "1", 0, "of length 100"],
    ["equal", "0^(p/2) 1^(p/2)", "2", 0, "gets 3/2, which `ceil(…)`"],
    ["equal", "0^(9-p) 1^(9-p)", "2", 0, "For p = "],
    ["more", "0^p 1^p", "0", 0, "`000111`, which is not in the language"],
    ["more", "0^(p+1) 1^p", "2", 48, "x = `ε`, y = `0`, z = `000111`, and i = 2 gives `00000111`"],
    ["equal", "0^p 1^p", "|y| - 2", 48, "gets -1"],
    ["equal", "0^p 1^p", "p mod 2", 48, "i = 1"],
    ["balanced", "(01)^p", "2", 20, "Try another word"],
    ["unequal", "0^p 1^(p+p!)", "2", 48, "Keep your word"],
    ["0^i 1^j:i < j", "0^p 1^500", "501", 0, "not in the language"],
  ])("%s: %s with i = %s fails", (name, word, i, score, message) => {
    const report = grade(name, answer(word, i), { "max-p": 24 });
    expect(said(report)).toContain(message);
    expect(report).toMatchObject({ status: "incorrect", score });
  });

  test("a word that is in the language only from some p on is checked further up", () => {
    expect(said(grade("0^n 1^n:n >= 10", answer("0^p 1^p", 2)))).toContain("checked for p up to 27");
    expect(grade("0^n 1^n:n >= 10", answer("0^p 1^p", 1))).toMatchObject({ status: "incorrect", score: 48 });
    expect(grade("0^n 1^n:10 <= n <= 40", answer("0^p 1^p", 2)).status).toBe("incorrect");
  });

  test("an i that wins only from some p on is checked further up", () => {
    expect(said(grade("0^n 1^m:n <= m + 10", answer("0^p 1^p", "p")))).toContain("checked for p up to 33");
    expect(grade("0^n 1^m:n <= m + 10", answer("0^p 1^p", 11)).status).toBe("incorrect");
    expect(grade("0^n 1^m:n <= m + 10", answer("0^p 1^p", "p mod 20")).status).toBe("incorrect");
  });

  test("the advice to change the word is about the split that is shown", () => {
    const { diagnostics } = grade("balanced", answer("(0011)^p", 0));
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^For p = 3,.* x = `0`, y = `01`.* Larger p fail too, such as 24\.$/),
      "Try another word: that split stayed in the language for every i that the grader tried.",
    ]);
    expect(said(grade("1^n:n is composite", answer("1^(nextprime(p)^2)", 2)))).toContain("Keep your word");
  });

  test("a student who picks the split is told whose move that is", () => {
    const report = grade("balanced", `${answer("(01)^p", 2)}x: ε\ny: 0\n`);
    expect(report.status).toBe("incorrect");
    expect(said(report)).toContain("The opponent chooses the split");
  });

  test("the losing round is hidden at the lowest level of feedback", () => {
    expect(grade("more", answer("0^(p+1) 1^p", 2), { feedback: "verdict" }).diagnostics).toEqual([]);
  });

  test("a budget lowers the bound, and too low a bound is no pass", () => {
    expect(said(grade("equal", answer("0^p 1^p", 2), { budget: 100_000 }))).toMatch(/checked for p up to (\d|1\d),/);
    expect(grade("equal", answer("0^p 1^p", 2), { budget: 3000 }).status).toBe("undecided");
    expect(grade("equal", answer("0^(9^9^9) 1^p", 2)).status).toBe("undecided");
    expect(grade("balanced", answer("0^p 1^p (01)^((p+9)!)", 2)).status).toBe("undecided");
  });

  test("other alphabets", () => {
    expect(grade("a^nb^n", answer("a^pb^p", 2), { alphabet: ["a", "b"] }).status).toBe("correct");
    expect(grade("up^n down^n", answer("up^p down^p", 2), { alphabet: ["up", "down"] }).status).toBe("correct");
    expect(grade("w # w", answer('"0^p # 0^p"', 2), { alphabet: [0, 1, "#"] }).status).toBe("correct");
    expect(said(grade("w # w", answer("0^p # 0^p", 2), { alphabet: [0, 1, "#"] }))).toContain("in quotes");
  });
});

describe("refusals", () => {
  test.each([
    ["0^2p 1^p", "0", "`^(2p)` or `^2 p`"],
    ["0^21^p", "0", "could be"],
    ["0^p+1 1^p", "0", "in brackets"],
    ["0^n 1^m", "0", "in terms of `p`"],
    ["0* 1^p", "0", "pick one"],
    ["a^p", "0", "not in the alphabet"],
    ["0^(p 1^p", "0", "`)` is expected"],
    ["0^p 1^p", "p!/2|y|", "could be"],
    ["0^p 1^p", "process.exit(1)", "stands for no number"],
    ["0^p 1^p", "", "is empty"],
    ["(".repeat(5000), "0", "the limit"],
  ])("answer %#", (word, i, message) => {
    const report = grade("equal", answer(word, i));
    expect(said(report)).toContain(message);
    expect(report.status).toBe("invalid");
  });

  test.each([
    ["0^i 1^j:i > k", "`k` stands for no number"],
    ["a^n b^n", "not in the alphabet"],
    ["0^nm", "could be"],
    ["0^st", "could be"],
    ["w^n", "fixed, non-empty word"],
    ["0^(n-m)", "cannot be worked out"],
    ["w 0^w", "both a word and a number"],
    ["1^n:n = k^2", "as in `1^(k^2)`"],
    ["0^n 1^n:n in N", "`n >= 0` or `n >= 1`"],
    ["0^n 1^m:|n - m| = 2", "`abs(n - m)`"],
    ["w:w = 0*", "A star"],
  ])("the language %s", (spelling, message) => {
    const problem = { id: "p", type: "nonregular", language: languageOf(spelling) };
    expect(() => load({ alphabet: [0, 1], problems: [problem] })).toThrow(message);
  });
});
