import { InputError } from "../../diagnostics/diagnostic.js";
import { decodedAt, trimmed } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import type { GrammarDraft } from "../draft.js";
import type { Element } from "./xml.js";

/** Reads JFLAP's `<production>` elements. A variable there is one capital letter, and an empty right side is ε. */
export function readJflapGrammar(grammar: Element): GrammarDraft {
  const elements = grammar.descendants();
  const rules = elements
    .filter(({ name }) => name === "production")
    .map((production) => {
      // JFLAP 8 calls the two sides lhs and rhs.
      production.allowOnly("left", "right", "lhs", "rhs");
      const variable = trimmed((production.child("lhs") ?? production.required("left")).text);
      const body = trimmed(
        (production.child("rhs") ?? production.child("right"))?.text ?? decodedAt("", production.place),
      );
      if (/^(?:\p{Lu}|[<[{(].+[>\]})])$/u.test(variable.text)) return { variable, body };
      const message = `The rule ${quote(`${variable.text} → ${body.text}`)} is not regular, or even context-free: its left side should be one variable.`;
      throw new InputError("not-regular", message, production.place);
    });
  if (rules.length === 0) throw new InputError("bad-rule", "The grammar has no rule.", grammar.place);
  const start = elements.find((element) => element.attribute("type") === "start_var")?.text.text.trim();
  return { kind: "grammar", rules, start: start || undefined, fromJflap: true };
}
