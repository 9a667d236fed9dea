import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Alphabet } from "../../src/automata/alphabet.js";
import { writeDot } from "../../src/formats/dot/write.js";
import { machineOf } from "../../src/formats/machine.js";
import { mermaidText, writeMermaid } from "../../src/formats/mermaid/write.js";
import { accepted, read } from "../support/answers.js";
import { facts } from "../support/diagrams.js";
import { nfas } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const AWKWARD = [
  ...`0 1 00 e ε λ , " \\ # & ; | * ( ) < > $ / \` “ ∅ a,b or -> --> <br> &amp; #35; \\n \\N $x$ %% q_0 {q0,q1}`.split(
    " ",
  ),
  ...["start", "start_", "s0", "s1", "end", "node", "accept", "__proto__", "e\u0301", "direction LR"],
];
const texts = (count, more) =>
  fc.uniqueArray(fc.oneof(fc.constantFrom(...AWKWARD), more), { minLength: count, maxLength: count });
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...' \n\\"N'), fc.string({ unit: "binary", maxLength: 1 })),
});

describe.each([
  ["DOT", writeDot],
  ["Mermaid", writeMermaid],
])("%s", (_, write) => {
  test("any machine reads back the same, whatever its names and symbols", () => {
    const symbols = texts(3, fc.stringMatching(/^[!-~]{1,3}$/));
    const names = texts(5, anyText.filter(Boolean));
    fc.assert(
      fc.property(nfas({ symbols: 3 }), symbols, names, fc.boolean(), (nfa, symbols, names, allStart) => {
        const starts = allStart ? nfa.moves.map((_, state) => state) : nfa.starts;
        const machine = machineOf({ ...nfa, starts }, new Alphabet(symbols), names);
        const back = read(write(machine), symbols);
        expect(back.states.map(({ name }) => name)).toEqual(machine.states.map(({ name }) => name));
        expect(facts(back)).toEqual(facts(machine));
      }),
      rounds(1500),
    );
  });

  test.each([
    ["01", "(0|1)*1"],
    ["01", "01"],
    ["01", "∅"],
    ["0,", "<,>0*"],
    ["0|*", "(0|<|>)<*>*"],
  ])("keeps the language of a label over %s: %s", (symbols, label) => {
    const machine = read(`graph LR\nstart --> a -->|"${mermaidText(label)}"| b(((b)))`, symbols);
    expect(accepted(read(write(machine), symbols))).toEqual(accepted(machine));
  });

  test("a start state may be called accept", () => {
    const machine = read("start: accept\naccept: []\ntransitions: {}");
    expect(facts(read(write(machine)))).toEqual(facts(machine));
  });

  test("parallel transitions share an arrow", () => {
    expect(write(read("graph LR\nstart --> a -->|0| a -->|1| a"))).toContain('"0, 1"');
  });
});

test("mermaidText leaves no markup", () => {
  expect(mermaidText('<b>"*a*"</b> #1')).toBe("#60;b#62;#34;#42;a#42;#34;#60;#47;b#62; #35;1");
});
