import { describe, expect, test } from "vitest";
import { tryReading } from "../../src/diagnostics/diagnostic.js";
import { UnknownSymbol } from "../../src/regex/notation.js";
import { slowTest } from "../support/rounds.js";
import { parse, read, refusal } from "./support.js";

const r = String.raw;

test.each([
  ["", "ab", "regex-empty", 1, "no regex"],
  ["# to do", "ab", "regex-empty", 1, "no regex"],
  ["a(b", "ab", "regex-syntax", 2, "never closed"],
  ["a[b", "ab", "regex-syntax", 2, "never closed"],
  [r`\texttt{a`, "ab", "regex-syntax", 8, "never closed"],
  ["ab)", "ab", "regex-syntax", 3, "closes nothing"],
  ["(a}", "ab", "regex-syntax", 3, "does not match"],
  ["a|", "ab", "regex-syntax", 2, "Write `ε`"],
  ["(a||b)", "ab", "regex-syntax", 3, "Write `ε`"],
  ["|a", "ab", "regex-syntax", 1, "nothing before"],
  ["a∘", "ab", "regex-syntax", 2, "nothing after"],
  ["(*a)", "ab", "regex-syntax", 2, "nothing before it to repeat"],
  ["a[]", "ab", "regex-syntax", 2, "empty"],
  ["[aε]", "ab", "regex-syntax", 3, "not a symbol"],
  ["[b-a]", "ab", "regex-syntax", 2, "`a-b`"],
  ["a{5,2}", "ab", "regex-syntax", 2, "backwards"],
  ["a^n", "ab", "regex-syntax", 2, "no variables"],
  ["{0,...,9}", "09", "regex-syntax", 4, "List them"],
  ["a\\", "ab", "regex-syntax", 2, "backslash"],
  ["abc", ["ab", "bc"], "regex-syntax", 1, "cannot be cut"],
  ["0+1*", "01", "ambiguous-plus", 2, "`|` for union, and `^+` or `⁺`"],
  ["0+{0,1}*", "01", "ambiguous-plus", 2, "union"],
  ["1{0,1}", "01", "ambiguous-braces", 2, "`(0|1)` for the set. Write `^{0,1}`"],
  ["0^10", "01", "ambiguous-exponent", 2, "`^{10}` or `^{1}0`"],
  ["a+?", "ab", "ambiguous-lazy", 2, "`(x+)?`"],
  ["a{2,3}?", "ab", "ambiguous-lazy", 2, "lazy"],
  ["{a,b}", "ab,", "ambiguous-comma", 3, "`|`"],
  ["b|ab", ["a", "b", "ab"], "ambiguous-symbols", 3, "`<a><b>` or `<ab>`"],
  ["[ab]", ["a", "b", "ab"], "ambiguous-symbols", 2, "one symbol or several"],
  [r`\d+`, "01", "regex-unsupported", 1, "[0-9]"],
  [r`[\w]`, "01", "regex-unsupported", 2, "Σ"],
  [r`(0|1)\1`, "01", "regex-unsupported", 6, "back-reference"],
  ["(?=a)b", "ab", "regex-unsupported", 1, "looks ahead"],
  ["(?!a)b", "ab", "regex-unsupported", 1, "looks ahead"],
  ["(?<!a)b", "ab", "regex-unsupported", 1, "behind"],
  ["(?i)a", "ab", "regex-unsupported", 1, "flag"],
  ["a∩b", "ab", "regex-unsupported", 2, "no operation"],
  [r`\overline{a}`, "ab", "regex-unsupported", 1, "no operation"],
  [r`\frac ab`, "abcfr", "regex-unsupported", 1, "no meaning"],
  ["0O1", "01", "unknown-symbol", 2, "which has `0` and `1`. Did you mean `0`"],
  ["aB", "ab", "unknown-symbol", 2, "Did you mean `b`"],
  ["a$b", "ab", "unknown-symbol", 2, "`$`"],
  ["a,b", "ab", "unknown-symbol", 2, "For a choice, write `|`"],
  ["(0 or 1)*", "01", "unknown-symbol", 4, "For a choice, write `|`"],
  ["(E|0)1", "01", "unknown-symbol", 2, "For the empty word, write ε"],
  ["0* (zeros)", "01", "unknown-symbol", 5, "If `zeros` is part of a remark"],
  ["[a-c]", "ab", "unknown-symbol", 2, "`c`"],
  ["go rest", ["go", "reset"], "unknown-symbol", 4, "Did you mean `reset`"],
  ["<rest>", ["go", "reset"], "unknown-symbol", 1, "Did you mean `reset`"],
])("%s over %s is refused as %s at column %i", (text, symbols, code, column, advice) => {
  expect(refusal(text, symbols)).toMatchObject({ code, line: 1, column, message: expect.stringContaining(advice) });
});

test("where + is union, one with nothing after it is refused", () => {
  expect(refusal("(a+b)+", "ab", { plus: "union" })).toMatchObject({
    column: 6,
    message: expect.stringContaining("`^+` or `⁺`"),
  });
});

test.each(["a*b\n\nb*a", "a+\nb", "a\n* b", "```\na\n```\n```\nb\n```"])("the lines of %j are not joined", (text) => {
  expect(refusal(text, "ab", { plus: "repeat" }).code).toBe("several-regexes");
});

test("an error has its true line", () => {
  expect(refusal("# mine\n```\n(a |\n  c)\n```")).toMatchObject({ line: 4, column: 3 });
});

describe("limits", () => {
  test.each([
    ["open brackets", "(".repeat(100_000), "500 levels"],
    ["open square brackets", "[".repeat(100_000), "500 levels"],
    ["open braces", "{".repeat(100_000), "500 levels"],
    ["one bracket too many", `${"(".repeat(501)}a${")".repeat(501)}`, "500 levels"],
    ["stacked stars", `a${"*".repeat(100_000)}`, "500 levels"],
    ["dots", ".".repeat(100_001), "100,000 symbols"],
    ["nested counts", "((a{1000}){1000}){1000}", "100,000 symbols"],
    ["nested counts of ε", "((ε{1000}){1000}){1000}", "100,000 symbols"],
    ["nested counts of ∅", "((∅{1000}){1000,}){0}", "100,000 symbols"],
    ["a huge count", `a{2,${"9".repeat(400)}}`, "100,000 symbols"],
    ["a huge exponent", `a^${"9".repeat(400)}`, "100,000 symbols"],
    ["one symbol too many", "a".repeat(100_001), "100,000 symbols"],
    ["many copies of many stars", `(a${"*".repeat(400)}){100000}`, "1,000,000 transitions"],
    ["a huge range", "[a-\uffff]", "1,000 symbols"],
  ])("%s", (_, text, limit) => {
    expect(refusal(text)).toMatchObject({ code: "limit", message: expect.stringContaining(limit) });
  });

  test("a count that could be a set is limited too", () => {
    expect(refusal(`0{1${"0".repeat(400)}}`, "01").code).toBe("limit");
  });

  slowTest("what is just within them is read", () => {
    expect(read(`${"(".repeat(500)}a${")*".repeat(500)}`)).toBe(`a${"*".repeat(500)}`);
    expect(read("a".repeat(100_000))).toHaveLength(100_000);
    expect(read("(a{1000}){100}")).toBe("a^{1000}^{100}");
  });
});

test.each([
  ["(0|1)*01", ["0", "1"]],
  ["[a-c]<reset>x{3}", ["a", "b", "c", "reset", "x"]],
  ["1{0,1}*", ["1", "0"]],
  ["{ab, c} U e", ["a", "b", "c"]],
  [r`[+-]?\.`, ["+", "-", "."]],
])("the alphabet of %s can be inferred from its errors", (text, expected) => {
  const symbols = [];
  const attempt = () => tryReading(() => parse(text, symbols, { isOpen: true }));
  for (let result = attempt(); result instanceof UnknownSymbol; result = attempt()) symbols.push(result.symbol);
  expect(symbols).toEqual(expected);
  expect(attempt()).toHaveProperty("regex");
});
