import type { Word } from "./alphabet.js";
import type { Budget } from "./budget.js";
/** The symbol of an ε-transition. */
export declare const EPSILON = -1;
export interface Move {
    readonly symbol: number;
    readonly to: number;
}
/** A nondeterministic finite automaton with ε-transitions. Its states are 0, 1, 2, ... */
export interface Nfa {
    /** The size of the alphabet. */
    readonly symbols: number;
    readonly starts: readonly number[];
    readonly accepting: readonly boolean[];
    /** The moves out of each state. */
    readonly moves: readonly (readonly Move[])[];
}
/** An NFA under construction. */
export declare class NfaBuilder implements Nfa {
    readonly symbols: number;
    readonly starts: number[];
    readonly accepting: boolean[];
    readonly moves: Move[][];
    constructor(symbols: number);
    addState(accepting?: boolean): number;
    addMove(from: number, symbol: number, to: number): void;
    /** Adds a chain of moves that reads the word. */
    addPath(from: number, word: Word, to: number): void;
    /** Copies in the states and moves of another NFA, and gives the number that its state 0 has here. */
    include(nfa: Nfa): number;
}
/** The number of states and moves. */
export declare function sizeOf(nfa: Nfa): number;
/** The states that ε-transitions lead to from the given ones, these included, in ascending order. */
export declare function epsilonClosure(nfa: Nfa, states: Iterable<number>): number[];
/** The states that the NFA can be in after one more symbol. */
export declare function advance(nfa: Nfa, states: readonly number[], symbol: number): number[];
/** The states that the NFA can be in at the start and after each symbol of the word. */
export declare function runOn(nfa: Nfa, word: Word, budget?: Budget): number[][];
export declare function accepts(nfa: Nfa, word: Word, budget?: Budget): boolean;
/** One move of a run. */
export interface Step extends Move {
    readonly from: number;
}
/** A shortest path that reads the word and ends in an accepting state, if there is one. */
export declare function acceptingPath(nfa: Nfa, word: Word, budget: Budget): {
    start: number;
    steps: Step[];
} | undefined;
/** The states that some word leads to, in breadth-first order. */
export declare function reachableStates(nfa: Nfa): Set<number>;
/** The states from which some word is accepted. */
export declare function liveStates(nfa: Nfa): Set<number>;
/** The states that bear on what a set of states accepts: the live ones that accept or read a symbol. */
export declare function essentialStates(nfa: Nfa): boolean[];
