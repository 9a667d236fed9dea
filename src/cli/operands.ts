import { readOperands } from "../answer-tools/operands.js";
import { LIMITS } from "../diagnostics/limits.js";
import { readUpTo } from "../disk/files.js";
import type { AnyAnswer } from "../formats/models/answers.js";
import type { NotationOptions } from "./options.js";
import { remark } from "./terminal.js";

/** Reads answer files over one alphabet, and remarks on whatever took interpretation. */
export function readFiles(
  files: readonly string[],
  options: NotationOptions,
  words: readonly string[] = [],
): AnyAnswer[] {
  const operands = files.map((name) => ({ name, read: () => readUpTo(name, LIMITS.answerBytes) }));
  return readOperands(operands, { ...options, words, remark });
}
