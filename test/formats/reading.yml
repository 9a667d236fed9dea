# Answers as people write them. Each has the language `is`, over {0, 1} or its own `alphabet`, or is `refused` with that code.
anchors between which a dot is any symbol: { text: "^0.1$", is: "0(0|1)1" }
an anchor at the end of each alternative: { text: "(0$|11$)", is: "0|11" }
an anchor under a star: { text: "^(1|00$)*$", refused: regex-unsupported }
an anchor with more after it: { text: "(0$|1)1", refused: regex-unsupported }
dollars around mathematics, beside the symbol: { alphabet: [a, $], text: '$\$ a^* \$$', is: '\$a*\$' }
ranges with a bar between them: { alphabet: [a, b, c, d], text: "[a-b|c-d]a", is: "(a|b|c|d)a" }
a name of two capitals: { text: '$RX = 0^* \cup 1$', is: "0*|1" }
parts that are named afterwards: { text: "$P 1 P$, where $P = 0^*$", is: "0*10*" }
symbols that look like English:
  alphabet: [u, d, n]
  text: "My answer follows.\n\n$$und^*$$"
  is: und*
a piece before the whole:
  alphabet: [u, d, n]
  text: "It ends in\n\n$$d^*$$\n\nand all of it is\n\n$$und^*$$"
  refused: several-machines
a sentence in a file of its own:
  { text: "Not possible. Consider 0^n 1 | n > 0 and 0* instead", refused: unknown-format }
a lettered question above the regex: { text: "b) All strings that have one 1 in them\n\n0*10*", is: 0*10* }
a column of plus signs for the accepting states:
  { text: "| | 0 | 1 | |\n|---|---|---|---|\n| ->E | E | - | + |", is: 0* }
a sentence after YAML:
  text: "start: a\naccept: [a]\ntransitions:\n  a: { 1: a }\nThe state a has seen no zero."
  is: 1*
accepting states that are called A: { text: "Q = {p}\ns = p\nA = {p}\nδ(p,0) = p", is: 0* }
an alphabet that is called A: { text: "Q = {p}\nA = {0,1}\ns = p\nF = {p}\nδ(p,0) = p", is: 0* }
parts with one subscript: { text: "Q_2 = {0..1}\ns_2 = 0\nF_2 = {1}\nδ_2(q, c) = c", is: "(0|1)*1" }
a quantifier over a letter that is a symbol:
  alphabet: [a, b]
  text: "Q = {0..1}\ns = 0\nF = {0}\nδ(q, b) = (q + 1) mod 2 for each b in Σ"
  is: "((a|b)(a|b))*"
a letter that may be a symbol or a variable:
  alphabet: [a, b]
  text: "Q = {0..1}\ns = 0\nF = {0}\nδ(q, a) = (q + 1) mod 2"
  refused: bad-formula
a δ that a code page lost: { text: "Q = {0..1}\ns = 0\nF = {1}\n?(q, c) = c", is: "(0|1)*1" }
a table with emphasis and a further column:
  text: "| state | _0_ | _1_ | stands for |\n|-|-|-|-|\n| ->A | A | B | {1,2} |\n| *B | - | - | {3} |"
  is: 0*1
rows with a letter and a pair: { text: "| state | 0 | 1 |\n|---|---|---|\n| ->*A (p,q) | A | - |", is: 0* }
a table that marks no accepting state: { text: "state,0,1\n->a,a,b\nb,a,b", refused: bad-table }
an arrow out to a blank node: { text: "flowchart LR\n  i[ ] --> a((a))\n  a -->|1| a\n  a --> o[ ]", is: 1* }
a five-tuple in Python:
  text: |
    start = "a"
    final_states = {"b"}
    transitions = {"a": {"0": {"a", "b"}}}
    def run(word):
        return word
  is: 00*
a five-tuple in Python that a loop changes:
  text: |
    import sys
    start = "a"
    final_states = {"a"}
    transitions = {}
    for c in "01":
        transitions[("a", c)] = "a"
  refused: computed
