title: "Homework 7: sets, formulas and closure"
alphabet: [0, 1]
problems:
  - id: sevens
    prompt: Give a DFA for the binary numbers that 7 divides. You may write it by formula.
    points: 10
    answer: dfa
    reference: { set: "{ w : value(w) mod 7 = 0 }" }

  - id: running-sum
    prompt: |
      A counter adds up the digits that it reads, and the symbol r sets it back to 0.
      For each n, give a DFA for the words that leave a multiple of n on the counter.
    points: 10
    alphabet: [r, { range: 0-2 }]
    for: { n: 1..6 }
    answer: dfa
    max-states: n
    reference:
      construction: |
        Q = {0..n-1}
        s = 0
        F = {0}
        δ(q, r) = 0
        δ(q, c) = (q + c) mod n if c != r

  - id: union
    type: closure
    prompt: Run two DFAs side by side, to get a DFA for the union of their languages.
    points: 10
    inputs: 2
    answer: dfa
    reference: { union: [{ use: L1 }, { use: L2 }] }

  - id: concatenation
    type: closure
    prompt: Build an NFA for a word of the first language followed by a word of the second.
    points: 10
    inputs: 2
    reference: { concat: [{ use: L1 }, { use: L2 }] }

  - id: star
    type: closure
    prompt: Build an NFA for the star of the language.
    points: 10
    reference: { star: { use: L } }

  - id: reversal
    type: closure
    prompt: Build an NFA for the words of the language, written backwards.
    points: 10
    reference: { reverse: { use: L } }

  - id: subsets
    type: closure
    prompt: Apply the subset construction to your NFA for the reversal, to get a DFA for it.
    points: 10
    answer: dfa
    reference: { reverse: { use: L } }
