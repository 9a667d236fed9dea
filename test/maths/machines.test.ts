import { expect, test } from "vitest";
import { allDfas } from "../../src/automata/small-dfas.js";
import { gradeOne } from "../support/answers.js";
import { cases, slowTest } from "../support/rounds.js";

const MOD_3 = { reference: { regex: "(0|1(01*0)*1)*" } };
const said = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line}: ${message}`).join("\n");

test.each([
  ["ASCII, with a comment", "Q = {0, 1, 2}  # remainders\nq0 = 0\nA = {0}\ndelta(q, c) = (2*q + c) % 3"],
  [
    "indexed names",
    "M = (Q, Σ, δ, q_0, F)\nQ = {q_0, ..., q_2}\nΣ = {0, 1}\ns = q_0\nF = {q_0}\nδ(q_i, a) = q_{(2i + a) mod 3}",
  ],
  ["cases", "Q = {0..2}; s = 0; F = Q \\ {1, 2}\nδ(q, c) = 2q + c if 2q + c < 3\n        = 2q + c - 3 otherwise"],
  ["Markdown", "My machine:\n\n```\nQ = {0..2}\ns = 0\nF = { q in Q | q = 0 }\nδ(q, c) = (2q + c) mod 3\n```\n"],
  ["sets as states", "Q = 2^{0..2}\ns = {0}\nF = { R in Q : 0 in R }\nδ(R, c) = { (2r + c) mod 3 : r in R }"],
  ["one line", "Q = ℤ₃, s = 0, F = {0}, and δ(q, c) = 2q + c (mod 3)."],
  [
    "displays",
    String.raw`\[ Q = \mathbb{Z}_{6} \quad s = 0 \] \[ F = \{ q \mid q \equiv 3 \pmod{3} \} \quad \delta(q, c) = 2q + c \pmod 6 \]`,
  ],
  ["a power of a set", "Q = {0, 1, 2}^2\ns = (0, 0)\nF = { (a, b) : b = 0 }\nδ((a, b), c) = (b, (2b + c) mod 3)"],
  [
    "a list with captions",
    "1. States: Q = { q_i | 0 <= i < 3 }\n2. Start state: s = q_0\n3. F = {q_0}\nfor all c in Σ: δ(q_i, c) = q_{(2i + c) mod 3}",
  ],
  ["an NFA", "Q = {0..2} ∪ {go}\nS = {go}\nF = {0}\nδ(go, ε) = {0}\nδ(q, c) = {(2q + c) mod 3} if q != go"],
  [
    "LaTeX",
    String.raw`\begin{align*}
Q &= \{0, 1, \dots, 2\} \times \{\text{on}\} \\
s &= (0, \text{on}) \\
F &= \{ (r, p) \in Q \mid r = 0 \} \\
\delta((r, p), c) &= \begin{cases} (2r \bmod 3, p) & \text{if } c = 0 \\ ((2r + 1) \bmod 3, p) & \text{otherwise} \end{cases}
\end{align*}`,
  ],
])("a machine by formula in %s", (_, answer) => {
  const report = gradeOne(MOD_3, answer);
  expect(report.status, said(report)).toBe("correct");
});

test.each([
  ["δ(q, c) = q + c", "4: `δ(2, 1)` gives `3`, which is not in `Q`"],
  ["δ(q, c) = 2q + c mod 3", "could be `(a + b) mod m`"],
  ["δ(q, c) = (r + c) mod 3", "`r`, which is no variable"],
  ["δ(q, 0) = q mod 3, δ(q, 1) = q if q > 0", "which of these rules"],
  ["δ(q, 2) = (q + 1) mod 3", "is no symbol"],
  ["δ(q, c) = f(q)\nf(q) = f(q)", "in a circle"],
  ["δ(q, c) = q\nand so on", "4:"],
  ["δ(q, c) = |2^(2^{0..30})|", "more steps than the limit"],
])("the rule %j is refused", (rule, message) => {
  const report = gradeOne(MOD_3, `Q = {0..2}\ns = 0\nF = {0}\n${rule}`);
  expect([report.status, said(report)]).toEqual(["invalid", expect.stringContaining(message)]);
});

test("feedback names the student's state, and the rule that is wrong", () => {
  const rules = "δ((r, p), 0) = (2r mod 3, p)\nδ((2, p), 1) = (1, p)\nδ((r, p), 1) = ((2r + 1) mod 3, p) if r < 2";
  expect(said(gradeOne(MOD_3, `Q = {0..2} × {odd}\ns = (0, odd)\nF = {(0, odd)}\n${rules}`))).toMatch(
    /^5: Look at state `\(2, odd\)`.*rule on line 5/m,
  );
});

test("a family is decided for each value, and reports the least that fails", () => {
  const problem = { for: { n: "1..5" }, "max-states": "n + 1", reference: { regex: "(0|1)*1(0|1){n-1}" } };
  const nfa = (last) =>
    `Q = {0..${last}}\ns = 0\nF = {n}\nδ(0, c) = 0\nδ(0, 1) = 1\nδ(q, c) = q + 1 if 0 < q < ${last}`;
  expect(said(gradeOne(problem, nfa("n")))).toContain("decided for n = 1, 2, 3, 4, 5");
  expect(said(gradeOne(problem, nfa("n").replace("q < n", "q < min(n, 3)")))).toContain("n = 4");
  expect(said(gradeOne(problem, nfa("n + 1")))).toContain("allows at most 2");
  expect(gradeOne(problem, "(0|1)*").score).toBe(0);
});

const closure = (reference, answer, more = {}) => gradeOne({ type: "closure", reference, ...more }, answer);
const PREFIXES = {
  construction:
    "Q' = Q × {0, 1}\ns' = (s, 0)\nF' = F × {1}\nδ'((q, 0), c) = (δ(q, c), 0)\nδ'((q, t), ε) = {(q, 1)} ∪ { (δ(q, c), 1) : c in Σ }",
};
const SAME = "Q' = Q\ns' = s\nδ'(q, c) = δ(q, c)\n";

slowTest("`for some w in Σ*` is decided by reachability", () => {
  expect(closure(PREFIXES, `${SAME}F' = { q in Q : δ*(q, w) in F for some w in Σ* }`).status).toBe("correct");
  const { input, wronglyRejected } = closure(PREFIXES, `${SAME}F' = F ∪ { q in Q : δ(q, c) in F for some c in Σ }`);
  expect([input[0].states.length, wronglyRejected[0]]).toEqual([3, "11"]);
});

slowTest("a new state may have any name, and a copy earns 0", () => {
  const star = "Q' = Q ∪ {q0, p0}\ns' = q0\nF' = F ∪ {q0}\nδ'(q, ε) = s if q in F'\nδ'(q, c) = δ(q, c)";
  const report = closure({ star: { use: "L" } }, star);
  expect([report.status, said(report)]).toEqual(["correct", expect.stringMatching(/checked on [\d,]+ DFAs/)]);
  for (const reference of [{ star: { use: "L" } }, { use: "L" }])
    expect(closure(reference, `${SAME}F' = F`)).toMatchObject({ status: "incorrect", score: 0 });
});

const BOTH = [{ use: "L1" }, { use: "L2" }];

test.each(
  cases([
    ["an unchanged δ", { complement: { use: "L" } }, "Q' = Q\ns' = s\nF' = Q - F\nδ' = δ"],
    ["a range that δ implies", { reverse: { use: "L" } }, "Q' = Q\nS' = F\nF' = {s}\nδ'(q, c) = { p | δ(p, c) = q }"],
    [
      "subsets and a large union",
      { reverse: { use: "L" } },
      String.raw`Q' = 2^Q; s' = F; F' = \{ R \subseteq Q \mid s \in R \}; \delta'(R, c) = \bigcup_{r \in R} \{ p \mid \delta(p, c) = r \}`,
    ],
    [
      "no primes",
      { union: BOTH },
      "Q = Q1 × Q2\nq0 = (q1, q2)\nF = { (x, y) | x ∈ F1 or y ∈ F2 }\nδ((x, y), c) = (δ1(x, c), δ2(y, c))",
    ],
    [
      "cases that have no `if`",
      { star: { use: "L" } },
      String.raw`$Q' = Q \cup \{s'\}$, $F' = F \cup \{s'\}$.
\[ \delta'(q, c) = \begin{cases} \{\delta(q, c)\} & q \in Q, c \neq \varepsilon \\
\{s\} & q \in F', c = \varepsilon \\ \emptyset & \text{otherwise} \end{cases} \]`,
    ],
  ]),
)("a construction with %s", (_, reference, answer) => {
  const report = closure(reference, answer, { inputs: reference.union ? 2 : 1 });
  expect(report.status, said(report)).toBe("correct");
});

const STAR = ["Q' = Q ∪ {n}\ns' = n\nF' = F ∪ {n}\nδ'(q, c) = δ(q, c)\n", "δ'(q, ε) = s if q in F'\n"];

test.each(
  cases([
    [
      `Let A = (Q, Σ, δ, s, F) be a DFA for L. We build\nan NFA.\n\nLet ${STAR[0]}The ε-transitions are:\n${STAR[1]}`,
      "correct",
      "",
    ],
    [`${STAR.join("")}\n**Proof.** For every word w,\nδ'(n, w) = δ(s, w) and so on.`, "correct", ""],
    [
      `${STAR[0]}Add an ε-transition from each accepting state to s.`,
      "incorrect",
      "5: This sentence was taken for a remark",
    ],
    [`${STAR[0]}We also need δ'(q, ε) = s if q in F'.`, "invalid", "5: "],
    [`${STAR[0]}Now, for every q in F':\nδ'(q, ε) = s`, "invalid", "5: "],
  ]),
)("sentences around a construction: %j", (answer, status, message) => {
  const report = closure({ star: { use: "L" } }, answer);
  expect([report.status, said(report)]).toEqual([status, expect.stringContaining(message)]);
});

test("the small DFAs are all there, up to the names of their states", () => {
  // There are 12 and 216 connected transition tables with 2 and 3 states over two symbols (Liskovets, 1969).
  const connected = (states) =>
    [...allDfas(states, 2)].filter(
      ({ next }) => next.slice(0, 2 * states - 2).includes(states - 1) && next.slice(0, 2).includes(1),
    );
  expect([connected(2).length / 4, connected(3).length / 8]).toEqual([12, 216]);
});
