import type { Notation, OtherReading } from "./notation.js";

const UNION = String.raw`[|∪∨∣+]|\\(?:cup|mid)|union|U`;
const OPENS_ALTERNATIVE = new RegExp(String.raw`(?:^|[(=]|(?<!\^\{?)(?:${UNION}))\s*$`);
const CLOSES_ALTERNATIVE = new RegExp(String.raw`^\s*(?:$|\)|${UNION})`);
/** How far beside a `$` its neighbours are looked for. */
const REACH = 40;

/**
 * Whether each `$` of a regex is ε, as in several tools, and not an anchor or an end of mathematics. Beside a symbol
 * that makes no difference, so what tells is a `$` that is a whole alternative and closes no mathematics.
 */
export function dollarsAreEmptyWords(text: string, plus: Notation["plus"]): boolean {
  if (!text.includes("$") || /^\s*\^/.test(text)) return false;
  const places = Array.from(text.matchAll(/(?<!\\)\$/g), ({ index }) => index);
  const [first, last] = [text.length - text.trimStart().length, text.trimEnd().length - 1];
  return places.some((at, i) => {
    if (i % 2 === 1 && places.length % 2 === 0) return false;
    const before = at === first ? "" : `x${text.slice(Math.max(0, at - REACH), at)}`;
    const after = at === last ? "" : `${text.slice(at + 1, at + REACH)}x`;
    // To a programmer, `1+$` is "one or more" and an anchor.
    if (places.length === 1 && at === last && plus !== "union" && /\+\s*$/.test(before)) return false;
    return OPENS_ALTERNATIVE.test(before) && CLOSES_ALTERNATIVE.test(after);
  });
}

/** The other reading of `1+$`. */
export function unionWithDollar(notation: Notation): OtherReading {
  return {
    notation: { ...notation, plus: "union", emptyWord: "$" },
    meaning: "`+$` meant a union with the empty word",
    advice: "Write `|ε` for that union.",
    taken: { meaning: "`$` only marked the end of the word", advice: "The end of the word needs no mark." },
  };
}

/** Whether the `$` signs are a programmer's anchors. One that opens mathematics has an operand after it. */
export function dollarsAreAnchors(text: string): boolean {
  return /^\s*\^/.test(text) || !/(?<!\\)\$\s{0,9}[^\s|)$*+?]/.test(text);
}

/** The places after which nothing more is read: the end of the regex, or of an alternative that nothing follows. */
export function endsOfWord(text: string): Set<number> {
  const ends = new Set<number>();
  /** For each bracket around the place, whether nothing follows it. */
  const outer = [true];
  let isEnd = true;
  for (let at = text.length - 1; at >= 0; at--) {
    const sign = text[at - 1] === "\\" ? "" : text[at];
    if (sign === "$" && isEnd) ends.add(at);
    else if (sign === ")") outer.push(isEnd);
    else if (sign === "|") isEnd = outer.at(-1) ?? true;
    else if (!/\s/.test(sign)) isEnd = false;
    if (sign === "(") outer.pop();
  }
  return ends;
}
