import { describe, expect, test } from "vitest";
import { gradeOne } from "../../support/answers.js";

const r = String.raw;
const PARITY = { dfa: { start: "q0", accept: "q1", transitions: { q0: { 1: "q1" }, q1: { 1: "q0" } } } };
const FOUR = {
  dfa: { start: "A", accept: ["B", "D"], transitions: { A: { 0: "B" }, B: { 0: "C" }, C: { 0: "D" }, D: { 0: "A" } } },
};
const GUESS = { nfa: { start: "q0", accept: "q1", transitions: { q0: { 0: "q0", 1: ["q0", "q1"] } } } };

const KINDS = [
  [
    { type: "decide", question: "universal", given: { regex: "0*1" } },
    {
      correct: [
        "No: 10",
        "No, 10 is a counterexample.",
        "No. Witness: 10. 10 is a witness because it ends in 0.",
        "No. Witness: 10 is not in it.",
        "No, because it needs a last 1. Witness: 10.",
        "- **Answer:** No\n- **Witness:** `10` (it ends in 0)",
        "## Answer\nNo\n## Witness\nthe empty string\n## Reason\nIt has no 1.",
        `${r`\newcommand{\e}{\varepsilon}`}\n${r`\textbf{Answer:} no \\ \textbf{Witness:} $\e$`}`,
        "= Task\n*Answer:* no \\\n*Witness:* $epsilon$",
        "No. A counterexample is “10”, since it ends in 0.",
        "```\nanswer: no\n```\nWitness: 10",
      ],
      incorrect: [
        "answer: no\nwitness: 01.\nreason: 10 is outside",
        "Yes, because no word is left out.",
        "No, because it is small.",
      ],
      invalid: [
        "No, since 10 is outside.",
        "No. 1 is in it, but 10 is not.",
        "answer: no\nwitness: 01 or 10",
        "No word is outside.",
        "answer: no\nanswer: yes",
        "No.\nYes.",
      ],
    },
  ],
  [
    { type: "trace", word: "11", given: PARITY },
    {
      correct: [
        r`$q_0 \xrightarrow{1} q_1 \to q_0$, so the word is rejected.`,
        "(q0, 11) ⊢ (q1, 1) ⊢ (q0, ε)",
        "Trace:\n1. q0\n2. q1\n3. q0\n\nIt ends in q0, which is not an accept state.",
        "q0, q1, q0 (reject)",
        "q0 -> q1 -> q0. q1 accepts, but q0 does not.",
        "q0\nq1\nq0\n\nq0 is not in F.",
        "q0, q1, q0\nREJECT",
        "q0, q1\nq0",
        "ε: {q0}\n1: {q1}\n11: {q0}",
        "δ(q0,1) = q1\nδ(q1,1) = q0",
        "| read | state |\n|-|-|\n| | q0 |\n| 1 | q1 |\n| 1 | q0 |",
        "q0, q1, q0. If it ended in q1, it is accepted.",
        "states: [q0, q1, q0]\naccepted: false",
        "Start: q0\nAfter 1: q1\nAfter 11: q0\nResult: rejected",
      ],
      incorrect: ["q0 -> q1 -> q0 -> accept", "q0, q1, q0. The word is accepted.", "states: q0 q1 q0\nverdict: accept"],
      invalid: ["q0, q1, and then it goes back to q0"],
    },
  ],
  [
    { type: "classes", given: FOUR },
    {
      correct: [
        r`$\{A, C\}$ and $\{B, D\}$, since only B and D accept.`,
        "{AC, BD}",
        "A, C; B, D",
        "C1 = {A,C}, C2 = {B,D}",
        "- {A, C}\n- {B, D}\n\nThe first two do not accept.",
        "Class 1: A, C\nClass 2: B, D",
      ],
      incorrect: ["{A, B}, {C, D}. They look alike."],
    },
  ],
  [
    { type: "words", given: { regex: "0*1" }, accept: 2, reject: 2 },
    {
      correct: [
        r`Accepted: $\{1, 0^2 1\}$. Rejected: $\varepsilon$ and $10$.`,
        'Accept:\n- 1 (no zeros)\n- 01, since it ends in 1\n\nReject:\n- ""\n- 0',
      ],
      invalid: ["I do not know."],
    },
  ],
  [
    { type: "pump", given: { regex: "0*11" }, word: "0011", p: 3 },
    {
      correct: [
        r`Let $x = \varepsilon$, $y = 0$ and $z = 011$. Then every pumped word is in the language.`,
        r`\item $x = 0$ \item $y = 0$ \item $z = 11$`,
        r`x &= 0 \\ y &= 0 \\ z &= 11`,
      ],
    },
  ],
  [
    { type: "pumping-length", given: { regex: "0001*" } },
    {
      correct: [
        "The minimum pumping length is 4, because 000 cannot be pumped.",
        "**4**",
        "Answer: $p = 4$\n\nWith p = 3 we cannot pump 000.",
        "4. The word 000 cannot be pumped.",
      ],
      invalid: ["p = 3, which is small. So p = 4."],
    },
  ],
  [
    { type: "nonregular", language: { pattern: "0^n 1^n" } },
    {
      correct: [
        "Choose $w = 0^p 1^p$ and $i = 2$. Write w = xyz. Then y has only zeros.",
        "word: 0^p 1^p\ni: 0\nproof:\nTake i = 1 and nothing changes: so we do not.",
      ],
    },
  ],
  [
    { type: "determinize", method: "subset", given: GUESS },
    {
      correct: [
        'start: "A={q0}"\naccept: ["B={q0,q1}"]\ntransitions:\n  "A={q0}": {0: "A={q0}", 1: "B={q0,q1}"}\n  "B={q0,q1}": {0: "A={q0}", 1: "B={q0,q1}"}',
        ...["Q01", "q0/q1", "{q0,q1} (B)"].map((both) => {
          const row = { 0: "q0", 1: both };
          return JSON.stringify({ start: "q0", accept: [both], transitions: { q0: row, [both]: row } });
        }),
      ],
    },
  ],
];

describe.each(KINDS)("%j", (problem, answers) => {
  test.each(Object.entries(answers).flatMap(([status, texts]) => texts.map((text) => [text, status])))(
    "%j is %s",
    (text, status) => {
      const report = gradeOne(problem, text);
      expect(report.status, report.diagnostics[0]?.message).toBe(status);
    },
  );
});

test("a right machine whose states are only numbered is told so, and not row by row", () => {
  const answer = "start: q0\naccept: q1\ntransitions: {q0: {0: q0, 1: q1}, q1: {0: q0, 1: q1}}";
  const { diagnostics } = gradeOne({ type: "determinize", method: "subset", given: GUESS }, answer);
  expect(diagnostics.map(({ code }) => code)).toEqual(["state-name"]);
});
