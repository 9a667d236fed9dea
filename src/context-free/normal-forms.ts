import type { Budget } from "../automata/budget.js";
import type { Cfg, Production, SententialForm } from "./cfg.js";
import { isVariable, rulesByHead, shortestDerivations, withoutRepeats, withoutUseless } from "./cfg.js";
import { unionOf } from "./operations.js";
import { isLinear } from "./regular.js";

export const NORMAL_FORMS = ["cnf", "gnf", "right-linear", "left-linear", "no-epsilon", "no-unit"] as const;
export type NormalForm = (typeof NORMAL_FORMS)[number];

const isUnit = ({ body }: Production) => body.length === 1 && isVariable(body[0]);

const ALLOWS: Readonly<Record<NormalForm, (rule: Production) => boolean>> = {
  cnf: ({ body }) => (body.length === 1 ? !isVariable(body[0]) : body.length === 2 && body.every(isVariable)),
  gnf: ({ body }) => body.length > 0 && !isVariable(body[0]) && body.slice(1).every(isVariable),
  "right-linear": (rule) => isLinear("right", rule),
  "left-linear": (rule) => isLinear("left", rule),
  "no-epsilon": ({ body }) => body.length > 0,
  "no-unit": (rule) => !isUnit(rule),
};

/** The rules that a form does not allow. Each allows S → ε, if the start variable is on no right side. */
export function rulesOutside(form: NormalForm, { rules }: Cfg): Production[] {
  const isStartUsed = rules.some(({ body }) => body.includes(~0));
  return rules.filter((rule) => !ALLOWS[form](rule) && (rule.body.length > 0 || rule.head !== 0 || isStartUsed));
}

/** Chomsky normal form. The start variable is new, and the old variable A is now A + 1. */
export function toCnf(cfg: Cfg, budget: Budget): Cfg {
  const short = withShortBodies(withoutUseless(unionOf([cfg]), budget));
  return withoutUseless(withoutUnitRules(withoutEpsilonRules(short, budget), budget), budget);
}

/** Each right side becomes ε, one symbol, or two variables. */
function withShortBodies(cfg: Cfg): Cfg {
  const rules: Production[] = [];
  const added = new Map<string, number>();
  const variableFor = (body: SententialForm) => {
    const head = added.get(body.join()) ?? cfg.variables + added.size;
    if (!added.has(body.join())) rules.push({ head, body });
    added.set(body.join(), head);
    return ~head;
  };
  const shortened = cfg.rules.map(({ head, body }) => {
    if (body.length < 2) return { head, body };
    const [first, ...rest] = body.map((part) => (isVariable(part) ? part : variableFor([part])));
    return { head, body: [first, rest.reduceRight((right, left) => variableFor([left, right]))] };
  });
  return { ...cfg, variables: cfg.variables + added.size, rules: [...shortened, ...rules] };
}

function withoutEpsilonRules(cfg: Cfg, budget: Budget): Cfg {
  const { lengths } = shortestDerivations(cfg, budget);
  const rules = cfg.rules.flatMap(({ head, body }) => {
    const shorter = body.flatMap((part, at) =>
      isVariable(part) && lengths[~part] === 0 ? [body.toSpliced(at, 1)] : [],
    );
    return [body, ...shorter].filter(({ length }) => length > 0).map((body) => ({ head, body }));
  });
  return { ...cfg, rules: lengths[0] === 0 ? [...rules, { head: 0, body: [] }] : rules };
}

function withoutUnitRules(cfg: Cfg, budget: Budget): Cfg {
  const byHead = rulesByHead(cfg);
  const rules: Production[] = [];
  for (const head of byHead.keys()) {
    const reached = new Set([head]);
    for (const variable of reached) {
      for (const rule of byHead[variable]) {
        budget.spend(40);
        if (isUnit(rule)) reached.add(~rule.body[0]);
        else rules.push({ head, body: rule.body });
      }
    }
  }
  return { ...cfg, rules: withoutRepeats(rules) };
}
