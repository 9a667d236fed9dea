import { InputError } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { TmTransition } from "../../turing/machine.js";
import type { DraftEdge } from "../draft.js";
import { badLabel, LABEL_ARROW, labelsIn, ONE_SYMBOL } from "./labels.js";

/** What a label says of one tape. Without `write`, the symbol stays. */
export interface TapePart {
  readonly reads: readonly string[];
  readonly write: string | undefined;
  readonly move: number;
}

const MOVES: readonly [RegExp, number][] = [
  [/^(?:l|left|←|<-?)$/i, -1],
  [/^(?:r|right|→|-?>)$/i, 1],
  [/^(?:s|n|stay|-)$/i, 0],
];

export function moveOf(text: string): number | undefined {
  return MOVES.find(([spelling]) => spelling.test(text))?.[1];
}

const SYMBOL = String.raw`(?:[\p{L}\d_]{2,}'*|${ONE_SYMBOL})`;
const MOVE = "[LRSN]|[Ll]eft|[Rr]ight|[Ss]tay|[lrs←→]|<-?|-?>|-";
const SIGN = `${LABEL_ARROW}|[/;:]`;
const WITH_SIGN = new RegExp(
  `^\\{?(${SYMBOL}(?: ?, ?${SYMBOL})*)\\}? ?(?:${SIGN}) ?(?:(${SYMBOL})(?: ?[,;/] ?| |(?=[←→])))?(${MOVE})$`,
  "u",
);
const WITH_COMMAS = new RegExp(`^(${SYMBOL}) ?[,|] ?(?:(${SYMBOL}) ?[,|] ?)?(${MOVE})$`, "u");

function partIn(text: string): TapePart | undefined {
  const [, reads, write, written] = WITH_SIGN.exec(text) ?? WITH_COMMAS.exec(text) ?? [];
  const move = moveOf(written ?? "");
  if (move === undefined) return undefined;
  return { reads: reads === "," ? [reads] : reads.split(/ ?, ?/), write, move };
}

/** `a, b -> c, d, R, L`: all that is read, then all that is written, then the moves. */
function inColumns(text: string): TapePart[] | undefined {
  const [reads, rest = []] = text
    .replace(/[() ]/g, "")
    .split(new RegExp(LABEL_ARROW))
    .map((side) => side.split(","));
  return rest.length === 2 * reads.length ? partsOfColumns(reads, rest) : undefined;
}

function partsOfColumns(reads: readonly string[], rest: readonly string[]): TapePart[] | undefined {
  const parts = reads.map((read, i) => partIn(`${read} → ${rest[i]}, ${rest[reads.length + i]}`));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

/** `a -> b, R`, `a / b, R`, `a; b, R`, `a, b, R` or `a, c -> R`. With several tapes, `|` stands between their parts. */
export function tmLabels(text: string): TapePart[][] | undefined {
  return labelsIn(text, (label) => {
    const one = partIn(label);
    if (one) return [one];
    const parts = label.split(/ ?\| ?/).map(partIn);
    return parts.every((part) => part !== undefined) ? parts : inColumns(label);
  });
}

export function labelsOfEdge(edge: DraftEdge): TapePart[][] {
  const { parts, label } = edge;
  const labels = parts
    ? [
        Array.from({ length: parts.length / 3 }, (_, tape) => parts.slice(3 * tape, 3 * tape + 3)).map(
          ([read, write, written]) => {
            const move = moveOf(written);
            if (move !== undefined) return { reads: [read], write, move };
            throw new InputError(
              "bad-label",
              `${quote(written)} is not a move. The moves are \`L\`, \`R\` and \`S\`.`,
              label.placeAt(0),
            );
          },
        ),
      ]
    : tmLabels(label.text);
  if (labels) return labels;
  throw badLabel(edge, "tm", "`a -> b, R`, with `L`, `R` or `S` for the move and `_` for the blank");
}

export function printTmLabel({ read, write, move }: TmTransition, tapeSymbols: readonly string[]): string {
  const part = (tape: number) =>
    `${tapeSymbols[read[tape]]} → ${write[tape] === read[tape] ? "" : `${tapeSymbols[write[tape]]}, `}${"LSR"[move[tape] + 1]}`;
  return read.map((_, tape) => part(tape)).join(" | ");
}

/** `ab`, `xy` and `RL` have a character for each of two tapes. */
export function partsByTape(read: string, write: string, move: string): string[] {
  const isSeveral = /^[LRS]{2,}$/.test(move) && [read, write].every((text) => [...text].length === move.length);
  return isSeveral
    ? [...move].flatMap((letter, tape) => [[...read][tape], [...write][tape], letter])
    : [read, write, move];
}
