import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startGitHub } from "./course/github.js";
import { DIST, folderWith, ROOT } from "./support/bundles.js";
import { blocksOf, PAGES } from "./support/docs.js";

/** Packing is done by Python, which the full tests need anyway. npm's commands are those that run this test. */
const PRELUDE = `automata-grader() { node "${join(DIST, "cli/index.js")}" "$@"; }
zip() { python3 -m zipfile -c "$2" "$3"; }
npm() { :; }`;

/** Each block runs in one shell, in a folder that has a homework and a class. A page that runs `init` goes on from there. */
test.each(PAGES.filter((page) => blocksOf(page).some(({ info }) => info === "sh")))(
  "the commands in %s work",
  async (page) => {
    const roster = "github,id\nada,1";
    const cwd = folderWith({ "roster.csv": roster });
    cpSync(join(ROOT, "assignments/hw1/assignment.yml"), join(cwd, "assignment.yml"));
    cpSync(
      join(ROOT, "assignments/hw1/submissions/right"),
      join(cwd, page.endsWith("class.md") ? "submissions/ada" : "ada"),
      { recursive: true },
    );
    for (const name of ["dist", "assignments"]) symlinkSync(join(ROOT, name), join(cwd, name));
    const github = await startGitHub();
    let folder = cwd;
    for (const { content, next } of blocksOf(page).filter(({ info }) => info === "sh")) {
      const opensHomework = content.includes("&& cd hw1");
      if (opensHomework) folder = folderWith();
      const script = content
        .replaceAll("my-course", "course")
        .replace("&& cd hw1", `$& && echo '${roster}' >roster.csv`);
      const { status, stdout, stderr } = await github.spawn("bash", ["-c", `set -e\n${PRELUDE}\n${script}`], folder);
      expect(status, `${content}${stderr}`).toBe(0);
      if (next?.info === "text output") expect(stdout.slice(-next.content.length)).toBe(next.content);
      if (opensHomework) folder = join(folder, "hw1");
    }
  },
);
