import * as z from "zod/mini";
import { type Fields, nested } from "../../../assignment/fields.js";
import type { Described } from "../../../assignment/form.js";
import { LANGUAGE } from "../../../assignment/forms.js";
import type { ProblemContext } from "../../../assignment/load.js";
import { type Budget, within } from "../../../automata/budget.js";
import type { Dfa } from "../../../automata/dfa.js";
import { InputError, type Place } from "../../../diagnostics/diagnostic.js";
import { type Answer, type AnswerKind, isMachine, type Machine } from "../../../formats/answer.js";
import { printGrammar } from "../../../formats/grammar/write.js";
import { KIND_NAMES, whyNot } from "../../../formats/kind.js";
import { writeNative } from "../../../formats/tuple/write.js";
import type { Given } from "../../report.js";
import { draw } from "../../show/drawing.js";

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
  const tree = fields.required("given");
  const items = tree.kind === "list" ? tree.items : [tree];
  if (!counts.some((count) => count === items.length)) {
    const wanted = counts.map((count) => (count === 1 ? "one language" : "a list of two languages")).join(", or ");
    throw new InputError("wrong-shape", `Here \`given\` should be ${wanted}.`, tree.place);
  }
  return mistakes.each(items, (item) => ({ ...language(item), place: item.place }));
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
export function show(given: readonly Described[]): Given[] {
  return given.flatMap(({ description, sources }, i) => {
    const name = given.length === 1 ? "Given" : `Given ${"AB"[i]}`;
    const figures = sources.filter(({ kind }) => kind !== "regex").map(figureOf);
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

function figureOf(answer: Answer): Omit<Given, "description"> {
  if (isMachine(answer)) return { listing: writeNative(answer), drawing: draw(answer) };
  return answer.kind === "grammar" ? { listing: printGrammar(answer.grammar, answer.variables, answer.alphabet) } : {};
}
