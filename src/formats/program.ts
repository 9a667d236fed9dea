// A DFA as a program that reads words from standard input, one a line, and prints accept or reject for each.

import { asDfa } from "../automata/dfa.js";
import { InputError } from "../diagnostics/diagnostic.js";
import type { Machine } from "./answer.js";

interface Table {
  /** Each row is a list of numbers and, for its comment, the state's name. */
  readonly rows: readonly { readonly targets: string; readonly name: string }[];
  readonly start: number;
  readonly accepting: readonly boolean[];
  readonly symbols: readonly string[];
  /** Whether spaces separate the symbols of a word. */
  readonly isSpaced: boolean;
}

const ABOUT = [
  "Reads words, one a line, and prints accept or reject for each.",
  "NEXT has a row for each state, and in it a column for each symbol.",
];

/** Only signs that end no comment in any of these languages. Java reads `\u000a` even there, and C reads `??/`. */
function inComment(name: string): string {
  return `state ${name.slice(0, 80).replace(/[^\w (){}[\],.+'=<>|-]/g, "_")}`;
}

/** A string in ASCII alone, with each other character as `escape` writes it. */
function literal(text: string, escapeOf: (character: string) => string): string {
  return `"${[...text].map((character) => (/["\\]/.test(character) ? `\\${character}` : /[ ->@-~]/.test(character) ? character : escapeOf(character))).join("")}"`;
}

const hex = (code: number, digits: number) => code.toString(16).padStart(digits, "0");
const utf16 = (text: string) =>
  literal(text, (character) =>
    character
      .split("")
      .map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
      .join(""),
  );
const utf32 = (text: string) => literal(text, (character) => `\\U${hex(character.codePointAt(0) ?? 0, 8)}`);
const utf8 = (text: string) =>
  literal(text, (character) =>
    [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );

const python = ({ rows, start, accepting, symbols, isSpaced }: Table) => `# ${ABOUT.join("\n# ")}
import sys

SYMBOLS = [${symbols.map(utf32).join(", ")}]
START = ${start}
ACCEPTING = [${accepting.map((accepts) => (accepts ? "True" : "False")).join(", ")}]
NEXT = [
${rows.map(({ targets, name }) => `    [${targets}],  # ${name}`).join("\n")}
]


def accepts(word):
    state = START
    for symbol in word:
        if symbol not in SYMBOLS:
            return False
        state = NEXT[state][SYMBOLS.index(symbol)]
    return ACCEPTING[state]


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        word = line.decode("utf-8", "replace").${isSpaced ? "split()" : 'rstrip("\\r\\n")'}
        print("accept" if accepts(word) else "reject")
`;

const javascript = ({ rows, start, accepting, symbols, isSpaced }: Table) => `// ${ABOUT.join("\n// ")}
const SYMBOLS = [${symbols.map(utf16).join(", ")}];
const START = ${start};
const ACCEPTING = [${accepting.join(", ")}];
const NEXT = [
${rows.map(({ targets, name }) => `  [${targets}], // ${name}`).join("\n")}
];

function accepts(word) {
  let state = START;
  for (const symbol of word) {
    if (!SYMBOLS.includes(symbol)) return false;
    state = NEXT[state][SYMBOLS.indexOf(symbol)];
  }
  return ACCEPTING[state];
}

import("node:readline").then(({ createInterface }) => {
  createInterface({ input: process.stdin, crlfDelay: Infinity }).on("line", (line) => {
    console.log(accepts(${isSpaced ? "line.match(/\\S+/g) ?? []" : "line"}) ? "accept" : "reject");
  });
});
`;

const java = ({ rows, start, accepting, symbols, isSpaced }: Table) => `// ${ABOUT.join("\n// ")}
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

public class Automaton {
    static final List<String> SYMBOLS = Arrays.asList(${symbols.map(utf16).join(", ")});
    static final int START = ${start};
    static final boolean[] ACCEPTING = {${accepting.join(", ")}};
    static final int[][] NEXT = {
${rows.map(({ targets, name }) => `        {${targets}}, // ${name}`).join("\n")}
    };

    static boolean accepts(String[] word) {
        int state = START;
        for (String symbol : word) {
            if (!SYMBOLS.contains(symbol)) return false;
            state = NEXT[state][SYMBOLS.indexOf(symbol)];
        }
        return ACCEPTING[state];
    }

    public static void main(String[] args) {
        Scanner input = new Scanner(System.in, "UTF-8");
        while (input.hasNextLine()) {
            String line = input.nextLine()${isSpaced ? ".trim()" : ""};
            String[] word = ${isSpaced ? 'line.isEmpty() ? new String[0] : line.split("\\\\s+")' : "line.codePoints().mapToObj(c -> new String(Character.toChars(c))).toArray(String[]::new)"};
            System.out.println(accepts(word) ? "accept" : "reject");
        }
    }
}
`;

const c = ({ rows, start, accepting, symbols, isSpaced }: Table) => `// ${ABOUT.join("\n// ")}
#include <stdio.h>
#include <string.h>

enum { COUNT = ${symbols.length}, START = ${start}, LONGEST = ${Math.max(...symbols.map((symbol) => new TextEncoder().encode(symbol).length))}, STUCK = -1 };
static const char *const SYMBOLS[COUNT] = {${symbols.map(utf8).join(", ")}};
static const int ACCEPTING[] = {${accepting.map(Number).join(", ")}};
static const int NEXT[][COUNT] = {
${rows.map(({ targets, name }) => `    {${targets}}, // ${name}`).join("\n")}
};

static int step(int state, const char *symbol, size_t length) {
    for (int i = 0; i < COUNT && state != STUCK; i++)
        if (strlen(SYMBOLS[i]) == length && memcmp(SYMBOLS[i], symbol, length) == 0) return NEXT[state][i];
    return STUCK;
}

int main(void) {
    char symbol[LONGEST + 1];
    size_t length = 0;
    int state = START, last = '\\n';
    for (int c = getchar(); c != EOF || last != '\\n'; last = c, c = getchar()) {
        if (c == EOF) c = '\\n';
        // ${isSpaced ? "A space ends a symbol." : "In UTF-8, any byte but 10xxxxxx begins a character."}
        int ends = ${isSpaced ? "c == ' ' || c == '\\t' || c == '\\r' || c == '\\n'" : "(c & 0xC0) != 0x80"};
        if (ends && length > 0) {
            state = step(state, symbol, length);
            length = 0;
        }
        if (c == '\\n') {
            puts(state != STUCK && ACCEPTING[state] ? "accept" : "reject");
            state = START;
        } else if (${isSpaced ? "!ends" : "c != '\\r'"} && length <= LONGEST) {
            symbol[length++] = (char)c;
        }
    }
    return 0;
}
`;

const PROGRAMS = { java, python, javascript, c };
export type ProgramLanguage = keyof typeof PROGRAMS;

/** Java builds a table in one method, which may have 64 KiB of code. */
const MOST_JAVA_CELLS = 7000;

/** @param machine A DFA. A missing transition leads to one more state. */
export function writeProgram({ nfa, states, alphabet }: Machine, language: ProgramLanguage): string {
  const dfa = asDfa(nfa);
  if (!dfa) throw new Error("a program needs a DFA");
  const { start, next, symbols } = dfa;
  if (language === "java" && next.length + 2 * dfa.accepting.length > MOST_JAVA_CELLS) {
    throw new InputError("limit", "This DFA is too large for one Java class. Choose another language.");
  }
  const rows = Array.from(dfa.accepting, (_, state) => ({
    targets: next.subarray(state * symbols, (state + 1) * symbols).join(", "),
    name: inComment(`${state} is ${states[state]?.name ?? "dead"}`),
  }));
  return PROGRAMS[language]({
    rows,
    start,
    accepting: Array.from(dfa.accepting, Boolean),
    symbols: alphabet.symbols,
    isSpaced: alphabet.hasLongSymbols,
  });
}
