import type { Command } from "commander";
import { Budget } from "../automata/budget.js";
import { sourceOf } from "../diagnostics/source.js";
import { quoteWord } from "../diagnostics/wording.js";
import { readWord } from "../formats/word.js";
import { modelFor } from "../grading/models/model.js";
import { renderJson } from "../report/json.js";
import { readFiles } from "./operands.js";
import { formatOption, type NotationOptions, withNotation } from "./options.js";
import { print } from "./terminal.js";

export function addRun(program: Command): void {
  withNotation(program.command("run"))
    .description("show what an answer does on some words")
    .argument("<file>", "an answer")
    .argument("<word...>", 'a word; ε or "" is the empty one')
    .addOption(formatOption(["text", "json"]))
    .action((file: string, written: string[], options: NotationOptions & { format: string }) => {
      const [answer] = readFiles([file], options, written);
      const words = written.map((text) => readWord(sourceOf(text.normalize("NFC")), answer.alphabet));
      const traces = words.map((word) => modelFor(answer).run(answer, word, new Budget(options.budget)));
      if (options.format === "json") process.stdout.write(renderJson(traces));
      else
        print(
          traces.flatMap(({ word, accepted, output = "", unfinished, text }) => [
            `${quoteWord(word)}: ${answer.kind === "mealy" || answer.kind === "moore" ? quoteWord(output) : unfinished ? "undecided" : accepted ? "accepted" : "rejected"}`,
            `    ${text}`,
          ]),
        );
    });
}
