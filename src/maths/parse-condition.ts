import { quote } from "../diagnostics/wording.js";
import type { Property, Relation } from "./numbers.js";
import { type Parser, REVERSE } from "./parse.js";
import type { Condition, Expression, Term } from "./syntax.js";

const RELATIONS: readonly [RegExp, Relation][] = [
  [/(?:!=|≠|<>)/y, "≠"],
  [/(?:<=|≤|⩽)/y, "≤"],
  [/(?:>=|≥|⩾)/y, "≥"],
  [/==?/y, "="],
  [/</y, "<"],
  [/>/y, ">"],
];
const PROPERTY = /(?:prime|composite|square|even|odd)\b/iy;
const RANGED = /[a-z](?: ?, ?[a-z])*(?: ?∈| in\b)/y;
const PALINDROME = /[a-z] is (?:not )?(?:a )?palindrome\b/y;
const END_OF_WORD = /(?:[)}=≠,∧∨]|!=|<>|&&|\|\||(?:and|or)\b)/iy;

/** A condition. From the loosest to the tightest: a comma, `or`, `and`, `not`. */
export function parseCondition(parser: Parser): Condition {
  const joined = (kind: "and" | "or", separator: RegExp, read: () => Condition): Condition => {
    const parts = [read()];
    while (parser.text.token(separator)) parts.push(read());
    return { kind, parts };
  };
  const conjunction = () => joined("and", /(?:and\b|&&?|∧)/iy, () => literal(parser));
  return joined("and", /,(?: ?and\b)?/iy, () => joined("or", /(?:or\b|\|\||∨)/iy, conjunction));
}

function literal(parser: Parser): Condition {
  const { text, scope } = parser;
  if (text.token(/(?:not\b|[!¬])/iy)) return { kind: "not", of: literal(parser) };
  if (opensCondition(text.rest)) return text.bracketed(() => parseCondition(parser));
  text.token(/is_?(?=prime|composite|square|even|odd)/iy);
  const property = takeProperty(parser);
  if (property) return { kind: "is", property, of: text.bracketed(() => parser.number()) };
  if (scope.isWord(text.rest[0] ?? "") && text.sees(RANGED)) return range(parser);
  if (scope.isWord(text.rest[0] ?? "") && text.sees(PALINDROME)) return palindrome(parser);
  if (text.sees(REVERSE) || scope.isWord(text.rest[0] ?? "")) return wordComparison(parser);
  const subjects = [parser.number()];
  while (text.token(/,/y)) subjects.push(parser.number());
  if (text.sees(/(?:∈|in\b)/y))
    text.fail("Books differ on whether ℕ has 0. Write a bound, such as `n >= 0` or `n >= 1`.");
  const predicate = text.token(/(?:is|are)\b/iy) || text.sees(PROPERTY) ? description(parser) : chain(parser);
  return { kind: "and", parts: subjects.map(predicate) };
}

/** Tells `(i > j)` from `(i + 1) > j`. */
function opensCondition(text: string): boolean {
  let [end, depth] = [0, 0];
  do depth += Number(text[end] === "(") - Number(text[end] === ")");
  while (++end < text.length && depth > 0);
  return text[0] === "(" && /[=≠<≤⩽>≥⩾]|\b(?:is_?)?(?:prime|composite|square|even|odd)\b/i.test(text.slice(0, end));
}

function takeProperty({ text }: Parser): Property | undefined {
  return text.token(PROPERTY)?.toLowerCase() as Property | undefined;
}

function takeRelation({ text }: Parser): Relation | undefined {
  return RELATIONS.find(([spelling]) => text.token(spelling))?.[1];
}

/** What follows `is`: `prime`, `not a perfect square`. */
function description(parser: Parser): (of: Expression) => Condition {
  const { text } = parser;
  const negated = text.token(/not\b/iy);
  text.token(/(?:an? )?(?:perfect )?/iy);
  const property = takeProperty(parser) ?? text.missing("`prime`, `composite`, `square`, `even` or `odd`");
  text.token(/number\b/iy);
  return (of) => (negated ? { kind: "not", of: { kind: "is", property, of } } : { kind: "is", property, of });
}

/** What follows the first number of `0 <= i < j`. */
function chain(parser: Parser): (first: Expression) => Condition {
  const links: { relation: Relation; right: Expression }[] = [];
  for (let relation = takeRelation(parser); relation; relation = takeRelation(parser)) {
    links.push({ relation, right: parser.number() });
  }
  if (links.length === 0) parser.text.missing("a comparison such as `=` or `<`");
  if (links.some(({ relation }, i) => i > 0 && relation === "≠" && links[i - 1].relation === "≠")) {
    parser.text.ambiguous("i ≠ j ≠ k", "i ≠ j and j ≠ k", "i ≠ j and j ≠ k and i ≠ k");
  }
  return (first) => ({
    kind: "and",
    parts: links.map((link, i) => ({ kind: "compare", left: i === 0 ? first : links[i - 1].right, ...link })),
  });
}

/** `x, y ∈ Σ*`, `w in {0, 1}^+`. */
function range(parser: Parser): Condition {
  const { text, scope } = parser;
  const names = (text.token(RANGED) ?? "").replace(/ ?(?:∈|in)$/, "").split(/ ?, ?/);
  const stranger = names.find((name) => !scope.isWord(name));
  if (stranger) text.fail(`${quote(stranger)} stands for no word here. ${scope.advice}`, "unknown-variable");
  const listed = () => {
    const symbols = [parser.counted()];
    while (text.token(/,/y)) symbols.push(parser.counted());
    return symbols;
  };
  const all = [...scope.alphabet.symbols.keys()];
  const allowed = text.token(/(?:Σ|Sigma)/y)
    ? all
    : text.sees(/\{/y)
      ? text.bracketed(listed)
      : text.missing("`Σ*` or a set such as `{0, 1}*`");
  const sign = text.token(/\^? ?(?:[*+]|[({][*+][)}])/y) ?? text.missing("`*` or `+`");
  const parts = names.flatMap((name): Condition[] => {
    const count = (relation: Relation, symbol?: number): Condition => ({
      kind: "compare",
      relation,
      left: { kind: "length", of: { kind: "variable", name }, symbol },
      right: { kind: "number", value: 0n },
    });
    const barred = all.filter((symbol) => !allowed.includes(symbol));
    return [...barred.map((symbol) => count("=", symbol)), ...(sign.includes("+") ? [count(">")] : [])];
  });
  return { kind: "and", parts };
}

function palindrome({ text }: Parser): Condition {
  const written = text.token(PALINDROME) ?? "";
  const word: Term = { kind: "variable", name: written[0] };
  const same: Condition = { kind: "same", left: word, right: { kind: "reverse", of: word } };
  return written.includes("not") ? { kind: "not", of: same } : same;
}

function wordComparison(parser: Parser): Condition {
  const { text } = parser;
  // The first letter of `and` may be a symbol, so each side is read with what follows it put aside.
  const alone = () => text.before(/ (?:and|or)\b/i, () => parser.word(END_OF_WORD));
  const left = alone();
  const relation = takeRelation(parser);
  if (relation !== "=" && relation !== "≠") text.missing("`=` or `!=` between two words");
  const same: Condition = { kind: "same", left, right: alone() };
  return relation === "=" ? same : { kind: "not", of: same };
}
