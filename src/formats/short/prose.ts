import { isValue, type Vocabulary } from "./form.js";

/** Words that stand in values, beside the problem's own states and symbols. */
const VALUE_WORD = /^(?:yes|no|true|false|and|mod|eps|epsilon|lambda|dead|trap|none|(?:accept|reject)(?:ed)?)$/i;
const CONNECTIVE = /^(?:because|since|as|so|which|where|hence|thus|therefore|i\.e\.)(?![\w'])/i;
/** What is said of a value, and what is checked of a split. */
const CLAIM =
  /^(?:[∈∉]|\|[xyz]{1,3}\| ?[=<>≤≥\\]|is (?:not )?(?:in|accepted|rejected)\b|(?:non-?|not )?(?:accepting|final)$)/i;
/** Where a reason may begin: after a pause, or with a word that gives one. */
const PAUSE =
  /[,;:!] | (?:[-–]{1,3}|—) |—| (?=(?:because|since|as|so|which|where)\b|[∈∉]|is (?:not )?(?:in|accepted|rejected)\b)/gi;

/** How many words of the text can be no part of a value. */
export function proseWords(text: string, vocabulary: Vocabulary): number {
  return text
    .split(" ")
    .filter((piece) => !vocabulary.input?.split(piece.replace(/\)$/, "")).length)
    .map((piece) => /^\(?([a-z][a-z']+)[.,;:!?)]{0,3}$/i.exec(piece)?.[1])
    .filter((word) => word && !VALUE_WORD.test(word) && !isValue(word, vocabulary)).length;
}

export function beginsReason(text: string, vocabulary: Vocabulary): boolean {
  const word = CONNECTIVE.exec(text)?.[0];
  return word === undefined ? CLAIM.test(text) : !isValue(word, vocabulary);
}

/** Parts a value from the remarks in brackets within it and from the reason after it. */
export function partReason(text: string, vocabulary: Vocabulary): { value: string; remarks: string[] } {
  const remarks: string[] = [];
  const rest = text.replace(/ \(((?:[^()]|\([^()]{0,40}\)){1,300})\)/g, (whole, inside: string) => {
    if (proseWords(inside, vocabulary) === 0 && !/^(?:ε|accept\w*|reject\w*)$|[∈∉]/i.test(inside)) return whole;
    if (/^or\b/i.test(inside)) return whole;
    remarks.push(inside);
    return "";
  });
  for (const pause of [...rest.matchAll(PAUSE)].slice(0, 300)) {
    const after = rest.slice(pause.index + pause[0].length);
    if (/^or\b/i.test(after)) break;
    const [clause] = after.slice(0, 300).split(PAUSE);
    // One strange word in a list is more likely a small mistake than a reason.
    if (
      beginsReason(after, vocabulary) ||
      (proseWords(clause, vocabulary) > 0 && /\S \S+ \S|[a-z]{2} [a-z]{2}/.test(clause))
    )
      return { value: rest.slice(0, pause.index), remarks: [...remarks, after] };
  }
  return { value: rest, remarks };
}

/** Whether a sentence without a key is no value. A list may have one strange word, which is more likely a small mistake. */
export function isProse(text: string, vocabulary: Vocabulary): boolean {
  if (isValue(text, vocabulary)) return false;
  if (beginsReason(text, vocabulary) || /=(?!>)|[∈∉?]/.test(text)) return true;
  if (/^(?:not )?(?:accept|reject)(?:ed|s)?\b/i.test(text) && !/[,→>]/.test(text)) return true;
  return proseWords(text, vocabulary) > (/[,→>{]/.test(text) ? 1 : 0);
}
