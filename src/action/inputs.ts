import { resolve } from "node:path";
import { getInput } from "@actions/core";
import { InputError } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import { mask } from "./log.js";

export interface Inputs {
  /** As the workflow spells it. */
  readonly assignment: string;
  /** The submission's absolute path. */
  readonly folder: string;
  /** Opens a sealed assignment. Empty if there is none. */
  readonly key: string;
  /** Reads an assignment in another repository. Empty if `token` is to do that too. */
  readonly assignmentToken: string;
  readonly token: string;
  readonly comment: boolean;
  readonly openPullRequest: boolean;
  readonly failUnder: number | undefined;
}

export function readInputs(workspace: string): Inputs {
  const key = getInput("key") || (process.env.AUTOMATA_GRADER_KEY ?? "").trim();
  if (key) mask(key);
  const assignment = getInput("assignment");
  // The runner does not enforce `required`.
  if (!assignment) throw badInput("assignment", "is missing. Give the assignment file's path under `with`.");
  return {
    assignment,
    folder: resolve(workspace, getInput("path")),
    key,
    assignmentToken: getInput("assignment-token"),
    token: getInput("token"),
    comment: flag("comment", true),
    openPullRequest: flag("open-pull-request", false),
    failUnder: percentage("fail-under"),
  };
}

function flag(name: string, byDefault: boolean): boolean {
  const text = getInput(name);
  if (text === "") return byDefault;
  if (!/^(true|false)$/i.test(text)) throw badInput(name, `is ${quote(text)}. Write \`true\` or \`false\`.`);
  return text.toLowerCase() === "true";
}

function percentage(name: string): number | undefined {
  const text = getInput(name);
  if (text === "") return undefined;
  const percent = Number.parseFloat(text);
  if (/^\d+(\.\d+)?%?$/.test(text) && percent <= 100) return percent;
  throw badInput(name, `is ${quote(text)}. Write a percentage from 0 to 100, such as \`70\`.`);
}

function badInput(name: string, complaint: string): InputError {
  return new InputError("bad-input", `The input \`${name}\` ${complaint}`);
}
