title: "Homework 2: DFAs and NFAs"
alphabet: [0, 1]
plus: union
problems:
  - id: read-a-dfa
    type: words
    prompt: Get to know this DFA by finding words that it accepts and words that it rejects.
    points: 4
    given: { file: given/no-11.dot }
    accept: 2
    reject: 2

  - id: run-an-nfa
    type: trace
    prompt: Run this NFA. Remember that it may take an ε-transition at any time.
    points: 4
    word: 0110
    given:
      nfa:
        start: a
        accept: [d]
        transitions:
          a: { 0: a, 1: [a, b] }
          b: { 0: c, ε: c }
          c: { 1: d }
          d: { 0: d, 1: d }

  - id: odd-ones
    prompt: Give a DFA for the words that have an odd number of 1s and end in 0.
    points: 8
    answer: dfa
    max-states: 4
    reference:
      intersection:
        - count: { of: 1, mod: 2, equals: 1 }
        - ends-with: 0
    examples: { accept: [10, 01110], reject: [ε, 1, 110] }

  - id: contains-001
    prompt: Give a DFA for the words that contain 001, with as few states as possible.
    points: 8
    answer: dfa
    minimal: true
    reference: { contains: 001 }
    hints:
      - when: rejects
        words: { contains: 0001 }
        say: After a third 0 in a row, the last two symbols are still 00.

  - id: starts-with-10
    prompt: Give a DFA for the words that start with 10. Draw every transition, including those that lead nowhere useful.
    points: 8
    answer: dfa
    complete: true
    reference: { starts-with: 10 }

  - id: zeros-or-ones
    prompt: Give an NFA with at most three states for the words that are all 0s or all 1s. The empty word is one.
    points: 8
    answer: nfa
    max-states: 3
    reference:
      union: [{ regex: "0*" }, { regex: "1*" }]

  - id: turnstile
    prompt: >-
      A turnstile starts locked. A coin unlocks it, a push locks it again, and it swallows spare coins.
      Give a DFA for the sequences of events in which nobody pushes it while it is locked.
    points: 10
    alphabet: [coin, push]
    answer: dfa
    reference:
      complement:
        union: [{ starts-with: push }, { contains: push push }]
    examples: { accept: [coin push coin], reject: [coin push push] }
