import { type Diagnostic, InputError, tryReading } from "../../../diagnostics/diagnostic.js";
import { decodedAt, linesOf, type Source, slice, trimmed } from "../../../diagnostics/source.js";
import type { Text } from "../../../formats/decode.js";
import { severalMachines } from "../../../formats/draft.js";
import { withStraightQuotes } from "../../../formats/typography.js";
import type { Keys } from "../../../formats/yaml/keys.js";
import { type Mapping, scalarAt, type Tree } from "../../../formats/yaml/tree.js";
import { readYaml } from "../../../formats/yaml/yaml.js";

/** An answer that is a few lines of YAML, such as `length: 3`, and not a machine. */
export interface Sheet<Key extends string> {
  optional(key: Key): Tree | undefined;
  required(key: Key): Tree;
  readonly notes: readonly Diagnostic[];
}

/** @param main The key of a file that holds nothing but a value, such as `yes` or `4`. */
export function readSheet<Key extends string>({ source: file, notes }: Text, keys: Keys<Key>, main?: Key): Sheet<Key> {
  const source = unfenced(file);
  const yaml = tryReading(() => withStraightQuotes(source, readYaml));
  const tree = yaml instanceof InputError || yaml.kind !== "map" ? (asTyped(source, yaml, main) ?? yaml) : yaml;
  if (tree instanceof InputError) throw tree;
  if (tree.kind !== "map") {
    const message = `This answer should be lines of the form \`key: value\`, for ${keys.listed}.`;
    throw new InputError("wrong-shape", message, tree.place);
  }
  const values = keys.read(tree);
  return {
    notes,
    optional: (key) => values[key],
    required(key) {
      const value = values[key];
      if (value) return value;
      throw new InputError("missing-key", `The answer needs a line that begins \`${key}:\`.`, tree.place);
    },
  };
}

/** Reads what is plain to a person but not to YAML: `x = 0`, `classes: {a, b}, {c}`, or a value without its key. */
function asTyped(source: Source, yaml: Tree | InputError, main: string | undefined): Mapping | undefined {
  if (yaml instanceof InputError && yaml.diagnostic.code !== "bad-yaml") return undefined;
  const lines = linesOf(source)
    .map(trimmed)
    .filter(({ text }) => text !== "" && !text.startsWith("#"))
    .flatMap(assignmentsIn);
  const scalar = (part: Source) => scalarAt(part, part.text, "plain", 0, part.text.length);
  const entries = lines.flatMap((line) => {
    const opening = /^(\w[\w ]{0,30}?) *[:=]/.exec(line.text);
    if (!opening) return [];
    const written = trimmed(slice(line, opening[0].length));
    const value = tryReading(() => readYaml(written));
    // Quotes and brackets keep their meaning where they enclose the whole value.
    const isEnclosed = /^["'[]/.test(written.text) && !(value instanceof InputError);
    return [{ key: scalar(slice(line, 0, opening[1].length)), value: isEnclosed ? value : scalar(written) }];
  });
  const place = (lines[0] ?? source).placeAt(0);
  if (entries.length > 0) return entries.length === lines.length ? { kind: "map", place, entries } : undefined;
  const value = yaml instanceof InputError ? lines.length > 0 && scalar(trimmed(source)) : yaml;
  return main && value ? { kind: "map", place, entries: [{ key: scalar(decodedAt(main, place)), value }] } : undefined;
}

/** The parts of `x = 0, y = 11, z = ε`. */
function assignmentsIn(line: Source): Source[] {
  const commas = [...line.text.matchAll(/[,;](?= {0,2}[a-z]{1,30} ?[:=])/gi)].map(({ index }) => index);
  return [-1, ...commas].map((comma, i) => trimmed(slice(line, comma + 1, commas[i])));
}

/** The one fenced block of a Markdown file, or else the whole file. */
function unfenced(source: Source): Source {
  const fences = [...source.text.matchAll(/^ {0,3}(?:```|~~~).*$/gm)];
  if (fences.length > 2) {
    throw severalMachines(fences.filter((_, i) => i % 2 === 0).map(({ index }) => source.placeAt(index)));
  }
  return fences.length === 2 ? slice(source, fences[0].index + fences[0][0].length + 1, fences[1].index) : source;
}
