import type { Budget } from "../automata/budget.js";

/** A context-free grammar. Its variables are 0, 1, 2, ..., and 0 is the start. */
export interface Cfg {
  /** The size of the alphabet. */
  readonly symbols: number;
  readonly variables: number;
  readonly rules: readonly Production[];
}

export interface Production {
  readonly head: number;
  readonly body: SententialForm;
  /** The number of the written rule, or of the PDA's transition, that it comes from. */
  readonly origin?: number | undefined;
}

/** A terminal is its position in the alphabet, and the variable A is the negative number `~A`. */
export type SententialForm = readonly number[];

export function isVariable(part: number): boolean {
  return part < 0;
}

export function rulesByHead({ variables, rules }: Cfg): Production[][] {
  const byHead = Array.from({ length: variables }, (): Production[] => []);
  for (const rule of rules) byHead[rule.head].push(rule);
  return byHead;
}

/** The length of the word that a form becomes, given that of each variable's. */
export function lengthOfForm(form: SententialForm, lengths: readonly number[]): number {
  return form.reduce((sum, part) => sum + (isVariable(part) ? lengths[~part] : 1), 0);
}

/** For each variable, the length of its shortest word, or Infinity, and the rule with which that is derived. */
export function shortestDerivations(cfg: Cfg, budget: Budget): { lengths: number[]; rules: Production[] } {
  const lengths = new Array<number>(cfg.variables).fill(Infinity);
  const rules: Production[] = [];
  const users = Array.from(lengths, (): Production[] => []);
  for (const rule of cfg.rules) for (const part of rule.body) if (isVariable(part)) users[~part].push(rule);
  const waiting = new Set(cfg.rules);
  for (const rule of waiting) {
    waiting.delete(rule);
    budget.spend(2 + rule.body.length);
    const length = lengthOfForm(rule.body, lengths);
    if (length >= lengths[rule.head]) continue;
    [lengths[rule.head], rules[rule.head]] = [length, rule];
    for (const user of users[rule.head]) waiting.add(user);
  }
  return { lengths, rules };
}

/** Without the rules that no derivation of a word uses. The variables keep their numbers. */
export function withoutUseless(cfg: Cfg, budget: Budget): Cfg {
  const { lengths } = shortestDerivations(cfg, budget);
  const generating = cfg.rules.filter(({ body }) => lengthOfForm(body, lengths) < Infinity);
  const byHead = rulesByHead({ ...cfg, rules: generating });
  const reachable = new Set([0]);
  for (const variable of reachable)
    for (const { body } of byHead[variable]) for (const part of body) if (isVariable(part)) reachable.add(~part);
  return { ...cfg, rules: generating.filter(({ head }) => reachable.has(head)) };
}

/** With only the start and the variables that some rule has. `origins` are their old numbers. */
export function renumbered(cfg: Cfg): { cfg: Cfg; origins: number[] } {
  const numbers = new Map([[0, 0]]);
  const numberOf = (variable: number) => numbers.get(variable) ?? numbers.set(variable, numbers.size).size - 1;
  const rules = cfg.rules.map((rule) => ({
    ...rule,
    head: numberOf(rule.head),
    body: rule.body.map((part) => (isVariable(part) ? ~numberOf(~part) : part)),
  }));
  return { cfg: { ...cfg, variables: numbers.size, rules }, origins: [...numbers.keys()] };
}

export function withoutRepeats(rules: readonly Production[]): Production[] {
  const seen = new Set<string>();
  return rules.filter(({ head, body }) => seen.size < seen.add(`${head} ${body}`).size);
}

/** The length of the longest word: Infinity if the language is infinite, and -Infinity if it is empty. */
export function longestLength(whole: Cfg, budget: Budget): number {
  const { variables, rules } = renumbered(withoutUseless(whole, budget)).cfg;
  const lengths = new Array<number>(variables).fill(-Infinity);
  // A word that needs a tree higher than the number of variables can be pumped.
  for (let height = 0; height <= variables; height++) {
    let hasGrown = false;
    for (const { head, body } of rules) {
      budget.spend(1 + body.length);
      const length = lengthOfForm(body, lengths);
      if (length > lengths[head]) [lengths[head], hasGrown] = [length, true];
    }
    if (!hasGrown) return lengths[0];
  }
  return Infinity;
}
