import { assignmentSchema } from "../../assignment/schema.js";
import { PROBLEM_TYPES } from "../../grading/problem-types.js";
import { renderJson } from "../../report/json.js";

export const SCHEMA_FILE = "assignment.schema.json";

export function schemaText(): string {
  return renderJson(assignmentSchema(PROBLEM_TYPES));
}

/** The title names the gradebook's column, so the folder `hw3` must not get that of another homework. */
function titleFor(folder: string): string {
  const [, kind, number] = /^([a-z]{1,12})[-_ ]?0*(\d{1,2})$/i.exec(folder) ?? [];
  if (!number) return "Homework 1";
  return `${/^(?:hw|homework)$/i.test(kind) ? "Homework" : kind} ${number}`;
}

export const firstAssignment = (folder: string) => `# yaml-language-server: $schema=./${SCHEMA_FILE}
# This file holds the answers. Keep it from students: \`starter\` and \`seal\` write what they may have.
title: ${titleFor(folder)}
alphabet: [0, 1]
plus: union # what + means in a regex: union, or repeat for "one or more"
feedback: hints # how much students are told: verdict, counterexamples, hints or repair
partial-credit: 0.8 # the largest share that a wrong answer can earn; 0 is all or nothing

problems:
  - id: ends-in-01 # the answer is the file ends-in-01, with any extension
    prompt: Give a DFA for the words that end in 01.
    points: 10
    answer: dfa # dfa, nfa, regex, grammar, a list of those, or any
    max-states: 3
    # Any answer with this language is correct. For a JFLAP file, write { file: solution.jff }.
    reference: { regex: "(0|1)*01" }
    # These are checked against the reference, and shown to students.
    examples: { accept: ["01", "1101"], reject: [ε, "10"] }

  - id: even-zeros
    prompt: Give a regex for the words with an even number of 0s.
    points: 10
    answer: regex
    # A language can also be described, and combined by union, intersection, complement and more.
    reference:
      count: { of: "0", mod: 2, equals: 0 }
    examples: { accept: [ε, "010"], reject: ["0", "1000"] }

  - id: nfa-to-dfa
    type: determinize
    prompt: Convert this NFA to a DFA.
    points: 10
    # Students see what is given, as a drawing and as text.
    given:
      nfa:
        start: p
        accept: [r]
        transitions:
          p: { 0: p, 1: [p, q] }
          q: { 0: r, 1: r }
`;
