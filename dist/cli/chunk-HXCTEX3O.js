import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{U as t,na as h,u as c}from"./chunk-SENZZPYG.js";import{a as n}from"./chunk-PD2YZAX2.js";import{F as m,G as p,H as e,g as a,h as o,m as s,o as i}from"./chunk-BDLUVXKQ.js";function d(f){let l=Object.entries(f).map(([r,{keys:w}])=>e({...c,type:m([r],"The type of problem. Default construct."),...w},r==="construct"?["id"]:["id","type"])),g=p(()=>s(i(l)).check(a(1)),t.problems.description),u=e({...t,problems:g},["problems"]);return{title:"An assignment for automata-grader",...o(u,{target:"draft-7"})}}var b="assignment.schema.json";function F(){return n(d(h))}var j=`# yaml-language-server: $schema=./${b}
# This file holds the answers. Keep it from students: \`starter\` and \`seal\` write what they may have.
title: Homework 1
alphabet: [0, 1]
plus: union # what + means in a regex: union, or repeat for "one or more"
feedback: hints # how much students are told: verdict, counterexamples, hints or repair
partial-credit: 0.8 # the largest share that a wrong answer can earn; 0 is all or nothing

problems:
  - id: ends-in-01 # the answer is the file ends-in-01, with any extension
    prompt: Give a DFA for the words that end in 01.
    points: 10
    answer: dfa # dfa, nfa, regex, grammar, a list of those, or any
    max-states: 3
    # Any answer with this language is correct. For a JFLAP file, write { file: solution.jff }.
    reference: { regex: "(0|1)*01" }
    # These are checked against the reference, and shown to students.
    examples: { accept: ["01", "1101"], reject: [\u03B5, "10"] }

  - id: even-zeros
    prompt: Give a regex for the words with an even number of 0s.
    points: 10
    answer: regex
    # A language can also be described, and combined by union, intersection, complement and more.
    reference:
      count: { of: "0", mod: 2, equals: 0 }
    examples: { accept: [\u03B5, "010"], reject: ["0", "1000"] }

  - id: nfa-to-dfa
    type: determinize
    prompt: Convert this NFA to a DFA.
    points: 10
    # Students see what is given, as a drawing and as text.
    given:
      nfa:
        start: p
        accept: [r]
        transitions:
          p: { 0: p, 1: [p, q] }
          q: { 0: r, 1: r }
`;export{b as a,F as b,j as c};
