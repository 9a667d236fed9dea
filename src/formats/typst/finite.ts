import { InputError } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Draft } from "../draft.js";

/** Whether the text draws a machine with Typst's `finite` package. */
export function isTypstFinite(text: string): boolean {
  return /#(?:finite\.)?automaton\(/.test(text);
}

export function readTypstFinite(source: Source, _around?: Source): Draft {
  throw new InputError("unknown-format", "Typst's `finite` package cannot be read.", source.placeAt(0));
}
