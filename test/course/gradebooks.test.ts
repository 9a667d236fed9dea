import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { gradeOne, load } from "../support/answers.js";
import { cli, folderWith } from "../support/bundles.js";
import { textOf } from "../support/package.js";
import { quickRunTakesFirst } from "../support/rounds.js";

quickRunTakesFirst(3);

const PROOF = {
  type: "nonregular",
  language: { set: "{ 0^n 1^n }" },
  points: 10,
  rubric: [
    { points: 3, for: "Every split" },
    { points: 1, for: "The end" },
  ],
};
const PLAIN =
  "title: HW\nalphabet: [0, 1]\ndue: 2027-02-01T23:59Z\npartial-credit: 0\nproblems:\n  - { id: p, points: 30, reference: { regex: 0*1 } }\n";

function classOf(files, ...flags) {
  const cwd = folderWith({ "a.yml": PLAIN, ...files });
  const result = cli(["class", "a.yml", "w", "--roster", "r.csv", "--json", "g.json", ...flags], { cwd });
  expect(result.status, result.stderr).toBe(0);
  return { ...result, report: JSON.parse(textOf(cwd, "g.json")), rows: () => parse(textOf(cwd, "out.csv")) };
}

test("a rubric's points are kept back for the staff", () => {
  expect(gradeOne(PROOF, "word: 0^p 1^p\ni: 2")).toMatchObject({
    status: "correct",
    score: 6,
    maxScore: 10,
    pending: 4,
  });
});

test.each([[{ ...PROOF, points: 3 }], [{ type: "manual", points: 5, rubric: PROOF.rubric }]])(
  "a rubric that does not fit its problem is refused (%#)",
  (problem) => {
    expect(() => load({ alphabet: [0, 1], problems: [{ id: "p", ...problem }] })).toThrow("The rubric has 4 points");
  },
);

test("Canvas keeps an excuse, a grade from paper and the grade of work that waits", () => {
  const files = {
    "a.yml": `${PLAIN}  - { id: proof, points: 0, type: manual }`,
    "r.csv": `Student,ID,SIS User ID,SIS Login ID,Section,HW (7)\n    Points Possible,,,,,100\n${["EX", "25", "12", "", "3"].map((grade, i) => `S${i},${i + 1},,s${i},A,${grade}`).join("\n")}\nTotal: 5 students`,
    "w/s0/p.txt": "0*1",
    "w/s2/p.txt": "0*1",
    "w/s4/p.txt": "0*1",
    "o.csv": "student,problem,score,reason\ns4,proof,0,",
  };
  const grades = (...flags) => {
    const { rows, stderr } = classOf(files, "--canvas", "out.csv", "--overrides", "o.csv", ...flags);
    expect(stderr).toContain("the maximum grade is 100");
    return rows()
      .slice(2)
      .map((row) => row[5]);
  };
  expect(grades()).toEqual(["EX", "25", "12", "0", "30"]);
  expect(grades("--pending", "zero")).toEqual(["EX", "25", "30", "0", "30"]);
});

test("a roster's own id is never given as Canvas's, and a code fence is no student", () => {
  const { rows } = classOf({ "r.csv": "```\nname,id\nAda,17\n```", "w/17/p.txt": "0*1" }, "--canvas", "out.csv");
  expect(rows().slice(2)).toEqual([["Ada", "", "17", "", "", "30"]]);
});

test("Moodle's worksheet may have due dates, and its feedback stays as it is", () => {
  const feedback = "- Good start,\n  but see me. ";
  const header = "Identifier,Full name,Due date,Grade,Maximum Grade,Feedback comments";
  const { rows, report } = classOf(
    {
      "r.csv": `${header}\nParticipant 5,Ada L,"Wednesday, 3 February 2027, 1:30 PM",,30,"${feedback}"\nParticipant 6,Bo M,-,,30,`,
      "w/Ada L_5_assignsubmission_file/p.txt": "0*1",
      "w/Bo M_6_assignsubmission_file/all.zip": "PK not a zip",
      "o.csv": "student,problem,score,reason\nAda L,p,29,Late",
    },
    ..."--moodle out.csv --overrides o.csv".split(" "),
  );
  expect(
    rows()
      .slice(1)
      .map((row) => [row[3], row[5]]),
  ).toEqual([
    ["29", feedback],
    ["", ""],
  ]);
  expect(report.students[0].notes.join()).toContain("2027-02-03 13:30");
  expect(report.students[1].problems[0].diagnostics[0].message).toContain("damaged");
});

test("a group's work counts for its members, and its number is no participant's", () => {
  const roster =
    "Identifier,Full name,Group,Grade\nParticipant 1,Ada L,Owls,\nParticipant 2,Bo M,Owls,\nParticipant 3,Cy N,Foxes,";
  const work = { "w/Owls_3_assignsubmission_file/p.txt": "0*1" };
  expect(classOf({ "r.csv": roster, ...work }).report.students.map(({ score }) => score)).toEqual([30, 30, 0]);
  const alone = classOf({
    "r.csv": roster.replace("Group", "Other"),
    ...work,
    "w/Bo M_2_assignsubmission_file/p.txt": "1",
  }).report;
  expect([alone.students[2].score, alone.unmatched[0].message]).toEqual([0, expect.stringContaining("column `group`")]);
});

test("where members hand in different work, the best counts and the group is listed", () => {
  const { report } = classOf({
    "r.csv": "name,id,group\nAda,1,A\nBo,2,A\nCy,3,A",
    "w/ada_1_8_p.txt": "1",
    "w/bo_2_9_p.txt": "0*1",
  });
  expect(report.students.map(({ score }) => score)).toEqual([30, 30, 30]);
  expect(report.attention.map(({ kind }) => kind)).toEqual(["group", "group", "group"]);
});

test("wrong proofs are grouped by their mistake, and the same prose is listed", () => {
  const prose =
    "Suppose that the language were regular and take its pumping length, then every split puts y among the zeros so we win.";
  const answers = Object.fromEntries(
    ["a", "b", "c", "d"].map((name, i) => [`w/${name}/p.txt`, `word: 0^p 1^p\ni: 1\nreason: ${i < 2 ? prose : name}`]),
  );
  const { report } = classOf({
    "a.yml": JSON.stringify({ alphabet: [0, 1], problems: [{ id: "p", ...PROOF }] }),
    "r.csv": "github\na\nb\nc\nd",
    ...answers,
  });
  expect(report.problems[0].groups).toMatchObject([
    { students: ["a", "b", "c", "d"], mistake: "pumped-word-in-language" },
  ]);
  expect(report.alike).toMatchObject([{ students: ["a", "b"] }]);
});

test("init takes the title from its folder", () => {
  const cwd = folderWith();
  cli(["init", "hw3"], { cwd });
  expect(textOf(cwd, "hw3/assignment.yml")).toContain("title: Homework 3");
});
