import { InputError, note, type Place } from "../diagnostics/diagnostic.js";
import { didYouMean, quote } from "../diagnostics/wording.js";
import type { DraftState, MachineDraft } from "./draft.js";
import { splitAtCommas } from "./typography.js";

/** Ways to write "no state", where no state has that name. */
const NOWHERE = /^(?:|[-–—]+|∅|Ø|ø|φ|ϕ|~|null|none|nil|\{ *\}|\[ *\]|\\(?:emptyset|varnothing|empty|O))$/i;

/** The members of a name such as `{q0, q1}`. */
export function membersOfName(name: string): string[] | undefined {
  if (/^(?:∅|Ø|ø|φ|ϕ|\{ *\})$/.test(name)) return [];
  return name.startsWith("{") && name.endsWith("}") ? splitAtCommas(name.slice(1, -1)) : undefined;
}

/** What stays the same when a set's members change places, or quotes and the spaces within brackets come and go. */
export function looseName(name: string): string {
  const members = membersOfName(name);
  return members ? `{${members.map(unquoted).sort().join(",")}}` : unquoted(name).replace(/ ?([,()]) ?/g, "$1");
}

function unquoted(name: string): string {
  return name.replace(/^(['"])([^'"]+)\1$/, "$2");
}

/** Looks up states by name, for the formats that list them. Define the states first, and then refer to them. */
export class StateNames {
  private readonly byLooseName = new Map<string, DraftState>();
  private listedIn: string | undefined;
  private doubts = 0;

  constructor(private readonly draft: MachineDraft) {}

  /** From here on a new name is an error. @param list Where the states are listed, such as "`states`". */
  close(list: string): void {
    this.listedIn = list;
  }

  find(name: string): DraftState | undefined {
    return this.draft.find(name) ?? this.byLooseName.get(looseName(name));
  }

  /** Lets a second name stand for a state, unless it is taken. */
  alias(name: string, state: DraftState): void {
    if (!this.find(name)) this.byLooseName.set(looseName(name), state);
  }

  define(name: string, place: Place): DraftState {
    const known = this.listedIn ? this.find(name) : this.draft.find(name);
    if (known) return known;
    if (name === "") throw new InputError("bad-state", "A state's name is missing here.", place);
    if (this.listedIn) {
      const tip = didYouMean(name, this.draft.ids()) || " Add it there, or correct the name.";
      throw new InputError("unknown-state", `The state ${quote(name)} is not in ${this.listedIn}.${tip}`, place);
    }
    const state = this.draft.state(name, place);
    this.byLooseName.set(looseName(name), state);
    return state;
  }

  /** The one state of this name. A new one has no transitions, so it gets a note if it looks like a small mistake. */
  one(name: string, place: Place): DraftState {
    const known = this.find(name);
    if (known) return known;
    const twin = this.doubts++ < 20 && [...this.draft.ids()].find((id) => lookOf(id) === lookOf(name));
    const state = this.define(name, place);
    if (twin) {
      const message = `${quote(name)} and ${quote(twin)} were read as two states. If they are one, spell them alike.`;
      this.draft.notes.push(note("similar-state", message, place));
    }
    return state;
  }

  /** The states that a text names: one, none, or several as in `q0, q1` and `{q0, q1}`. A state's own name wins. */
  many(text: string, place: Place): DraftState[] {
    const known = this.find(text);
    if (known) return [known];
    if (NOWHERE.test(text)) return [];
    const inner = /^(?:\{.*\}|\[.*\])$/.test(text) ? text.slice(1, -1) : text;
    return splitAtCommas(inner)
      .flatMap((name) => (this.isSpacedList(name) ? name.split(/ +/) : [name]))
      .map((name) => this.one(name, place));
  }

  private isSpacedList(text: string): boolean {
    if (!text.includes(" ") || this.find(text)) return false;
    const names = text.split(/ +/);
    return names.some((name) => this.find(name)) || names.every((name) => /^[a-z]\d+$/i.test(name));
  }
}

function lookOf(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/[_ ]/g, "").replaceAll("o", "0").replaceAll("l", "1");
}
