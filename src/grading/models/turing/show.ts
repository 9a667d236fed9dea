import type { Word } from "../../../automata/alphabet.js";
import { listOf, numeral, plural, quote, quoteWord } from "../../../diagnostics/wording.js";
import type { TmAnswer } from "../../../formats/models/answers.js";
import { BLANK } from "../../../turing/machine.js";
import type { TmRun } from "../../../turing/run.js";
import { replay } from "../../../turing/run.js";
import type { Configuration } from "../../../turing/simulator.js";
import { Simulator } from "../../../turing/simulator.js";
import type { Tape } from "../../../turing/tape.js";
import { drawDiagram } from "../../show/drawing.js";
import type { Shown } from "../context-free/show.js";

/** Of a longer run, the text shows so many configurations at each end. */
const AT_EACH_END = 8;
/** Of a longer tape, it shows so many symbols on each side of the head. */
const AROUND_HEAD = 30;

export function spellTape(cells: ArrayLike<number>, { tapeSymbols }: TmAnswer, between = ""): string {
  return Array.from(cells, (symbol) => tapeSymbols[symbol]).join(between);
}

/** The first tape, without its outer blanks. */
export function outputOf({ tapes }: Configuration, answer: TmAnswer): string {
  return Array.from(tapes[0].contents(), (symbol) => (symbol === BLANK ? "_" : answer.tapeSymbols[symbol])).join("");
}

/** As in the textbook: the state stands before the symbol under the head. */
export function printTmConfiguration({ state, tapes }: Configuration, answer: TmAnswer): string {
  const between = answer.tapeSymbols.some((name) => [...name].length > 1) ? " " : "";
  const printTape = (tape: Tape) => {
    const [left, right] = tape.halves();
    const before = (left.length > AROUND_HEAD ? "…" : "") + spellTape(left.slice(-AROUND_HEAD), answer, between);
    const after = spellTape(right.slice(0, AROUND_HEAD), answer, between) + (right.length > AROUND_HEAD ? "…" : "");
    return `${before} ${answer.diagram.states[state].name} ${after || answer.tapeSymbols[BLANK]}`.trim();
  };
  return tapes.map(printTape).join(" | ");
}

/** The run on a word, in words and as a drawing. */
export function showTmRun(answer: TmAnswer, word: Word, { branch, accepts, isBranching }: TmRun): Shown {
  const { end, last, loop } = branch;
  const simulator = new Simulator(answer.machine);
  const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const chain = (steps: number[]) =>
    quote(
      replay(simulator, word, branch, steps)
        .map((now) => printTmConfiguration(now, answer))
        .join(" ⊢ "),
      3000,
    );
  const halts = end === "accept" || end === "reject";
  let shown =
    halts && last.steps <= 2 * AT_EACH_END + 2
      ? chain(range(0, last.steps))
      : `${chain(range(0, Math.min(last.steps, AT_EACH_END)))}, and so on`;
  if (halts && last.steps > 2 * AT_EACH_END + 2) {
    const skipped = plural(last.steps + 1 - 2 * AT_EACH_END, "more step");
    shown = `${chain(range(0, AT_EACH_END - 1))}, ${skipped}, then ${chain(range(last.steps - AT_EACH_END + 1, last.steps))}`;
  }
  const state = quote(answer.diagram.states[last.state].name);
  const read = listOf(last.tapes.map((tape) => quote(answer.tapeSymbols[tape.at(tape.position)])));
  const endings = {
    accept: `It halts in the accepting state ${state}.`,
    reject: answer.machine.rejecting[last.state]
      ? `It halts in the rejecting state ${state}.`
      : `It halts in state ${state}, which has no transition on ${read}.`,
    loop: loop?.drifts
      ? `It never halts: it does the same every ${loop.period === 1 ? "step" : `${numeral(loop.period)} steps`}, further out over the blanks each time.`
      : `It never halts: it comes back to the same configuration, in state ${state}.`,
    unfinished: `It has not halted after ${plural(last.steps, "step")}.`,
  };
  const spelled = answer.alphabet.spell(word);
  const others = isBranching && accepts === false ? " No other run accepts." : "";
  const text = `On ${quoteWord(spelled)} ${isBranching ? "one" : "the"} run is ${shown}. ${endings[end]}${others}`;
  const taken = [...simulator.used.keys()].filter((transition) => simulator.used[transition]);
  return {
    trace: { word: spelled, accepted: accepts === true, text, unfinished: accepts === undefined || undefined },
    drawing: drawDiagram(answer.diagram, { word: spelled, taken }),
  };
}
