import * as z from "zod/mini";
import { readAnyLanguage } from "../../../assignment/any-forms.js";
import type { AnyLanguage } from "../../../assignment/any-language.js";
import { type Fields, nested } from "../../../assignment/fields.js";
import type { Described } from "../../../assignment/form.js";
import { LANGUAGE } from "../../../assignment/forms.js";
import type { ProblemContext } from "../../../assignment/load.js";
import { type Budget, within } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { InputError, type Place } from "../../../diagnostics/diagnostic.js";
import { type AnswerKind, isMachine, type Machine } from "../../../formats/answer.js";
import { KIND_NAMES, whyNot } from "../../../formats/kind.js";
import type { CfgAnswer } from "../../../formats/models/answers.js";
import { regularAsCfg } from "../../../formats/models/cfg.js";
import type { Tree } from "../../../formats/yaml/tree.js";
import { modelFor } from "../../models/model.js";
import type { Given } from "../../report.js";

export const GIVEN_KEYS = {
  given: nested(
    () => z.union([LANGUAGE, z.array(LANGUAGE)]),
    "A language, or a list of two, that the student is shown.",
  ),
};

export interface GivenLanguage extends Described {
  readonly place: Place;
}

/** @param counts How many languages this type of problem may be given. */
export function readGiven(
  fields: Fields<typeof GIVEN_KEYS>,
  { mistakes, language }: ProblemContext,
  ...counts: (1 | 2)[]
): GivenLanguage[] {
  return mistakes.each(givenTrees(fields, counts), (item) => ({ ...language(item), place: item.place }));
}

/** The same, for the problems whose given need not be regular. */
export function readAnyGiven(
  fields: Fields<typeof GIVEN_KEYS>,
  { mistakes, languages, problem }: ProblemContext,
  ...counts: (1 | 2)[]
) {
  return mistakes.each(givenTrees(fields, counts), (item) => ({
    ...readAnyLanguage(item, languages, problem.notation),
    place: item.place,
  }));
}

/** For problems about the given's own rules. */
export function readGivenGrammar(
  fields: Fields<typeof GIVEN_KEYS>,
  context: ProblemContext,
): { grammar: CfgAnswer; given: Given[] } {
  const [given] = readAnyGiven(fields, context, 1);
  const { answer, place } = given;
  const grammar = answer?.kind === "grammar" ? regularAsCfg(answer) : answer;
  if (grammar?.kind === "cfg") return { grammar, given: show([given]) };
  throw new InputError(
    "wrong-kind",
    "This type of problem needs a grammar as its `given`, under `cfg` or in a file.",
    place,
  );
}

function givenTrees(fields: Fields<typeof GIVEN_KEYS>, counts: readonly number[]): readonly Tree[] {
  const tree = fields.required("given");
  const items = tree.kind === "list" ? tree.items : [tree];
  if (!counts.some((count) => count === items.length)) {
    const wanted = counts.map((count) => (count === 1 ? "one language" : "a list of two languages")).join(", or ");
    throw new InputError("wrong-shape", `Here \`given\` should be ${wanted}.`, tree.place);
  }
  return items;
}

/** For problems about the given's own states. */
export function machineIn({ answer, place }: GivenLanguage, kind: AnswerKind): Machine {
  if (!answer || !isMachine(answer)) {
    throw new InputError(
      "wrong-kind",
      `This type of problem needs ${KIND_NAMES[kind]} as its \`given\`, written out or in a file.`,
      place,
    );
  }
  const fault = whyNot(answer, [kind]);
  if (fault)
    throw new InputError("wrong-kind", `This \`given\` should be ${KIND_NAMES[kind]}. ${fault.message}`, place);
  if (kind === "gnfa" || answer.nfa.moves.length === answer.states.length) return answer;
  throw new InputError(
    "wrong-kind",
    "In this type of problem, each transition of the `given` should read one symbol or ε.",
    place,
  );
}

/** Books differ on whether a set of states includes these, so the question says it. A sentence to append, or nothing. */
export function closureRule({ transitions }: Machine): string {
  const hasEpsilonMoves = transitions.some(({ label }) => label.kind === "epsilon");
  return hasEpsilonMoves ? " Each set, the first too, includes all that ε-transitions lead to from it." : "";
}

export function minimalOf({ language, place }: Pick<GivenLanguage, "language" | "place">): Dfa {
  if (language.minimal) return language.minimal;
  throw new InputError("limit", "The minimal DFA of this `given` is past the limit of what can be built.", place);
}

/** Works out, once, what answers are checked against. If that cannot be done, the assignment is at fault. */
export function solved<T>({ problem }: ProblemContext, solve: (budget: Budget) => T): T {
  const result = within(problem.budget, (budget) => ({ solution: solve(budget) }));
  if (result) return result.solution;
  const message =
    "The grader cannot solve this problem within its budget. Make the `given` smaller, or raise `budget`.";
  throw new InputError("budget", message, problem.place);
}

/** What the student is shown. Two languages are called A and B. */
export function show(given: readonly Pick<AnyLanguage, "description" | "sources">[]): Given[] {
  return given.flatMap(({ description, sources }, i) => {
    const name = given.length === 1 ? "Given" : `Given ${"AB"[i]}`;
    const figures = sources.filter(({ kind }) => kind !== "regex").map((answer) => modelFor(answer).figure(answer));
    return [
      {
        description: `${name}: ${description}.`,
        ...(figures.length < sources.length && { hasRegex: true as const }),
        ...figures[0],
      },
      ...figures.slice(1).map((figure) => ({ description: "The next one shown:", ...figure })),
    ];
  });
}
