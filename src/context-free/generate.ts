import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { OutOfBudget } from "../automata/budget.js";
import { seeded } from "../automata/random.js";
import type { Cfg, Production, SententialForm } from "./cfg.js";
import { isVariable, lengthOfForm, rulesByHead, shortestDerivations, withoutUseless } from "./cfg.js";

// Words that are made from a grammar.

/** No longer word is made. */
const LONGEST_GENERATED = 5000;

/** Carries out a leftmost derivation. @param choose Is told how long the word will be at least. */
function derive(
  form: SententialForm,
  lengths: readonly number[],
  choose: (variable: number, least: number, isLast: boolean) => Production,
  budget: Budget,
): Word {
  const [word, rest]: number[][] = [[], form.toReversed()];
  let [least, variables] = [lengthOfForm(form, lengths), form.filter(isVariable).length];
  for (let part = rest.pop(); part !== undefined; part = rest.pop()) {
    if (least > LONGEST_GENERATED) throw new OutOfBudget(budget.limit);
    budget.spend(2);
    if (!isVariable(part)) word.push(part);
    else {
      const { body } = choose(~part, least, variables === 1);
      least += lengthOfForm(body, lengths) - lengths[~part];
      variables += body.filter(isVariable).length - 1;
      rest.push(...body.toReversed());
    }
  }
  return word;
}

export function shortestGenerated(cfg: Cfg, budget: Budget): Word | undefined {
  const { lengths, rules } = shortestDerivations(cfg, budget);
  return lengths[0] === Infinity ? undefined : derive([~0], lengths, (variable) => rules[variable], budget);
}

/** For each useful rule, a shortest word whose derivation uses it. Throws `OutOfBudget` if one is too long. */
export function wordsThroughRules(whole: Cfg, budget: Budget): Word[] {
  const cfg = withoutUseless(whole, budget);
  const { lengths, rules } = shortestDerivations(cfg, budget);
  const byHead = rulesByHead(cfg);
  const shortest = (form: SententialForm) => derive(form, lengths, (variable) => rules[variable], budget);
  /** For each A, the shortest u and v with S ⇒* uAv. */
  const contexts = new Map<number, [Word, Word]>([[0, [[], []]]]);
  const around = (variable: number) => contexts.get(variable) ?? [[], []];
  const waiting = new Set([0]);
  for (const head of waiting) {
    waiting.delete(head);
    const [u, v] = around(head);
    for (const { body } of byHead[head]) {
      for (const [at, part] of body.entries()) {
        budget.spend(body.length);
        if (!isVariable(part)) continue;
        const length = u.length + v.length + lengthOfForm(body, lengths) - lengths[~part];
        if (contexts.has(~part) && around(~part)[0].length + around(~part)[1].length <= length) continue;
        contexts.set(~part, [shortest([...u, ...body.slice(0, at)]), shortest([...body.slice(at + 1), ...v])]);
        waiting.add(~part);
      }
    }
  }
  return cfg.rules.map(({ head, body }) => shortest([...around(head)[0], ...body, ...around(head)[1]]));
}

/** Words of about these lengths, where the language has such. Each favours some rules, so that those are nested deep. */
export function randomWords(whole: Cfg, sizes: readonly number[], budget: Budget): Word[] {
  const cfg = withoutUseless(whole, budget);
  const { lengths, rules } = shortestDerivations(cfg, budget);
  const [byHead, random] = [rulesByHead(cfg), seeded(7)];
  const recursive = byHead.map((own) => own.filter(({ body }) => body.some(isVariable)));
  return (cfg.rules.length === 0 ? [] : sizes).flatMap((size) => {
    const [favourites, loyalty] = [new Map<number, Production>(), [1, 2, 20][random(3)]];
    let steps = 20 * size;
    const choose = (variable: number, least: number, isLast: boolean) => {
      if (least >= size || steps-- < 0) return rules[variable];
      const options =
        recursive[variable].length > 0 && (isLast || random(2) === 0) ? recursive[variable] : byHead[variable];
      const rule = (random(loyalty) > 0 && favourites.get(variable)) || options[random(options.length)];
      if (options === recursive[variable]) favourites.set(variable, rule);
      return rule;
    };
    const word = budget.attempt(200 * size + 20_000, (part) => derive([~0], lengths, choose, part));
    return word ? [word] : [];
  });
}
