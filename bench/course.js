// A generated course: ten DFA problems of 3 to 12 states, and students of whose answers half have one or two mistakes.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomFrom } from "./random.js";
import { permuted, randomDfa, withEdgeMoved } from "./workloads.js";

export function nativeText({ start, accepting, next }, indent = "") {
  const rows = accepting.map((_, state) => `  q${state}: { 0: q${next[2 * state]}, 1: q${next[2 * state + 1]} }`);
  const accept = accepting.flatMap((accepts, state) => (accepts ? `q${state}` : []));
  return [`start: q${start}`, `accept: [${accept.join(", ")}]`, "transitions:", ...rows]
    .map((line) => `${indent}${line}\n`)
    .join("");
}

function withMistake(random, dfa) {
  if (random.below(3) > 0) return withEdgeMoved(random, dfa);
  const state = random.below(dfa.accepting.length);
  return { ...dfa, accepting: dfa.accepting.with(state, !dfa.accepting[state]) };
}

/** Writes `assignment.yml`, and a folder for each student under `class`. */
export function writeCourse(folder, students) {
  const random = randomFrom(7);
  const references = Array.from({ length: 10 }, (_, i) => randomDfa(random, 3 + i));
  const problems = references.map(
    (dfa, i) => `  - id: p${i}\n    answer: dfa\n    reference:\n      dfa:\n${nativeText(dfa, "        ")}`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "assignment.yml"),
    `title: Benchmark\nalphabet: [0, 1]\nfeedback: repair\nproblems:\n${problems.join("")}`,
  );
  for (let student = 0; student < students; student++) {
    const home = join(folder, "class", `student-${student}`);
    mkdirSync(home, { recursive: true });
    references.forEach((reference, i) => {
      let answer = permuted(random, reference);
      for (let mistakes = (student + i) % 2 === 0 ? 0 : random.between(1, 2); mistakes > 0; mistakes--)
        answer = withMistake(random, answer);
      writeFileSync(join(home, `p${i}.yml`), nativeText(answer));
    });
  }
}
