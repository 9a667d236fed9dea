// biome-ignore lint/style/noRestrictedImports: this loads code, and does no I/O of its own.
import { createRequire } from "node:module";

/** The names with `#` are under `imports` in package.json. In `dist/`, each is a bundle of its own. */
interface Libraries {
  "#yaml": typeof import("yaml");
  "#csv-parse": typeof import("csv-parse/sync");
  "#entities": typeof import("entities/lib/decode.js");
  "#markdown-it": typeof import("markdown-it").default;
  "node:crypto": typeof import("node:crypto");
  "node:zlib": typeof import("node:zlib");
}

const load = createRequire(String(import.meta.url));
const loaded: Partial<Libraries> = {};

/** A library that most runs never need, loaded when one does: loading them all takes longer than grading. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  const module: Libraries[Name] = loaded[name] ?? load(name);
  loaded[name] = module;
  return module;
}
