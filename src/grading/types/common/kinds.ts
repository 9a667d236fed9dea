import * as z from "zod/mini";
import { type Fields, value } from "../../../assignment/fields.js";
import type { AnswerKind } from "../../../formats/answer.js";
import type { AnyKind } from "../../../formats/models/answers.js";
import { isFiniteKind } from "../../../formats/models/answers.js";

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
export function readKinds(fields: Fields<typeof ANY_KIND_KEYS>): AnswerKind[] | undefined {
  return readAnyKinds(fields)?.filter(isFiniteKind);
}

const ANY_KINDS = [...KINDS, "cfg", "pda", "dpda", "tm"] as const;
const ANY_KIND = z.enum([...ANY_KINDS, "any"]);

/** For the problems whose answer need not be a finite automaton. */
export const ANY_KIND_KEYS = {
  answer: value(
    z.union([ANY_KIND, z.array(ANY_KIND).check(z.minLength(1))]),
    `${ANY_KINDS.join(", ")}, a list of those, or any`,
    "The kinds of answer allowed. Default any, which for a context-free reference is cfg or pda.",
  ),
};

export function readAnyKinds(fields: Fields<typeof ANY_KIND_KEYS>): AnyKind[] | undefined {
  const asked = [fields.optional("answer") ?? "any"].flat();
  return asked.includes("any") ? undefined : ANY_KINDS.filter((kind) => asked.includes(kind));
}
