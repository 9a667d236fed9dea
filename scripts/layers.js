// Checks that each folder of src/ imports only from the folders before it. `npm run lint` runs this.

import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** In order. Folders in one inner list do not import from each other. */
const LAYERS = [
  ["diagnostics"],
  ["markup"],
  ["automata"],
  ["regex", "context-free", "turing", "transducers"],
  ["maths"],
  ["formats"],
  ["assignment"],
  ["grading"],
  ["course"],
  ["report"],
  ["answer-tools"],
  ["index.ts"],
  ["disk", "browser"],
  ["github"],
  ["action", "cli"],
];

/** The packages that only some folders may use. All other folders run in a browser too. */
const RESTRICTED = {
  "node:": ["disk", "github", "action", "cli"],
  "@actions/core": ["action"],
  "@actions/": ["github", "action"],
};

const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));
const folderOf = (path) => relative("src", path).split(sep)[0].replace(/\.js$/, ".ts");

function isAllowed(file, imported) {
  const own = folderOf(file);
  if (!imported.startsWith(".")) {
    return Object.entries(RESTRICTED).every(
      ([prefix, folders]) => !imported.startsWith(prefix) || folders.includes(own),
    );
  }
  const other = folderOf(join(file, "..", imported));
  return other === own || (other !== "browser" && layerOf(other) >= 0 && layerOf(other) < layerOf(own));
}

for (const name of readdirSync("src", { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
  const file = join("src", name);
  for (const [, imported] of readFileSync(file, "utf8").matchAll(
    /(?:^(?:import|export|\}).*? from |await import\()"(.*?)"/gm,
  )) {
    if (isAllowed(file, imported)) continue;
    console.error(`${file} may not import ${imported}. See the layers in docs/development.md.`);
    process.exitCode = 1;
  }
}
