import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import { blankOut, linesOf, slice, trimmed } from "../../diagnostics/source.js";
import type { Notation } from "../../regex/notation.js";
import type { Answer } from "../answer.js";
import type { Text } from "../decode.js";
import { splitDocument } from "../document/blocks.js";
import { interpret } from "../interpret.js";
import { readAnswerText } from "../read.js";
import { repeatedKey } from "../yaml/tree.js";

/** One language in any format, or a line `A: REGEX` for each of several. A small set such as `{0, 01}` is a regex too. */
export function readNamedLanguages(text: Text, names: readonly string[], notation: Notation): Answer[] {
  const { blocks } = splitDocument(text.source);
  const lines = linesOf(blocks.length === 1 ? blocks[0].source : text.source)
    .flatMap(clausesOf)
    .flatMap((line) => {
      const [opening, name] = /^[\s*$-]{0,9}([A-Z](?:_?\d)?)[*\s]{0,3}[:=](?:\*\*)?\s*/.exec(line.text) ?? [];
      return opening && names.includes(name.replace("_", ""))
        ? [{ name: name.replace("_", ""), value: slice(line, opening.length), isMath: opening.includes("$") }]
        : [];
    });
  const regexIn = ({ value, isMath }: (typeof lines)[number]) => {
    const bare = trimmed(blankOut(value, notation.alphabet.has("#") ? /\s\s#\s.*/ : /\s#.*/));
    const inner = /^(["'`]).*\1$/.test(bare.text) ? slice(bare, 1, -1) : isMath ? blankOut(bare, /\$\.?$/) : bare;
    return interpret({ kind: "regex", source: inner }, notation);
  };
  if (names.length === 1) {
    const isNamed =
      lines.length === 1 &&
      text.source.text
        .trim()
        .split("\n")
        .filter((line) => !/^\s*(?:#|$)/.test(line)).length === 1;
    const named = isNamed && tryReading(() => regexIn(lines[0]));
    return [named && !(named instanceof InputError) ? named : readAnswerText(text, notation)];
  }
  return names.map((name) => {
    const [line, second] = lines.filter((line) => line.name === name);
    if (!line)
      throw new InputError(
        "missing-key",
        `The answer needs a line that begins \`${name}:\`, with a regex.`,
        text.source.placeAt(0),
      );
    if (second) throw repeatedKey(name, line.value.placeAt(0), second.value.placeAt(0), "Keep one.");
    return regexIn(line);
  });
}

/** `A = {0} and B = {1}` is two. */
function clausesOf(line: Source): Source[] {
  const joints = [...line.text.matchAll(/(?:[,;]? and|[,;]) (?=\$?[A-Z](?:_?\d)? ?[:=])/g)].slice(0, 9);
  const starts = [0, ...joints.map(({ 0: joint, index }) => index + joint.length)];
  return starts.map((start, i) => slice(line, start, joints[i]?.index));
}
