import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Dfa, LazyDfa } from "../automata/dfa.js";
import { deadState, stateAfter } from "../automata/dfa.js";
import { firstWords } from "../automata/search.js";
import type { Transducer } from "./transducer.js";
import { firstOutput, STOPPED, stepOf } from "./transducer.js";

/** How far one machine's output is ahead of the other's. One of the two is empty, unless they have parted for good. */
type Lead = readonly [left: string, right: string];

const PARTED: Lead = ["<", ">"];

function leadOf(left: string, right: string): Lead {
  if (left.startsWith(right)) return [left.slice(right.length), ""];
  return right.startsWith(left) ? ["", right.slice(left.length)] : PARTED;
}

/**
 * The first inputs of the domain on which the outputs differ, in shortlex order. It searches the product of the two
 * machines and the domain, which also keeps the lead: outputs of any length may be written at different times.
 * If the machines are equal, each triple of states has one lead, so the search ends.
 * Between a Moore and a Mealy machine, the first output is left out.
 * @param domain A minimal DFA.
 */
export function differingInputs(
  left: Transducer,
  right: Transducer,
  domain: Dfa,
  count: number,
  budget: Budget,
): Word[] {
  const dead = deadState(domain);
  const states: { p: number; q: number; d: number; lead: Lead }[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (p: number, q: number, d: number, lead: Lead) => {
    const state = d === dead || lead === PARTED ? { p: STOPPED, q: STOPPED, d, lead: PARTED } : { p, q, d, lead };
    const key = `${state.p} ${state.q} ${d} ${state.lead.join("\n")}`;
    budget.spend(12 + key.length);
    const number = numbers.get(key) ?? states.push(state) - 1;
    numbers.set(key, number);
    return number;
  };
  const first = left.isMoore && right.isMoore ? leadOf(firstOutput(left), firstOutput(right)) : leadOf("", "");
  const product: LazyDfa = {
    symbols: domain.symbols,
    start: numberOf(left.start, right.start, domain.start, first),
    step(state, symbol) {
      const { p, q, d, lead } = states[state];
      const [a, b] = [stepOf(left, p, symbol), stepOf(right, q, symbol)];
      return numberOf(a.to, b.to, stateAfter(domain, [symbol], d), leadOf(lead[0] + a.output, lead[1] + b.output));
    },
    accepts: (state) => domain.accepting[states[state].d] === 1 && states[state].lead.join("") !== "",
  };
  return firstWords(product, count, budget);
}
