import type { Ids } from "../../formats/document/parts.js";

/** Tells which problems a file's name, a heading or a comment names. */

/** A capital after a small letter begins a run too, as in `SmithQ1`. */
const RUN = /\d+|[\p{Lu}\p{Lt}]+[\p{Ll}\p{Lm}\p{Lo}\p{M}]*|[\p{Ll}\p{Lm}\p{Lo}\p{M}]+/gu;
/** Words that say no more than "problem" before its number. A single letter may as well mean something else. */
const LABEL = /^(?:problem|prob|question|exercise|task)$/;
const SHORT_LABEL = /^(?:q|p|ex)$/;
/** The number after one of these is not a problem's. */
const HOMEWORK = /^(?:hw|homework|assignment|pset|ps|set|lab|sheet|week|v|version|step)$/;
const POINTS = /[([] ?[\d.]{1,9} ?(?:points?|pts?|marks?)\.? ?[)\]]/gi;
/** What a browser adds to the name of a second download. */
const COPY_NUMBER = / ?\(\d{1,3}\)$/;
const LONGEST_NAME = 300;

export class ProblemIds implements Ids {
  private readonly runs = new Map<string, readonly string[]>();
  private readonly byKey = new Map<string, string[]>();
  /** By what follows the label: `1a` for `q1a`. */
  private readonly byNumber = new Map<string, string[]>();
  private readonly longest: number;

  constructor(ids: readonly string[]) {
    for (const id of ids) {
      const runs = runsOf(id);
      this.runs.set(id, runs);
      addTo(this.byKey, keyOf(runs), id);
      const number = isAnyLabel(runs[0]) ? runs.slice(1) : runs;
      if (isNumber(number[0])) addTo(this.byNumber, keyOf(number), id);
    }
    this.byKey.delete("");
    this.longest = Math.max(0, ...[...this.byKey.keys()].map(({ length }) => length));
  }

  /** @param stem A file's name without its extension. */
  inName(stem: string): string[] {
    const ids = this.heldBy(stem.replace(COPY_NUMBER, ""), (word) => LABEL.test(word), true);
    if (ids.length > 0 || !COPY_NUMBER.test(stem)) return ids;
    return this.heldBy(stem, (word) => LABEL.test(word)).filter((id) => this.runs.get(id)?.length !== 1);
  }

  /** As in `q1/answer.txt` and `Problem 1/a.jff`. */
  inFolders(path: string): string[] {
    return this.heldBy(path, (word) => LABEL.test(word));
  }

  /** A comment names its problem and nothing else, so `answer: q1 or q2` and `answer: 1` are no marks of `q1`. */
  ofComment(name: string): string | undefined {
    if (this.runs.has(name)) return name;
    const runs = runsOf(name);
    return only(this.byKey.get(keyOf(runs)) ?? (isAnyLabel(runs[0]) ? this.byNumber.get(keyOf(runs.slice(1))) : []));
  }

  /** In `Q2: like Q1, but shorter`, what comes before the colon counts. */
  ofHeading(heading: string): string | undefined {
    const title = heading.slice(0, LONGEST_NAME).replace(POINTS, "").trim();
    if (this.runs.has(title)) return title;
    const lead = this.heldBy(title.split(/:|\. |[–—]| -+ /, 1)[0], isAnyLabel, false, false);
    const whole = this.heldBy(title, isAnyLabel);
    return only(lead.length > 0 ? lead : whole);
  }

  /**
   * The ids whose runs occur in the text, less those that lie within a longer one. Failing that, those whose number does.
   * @param takesHomework Whether `hw1` holds the id `1`, if it holds no other.
   * @param takesBare Whether `1a` alone stands for `q1a`.
   */
  private heldBy(text: string, isLabel: (word: string) => boolean, takesHomework = false, takesBare = true): string[] {
    const runs = runsOf(text.slice(-LONGEST_NAME));
    const from = (index: Map<string, string[]>, test: (before: string, run: string) => boolean) =>
      runs.flatMap((run, i) => (test(runs[i - 1] ?? "", run) ? this.startingAt(runs, i, index) : []));
    const isOfHomework = (before: string, run: string) => HOMEWORK.test(before) && isNumber(run);
    const ways = [
      () => from(this.byKey, (before, run) => !isOfHomework(before, run)),
      () => from(this.byNumber, isLabel),
      () => (takesBare && this.byNumber.get(keyOf(runs))) || [],
      () => (takesHomework ? from(this.byKey, isOfHomework) : []),
    ];
    for (const way of ways) {
      const ids = [...new Set(way())];
      if (ids.length > 0) return ids.filter((id) => !ids.some((other) => this.liesWithin(id, other)));
    }
    return [];
  }

  private startingAt(runs: readonly string[], start: number, index: Map<string, string[]>): string[] {
    const ids: string[] = [];
    for (let end = start + 1; end <= runs.length; end++) {
      const key = keyOf(runs.slice(start, end));
      if (key.length > this.longest) break;
      ids.push(...(index.get(key) ?? []));
    }
    return ids;
  }

  private liesWithin(id: string, other: string): boolean {
    const [inner, outer] = [id, other].map((name) => ` ${this.runs.get(name)?.join(" ")} `);
    return inner !== outer && outer.includes(inner);
  }
}

/** In lower case and without leading zeros. The `part` of `Problem 1 part a` says nothing. */
function runsOf(text: string): string[] {
  const runs = (text.normalize("NFC").match(RUN) ?? []).map((run) => run.toLowerCase().replace(/^0+(?=\d)/, ""));
  return runs.filter((run, i) => !(run === "part" && isNumber(runs[i - 1]) && /^[a-z]$/.test(runs[i + 1] ?? "")));
}

/** Separators count only between numbers: `endsin01` is `ends-in-01`, but `12` is not `1.2`. */
function keyOf(runs: readonly string[]): string {
  return runs.map((run, i) => (isNumber(run) && isNumber(runs[i - 1]) ? `.${run}` : run)).join("");
}

function isNumber(run = ""): boolean {
  return /^\d/.test(run);
}

function isAnyLabel(word = ""): boolean {
  return LABEL.test(word) || SHORT_LABEL.test(word);
}

function only(ids: readonly string[] = []): string | undefined {
  return ids.length === 1 ? ids[0] : undefined;
}

export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
