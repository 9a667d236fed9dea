import type { Problem } from "../../assignment/assignment.js";
import { listOf, plural, quote } from "../../diagnostics/wording.js";
import type { AnyKind } from "../../formats/models/answers.js";
import { ANY_KIND_NAMES } from "../../formats/models/answers.js";
import { TEMPLATES } from "../verdict/goal-task.js";
import { FORM_NAMES } from "./context-free/requirements.js";
import type { AnyGoal } from "./goal.js";

// What students are told of each kind of answer.

const SHAPES: Readonly<Partial<Record<AnyKind, string>>> = {
  cfg: "cfg: |\n  S -> SYMBOL S OTHER | A\n  A -> ε",
  pda: 'start: q0\naccept: [q1]\ntransitions:\n  q0: { "READ, POP -> PUSH": q0, "ε, ε -> ε": q1 }',
  tm: 'start: q0\naccept: [q1]\ntransitions:\n  q0: { "READ -> WRITE, R": q0, "_ -> L": q1 }',
  mealy: 'start: q0\ntransitions:\n  q0: { "SYMBOL / OUTPUT": q0, "OTHER / OUTPUT": q0 }',
  moore: "start: q0\noutputs: { q0: OUTPUT }\ntransitions:\n  q0: { SYMBOL: q0, OTHER: q0 }",
  regex: TEMPLATES.regex,
  grammar: TEMPLATES.grammar,
};

export function templateFor(kinds: readonly AnyKind[]): string {
  return [...new Set(kinds.map((kind) => SHAPES[kind === "dpda" ? "pda" : kind] ?? TEMPLATES.machine))].join(
    "\n\nor\n\n",
  );
}

export function rulesFor(
  kinds: readonly AnyKind[],
  { maxStates, minimal, complete, form, unambiguous }: AnyGoal["requirements"],
  problem: Problem,
): string {
  const { stack, acceptBy, blank = "_", tape = "two-way" } = problem.notation.conventions ?? {};
  const stackStarts = stack ? `with ${quote(stack)}` : "empty (in JFLAP, with `Z`)";
  return [
    `The answer is ${listOf(
      kinds.map((kind) => ANY_KIND_NAMES[kind]),
      "or",
    )}.`,
    form && `The grammar ${FORM_NAMES[form].is}.`,
    unambiguous && "The grammar is unambiguous.",
    kinds.some((kind) => kind.endsWith("pda")) &&
      `A PDA's stack starts ${stackStarts}, and it accepts by ${acceptBy === "empty-stack" ? "empty stack" : "final state"}. The top of a pushed string is on the left.`,
    kinds.includes("tm") &&
      `A Turing machine has ${problem.tapes === 1 ? `one ${tape} tape` : `at most ${problem.tapes} ${tape} tapes`}, with the blank ${quote(blank)}, and starts on the first symbol of its input.`,
    kinds.includes("tm") && problem.halts && "It halts on every word.",
    maxStates !== undefined && `A machine has at most ${plural(maxStates, "state")}.`,
    complete && "Every state has a transition on every symbol.",
    minimal && "It is minimal.",
  ]
    .filter(Boolean)
    .join(" ");
}
