import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Dfa } from "../automata/dfa.js";
import { differingInputs } from "./compare.js";
import type { Transducer } from "./transducer.js";
import { STOPPED, transduce } from "./transducer.js";

/** A new target for a cell of δ, a new output for a Moore state or a Mealy cell, or a transition that was missing. */
export interface TransducerEdit {
  readonly at: number;
  readonly to?: number | undefined;
  readonly output?: string | undefined;
}

const MOST_EDITS = 3;

export function withEdit(machine: Transducer, { at, to, output }: TransducerEdit): Transducer {
  return {
    ...machine,
    next: to === undefined ? machine.next : machine.next.with(at, to),
    outputs: output === undefined ? machine.outputs : machine.outputs.with(at, output),
  };
}

/** The fewest edits that make the machine right. Some edit must touch the run on its shortest wrong input. */
export function repairTransducer(
  wrong: Transducer,
  reference: Transducer,
  domain: Dfa,
  budget: Budget,
): TransducerEdit[] | undefined {
  const outputs = [...new Set(reference.outputs)];
  const states = Array.from({ length: wrong.next.length / wrong.symbols }, (_, state) => state);

  function* editsAlong(machine: Transducer, word: Word): Generator<TransducerEdit> {
    const run = transduce(machine, word).states;
    const cells = new Set(
      run
        .slice(0, word.length)
        .map((state, i) => state * machine.symbols + word[i])
        .reverse(),
    );
    for (const at of machine.isMoore ? new Set(run.toReversed()) : cells)
      for (const output of outputs) yield { at, output };
    for (const at of cells) {
      const isNew = machine.next[at] === STOPPED && !machine.isMoore;
      for (const to of states) for (const output of isNew ? outputs : [undefined]) yield { at, to, output };
    }
  }

  function search(machine: Transducer, most: number): TransducerEdit[] | undefined {
    budget.spend(machine.next.length);
    const [word] = differingInputs(machine, reference, domain, 1, budget);
    if (!word) return [];
    for (const edit of most > 0 ? editsAlong(machine, word) : []) {
      const rest = search(withEdit(machine, edit), most - 1);
      if (rest) return [edit, ...rest];
    }
    return undefined;
  }

  for (let most = 1; most <= MOST_EDITS; most++) {
    const edits = search(wrong, most);
    if (edits) return edits;
  }
  return undefined;
}
