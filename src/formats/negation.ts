import type { Alphabet } from "../automata/alphabet.js";
import { withoutMarkup } from "../maths/markup.js";

/** `!1`, `^1`, `¬1`, `~1`, `≠ 1`, `not 1` or `\overline{1}`, and a bar that is drawn over a character. */
const NEGATED =
  /^(?:!=|[!^¬~∼≠]|not |\\(?:neg|lnot|neq?|sim|overline|bar)(?![a-zA-Z])|overline(?=\())\s*(\S.*)$|^(.)[\u0304\u0305]$/su;

/** What a label negates: its symbols, or nothing at all if that is no symbol or set. Undefined if it has no "not". */
export function negatedIn(label: string, alphabet: Alphabet): string[] | undefined {
  if (alphabet.symbols.some((symbol) => symbol.startsWith(label[0]) && !/[\p{L}\p{N}]/u.test(label[0])))
    return undefined;
  const [, after, under] = NEGATED.exec(label) ?? NEGATED.exec(label.normalize("NFD")) ?? [];
  const operand = after ?? under;
  if (operand === undefined) return undefined;
  const items = operand
    .replace(/^\\?[{([](.*?)\\?[})\]]$/s, "$1")
    .split(/[,|]/)
    .map(withoutMarkup);
  return items.every((item) => alphabet.has(item) || /^[\p{L}\p{N}]$/u.test(item)) ? items : [];
}
