import { InputError } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source } from "../../diagnostics/source.js";
import { listOf, quote } from "../../diagnostics/wording.js";
import { type DraftState, MachineDraft, notFiniteAutomaton } from "../draft.js";
import { isTrue, readTuple } from "../tuple/tuple.js";
import { plainName } from "../typography.js";
import { expectScalar, itemsOf, type Mapping, type Tree } from "../yaml/tree.js";
import { withDrawing } from "./agreement.js";
import { DIALECTS, type Dialect, type Parts } from "./dialects.js";
import { JsonRecord, signsOf } from "./record.js";

type StateRecord = JsonRecord<Exclude<keyof Dialect["state"], "inert">>;

const FINITE_AUTOMATON = /^(?:[dn]?fs?[am]|af(?:d|nd?)|e-?nfa)$/i;

const SIGNS = DIALECTS.map(signsOf);

/** Reads the JSON that a tool saves, if the file is in one of the known dialects. */
export function readDialect(file: Mapping): MachineDraft | undefined {
  const dialect = DIALECTS.find((_, index) => SIGNS[index](file));
  return dialect && new DialectReader(dialect, file).read();
}

export function unknownShape({ entries, place }: Mapping): InputError {
  const keys = entries.slice(0, 4).flatMap(({ key }) => (key.kind === "scalar" ? [quote(key.text)] : []));
  const message = `This is JSON, but its shape is not known: it begins with ${listOf(keys)}. Hand in a five-tuple with the keys \`start\`, \`accept\` and \`transitions\`, a transition table, or a JFLAP file.`;
  return new InputError("unknown-format", message, place);
}

class DialectReader {
  private readonly draft: MachineDraft;

  constructor(
    private readonly dialect: Dialect,
    private readonly tree: Mapping,
  ) {
    this.draft = new MachineDraft(dialect.kind, tree.place, dialect.howToStart);
  }

  read(): MachineDraft {
    const file = new JsonRecord(this.tree, this.dialect.file, this.dialect.kind);
    const model = file.text("model");
    if (model && !FINITE_AUTOMATON.test(model.text)) {
      throw notFiniteAutomaton(`a machine of the type ${quote(model.text)}`, model.place);
    }
    if (file.unknownKey) throw file.unknownKey;
    const states = file.get("states");
    const declared =
      states && states.kind !== "map"
        ? itemsOf(states).map((item, at) => this.declare(item, String(at), true))
        : (states?.entries ?? file.all("state")).map(({ key, value }) =>
            this.declare(value, expectScalar(key, "a state's name").text, false),
          );
    for (const { state, record } of declared) this.readMoves(state, record);
    for (const item of listed(file.get("transitions"))) this.readTransition(item);
    for (const item of listed(file.get("start"))) this.stateAt(item).start = true;
    const tuple = file.get("tuple");
    if (!tuple) return this.draft;
    if (tuple.kind !== "map") throw new InputError("wrong-shape", "A five-tuple is expected here.", tuple.place);
    return withDrawing(readTuple(tuple), this.draft);
  }

  private record<Part extends string>(tree: Tree, parts: Parts<Part>): JsonRecord<Part> {
    const record = new JsonRecord(tree, parts, this.dialect.kind);
    if (record.unknownKey) throw record.unknownKey;
    return record;
  }

  /** @param key What the state is known by if it has no id: its key in a map, or its position in a list. */
  private declare(tree: Tree, key: string, isListed: boolean): { state: DraftState; record: StateRecord } {
    const record: StateRecord = this.record(tree, this.dialect.state);
    const id = record.text("id")?.text ?? key;
    const twin = this.draft.find(id);
    if (twin) {
      const message = `Two states are known as ${quote(id)}, here and on line ${twin.place.line}. Give each its own id.`;
      throw new InputError("duplicate-state", message, tree.place);
    }
    const state = this.draft.state(id, tree.place);
    state.name = plainName(record.text("name")?.text ?? "") || (isListed && /^\d+$/.test(id) ? `q${id}` : id);
    const caption = record.text("caption")?.text.trim();
    if (caption) state.caption = caption;
    state.start = isTrue(record.get("start"));
    state.accepting = isTrue(record.get("accept"));
    for (const role of listed(record.get("role"))) giveRole(state, expectScalar(role, "a word such as `start`"));
    return { state, record };
  }

  /** The transitions that a state holds itself. */
  private readMoves(from: DraftState, record: StateRecord): void {
    for (const { key, value } of record.all("symbol")) {
      for (const target of itemsOf(value)) this.addEdge(from, key, this.stateAt(target));
    }
    const arrows = record.get("arrows");
    for (const { key, value } of arrows ? this.record(arrows, { target: "*" }).all("target") : []) {
      for (const label of itemsOf(value)) this.addEdge(from, label, this.stateAt(key));
    }
  }

  private readTransition(tree: Tree): void {
    const record = this.record(tree, this.dialect.transition ?? {});
    const [from, to] = [record.get("from") ?? record.get("loop"), record.get("to") ?? record.get("loop")];
    const label = record.text("on");
    if (to && this.dialect.startArrow && record.text("type")?.text === this.dialect.startArrow) {
      this.stateAt(to).start = true;
      if (!label || /^\s*(?:start|initial|)\s*$/i.test(label.text)) return;
      const message = `The start arrow has the label ${quote(label.text)}, but comes from no state. Remove the label, or draw the arrow from a state.`;
      throw new InputError("bad-transition", message, label.place);
    }
    if (!from || !to || !label) {
      const missing = from ? (to ? "label" : "target") : "source";
      throw new InputError("bad-transition", `This transition has no ${missing}.`, tree.place);
    }
    this.addEdge(this.stateAt(from), label, this.stateAt(to));
  }

  private addEdge(from: DraftState, label: Tree, to: DraftState): void {
    const { text, place } = expectScalar(label, "a symbol");
    if (text.trim() === "" && !this.dialect.blankIsEpsilon) {
      const message = `The arrow from ${quote(from.name)} to ${quote(to.name)} has no label. Give it a symbol, or ε for an ε-transition.`;
      throw new InputError("bad-transition", message, place);
    }
    for (const choice of this.dialect.choices?.(text) ?? [text]) this.draft.addEdge(from, decodedAt(choice, place), to);
  }

  private stateAt(reference: Tree): DraftState {
    const { text, place } = expectScalar(reference, "a state");
    const state = this.draft.find(text);
    if (state) return state;
    const message = `This refers to the state ${quote(text)}, and there is none. Add the state, or correct the name.`;
    throw new InputError("unknown-state", message, place);
  }
}

function listed(tree: Tree | undefined): readonly Tree[] {
  return tree ? itemsOf(tree) : [];
}

function giveRole(state: DraftState, { text, placeAt }: Source): void {
  for (const word of text.split(/[^\p{L}\p{N}]+/u)) {
    if (/^(?:start|initial)$/i.test(word)) state.start = true;
    else if (/^(?:accept(?:ing)?|final)$/i.test(word)) state.accepting = true;
    else if (!/^(?:normal|regular|default|intermediate|dead|trap|reject(?:ing)?|state|and|)$/i.test(word)) {
      const message = `It is not clear what ${quote(text)} says about this state. Write \`start\`, \`accept\`, \`start accept\` or \`normal\`.`;
      throw new InputError("bad-state", message, placeAt(0));
    }
  }
}
