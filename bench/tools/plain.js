// The baseline: subsets as bit sets, built lazily, and breadth-first Hopcroft-Karp. A DFA is used as its table.

export function build({ start, accepting, transitions, isDfa }) {
  if (isDfa) {
    const table = new Int32Array(2 * accepting.length);
    for (let i = 0; i < transitions.length; i += 3) table[2 * transitions[i] + transitions[i + 1]] = transitions[i + 2];
    return { start, accepting, table };
  }
  const next = Array.from({ length: 2 * accepting.length }, () => []);
  for (let i = 0; i < transitions.length; i += 3)
    next[2 * transitions[i] + transitions[i + 1]].push(transitions[i + 2]);
  const width = (accepting.length + 31) >> 5;
  const bitsOf = (states) => {
    const bits = new Int32Array(width);
    for (const state of states) bits[state >> 5] |= 1 << state;
    return bits;
  };
  return {
    start: bitsOf([start]),
    final: bitsOf([...accepting.keys()].filter((state) => accepting[state])),
    rows: next.map(bitsOf),
  };
}

function lazily({ start, accepting, table, final, rows }) {
  if (table) return { start, accepting, step: (state, symbol) => table[2 * state + symbol] };
  const [sets, accepts, numbers] = [[], [], new Map()];
  const numberOf = (set) => {
    const key = set.length === 1 ? set[0] : set.join();
    if (!numbers.has(key)) {
      numbers.set(key, sets.push(set) - 1);
      accepts.push(set.some((bits, i) => bits & final[i]));
    }
    return numbers.get(key);
  };
  const step = (number, symbol) => {
    const set = sets[number];
    const result = new Array(set.length).fill(0);
    for (let word = 0; word < set.length; word++) {
      for (let rest = set[word]; rest; rest &= rest - 1) {
        const row = rows[2 * (32 * word + 31 - Math.clz32(rest & -rest)) + symbol];
        for (let i = 0; i < row.length; i++) result[i] |= row[i];
      }
    }
    return numberOf(result);
  };
  return { start: numberOf([...start]), accepting: accepts, step };
}

export function shortestDifference(first, second) {
  const [a, b] = [lazily(first), lazily(second)];
  let parents = new Int32Array(2 * Math.max(a.accepting.length, b.accepting.length, 8));
  const find = (member) => {
    if (member >= parents.length) {
      const larger = new Int32Array(2 * member);
      larger.set(parents);
      parents = larger;
    }
    let at = member;
    for (; parents[at]; at = parents[at] - 1) parents[at] = parents[parents[at] - 1] || parents[at];
    return at;
  };
  // A table's size bounds the queue, and a large one is then quicker as a typed array.
  const queue = parents.length > 1000 ? new Int32Array(8 * parents.length + 4) : [];
  queue[0] = a.start;
  queue[1] = b.start;
  queue[2] = queue[3] = 0;
  for (let at = 0, end = 4; at < end; at += 4) {
    const [p, q] = [queue[at], queue[at + 1]];
    const [rootP, rootQ] = [find(2 * p), find(2 * q + 1)];
    if (rootP === rootQ) continue;
    if (a.accepting[p] !== b.accepting[q]) {
      const word = [];
      for (let pair = at; pair > 0; pair = queue[pair + 2]) word.push(queue[pair + 3]);
      return word.reverse();
    }
    parents[rootP] = rootQ + 1;
    for (let symbol = 0; symbol < 2; symbol++) {
      queue[end++] = a.step(p, symbol);
      queue[end++] = b.step(q, symbol);
      queue[end++] = at;
      queue[end++] = symbol;
    }
  }
  return undefined;
}
