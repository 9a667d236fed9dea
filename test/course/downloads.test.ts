import { existsSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/bundles.js";
import { textOf } from "../support/package.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(1);

const ASSIGNMENT = `title: HW
alphabet: [0, 1]
due: 2027-02-01T23:59-05:00
late: { per-day: 25 }
problems: [{ id: 1, points: 4, reference: { regex: 0* } }, { id: 2, points: 4, reference: { regex: 1* } }]`;
const ROSTER = "name,email,id\nZoë O'Neil,z@x.edu,11\nBo Li,b@x.edu,12\nCy Absent,c@x.edu,13";
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path, typeof content === "string" ? strToU8(content) : content]),
    ),
  );
const submitter = (folder, name, sid, time) =>
  `${folder}:\n  :submitters:\n  - :name: ${name}\n    :sid: '${sid}'\n  :created_at: ${time}\n  :history: []\n`;

const DOWNLOADS = {
  Canvas: {
    "oneilzoë_11_901_1-1.txt": "0*",
    "oneilzoë_11_902_2-0c1f7a52-1111-4222-8333-444455556666.txt": "1*",
    "libo_LATE_12_903_work.zip": zip({ "hw/1.txt": "0*" }),
    "stranger_99_904_1.txt": "0*",
  },
  Moodle: {
    "Zoë O'Neil_13_assignsubmission_file/1.txt": "0*",
    "Zoë O'Neil_13_assignsubmission_file/2.txt": "1*",
    "Bo Li_11_assignsubmission_file_1.txt": "0*",
    "Stranger_12_assignsubmission_file_/1.txt": "0*",
  },
  Gradescope: {
    "assignment_5_export/submission_1/1.txt": "0*",
    "assignment_5_export/submission_1/2.txt": "1*",
    "assignment_5_export/submission_2/1.txt": "0*",
    "assignment_5_export/submission_2/2.txt": "1*",
    "assignment_5_export/submission_3/1.txt": "0*",
    "assignment_5_export/submission_metadata.yml":
      submitter("submission_1", "Z", 11, "2027-02-01 20:59:00.000000000 -08:00") +
      submitter("submission_2", "B", 12, "2027-02-03 12:00:00.000000000 Z") +
      submitter("submission_3", "Stranger", 99, "2027-02-01 00:00:00.000000000 Z"),
  },
};

function gradeClass(files, ...flags) {
  const cwd = folderWith({ "a.yml": ASSIGNMENT, "r.csv": ROSTER, ...files });
  const result = cli(["class", "a.yml", "d.zip" in files ? "d.zip" : "d", "--json", "g.json", ...flags], { cwd });
  return { ...result, cwd, report: existsSync(join(cwd, "g.json")) && JSON.parse(textOf(cwd, "g.json")) };
}

test.each(
  Object.keys(DOWNLOADS).flatMap((system) => [
    [system, "zipped"],
    [system, "unzipped"],
  ]),
)("a download from %s, %s", (system, form) => {
  const unzipped = Object.fromEntries(
    Object.entries(DOWNLOADS[system]).map(([path, content]) => [`d/${path}`, content]),
  );
  const { report, stdout, cwd } = gradeClass(
    form === "zipped" ? { "d.zip": zip(DOWNLOADS[system]) } : unzipped,
    "--roster",
    "r.csv",
    "--moodle",
    "m.csv",
  );
  expect(report.students.map(({ student, score }) => [student, score])).toEqual([
    ["Zoë O'Neil", 8],
    ["Bo Li", 4],
    ["Cy Absent", 0],
  ]);
  expect(report.students[1].late !== undefined).toBe(system !== "Moodle");
  expect(report.unmatched).toHaveLength(1);
  expect(stdout).toContain("Handed in nothing: `Cy Absent`");
  expect(textOf(cwd, "m.csv")).toMatch(/^Email address,ID number,HW,Feedback\nz@x.edu,11,8,\nb@x.edu,12,4,/);
});

test("Moodle's worksheet goes back with its own columns", () => {
  const sheet =
    "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nParticipant 11,Hidden,,8.00,-,";
  const { cwd } = gradeClass(
    { "d.zip": zip(DOWNLOADS.Moodle), "r.csv": sheet },
    "--roster",
    "r.csv",
    "--moodle",
    "m.csv",
  );
  expect(textOf(cwd, "m.csv").split("\n")[1]).toBe("Participant 11,Hidden,4,8.00,,");
});

test("an entry that leaves the folder, is too large or lies about its size costs nobody else a grade", () => {
  const archive = Buffer.from(
    zip({
      "liar_3_1_1.txt": "0*".repeat(1e6),
      "../a_1_1_1.txt": "0*",
      "big_2_1_1.txt": "0".repeat(3e6),
      "good_4_1_1.txt": "0*",
    }),
  );
  archive.writeUInt32LE(2, archive.indexOf("PK\x01\x02", 0, "latin1") + 24);
  const { report, stderr } = gradeClass({ "d.zip": archive });
  expect(report.students.map(({ student, problems }) => `${student} ${problems[0].status}`)).toEqual([
    "big invalid",
    "good correct",
    "liar invalid",
  ]);
  expect(report.unmatched).toEqual([
    { submission: "../a_1_1_1.txt", message: expect.stringContaining("leaves the folder") },
  ]);
  expect(stderr).toContain("past the limit");
});

test.each([
  [{ "d/notes.txt": "" }, []],
  [{ "d.zip": "not a zip" }, []],
  [{ "d/stranger/1.txt": "0*" }, ["--roster", "r.csv"]],
  [{ "d/ada/1.txt": "0*", "o.csv": "student,problem,score,reason\nadda,1,1,r" }, ["--overrides", "o.csv"]],
])("%j with %j is an error, and writes nothing", (files, flags) => {
  expect(gradeClass(files, ...flags)).toMatchObject({ status: 2, report: false });
});

test("an override's reason shows wherever its score does", () => {
  const files = { "d/ada/1.txt": "0*", "o.csv": "student,problem,score,reason\nada,1,1,Wrong <b>method</b>" };
  const { cwd, report } = gradeClass(
    files,
    "--overrides",
    "o.csv",
    "--csv",
    "g.csv",
    "--html",
    "g.html",
    "--feedback",
    "f",
  );
  expect(report.students[0].problems[0]).toMatchObject({ status: "correct", score: 1, override: { was: 4 } });
  for (const path of ["g.csv", "g.html", "f/ada.md"]) expect(textOf(cwd, path)).toMatch(/Wrong .*method/);
  expect(textOf(cwd, "g.html") + textOf(cwd, "f/ada.md")).not.toContain("<b>");
});
