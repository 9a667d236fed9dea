import type { Command } from "commander";
import { analyzeAnswer } from "../answer-tools/analyze.js";
import { Budget } from "../automata/budget.js";
import { numeral, quoteWord } from "../diagnostics/wording.js";
import { renderJson } from "../report/json.js";
import { readFiles } from "./operands.js";
import { formatOption, type NotationOptions, withNotation } from "./options.js";
import { print, remark } from "./terminal.js";

export function addAnalyze(program: Command): void {
  withNotation(program.command("analyze"))
    .description("decide the usual questions about an answer's language")
    .argument("<file>", "an answer")
    .addOption(formatOption(["text", "json"]))
    .action(analyze);
}

function analyze(file: string, options: NotationOptions & { format: string }): void {
  const facts = analyzeAnswer(readFiles([file], options)[0], new Budget(options.budget));
  if (facts.pumpingLength === null && facts.minimalStates !== null)
    remark("The least pumping length takes more than the budget. Raise it with --budget.");
  if (options.format === "json") {
    process.stdout.write(renderJson(facts));
    return;
  }
  const yesOrNo = (fact: boolean | null) => (fact === null ? "undecided" : fact ? "yes" : "no");
  print([
    `Alphabet: {${facts.alphabet.join(", ")}}`,
    `Empty: ${yesOrNo(facts.empty)}`,
    `Finite: ${yesOrNo(facts.finite)}`,
    `Universal: ${yesOrNo(facts.universal)}`,
    `Shortest word: ${facts.shortestWord === null ? "none" : quoteWord(facts.shortestWord)}`,
    ...(facts.minimalStates === null
      ? []
      : [
          `States of the minimal complete DFA: ${numeral(facts.minimalStates)}`,
          `Least pumping length: ${facts.pumpingLength ?? "undecided"}`,
        ]),
  ]);
}
