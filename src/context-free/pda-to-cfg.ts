import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import type { Cfg, Production, SententialForm } from "./cfg.js";
import { renumbered, withoutUseless } from "./cfg.js";
import type { Pda } from "./pda.js";

/** A move that pushes one symbol, pops one, or leaves the stack alone. */
interface SimpleMove {
  readonly action: "push" | "pop" | "none";
  readonly symbol: number;
  /** What it adds to a right side. */
  readonly body: SententialForm;
  readonly to: number;
}

/** What a rule costs, in steps: this ties the budget to the memory used. */
const RULE_COST = 40;

/**
 * The variable A(p, q) derives the words that take the PDA from p to q, and from an empty stack to an empty stack.
 * Only the variables that some run needs are made.
 *
 * Each transition has a variable too, with one rule whose `origin` it is. So a parse tree spells out a run.
 */
export function pdaToCfg(pda: Pda, budget: Budget): Cfg {
  const rules: Production[] = pda.transitions.map(({ read }, origin) => ({ head: 1 + origin, body: read, origin }));
  const { moves, begin, end } = simplified(pda);
  const pairs = new Map<number, { p: number; q: number; variable: number }>();
  const addRule = (p: number, q: number, body: SententialForm) => {
    budget.spend(RULE_COST);
    const pair = pairs.get(p * moves.length + q) ?? { p, q, variable: 1 + pda.transitions.length + pairs.size };
    pairs.set(p * moves.length + q, pair);
    rules.push({ head: pair.variable, body });
  };
  const enter = (p: number) => pairs.has(p * moves.length + p) || addRule(p, p, []);

  /** By a state r and a stack symbol: the runs that end by pushing it on the way to r, and those from r that pop it. */
  type Half = { readonly state: number; readonly body: SententialForm };
  const halves = new Map<string, Record<"push" | "pop", Half[]>>();
  enter(begin);
  for (const { p, q, variable } of pairs.values()) {
    if (p === begin && q === end) rules.push({ head: 0, body: [~variable] });
    for (const { action, symbol, to, body: own } of moves[q]) {
      const body = [~variable, ...own];
      budget.spend(RULE_COST);
      if (action === "none") {
        addRule(p, to, body);
        continue;
      }
      const key = `${action === "push" ? to : p} ${symbol}`;
      const known = halves.get(key) ?? { push: [], pop: [] };
      halves.set(key, known);
      known[action].push({ state: action === "push" ? p : to, body });
      if (action === "pop") for (const push of known.push) addRule(push.state, to, [...push.body, ...body]);
      else for (const pop of known.pop) addRule(p, pop.state, [...body, ...pop.body]);
      if (action === "push") enter(to);
    }
  }
  const variables = 1 + pda.transitions.length + pairs.size;
  return renumbered(withoutUseless({ symbols: pda.symbols, variables, rules }, budget)).cfg;
}

/** The same machine with simple moves. It starts at `begin` and accepts at `end`, both with an empty stack. */
function simplified(pda: Pda): { moves: SimpleMove[][]; begin: number; end: number } {
  const moves = pda.accepting.map((): SimpleMove[] => []);
  const addState = () => moves.push([]) - 1;
  const addChain = (from: number, pop: Word, push: Word, to: number, body: SententialForm = []) => {
    const actions: Pick<SimpleMove, "action" | "symbol">[] = [
      ...pop.map((symbol) => ({ action: "pop" as const, symbol })),
      ...push.toReversed().map((symbol) => ({ action: "push" as const, symbol })),
    ];
    if (actions.length === 0) actions.push({ action: "none", symbol: 0 });
    actions.reduce((state, action, i) => {
      const next = i === actions.length - 1 ? to : addState();
      moves[state].push({ ...action, body: i === 0 ? body : [], to: next });
      return next;
    }, from);
  };
  const [begin, end] = [addState(), addState()];
  for (const start of pda.starts) addChain(begin, [], pda.stack, start);
  for (const [i, { from, pop, push, to }] of pda.transitions.entries()) addChain(from, pop, push, to, [~(1 + i)]);
  for (const [state, accepts] of pda.accepting.entries())
    if (accepts || pda.acceptsByEmptyStack) addChain(state, [], [], end);
  const pushed = new Set([...pda.stack, ...pda.transitions.flatMap(({ push }) => push)]);
  if (!pda.acceptsByEmptyStack) for (const symbol of pushed) addChain(end, [symbol], [], end);
  return { moves, begin, end };
}
