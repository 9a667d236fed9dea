import { unpacked } from "../course/grades/packed.js";
import type { StudentReport } from "../course/grades/report.js";

export function renderJson(data: unknown): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}

/** The same text in pieces, one for each item of a list near the top, so that a large class is never one string. */
export function* jsonPieces(data: unknown, depth = 0): Generator<string> {
  const isPacked = (item: unknown): item is StudentReport =>
    typeof item === "object" && item !== null && "packed" in item;
  const indent = `\n${"  ".repeat(depth)}`;
  const isList = Array.isArray(data);
  const entries =
    typeof data === "object" && data !== null && depth < 2
      ? Object.entries(data).filter(([, value]) => value !== undefined)
      : [];
  if (entries.length === 0)
    yield JSON.stringify(isPacked(data) ? unpacked(data) : data, null, 2).replaceAll("\n", indent);
  else {
    for (const [i, [key, value]] of entries.entries()) {
      yield `${i > 0 ? "," : isList ? "[" : "{"}${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
      yield* jsonPieces(value, depth + 1);
    }
    yield indent + (isList ? "]" : "}");
  }
  if (depth === 0) yield "\n";
}
