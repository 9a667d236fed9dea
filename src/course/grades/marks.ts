// What an answer has that its writer chose freely. Being right, or making a common mistake, is no such mark.

import { listOf, quote, quoteWord } from "../../diagnostics/wording.js";
import type { Point, State } from "../../formats/answer.js";
import { isMachine } from "../../formats/answer.js";
import type { Assignment, Outcome } from "../../grading/task.js";
import { languageKey } from "./groups.js";
import { digestOfWork } from "./to-mark.js";

export interface Mark {
  readonly kind: "drawing" | "names" | "mistake" | "prose";
  /** Equal for two answers to a problem exactly when they share the mark. */
  readonly key: string;
  /** What they share, as the end of a message. */
  readonly description: string;
}

/** What many people call a state without having seen each other's work. */
const USUAL_WORDS = new Set(
  `start init initial begin state node accept accepting accepted acc final fin end ends ending done reject rejected rej
  dead trap sink fail error err junk garbage bad good yes true false none empty null eps epsilon lambda even odd zero
  zeros one ones two three four five six many more seen saw read got has had last prev first second third next other
  mod rem remainder count len length found match wait loop valid invalid not and with after before carry`.split(/\s+/),
);

/** Mistakes that have a name are those that people make by themselves. */
const COMMON_MISTAKES = ["instructor-hint", "complement", "reverse", "swapped-symbols", "finitely-wrong"];

/** All that the problem shows to students, in lower case. */
export function shownText({ id, prompt, task, notation }: Assignment["problems"][number]): string {
  return JSON.stringify([id, prompt, task.question, task.given, notation.alphabet.symbols]).toLowerCase();
}

/** @param statement From `shownText`. */
export function marksOf(outcome: Outcome, statement: string): Mark[] {
  const { answer, judged } = outcome;
  const states =
    judged && "diagram" in judged ? judged.diagram.states : answer && isMachine(answer) ? answer.states : [];
  return [
    drawingMark(states),
    namesMark(states, statement),
    mistakeMark(outcome),
    proseMark(outcome, statement),
  ].filter((mark) => mark !== undefined);
}

/** Two people may write a short proof in the same words by chance. */
const LEAST_WORDS = 20;

function proseMark({ status, argument, work }: Outcome, statement: string): Mark | undefined {
  const text = argument ?? (status === "manual" ? work?.().find(({ isOwn }) => isOwn)?.text : undefined);
  const words = text?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const given = new Set(statement.match(/[\p{L}\p{N}]+/gu));
  if (words.length < LEAST_WORDS || words.every((word) => given.has(word))) return undefined;
  return {
    kind: "prose",
    key: digestOfWork(words.join(" ")),
    description: `the same text, word for word, which begins ${quote(text?.trim() ?? "")}`,
  };
}

function drawingMark(states: readonly State[]): Mark | undefined {
  const points = states.flatMap(({ position }) => position ?? []).sort((a, b) => a.x - b.x || a.y - b.y);
  if (points.length < 2 || points.length > 100) return undefined;
  // Moving a whole drawing does not change it, but two points alone could be as far apart by chance.
  const origin = points.length > 2 ? points[0] : { x: 0, y: 0 };
  const moved = points.map(({ x, y }) => ({ x: Math.round(x - origin.x), y: Math.round(y - origin.y) }));
  if (isRegular(moved)) return undefined;
  const places = points.map(({ x, y }) => `(${Math.round(x)}, ${Math.round(y)})`);
  const description = `the same drawing coordinates for all ${points.length} states, in one file ${listOf(places, "and", 4)}`;
  return { kind: "drawing", key: moved.map(({ x, y }) => `${x},${y}`).join(" "), description };
}

/** Whether a program could have placed the points: on a grid, in a line or on a circle. */
function isRegular(points: readonly Point[]): boolean {
  const mean = (of: (point: Point) => number) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const radius = ({ x, y }: Point) => Math.hypot(x - centre.x, y - centre.y);
  return (
    points.every(({ x, y }) => x % 5 === 0 && y % 5 === 0) ||
    points.every(({ y }) => y === points[0].y) ||
    (points.length > 2 && points.every((point) => Math.abs(radius(point) - mean(radius)) < 2))
  );
}

function namesMark(states: readonly State[], statement: string): Mark | undefined {
  const isOdd = (name: string) =>
    (name.match(/\p{Lu}?\p{Ll}{3,}|\p{Lu}\p{Ll}{2}|\p{Lu}{3,}|\p{Lo}{2,}/gu) ?? [])
      .map((word) => word.toLowerCase())
      .some((word) => !USUAL_WORDS.has(word) && !statement.includes(word) && !/^[qs]?[a-e]+$|^[qs]?[p-t]+$/.test(word));
  const odd = states
    .map(({ name }) => name)
    .filter(isOdd)
    .sort();
  if (odd.length === 0 || odd.length > 100) return undefined;
  const description = `the same unusual state names, ${listOf(odd.map((name) => quote(name)))}`;
  return { kind: "names", key: odd.join("\n").toLowerCase(), description };
}

function mistakeMark({ wrong, diagnostics, wronglyAccepted = [], wronglyRejected = [] }: Outcome): Mark | undefined {
  const key = wrong && languageKey(wrong.language);
  const isGuess = wrong?.language.minimal?.accepting.length === 1;
  if (!wrong || !key || isGuess || diagnostics.some(({ code }) => COMMON_MISTAKES.includes(code))) return undefined;
  const [verb, [word]] = wronglyAccepted.length > 0 ? ["accepts", wronglyAccepted] : ["rejects", wronglyRejected];
  const description = `the same rare wrong language, which ${verb} ${quoteWord(wrong.answer.alphabet.spell(word ?? []))}`;
  return { kind: "mistake", key, description };
}
