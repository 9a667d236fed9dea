import { InputError } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Draft } from "../draft.js";

/** Whether the text builds a machine with Python's automata-lib. */
export function isAutomataLib(text: string): boolean {
  return /^from automata\.fa\b/m.test(text);
}

export function readAutomataLib(source: Source, _around?: Source): Draft {
  throw new InputError("unknown-format", "Python's automata-lib cannot be read.", source.placeAt(0));
}
