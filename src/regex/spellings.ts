import { SIGNS } from "../markup/signs.js";

/** What a sign can stand for. `plus` and `dot` may be read in two ways, and `layout` means nothing. */
export type Meaning =
  | ("union" | "concat" | "star" | "one-or-more" | "optional" | "power" | "plus" | "dot")
  | ("epsilon" | "empty-set" | "any")
  | ("(" | ")" | "[" | "]" | "{" | "}" | ",")
  | ("layout" | "font" | "not-regular");

/** The signs, and the characters and commands that have that meaning only in a regex. `markup/signs.ts` has the other spellings. */
const SPELLINGS: Readonly<Record<Meaning, string>> = {
  union: "| ∪ U ⋃ ∨ │ ¦ ǀ",
  concat: String.raw`∘ ◦ · ∙ • ○ \bullet`,
  star: "* ✱ ⁎ ★",
  "one-or-more": "⁺",
  optional: "?",
  power: "^ ˆ",
  plus: "+",
  dot: ".",
  epsilon: "ε Ɛ є Є ℇ ∈ ∊ λ Λ !",
  "empty-set": "∅ ø φ ϕ Φ ɸ",
  any: String.raw`Σ ∑ Ʃ \sum`,
  "(": "(",
  ")": ")",
  "[": "[",
  "]": "]",
  "{": "{",
  "}": "}",
  ",": ",",
  layout: String.raw`\left \right \middle \big \Big \bigg \Bigg \bigl \bigr \Bigl \Bigr \biggl \biggr \Biggl \Biggr
    \quad \qquad \displaystyle \tt \bf \rm \sf \it \ttfamily \bfseries \textstyle \space \enspace \enskip \thinspace
    \medspace \thickspace \negthinspace \nobreakspace \hspace \mspace \hfill \allowbreak`,
  font: String.raw`\texttt \mathtt \text \textrm \mathrm \textbf \mathbf \textit \mathit \textsf \mathsf \mbox
    \boldsymbol \ensuremath \boxed \bm \emph \textnormal \mathbin \mathrel`,
  "not-regular": String.raw`∩ ¬ ∖ \overline \bar \complement`,
};

const MEANINGS = new Map(
  Object.entries(SPELLINGS).flatMap(([meaning, signs]) =>
    signs.split(/\s+/).map((sign) => [sign, meaning as Meaning] as const),
  ),
);

// `∈` may be a typist's ε, but `\in` is not.
for (const [spelling, sign] of SIGNS) {
  const meaning = MEANINGS.get(sign);
  if (meaning && sign !== "∈") MEANINGS.set(spelling, meaning);
}

/** The meaning of exactly this character or command. */
export function exactMeaningOf(sign: string): Meaning | undefined {
  return MEANINGS.get(sign);
}

/** The meaning of a sign, or of the one that it is a wide, bold or italic form of, as `＊` and `𝜀` are. */
export function meaningOf(sign: string): Meaning | undefined {
  return MEANINGS.get(sign) ?? MEANINGS.get(sign.normalize("NFKC"));
}

/** The names of the empty word. */
export const KEYWORD = /epsilon|lambda|eps/iy;

/** Operators that no regex can do without, so that they stay operators even when they are symbols too. */
export const RESERVED = /[()|*\\]/;

/** The brackets around the name of a long symbol. */
export const ANGLES: readonly (readonly [string, string])[] = [
  ["<", ">"],
  ["⟨", "⟩"],
  ["\\langle ", "\\rangle"],
  ["\u2329", "\u232a"],
  ["\u3008", "\u3009"],
];
