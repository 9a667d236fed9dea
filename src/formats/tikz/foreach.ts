import { InputError } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { decodedAt, type Source, slice } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import type { Definitions } from "./definitions.js";
import { COMMAND, type Latex } from "./latex.js";
import { splitAt, withoutBraces } from "./options.js";

export interface Loop {
  readonly variables: readonly string[];
  /** For each round, a value for each variable. */
  readonly rounds: readonly (readonly string[])[];
  readonly body: Source;
}

/** Reads what follows `\foreach`, as in `\from/\to in {p/q, q/p} { ... }` and `\i in {1,...,4} \node ...;`. */
export function readLoop(cursor: Latex, definitions: Definitions): Loop {
  const { variables, counter, list } = readHead(cursor);
  const items = splitAt(",", decodedAt(definitions.expand(list.text, list.placeAt(0)), list.placeAt(0)));
  const rounds = (list.text.trim() === "" ? [] : withoutDots(items)).map((item, round) => {
    const parts = (variables.length > 1 ? splitAt("/", item) : [item]).map((part) => withoutBraces(part).text);
    // Where an item has too few parts, TikZ repeats the last.
    return [...variables.map((_, at) => parts[Math.min(at, parts.length - 1)]), String(round + 1)];
  });
  return { variables: counter ? [...variables, counter] : variables, rounds, body: readBody(cursor) };
}

function readHead(cursor: Latex) {
  const variables: string[] = [];
  do variables.push(cursor.token(COMMAND) ?? "");
  while (variables.length < 9 && cursor.token(/\//y));
  const options = cursor.group("[");
  const counter = options && /^\s*count\s*=\s*(\\[a-zA-Z]+)\s*$/.exec(options.text)?.[1];
  if (options && !counter) throw computed(options);
  if (variables.includes("") || !cursor.token(/in\b/y)) throw cursor.unexpected("a loop such as `\\x in {0,1}`");
  const { place } = cursor;
  const macro = cursor.token(COMMAND);
  return { variables, counter, list: macro ? decodedAt(macro, place) : cursor.required("{", "a list in braces") };
}

/** A group, or else one command up to its `;`. Either may follow the heads of further loops. */
function readBody(cursor: Latex): Source {
  const start = cursor.at;
  while (cursor.token(/\\foreach\b/y)) readHead(cursor);
  if (!cursor.group("{")) {
    while (cursor.token(/[^;{\\]+|\\[\s\S]/y) ?? cursor.group("{"));
    if (!cursor.token(/;/y)) throw cursor.unexpected("the `;` that ends the loop");
  }
  return slice(cursor.source, start, cursor.at);
}

/** `1,...,4` counts by one, and `0,2,...,8` by the step that it shows. */
function withoutDots(items: readonly Source[]): Source[] {
  const numberAt = (at: number) => (/^-?\d{1,9}$/.test(items[at]?.text ?? "") ? Number(items[at].text) : Number.NaN);
  const all: Source[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!item.text.includes("...")) {
      all.push(item);
      continue;
    }
    const [from, to] = [numberAt(at - 1), numberAt(at + 1)];
    const step = at > 1 ? from - numberAt(at - 2) : to < from ? -1 : 1;
    const count = Math.floor((to - from) / step);
    const isPlain = item.text === "..." && at <= 2 && at === items.length - 2;
    if (!isPlain || !(count >= 0 && count <= LIMITS.states)) throw computed(item);
    for (let n = 1; n <= count; n++) all.push(decodedAt(String(from + n * step), item.placeAt(0)));
    break;
  }
  return all;
}

function computed(part: Source): InputError {
  const message = `${quote(part.text)} cannot be worked out in this loop. List its values, as in \`\\foreach \\from/\\to in {p/q, q/p}\`.`;
  return new InputError("unsupported-tikz", message, part.placeAt(0));
}
