import { decodeHTML } from "entities";
import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Assignment, Exhibit } from "../task.js";
import type { AnswerFinder, Candidate } from "./find-answer.js";
import { textOf } from "./find-answer.js";
import { nameOf } from "./paths.js";
import type { Submission } from "./submission.js";

const [MOST_EXHIBITS, LONGEST_TEXT] = [6, 50_000];
/** By how a file begins. Its name could be a lie. */
const MEDIA_TYPES = {
  "\x89PNG": "image/png",
  "\xff\xd8\xff": "image/jpeg",
  GIF8: "image/gif",
  RIFF: "image/webp",
  "%PDF": "application/pdf",
};

/** The name under which Canvas or Moodle gives what a student typed into its text box. */
export function isTyped(path: string): boolean {
  return /^(?:online)?text\.html$/.test(nameOf(path));
}

export function exhibitsFor(
  problem: Assignment["problems"][number],
  finder: AnswerFinder,
  submission: Submission,
): Exhibit[] {
  const candidates = finder.candidates(problem);
  const named = finder
    .namedFor(problem)
    .filter((file) => file.isAttempt() && !candidates.some((one) => one.file === file));
  const own = [...candidates, ...named.map((file) => ({ file }))];
  const all: Candidate[] = own.length > 0 ? own : finder.unclaimed().map((file) => ({ file }));
  return all.slice(0, MOST_EXHIBITS).map((candidate) => {
    const { path } = candidate.file;
    const read = textOf(candidate);
    const about = { path, isOwn: own.length > 0 };
    if (read instanceof InputError)
      return { ...about, media: mediaOf(tryReading(() => submission.read(path))), location: submission.locate?.(path) };
    return {
      ...about,
      text: (isTyped(path) ? withoutTags(read.source.text) : read.source.text)
        .replace(/^\n+/, "")
        .slice(0, LONGEST_TEXT),
    };
  });
}

function mediaOf(bytes: Uint8Array | InputError): Exhibit["media"] {
  if (bytes instanceof InputError || bytes.length > LIMITS.answerBytes) return undefined;
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  const type = Object.entries(MEDIA_TYPES).find(([sign]) => opening.startsWith(sign))?.[1];
  return type === undefined ? undefined : { type, bytes: new Uint8Array(bytes) };
}

/** Canvas keeps an equation's LaTeX in an attribute of its picture. */
function withoutTags(html: string): string {
  const text = html
    .replace(/^[\s\S]*?<body\b[^<>]*>/i, "")
    .replace(/<img\b[^<>]*?data-equation-content="([^"]*)"[^<>]*>/gi, "\\($1\\)")
    .replace(/<(?:br|\/p|\/div|\/li|\/h\d|\/tr)\b[^<>]*>/gi, "\n")
    .replace(/<sup>/gi, "^")
    .replace(/<[^<>]*>/g, "");
  return decodeHTML(text)
    .replace(/\n\s*\n\s*/g, "\n\n")
    .trim();
}
