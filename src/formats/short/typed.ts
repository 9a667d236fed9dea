import type { Place } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source } from "../../diagnostics/source.js";
import { anyOf } from "../patterns.js";
import { DESCRIPTIONS } from "../yaml/keys.js";
import type { Tree } from "../yaml/tree.js";
import { withColumnsAsLines } from "./columns.js";
import { type Contents, type Form, isValue, REASON_KEY, twoReadings } from "./form.js";
import { plainLines } from "./plain.js";
import { beginsReason, isProse, partReason, proseWords } from "./prose.js";
import { listOfLines, oneValue } from "./values.js";

/** Words that lead up to a key, as in "So the least pumping length is 4". */
const LEAD_IN =
  /^(?:(?:so|thus|hence|therefore|then|and|with|let|take|choose|pick|consider|use|we|I(?= [a-z]{3})|the|an?|my|one|two|three|four|five|final|least|minimum|minimal|shortest|smallest|split|for example|e\.g\.)[,:]? ){1,6}/i;
const OPENING = /^([a-z][\w -]{0,30}?) ?(:=?|=(?!>)| [-–—] | is\b:?| are\b:?|$) ?/i;
/** What may stand between one value and the next key. */
const JOINT = /[,;]? (?:and |with )?|[,;]/g;
/** Says only that the answer comes here. */
const CAPTION = /^(?:answer|solution|ans) ?: ?/i;
/** Names an entry of a list of states: `Step 1:`, `01:`, `C1 =`, `[p] =`. */
const LABEL = anyOf(
  {
    stepCaption: /^(?:(?:step|class|block|group|after(?: reading)?|read(?:ing)?) [^\s:]{1,20}|start) ?: ?/,
    wordRead: /^(?:ε|\d{1,40}|[a-c]{1,40}): (?=\{)/,
    className: /(?<=^|, )(?:[A-Z]_?\d|\[\w{1,20}\]) ?= ?(?=\{)/,
  },
  "gi",
);
/** A value before its key, as in "10 is a counterexample". */
const KEY_LAST = /(?<!\S)(\S{1,200}) is (?:an?|the|my) (\w+)(?=$|[,;]| because| since)/;
const MOVE = /^δ\(([^(),]{1,40}), ?([^(), ]{1,40})\) ?= ?/;

/** The lines that were written for a key. */
interface Statement<Key> {
  readonly key: Key;
  readonly lines: string[];
  readonly place: Place;
  /** Whether it begins `key:`, as nothing that is said in passing does. */
  readonly isFirm: boolean;
  /** Whether its lines have labels. Those that follow a list without any only explain it. */
  isLabelled?: boolean;
}

/** Reads a short answer as people type it: sentence by sentence, each of them a value or a part of the reason. */
export function readTyped<Key extends string>(source: Source, form: Form<Key>): Contents<Key> {
  const reader = new Reader(form);
  const lines = withColumnsAsLines(plainLines(source, form), form.keys);
  const fullStop = form.alphabet?.has(".") ? /(?<=\?) / : /(?<!\.|\be\.g|\bi\.e)\.(?: |$)|(?<=\?) /;
  for (const { text, placeAt } of lines) {
    const heading = /^(?:#+|=+) (.*)/.exec(text)?.[1];
    if (heading !== undefined) reader.heading(heading, placeAt(0));
    else for (const sentence of text.split(fullStop)) reader.sentence(sentence.trim(), placeAt(0));
  }
  return { ...reader.contents(), place: (lines[0] ?? source).placeAt(0) };
}

function withKeyFirst<Key extends string>(sentence: string, form: Form<Key>): string {
  return sentence.replace(KEY_LAST, (said, word, key) =>
    form.witness && form.keys.meaningOf(key) === form.witness && isValue(word, form) ? `the ${key} is ${word}` : said,
  );
}

class Reader<Key extends string> {
  private readonly statements: Statement<Key>[] = [];
  private readonly remarks: Source[] = [];
  /** What the last sentence was a part of. After `reason:`, only a firm key ends the reason. */
  private within: "value" | "prose" | "reason" = "prose";

  constructor(private readonly form: Form<Key>) {}

  /** A heading counts where it is a key. Any other is a title, or a comment. */
  heading(text: string, place: Place): void {
    const name = text.replace(/:$/, "");
    if (this.form.keys.meaningOf(name) || REASON_KEY.test(name)) this.sentence(`${name}:`, place);
    else if (this.within === "value") this.within = "prose";
  }

  sentence(written: string, place: Place): void {
    const text = withKeyFirst(written, this.form);
    if (text === "") return;
    const name = /^(\w+)(?::|$)/.exec(text)?.[1].toLowerCase() ?? "";
    if (REASON_KEY.test(name) || name === "explanation") {
      this.remark(text.slice(name.length + 1).trim(), place);
      this.within = "reason";
    } else if (DESCRIPTIONS.includes(name)) {
      this.within = "prose";
    } else if (!this.keyed(text, place, 0)) {
      const bare = text.replace(CAPTION, "");
      if (bare !== text) this.within = "prose";
      if (bare !== "" && !(bare !== text && this.keyed(bare, place, 0))) this.unkeyed(bare, place);
    }
  }

  private opening(text: string): { key: Key; rest: string; isFirm: boolean } | undefined {
    for (const phrase of [text, text.replace(LEAD_IN, "")]) {
      const [whole, name, sign] = OPENING.exec(phrase) ?? [];
      const key = name && this.form.keys.meaningOf(name.replace(/ (?:words|strings|visited)$/i, ""));
      if (!key || !whole || (sign === "" && !this.isList(key))) continue;
      return { key, rest: phrase.slice(whole.length), isFirm: sign === ":" || sign === "" };
    }
    return undefined;
  }

  /** Reads `key: value`, and any more of them in the sentence. Gives whether there was one. */
  private keyed(text: string, place: Place, depth: number): boolean {
    const opening = this.opening(text);
    if (!opening || (this.within === "reason" && !opening.isFirm)) return false;
    // `Answer: p = 4` has two keys for one value.
    const inner = this.opening(opening.rest);
    const { key, isFirm } = opening;
    const [own, next] = this.upToNextKey(inner?.key === key ? inner.rest : opening.rest, depth);
    const { value, remarks } = partReason(own, this.form);
    if (!isFirm && proseWords(value, this.form) > 0) return false;
    this.statements.push({ key, lines: value === "" ? [] : [value], place, isFirm });
    this.within = "value";
    for (const remark of remarks) this.remark(remark, place);
    if (next !== "" && !this.keyed(next, place, depth + 1)) this.remark(next, place);
    return true;
  }

  /** A key counts only before the reason begins. */
  private upToNextKey(text: string, depth: number): [string, string] {
    for (const { 0: joint, index } of depth < 9 ? text.slice(0, 2000).matchAll(JOINT) : []) {
      const rest = text.slice(index + joint.length);
      if ((beginsReason(rest, this.form) && !/^[∈∉]/.test(rest)) || /^(?:or|not|if|for (?!example))\b/i.test(rest))
        break;
      // In "No word is in both", nothing parts a value from a key.
      if (joint === " " && !/^(?:[\w ]{1,30}:|\w+ ?=)/.test(rest)) continue;
      if (this.opening(rest.slice(0, 120))?.rest) return [text.slice(0, index), rest];
    }
    return [text, ""];
  }

  private unkeyed(written: string, place: Place): void {
    const { form, within } = this;
    const text = form.states ? written.replace(LABEL, "").replace(MOVE, "$1 -$2-> ") : written;
    const [own, next] = this.upToNextKey(text, 0);
    const { value, remarks } = partReason(own, form);
    if (
      within === "reason" ||
      isProse(value, form) ||
      this.isSubject(value, own) ||
      !this.took(value, text !== written, place)
    ) {
      this.remark(written, place);
      if (within === "value") this.within = "prose";
      return;
    }
    this.within = "value";
    for (const remark of remarks)
      if (!/^\w+:/.test(remark) || !this.keyed(remark, place, 9)) this.remark(remark, place);
    if (next !== "" && !this.keyed(next, place, 1)) this.remark(next, place);
  }

  /** Whether a value after the answer only begins a sentence about it, as in "01 is in A". */
  private isSubject(value: string, sentence: string): boolean {
    const last = this.statements.at(-1);
    if (!last?.lines.length || value === sentence) return false;
    if (!this.isList(last.key)) return /^(?:yes|no)$/i.test(last.lines[0]) && !/^(?:yes|no)$/i.test(value);
    const isOneALine = value.startsWith("{") || !/[,→>]/.test(last.lines[0]);
    return !isOneALine || /^ (?:is |[∈∉])/.test(sentence.slice(value.length));
  }

  /** Finds the key of a value that has none. Gives whether there is one. */
  private took(value: string, isLabelled: boolean, place: Place): boolean {
    const { form, statements } = this;
    const last = statements.at(-1);
    const add = (key: Key, line: string, isFirm = false) =>
      statements.push({ key, lines: [line], place, isFirm, isLabelled }) > 0;
    if (last?.lines.length === 0) {
      last.isLabelled = isLabelled;
      return last.lines.push(value) > 0;
    }
    if (last && this.isList(last.key)) {
      if (isLabelled && !last.isLabelled) return false;
      // After prose, more entries are a rival to the list.
      return this.within === "value" ? last.lines.push(value) > 0 : add(last.key, value, last.isFirm);
    }
    const { main, witness } = form;
    if (!main) return false;
    const first = statements.find(({ key }) => key === main);
    if (!first) {
      const [, no, word] = /^(no)[,:] (\S+)$/i.exec(value) ?? [];
      return witness && no && isValue(word, form) ? add(main, no) && add(witness, word) : add(main, value);
    }
    if (witness && last === first && this.within === "value" && isValue(value, form)) return add(witness, value);
    return (form.alphabet ? /^(?:yes|no)$/i : /^\d+$/).test(value) && add(main, value, first.isFirm);
  }

  private isList(key: Key): boolean {
    return this.form.lists?.includes(key) ?? false;
  }

  private remark(text: string, place: Place): void {
    if (text !== "") this.remarks.push(decodedAt(text, place));
  }

  /** A firm statement wins over one in passing. Two of a kind must agree. */
  contents(): Omit<Contents<Key>, "place"> {
    const { form, statements, remarks } = this;
    const values: Partial<Record<Key, Tree>> = {};
    for (const key of new Set(statements.map(({ key }) => key))) {
      const all = statements.filter((statement) => statement.key === key);
      const written = all.filter(({ lines }) => lines.length > 0);
      const [first, ...others] =
        [written.filter(({ isFirm }) => isFirm), written, all].find(({ length }) => length > 0) ?? all;
      const shown = ({ lines }: Statement<Key>) => lines.join(", ").replace(/[,;]$/, "");
      const rival = others.find(
        (other) => shown(other).replace(/^[YN]/, lower) !== shown(first).replace(/^[YN]/, lower),
      );
      if (rival) throw twoReadings(shown(first), shown(rival), rival.place);
      values[key] = this.isList(key)
        ? listOfLines(first.lines, first.place, form)
        : oneValue(shown(first), first.place, form);
    }
    const text = remarks.map((remark) => remark.text).join("\n");
    return { values, reason: remarks.length > 0 ? decodedAt(text, remarks[0].placeAt(0)) : undefined };
  }
}

function lower(text: string): string {
  return text.toLowerCase();
}
