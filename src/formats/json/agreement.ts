import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { MachineDraft } from "../draft.js";
import { symbolsOf } from "../label.js";

/** The five-tuple of a file that also draws it, under the names that are drawn. The two must be one machine. */
export function withDrawing(tuple: MachineDraft, drawing: MachineDraft): MachineDraft {
  const [stated, drawn] = [factsOf(tuple), factsOf(drawing)];
  // Some tools draw the accepting states from the five-tuple, and store no mark of their own.
  const marksAccepting = drawing.states.some(({ accepting }) => accepting);
  const odd = [...drawn, ...stated].find(
    ([fact]) => stated.has(fact) !== drawn.has(fact) && (marksAccepting || !fact.endsWith(" accepts")),
  );
  if (odd) {
    const message = `The five-tuple and the drawing in this file disagree on ${quote(odd[0])}. Save the machine again, or keep only the five-tuple.`;
    throw new InputError("several-machines", message, odd[1]);
  }
  for (const state of tuple.states) {
    const { name = state.name } = drawing.find(state.name) ?? {};
    if (name !== `q${state.name}`) state.name = name;
  }
  return tuple;
}

function factsOf(draft: MachineDraft): Map<string, Place> {
  const ids = [...draft.ids()];
  const facts = new Map<string, Place>();
  for (const { from, label, to } of draft.edges) {
    for (const symbol of symbolsOf(label.text)) {
      facts.set(`${ids[from.number]}, ${symbol} → ${ids[to.number]}`, label.placeAt(0));
    }
  }
  for (const { number, accepting, place } of draft.states) if (accepting) facts.set(`${ids[number]} accepts`, place);
  return facts;
}
