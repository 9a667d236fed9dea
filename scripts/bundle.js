// Bundles the Action, the command line and the library into dist/, or into the folder given as the argument.

import { execFile } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

const destination = process.argv[2] ?? "dist";
const COMPILED = ".build";

/** The command line reads these from beside itself, and writes them into its pages. */
const BROWSER_SCRIPTS = {
  workbench: "src/browser/workbench/main.tsx",
  "workbench-worker": "src/browser/workbench/engine/worker.ts",
  "class-page": "src/browser/class-page/main.ts",
  marking: "src/browser/marking/main.tsx",
};

const node = (...args) => promisify(execFile)(process.execPath, args);

/** What runs on Node. ncc cannot read TypeScript 7, so it takes what `tsc` wrote. */
function withNcc(name) {
  const options = ["--minify", "--no-cache", "--license", "licenses.txt", "--out", join(destination, name)];
  return node("node_modules/@vercel/ncc/dist/ncc/cli.js", "build", join(COMPILED, name, "main.js"), ...options);
}

/** What runs in a browser, for which ncc does not build. */
async function withEsbuild(name, entryPoints, format, notices) {
  const outdir = join(destination, name);
  const options = { bundle: true, target: "es2022", minify: true, legalComments: "none", metafile: true };
  const { metafile } = await build({ ...options, entryPoints, format, outdir });
  writeFileSync(join(outdir, notices), noticesOf(Object.keys(metafile.inputs)));
}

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
function copyTypes(folder) {
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    cpSync(join(COMPILED, file), join(folder, file));
    for (const [, path] of readFileSync(join(COMPILED, file), "utf8").matchAll(/from "(\..*)\.js"/g)) {
      needed.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}

for (const folder of [COMPILED, ...["action", "cli", "lib"].map((name) => join(destination, name))]) {
  rmSync(folder, { recursive: true, force: true });
}
await node("node_modules/typescript/bin/tsc", "--declaration", "--noCheck", "--outDir", COMPILED);
await Promise.all([withNcc("action"), withNcc("cli")]);
await withEsbuild("cli", BROWSER_SCRIPTS, "iife", "browser-licenses.txt");
await withEsbuild("lib", { index: "src/index.ts" }, "esm", "licenses.txt");
copyTypes(join(destination, "lib"));

// The command line takes its version from here.
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
for (const name of ["cli", "lib"]) {
  writeFileSync(join(destination, name, "package.json"), `${JSON.stringify({ type: "module", version })}\n`);
}
chmodSync(join(destination, "cli/index.js"), 0o755);
