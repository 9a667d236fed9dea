import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import { cli, folderWith, ROOT } from "../../support/bundles.js";
import { textOf } from "../../support/package.js";
import { launch, skipBrowser } from "./browser.js";

const ASSIGNMENT = `title: HW
alphabet: [0, 1]
problems:
  - { id: regex, points: 10, budget: 3000, prompt: "A regex for $0^*1$.", reference: { regex: 0*1 } }
  - { id: essay, points: 5, type: manual, prompt: Explain. }
  - id: pump
    points: 10
    type: nonregular
    language: { set: "{ 0^n 1^n }" }
    rubric: [{ points: 3, for: Covers every split }, { points: 1, for: States the conclusion }]
`;
const PICTURE = readFileSync(join(ROOT, "docs/workbench.png"));
const LARGE_PICTURE = Buffer.concat([PICTURE, Buffer.alloc(2 ** 21)]);

/** Sixty students of a download from Canvas. The first few are the odd ones. */
function filesOf(i) {
  const regex = [
    ["regex.txt", "0*2"],
    ["regex.png", PICTURE],
    ["regex.txt", "0{0,500}1|0{500}(0{97}|0{89}|0)*1"],
    ["regex.png", LARGE_PICTURE],
  ][i] ?? ["regex.txt", "0*1"];
  const essay =
    i === 0 ? ["text.html", "<p>Typed: 1 &lt; 2</p>"] : ["essay.md", "Since $|xy| \\le p$, <img src=x> holds."];
  const pump = ["pump.txt", `word: 0^p 1^p\ni: 2${i % 2 ? "" : "\nreason: Every split fails, so it is not regular."}`];
  return [regex, essay, pump].map(([name, content]) => [
    `w/s${i}_${100 + i}_${name === "text.html" ? "" : "9_"}${name}`,
    content,
  ]);
}

test.skipIf(skipBrowser)("a class of 60 is marked on the page, and the marks reach a file for Canvas", async () => {
  const all = Array.from({ length: 60 }, (_, i) => i);
  const cwd = folderWith({
    "a.yml": ASSIGNMENT,
    "r.csv": `Student,ID,SIS Login ID,Section,HW (1)\n${all.map((i) => `Name ${i},${100 + i},u${i},A,`).join("\n")}`,
    "given.csv": "student,problem,score,reason\nu59,regex,1,Copied",
    ...Object.fromEntries(all.flatMap(filesOf)),
  });
  const run = (flags) => expect(cli(`class a.yml w --roster r.csv ${flags}`.split(" "), { cwd }).status).toBe(0);
  run("--overrides given.csv --html g.html");
  const browser = await launch();
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ viewport: { width: 1366, height: 650 }, offline: true });
  const [page, second] = [await context.newPage(), await context.newPage()];
  const mishaps = [];
  page.on("pageerror", (error) => mishaps.push(error.message)).on("console", (message) => mishaps.push(message.text()));
  for (const tab of [page, second]) await tab.goto(`${pathToFileURL(join(cwd, "g.html"))}#mark`);
  const queue = page.getByRole("region", { name: "To mark" });
  const box = (name) => queue.getByRole("textbox", { name });
  const look = (name) => process.env.SHOTS && page.screenshot({ path: join(process.env.SHOTS, `${name}.png`) });
  const isPictureShown = () =>
    expect.poll(() => queue.getByRole("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

  await box("Corrected answer").fill("0*1");
  expect([await box("Score").inputValue(), await box("Reason").inputValue()]).toEqual([
    "10",
    "The staff corrected `0*2` to `0*1`.",
  ]);
  await queue.getByRole("button", { name: "Next" }).click();
  await isPictureShown();
  await box("Corrected answer").fill("start: a\naccept: [b]\ntransitions: { a: { 0: a, 1: b } }");
  await look("picture");
  await queue.getByRole("button", { name: "Next" }).click();
  expect(await queue.getByRole("heading", { level: 3 }).textContent()).toBe("Name 2 undecided");
  await page.keyboard.type("2\n");
  await isPictureShown();
  await page.keyboard.type("7\n");
  expect(await queue.textContent()).toContain("Typed: 1 < 2");
  await page.keyboard.type("1\n");
  expect([await queue.locator(".text math").count(), await queue.locator(".text img").count()]).toEqual([1, 0]);
  await queue.getByLabel("Hide names").check();
  expect(await queue.textContent()).not.toContain("Name ");
  await look("essay");
  await box("Score").fill("4.5");

  await page.reload();
  await queue.locator(".work").click();
  await page.keyboard.type("12");
  await look("rubric");
  await page.keyboard.type("\n1");
  const { y, height } = await queue.locator(".marking").boundingBox();
  expect([y >= 0, y + height <= 650]).toEqual([true, true]);

  await second.getByText("All are marked").waitFor();
  const [download] = await Promise.all([
    second.waitForEvent("download"),
    second.getByRole("button", { name: "Download overrides" }).click(),
  ]);
  await download.saveAs(join(cwd, "marks.csv"));
  run("--overrides marks.csv --canvas c.csv");
  const grades = parse(textOf(cwd, "c.csv"))
    .slice(2)
    .map((row) => Number(row[5]));
  expect([...grades.slice(0, 6), grades[59]]).toEqual([21, 23.5, 16.5, 20.5, 24.5, 23.5, 14.5]);
  expect(mishaps).toEqual([]);
});
