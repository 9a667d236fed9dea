import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** dist/cli/index.js, also when it is started through a link. */
export function entry(): string {
  return realpathSync(process.argv[1]);
}

/** A file that scripts/bundle.js wrote beside the command line. */
export function bundledText(name: string): string {
  return readFileSync(join(dirname(entry()), name), "utf8");
}
