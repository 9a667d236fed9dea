import type { Grammar, Rule } from "../automata/grammar.js";
import { grammarToNfa, nfaToGrammar } from "../automata/grammar.js";
import type { Nfa } from "../automata/nfa.js";
import type { Cfg, Production } from "./cfg.js";
import { isVariable } from "./cfg.js";

// Between regular grammars and context-free ones.

export function linearAsCfg({ symbols, variables, side, rules }: Grammar): Cfg {
  const bodyOf = ({ word, to }: Rule) => (to === undefined ? word : side === "right" ? [...word, ~to] : [~to, ...word]);
  return { symbols, variables, rules: rules.map((rule) => ({ head: rule.from, body: bodyOf(rule) })) };
}

export function nfaToCfg(nfa: Nfa): Cfg {
  return linearAsCfg(nfaToGrammar(nfa));
}

export function isLinear(side: Grammar["side"], { body }: Production): boolean {
  return !(side === "right" ? body.slice(0, -1) : body.slice(1)).some(isVariable);
}

/** The NFA of a grammar whose rules are all right-linear, or all left-linear. */
export function linearToNfa({ symbols, variables, rules }: Cfg): Nfa | undefined {
  const side = (["right", "left"] as const).find((side) => rules.every((rule) => isLinear(side, rule)));
  const linear = ({ head, body }: Production) => ({
    from: head,
    word: body.filter((part) => !isVariable(part)),
    to: body.filter(isVariable).map((part) => ~part)[0],
  });
  return side && grammarToNfa({ symbols, variables, side, rules: rules.map(linear) });
}
