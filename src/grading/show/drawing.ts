import type { Word } from "../../automata/alphabet.js";
import type { Budget } from "../../automata/budget.js";
import { acceptingPath, EPSILON, runOn, type Step } from "../../automata/nfa.js";
import type { Machine } from "../../formats/answer.js";
import type { StateDiagram } from "../../formats/models/answers.js";
import { printRegex } from "../../regex/print.js";
import type { Regex } from "../../regex/regex.js";
import type { Drawing } from "../report.js";

/** A larger drawing cannot be read at the width of a comment. */
export const MOST_STATES = 16;
const MOST_EDGES = 48;

/** A machine as data to draw, unless it is too large. With a word, the run on it is marked. */
export function draw(machine: Machine, run?: { word: Word; budget: Budget }): Drawing | undefined {
  const { states, transitions, nfa, alphabet } = machine;
  if (states.length > MOST_STATES) return undefined;
  const labels = new Map<number, Set<string>>();
  for (const { from, label, to } of transitions) {
    const texts = labels.get(from * MOST_STATES + to) ?? new Set();
    labels.set(from * MOST_STATES + to, texts);
    for (const text of labelTexts(label, machine)) texts.add(text);
  }
  if (labels.size > MOST_EDGES) return undefined;

  const taken = run ? stepsTaken(machine, run.word, run.budget) : { starts: [], steps: [] };
  const visited = new Set([...taken.starts, ...taken.steps.map(({ to }) => to)]);
  const marked = new Set(edgesOf(taken.steps, states.length).map(({ from, to }) => from * MOST_STATES + to));
  return {
    word: run && alphabet.spell(run.word),
    states: states.map(({ name }, state) => ({
      name,
      start: nfa.starts.includes(state),
      accepting: nfa.accepting[state],
      marked: visited.has(state),
    })),
    edges: [...labels].map(([pair, texts]) => ({
      from: Math.floor(pair / MOST_STATES),
      to: pair % MOST_STATES,
      label: [...texts].join(", "),
      marked: marked.has(pair),
    })),
  };
}

function labelTexts(label: Regex, { alphabet }: Machine): string[] {
  if (label.kind !== "symbols" || label.symbols.length === 0) return [printRegex(label, alphabet)];
  return label.symbols.map((symbol) => alphabet.symbols[symbol]);
}

/** One accepting path if there is one, and otherwise every move that the machine can make on the word. */
function stepsTaken({ nfa }: Machine, word: Word, budget: Budget): { starts: readonly number[]; steps: Step[] } {
  const path = acceptingPath(nfa, word, budget);
  if (path) return { starts: [path.start], steps: path.steps };
  const steps = runOn(nfa, word, budget).flatMap((states, read) =>
    states.flatMap((from) =>
      nfa.moves[from]
        .filter(({ symbol }) => symbol === EPSILON || symbol === word[read])
        .map((move) => ({ from, ...move })),
    ),
  );
  return { starts: nfa.starts, steps };
}

/** The drawn edges that the steps complete. A label of several symbols passes through states that are not drawn. */
function edgesOf(steps: readonly Step[], drawn: number): { from: number; to: number }[] {
  const origins = new Map<number, number>();
  return steps.flatMap(({ from, to }) => {
    const origin = origins.get(from) ?? from;
    if (to >= drawn) origins.set(to, origin);
    return to < drawn && origin < drawn ? [{ from: origin, to }] : [];
  });
}

/** The same for a machine with a stack, a tape or output. @param run Its word, and the transitions that it takes. */
export function drawDiagram(
  diagram: StateDiagram,
  run?: { word: string; taken: Iterable<number> },
): Drawing | undefined {
  const { states, starts, accepting, arrows } = diagram;
  const taken = new Set(run?.taken);
  const edges = new Map<string, Drawing["edges"][number]>();
  for (const [i, { from, label, to }] of arrows.entries()) {
    const known = edges.get(`${from} ${to}`);
    edges.set(`${from} ${to}`, {
      from,
      to,
      label: known ? `${known.label}\n${label}` : label,
      marked: taken.has(i) || known?.marked === true,
    });
  }
  if (states.length > MOST_STATES || arrows.length > 2 * MOST_EDGES) return undefined;
  const visited = new Set([...(run ? starts : []), ...[...taken].map((i) => arrows[i].to)]);
  return {
    word: run?.word,
    states: states.map(({ name }, state) => ({
      name,
      start: starts.includes(state),
      accepting: accepting[state],
      marked: visited.has(state),
    })),
    edges: [...edges.values()],
  };
}
