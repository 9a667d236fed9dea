import type { Word } from "../../../automata/alphabet.js";
import { compareWords } from "../../../automata/alphabet.js";
import { Budget, within } from "../../../automata/budget.js";
import { firstAmbiguous } from "../../../context-free/ambiguity.js";
import type { Cfg } from "../../../context-free/cfg.js";
import type { ParseTree } from "../../../context-free/earley.js";
import { EarleyParser } from "../../../context-free/earley.js";
import { wordsThroughRules } from "../../../context-free/generate.js";
import type { NormalForm } from "../../../context-free/normal-forms.js";
import { rulesOutside } from "../../../context-free/normal-forms.js";
import { warning } from "../../../diagnostics/diagnostic.js";
import { listOf, quote, quoteWord } from "../../../diagnostics/wording.js";
import type { CfgAnswer } from "../../../formats/models/answers.js";
import { printRule } from "../../../formats/models/cfg.js";
import type { Finding } from "../../task.js";
import { at } from "../../task.js";
import { derivationOf, treesToDraw } from "./show.js";

export const FORM_NAMES: Readonly<Record<NormalForm, { readonly is: string; readonly rule: string }>> = {
  cnf: { is: "is in Chomsky normal form", rule: "each right side is two variables or one terminal" },
  gnf: { is: "is in Greibach normal form", rule: "each right side is one terminal and then only variables" },
  "right-linear": { is: "is right-linear", rule: "a variable stands only at the end of a right side" },
  "left-linear": { is: "is left-linear", rule: "a variable stands only at the start of a right side" },
  "no-epsilon": { is: "has no ε-rules", rule: "no right side is ε" },
  "no-unit": { is: "has no unit rules", rule: "no right side is one variable" },
};

export function outsideForm(answer: CfgAnswer, form: NormalForm | undefined): Finding[] {
  const rules = form ? rulesOutside(form, answer.cfg) : [];
  if (!form || rules.length === 0) return [];
  const shown = listOf(
    rules.map((rule) => quote(printRule(rule, answer))),
    "and",
    4,
  );
  const epsilon = rules.some(({ body }) => body.length === 0)
    ? " Only the start variable may derive ε at once, and then it is on no right side."
    : "";
  const message = `This problem asks for a grammar that ${FORM_NAMES[form].is}: ${FORM_NAMES[form].rule}. That rules out ${shown}.${epsilon}`;
  return [warning("not-in-form", message, answer.places[rules[0].origin ?? 0])];
}

/** Ambiguity is undecidable. This tries every word up to `upTo`, and a word through each rule. */
export function ambiguityOf(
  cfg: Cfg,
  longest: number,
  steps: number,
): { upTo: number; word?: Word; trees?: ParseTree[] } {
  const { upTo, word: first } = firstAmbiguous(cfg, longest, new Budget(steps / 8));
  const found = within(steps / 10, (budget) => {
    const parser = new EarleyParser(cfg, budget);
    const words = first
      ? [first]
      : wordsThroughRules(cfg, budget)
          .filter(({ length }) => length > upTo)
          .sort(compareWords);
    for (const word of words) {
      const trees = parser.parse(word, budget).trees(budget);
      if (trees.length === 2) return { word, trees };
    }
    return first ? undefined : {};
  });
  return found ? { upTo, ...found } : { upTo: -1 };
}

export function ambiguityShown(answer: CfgAnswer, word: Word, trees: readonly ParseTree[], steps: number) {
  const spelled = quoteWord(answer.alphabet.spell(word));
  const derivations = within(steps / 20, (budget) => trees.map((tree) => derivationOf(tree, answer, budget)));
  const diagnostics: Finding[] = [
    warning("ambiguous", "This problem asks for an unambiguous grammar, and this one is ambiguous."),
    at("counterexamples", warning("ambiguous", `${spelled} has two parse trees.`)),
    ...(derivations ? [at("hints", warning("ambiguous", `Its leftmost derivations are ${listOf(derivations)}.`))] : []),
  ];
  return { diagnostics, trees: treesToDraw(trees, word, answer) };
}
