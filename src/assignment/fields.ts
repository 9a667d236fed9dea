import * as z from "zod/mini";
import { error, InputError, type Place } from "../diagnostics/diagnostic.js";
import { listOf, quote } from "../diagnostics/wording.js";
import { expectScalar, foldKey, isBlank, repeatedKey, type Scalar, type Tree } from "../formats/yaml/tree.js";
import { AlreadyReported, type Mistakes } from "./assignment-error.js";
import { type Elsewhere, explainUnknown } from "./unknown-key.js";

/** One key of an assignment: how its value is read, and how editors are told about it. */
export interface Field<T> {
  readonly description: string;
  schema(): z.ZodMiniType;
  read(tree: Tree, key: string): T;
}

export type Shape = Readonly<Record<string, Field<unknown>>>;

type ValueOf<F> = F extends Field<infer T> ? T : never;

/** We take every scalar as text, but an editor sees `01` as a number. */
export const textSchema = () => z.union([z.string(), z.number(), z.boolean(), z.null()]);

export function text(description: string): Field<Scalar> {
  return { description, schema: textSchema, read: (tree, key) => expectScalar(tree, `the text of \`${key}\``) };
}

/** A number, a truth value or one of some words. */
export function value<T>(schema: z.ZodMiniType<T>, expected: string, description: string): Field<T> {
  const read = (tree: Tree, key: string): T => {
    const result = schema.safeParse(typed(tree));
    if (result.success) return result.data;
    const written = tree.kind === "scalar" ? `, not ${quote(tree.text)}` : "";
    throw new InputError("bad-value", `\`${key}\` should be ${expected}${written}.`, tree.place);
  };
  return { description, schema: () => schema, read };
}

export function wholeNumber(least: number, most: number, description: string): Field<number> {
  return value(
    z.int().check(z.minimum(least), z.maximum(most)),
    `a whole number from ${least} to ${most}`,
    description,
  );
}

export function flag(description: string): Field<boolean> {
  return value(z.boolean(), "true or false", description);
}

export function oneOf<const Word extends string>(words: readonly Word[], description: string): Field<Word> {
  return value(
    z.enum(words),
    listOf(
      words.map((word) => quote(word)),
      "or",
      20,
    ),
    description,
  );
}

/** A structure that a reader of its own takes apart. */
export function nested(schema: () => z.ZodMiniType, description: string): Field<Tree> {
  return { description, schema, read: (tree) => tree };
}

function typed(tree: Tree): unknown {
  if (tree.kind !== "scalar") return tree.kind === "list" ? tree.items.map(typed) : {};
  const word = tree.text.toLowerCase();
  if (/^-?(?:\d+\.?\d*|\.\d+)(?:e\d+)?$/.test(word)) return Number(word);
  return /^(?:true|yes|false|no)$/.test(word) ? word === "true" || word === "yes" : word;
}

/** The schema of a map of this shape. */
export function schemaOf(shape: Shape, required: readonly string[] = []): z.ZodMiniType {
  const entries = Object.entries(shape).map(([key, { schema, description }]) => {
    const part = required.includes(key) ? z.clone(schema()) : z.optional(schema());
    return [key, part.register(z.globalRegistry, { description })];
  });
  return z.strictObject(Object.fromEntries(entries));
}

/** A map of the assignment, checked against a shape. Its mistakes go on the list as soon as it is made. */
export class Fields<S extends Shape> {
  readonly place: Place;
  private readonly places = new Map<string, Place>();
  private readonly values = new Map<string, unknown>();
  /** For each unknown key, the one that it stands in for, if any. */
  private readonly misspelt = new Set<string | undefined>();

  /** @param what Such as "a problem". */
  constructor(
    tree: Tree,
    shape: S,
    private readonly what: string,
    mistakes: Mistakes,
    private readonly elsewhere: readonly Elsewhere[] = [],
  ) {
    const keys = Object.keys(shape);
    this.place = tree.place;
    if (tree.kind !== "map") {
      const message = `This should be ${what}: a map with keys such as ${listOf(keys.slice(0, 3).map((key) => quote(key)))}.`;
      throw new InputError("wrong-shape", message, tree.place);
    }
    for (const entry of tree.entries) {
      mistakes.attempt(() => {
        const name = expectScalar(entry.key, "a key");
        const key = keys.find((known) => foldKey(known) === foldKey(name.text));
        if (key === undefined) return mistakes.add(this.unknown(name, entry.value, keys));
        const first = this.places.get(key);
        if (first) throw repeatedKey(key, first, name.place);
        this.places.set(key, name.place);
        this.values.set(key, shape[key].read(entry.value, key));
      });
    }
  }

  /** Whether it has a key that is not in the shape. */
  get hasUnknownKeys(): boolean {
    return this.misspelt.size > 0;
  }

  has(key: keyof S & string): boolean {
    return this.places.has(key);
  }

  placeOf(key: keyof S & string): Place {
    return this.places.get(key) ?? this.place;
  }

  optional<Key extends keyof S & string>(key: Key): ValueOf<S[Key]> | undefined {
    return this.values.get(key) as ValueOf<S[Key]> | undefined;
  }

  required<Key extends keyof S & string>(key: Key): ValueOf<S[Key]> {
    if (this.values.has(key)) return this.values.get(key) as ValueOf<S[Key]>;
    if (this.has(key) || this.misspelt.has(key)) throw new AlreadyReported();
    throw new InputError("missing-key", `The key \`${key}\` is missing: ${this.what} needs it.`, this.place);
  }

  private unknown(name: Scalar, value: Tree, keys: readonly string[]) {
    const { tip, meant } = explainUnknown(name.text, keys, this.elsewhere);
    this.misspelt.add(meant);
    if (value.kind === "scalar" && value.style === "absent" && isBlank(value)) {
      const message =
        "Within braces, YAML ends a text at a comma, and needs a space after a colon. Put the text in quotes.";
      return error("unknown-key", message, name.place);
    }
    return error("unknown-key", `The key ${quote(name.text)} has no meaning in ${this.what}. ${tip}`, name.place);
  }
}
