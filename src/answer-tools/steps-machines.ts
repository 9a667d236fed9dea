import type { Alphabet } from "../automata/alphabet.js";
import { asDfa, type Dfa } from "../automata/dfa.js";
import { EPSILON, epsilonClosure, type Nfa } from "../automata/nfa.js";
import { listOf, plural } from "../diagnostics/wording.js";
import { setOf, table, type Working } from "./steps.js";

type Names = readonly string[];

const LEGEND = "(→ starts, * accepts)";

function marks(starts: boolean, accepts: boolean): string {
  return (starts ? "→" : " ") + (accepts ? "*" : " ");
}

function hasEpsilonMoves(nfa: Nfa): boolean {
  return nfa.moves.some((moves) => moves.some(({ symbol }) => symbol === EPSILON));
}

/** @param origin How the NFA came about. */
export function* nfaSteps(origin: string, nfa: Nfa, names: Names, alphabet: Alphabet): Working {
  const columns = [...alphabet.symbols.keys(), ...(hasEpsilonMoves(nfa) ? [EPSILON] : [])];
  const starts = new Set(nfa.starts);
  const cellOf = asDfa(nfa) ? ([to]: number[]) => names[to] ?? "-" : (targets: number[]) => setOf(targets, names);
  const rows = nfa.moves.map((moves, state) => {
    const targets = new Map<number, Set<number>>();
    for (const { symbol, to } of moves) targets.set(symbol, (targets.get(symbol) ?? new Set<number>()).add(to));
    const cells = columns.map((symbol) => cellOf([...(targets.get(symbol) ?? [])]));
    return [`${marks(starts.has(state), nfa.accepting[state])} ${names[state]}`, ...cells];
  });
  yield `${origin} ${LEGEND}`;
  yield* table([["   state", ...columns.map((symbol) => alphabet.symbols[symbol] ?? "ε")], ...rows]);
  yield "";
}

function* closureSteps(nfa: Nfa, names: Names): Working {
  yield "The ε-closure E(q) holds the states that ε-transitions lead to from q.";
  for (const [state, name] of names.entries()) yield `  E(${name}) = ${setOf(epsilonClosure(nfa, [state]), names)}`;
  yield "";
}

export function* epsilonSteps(before: Nfa, after: Nfa, names: Names, alphabet: Alphabet): Working {
  yield* closureSteps(before, names);
  yield* nfaSteps(
    "Each state q takes over the moves of E(q), and accepts if a state there does.",
    after,
    names,
    alphabet,
  );
}

/** @param subsets The name of each state of the DFA. */
export function* subsetSteps(nfa: Nfa, names: Names, dfa: Dfa, subsets: Names, alphabet: Alphabet): Working {
  const closes = hasEpsilonMoves(nfa);
  if (closes) yield* closureSteps(nfa, names);
  yield `Subset construction. Each cell is ${closes ? "the ε-closure of " : ""}the states that the symbol leads to from the row's.`;
  yield `Each new set gets a row, and accepts if one of its members does. ${LEGEND}`;
  const rows = subsets.map((name, state) => [
    `${marks(state === dfa.start, dfa.accepting[state] === 1)} ${name}`,
    ...targetsOf(dfa, state).map((to) => subsets[to]),
  ]);
  yield* table([["   subset", ...alphabet.symbols], ...rows]);
  yield "";
}

function targetsOf({ symbols, next }: Dfa, state: number): number[] {
  return [...next.subarray(state * symbols, (state + 1) * symbols)];
}

/** What a DFA needs before its states are merged. */
export function* preparationSteps(unreachable: Names, dead: string | undefined): Working {
  if (unreachable.length > 0) yield `No word leads to ${listOf(unreachable, "or", Infinity)}: left out.`;
  if (dead !== undefined) yield `The missing transitions lead to a new state, ${dead}, which rejects everything.`;
  if (unreachable.length > 0 || dead !== undefined) yield "";
}

/** The last round's class k is the state `qk` of the minimal DFA. */
export function* refinementSteps(
  dfa: Dfa,
  names: Names,
  rounds: Iterable<readonly number[]>,
  alphabet: Alphabet,
): Working {
  yield "Minimisation. Round 0 parts the accepting states from the others. Each later round parts";
  yield `the states of a class that some symbol leads into different classes. ${LEGEND}`;
  let classes: number[][] = [];
  let round = 0;
  for (const classOf of rounds) {
    classes = [];
    for (const [state, number] of classOf.entries()) {
      classes[number] ??= [];
      classes[number].push(state);
    }
    const rows = classes.flatMap((members, number) =>
      members.map((state, i) => [
        i === 0 ? `C${number}` : "",
        `${marks(state === dfa.start, dfa.accepting[state] === 1)} ${names[state]}`,
        ...targetsOf(dfa, state).map((to) => `C${classOf[to]}`),
      ]),
    );
    yield "";
    yield `Round ${round++} has ${plural(classes.length, "class", "classes")}.`;
    yield* table([["class", "   state", ...alphabet.symbols], ...rows]);
  }
  yield "";
  yield "No class splits any more. Each is a state of the minimal DFA.";
  yield* table(classes.map((members, number) => [`C${number} is q${number}`, setOf(members, names)]));
  yield "";
}
