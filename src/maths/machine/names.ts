import type { Alphabet } from "../../automata/alphabet.js";
import type { Formula, Statement } from "./parse.js";
import { partsOf } from "./parse.js";

// Settles what the names in a machine's formulas stand for, before anything is evaluated.

function renamed({ name, parameters, body, guard, place }: Statement, rename: (name: string) => string): Statement {
  const inside = (formula: Formula): Formula => {
    if (formula.kind === "name") return { ...formula, name: rename(formula.name) };
    if (formula.kind === "indexed") return { ...formula, index: inside(formula.index) };
    if (formula.kind === "call") return { ...formula, name: rename(formula.name), parts: formula.parts.map(inside) };
    return "parts" in formula ? { ...formula, parts: formula.parts.map(inside) } : formula;
  };
  return {
    name: rename(name),
    parameters: parameters?.map(inside),
    body: inside(body),
    guard: typeof guard === "object" ? inside(guard) : guard,
    place,
  };
}

/** `Q_3`, `s_3`, `F_3` and `δ_3` are the parts of the machine, as `Q'` and the others would be. */
export function withPartsPrimed(statements: readonly Statement[]): readonly Statement[] {
  const [only, other] = statements.flatMap(({ name }) => /^Q(.*)/.exec(name)?.[1] ?? []);
  if (!/^\d+$/.test(only ?? "") || other !== undefined || !statements.some(({ name }) => name === `δ${only}`))
    return statements;
  const part = new RegExp(`^([QsSFAδ])${only}$`);
  return statements.map((statement) =>
    renamed(statement, (name) => (name === `Σ${only}` ? "Σ" : name.replace(part, "$1'"))),
  );
}

/** In `for all a in Σ`, `a` is a variable, even if it is a symbol too. Here it gets a name that no symbol has. */
export function withBoundNames(statement: Statement, alphabet: Alphabet): Statement {
  const namesIn = (formula: Formula): string[] =>
    formula.kind === "name" ? [formula.name] : partsOf(formula).flatMap(namesIn);
  const boundIn = (formula: Formula, isRange: boolean): string[] => {
    const parts = partsOf(formula);
    const binds =
      formula.kind === "∈" &&
      parts[0].kind !== "call" &&
      (isRange || namesIn(parts[1]).includes("Σ") || parts[1].kind === "star");
    const opensRange = ["some", "every", "builder"].includes(formula.kind);
    const inner = parts.flatMap((part, i) => boundIn(part, formula.kind === "and" ? isRange : opensRange && i === 0));
    return binds ? [...namesIn(parts[0]), ...inner] : inner;
  };
  const { body, guard } = statement;
  const bound = [body, ...(typeof guard === "object" ? [guard] : [])].flatMap((formula) => boundIn(formula, false));
  return renamed(statement, (name) => (bound.includes(name) && alphabet.has(name) ? `${name}″` : name));
}
