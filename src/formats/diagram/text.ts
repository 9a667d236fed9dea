import { decodeHTMLStrict } from "entities";
import { plainName } from "../typography.js";

/** The text on a node or an arrow. It is still in HTML's entities, so that an escaped sign is never taken for markup. */
export type Escaped = string;

const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|[a-z][a-z\d]{1,30});/gi;

function decoded(text: Escaped): string {
  return text.replace(ENTITY, (entity, decimal, hexadecimal) => {
    const point = decimal ? Number(decimal) : Number.parseInt(hexadecimal, 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : decodeHTMLStrict(entity);
  });
}

function unpadded(text: Escaped): Escaped {
  return text.replace(/&(?:nbsp|ensp|emsp|thinsp);/g, " ").trim();
}

export function labelText(text: Escaped): string {
  return decoded(unpadded(text));
}

export function nameText(text: Escaped): string {
  const line = unpadded(text).replace(/\s+/g, " ");
  return decoded(/^\$.*\$$/.test(line) ? plainName(line) : line);
}

/** Escapes what matches `special`, and whatever else reading would change or the eye would miss. */
export function escaped(text: string, special: RegExp, entity: (point: number) => string): Escaped {
  const isComposed = text === text.normalize("NFC");
  const characters = [...text];
  const isSafe = (character: string, at: number) => {
    if (character === " ") return at > 0 && at < characters.length - 1 && characters[at - 1] !== " ";
    if (special.test(character) || /[\p{C}\p{Z}\p{M}“”„‘’‚]/u.test(character)) return false;
    return isComposed || character <= "~";
  };
  return characters.map((c, at) => (isSafe(c, at) ? c : entity(c.codePointAt(0) ?? 0))).join("");
}
