import type { Budget } from "../automata/budget.js";
import type { Cfg } from "../context-free/cfg.js";
import { isVariable, rulesByHead, withoutRepeats } from "../context-free/cfg.js";
import { toCnf } from "../context-free/normal-forms.js";
import { cfgToPda } from "../context-free/pda.js";
import type { CfgAnswer, ContextFreeAnswer, PdaAnswer } from "../formats/models/answers.js";
import { grammarOf } from "../formats/models/answers.js";
import { namedCfg, writeCfg } from "../formats/models/cfg.js";
import { pdaAnswer } from "../formats/models/pda.js";
import { writeMachine } from "../formats/models/write.js";

export const CONTEXT_FREE_TARGETS = ["cfg", "cnf", "pda"] as const;

/** A grammar, one in Chomsky normal form, or a PDA, as the text of an answer file. */
export function convertContextFree(
  answer: ContextFreeAnswer,
  to: (typeof CONTEXT_FREE_TARGETS)[number],
  budget: Budget,
): string {
  const { alphabet } = answer;
  if (to === "pda") return writeMachine(answer.kind === "pda" ? answer : pdaOfGrammar(answer));
  if (to === "cfg" && answer.kind === "cfg") return writeCfg(answer);
  const cfg = grammarOf(answer, budget);
  if (to === "cfg") return writeCfg(namedCfg(withoutLoneRules(cfg), alphabet));
  const names = answer.kind === "cfg" ? answer.variables : [];
  const normal = toCnf(answer.kind === "cfg" ? cfg : withoutLoneRules(cfg), budget);
  const isStartKept = normal.rules.some(({ head }) => head === 1);
  return writeCfg(
    namedCfg(normal, alphabet, (variable) => (variable > 0 ? names[variable - 1] : isStartKept ? undefined : names[0])),
  );
}

/** Puts the right side in place of each variable whose one rule has no variable. */
function withoutLoneRules(cfg: Cfg): Cfg {
  const words = rulesByHead(cfg).map((rules, head) =>
    head > 0 && rules.length === 1 && !rules[0].body.some(isVariable) ? rules[0].body : undefined,
  );
  const rules = cfg.rules
    .filter(({ head }) => !words[head])
    .map(({ head, body }) => ({ head, body: body.flatMap((part) => (isVariable(part) && words[~part]) || part) }));
  return { ...cfg, rules: withoutRepeats(rules) };
}

function pdaOfGrammar({ cfg, variables, alphabet }: CfgAnswer): PdaAnswer {
  const pda = cfgToPda(cfg);
  // Each stack symbol has to read as one, so a name that is not a letter is replaced.
  const wishes = [...alphabet.symbols, ...variables, "$"];
  const isPlain = (name: string, at: number) => /^[a-df-zA-Z\d$#()[\]+*]$/.test(name) && wishes.indexOf(name) === at;
  const names = wishes.map((name, at) => (isPlain(name, at) ? name : `X${at}`));
  const place = { line: 1, column: 1 };
  const states = ["start", "loop", "accept"].map((name) => ({ name }));
  return pdaAnswer(
    pda,
    pda.transitions.map((move) => ({ ...move, place })),
    states,
    names,
    alphabet,
  );
}
