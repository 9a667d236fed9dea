import { EPSILON, type Nfa, NfaBuilder } from "../../automata/nfa.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { Machine } from "../answer.js";

/** In pixels. JFLAP draws a state 40 across. */
const [MARGIN, SPACING] = [80, 140];

/**
 * The machine as a JFLAP 7 file. JFLAP has no lists or regexes in labels and only one start state, so this writes the
 * machine's NFA: a transition for each symbol, and new states within longer labels and before several starts.
 */
export function writeJflap(machine: Machine): string {
  const nfa = withOneStart(machine.nfa);
  const names = namesOf(machine, nfa.moves.length);
  const states = names.flatMap((name, state) => {
    const { x, y } = machine.states[state]?.position ?? onCircle(state, names.length);
    return element(`state id="${state}" name="${escaped(name)}"`, [
      `<x>${x.toFixed(1)}</x>`,
      `<y>${y.toFixed(1)}</y>`,
      ...(state === nfa.starts[0] ? ["<initial/>"] : []),
      ...(nfa.accepting[state] ? ["<final/>"] : []),
    ]);
  });
  const transitions = nfa.moves.flatMap((moves, from) =>
    moves.flatMap(({ symbol, to }) => {
      const read = symbol === EPSILON ? "<read/>" : `<read>${labelFor(machine.alphabet.symbols[symbol])}</read>`;
      return element("transition", [`<from>${from}</from>`, `<to>${to}</to>`, read]);
    }),
  );
  const structure = element("structure", ["<type>fa</type>", ...element("automaton", [...states, ...transitions])]);
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n${structure.join("\n")}\n`;
}

function labelFor(symbol: string): string {
  if (!symbol.includes("[")) return escaped(symbol);
  throw new InputError(
    "unwritable",
    `The symbol ${quote(symbol)} cannot be written for JFLAP, which reads \`[\` as the start of a range such as \`[0-9]\`. Rename the symbol, or convert to another format.`,
  );
}

function withOneStart(nfa: Nfa): Nfa {
  if (nfa.starts.length === 1) return nfa;
  const joined = new NfaBuilder(nfa.symbols);
  joined.include(nfa);
  const start = joined.addState();
  joined.starts.push(start);
  for (const old of nfa.starts) joined.addMove(start, EPSILON, old);
  return joined;
}

/** The machine's own names, and then unused ones for the states that it does not name. */
function namesOf(machine: Machine, count: number): string[] {
  const names = machine.states.map(({ name }) => name);
  const taken = new Set(names);
  for (let number = names.length; names.length < count; number++)
    if (!taken.has(`q${number}`)) names.push(`q${number}`);
  return names;
}

/** Clockwise from the left. On a circle, no three states are in line. */
function onCircle(state: number, count: number): { x: number; y: number } {
  const radius = count < 2 ? 0 : SPACING / (2 * Math.sin(Math.PI / count));
  const angle = (2 * Math.PI * state) / count;
  return {
    x: Math.round(MARGIN + radius * (1 - Math.cos(angle))),
    y: Math.round(MARGIN + radius * (1 - Math.sin(angle))),
  };
}

function element(opening: string, lines: readonly string[]): string[] {
  return [`<${opening}>`, ...lines.map((line) => `\t${line}`), `</${opening.split(" ", 1)[0]}>`];
}

/** XML cannot hold most control characters at all, even as references. */
function escaped(text: string): string {
  return text
    .replace(/[&<>"\t\n\r]|[^\0-~]/gu, (character) =>
      /[\p{Cs}\ufffe\uffff]/u.test(character) ? "?" : `&#${character.codePointAt(0)};`,
    )
    .replace(/\p{Cc}/gu, "?");
}
