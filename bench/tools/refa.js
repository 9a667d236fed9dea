// Through refa's product construction, since its `structurallyEqual` is not equivalence.

import refa from "refa";

const { CharSet, DFA, FAIterators, NFA } = refa;
const SYMBOLS = [0, 1].map((symbol) => CharSet.fromCharacter(1, symbol));

export function build({ start, accepting, transitions, isDfa }) {
  const Kind = isDfa ? DFA : NFA;
  const builder = new Kind.Builder(Kind.nodeFactory);
  const nodes = accepting.map((_, state) => (state === start ? builder.initial : builder.createNode()));
  for (const [state, accepts] of accepting.entries()) if (accepts) builder.makeFinal(nodes[state]);
  for (let i = 0; i < transitions.length; i += 3) {
    builder.linkNodes(nodes[transitions[i]], nodes[transitions[i + 2]], SYMBOLS[transitions[i + 1]]);
  }
  return Kind.fromBuilder(builder, { maxCharacter: 1 });
}

export function shortestDifference(a, b) {
  const [onlyA, onlyB] = [
    [a, b],
    [b, a],
  ].map(([has, lacks]) => {
    const outside = DFA.fromFA(lacks, DFA.nodeFactory);
    outside.complement(DFA.nodeFactory);
    return FAIterators.shortestWordSet(NFA.fromIntersection(has, outside, NFA.nodeFactory).transitionIterator());
  });
  return !onlyA || (onlyB && onlyB.length < onlyA.length) ? onlyB : onlyA;
}
