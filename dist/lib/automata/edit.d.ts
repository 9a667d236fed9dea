import type { Nfa } from "./nfa.js";
/** One change to a machine. */
export type Edit<State = number, Label = number> = {
    readonly edit: "redirect";
    readonly from: State;
    readonly symbol: Label;
    readonly was: State;
    readonly to: State;
} | {
    readonly edit: "add" | "remove";
    readonly from: State;
    readonly symbol: Label;
    readonly to: State;
} | {
    readonly edit: "accept" | "reject" | "start";
    readonly state: State;
};
export declare function applyEdit(nfa: Nfa, edit: Edit): Nfa;
/** The same edit, with the states called by other numbers or names. */
export declare function renameEdit<Name, Label>(edit: Edit, name: (state: number) => Name, label: (symbol: number) => Label): Edit<Name, Label>;
/** The machine with so many more states, which reject and have no transitions. */
export declare function withNewStates(nfa: Nfa, count: number): Nfa;
/** Stands for the start arrow, where a state's number is expected. */
export declare const START = -1;
/** The state that an edit changes: its acceptance, or a transition out of it. */
export declare function touchedBy(edit: Edit): number;
/** Whether a repair may touch all of these states. */
export type Allows = (touched: readonly number[]) => boolean;
