// How often a wrong answer gets a verified repair, and how long that takes. The mistakes are generated.

import { grade, loadAssignment } from "../.bench/index.js";
import { nativeText } from "./course.js";
import { figure, printHeader, printRow, verdict } from "./measure.js";
import { randomFrom } from "./random.js";
import { randomDfa, withEdgeMoved } from "./workloads.js";

const REGEXES =
  `(0|1)*01 (0|1)*010(0|1)* (1|01*0)* 1*01*01* (1|01)*(0|ε) 0(0|1)*0|1(0|1)*1|0|1 ((0|1)(0|1))* (0|1)*1(0|1)(0|1)
  (0|1(01*0)*1)* 0*(10|1)*|0*110* (00|11|(01|10)(00|11)*(01|10))* (ε|1)(01)*(ε|0) 1*(011*)* 0*10*(10*10*)* (1(0|1))*(1|ε)
  0*(1|ε)0*(1|ε)0* (0|1)*(00|11) 1(0|1)*0 (0|10)*1* 0((0|1)(0|1))*|1(0|1)((0|1)(0|1))*`.split(/\s+/);

/** One edit to the text: a symbol, a star, a group or an alternative is lost, gained or changed. */
function withMistake(random, text) {
  const pick = (items) => items[random.below(items.length)];
  const [pattern, replacements] = pick([
    [/[01]/g, ["", "0", "1", "$&0", "$&1", "$&*", "(0|1)"]],
    [/\*/g, ["", "*0", "*1"]],
    [/\([^()]*\)\*?/g, ["", "0", "1*", "$&$&"]],
    [/\|[01ε*]+(?=[|)]|$)/g, [""]],
    [/(?=\))|$/g, ["|0", "|1", "|01", "|11", "|ε"]],
  ]);
  const match = pick([...text.matchAll(pattern)]);
  if (!match) return text;
  return (
    text.slice(0, match.index) +
    pick(replacements).replaceAll("$&", match[0]) +
    text.slice(match.index + match[0].length)
  );
}

/** One state is merged into another, as when a case is overlooked. */
function withStateLost(random, { start, accepting, next }) {
  const last = accepting.length - 1;
  const into = random.below(last);
  const moved = (state) => (state === last ? into : state);
  return { start: moved(start), accepting: accepting.slice(0, last), next: next.slice(0, 2 * last).map(moved) };
}

function measure(name, count, next, isMet) {
  let [wrong, repaired, ms] = [0, 0, 0];
  while (wrong < count) {
    const [reference, answer] = next();
    const assignment = loadAssignment(
      `alphabet: [0, 1]\nfeedback: repair\nproblems:\n  - id: p\n    reference:\n      ${reference}`,
    );
    const started = performance.now();
    const [problem] = grade(assignment, { p: answer }).problems;
    if (problem.status !== "incorrect") continue;
    ms += performance.now() - started;
    wrong++;
    if (problem.repairedAnswer ?? problem.repair) repaired++;
  }
  printRow(
    name,
    `${Math.round((100 * repaired) / wrong)}%`,
    figure(ms / wrong),
    verdict(isMet(repaired / wrong, ms / wrong)),
  );
}

export function timeRepairs() {
  printHeader(
    "Repairs of 300 wrong answers a row. The targets are 50% in 30 ms for regexes, and 90% for DFAs.",
    "Mistakes",
    "Repaired",
    "Mean ms",
    "",
  );
  const random = randomFrom(15);
  const times = (count, change, value) => (count === 0 ? value : times(count - 1, change, change(random, value)));
  for (const edits of [1, 2, 3]) {
    const next = () => {
      const regex = REGEXES[random.below(REGEXES.length)];
      return [`regex: "${regex}"`, times(edits, withMistake, regex)];
    };
    measure(`A regex, ${edits} edits`, 300, next, (rate, ms) => rate >= 0.5 && ms <= 30);
  }
  const pick = () => REGEXES[random.below(REGEXES.length)];
  measure(
    "The regex of another problem",
    300,
    () => [`regex: "${pick()}"`, pick()],
    (_, ms) => ms <= 30,
  );
  for (const [lost, moved] of [
    [1, 0],
    [1, 1],
    [2, 1],
  ]) {
    const next = () => {
      const dfa = randomDfa(random, random.between(4, 7));
      return [
        `dfa:\n${nativeText(dfa, "        ")}`,
        nativeText(times(moved, withEdgeMoved, times(lost, withStateLost, dfa))),
      ];
    };
    measure(`A DFA, ${lost} states lost and ${moved} transitions moved`, 300, next, (rate) => rate >= 0.9);
  }
}
