import { dollarsAreEmptyWords } from "../regex/dollars.js";

const FONTS = "text(?:tt|bf|it|rm|sf|sc|normal)?|math(?:tt|bf|it|rm|sf|cal)|mbox|emph|bm|boldsymbol|ensuremath";
const FONT_COMMAND = new RegExp(String.raw`\\(?:${FONTS})\s*\{((?:[^{}\\]|\\.|\{[^{}]*\})*)\}`, "g");
const SWITCHES = "tt|bf|it|rm|sf|em|ttfamily|bfseries|small|footnotesize|scriptsize|tiny|large|Large";
const FONT_GROUP = new RegExp(String.raw`(?<!\\)\{\\(?:${SWITCHES})(?![a-zA-Z])((?:[^{}\\]|\\.)*)\}`, "g");
const SPACING = new RegExp(
  String.raw`\\(?:(?:${SWITCHES}|q?quad|(?:en|thin|med|thick)?space|left|right)(?![a-zA-Z])|[,;: ])`,
  "g",
);

/** The text without what only sets its type in LaTeX or Markdown: `$\texttt{0}$` and `**0**` are `0`. */
export function withoutMarkup(text: string): string {
  let plain = text.trim();
  if (!/[$\\*`]|^_/.test(plain)) return plain;
  plain = plain.replace(/^(\*\*|__|_(?=[^_]+_$))(.+)\1$/, "$2").replace(/`([^`]+)`/g, "$1");
  if (!dollarsAreEmptyWords(plain, "union")) plain = plain.replace(/(?<!\\)\$((?:[^$\\]|\\.)+)\$/g, "$1");
  plain = plain.replace(/^\\\((.*)\\\)$/, "$1");
  // Twice, for one font within another.
  for (let round = 0; round < 2; round++) plain = plain.replace(FONT_COMMAND, "$1").replace(FONT_GROUP, "$1");
  return plain
    .replace(SPACING, " ")
    .replace(/\\([#$%&_])/g, "$1")
    .trim();
}
