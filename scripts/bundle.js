// Bundles the Action, the command line and the library into dist/, or into the folder given as the argument.

import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const destination = process.argv[2] ?? "dist";

/** Code that `import()` loads is a file of its own, so that a run parses only what it needs. */
const FOR_NODE = {
  platform: "node",
  splitting: true,
  // Of a package's two builds, the ES module is the one that can be cut down to what is used.
  mainFields: ["module", "main"],
  // V8 checks each pattern with `\p{…}` as it loads a file, which is slow. This puts it off until the pattern is used.
  supported: { "regexp-unicode-property-escapes": false },
  // Packages written in CommonJS ask for Node's own modules through `require`.
  banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
};

const SHARED = { bundle: true, format: "esm", target: "es2022", minify: true, legalComments: "none", metafile: true };

/** The workbench's two scripts. The command line carries them as text, and writes them into the page. */
const [page, worker] = await Promise.all(
  ["src/workbench/main.tsx", "src/workbench/engine/worker.ts"].map((entry) =>
    build({ ...SHARED, entryPoints: [entry], format: "iife", platform: "browser", write: false }),
  ),
);
const WORKBENCH_SCRIPTS = JSON.stringify(
  JSON.stringify({ page: page.outputFiles[0].text, worker: worker.outputFiles[0].text }),
);

const BUNDLES = {
  action: { entryPoints: { index: "src/action/main.ts" }, ...FOR_NODE },
  cli: { entryPoints: { index: "src/cli/main.ts" }, ...FOR_NODE, define: { WORKBENCH_SCRIPTS } },
  lib: { entryPoints: { index: "src/index.ts" }, platform: "browser" },
};

function noticesOf(inputs) {
  const packages = inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(packages)].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() : "";
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return [...new Set(notices)].sort().join("\n\n");
}

/** The library's declarations, and those that they import. */
function writeTypes(folder) {
  const all = ".build";
  rmSync(all, { recursive: true, force: true });
  const options = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", all];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { stdio: "inherit" });
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    cpSync(join(all, file), join(folder, file));
    for (const [, path] of readFileSync(join(all, file), "utf8").matchAll(/from "(\..*)\.js"/g)) {
      needed.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}

for (const [name, options] of Object.entries(BUNDLES)) {
  const outdir = join(destination, name);
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({ ...SHARED, ...options, outdir });
  const parts = [metafile, ...(options.define ? [page.metafile, worker.metafile] : [])];
  writeFileSync(join(outdir, "licenses.txt"), noticesOf(parts.flatMap(({ inputs }) => Object.keys(inputs))));
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }\n');
}
chmodSync(join(destination, "cli/index.js"), 0o755);
writeTypes(join(destination, "lib"));
