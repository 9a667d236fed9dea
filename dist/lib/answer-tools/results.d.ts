import type { Diagnostic } from "../diagnostics/diagnostic.js";
/** What `equiv --format json` prints. */
export interface Equivalence {
    readonly status: "correct" | "incorrect" | "undecided";
    readonly wronglyAccepted: readonly string[];
    readonly wronglyRejected: readonly string[];
    readonly alphabet: readonly string[];
    readonly diagnostics: readonly Diagnostic[];
}
/** What `analyze --format json` prints. */
export interface Analysis {
    readonly empty: boolean;
    readonly finite: boolean;
    readonly universal: boolean;
    readonly shortestWord: string | null;
    readonly minimalStates: number;
    /** Null if it takes more than the budget. */
    readonly pumpingLength: number | null;
    readonly alphabet: readonly string[];
}
/** What to make of an answer: the options of `convert`. */
export interface Conversion {
    readonly to: "nfa" | "dfa" | "min-dfa" | "regex" | "grammar" | "dot" | "mermaid" | "jff" | "java" | "python" | "javascript" | "c";
    /** How to make a regex. */
    readonly method?: "elimination" | "arden";
    /** Whether to show the working, in comments above the result. */
    readonly steps?: boolean;
    /** Whether an NFA may keep its ε-transitions. */
    readonly epsilonTransitions?: boolean;
}
