export declare class OutOfBudget extends Error {
    readonly limit: number;
    constructor(limit: number);
}
/** Counts the steps of a search. Steps, unlike seconds, come out the same on every computer. */
export declare class Budget {
    readonly limit: number;
    private spent;
    constructor(limit: number);
    get left(): number;
    spend(steps: number): void;
    /** Runs a search on at most `steps` of what is left. Gives `undefined` if those run out. */
    attempt<T>(steps: number, search: (budget: Budget) => T): T | undefined;
}
/** Runs a search on a budget of its own. Gives `undefined` if that runs out. */
export declare function within<T>(steps: number, search: (budget: Budget) => T): T | undefined;
