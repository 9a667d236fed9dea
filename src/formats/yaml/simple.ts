import { Cursor } from "../../diagnostics/cursor.js";
import { tooManyTokens } from "../../diagnostics/limits.js";
import type { Source } from "../../diagnostics/source.js";
import { type Entry, type Scalar, scalarAt, type Tree } from "./tree.js";

/**
 * A fast path for the YAML and JSON that nearly every file is: maps and lists, with each scalar on one line. A class is
 * ten thousand such files, and the library would take most of the time. At anything else, or any mistake, this gives
 * `undefined` and the library reads the file. A property test holds the two to the same tree.
 */
export function readSimpleYaml(source: Source, allowance = { scalars: Infinity }): Tree | undefined {
  try {
    return /[\t\r]/.test(source.text) ? undefined : new SimpleReader(source, allowance).document();
  } catch (thrown) {
    if (thrown === NOT_SIMPLE) return undefined;
    throw thrown;
  }
}

const NOT_SIMPLE = Symbol("not simple");
const MOST_DEPTH = 32;
const LONGEST_KEY = 200;

const QUOTED = /"[^"\\\n]*"|'[^'\n]*'/y;
/** Without brackets, colons or `#`, and with single spaces only. */
const WORDS = /[\w\u0370-\u03ff][\w\u0370-\u03ff.*|-]*(?: [\w\u0370-\u03ff.*|]+)*/y;
/** Outside brackets, a value runs to the end of its line or to a comment. */
const LINE = /[\w(\u0370-\u03ff][^\s:#]*(?: [^\s:#]+)*/y;
/** The rest of a line, blank lines and comments, and the next indentation. */
const LINE_END = / *(?:(?<![^ \n])#.*)?(?:\n *(?:#.*)?)+|(?: +#.*| *)$/y;

class SimpleReader extends Cursor {
  /** The column, from 0, at which the current line's content begins; -1 at the end of the text. */
  private indent = 0;

  constructor(
    source: Source,
    private readonly allowance: { scalars: number },
  ) {
    super(source, "bad-yaml");
  }

  document(): Tree {
    this.match(/(?: *(?:#.*)?\n)*/y);
    const tree = "{[".includes(this.text[this.at]) ? this.lineValue(true) : this.block(0);
    if (this.indent >= 0) throw NOT_SIMPLE;
    return tree;
  }

  /** A map or a list, with one entry or item at each line of this indentation. */
  private block(depth: number): Tree {
    if (depth > MOST_DEPTH) throw NOT_SIMPLE;
    const { indent } = this;
    const place = this.source.placeAt(this.at);
    if (this.isAtItem()) {
      const items: Tree[] = [];
      while (this.indent === indent && this.isAtItem()) {
        this.at += 2;
        this.indent += 2;
        items.push(this.isAtKey() ? this.block(depth + 1) : this.lineValue(false));
      }
      if (this.indent > indent) throw NOT_SIMPLE;
      return { kind: "list", place, items };
    }
    const entries: Entry[] = [];
    while (this.indent === indent) {
      const key = this.key();
      let value: Tree;
      if (!this.nextLine()) {
        if (!this.match(/ +/y)) throw NOT_SIMPLE;
        value = this.lineValue(false);
      } else if (this.indent > indent || (this.indent === indent && this.isAtItem())) value = this.block(depth + 1);
      else throw NOT_SIMPLE;
      entries.push({ key, value });
    }
    if (this.indent > indent) throw NOT_SIMPLE;
    return { kind: "map", place, entries: distinct(entries) };
  }

  private lineValue(mayWrap: boolean): Tree {
    const tree = /[{["']/.test(this.text[this.at] ?? "") ? this.flow(0, mayWrap) : this.scalar(LINE);
    if (!this.nextLine()) throw NOT_SIMPLE;
    return tree;
  }

  /** @param mayWrap Whether lines may break within the brackets, which only at the top has no rule of indentation. */
  private flow(depth: number, mayWrap: boolean): Tree {
    const opening = this.text[this.at];
    if (opening !== "{" && opening !== "[") return this.scalar(WORDS);
    if (depth > MOST_DEPTH) throw NOT_SIMPLE;
    const place = this.source.placeAt(this.at++);
    const closing = opening === "{" ? "}" : "]";
    const entries: Entry[] = [];
    const items: Tree[] = [];
    for (this.skipSpace(mayWrap); this.text[this.at] !== closing; this.skipSpace(mayWrap)) {
      if (items.length + entries.length > 0 && this.text[this.at++] !== ",") throw NOT_SIMPLE;
      this.skipSpace(mayWrap);
      if (opening === "[") items.push(this.flow(depth + 1, mayWrap));
      else {
        const key = this.key();
        if (key.style === "plain" && this.text[this.at] !== " ") throw NOT_SIMPLE;
        this.skipSpace(false);
        entries.push({ key, value: this.flow(depth + 1, mayWrap) });
      }
    }
    this.at++;
    return opening === "[" ? { kind: "list", place, items } : { kind: "map", place, entries: distinct(entries) };
  }

  private key(): Scalar {
    const key = this.scalar(WORDS);
    if (this.text[this.at++] !== ":" || key.text.length > LONGEST_KEY) throw NOT_SIMPLE;
    return key;
  }

  private scalar(plain: RegExp): Scalar {
    if (--this.allowance.scalars < 0) throw tooManyTokens(this.place);
    const start = this.at;
    if (this.match(plain)) return scalarAt(this.source, this.text.slice(start, this.at), "plain", start, this.at);
    if (this.match(QUOTED))
      return scalarAt(this.source, this.text.slice(start + 1, this.at - 1), "quoted", start, this.at);
    throw NOT_SIMPLE;
  }

  private isAtItem(): boolean {
    return this.text.startsWith("- ", this.at);
  }

  private isAtKey(): boolean {
    const start = this.at;
    const found = (this.match(WORDS) || this.match(QUOTED)) && this.text[this.at] === ":";
    this.at = start;
    return found;
  }

  private nextLine(): boolean {
    if (!this.match(LINE_END)) return false;
    this.indent = this.at === this.text.length ? -1 : this.at - this.text.lastIndexOf("\n", this.at - 1) - 1;
    return true;
  }

  private skipSpace(mayWrap: boolean): void {
    while (this.text[this.at] === " " || (mayWrap && this.text[this.at] === "\n")) this.at++;
  }

  /** As `take`, without making the match. */
  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }
}

function distinct(entries: Entry[]): Entry[] {
  if (new Set(entries.map(({ key }) => (key.kind === "scalar" ? key.text : key))).size < entries.length)
    throw NOT_SIMPLE;
  return entries;
}
