import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/bundles.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const KEY = "cl\u00e9 of the course";
const SOURCES = {
  "staff/hw/assignment.yml": `title: Sealed homework
alphabet: [0, 1]
problems:
  - { id: suffix, points: 7, feedback: verdict, partial-credit: 0, reference: { regex: "(0|1)*0110" } }
  - { id: parity, points: 3, reference: { file: ../shared/parity.yml } }
`,
  "staff/shared/parity.yml":
    "start: evenly\naccept: [evenly]\ntransitions:\n  evenly: { 0: oddly, 1: evenly }\n  oddly: { 0: evenly, 1: oddly }\n",
};
const ANSWERS = { "answers/suffix.txt": "(0|1)*110", "answers/parity.txt": "(1|01*0)*" };
const SECRETS = /\(0\|1\)\*0110|evenly|partial-credit|verdict|points|parity/;

const withKey = (key) => (key === undefined ? {} : { AUTOMATA_GRADER_KEY: key });
const gradeIn = (cwd, path, key) => cli(["grade", path, "answers", "--format", "json"], { cwd, env: withKey(key) });

function sealWith(key) {
  const cwd = folderWith({ ...SOURCES, ...ANSWERS });
  const { status, stderr } = cli(["seal", "staff/hw/assignment.yml", "--output", "sealed.yml"], {
    cwd,
    env: withKey(key),
  });
  expect(status).toBe(0);
  const gradeText = (text, given = key) => {
    writeFileSync(join(cwd, "other.yml"), text);
    return gradeIn(cwd, "other.yml", given);
  };
  return { cwd, stderr, text: readFileSync(join(cwd, "sealed.yml"), "utf8"), gradeText };
}

/** All that comes of undoing base64 and compression, from any offset and a few layers deep. */
function decodings(bytes, depth = 3) {
  const text = bytes.toString("latin1");
  if (depth === 0) return [text];
  const runs = text.replace(/\n */g, "").match(/[A-Za-z\d+/]{24,}/g) ?? [];
  const inner = runs.map((run) => Buffer.from(run, "base64"));
  for (let offset = 0; offset < Math.min(64, bytes.length); offset++) {
    for (const inflate of [gunzipSync, inflateSync, inflateRawSync]) {
      try {
        inner.push(inflate(bytes.subarray(offset)));
      } catch {}
    }
  }
  return [text, ...inner.flatMap((layer) => decodings(layer, depth - 1))];
}

function expectRefused({ status, stdout, stderr }, cause) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(cause);
}

describe.each([
  ["with a key", KEY, "Sealed with the key"],
  ["without a key", undefined, "honest eyes"],
])("sealed %s", (_, key, remark) => {
  test("an assignment gives the identical report without its files, also with CRLF or a BOM", () => {
    const { cwd, stderr, text, gradeText } = sealWith(key);
    expect(stderr).toContain(remark);
    const { stdout } = gradeIn(cwd, "staff/hw/assignment.yml");
    expect(JSON.parse(stdout)).toMatchObject({ score: 3, maxScore: 10 });
    rmSync(join(cwd, "staff"), { recursive: true });
    for (const form of [text, text.replaceAll("\n", "\r\n"), `\ufeff${text}`])
      expect(gradeText(form).stdout).toBe(stdout);
  });

  test("no reference or setting can be read, even after decoding", () => {
    expect(decodings(Buffer.from(sealWith(key).text)).join("\n")).not.toMatch(SECRETS);
  });

  test("a changed file is refused, and no setting can be added", () => {
    const { text, gradeText } = sealWith(key);
    const at = text.length - 100 - text.slice(-100).indexOf("\n") - 10;
    const flipped = text.slice(0, at) + text.slice(at).replace(/[A-Za-z]/, (letter) => (letter === "A" ? "B" : "A"));
    const cut = text.replace(/.*\n$/, "");
    for (const changed of [flipped, cut, `${text}feedback: repair\n`, `partial-credit: 1\n${text}`]) {
      expectRefused(gradeText(changed), "changed after it was sealed");
    }
  });
});

test("the decoding above would find a reference that was only packed", () => {
  const packed = Buffer.concat([Buffer.alloc(44), gzipSync(btoa(SOURCES["staff/hw/assignment.yml"]))]);
  expect(decodings(Buffer.from(`data: |\n  ${packed.toString("base64")}\n`)).join("\n")).toMatch(SECRETS);
});

test("a wrong or missing key is an error and not a zero", () => {
  const { text, gradeText } = sealWith(KEY);
  expectRefused(gradeText(text, "another key"), "The key is wrong");
  expectRefused(gradeText(text, ""), "none was given");
  expectRefused(gradeText(text.replace("key: required", "key: none"), ""), "does not open");
});

test("a key opens in either Unicode form, and with the line end of a pasted secret", () => {
  const { text, gradeText } = sealWith(KEY);
  expect(gradeText(text, `${KEY.normalize("NFD")}\n`).status).toBe(0);
});

test("seal does not write over the files that it reads", () => {
  const cwd = folderWith(SOURCES);
  for (const [path, content] of Object.entries(SOURCES)) {
    expectRefused(cli(["seal", "staff/hw/assignment.yml", "--output", path], { cwd }), "would replace");
    expect(readFileSync(join(cwd, path), "utf8")).toBe(content);
  }
});

// SOURCES as release 1 sealed them. Courses hold such files, so these are never to be sealed anew.
test.each([
  ["with-key.yml", KEY],
  ["without-key.yml", undefined],
])("release 1's %s still opens", (name, key) => {
  const { stdout } = gradeIn(folderWith(ANSWERS), join(ROOT, "test/fixtures/sealed-v1", name), key);
  expect(JSON.parse(stdout)).toMatchObject({
    title: "Sealed homework",
    problems: [
      { id: "suffix", status: "incorrect", score: 0, maxScore: 7, wronglyAccepted: [] },
      { id: "parity", status: "correct", score: 3 },
    ],
  });
});

test.each([
  ["grade", "answers", "--output", "staff/hw/assignment.yml"],
  ["class", ".", "--csv", "staff/hw/../shared/parity.yml"],
  ["class", ".", "--html", "staff/hw/assignment.yml"],
])("like seal, %s %s %s spares the assignment and its files", (command, ...rest) => {
  const cwd = folderWith({ ...SOURCES, ...ANSWERS });
  const { status, stderr } = cli([command, "staff/hw/assignment.yml", ...rest], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("would replace the assignment's own file")]);
  for (const [path, text] of Object.entries(SOURCES)) expect(readFileSync(join(cwd, path), "utf8")).toBe(text);
});
