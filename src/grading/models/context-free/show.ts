import type { Word } from "../../../automata/alphabet.js";
import type { Budget } from "../../../automata/budget.js";
import { isVariable } from "../../../context-free/cfg.js";
import { leftmostForms } from "../../../context-free/derivation.js";
import type { ParseTree } from "../../../context-free/earley.js";
import { EarleyParser, rulesOf } from "../../../context-free/earley.js";
import type { PdaConfiguration } from "../../../context-free/pda.js";
import { afterMove, furthestRun } from "../../../context-free/pda.js";
import { plural, quote, quoteWord } from "../../../diagnostics/wording.js";
import type { CfgAnswer, ContextFreeAnswer, PdaAnswer } from "../../../formats/models/answers.js";
import { grammarOf } from "../../../formats/models/answers.js";
import { printForm } from "../../../formats/models/cfg.js";
import { printStack } from "../../../formats/models/stack-symbols.js";
import type { Trace, TreeNode } from "../../report.js";
import { drawDiagram } from "../../show/drawing.js";
import type { Outcome } from "../../task.js";

/** Of a longer derivation or run, the text shows the ends. */
const MOST_STEPS = 24;
/** A larger tree cannot be read at the width of a comment. */
const MOST_NODES = 80;
const CONFIGURATIONS_SEARCHED = 3000;

/** The steps of a derivation or a run, with the middle left out where there are many. */
export function chainOf(steps: readonly string[], sign: string): string {
  const chain = (some: readonly string[]) => quote(some.join(` ${sign} `), 3000);
  if (steps.length <= MOST_STEPS + 2) return chain(steps);
  return `${chain(steps.slice(0, MOST_STEPS / 2))}, ${plural(steps.length - MOST_STEPS, "more step")}, then ${chain(steps.slice(-MOST_STEPS / 2))}`;
}

export function derivationOf(tree: ParseTree, answer: CfgAnswer, budget: Budget): string {
  return chainOf(
    leftmostForms(rulesOf(tree), budget).map((form) => printForm(form, answer)),
    "⇒",
  );
}

export function nodeOf({ rule, children }: ParseTree, answer: CfgAnswer): TreeNode {
  const subtrees = children.map((child) => nodeOf(child, answer));
  const leaf = (label: string) => ({ label, children: [] });
  const parts = rule.body.flatMap((part) =>
    isVariable(part) ? subtrees.splice(0, 1) : leaf(answer.alphabet.symbols[part]),
  );
  return { label: answer.variables[rule.head], children: parts.length > 0 ? parts : [leaf("ε")] };
}

export function treesToDraw(trees: readonly ParseTree[], word: Word, answer: CfgAnswer): Outcome["trees"] {
  if (trees.some((tree) => rulesOf(tree).length + word.length > MOST_NODES)) return undefined;
  const spelled = quoteWord(answer.alphabet.spell(word));
  const which = trees.length === 1 ? ["The"] : ["One", "Another"];
  return trees.map((tree, i) => ({ caption: `${which[i]} parse tree of ${spelled}:`, root: nodeOf(tree, answer) }));
}

/** What an answer does on a word, in words, and as trees or a drawing. */
export interface Shown extends Pick<Outcome, "trees" | "drawing"> {
  readonly trace: Trace;
}

export function showRun(answer: ContextFreeAnswer, word: Word, budget: Budget): Shown {
  const { accepted, viable, trees } = new EarleyParser(grammarOf(answer, budget), budget).parse(word, budget);
  const [tree] = trees(budget);
  const spelled = answer.alphabet.spell(word);
  const [who, verb] = answer.kind === "cfg" ? ["The grammar", "derive"] : ["The machine", "accept"];
  const prefix = (length: number) => quoteWord(answer.alphabet.spell(word.slice(0, length)));
  let why = `It ${verb}s words that begin with ${prefix(viable)}, but none that begins with ${prefix(viable + 1)}.`;
  if (viable === word.length) why = `It ${verb}s only longer words that begin so.`;
  if (viable === 0 && word.length > 0) why = `It ${verb}s no word that begins with ${prefix(1)}.`;
  if (viable < 0)
    why = answer.kind === "cfg" ? "It derives no word at all: no derivation ends." : "It accepts no word at all.";
  const refusal = `${who} does not ${verb} ${quoteWord(spelled)}. ${why}`;
  if (answer.kind === "cfg") {
    const text = tree ? `The grammar derives ${quoteWord(spelled)}: ${derivationOf(tree, answer, budget)}.` : refusal;
    return { trace: { word: spelled, accepted, text }, trees: tree && treesToDraw([tree], word, answer) };
  }
  const { moves, configurations } = runOfPda(answer, word, tree, budget);
  const chain = chainOf(
    configurations.map((now) => printConfiguration(now, word, answer)),
    "⊢",
  );
  const text = tree
    ? `The machine accepts ${quoteWord(spelled)} by the run ${chain}.`
    : `${refusal} One run on it is ${chain}.`;
  return {
    trace: { word: spelled, accepted, text },
    drawing: drawDiagram(answer.diagram, { word: spelled, taken: moves }),
  };
}

/** The accepting run that a tree of the PDA's grammar spells out, or else a run that gets far. */
export function runOfPda({ pda }: PdaAnswer, word: Word, tree: ParseTree | undefined, budget: Budget) {
  const moves = tree
    ? rulesOf(tree).flatMap(({ origin }) => origin ?? [])
    : furthestRun(pda, word, CONFIGURATIONS_SEARCHED, budget);
  const start = pda.transitions[moves[0]]?.from ?? pda.starts.find((state) => pda.accepting[state]) ?? pda.starts[0];
  const configurations: PdaConfiguration[] = [{ state: start, read: 0, stack: pda.stack }];
  for (const [i, move] of moves.entries()) {
    budget.spend(8 + configurations[i].stack.length);
    configurations.push(afterMove(pda.transitions[move], configurations[i]));
  }
  return { moves, configurations };
}

/** The state, the rest of the input, and the stack with its top first. */
function printConfiguration({ state, read, stack }: PdaConfiguration, word: Word, answer: PdaAnswer): string {
  const cut = (text: string) => (text.length > 40 ? `${text.slice(0, 39)}…` : text);
  return `(${answer.diagram.states[state].name}, ${cut(answer.alphabet.spell(word.slice(read)) || "ε")}, ${cut(printStack(stack, answer))})`;
}
