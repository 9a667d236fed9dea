title: "Homework 10: Turing machines and transducers"
alphabet: [a, b]
problems:
  - id: decider
    points: 10
    prompt: Give a Turing machine that decides the words of some a's and then as many b's.
    answer: tm
    halts: true
    reference: { set: "{ a^n b^n }" }
  - id: configurations
    points: 10
    type: trace
    word: a
    given:
      tm:
        start: left
        accept: [done]
        transitions:
          left: { "a -> _, R": over, "_ -> S": done }
          over: { "a, b -> R": over, "_ -> L": right }
          right: { "b -> _, L": back }
          back: { "a, b -> L": back, "_ -> R": left }
  - id: swap
    points: 10
    type: function
    prompt: Give a Turing machine that exchanges a and b in its input.
    reference:
      tm:
        start: go
        transitions:
          go: { "a -> b, R": go, "b -> a, R": go }
  - id: changes
    points: 10
    type: function
    prompt: Write 1 for each symbol that differs from the one before, and 0 for any other. An a comes before the first.
    answer: [mealy, moore]
    reference:
      mealy:
        start: same
        transitions:
          same: { "a / 0": same, "b / 1": other }
          other: { "a / 1": same, "b / 0": other }
