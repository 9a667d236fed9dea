import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { renderText } from "../src/report/text.js";
import { gradeFiles, load } from "./support/answers.js";
import { cli, ROOT } from "./support/bundles.js";
import { blocksOf, PAGES, pageText } from "./support/docs.js";
import { cases } from "./support/rounds.js";

test("the README's comment is what its first command gives", () => {
  const args = /^node dist\/cli\/index\.js (.*)/m.exec(pageText("README.md"))[1].split(" ");
  const quoted = cli([...args, "--format", "markdown"])
    .stdout.trimEnd()
    .split("\n")
    .map((line) => `> ${line}`.trimEnd());
  expect(quoted[0]).toContain("Homework 1");
  expect(pageText("README.md")).toContain(quoted.join("\n"));
});

/** These show students' answers in YAML, which test/formats/students-doc.test.ts grades. */
const isAnswer = (content) => /^start:/m.test(content);

/** A whole assignment, or some keys of one, or of a problem. */
function assignmentIn(content) {
  const keys = parse(content, { schema: "failsafe" });
  if (keys.problems) return load(content);
  const { due, late, alphabet = [0, 1], ...own } = keys;
  const problem = { id: "p", ...(own.type || own.given || own.reference ? {} : { reference: { regex: "0" } }), ...own };
  return load({ alphabet, due, late, problems: [problem] });
}

test.each(PAGES.filter((page) => blocksOf(page).some(({ info }) => info === "yaml")))(
  "the YAML in %s is right",
  (page) => {
    const { inputs } = parse(pageText("action.yml"));
    for (const { content } of blocksOf(page).filter(({ info, content }) => info === "yaml" && !isAnswer(content))) {
      const steps = content.startsWith("- ") && parse(content).filter(({ uses }) => uses.includes("/automata-grader@"));
      if (steps)
        expect(Object.keys(inputs)).toEqual(expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with))));
      else expect(assignmentIn(content).problems).not.toEqual([]);
    }
  },
);

const ANSWERS = PAGES.flatMap((page) => {
  const blocks = blocksOf(page);
  const problemBefore = (i) => blocks.slice(0, i).findLast(({ info }) => info === "yaml").content;
  return blocks.flatMap((block, i) =>
    block.info === "text answer" ? [{ page, problem: problemBefore(i), ...block }] : [],
  );
});

test.each(cases(ANSWERS, 3))(
  "an answer in $page gets the result that is shown, or else is correct",
  ({ problem, content, next }) => {
    const report = gradeFiles(assignmentIn(problem), { "p.txt": content });
    const shown = renderText(report, { colour: false }).replace(/^.*\n+/, "");
    if (next?.info === "text result") expect(next.content).toBe(shown);
    else expect(report.problems[0].status, shown).toBe("correct");
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...pageText(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [
    ...pageText(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
