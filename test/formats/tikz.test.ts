import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, tryReading } from "../../src/diagnostics/diagnostic.js";
import { isTikz } from "../../src/formats/tikz/tikz.js";
import { accepted, read, refusal } from "../support/answers.js";
import { nfas } from "../support/machines.js";
import { rounds } from "../support/rounds.js";

const tex = String.raw;
const STATES = tex`\node[state, initial] (p) {$p$}; \node[state, accepting] (q) [right=of p] {$q$};`;
const EDGE = tex`\path (p) edge node {0} (q);`;
const picture = (body, options = "->") => `\\begin{tikzpicture}[${options}]\n${body}\n\\end{tikzpicture}\n`;
/** The edges stand on line 3. */
const withEdges = (edges) => picture(`${STATES}\n${edges}`);
const MACHINE = withEdges(EDGE);

/** A machine in short, such as `>p q* | p0q`. */
function outline(file) {
  const { states, nfa, alphabet } = read(file);
  const names = states.map(
    ({ name }, n) => `${nfa.starts.includes(n) ? ">" : ""}${name}${nfa.accepting[n] ? "*" : ""}`,
  );
  const moves = nfa.moves.flatMap((moves, from) =>
    moves.map(({ symbol, to }) => `${states[from].name}${alphabet.symbols[symbol] ?? "ε"}${states[to].name}`),
  );
  return `${names.join(" ")} | ${moves.sort().join(" ")}`;
}

describe("edges", () => {
  test.each([
    [
      tex`\path (p) edge [bend left] node [above] {$0$} (q) edge [loop above] node {1} () (q) edge node {1} (p);`,
      "p0q p1p q1p",
    ],
    [tex`\draw (p) edge[loop above] node{\tt 0} (p) (p) edge[bend left, above] node{$\varepsilon$} (q);`, "p0p pεq"],
    [tex`\draw (p) to[bend left] node {0} (q) to node {1} (p);`, "p0q q1p"],
    [tex`\draw (p.north east) -- (q.120) node[midway] {0};`, "p0q"],
    [tex`\path (p) edge (q) node {0} edge [loop] node {1} ( );`, "p0q p1p"],
    [tex`\draw (p) -- ++(0,1) -| node {0} (q);`, "p0q"],
    [tex`\coordinate (c) at (1,1); \draw (p) -- (c) -- node {0} (q);`, "p0q"],
    [tex`\draw ([yshift=2pt]p.east) -- node {0} ([yshift=2pt]q.west);`, "p0q"],
    [tex`\draw (p) .. controls +(1,1) and (2,1) .. node {0} (q);`, "p0q"],
    [tex`\path (p) edge["0"', bend left] (q) (q) edge["{0,1}" above] (p);`, "p0q q0p q1p"],
    [tex`\draw (p) to[edge label=0] (q) (q) to[edge node={node[above] {1}}] (p);`, "p0q q1p"],
    [tex`\path (p) edge[<-] node {0} (q);`, "q0p"],
    [tex`\path[{Stealth[length=2mm]}-] (p) edge node {0} (q) edge[-latex] node {1} (q);`, "p1q q0p"],
    [tex`\draw[<->] (p) -- node {0} (q);`, "p0q q0p"],
    [tex`\begin{scope}[<-] \path (p) edge node {0} (q); \end{scope} \path (p) edge node {1} (q);`, "p1q q0p"],
    [tex`{[every edge/.append style={<-}] \path (p) edge node {0} (q);} \path (p) edge node {1} (q);`, "p1q q0p"],
    [tex`\path (p) edge node[above] {0} node[below] {1} (q);`, "p0q p1q"],
    [`\\path (p) edge node {0} (q) % edge node {1} (q);\n;`, "p0q"],
    [tex`\draw (p) -> node {0} (q);`, "p0q"],
    [tex`\path (p) edge node[label=above:1] {0} (q);`, "p0q p1q"],
    [tex`\path[every edge/.style={draw, <-}] (p) edge node {0} (q); \path (p) edge node {1} (q);`, "p1q q0p"],
    [tex`\foreach \a/\x/\b in {p/0/q, q/{0,1}/p} \path (\a) edge node {$\x$} (\b);`, "p0q q0p q1p"],
    [tex`\foreach \a in {p,q} \foreach \x in {0,...,1} {\path (\a) edge node {\x} (q);}`, "p0q p1q q0q q1q"],
    [tex`\def\all{p,q} \foreach \a [count=\n] in \all {\def\x{1} \path (\a) edge[loop] node {\x} (\a);}`, "p1p q1q"],
    [tex`\foreach \a/\way in {p/<-, q/->} \path (\a) edge[\way] node {0} (q);`, "q0p q0q"],
    [tex`\newcommand{\go}[3][0]{\path (#2) edge node {#1} (#3);} \go{p}{q} \go[1]{q}{p}`, "p0q q1p"],
    [tex`\pgfmathsetmacro{\r}{2*3} \bfseries ${EDGE}`, "p0q"],
    [tex`\draw[dashed] (-1,-1) rectangle (4,1); ${EDGE}`, "p0q"],
  ])("%s", (edges, moves) => expect(outline(withEdges(edges))).toBe(`>p q* | ${moves}`));

  test.each([
    "$0,1$",
    "$0$, $1$",
    "0,\n 1",
    "$0{,}1$",
    "0,~1",
    tex`0\\1`,
    tex`$0$,\\[2pt] $1$`,
    tex`{\tt 0}, \texttt{1}`,
    tex`\shortstack{0\\1}`,
    tex`$\begin{array}{c} 0 \\ 1 \end{array}$`,
    tex`\textcolor{red}{0}, 1`,
    tex`$\Sigma$`,
    tex`\mbox{\huge 0}, {\LARGE 1}`,
    tex`\(0\), \(1\)`,
    tex`\verb|0|, \colorbox{white}{$1$}`,
    tex`$0 \atop 1$`,
  ])("the label %s", (label) => {
    expect(outline(withEdges(tex`\path (p) edge node {${label}} (q);`))).toBe(">p q* | p0q p1q");
  });

  test.each([
    [tex`\newcommand{\nil}{\ensuremath{\varepsilon}}`, tex`\nil{}`, "pεq"],
    [tex`\def\one{1} \newcommand*\sym[1]{\texttt{#1}}`, tex`\sym{0}, \sym\one`, "p0q p1q"],
    [tex`\let\old\epsilon \let\epsilon\varepsilon \let\varepsilon\old`, tex`$\epsilon$`, "pεq"],
    [tex`\newcommand{\x}{0} \renewcommand{\x}{1}`, tex`\x`, "p1q"],
  ])("the macros %s", (preamble, label, moves) => {
    expect(outline(preamble + withEdges(tex`\path (p) edge node {${label}} (q);`))).toBe(`>p q* | ${moves}`);
  });

  test.each([
    [tex`\path (p) edge[loop above] node {0} (q);`, "p0p", "loop-target"],
    [tex`\path[-] (p) edge node {0} (q);`, "p0q", "no-arrowhead"],
    [tex`\node at (1,1) {$M_1$}; ${EDGE}`, "p0q", "loose-text"],
  ])("a note on %s", (edges, moves, code) => {
    expect(outline(withEdges(edges))).toBe(`>p q* | ${moves}`);
    expect(read(withEdges(edges)).notes).toMatchObject([{ code, line: 3 }]);
  });
});

describe("states", () => {
  const plain = tex`\node[state] (p) {p}; \node[state, accepting] (q) {q};`;
  test.each([
    tex`\node (p) [initial above][state] at (0,0) {}; \node at (2,0) (q) [accepting by double, state] {};`,
    tex`\node[state, initial by arrow, name=p] {p}; \node[state, double, initial text=, red!20] (q) {q};`,
    tex`\tikzset{s/.style={circle, draw}, final/.style={s, double}} \node[s, initial] (p) {p}; \node[final] (q) {q};`,
    tex`\tikzstyle{f}=[state] \tikzstyle{f}+=[accepting] \node[state,initial] (p) {p}; \node[f] (q) {q};`,
    tex`\path (0,0) node[state, initial] (p) {p} (2,0) node[state, accepting] (q) {q};`,
    tex`\matrix[column sep=1cm] { \node[state, initial] (p) {p}; & \node[state, accepting] (q) {q}; \\ };`,
    tex`\node[style={state, initial}] (p) {p}; \node[state, style=accepting] (q) {q};`,
    tex`\tikzset{every state/.style={fill=blue, draw=none}} \node[state, initial] (p) {}; \node[state, accepting] (q) {};`,
    tex`\foreach \s/\is in {p/initial, q/accepting} \node[state, \is] (\s) {$\s$};`,
    tex`${plain} \draw (-1,0) -- (p);`,
    tex`${plain} \draw[<-] (p) -- ++(-1,0) node[left] {start};`,
    tex`${plain} \draw ([xshift=-1cm]p.west) -- (p.west);`,
    tex`${plain} \node (s) [left of=p] {}; \path (s) edge (p);`,
    tex`${plain} \node[state, draw=none] (s) {}; \path (s) edge node {} (p);`,
    tex`${plain} \coordinate[left=of p] (s); \draw (s) to (p);`,
  ])("%s", (states) => expect(outline(picture(states + EDGE))).toBe(">p q* | p0q"));

  test.each([
    ["1,...,3", "q1 q2 q3"],
    ["3,...,1", "q3 q2 q1"],
    ["0,4,...,10", "q0 q4 q8"],
  ])("a loop over %s", (list, names) => {
    const loop = tex`\foreach \i in {${list}} \node[state, initial] (s\i) at (2*\i,0) {$q_{\i}$};`;
    expect(read(picture(loop)).states.map(({ name }) => name)).toEqual(names.split(" "));
  });

  test("an edge may follow its node", () => {
    const body = tex`\node[state,initial] (p) {p}; \node[state,accepting] (q) {q} edge[<-] node {0} (p);`;
    expect(outline(picture(body))).toBe(">p q* | p0q");
  });

  test("`every node` in the picture's options makes states, but not of labels", () => {
    const body = tex`\node[initial] (p) {p}; \node[double] (q) {q}; \draw (p) -- (q) node[midway] {0};`;
    expect(outline(picture(body, "->, every node/.style={circle, draw}"))).toBe(">p q* | p0q");
  });

  test("a state is called by its caption, or failing that by its name", () => {
    const body = tex`\node[state,initial] (a) {$q_{0}$}; \node[state] (__proto__) {}; \node[state] (c) {$\{q_0, q_1\}$};`;
    expect(read(picture(body)).states.map(({ name }) => name)).toEqual(["q0", "__proto__", "{q0,q1}"]);
  });
});

describe("documents", () => {
  const other = withEdges(tex`\path (p) edge node {1} (q);`);
  test.each([
    ["bare commands", `${STATES}\n${EDGE}`],
    ["an inline picture", tex`\tikz[->]{${STATES} ${EDGE}}`],
    ["a whole document", tex`\documentclass{article} \begin{document} 100\% (sure ${MACHINE} \end{document} ${other}`],
    ["a commented-out picture", other.replace(/^/gm, "% ").concat("\n", MACHINE)],
    ["hidden pictures", tex`\iffalse ${other} \fi \begin{comment} ${other} \end{comment} ${MACHINE}`],
    [
      "another picture",
      picture(tex`\tikzset{state/.style=double} \foreach \x in {1,2} \draw (\x,0) circle (1);`) + MACHINE,
    ],
    ["a picture with a long loop", picture(tex`\foreach \x in {1,...,9000} {${" ".repeat(99)}}`) + MACHINE],
  ])("%s", (_, file) => expect(outline(file)).toBe(">p q* | p0q"));

  test("two machines are refused with their lines", () => {
    expect(refusal(MACHINE + other)).toMatchObject({
      code: "several-machines",
      message: expect.stringContaining("1 and 5"),
    });
  });

  test.each([
    `\`\`\`latex\n${MACHINE}\`\`\``,
    tex`$0^* \cup 1$`,
    MACHINE.replace(/^/gm, "%"),
    "digraph { node [state] }",
  ])("%j is not TikZ", (text) => expect(isTikz(text)).toBe(false));
});

describe("refusals", () => {
  test.each([
    [tex`\path (p) edge (q);`, "missing-label"],
    [tex`\path (p) edge node {$\,$} (q);`, "missing-label"],
    [tex`\path (p) edge node {0} (r);`, "unknown-state"],
    [tex`\node[state] (p) {};`, "duplicate-state"],
    [tex`\node[state, acepting] (r) {};`, "unknown-option"],
    [tex`\node[state, final] (r) {};`, "unknown-option"],
    [tex`\tikzset{final/.style={fill=green}} \node[state, final] (r) {};`, "unknown-option"],
    [tex`\foreach \x in {a,...,c} \path (p) edge node {\x} (q);`, "unsupported-tikz"],
    [tex`\foreach \x [evaluate=\x as \y using \x+1] in {0} \path (p) edge node {\y} (q);`, "unsupported-tikz"],
    [tex`\foreach \x in {0} {\pgfmathtruncatemacro{\x}{\x+1} \node[state] (r\x) {};}`, "unsupported-tikz"],
    [tex`\path \foreach \x in {0,1} {(p) edge node {\x} (q)};`, "unsupported-tikz"],
    [tex`\foreach \x in {1,...,999} \foreach \y in {1,...,999} {}`, "limit"],
    [tex`\def\x{\x} \x`, "limit"],
    [tex`\path (p) edge node {\sym{0}} (q);`, "bad-label"],
    [tex`\node[circle, draw] (ring) at (p) {p};`, "unsupported-tikz"],
    [tex`\draw[-, dashed] (1,1) -- (q);`, "loose-edge"],
    [`\\path (p) edge node {0} (q) % the end\n\n${EDGE}`, "bad-tikz"],
    [`\\foreach \\x in {2} { \\path (p) edge node {\\x} (q);\n}`, "unknown-symbol"],
    [tex`\mine{p}{0}{q}`, "unsupported-tikz"],
    [tex`\draw (p) circle (4mm);`, "unsupported-tikz"],
    [tex`\node[circle, draw] at (p) {};`, "unsupported-tikz"],
    [tex`\node[state, accepting] (ring) at (p) {};`, "unsupported-tikz"],
    [tex`\draw (0,0) -- node {0} (2,0);`, "loose-edge"],
    [tex`\draw (p) -- ++(1,0);`, "loose-edge"],
    [tex`\node (n) {trap}; \draw (n) -- (q);`, "loose-edge"],
    [tex`\path (p) -- node {0} (q);`, "loose-edge"],
    [tex`\path (p) edge node {0} (q) \path (q) edge node {0} (q);`, "bad-tikz"],
    [tex`${EDGE} (q) edge node {0} (q);`, "bad-tikz"],
    [tex`\path (p) edge node {0 (q);`, "bad-tikz"],
    [tex`\end{tikzpicture} ${EDGE}`, "bad-tikz"],
    [tex`\path (p) edge node {$0, Z \to AZ$} (q);`, "not-a-finite-automaton"],
    [tex`\node[state with output] (r) {};`, "not-a-finite-automaton"],
    [tex`\def\x{\x\x} \path (p) edge node {\x} (q);`, "limit"],
    [tex`\tikzset{x/.style={x}} \node[x] {};`, "limit"],
    ["{".repeat(600), "limit"],
  ])("%s", (edges, code) => expect(refusal(withEdges(edges))).toMatchObject({ code, line: 3 }));

  test("a picture without states", () => expect(refusal(picture("")).code).toBe("no-machine"));
});

describe("properties", () => {
  const styles = [
    (from, label, to) => tex`\path (${from}) edge node {$${label}$} (${from === to ? "" : to});`,
    (from, label, to) => tex`\draw[<-] (${to}.north) -- (${from}) node[midway] {$${label}$};`,
    (from, label, to) => tex`\draw (${from}) to["$${label}$", bend left] (${to});`,
  ];

  test("a random machine reads back the same", () => {
    fc.assert(
      fc.property(nfas(), fc.nat(), (nfa, style) => {
        const nodes = nfa.accepting.map(
          (accepts, n) => tex`\node[state${n ? "" : ",initial"}${accepts ? ",accepting" : ""}] (${n}) {$q_${n}$};`,
        );
        const edges = nfa.moves.flatMap((moves, from) =>
          moves.map(({ symbol, to }, n) => styles[(style + n) % 3](from, symbol < 0 ? tex`\epsilon` : symbol, to)),
        );
        expect({ ...read(picture([...nodes, ...edges].join("\n"))).nfa }).toEqual(nfa);
      }),
    );
  });

  test("a damaged file is read or refused", () => {
    const file =
      tex`\def\x#1{#1} \tikzset{s/.style={state}}` +
      withEdges(styles.map((style) => style("p", tex`\x0`, "q")).join("\n"));
    expect(accepted(read(file))).toEqual(["0"]);
    const edit = fc.tuple(fc.nat(file.length), fc.nat(5), fc.constantFrom("", ...'{}[]()\\;%",=#$'));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), file);
        const result = tryReading(() => read(damaged));
        expect(result instanceof InputError ? result.diagnostic.line : result.nfa.starts.length).toBeGreaterThan(0);
      }),
      rounds(1000),
    );
  });
});
