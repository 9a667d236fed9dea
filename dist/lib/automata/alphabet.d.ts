/** A word is a list of symbols, and a symbol is its position in the alphabet. */
export type Word = readonly number[];
/** The names of the symbols. Their order is the order of words of one length. */
export declare class Alphabet {
    readonly symbols: readonly string[];
    /** Whether some symbol has more than one character. */
    readonly hasLongSymbols: boolean;
    private readonly positions;
    private readonly lengths;
    constructor(symbols: readonly string[]);
    get size(): number;
    has(name: string): boolean;
    find(name: string): number | undefined;
    /** The word as text: `""` for ε, and with spaces between the symbols where some are long. */
    spell(word: Word): string;
    /** The ways to cut the text into symbols: none, the only one, or two of several. Linear in the text. */
    split(text: string): Word[];
}
/** Shortlex order: by length, then by the alphabet. */
export declare function compareWords(u: Word, v: Word): number;
