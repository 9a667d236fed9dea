import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launch, skipBrowser } from "../report/page/browser.js";
import { cli, DIST, folderWith, ROOT } from "../support/bundles.js";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

function copyOfPackage() {
  const folder = folderWith();
  for (const name of ["package.json", "package-lock.json", "assignments"]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  cpSync(DIST, join(folder, "dist"), { recursive: true });
  return folder;
}

function packed(folder) {
  return join(folder, run(folder, "npm", "pack", "--silent"));
}

function committed(folder) {
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Test");
  return `git+${pathToFileURL(folder)}`;
}

test.each([packed, committed].map((source) => [source.name, source]))(
  "the %s package installs and runs",
  (_, source) => {
    const home = folderWith({ "package.json": "{}" });
    run(home, "npm", "install", "--offline", "--no-audit", "--no-fund", source(copyOfPackage()));
    const command = join(home, "node_modules/.bin/automata-grader");
    const example = "node_modules/automata-grader/assignments/hw1";
    expect(run(home, command, "--version")).toBe(version);
    expect(run(home, command, "grade", `${example}/assignment.yml`, `${example}/submissions/right`)).toContain(
      "30 / 30",
    );
  },
);

/** The example of docs/library.md in a project that has installed the package, and what the command line prints for it. */
function projectWithExample() {
  const script = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/library.md"), "utf8"))[1];
  const home = folderWith({
    "package.json": '{ "type": "module" }',
    "example.js": script,
    "assignment.yml": /`(.*)`/s.exec(script)[1],
    "work/ends-in-01.txt": /\.txt": "(.*)"/.exec(script)[1],
  });
  run(home, "npm", "install", "--offline", "--no-audit", "--no-fund", packed(copyOfPackage()));
  const grade = (format) => cli(["grade", "assignment.yml", "work", "--format", format], { cwd: home }).stdout.trim();
  return { home, expected: `${JSON.stringify(JSON.parse(grade("json")))}\n${grade("text")}` };
}

test("the library's example gives the command line's report in Node", () => {
  const { home, expected } = projectWithExample();
  expect(expected).toContain("Accepts, but should reject");
  expect(run(home, process.execPath, "example.js")).toBe(expected);
});

test.skipIf(skipBrowser)("the library's example gives the command line's report in Chromium", async () => {
  const { home, expected } = projectWithExample();
  const { outputFiles } = await build({ entryPoints: [join(home, "example.js")], bundle: true, write: false });
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.evaluate("window.printed = []; console.log = (line) => printed.push(line)");
  await page.addScriptTag({ content: outputFiles[0].text });
  expect((await page.evaluate("printed")).join("\n").trim()).toBe(expected);
});
