import type { Command } from "commander";
import { compareAnswers } from "../answer-tools/compare.js";
import { Budget } from "../automata/budget.js";
import { quote, quoteWord } from "../diagnostics/wording.js";
import { renderJson } from "../report/json.js";
import { counterexampleLines } from "../report/summary.js";
import { readFiles } from "./operands.js";
import { formatOption, type NotationOptions, withNotation } from "./options.js";
import { EXIT, print } from "./terminal.js";

const VERDICTS = {
  correct: { exit: EXIT.done, opening: "Equivalent" },
  incorrect: { exit: EXIT.short, opening: "Not equivalent" },
  undecided: { exit: EXIT.undecided, opening: "Undecided" },
};

export function addEquiv(program: Command): void {
  withNotation(program.command("equiv"))
    .description("decide whether two answer files have the same language")
    .argument("<a>", "an answer")
    .argument("<b>", "the reference")
    .addOption(formatOption(["text", "json"]))
    .action(equiv);
}

function equiv(a: string, b: string, options: NotationOptions & { format: string }): void {
  const [answer, reference] = readFiles([a, b], options);
  const result = compareAnswers(answer, reference, new Budget(options.budget));
  const { status, wronglyAccepted, wronglyRejected, alphabet, diagnostics } = result;
  const { exit, opening } = VERDICTS[status];
  process.exitCode = exit;
  if (options.format === "json") {
    process.stdout.write(renderJson(result));
    return;
  }
  const only = (file: string, words: readonly string[]) =>
    words.length === 0 ? [] : [`Only ${file} accepts: ${words.map((word) => quoteWord(word, true)).join(", ")}`];
  print([
    `${result.checkedUpTo === undefined ? opening : "No difference was found"} over the alphabet {${alphabet.map((symbol) => quote(symbol)).join(", ")}}.`,
    ...only(a, wronglyAccepted),
    ...only(b, wronglyRejected),
    ...counterexampleLines({ ...result, wronglyAccepted: [], wronglyRejected: [] }),
    ...diagnostics.map(({ message }) => message),
  ]);
}
