// Files of the greatest size allowed, each one piece of some format over and over. Each is a whole `grade`.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { figure, median, printHeader, printRow, runNode, verdict } from "./measure.js";
import { CLI } from "./processes.js";

const MEGABYTE = 2 ** 20;
const MACHINE = "start: q0\naccept: [q0]\ntransitions:\n";
const FORMULA = "Q = {0..9}\ns = 0\nF = {0}\n";
const TIKZ = "\\begin{tikzpicture}\n\\node[state,initial] (a) {};\n";

/** The extension, the opening, and the piece. */
const JUNK = [
  ["yml", "", "k: {x: [1,\n"],
  ["yml", "", "- - a: b\n"],
  ["yml", "", "a: b: c\n"],
  ["yml", MACHINE, "\tq0: {0: q0}\n"],
  ["yml", MACHINE, "  - [q0, 0, q0] # \r\n"],
  ["yml", `${MACHINE}  q0: [`, "!a ,"],
  ["yml", `${MACHINE}  q0: [`, "[],"],
  ["yml", "start: [", "1,"],
  ["yml", "", "---\na: 1\n"],
  ["json", '{"start": [', '"\\n",'],
  ["json", "", "["],
  ["txt", "", "(0|1)"],
  ["txt", "", "0*"],
  ["txt", "", "a\n"],
  ["txt", "", "q0 0 q1\n"],
  ["txt", "", "δ(q0, 0) = q1\n"],
  ["txt", "", "S -> 0S | 1\n"],
  ["txt", "", "R = 0\n"],
  ["txt", FORMULA, "δ(q, c) = (q + c) mod 10\n"],
  ["txt", `${FORMULA}δ(q, c) = q`, " + c"],
  ["txt", `${FORMULA}δ(q, c) = `, "("],
  ["tex", `${FORMULA}\\delta(q, c) = q`, " "],
  ["txt", "{ w : |w| > 0", " and |w| > 1"],
  ["txt", "", "The answer is not here. "],
  ["csv", "state,0,1\n", 'q0,"q0",q0\n'],
  ["md", "| state | 0 | 1 |\n| - | - | - |\n", "| q0 | q0 | q0 |\n"],
  ["md", "", "|"],
  ["md", "", "# p\n"],
  ["md", "# p\n", "```\n0\n```\n"],
  ["md", "# p\n", "> - "],
  ["md", "# p\n", "- a\n"],
  ["md", "# p\n", "$0$ "],
  ["md", "", "<!-- answer: p -->\n"],
  ["md", "<table>", "<tr><td>q0</td></tr>"],
  ["jff", "<structure><type>fa</type>", "<a/>"],
  ["jff", "<structure>", "<a>"],
  ["dot", "digraph {", "a->"],
  ["dot", "digraph {", "a -> a [label=0];"],
  ["mmd", "stateDiagram-v2\n", "a --> a: 0\n"],
  ["mmd", "flowchart LR\n", "a-->"],
  ["tex", TIKZ, "\\path (a) edge node {0} (a);\n"],
  ["tex", TIKZ, "{"],
  ["tex", "\\documentclass{article}\n", "\\newcommand{\\a}{\\a}\\a"],
  ["tex", "\\begin{tabular}{ccc}", "a & b \\\\\n"],
  ["typ", '#import "@preview/finite:0.5.0": automaton\n#automaton((', "a: (b: 0),"],
  ["py", "from automata.fa.dfa import DFA\n", "x = {1, 2}\n"],
  ["py", "from automata.fa.dfa import DFA\nDFA(states={", "1,"],
  ["ipynb", '{"nbformat": 4, "cells": [', '{"cell_type": "markdown", "source": ["a"]},'],
];

export async function timeJunk({ scratch }) {
  writeFileSync(join(scratch, "junk.yml"), "alphabet: [0, 1]\nproblems: [{ id: p, reference: { regex: 0*1 } }]");
  const bare = [];
  for (let i = 0; i < 15; i++) bare.push((await runNode(["-e", "0"])).ms);
  printHeader("A megabyte of junk. The target is 30 starts and 256 MB.", "Piece", "Starts", "Peak MB", "");
  for (const [index, [extension, opening, piece]] of JUNK.entries()) {
    const folder = join(scratch, `junk-${index}`);
    mkdirSync(folder);
    const times = Math.floor((MEGABYTE - Buffer.byteLength(opening)) / Buffer.byteLength(piece));
    writeFileSync(join(folder, `p.${extension}`), opening + piece.repeat(times));
    const { ms, mb, status } = await runNode([CLI, "grade", "junk.yml", folder], { cwd: scratch, memory: true });
    assert.equal(status, 0);
    const starts = ms / median(bare);
    printRow(`${extension} ${JSON.stringify(piece)}`, figure(starts), figure(mb), verdict(starts <= 30 && mb <= 256));
  }
}
