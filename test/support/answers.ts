import { expect } from "vitest";
import { loadAssignment } from "../../src/assignment/load.js";
import { Alphabet } from "../../src/automata/alphabet.js";
import { accepts } from "../../src/automata/nfa.js";
import { InputError, tryReading } from "../../src/diagnostics/diagnostic.js";
import { readAnswer } from "../../src/formats/read.js";
import { grade } from "../../src/grading/grade.js";
import { PROBLEM_TYPES } from "../../src/grading/problem-types.js";
import { wordsUpTo } from "./machines.js";

export const bytes = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);

/** Reads an answer file over an alphabet given as "01" or as a list. */
export function read(content, symbols = "01", plus = undefined) {
  return readAnswer(bytes(content), { alphabet: new Alphabet([...symbols]), plus });
}

/** The diagnostic with which a file is refused. */
export function refusal(content, symbols = "01") {
  const result = tryReading(() => read(content, symbols));
  expect(result).toBeInstanceOf(InputError);
  return result.diagnostic;
}

/** The words up to a length that an answer accepts. */
export function accepted({ nfa, alphabet }, length = 3) {
  return wordsUpTo(length, alphabet.size)
    .filter((word) => accepts(nfa, word))
    .map((word) => alphabet.spell(word));
}

/** Loads an assignment from text, or from an object written as JSON. */
export function load(assignment, files = {}) {
  const content = assignment.constructor === Object ? JSON.stringify(assignment) : assignment;
  const readFile = (path) => {
    if (path in files) return bytes(files[path]);
    throw new InputError("unreadable", `${path} does not exist.`);
  };
  return loadAssignment("assignment.yml", bytes(content), readFile, PROBLEM_TYPES);
}

/** As `onFault`, this fails the test in which the grader crashes. Otherwise the crash would pass for a score of 0. */
export function rethrow({ thrown }) {
  throw thrown;
}

export function gradeFiles(assignment, files) {
  return grade(
    assignment,
    { paths: Object.keys(files).sort(), read: (path) => bytes(files[path]) },
    { onFault: rethrow },
  );
}

/** Grades one answer to one problem, which is worth 100 points and is over {0, 1} unless it says otherwise. */
export function gradeOne(problem, answer) {
  const assignment = load({ alphabet: [0, 1], problems: [{ id: "p", points: 100, ...problem }] });
  return gradeFiles(assignment, { "p.txt": answer }).problems[0];
}

/** An NFA of the engine as an answer file over {0, 1, ...}. */
export function asFile(nfa, name = (state) => `q${state}`) {
  const states = nfa.moves.map((_, state) => name(state));
  return JSON.stringify({
    states,
    start: nfa.starts.map(name),
    accept: states.filter((_, state) => nfa.accepting[state]),
    transitions: nfa.moves.flatMap((moves, from) =>
      moves.map(({ symbol, to }) => [name(from), symbol < 0 ? "" : String(symbol), name(to)]),
    ),
  });
}
