// How deep two grammars are compared, with the default budget. Run it with `node bench/models.js`.

import { compare, convert, run } from "../dist/lib/index.js";

const PAIRS = {
  aⁿbⁿ: ["S -> aSb | ε", "S -> aT | ε; T -> Sb"],
  "as many a as b": ["S -> SS | aSb | bSa | ε", "S -> aSbS | bSaS | ε"],
  brackets: ["S -> SS | aSb | ε", "S -> aSbS | ε"],
  "i = j or j = k": [
    "S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε",
    "S -> P | Q; P -> Pc | X; Q -> aQ | Y; X -> aXb | ε; Y -> bYc | ε",
  ],
  palindromes: ["S -> aSa | bSb | a | b | ε", "S -> aA | bB | a | b | ε; A -> Sa; B -> Sb"],
  "the complement of ww": [
    "S -> AB | BA | A | B; A -> XAX | a; B -> XBX | b; X -> a | b",
    "S -> AB | BA | O; O -> X | XXO; A -> aAa | aAb | bAa | bAb | a; B -> XBX | b; X -> a | b",
  ],
};

function timed(work) {
  const start = performance.now();
  return [work(), Math.round(performance.now() - start)];
}

/** The length up to which CYK parses every word, with both grammars, in so many milliseconds. */
function reachOfCyk(pair, milliseconds) {
  const grammars = pair.map((text) =>
    convert(text, { to: "cnf" })
      .trim()
      .split("\n")
      .flatMap((line) => {
        const [head, bodies] = line.split(" -> ");
        return bodies.split(" | ").map((body) => [head, ...body.match(/<\w+>|\S/g)]);
      }),
  );
  const parse = (rules, word) => {
    const table = [[...word].map((symbol) => new Set(rules.filter(([, a]) => a === symbol).map(([head]) => head)))];
    for (let n = 1; n < word.length; n++) {
      const fits = (i, [, b, c]) => table.some((row, k) => row[i].has(b) && table[n - 1 - k][i + k + 1].has(c));
      table.push(table[0].slice(n).map((_, i) => new Set(rules.filter((rule) => fits(i, rule)).map(([head]) => head))));
    }
  };
  const symbols = [...new Set(pair[0].match(/[a-z]/g))];
  const end = performance.now() + milliseconds;
  for (let words = symbols; ; words = words.flatMap((word) => symbols.map((symbol) => word + symbol))) {
    for (const word of words) {
      for (const rules of grammars) parse(rules, word);
      if (performance.now() > end) return word.length - 1;
    }
  }
}

for (const [name, pair] of Object.entries(PAIRS)) {
  const [{ checkedUpTo }, time] = timed(() => compare(...pair));
  console.log(`${name}: length ${checkedUpTo} in ${time} ms. CYK in one second: ${reachOfCyk(pair, 1000)}`);
}

// It sweeps to and fro over a block that grows, so that no loop can be proved.
const SWEEPER = 'start: r\ntransitions:\n  r: { "1 -> R": r, "_ -> 1, L": l }\n  l: { "1 -> L": l, "_ -> 1, R": r }';
const [{ text }, time] = timed(() => run(SWEEPER, "1"));
const steps = Number(/after ([\d,]+) steps/.exec(text)[1].replaceAll(",", ""));
console.log(`Turing machine: ${Math.round(steps / time / 1000)} million steps a second`);
