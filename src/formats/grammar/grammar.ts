import { InputError } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source, slice, sourceOf } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import type { DraftRule, GrammarDraft } from "../draft.js";
import { cut } from "../lines.js";
import { isTable } from "../table/table.js";
import { ARROW, isDerivation, statementsOf, VARIABLE } from "./statements.js";

const HEAD = new RegExp(`^(${VARIABLE}) *(?:${ARROW})`, "u");
/** What begins a line that gives the last variable more alternatives. */
const MORE = /^(?:\||->|→)/;
/** A bar, unless it is a terminal in quotes. The prime of `S'` opens no quotation. */
const ALTERNATIVE_BREAK = /(?<![A-Z'>])'[^'\s]+'|"[^"\s]+"|(\\?\|)/g;
const IN_YAML = /^grammar:\s+- /m;

const START = /^[ \t]*start(?:[ _-](?:symbol|variable))? *[:=] *([^\s$*`]+?)\.?[ \t]*$/im;
const ROLE = "(?:[Ss]tart(?:ing)?|[Ii]nitial) (?:[Ss]ymbol|[Vv]ariable|[Nn]on-?terminal)";
/** "The start symbol is A", "A is the start symbol", or the end of `G = (V, T, P, A)`. */
const START_IN_WORDS = new RegExp(
  String.raw`${ROLE}(?: is| ?[:=])? (${VARIABLE})|(?<!\S)(${VARIABLE}) (?:is|as) the ${ROLE}|, ?[PR], ?(${VARIABLE}) ?\)`,
  "gu",
);

/** Whether the first line of substance is a rule, such as `S -> 0A | ε`. Beside a table it explains a state. */
export function isGrammar(text: string): boolean {
  const opening = text.slice(0, 50_000);
  if (!/[-–—=]>|[→⟶↦➝➔⇒\\]|::=|arrow\./.test(opening) || IN_YAML.test(opening)) return false;
  const first = statementsOf(sourceOf(opening)).next().value?.text ?? "";
  return HEAD.test(first) && !isDerivation(first) && !isTable(opening);
}

/** @param around The document that the source is a part of. */
export function readGrammar(source: Source, around?: Source): GrammarDraft {
  const rules: DraftRule[] = [];
  for (const statement of statementsOf(source)) {
    if (START.test(statement.text)) continue;
    const head = HEAD.exec(statement.text);
    const opening = head ?? MORE.exec(statement.text);
    const variable = head ? spelledAlike(slice(statement, 0, head[1].length)) : rules.at(-1)?.variable;
    if (!opening || !variable) {
      const message = `${quote(statement.text)} is not a rule of a grammar. A rule has one variable on its left, as in \`S -> 0A | ε\`, and a remark begins with \`#\`.`;
      throw new InputError("bad-rule", message, statement.placeAt(0));
    }
    // A bar at the end of one line and at the start of the next is one bar.
    if (!head && rules.at(-1)?.body.text === "") rules.pop();
    const bodies = cut(slice(statement, opening[0].length), ALTERNATIVE_BREAK);
    const gap = bodies.slice(0, -1).find(({ text }) => text === "");
    if (gap)
      throw new InputError("bad-rule", "An alternative is empty here. Write ε for the empty word.", gap.placeAt(0));
    for (const body of bodies) rules.push({ variable, body: spelledAlike(body) });
  }
  if (rules.length === 0) throw new InputError("bad-rule", "The grammar has no rule.", source.placeAt(0));
  const start = START.exec(source.text)?.[1] ?? startInWords(`${source.text}\n${around?.text ?? ""}`, rules);
  return { kind: "grammar", rules, start };
}

/** `A_{1}` is `A_1`, and `S’` is `S'`. */
function spelledAlike(source: Source): Source {
  const text = source.text.replace(/_\{(\w+)\}/g, "_$1").replace(/(?<=[A-Z])’/g, "'");
  return text === source.text ? source : decodedAt(text, source.placeAt(0));
}

function startInWords(text: string, rules: readonly DraftRule[]): string | undefined {
  const variables = new Set(rules.map(({ variable }) => variable.text));
  return [...text.replace(/[$*`]/g, "").matchAll(START_IN_WORDS)]
    .map(([, after, before, inTuple]) => after ?? before ?? inTuple)
    .find((name) => variables.has(name));
}
