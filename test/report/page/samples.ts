import { attentionFor } from "../../../src/course/grades/attention.js";
export function answer(id, status, score, more = {}) {
  const words = { wronglyAccepted: [], wronglyRejected: [] };
  return { id, file: `${id}.yml`, status, score, maxScore: 10, ...words, diagnostics: [], ...more };
}

export function student(name, problems, more = {}) {
  const score = problems.reduce((sum, problem) => sum + problem.score, 0);
  return { student: name, score, maxScore: 10 * problems.length, problems, ...more };
}

export function group(students, more = {}) {
  return { students, wronglyAccepted: ["011"], wronglyRejected: [], ...more };
}

/** @param groups Those of each problem, by its id. */
export function classOf(students, groups) {
  const problems = Object.entries(groups).map(([id, groups]) => ({ id, maxScore: 10, groups }));
  const attention = students.flatMap((report) => attentionFor(report, report.problems));
  return { version: 1, title: "Homework", maxScore: 10 * problems.length, problems, students, attention };
}

/** Its first state starts, and its last accepts. */
export function drawing(names, edges) {
  return {
    states: names.map((name, i) => ({ name, start: i === 0, accepting: i === names.length - 1, marked: i === 0 })),
    edges: edges.map(([from, to, label]) => ({ from, to, label, marked: from === 0 })),
  };
}

const machine = drawing(
  ["q0", "q1"],
  [
    [0, 0, "1"],
    [0, 1, "0"],
    [1, 0, "1"],
  ],
);
const saying = (severity, code, message) => ({ diagnostics: [{ severity, code, message }] });

export const SMALL_CLASS = classOf(
  [
    student("s1", [answer("a", "correct", 10), answer("b", "correct", 10)]),
    student("s10", [answer("a", "incorrect", 2.5, { wronglyAccepted: ["011"] }), answer("b", "incorrect", 0)]),
    student("s2", [answer("a", "invalid", 0, saying("error", "x", "No `start`.")), answer("b", "incorrect", 9)]),
    student("s3", [answer("a", "missing", 0), answer("b", "missing", 0)], { trouble: "Not a repository." }),
    student("s4", [answer("a", "undecided", 0, saying("warning", "x", "Too large.")), answer("b", "correct", 10)]),
    student("Zoë", [
      answer("a", "correct", 10),
      answer("b", "incorrect", 1, saying("note", "credit-budget", "Cut short.")),
    ]),
  ],
  {
    a: [group(["s10"])],
    b: [
      group(["s2", "Zoë"], { diagnosis: "Wrong on just `011`.", drawing: { ...machine, word: "011" } }),
      group(["s10"]),
    ],
  },
);

/** Everyone is wrong in their own way. */
export function largeClass(size) {
  const names = Array.from({ length: size }, (_, i) => `student-${i}`);
  const students = names.map((name, i) => student(name, [answer("a", "incorrect", (10 * i) / size)]));
  return classOf(students, { a: names.map((name) => group([name], { drawing: machine })) });
}

/** A class with this text wherever text can be. */
export function classSaying(text) {
  const words = { wronglyAccepted: [text], wronglyRejected: [text] };
  const picture = {
    ...drawing(
      [text, "q"],
      [
        [0, 1, text],
        [1, 1, text],
      ],
    ),
    word: text,
  };
  const asked = { prompt: text, question: text, given: [{ description: text, listing: text }] };
  const report = answer(text, "invalid", 0, { ...words, ...asked, ...saying("error", "x", text), credit: text });
  const groups = [group([text], { ...words, diagnosis: text, located: text, regex: text, drawing: picture })];
  return {
    ...classOf([student(text, [report], { commit: text }), student("other", [report], { trouble: text })], {}),
    title: text,
    before: text,
    maxScore: 10,
    problems: [{ id: text, maxScore: 10, ...asked, groups }],
  };
}
