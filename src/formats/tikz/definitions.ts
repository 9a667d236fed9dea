import { InputError, type Place } from "../../diagnostics/diagnostic.js";
import { decodedAt, type Source } from "../../diagnostics/source.js";
import { quote } from "../../diagnostics/wording.js";
import { COMMAND, Latex } from "./latex.js";

/** How many characters the macros and styles of a file may add up to, and how deeply they may use one another. */
const [MOST_EXPANDED, DEEPEST] = [5_000_000, 30];
/** How many characters of commands its loops and macros may come to. Commands are slower to read. */
const MOST_COMMANDS = 250_000;

interface Definition {
  readonly body: string;
  readonly parameters?: number;
  /** The default of the first parameter, if that is optional. */
  readonly optional?: string | undefined;
  /** Whether the body keeps the meaning that it had when it was defined, as with `\let`. */
  readonly fixed?: boolean;
}

/** The macros and styles in force. A macro's name has its backslash. */
export class Definitions {
  private readonly byName = new Map<string, Definition | undefined>();
  private readonly replaced: [string, Definition | undefined][] = [];
  private expanded = 0;
  private commands = 0;

  body(name: string): string | undefined {
    return this.byName.get(name)?.body;
  }

  defineStyle(name: string, body: string, append: boolean): void {
    const before = append ? this.body(name) : undefined;
    this.define(name, { body: before ? `${before},${body}` : body });
  }

  defineValue(name: string, body: string): void {
    this.define(name, { body, fixed: true });
  }

  /** Opens a scope. The function that it gives closes the scope, and undoes the definitions made within. */
  openScope(): () => void {
    const before = this.replaced.length;
    return () => {
      for (const [name, definition] of this.replaced.splice(before).reverse()) this.byName.set(name, definition);
    };
  }

  /** Reads the definition that this command begins, if it is one of a macro or a colour. */
  readDefinition(command: string, cursor: Latex): boolean {
    if (/^\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|DeclareRobustCommand|[gex]?def)$/.test(command)) {
      cursor.token(/\*/y);
      const name = cursor.group("{")?.text.trim() ?? cursor.token(COMMAND) ?? "";
      const parameters = Number(cursor.group("[")?.text ?? (cursor.token(/(?:#\d){1,9}/y) ?? "").length / 2);
      const optional = cursor.group("[")?.text;
      const body = cursor.group("{")?.text ?? cursor.token(COMMAND);
      if (command === "\\providecommand" && this.body(name) !== undefined) return true;
      // A macro that is left undefined here is refused where the machine uses it.
      this.define(name, body === undefined || !(parameters <= 9) ? undefined : { body, parameters, optional });
    } else if (command === "\\let") {
      const name = cursor.token(COMMAND) ?? "";
      cursor.token(/=/y);
      const meaning = cursor.token(COMMAND) ?? cursor.token(/\S/y) ?? "";
      this.define(name, this.byName.get(meaning) ?? { body: meaning, fixed: true });
    } else if (/^\\(?:pgfmath(?:set|truncate)macro|setlength)$/.test(command)) {
      // A computed value may place a node. In a name or a label it is refused.
      this.define(cursor.group("{")?.text.trim() ?? cursor.token(COMMAND) ?? "", undefined);
      cursor.group("{");
    } else if (command === "\\definecolor" || command === "\\colorlet") {
      this.defineStyle(cursor.group("{")?.text ?? "", "", false);
      for (let rest = command === "\\colorlet" ? 1 : 2; rest > 0; rest--) cursor.group("{");
    } else return false;
    return true;
  }

  /** The text with the file's own macros replaced by what they stand for. */
  expand(text: string, place: Place, depth = 0): string {
    if (!text.includes("\\")) return text;
    const cursor = new Latex(decodedAt(text, place));
    let result = "";
    for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", cursor.at)) {
      result += text.slice(cursor.at, at);
      cursor.at = at;
      const name = cursor.token(/\\(?:[a-zA-Z]+|[\s\S]?)/y) ?? "";
      result += this.call(name, cursor, place, depth);
    }
    return result + text.slice(cursor.at);
  }

  /** A macro's or a style's body with the arguments in place of `#1`, `#2`, ... */
  substitute(name: string, body: string, values: readonly string[], depth: number, place: Place): string {
    this.spend(name, body.length + 10, depth, place);
    return body.replace(/\\.|#(\d)/g, (written, digit) => {
      const value = values[Number(digit) - 1] ?? written;
      this.spend(name, value.length, depth, place);
      return value;
    });
  }

  /** The commands that a macro of the file stands for, with the arguments that follow it here. */
  commandsOf(name: string, cursor: Latex, depth: number, place: Place): Source | undefined {
    const macro = this.byName.get(name);
    if (!macro) return undefined;
    const commands = this.withArguments(name, macro, cursor, depth, place);
    this.spendOnCommands(name, commands, 1, depth, place);
    return decodedAt(commands, place);
  }

  spendOnCommands(name: string, commands: string, times: number, depth: number, place: Place): void {
    this.commands += (commands.length + 1) * (times + 1);
    if (this.commands > MOST_COMMANDS || depth > DEEPEST) throw tooLong(name, place);
  }

  /** What a command stands for, with the arguments that follow it here. */
  call(name: string, cursor: Latex, place: Place, depth = 0): string {
    const macro = this.byName.get(name);
    if (!macro) return name;
    const body = this.withArguments(name, macro, cursor, depth, place);
    const text = macro.fixed ? body : this.expand(body, place, depth + 1);
    return /\\[a-zA-Z]+$/.test(text) ? `${text} ` : text;
  }

  private withArguments(name: string, macro: Definition, cursor: Latex, depth: number, place: Place): string {
    // TeX drops the spaces after a name.
    if (/[a-zA-Z]$/.test(name)) cursor.token(/\s*/y);
    const values = Array.from({ length: macro.parameters ?? 0 }, (_, at) => {
      if (at === 0 && macro.optional !== undefined) return cursor.group("[")?.text ?? macro.optional;
      return cursor.group("{")?.text ?? cursor.token(COMMAND) ?? cursor.token(/\S/uy) ?? "";
    });
    return this.substitute(name, macro.body, values, depth, place);
  }

  private define(name: string, definition: Definition | undefined): void {
    this.replaced.push([name, this.byName.get(name)]);
    this.byName.set(name, definition);
  }

  private spend(name: string, characters: number, depth: number, place: Place): void {
    this.expanded += characters;
    if (this.expanded > MOST_EXPANDED || depth > DEEPEST) throw tooLong(name, place);
  }
}

function tooLong(name: string, place: Place): InputError {
  const message = `${quote(name)} is defined by itself, or expands past the limit. Write out what it stands for.`;
  return new InputError("limit", message, place);
}
