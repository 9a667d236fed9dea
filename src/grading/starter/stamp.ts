import type { Source } from "../../diagnostics/source.js";

/** Tells what `starter` wrote from what a student added, even if the assignment has been edited since. */

/** Where `stamped` puts its checksum. */
export const STAMP = "starter checksum 00000000";
const ANY_STAMP = /starter checksum ([\da-f]{8})/;

/** Every README that `starter` writes, or has written, opens its section on handing in with one of these. */
const HANDOUT =
  /^## Handing in\n\n(?:Each problem has a file that shows the shape of its answer|The sheet \S+ has a place for each answer)/m;
/** The last line that it writes about a problem. */
const END_OF_PROBLEM = /^[-*] File(?:, by exactly this name)?: /;
const PROBLEM_HEADING = /^### .* \([\d.]+ points?\)$/;

export function stamped(text: string): string {
  return text.replace(STAMP, STAMP.replace(/0+$/, checksumOf(text)));
}

/** Whether the text is still what was stamped, if it has a stamp. */
export function isAsStamped(text: string): boolean | undefined {
  const stamp = ANY_STAMP.exec(text);
  return stamp ? stamp[1] === checksumOf(text) : undefined;
}

/** FNV-1a. Editors change white space and encodings unasked, so only visible ASCII counts. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of visibleAscii(text.replace(ANY_STAMP, ""))) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function visibleAscii(text: string): string {
  return text.normalize("NFC").replace(/[^!-~]/g, "");
}

export function isHandout(text: string): boolean {
  return HANDOUT.test(text);
}

/** Of the README, only the problems' headings and what a student wrote below each problem. */
export function withoutHandout({ text, placeAt }: Source): Source {
  let isOurs = true;
  const lines = text.split("\n").map((line) => {
    const isHeading = PROBLEM_HEADING.test(line);
    const isKept = isHeading || !isOurs;
    isOurs = isHeading || (isOurs && !END_OF_PROBLEM.test(line));
    return isKept ? line : " ".repeat(line.length);
  });
  return { text: lines.join("\n"), placeAt };
}
