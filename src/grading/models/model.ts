import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import type { Answer } from "../../formats/answer.js";
import { isMachine } from "../../formats/answer.js";
import { printGrammar } from "../../formats/grammar/write.js";
import type {
  AnyAnswer,
  AnyKind,
  ContextFreeAnswer,
  PdaAnswer,
  TmAnswer,
  TransducerAnswer,
} from "../../formats/models/answers.js";
import { isFiniteAnswer, isFiniteKind } from "../../formats/models/answers.js";
import { finiteAsCfg, writeCfg } from "../../formats/models/cfg.js";
import { whyNotAny } from "../../formats/models/read.js";
import { writeMachine } from "../../formats/models/write.js";
import { writeNative } from "../../formats/tuple/write.js";
import { runTm } from "../../turing/run.js";
import { Simulator } from "../../turing/simulator.js";
import type { Given, Trace } from "../report.js";
import { draw, drawDiagram } from "../show/drawing.js";
import { traceOf } from "../show/trace.js";
import type { Outcome } from "../task.js";
import { judge } from "../verdict/judge.js";
import { judgeContextFree } from "./context-free/judge.js";
import { showRun } from "./context-free/show.js";
import { FunctionGoal, judgeComputation } from "./function.js";
import type { AnyGoal } from "./goal.js";
import { judgeTransducer, showTransduction } from "./transducer.js";
import { judgeRecogniser } from "./turing/recogniser.js";
import { outputOf, showTmRun } from "./turing/show.js";

/**
 * A model of computation. `formats/models/read.ts` gives a draft its meaning in one, and this is all that the problems, the
 * reports and the command line then ask of it.
 */
export interface Model<Own extends AnyAnswer> {
  /** Compares its language with a reference. */
  judge?(answer: Own, goal: AnyGoal): Outcome;
  /** Compares its output with a reference. */
  judgeFunction?(answer: Own, goal: FunctionGoal): Outcome;
  run(answer: Own, word: Word, budget: Budget): Trace;
  /** As a problem shows it: the text of an answer file, and a drawing. */
  figure(answer: Own): Omit<Given, "description">;
}

const FINITE: Model<Answer> = {
  judge(answer, goal) {
    const { problem, reference, kinds, requirements, hints } = goal;
    const { regular } = reference.language;
    if (!regular) return judgeContextFree(finiteAsCfg(answer), goal);
    const own = hints.flatMap((hint) => (hint.words.regular ? { ...hint, words: hint.words.regular } : []));
    return judge(answer, { problem, reference: regular, kinds: kinds.filter(isFiniteKind), requirements, hints: own });
  },
  run: traceOf,
  figure(answer) {
    if (isMachine(answer)) return { listing: writeNative(answer), drawing: draw(answer) };
    return answer.kind === "grammar"
      ? { listing: printGrammar(answer.grammar, answer.variables, answer.alphabet) }
      : {};
  },
};

const machineFigure = (answer: PdaAnswer | TmAnswer | TransducerAnswer) => ({
  listing: writeMachine(answer),
  drawing: drawDiagram(answer.diagram),
});

const CONTEXT_FREE: Model<ContextFreeAnswer> = {
  judge: judgeContextFree,
  run: (answer, word, budget) => showRun(answer, word, budget).trace,
  figure: (answer) => (answer.kind === "cfg" ? { listing: writeCfg(answer) } : machineFigure(answer)),
};

const TURING: Model<TmAnswer> = {
  judge: judgeRecogniser,
  judgeFunction: judgeComputation,
  run(answer, word, budget) {
    const run = runTm(new Simulator(answer.machine), word, budget);
    const { trace } = showTmRun(answer, word, run);
    return run.halts && !run.isBranching ? { ...trace, output: outputOf(run.branch.last, answer) } : trace;
  },
  figure: machineFigure,
};

const TRANSDUCER: Model<TransducerAnswer> = {
  judgeFunction: judgeTransducer,
  run: (answer, word) => showTransduction(answer, word).trace,
  figure: machineFigure,
};

export function modelFor(answer: AnyAnswer): Model<AnyAnswer> {
  if (isFiniteAnswer(answer)) return FINITE;
  return { cfg: CONTEXT_FREE, pda: CONTEXT_FREE, tm: TURING, mealy: TRANSDUCER, moore: TRANSDUCER }[answer.kind];
}

/** Judges an answer of one of the kinds, by its language or by its function. Throws an `InputError` for any other. */
export function judgeAny(answer: AnyAnswer, kinds: readonly AnyKind[], goal: AnyGoal | FunctionGoal): Outcome {
  const fault = whyNotAny(answer, kinds);
  const model = modelFor(answer);
  const outcome = fault
    ? undefined
    : goal instanceof FunctionGoal
      ? model.judgeFunction?.(answer, goal)
      : model.judge?.(answer, goal);
  if (!outcome)
    throw fault ?? new InputError("wrong-kind", "A machine with output cannot be compared with a language.");
  return isFiniteAnswer(answer)
    ? outcome
    : { ...outcome, judged: answer, diagnostics: [...outcome.diagnostics, ...answer.notes] };
}
