import { type Diagnostic, error, InputError, note, warning } from "../../diagnostics/diagnostic.js";
import { listOf, nearest, quote } from "../../diagnostics/wording.js";
import type { Assignment } from "../task.js";
import type { HandedIn } from "./file.js";
import type { AnswerFinder, Candidate } from "./find-answer.js";
import { fold, isDocument, nameOf, stemsOf, withoutExtensions } from "./paths.js";

/** What a student is told when no one answer was found. */

type Problem = Assignment["problems"][number];

const MOST_LISTED = 20;

export function placeOf({ file, part }: Candidate): string {
  return part ? `line ${part.line} of ${quote(file.path, 200)}` : quote(file.path, 200);
}

export function explainSeveral({ id }: Problem, candidates: readonly Candidate[]): Diagnostic {
  const places = listOf(candidates.map(placeOf));
  if (!candidates.some(({ part }) => part)) {
    return error(
      "several-files",
      `Several files could be the answer: ${places}. Keep one, and delete or rename the rest.`,
    );
  }
  const mark = quote(markFor(id, candidates[0].file.path), 130);
  return error("several-parts", `The answer could begin at ${places}. Mark only one, with the comment ${mark}.`);
}

export function explainPassedOver(other: Candidate, chosen: Candidate): Diagnostic {
  const message = `What is in ${placeOf(other)} could have been the answer, and was not used. The answer is in ${placeOf(chosen)}.`;
  return warning(
    "passed-over",
    message,
    other.file === chosen.file && other.part ? { line: other.part.line, column: 1 } : undefined,
  );
}

/** For a file in which no answer was recognised. */
export function explainShape({ id, task }: Problem, { file }: Candidate): Diagnostic {
  const [shape] = task.template.split("\n\n");
  const lines = shape
    .trim()
    .split("\n")
    .map((line) => quote(line.replace(/ {2}#.*/, ""), 200));
  return note(
    "answer-shape",
    `An answer to this problem has ${lines.length > 1 ? "these lines" : "this shape"}: ${lines.join(", ")}. In a longer document, put the comment ${quote(markFor(id, file.path), 130)} on the line before it.`,
  );
}

export function explainEditedStub({ path }: HandedIn): Diagnostic {
  const message = `The comments in ${quote(path, 200)} were changed, but it holds nothing else, and comments are not graded. Write your answer below them, without \`#\` at the start of its lines.`;
  return error("edited-stub", message);
}

/** Says what was looked for, and names a file that may have been meant. */
export function explainMissing(problem: Problem, finder: AnswerFinder): Diagnostic {
  const paths = finder.unclaimed().map(({ path }) => path);
  const miss = nearMiss(problem.file === undefined ? problem.id : stemsOf(problem.file)[1], paths);
  const opening = whatIsThere(problem, finder);
  return error("missing", miss ? `${opening} If ${quote(miss, 200)} is your answer, rename it.` : opening);
}

/** Lists the files that no problem took, if any, and says how to have an answer in them found. */
export function explainUnclaimed({ id, file }: Problem, finder: AnswerFinder): Diagnostic[] {
  const unclaimed = finder.unclaimed();
  if (unclaimed.length === 0) return [];
  const paths = unclaimed.map(({ path }) => path);
  const listed = unclaimed.map((other, i) => (i < MOST_LISTED ? withReason(other, finder) : ""));
  const rename =
    file === undefined ? `put ${quote(id, 100)}, and no other id, in its name` : `name it ${quote(file, 200)}`;
  const mark = quote(markFor(id, paths.find((path) => /\.(?:md|tex|typ|ipynb)$/i.test(path)) ?? ""), 130);
  const message = `No problem took ${listOf(listed, "or", MOST_LISTED)}. If a file is this answer, ${rename}. If it holds several answers, put the comment ${mark} on the line before this answer.`;
  return [warning("unclaimed-files", message)];
}

function whatIsThere(problem: Problem, finder: AnswerFinder): string {
  const { id, file } = problem;
  const [empty] = finder.partsFor(id);
  if (empty) return `The part that begins at ${placeOf(empty)} holds no answer yet.`;
  const stub = finder.namedFor(problem).find((named) => named.stub() !== undefined);
  if (stub) return `${quote(stub.path, 200)} holds no answer yet, only comments.`;
  const part = `no part of a document is marked ${quote(`answer: ${id}`, 110)}`;
  if (file !== undefined) return `There is no answer in a file ${quote(file, 200)}, and ${part}.`;
  return `There is no file named ${quote(id, 100)}, such as ${quote(`${id}.jff`, 110)} or ${quote(`${id}.txt`, 110)}, and ${part}.`;
}

function withReason(file: HandedIn, { ids }: AnswerFinder): string {
  const name = quote(file.path, 200);
  const held = ids.inName(withoutExtensions(nameOf(file.path))).map((id) => quote(id, 100));
  if (held.length > 1) return `${name} (its name holds ${listOf(held)})`;
  const text = isDocument(file.path) && file.text();
  const isUnread = text instanceof InputError && text.diagnostic.code !== "empty-file";
  return isUnread ? `${name} (${text.message})` : name;
}

/** The comment that begins a part, in the style of the document. */
function markFor(id: string, path: string): string {
  if (/\.(?:md|markdown|ipynb)$/i.test(path)) return `<!-- answer: ${id} -->`;
  if (/\.tex$/i.test(path)) return `% answer: ${id}`;
  return `${/\.typ$/i.test(path) ? "//" : "#"} answer: ${id}`;
}

/** A name that is nearly the one wanted. With other digits, it is another problem's. */
function nearMiss(name: string, paths: readonly string[]): string | undefined {
  const squeeze = (text: string) => fold(text).replace(/[-_ .]/g, "");
  const digitsOf = (text: string) => text.replace(/\D/g, "");
  const wanted = squeeze(name);
  const stems = new Map(paths.map((path) => [squeeze(stemsOf(path)[1]), path]));
  const alike = [...stems.keys()].filter((stem) => digitsOf(stem) === digitsOf(wanted));
  return stems.get(wanted) ?? stems.get(nearest(wanted, alike) ?? "/");
}
