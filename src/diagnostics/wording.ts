import { distance } from "fastest-levenshtein";

/** Characters that move the cursor, reorder the line or cannot be seen. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** The text on one line, with each character that cannot be seen written as its code point. */
export function printable(text: string): string {
  if (!/[^ -~ε─→]/.test(text)) return text;
  return text
    .replace(/[\t\r\n]+/g, " ")
    .replace(UNPRINTABLE, (c) => `<U+${(c.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}>`);
}

/**
 * Text from a file, made fit to stand in a message: short, printable and between backticks. It holds no backtick
 * itself, so that a destination can always tell where the quotation ends.
 */
export function quote(text: string, longest = 60): string {
  const characters = text.length > longest ? [...text.slice(0, 2 * longest + 2)] : [];
  const shown = characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
  return `\`${printable(shown).replaceAll("`", "ˋ") || '""'}\``;
}

/** "a", "a and b", "a, b and c", "a, b and 7 more". */
export function listOf(items: readonly string[], conjunction = "and", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** A whole number with commas, the same in every locale. */
export function numeral(n: number): string {
  return String(n).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 state", "10,000 states". */
export function plural(n: number, noun: string, nouns = `${noun}s`): string {
  return `${numeral(n)} ${n === 1 ? noun : nouns}`;
}

/** The candidate that the text most plausibly misspells, if any is close. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  if (text.length > 100) return undefined;
  let best: string | undefined;
  let least = Math.max(text.length > 3 ? 2 : 1, Math.floor(text.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= least) continue;
    const apart = distance(text.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** " Did you mean `x`?", or nothing. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  const meant = nearest(text, candidates);
  return meant === undefined ? "" : ` Did you mean ${quote(meant)}?`;
}

/** A word of a language, quoted. @param explain Whether to say what ε is. */
export function quoteWord(word: string, explain = false): string {
  if (word === "") return explain ? "`ε` (the empty word)" : "`ε`";
  const characters = [...word];
  if (characters.length <= 200) return quote(word, 200);
  const ends = `${characters.slice(0, 60).join("")}…${characters.slice(-60).join("")}`;
  return `${quote(ends, 200)} (${plural(characters.length, "character")})`;
}
