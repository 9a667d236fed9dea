import * as z from "zod/mini";
import { InputError } from "../diagnostics/diagnostic.js";
import { whyNot } from "../formats/kind.js";
import { ANY_KIND_NAMES } from "../formats/models/answers.js";
import { grammarDraft, regexDraft } from "../formats/structured.js";
import { readTuple } from "../formats/tuple/tuple.js";
import { expectScalar } from "../formats/yaml/tree.js";
import { schemaOf, textSchema } from "./fields.js";
import { type Form, form } from "./form.js";
import { MATHS_FORMS } from "./maths-forms.js";
import { operationForms } from "./operation-forms.js";
import { WORD_FORMS } from "./word-forms.js";

function machine(kind: "dfa" | "nfa"): Form {
  const schema = () => z.record(z.string(), z.unknown());
  return form(schema, "A machine, with start, accept and transitions.", (tree, languages, notation) => {
    if (tree.kind !== "map") {
      throw new InputError("wrong-shape", "A machine is a map with `start`, `accept` and `transitions`.", tree.place);
    }
    const described = languages.written(readTuple(tree), notation);
    const fault = described.answer && whyNot(described.answer, [kind]);
    if (fault) throw fault;
    return described;
  });
}

/** `any-forms.ts` reads these, for the problems that take them. */
function withStorage(kind: "pda" | "tm"): Form {
  return form(
    () => z.record(z.string(), z.unknown()),
    `The language of ${ANY_KIND_NAMES[kind]}, with start, accept and transitions.`,
    (tree) => {
      throw new InputError(
        "not-regular",
        `A regular language is needed here, and this is ${ANY_KIND_NAMES[kind]}.`,
        tree.place,
      );
    },
  );
}

/** The ways to write a language. */
export const FORMS: Readonly<Record<string, Form>> = {
  regex: form(textSchema, "A regular expression.", (tree, languages, notation) =>
    languages.written(regexDraft(tree), notation),
  ),
  dfa: machine("dfa"),
  nfa: machine("nfa"),
  grammar: form(textSchema, "A right- or left-linear grammar.", (tree, languages, notation) =>
    languages.written(grammarDraft(tree), notation),
  ),
  cfg: form(textSchema, "A context-free grammar.", (tree, languages, notation) =>
    languages.written(grammarDraft(tree), notation),
  ),
  pda: withStorage("pda"),
  tm: withStorage("tm"),
  file: form(textSchema, "A file in any answer format, relative to the assignment.", (tree, languages, notation) =>
    languages.file(expectScalar(tree, "a path"), notation),
  ),
  use: form(textSchema, "One of the named languages.", (tree, languages, notation) =>
    languages.use(expectScalar(tree, "a name").text, notation, tree.place),
  ),
  ...MATHS_FORMS,
  ...WORD_FORMS,
  ...operationForms(() => LANGUAGE),
};

export const LANGUAGE: z.ZodMiniType = z.lazy(() => schemaOf(FORMS));
