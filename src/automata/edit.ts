import type { Nfa } from "./nfa.js";

/** One change to a machine. */
export type Edit<State = number, Label = number> =
  | { readonly edit: "redirect"; readonly from: State; readonly symbol: Label; readonly was: State; readonly to: State }
  | { readonly edit: "add" | "remove"; readonly from: State; readonly symbol: Label; readonly to: State }
  | { readonly edit: "accept" | "reject" | "start"; readonly state: State };

export function applyEdit(nfa: Nfa, edit: Edit): Nfa {
  if ("state" in edit) {
    if (edit.edit === "start") return { ...nfa, starts: [edit.state] };
    return { ...nfa, accepting: nfa.accepting.with(edit.state, edit.edit === "accept") };
  }
  const { from, symbol, to } = edit;
  const gone = edit.edit === "redirect" ? edit.was : to;
  const kept = nfa.moves[from].filter((move) => move.symbol !== symbol || (move.to !== gone && move.to !== to));
  return { ...nfa, moves: nfa.moves.with(from, edit.edit === "remove" ? kept : [...kept, { symbol, to }]) };
}

/** The same edit, with the states called by other numbers or names. */
export function renameEdit<Name, Label>(
  edit: Edit,
  name: (state: number) => Name,
  label: (symbol: number) => Label,
): Edit<Name, Label> {
  if ("state" in edit) return { edit: edit.edit, state: name(edit.state) };
  const [from, symbol, to] = [name(edit.from), label(edit.symbol), name(edit.to)];
  return edit.edit === "redirect"
    ? { edit: edit.edit, from, symbol, was: name(edit.was), to }
    : { edit: edit.edit, from, symbol, to };
}

/** The machine with so many more states, which reject and have no transitions. */
export function withNewStates(nfa: Nfa, count: number): Nfa {
  if (count === 0) return nfa;
  const added = Array.from({ length: count });
  return {
    ...nfa,
    accepting: [...nfa.accepting, ...added.map(() => false)],
    moves: [...nfa.moves, ...added.map(() => [])],
  };
}

/** Stands for the start arrow, where a state's number is expected. */
export const START = -1;

/** The state that an edit changes: its acceptance, or a transition out of it. */
export function touchedBy(edit: Edit): number {
  if (edit.edit === "start") return START;
  return "state" in edit ? edit.state : edit.from;
}

/** Whether a repair may touch all of these states. */
export type Allows = (touched: readonly number[]) => boolean;
