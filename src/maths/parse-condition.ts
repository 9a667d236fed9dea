import { quote } from "../diagnostics/wording.js";
import type { Property, Relation } from "./numbers.js";
import { type Parser, REVERSE } from "./parse.js";
import { ROW } from "./parse-measure.js";
import type { Condition, Expression, Part, Term } from "./syntax.js";
import { constant, mentions, operation } from "./syntax.js";

const RELATIONS: readonly [RegExp, Relation][] = [
  [/(?:!=|≠|<>)/y, "≠"],
  [/(?:<=|≤|⩽)/y, "≤"],
  [/(?:>=|≥|⩾)/y, "≥"],
  [/==?/y, "="],
  [/</y, "<"],
  [/>/y, ">"],
];
const PROPERTY = /(?:prime|composite|square|even|odd)\b/iy;
const RANGED = /[a-z](?: ?, ?[a-z])*(?: ?∈| in\b)(?= ?(?:Σ|Sigma\b|\{[^}]*\} ?[\^*+]))/y;
const PALINDROME = /[a-z] is (?:not )?(?:a )?palindrome\b/y;
const END_OF_WORD = /(?:[)}=≠,∧∨∈∉:]|!=|<>|&&|\|\||(?:and|or)\b)/iy;
/** The first letter of a keyword may be a symbol, so a word is read with what follows it put aside. */
const KEYWORD_AHEAD = / (?:and|or|implies|iff|in|is|not|does|contains|starts|begins|ends)\b/i;
const QUANTIFIER =
  /(?:for )?(every|each|all|some|no) (prefix|suffix|substring|run|position)(?:e?s)? ([a-z]) (?:of|in)\b/iy;
const TEST = /(?:(?:does )?(not) )?(contain|start|begin|end)s?\b(?: (?:with|in)\b)?/iy;

/** A condition. From the loosest to the tightest: a comma, `iff`, `implies`, `or`, `and`, `not`. */
export function parseCondition(parser: Parser): Condition {
  const joined = (kind: "and" | "or", separator: RegExp, read: () => Condition): Condition => {
    const parts = [read()];
    while (parser.text.token(separator)) parts.push(read());
    return { kind, parts };
  };
  const conjunction = () => joined("and", /(?:and\b|&&?|∧)/iy, () => literal(parser));
  const implication = (): Condition => {
    const premise = joined("or", /(?:or\b|\|\||∨)/iy, conjunction);
    return parser.text.token(/implies\b/iy) ? { kind: "or", parts: [not(premise), implication()] } : premise;
  };
  return joined("and", /,(?: ?and\b)?/iy, () => {
    const left = implication();
    if (!parser.text.token(/iff\b/iy)) return left;
    const both = [left, implication()];
    return {
      kind: "or",
      parts: [
        { kind: "and", parts: both },
        { kind: "and", parts: both.map(not) },
      ],
    };
  });
}

function not(of: Condition): Condition {
  return { kind: "not", of };
}

/** `every prefix x of w: …`. The body reaches as far right as it can. */
function quantified(parser: Parser): Condition {
  const { text, scope } = parser;
  const [, quantifier, written, name] = text.take(QUANTIFIER) ?? [];
  const part = written.toLowerCase() as Part;
  if (scope.isWord(name) || scope.isNumber(name) || scope.constants?.has(name))
    text.fail(`${quote(name)} is already in use. Choose another letter.`);
  const of = text.before(/[:,]/, () => parser.word());
  if (!text.token(/[:,]/y)) text.missing("`:`");
  if (parser.isOverRows(of)) parser.overRows.add(name);
  else parser.overRows.delete(name);
  const kind = part === "position" ? "isNumber" : "isWord";
  const body = parser.within({ [kind]: (letter: string) => letter === name || scope[kind](letter) }, () =>
    parseCondition(parser),
  );
  const isUniversal = !/some|no/i.test(quantifier);
  const some: Condition = { kind: "some", part, name, of, body: isUniversal ? not(body) : body };
  return /some/i.test(quantifier) ? some : not(some);
}

function literal(parser: Parser): Condition {
  const { text, scope } = parser;
  if (text.token(/(?:not\b|[!¬])/iy)) return { kind: "not", of: literal(parser) };
  if (text.sees(QUANTIFIER)) return quantified(parser);
  if (text.sees(/(?:does not |contains |(?:starts|begins|ends) with )/iy))
    text.fail("Name the word in each part of the condition, as in `w starts with 1 and w ends with 0`.");
  if (opensCondition(text.rest)) return text.bracketed(() => parseCondition(parser));
  text.token(/is_?(?=prime|composite|square|even|odd)/iy);
  const property = takeProperty(parser);
  if (property) return { kind: "is", property, of: text.bracketed(() => parser.number()) };
  if (scope.isWord(text.rest[0] ?? "") && text.sees(RANGED)) return range(parser);
  if (scope.isWord(text.rest[0] ?? "") && text.sees(PALINDROME)) return palindrome(parser);
  const isWord =
    scope.isWord(text.rest[0] ?? "") && !text.sees(/(?:val(?:ue)?|sqrt|count|abs|len(?:gth)?|min|max) ?\(/y);
  // `w[1] + w[2] = 1` is about numbers.
  const isSum = text.sees(/.\[[^\]]*\] ?(?:[-+*<>≤≥]|mod\b|is (?:not )?(?:even|odd|prime))/y);
  if (text.sees(REVERSE) || text.sees(ROW) || (isWord && !isSum)) return wordComparison(parser);
  const subjects = [parser.number()];
  while (text.token(/,/y)) subjects.push(parser.number());
  if (text.sees(/(?:∈|in\b)/y))
    text.fail("Books differ on whether ℕ has 0. Write a bound, such as `n >= 0` or `n >= 1`.");
  const predicate =
    text.token(/(?:is|are)\b/iy) || text.sees(PROPERTY)
      ? description(parser)
      : (text.attempt(() => congruence(parser)) ?? chain(parser));
  return { kind: "and", parts: subjects.map(predicate) };
}

/** Tells `(i > j)` from `(i + 1) > j`. */
function opensCondition(text: string): boolean {
  let [end, depth] = [0, 0];
  do depth += Number(text[end] === "(") - Number(text[end] === ")");
  while (++end < text.length && depth > 0);
  return (
    text[0] === "(" &&
    /[=≠<≤⩽>≥⩾∈∉≡≢]|\b(?:is_?)?(?:divisible|multiple|prime|composite|square|even|odd|contains?|starts?|begins?|ends?|in|palindrome)\b/i.test(
      text.slice(0, end),
    )
  );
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
  if (text.token(/(?:divisible by|multiples? of)\b/iy)) return congruentTo(constant(0), parser.number(), !!negated);
  const property =
    takeProperty(parser) ?? text.missing("`prime`, `composite`, `square`, `even`, `odd` or `divisible by`");
  text.token(/number\b/iy);
  return (of) => (negated ? { kind: "not", of: { kind: "is", property, of } } : { kind: "is", property, of });
}

/** What follows the first number of `n ≡ 1 (mod 3)`, `n ≡ 1 mod 3` or `n = 1 (mod 3)`. */
function congruence(parser: Parser): ((of: Expression) => Condition) | undefined {
  const { text } = parser;
  const sign = text.token(/[≡≢≠=]|!=/y);
  if (!sign) return undefined;
  const right = text.before(/\bmod\b(?<!\( ?mod)/, () => parser.number());
  const isBracketed = text.token(/\( ?mod\b/y);
  if (!isBracketed && !(/[≡≢]/.test(sign) && text.token(/mod\b/y))) return undefined;
  const modulus = parser.number();
  if (isBracketed) text.expect(")");
  return congruentTo(right, modulus, !/^[≡=]/.test(sign));
}

function congruentTo(right: Expression, modulus: Expression, isNegated: boolean): (of: Expression) => Condition {
  return (of) => ({
    kind: "compare",
    relation: isNegated ? "≠" : "=",
    left: operation("mod", operation("-", of, right), modulus),
    right: constant(0),
  });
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
  const unknown = names.find((name) => !scope.isWord(name));
  if (unknown) text.fail(`${quote(unknown)} stands for no word here. ${scope.advice}`, "unknown-variable");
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

/** The list of `w in {11, 111}`. */
function among(parser: Parser, left: Term): Condition {
  const parts: Condition[] = [];
  do parts.push({ kind: "same", left, right: parser.operand(left, END_OF_WORD) });
  while (parser.text.token(/,/y));
  return { kind: "or", parts };
}

function inLanguage(parser: Parser, of: Term): Condition {
  const { text, scope } = parser;
  const name =
    text.token(/[\p{L}\d_-]+/uy) ?? text.missing("`Σ*`, a set such as `{0, 1}*`, or a name under `languages`");
  const language = scope.language?.(name, parser.alphabetOf(of));
  return { kind: "in", of, language: language ?? text.fail(`${quote(name)} names no language here.`) };
}

function wordComparison(parser: Parser): Condition {
  const { text } = parser;
  const left = text.before(KEYWORD_AHEAD, () => parser.word(END_OF_WORD));
  const operand = () => {
    // The word itself may be `and`.
    const isQuoted = text.sees(/["']/y);
    return isQuoted
      ? parser.operand(left, END_OF_WORD)
      : text.before(KEYWORD_AHEAD, () => parser.operand(left, END_OF_WORD));
  };
  const membership = text.token(/(?:is )?(?:not )?in\b|[∈∉]/iy);
  if (membership) {
    const test = text.sees(/\{/y) ? text.bracketed(() => among(parser, left)) : inLanguage(parser, left);
    return /not|∉/i.test(membership) ? not(test) : test;
  }
  const [, negated, verb] = (text.sees(TEST) && text.take(TEST)) || [];
  if (verb) {
    const test: Condition = {
      kind: /^c/i.test(verb) ? "contains" : /^e/i.test(verb) ? "ends" : "starts",
      left,
      right: operand(),
    };
    return negated ? not(test) : test;
  }
  const relation = takeRelation(parser);
  if (relation !== "=" && relation !== "≠")
    text.missing("`=`, `!=`, `contains`, `starts with`, `ends with` or `in` after a word");
  const right = operand();
  if (relation === "=") return { kind: "same", left, right };
  // With a position outside the word, `!=` is false too.
  return [left, right].some((side) => mentions(side, "at"))
    ? { kind: "differs", left, right }
    : not({ kind: "same", left, right });
}
