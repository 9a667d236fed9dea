import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { entry } from "../own-bundle.js";
import type { NewFile } from "./new-files.js";

/** The grader's own bundles, which are copied to wherever answers are graded so that nothing need be installed there. */

const BUNDLE_FILE = /\.c?js$|^package\.json$|licenses\.txt$/;

function copyOfBundle(from: string, to: string): NewFile[] {
  return readdirSync(from)
    .filter((name) => BUNDLE_FILE.test(name))
    .map((name) => ({ path: `${to}/${name}`, content: readFileSync(join(from, name)) }));
}

function markedGenerated(to: string): NewFile {
  return { path: `${to}/.gitattributes`, content: "* -diff -text linguist-generated\n" };
}

export function copyOfCommandLine(to: string): NewFile[] {
  return [...copyOfBundle(dirname(entry()), to), markedGenerated(to)];
}

/** Gives nothing if the command line was taken out of its package. */
export function copyOfAction(to: string): NewFile[] | undefined {
  const dist = dirname(dirname(entry()));
  const [manifest, bundle] = [join(dirname(dist), "action.yml"), join(dist, "action")];
  if (!existsSync(manifest) || !existsSync(join(bundle, "index.js"))) return undefined;
  return [
    { path: `${to}/action.yml`, content: readFileSync(manifest) },
    ...copyOfBundle(bundle, `${to}/dist/action`),
    markedGenerated(to),
    {
      path: `${to}/.gitignore`,
      content: "# The Action must be committed, even where dist is ignored.\n!dist/\n!dist/**\n",
    },
  ];
}

/** What to type in order to run this command line again, from any folder. */
export function ownCommand(): string {
  const isOnPath = (process.env.PATH ?? "").split(delimiter).includes(dirname(process.argv[1]));
  // npm and npx extend the PATH for one command only.
  return isOnPath && !process.env.npm_command ? "automata-grader" : `node ${shellWord(entry())}`;
}

export function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
