import fc from "fast-check";
import { expect, test } from "vitest";
import { tryReading } from "../../src/diagnostics/diagnostic.js";
import { accepted, read, refusal } from "../support/answers.js";
import { rounds } from "../support/rounds.js";

const fence = (text, info = "") => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const HEAD = "# Problem 1\nName: Ada\n\nOver $\\Sigma=\\{0,1\\}$ we begin in $q_0$ and try `01`.\n\n";
const EXAMPLES = `\n\n| word | accepted |\n|---|---|\n| 01 | yes |\n\n${fence("ls *.md | wc -l", "sh")}`;
const TABLE = "| | 0 | 1 |\n|---|---|---|\n| ->a | a | b |\n| *b | a | b |";
const TIKZ =
  "\\begin{tikzpicture}\n\\node[state,initial] (a) {a};\n\\node[state,accepting] (b) {b};\n\\path[->] (a) edge[loop above] node {0,1} (a) edge node {1} (b);\n\\end{tikzpicture}";

/** A typical file of each format, and how a comment begins there. */
const FILES = [
  ["#", "(0|1)*1"],
  ["#", "regex: (0|1)*1"],
  ["#", "start: a\naccept: [b]\ntransitions: |\n  a 0 a\n  a 1 a\n  a 1 b"],
  ["#", "state,0,1\n->a,a,b\n*b,a,b"],
  ["#", TABLE],
  ["//", "states = {a,b}\nstart_state = a\naccept_states = {b}\ndelta =\na,0 -> a;\na,1 -> {a,b};"],
  ["//", 'digraph {\ns [shape=point]\nb [shape=doublecircle]\ns -> a\na -> a [label="0,1"]\na -> b [label=1]\n}'],
  ["%%", "stateDiagram-v2\n[*] --> a\na --> a: 0,1\na --> b: 1\nb --> [*]"],
  ["%", TIKZ],
];
const DOCUMENTS = [
  ...FILES.map(([, text]) => HEAD + fence(text) + EXAMPLES),
  ...[
    TABLE,
    TIKZ,
    "`(0|1)*1`",
    "$$\n(0 \\cup 1)^*1\n$$",
    "Answer: `(0|1)*1`, where `(0|1)*` is anything.",
    "(0|1)*1",
  ].flatMap((text) => [HEAD + text, HEAD + text + EXAMPLES]),
  ...FILES.map(([, text]) => `[!note] Answer\n${fence(text)}`.replace(/^(?=.)/gm, "> ")),
  `${HEAD}The star$^*$ repeats.\n${fence("^(0|1)*1$")}`,
  "<!-- Write below. -->\n~~~regex\n(0|1)*1\n~~~",
  `Start: a\nAccepting: b\n${fence("state 0 1\na a b\nb a b")}`,
  "\\documentclass{article}\n\\begin{document}\nMy regex is\n% \\[ 0^* \\]\n\\[ (0 \\cup 1)^*1 \\]\n\\end{document}",
  "\\section{One}\n\\begin{verbatim}\n(0|1)*1\n\\end{verbatim}",
  ...[...FILES.slice(2).map(([, text]) => text), "S -> 0S | 1S | 1"].map(
    (text) => `# Problem 1\nName: Ada\n\nI guess the last symbol.\n\n${text}\n\nThat is all there is to it.`,
  ),
  `\\tikzset{fin/.style={accepting}}\n\n${fence(TIKZ.replace("accepting", "fin"), "latex")}`,
  "(0|1)*1  # ends in one",
  "(0|1)*1 // ends in one",
  "a) (0|1)*1",
  "3. (0|1)*1",
  "(a) (0|1)*1",
  "- (0|1)<sup>*</sup>1",
  "Problem 1: (0|1)*1",
  `Problem 1: 0*1*\n\n${TABLE}`,
  "Words that end in 1: (0|1)*1",
  `L = {0,1}*{1}\n\n${TABLE}`,
  "These are my states.\n- a → no 1 last\n- b → a 1 last\n\nstate,0,1\n->a,a,b\n*b,a,b",
  "The answer is (0|1)*1.",
  "**Answer: (0|1)\\*1**",
  "**(0|1)\\*1**",
  "R.E. = (0|1)*1",
  "Σ = {0, 1}\nL = {1, 01, 11, ...}\nR = (0|1)*1",
  "$$\nR_1 = (0 \\cup 1)^*\\,1.\n$$",
  "The regex is (0|1)*1 because `(0|1)*` is anything.",
  "Regex: (0|1)*1\n\nThe part `(0|1)*` is anything.",
  "My answer has two parts.\n(0|1)(0|1)*1\n  | 1",
  "Start state: a\nAccept states: b\nTransitions:\na, 0 -> a\na, 1 -> a\na, 1 -> b",
  "Q = {a, b}\na is the start state\nF = {b}\nδ(a, 0) = a, δ(a, 1) = {a, b}",
  '{\n// a guess\n"start": "a", "accept": ["b"], "delta": {"a": {"0": "a", "1": ["a", "b"]}}}',
  ...["// saved today\n", "# saved today\n", ""].flatMap((comment) => {
    const tuple = {
      states: ["a", "b"],
      start: "a",
      accept: ["b"],
      delta: [
        ["a", "0", "a"],
        ["a", "1", "a"],
        ["a", "1", "b"],
      ],
    };
    return [tuple, [tuple]].map((json) => comment + JSON.stringify(json, null, 2));
  }),
  "states: [\n  a,\n  b\n]\nstart: a\naccept: [b]\ndelta: [\n  [\n    a,\n    0,\n    a\n  ],\n  [a, 1, [a, b]]\n]",
];
const COMMENTED = FILES.map(([sign, text]) => `${sign} Name: Ada, with \`0*\` -> start\n${text}`);

test.each([...COMMENTED, ...DOCUMENTS])("tells the format of %j", (text) => {
  expect(accepted(read(text), 2)).toEqual(["1", "01", "11"]);
});

test.each([
  [`${fence("0*")}\n${fence("1*")}`, "several-machines", 6],
  [`${TABLE}\n\n${TIKZ}`, "several-machines", 6],
  [`<center>\n\n${TABLE}\n\n${TIKZ}`, "several-machines", 8],
  ["Either `0*` or `1*` should work.", "several-machines", 1],
  [`${fence("0*1")}\nThat was wrong, so my final answer would be \`(0|1)*1\` in the end.`, "several-machines", 5],
  ["Here is my regex.\n\n(0|1)*\n01", "several-machines", 4],
  ["Here is my regex.\n\n01\n(0|1)*", "several-machines", 4],
  [`${fence(TABLE)}\n${fence(TABLE)}`, "several-machines", 9],
  ["$ame: } with `0*` -> start\nstart: a\nacce ]\ntransitions: |\n  a 0 a\n  a 1 a\n  a 1 b", "bad-table", 6],
  [HEAD + EXAMPLES, "no-answer", 1],
  [HEAD + fence("(0|2)*"), "unknown-symbol", 7],
  ["1. (0|1)*1", "ambiguous-number", 1],
  ["(1) (0|1)*1", "ambiguous-number", 1],
  ["The regex is (0|1)*1 as `(0|1)*` is anything.", "unknown-symbol", 1],
  ["0* # 1*", "unknown-symbol", 1],
  ["Strat: a\nstart: a\naccept: []\ntransitions: {}", "unknown-key", 1],
  ["| | q0 | q1 |\n|---|---|---|\n| 0 | q0 | q0 |\n| 1 | q1 | q1 |", "unknown-format", 1],
])("refuses %j", (text, code, line) => expect(refusal(text)).toMatchObject({ code, line }));

const DIAGRAM = "stateDiagram-v2\n[*] --> a\na --> a: 0\na --> b: 1\nb --> a: 0\nb --> b: 1\nb --> [*]";

test.each([
  `${fence(DIAGRAM)}\n${TABLE}`,
  `${fence(DIAGRAM.replace("b --> [*]", "b : Accepting"))}\n${TABLE}`,
  `${fence(DIAGRAM.replace("[*] --> a\n", ""))}\n${TABLE}`,
  `${TABLE.replace(/->|\*/g, "")}\n\n${fence(DIAGRAM)}`,
  `${TIKZ}\n\n| | 0 | 1 |\n|---|---|---|\n| ->a | a | {a,b} |\n| *b | - | - |`,
])("one machine may be shown twice, as in %j", (text) => expect(accepted(read(text), 2)).toEqual(["1", "01", "11"]));

test.each([
  ["b --> a: 0", "b --> b: 0"],
  ["b --> a: 0\n", ""],
  ["[*] --> a", "[*] --> b"],
  ["b --> [*]", "b --> [*]\na --> [*]"],
  ["b --> [*]", "b --> [*]\nc"],
])("a diagram with %j changed to %j is not its table's machine", (before, after) => {
  expect(refusal(`${fence(DIAGRAM.replace(before, after))}\n${TABLE}`).code).toBe("several-machines");
});

const RULES = "\\begin{aligned}\nS &\\to 0S \\mid 1S \\\\\nS &\\to 1\n\\end{aligned}";
const EQUATIONS =
  "Q &= \\{a, b\\}, \\quad q_0 = a \\\\\n\\delta(a, 0) &= a & \\delta(a, 1) &= \\set{a, b} && \\text{guess} \\\\\nF &= \\{b\\}";

test.each([
  `(a) Words in $\\{0,1\\}^*$ with a last $\\mathsf{1}$:\n\n$$\nP = \\left\\{\n${RULES}\n\\right\\}\n$$`,
  `\\begin{document}\nMy grammar follows.\n\\[ ${RULES} \\]\n\\end{document}`,
  `\\begin{document}\nMy machine follows.\n\\begin{align*}\n${EQUATIONS}\n\\end{align*}\n\\end{document}`,
  `---\ntitle: One\nheader-includes: |\n  \\usepackage{tikz}\n---\n# Problem 1\n\n${TIKZ}`,
  `Here, $a$ waits.\n\n$$\n\\begin{aligned}\n${EQUATIONS}\n\\end{aligned}\n$$`,
  `${fence(TIKZ)}\n${fence("\\begin{tikzpicture}\n\\draw (0,0) -- (1,1);\n\\end{tikzpicture}")}`,
  "\\begin{document}\nIt ends in $\\mathsf{1}$, so we get $(0 \\cup 1)^*1$ for it.\n\\end{document}",
])("finds the answer in %j", (text) => expect(accepted(read(text), 2)).toEqual(["1", "01", "11"]));

test("displayed equations are no answer where a sentence speaks of the start", () => {
  expect(refusal(`The start state is $b$.\n$$\n${EQUATIONS}\n$$`).code).toBe("no-answer");
});

test("displayed rules are no answer where a sentence has another", () => {
  const text = `\\begin{document}\nRules for $L$ follow.\n\\[ P = \\left\\{ ${RULES} \\right\\} \\]\nWe also need $S \\to \\epsilon$.\n\\end{document}`;
  expect(refusal(text).code).toBe("no-answer");
});

test("a regex that was passed over gets a note, and a piece of the answer does not", () => {
  const notesOf = (other) => read(`${fence("(0|1)*1")}\nI also thought of \`${other}\` for this.`).notes;
  expect(notesOf("0*1")).toMatchObject([{ code: "passed-over", line: 5, message: expect.stringContaining("`0*1`") }]);
  expect(notesOf("(0|1)*")).toEqual([]);
});

test("a damaged file gives an answer or a diagnostic", () => {
  const edit = fc.tuple(fc.nat(400), fc.nat(6), fc.constantFrom("", ...'\n\t ,;|"{}*$`&\\'));
  const property = fc.property(
    fc.constantFrom(...COMMENTED, ...DOCUMENTS),
    fc.array(edit, { maxLength: 5 }),
    (file, edits) => {
      const text = edits.reduce(
        (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
        file,
      );
      expect(() => tryReading(() => read(text))).not.toThrow();
    },
  );
  fc.assert(property, rounds(1500));
});
