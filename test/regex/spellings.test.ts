import { describe, expect, test } from "vitest";
import { isEmptyWord } from "../../src/regex/notation.js";
import { fold } from "../../src/regex/regex.js";
import { parse, read } from "./support.js";

const r = String.raw;
const signs = (list) => list.split(" ");
const noteCodes = (...args) => parse(...args).notes.map(({ code }) => code);

describe("each spelling", () => {
  test.each([
    ...signs(r`| ∪ U \cup \mid \| ∣ ｜ ∨ \cup{}`).map((sign) => [`a ${sign} b`, "a|b"]),
    ...signs(r`∘ ◦ · ⋅ \circ \cdot`).map((sign) => [`a ${sign} b`, "ab"]),
    ...signs(r`* ∗ ^* ^{*} \* ＊ ⋆ \ast ^\ast ^\star ^{\ast} ^\* ^(*)`).map((sign) => [`ab${sign}`, "ab*"]),
    ["a*?", "a*?"],
    ...signs("⁺ ^+ ^{+}").map((sign) => [`a${sign}b`, "a⁺b"]),
    ...signs("{3} ^3 ^{3} ³ ^(3)").map((sign) => [`a${sign}b`, "a^{3}b"]),
    ...signs(r`ε ϵ λ Λ ! eps epsilon lambda Epsilon \epsilon \varepsilon \lambda ɛ 𝜀 \epsilon{} <eps>`).map((sign) => [
      `a|${sign}`,
      "a|ε",
    ]),
    ...signs(r`∅ Ø φ ϕ {} \{\} \emptyset \varnothing \phi`).map((sign) => [`a${sign}`, "a∅"]),
    ...signs(r`Σ ∑ \Sigma \sum {a,b} \{a,b\} [ab] [a-b] [a,b] (?:a|b) （a|b） \(a|b\)`).map((sign) => [
      `${sign}*`,
      "(a|b)*",
    ]),
    ["a?b{2,}a{2,5}b{,2}a{ 2 , 3 }", "a?b^{2,}a^{2,5}b^{0,2}a^{2,3}"],
    ["a¹²", "a^{12}"],
    ["{ab, ba}{a}", "(ab|ba)a"],
    ["{ε, a}b", "(ε|a)b"],
    ["a|ba*", "a|ba*"],
    [" a \t b\u00a0a\u200b ", "aba"],
    [r`$\left( a \cup b \right)^* \, a\;b$`, "(a|b)*ab"],
    [r`\big(\texttt{a} \mid \mathtt{b}\big){\tt a}\text{b}`, "(a|b)ab"],
    [r`\texttt{ab}^*`, "ab*"],
    [r`\texttt{\{}a,b\texttt{\}}a`, "(a|b)a"],
    [r`\texttt{{a,b}a{2}}`, "(a|b)a^{2}"],
    [r`\left\{ \texttt{a}, {\tt b} \right\}^*`, "(a|b)*"],
    [r`\(a|b\)`, "a|b"],
    [r`\[ a|b \]`, "a|b"],
    ["$$a*$$", "a*"],
    ["$a*$.", "a*"],
    ["`a*`", "a*"],
    ['"a*"', "a*"],
    ["```regex\na*b\n```\n", "a*b"],
    ["# mine\n// too\n% also\na*\n", "a*"],
    ["R = a*", "a*"],
    ["$L(R) = a*$", "a*"],
    ["a |\nb\n| ab", "a|b|ab"],
    ["(a\nb)", "ab"],
  ])("%s is %s, with no note", (text, meaning) => {
    expect(read(text)).toBe(meaning);
    expect(noteCodes(text)).toEqual([]);
  });

  test.each([
    ["e|ae", "ab", "ε|aε", "e-as-epsilon"],
    [r`\e|e`, "e", "e|ε", "e-as-epsilon"],
    ["a()", "ab", "aε", "empty-brackets"],
    ["(ab)+|a+", "ab", "(ab)⁺|a⁺", "plus-as-repeat"],
    ["a.b*.a", "ab", "ab*a", "dot-as-concat"],
    [".*0.1", "01", "(0|1)*0(0|1)1", "dot-as-any"],
    [".{2}", "ab", "(a|b)^{2}", "dot-as-any"],
    ["(a ∪ b)*a.", "ab", "(a|b)*a", "dot-as-stop"],
    ["[ab]*a.", "ab", "(a|b)*a(a|b)", "dot-as-any"],
    ["(|a)(b|)", "ab", "(ε|a)(b|ε)", "blank-as-epsilon"],
    ["^a*$", "ab", "a*", "anchors"],
    ["^a$|^b$", "ab", "a|b", "anchors"],
    ["/a*/", "ab", "a*", "slashes"],
    ["[^a]", "abc", "b|c", "negated-set"],
    ["[(a|b)a]*", "ab", "((a|b)a)*", "square-brackets"],
    ["1{0,1}*", "01", "1(0|1)*", "braces-as-set"],
    ["1*{0,1}", "01", "1*(0|1)", "braces-as-set"],
    ["{0,1}1{0,10}", "01", "(0|1)1(0|10)", "braces-as-set"],
    ["(0|1){10}", "01", "(0|1)^{10}", "braces-as-count"],
    ["𝑎𝑏", "ab", "ab", "look-alike"],
    ["aepsb", "ab", "aεb", "keyword-in-word"],
    ["eps", "eps", "eps", "keyword-as-symbols"],
    ["a+", "a+", r`a\+`, "operator-as-symbol"],
    [r`a*\*`, "a*", r`a*\*`, "symbol-as-operator"],
    [r`\d`, "d1", "d", "escaped-letter"],
    ["go stop*", ["go", "stop"], "<go><stop>*", "long-symbol-repeat"],
  ])("%s over %s is %s, with one note", (text, symbols, meaning, code) => {
    expect(read(text, symbols)).toBe(meaning);
    expect(noteCodes(text, symbols)).toEqual([code]);
  });

  test.each([
    ["eUe", "eU", "eUe"],
    ["a,!", "a,!", r`a\,\!`],
    ["#a", "#a", r`\#a`],
    ["a=b", "ab=", r`a\=b`],
    ["$a$", "a$", r`\$a\$`],
    [r`\+?1+`, "+1", r`\+?1⁺`],
    [r`\(a\)`, "a()", r`\(a\)`],
    [r`\epsilon e`, "e", "εe"],
    ["<a>", "<a>", r`\<a\>`],
    ["[+*-]", "+*-", r`\+|\*|\-`],
    [r`1\{0,1\}`, "01", "1(0|1)"],
    ["1{1,0}{00,11}", "01", "1(1|0)(00|11)"],
    ["0^12", "01", "0^{12}"],
    ["0^{1}0", "01", "00"],
    ["😀*", ["😀"], r`\😀*`],
  ])("%s over %s is %s", (text, symbols, meaning) => {
    expect(read(text, symbols)).toBe(meaning);
  });

  test.each([
    ["<reset>⟨go⟩", "⟨reset⟩⟨go⟩"],
    [r`\langle reset \rangle < go >`, "⟨reset⟩⟨go⟩"],
    ["resetgo|eps", "⟨reset⟩⟨go⟩|ε"],
    ["{reset, go}", "⟨reset⟩|⟨go⟩"],
    ["[<reset> go]", "⟨reset⟩|⟨go⟩"],
    [r`\texttt{go}->`, "⟨go⟩⟨->⟩"],
    ["<->>", "⟨->⟩"],
  ])("with long symbols, %s is %s", (text, meaning) => {
    expect(read(text, ["reset", "go", "->"])).toBe(meaning);
  });
});

describe("signs with two meanings", () => {
  test.each([
    ["0+1*", { plus: "union" }, "0|1*", "0⁺1*"],
    ["0+1*", { plus: "repeat" }, "0⁺1*", "0|1*"],
    ["0.1", {}, "01", "0(0|1)1"],
    ["0.1", { dot: "any" }, "0(0|1)1", "01"],
    ["0*1.", {}, "0*1(0|1)", "0*1"],
    ["0^*.1.", {}, "0*1", "0*(0|1)1(0|1)"],
    ["1{0,1}*", {}, "1(0|1)*", "1?*"],
    ["1{0,1}", { braces: "repeat" }, "1?", "1(0|1)"],
    ["1{0,1}", { braces: "set" }, "1(0|1)", "1?"],
  ])("%s under %j is %s, and otherwise %s", (text, choices, meaning, other) => {
    expect(read(text, "01", choices)).toBe(meaning);
    expect(parse(text, "01", choices).otherReadings.map(({ notation }) => read(text, "01", notation))).toEqual([other]);
  });

  test.each(["0|1", "0+", "0^+1", ".*0", "0{2}", "{0,1}*"])("%s has no other reading", (text) => {
    expect(parse(text, "01", { plus: "repeat" }).otherReadings).toEqual([]);
  });

  test("another reading comes with its meaning and a safe spelling", () => {
    expect(parse("0+1", "01", { plus: "union" }).otherReadings).toMatchObject([
      { meaning: '`+` meant "one or more"', advice: expect.stringContaining("`^+`") },
    ]);
  });
});

test("a span covers the node's text, with its brackets", () => {
  const text = "R = (a|<b>)^{2} [ab]";
  const pieces = [];
  fold(parse(text).regex, ({ span }) => pieces.push(text.slice(span.start, span.end)));
  expect(pieces).toEqual(["a", "<b>", "(a|<b>)", "(a|<b>)^{2}", "[ab]", "(a|<b>)^{2} [ab]"]);
});

test("isEmptyWord knows the whole text only, and leaves out e", () => {
  expect(signs(r`ε λ ! eps Lambda \varepsilon 𝜀`).filter((text) => !isEmptyWord(text))).toEqual([]);
  expect(["e", "", "εε", "steps", "∅"].filter(isEmptyWord)).toEqual([]);
});
