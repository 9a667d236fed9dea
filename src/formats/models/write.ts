import { BLANK } from "../../turing/machine.js";
import { yamlText } from "../tuple/write.js";
import type { PdaAnswer, TmAnswer, TransducerAnswer } from "./answers.js";
import { printStack } from "./stack-symbols.js";

/** A machine as an answer in the native format, with the conventions that it depends on. */
export function writeMachine(answer: PdaAnswer | TmAnswer | TransducerAnswer): string {
  const { states, starts, accepting, arrows } = answer.diagram;
  const names = states.map(({ name }) => yamlText(name));
  const list = (items: readonly string[]) => `[${items.join(", ")}]`;
  const oneOrList = (items: readonly string[]) => (items.length === 1 ? items[0] : list(items));
  const rows = states.map(() => new Map<string, string[]>());
  for (const { from, label, to } of arrows) rows[from].set(label, [...(rows[from].get(label) ?? []), names[to]]);
  const lines = [
    `alphabet: ${list(answer.alphabet.symbols.map(yamlText))}`,
    `start: ${oneOrList(starts.map((state) => names[state]))}`,
  ];
  if (answer.kind === "pda" || answer.kind === "tm")
    lines.push(`accept: ${list(names.filter((_, state) => accepting[state]))}`);
  if (answer.kind === "pda") {
    if (answer.pda.stack.length > 0) lines.push(`stack: ${yamlText(printStack(answer.pda.stack, answer))}`);
    if (answer.pda.acceptsByEmptyStack) lines.push("accept-by: empty-stack");
  }
  if (answer.kind === "tm") {
    const { rejecting, isOneWay } = answer.machine;
    if (rejecting.includes(true)) lines.push(`reject: ${list(names.filter((_, state) => rejecting[state]))}`);
    if (answer.tapeSymbols[BLANK] !== "_") lines.push(`blank: ${yamlText(answer.tapeSymbols[BLANK])}`);
    if (isOneWay) lines.push("tape: one-way");
  }
  const cellsOf = (row: Map<string, string[]>) =>
    [...row].map(([label, targets]) => `${yamlText(label.replaceAll("→", "->"))}: ${oneOrList(targets)}`).join(", ");
  return `${[...lines, "transitions:", ...rows.map((row, state) => `  ${names[state]}: ${row.size > 0 ? `{ ${cellsOf(row)} }` : "{}"}`)].join("\n")}\n`;
}
