import type { Budget } from "../automata/budget.js";
import type { Cfg, Production, SententialForm } from "./cfg.js";
import { isVariable } from "./cfg.js";
import { withNewStart } from "./operations.js";

export type Order = "leftmost" | "rightmost" | "any";

/** The sentential forms of the leftmost derivation that uses these rules. */
export function leftmostForms(rules: readonly Production[], budget: Budget): SententialForm[] {
  const forms: SententialForm[] = [[~0]];
  for (const { body } of rules) {
    const form = forms[forms.length - 1];
    budget.spend(form.length + body.length);
    forms.push(form.toSpliced(form.findIndex(isVariable), 1, ...body));
  }
  return forms;
}

/** Whether u ⇒ v: one rule makes v of u. */
export function yields(u: SententialForm, v: SententialForm, cfg: Cfg, order: Order, budget: Budget): boolean {
  const variables = [...u.keys()].filter((at) => isVariable(u[at]));
  const allowed = { leftmost: variables.slice(0, 1), rightmost: variables.slice(-1), any: variables }[order];
  return allowed.some((at) =>
    cfg.rules.some(({ head, body }) => {
      budget.spend(1);
      if (head !== ~u[at] || u.length - 1 + body.length !== v.length) return false;
      budget.spend(v.length);
      return u.toSpliced(at, 1, ...body).every((part, i) => part === v[i]);
    }),
  );
}

/** The grammar of the words that a sentential form derives. */
export function startingFrom(form: SententialForm, cfg: Cfg): Cfg {
  return withNewStart([cfg], () => [form.map((part) => (isVariable(part) ? part - 1 : part))]);
}
