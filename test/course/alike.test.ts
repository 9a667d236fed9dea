import { expect, test } from "vitest";
import { jsonPieces, renderJson } from "../../src/report/json.js";
import { bytes, load, rethrow } from "../support/answers.js";
import { gradeClass } from "../support/class.js";

const IDS = ["a", "b", "c"];
const assignment = load({ alphabet: [0, 1], problems: IDS.map((id) => ({ id, reference: { regex: "0*1" } })) });

function jflap({ names = ["q0", "q1", "q2"], at }) {
  const states = names.map(
    (name, i) =>
      `<state id="${i}" name="${name}"><x>${at[2 * i]}</x><y>${at[2 * i + 1]}</y>${["<initial/>", "<final/>", ""][i]}</state>`,
  );
  const moves = [0, 1].map((to) => `<transition><from>0</from><to>${to}</to><read>${to}</read></transition>`);
  return `<structure><type>fa</type><automaton>${states.join("")}${moves.join("")}</automaton></structure>`;
}
const byHand = (seed) => [61 + seed, 93, 207, 88 + 3 * seed, 342, 171 - 7 * seed];

/** A class of 20, of whom the first `count` answer the first `problems` by `shared`, and all else is independent work. */
function classWith(shared, count = 2, problems = 2) {
  const open = (student) => ({
    paths: IDS,
    read: (id) =>
      bytes(
        student < count && IDS.indexOf(id) < problems
          ? shared(Number(student))
          : jflap({ at: byHand(Number(student) + 1) }),
      ),
  });
  return gradeClass(
    assignment,
    Array.from({ length: 20 }, (_, i) => String(i)),
    open,
    { onFault: rethrow },
  );
}

test.each([
  [
    "drawing coordinates",
    (student) => jflap({ names: [`s${student}`, "t", "u"], at: byHand(0).map((n) => n + 13 * student) }),
  ],
  ["unusual state names", (student) => jflap({ names: ["banana", "mango", "q2"], at: byHand(-student) })],
  ["rare wrong language", (student) => ["0*1|1101*", "1101*|0*1"][student]],
])("the same %s on two problems are evidence, and on one are not", (what, shared) => {
  const evidence = [expect.stringContaining(what), expect.stringContaining(what)];
  expect(classWith(shared).alike).toEqual([{ students: ["0", "1"], problems: ["a", "b"], evidence }]);
  expect(classWith(shared, 2, 1).alike).toEqual([]);
});

test.each([
  ["the same right answer", () => "0*1", 2],
  [
    "usual names on a grid",
    () => jflap({ names: ["start", "seenOne", "dead"], at: [100, 100, 200, 150, 300, 100] }),
    2,
  ],
  ["a mistake with a name", () => "0*1|ε", 2],
  ["a common mistake", () => "0*1|1101*", 6],
  ["a drawing from the lecture", () => jflap({ at: byHand(0) }), 12],
])("%s is no evidence", (_, shared, count) => {
  expect(classWith(shared, count, 3).alike).toEqual([]);
});

test("the class's JSON is the same in pieces", () => {
  const report = classWith(() => "0*1|1101*");
  expect([...jsonPieces(report)].join("")).toBe(renderJson(report));
});
