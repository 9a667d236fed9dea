title: "Homework 8: arguments"
alphabet: [0, 1]
problems:
  - id: long-blocks
    type: nonregular
    prompt: Use the pumping lemma. Mind that short words are not in the language.
    points: 10
    language: { set: "{ 0^n 1^n : n >= 25 }" }

  - id: palindromes
    type: nonregular
    prompt: Use a fooling set for the words that read the same backwards.
    points: 10
    method: fooling-set
    language: { set: "{ w : w = w^R }" }

  - id: equally-many
    type: nonregular
    prompt: Use closure properties for the words with as many 0s as 1s.
    points: 10
    method: closure
    language: { set: "{ w : count(w, 0) = count(w, 1) }" }

  - id: ups-and-downs
    type: classify
    prompt: Decide whether the words with as many occurrences of 01 as of 10 are a regular language, and show it.
    points: 10
    regular: true
    language: { set: "{ w : count(w, 01) = count(w, 10) }" }

  - id: third-from-end
    type: lower-bound
    prompt: A DFA needs 2ⁿ states to tell whether the nth symbol from the end is 1. Show this for n = 3.
    points: 10
    states: 8
    given: { regex: "(0|1)*1(0|1)(0|1)" }

  - id: star-of-union
    type: example
    prompt: Show that the star does not distribute over union, with two finite languages.
    points: 10
    names: [A, B]
    where: "(A ∪ B)* != A* ∪ B* and A ∪ B is finite"

  - id: every-n
    type: manual
    prompt: Explain in a few sentences why the bound of 2ⁿ states holds for every n.
    points: 5
