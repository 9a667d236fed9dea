title: "Homework 9: grammars and pushdown automata"
alphabet: [a, b]
problems:
  - id: more-as
    points: 10
    prompt: Give a grammar for the words of some a's and then fewer b's.
    answer: cfg
    reference: { set: "{ a^i b^j : i > j }" }
  - id: to-pda
    points: 10
    prompt: Give a PDA for the language of this grammar.
    answer: pda
    given: { cfg: "S -> aSbb | ε" }
  - id: to-grammar
    points: 10
    prompt: Give a grammar for the language of this PDA.
    answer: cfg
    given:
      pda:
        start: p
        accept: [r]
        transitions:
          p: { "ε, ε -> $": q }
          q: { "a, ε -> AA": q, "ε, ε -> ε": s }
          s: { "b, A -> ε": s, "ε, $ -> ε": r }
  - id: chomsky
    points: 10
    prompt: Convert this grammar to Chomsky normal form.
    form: cnf
    given: { cfg: "S -> aSa | b" }
  - id: one-tree
    points: 10
    prompt: Give an unambiguous grammar for the same language.
    unambiguous: true
    given: { cfg: "S -> SS | aSb | ε" }
  - id: derive
    points: 10
    type: derive
    given: { cfg: "S -> aSbS | ε" }
    word: abab
    order: leftmost
  - id: two-trees
    points: 10
    type: ambiguous
    given: { cfg: "S -> aS | aSb | ε" }
  - id: table
    points: 10
    type: cyk
    given: { cfg: "S -> AT | b; T -> SA; A -> a" }
    word: aba
  - id: three-blocks
    points: 10
    type: noncontextfree
    prompt: Use the pumping lemma for context-free languages.
    language: { set: "{ a^n b^n a^n }" }
