import * as z from "zod/mini";
import { type Fields, value } from "../../../assignment/fields.js";
import type { AnswerKind } from "../../../formats/answer.js";

const KINDS = ["dfa", "nfa", "regex", "grammar", "gnfa"] as const;
const KIND = z.enum([...KINDS, "any"]);

export const KIND_KEYS = {
  answer: value(
    z.union([KIND, z.array(KIND).check(z.minLength(1))]),
    `${KINDS.join(", ")}, a list of those, or any`,
    "The kinds of answer allowed. Default any.",
  ),
};

/** Nothing, if all are allowed. */
export function readKinds(fields: Fields<typeof KIND_KEYS>): AnswerKind[] | undefined {
  const asked = [fields.optional("answer") ?? "any"].flat();
  return asked.includes("any") ? undefined : KINDS.filter((kind) => asked.includes(kind));
}
