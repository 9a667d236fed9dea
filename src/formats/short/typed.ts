import type { Place } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source } from "../../diagnostics/source.js";
import { DESCRIPTIONS } from "../yaml/keys.js";
import type { Tree } from "../yaml/tree.js";
import { type Contents, type Form, REASON_KEY, twoReadings } from "./form.js";
import { plainLines } from "./plain.js";
import { beginsReason, partReason, proseWords } from "./prose.js";
import { listOfLines, oneValue } from "./values.js";

/** Words that lead up to a key, as in "So the least pumping length is 4". */
const LEAD_IN =
  /^(?:(?:so|thus|hence|therefore|then|and|with|let|take|choose|pick|consider|use|we|I(?= [a-z]{3})|the|an?|my|one|final|least|minimum|minimal|shortest|smallest|split|for example|e\.g\.)[,:]? ){1,6}/i;
const OPENING = /^([a-z][\w -]{0,30}?) ?(:=?|=(?!>)| is\b:?| are\b:?|$) ?/i;
/** What may stand between one value and the next key. */
const JOINT = /[,;]? (?:and |with )?|[,;]/g;
/** Captions that say only that the answer, or its next entry, comes here. */
const CAPTION =
  /^(?:answer|solution|ans|(?:step|class|block|group|after(?: reading)?|read(?:ing)?) [^\s:]{1,20}|start) ?: ?/i;

/** The lines that were written for a key. */
interface Statement<Key> {
  readonly key: Key;
  readonly lines: string[];
  readonly place: Place;
  /** Whether it begins `key:`, as nothing that is said in passing does. */
  readonly isFirm: boolean;
}

/** Reads a short answer as people type it: sentence by sentence, each of them a value or a part of the reason. */
export function readTyped<Key extends string>(source: Source, form: Form<Key>): Contents<Key> {
  const reader = new Reader(form);
  const lines = plainLines(source, form);
  const fullStop = form.alphabet?.has(".") ? /(?<=\?) / : /(?<!\.|\be\.g|\bi\.e)\.(?: |$)|(?<=\?) /;
  for (const { text, placeAt } of lines) {
    const heading = /^(?:#+|=+) (.*)/.exec(text)?.[1];
    if (heading !== undefined) reader.heading(heading, placeAt(0));
    else for (const sentence of text.split(fullStop)) reader.sentence(sentence.trim(), placeAt(0));
  }
  return { ...reader.contents(), place: (lines[0] ?? source).placeAt(0) };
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
  }

  sentence(text: string, place: Place): void {
    if (text === "") return;
    const name = /^(\w+)(?::|$)/.exec(text)?.[1].toLowerCase() ?? "";
    if (REASON_KEY.test(name) || name === "explanation") {
      this.remark(text.slice(name.length + 1).trim(), place);
      this.within = "reason";
    } else if (DESCRIPTIONS.includes(name)) {
      this.within = "prose";
    } else if (!this.keyed(text, place, 0)) {
      const bare = text.replace(CAPTION, "");
      if (bare !== text && /^(?:ans|sol)/i.test(text)) this.within = "prose";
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
      if (beginsReason(rest, this.form) || /^(?:or|not|if|for (?!example))\b/i.test(rest)) break;
      // In "No word is in both", nothing parts a value from a key.
      if (joint === " " && !/^(?:[\w ]{1,30}:|\w+ ?=)/.test(rest)) continue;
      if (this.opening(rest.slice(0, 120))?.rest) return [text.slice(0, index), rest];
    }
    return [text, ""];
  }

  private unkeyed(text: string, place: Place): void {
    const { form, within } = this;
    const last = this.statements.at(-1);
    const [own, next] = this.upToNextKey(text, 0);
    const { value, remarks } = partReason(own, form);
    const isProse =
      beginsReason(text, form) ||
      proseWords(value, form) > (/[,→>{]/.test(value) ? 1 : 0) ||
      /=(?!>)|[∈∉?]/.test(value);
    if (within === "reason" || isProse) {
      this.remark(text, place);
      if (within === "value") this.within = "prose";
      return;
    }
    const isVerdict = /^(?:accept|reject)(?:ed|s)?$/i.test(value) && form.states?.find(value) === undefined;
    if (last && !isVerdict && (last.lines.length === 0 || (within === "value" && this.isList(last.key)))) {
      last.lines.push(value);
    } else if (form.main && !this.statements.some(({ key }) => key === form.main)) {
      this.statements.push({ key: form.main, lines: [value], place, isFirm: false });
    } else if (
      last &&
      !isVerdict &&
      (this.isList(last.key) || /^(?:yes|no)$/i.test(value) || (!form.alphabet && /^\d+$/.test(value)))
    ) {
      const key = this.isList(last.key) ? last.key : (form.main ?? last.key);
      this.statements.push({ key, lines: [value], place, isFirm: true }, ...this.firmly(key));
    } else {
      this.remark(text, place);
      return;
    }
    this.within = "value";
    for (const remark of remarks) this.remark(remark, place);
    if (next !== "" && !this.keyed(next, place, 1)) this.remark(next, place);
  }

  /** The first statement for the key, made to stand up to a rival. */
  private firmly(key: Key): Statement<Key>[] {
    const first = this.statements.find((statement) => statement.key === key);
    return first ? [{ ...first, isFirm: true }] : [];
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
