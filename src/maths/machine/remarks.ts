// A construction comes with sentences around it. They are passed over, unless they could be part of the machine.

/** `M = (Q, Σ, δ, s, F)` only names the parts. */
export const FIVE_TUPLE = /\p{Lu}[\w']{0,9} ?= ?\( ?Q['\d_]*,(?:[^,()]{1,14},){3}[^,()]{1,12}\)/u;

const SENTENCE =
  /^[*_> ]{0,9}(?:\p{Lu}\p{Ll}+[*_]{0,2}(?:[:,.]|$| (?!:?=|(?:if|when|for|otherwise|else)\b))|[AI] \p{Ll}{3})/u;
const LAYOUT =
  /^\\(?:documentclass|usepackage|begin|end|(?:sub)*section|paragraph|title|author|date|maketitle|noindent|textbf|textit|emph|qed)\b/;
const DEFINITION = /(?:δ|delta)'?\([^=]{1,80}\) *:?=|(?<![\p{L}\\])(?:[QsSFA]|q_?0)'? *:?=/u;
/** It may say for which states the next rule holds. */
const CONDITION = /^(?:If|When|Otherwise|Else)\b|\b(?:for (?:all|each|every|any|\p{L}\b)|if|when)\b.{0,200}[:,]$/iu;
const ARGUMENT =
  /^\W{0,9}(?:(?:begin|textbf|textit|emph|paragraph)\{)?(?:Proof|Claim|Correctness|Justification|Explanation)\b/i;

/** @param goesOn Whether the line above was a remark. */
export function isRemark(line: string, goesOn: boolean): boolean {
  const mayBeProse =
    SENTENCE.test(line) ||
    LAYOUT.test(line) ||
    (goesOn && /^[^=]{0,200}(?:\p{L}{2} \p{L}{2}|\p{L}{3}[^=]{0,200}$)/u.test(line));
  return mayBeProse && !DEFINITION.test(line.replace(new RegExp(FIVE_TUPLE, "gu"), "")) && !CONDITION.test(line);
}

/** Whether the argument that the machine is right begins here. Its equations define nothing. */
export function opensArgument(line: string): boolean {
  return ARGUMENT.test(line);
}
