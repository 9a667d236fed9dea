import { expect, test } from "vitest";
import { Mistakes } from "../../src/assignment/assignment-error.js";
import { describeMoment, readMoment } from "../../src/assignment/deadline.js";
import { Directory, matchToRoster } from "../../src/course/people/match.js";
import { readOverrides } from "../../src/course/people/overrides.js";
import { extensionsOf, readRoster } from "../../src/course/people/roster.js";
import { bytes, load } from "../support/answers.js";

const roster = (text) => readRoster(bytes(text));

test.each([
  ["commas", "name,github\nZoë Ng,zoe\n"],
  ["a BOM, semicolons and empty rows", "\ufeffName;GitHub;;\r\n;;;\r\nZoë Ng ; @zoe;;\r\n"],
  ["a sep line and a title", 'sep=;\nTheory, spring\n"name";"github"\n"Zoë Ng";"https://github.com/zoe/"'],
  ["UTF-16 and tabs", Buffer.from("\ufeffname\tgithub\r\nZoë Ng\tzoe\r\n", "utf16le")],
  ["a Windows code page", Buffer.from("First name,Surname,GitHub username\rZoë,Ng,zoe\rZoë,Ng,zoe", "latin1")],
])("a roster with %s", (_, content) => {
  expect(roster(content).students).toMatchObject([{ name: "Zoë Ng", github: "zoe", label: "zoe" }]);
});

test("Canvas's own rows are no students", () => {
  const text =
    "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\n,,,,,,Manual Posting\n    Points Possible,,,,,,5\nNg,Zoë,7,007,zn,A\nStudent,Test,9,,x,A";
  expect(roster(text).students).toMatchObject([
    { name: "Ng, Zoë", canvasId: "7", id: "007", login: "zn", row: { place: { line: 4 } } },
  ]);
});

test.each([
  ["2027-02-03", "2027-02-03 23:59 (UTC-05:00)"],
  ["2027-02-03 9:30", "2027-02-03 09:30 (UTC-05:00)"],
  ["2027-02-03T12:00+05:30", "2027-02-03 12:00 (UTC+05:30)"],
  ["2/13/27 11:59:30 PM", "2027-02-13 23:59:30 (UTC-05:00)"],
  ["03.02.2027 12:00", "2027-02-03 12:00 (UTC-05:00)"],
  ["2/3/2027", undefined],
  ["2027-02-30", undefined],
])("the extension %s is %s", (due, expected) => {
  const mistakes = new Mistakes("r.csv");
  const [moment] = extensionsOf(
    roster(`github,due\nada,${due}`),
    readMoment("2027-02-01T23:59-05:00"),
    mistakes,
  ).extensions.values();
  expect(moment && describeMoment(moment)).toBe(expected);
  expect(mistakes.all.map(({ diagnostic }) => diagnostic.line)).toEqual(expected ? [] : [2]);
});

test.each([
  ["name\nAda Lovelace", [{ name: "lovelaceada", canvasId: "5" }], ["Ada Lovelace"]],
  ["name,email\nAl Kim,a@x\nAl Kim,b@x", [{ name: "Al Kim" }], [undefined]],
  ["name,email\nAl Kim,a@x\nAl Kim,b@x", [{ name: "Al Kim", email: "B@x" }], ["Al Kim (b@x)"]],
  [
    "name\nAl Kim",
    [
      { name: "Al Kim", participant: "1" },
      { name: "Al Kim", participant: "2" },
    ],
    [undefined, undefined],
  ],
  ["name,id\nAl Kim,7\nBo Li,8", [{ name: "Bo Li", participant: "7" }], ["Bo Li"]],
  ["name,id\nAl Kim,7\nBo Li,8", [{ name: "libo", canvasId: "7" }], [undefined]],
  [
    "name,id\nAl Kim,7\nBo Li,8",
    [
      { name: "A. Kim", id: "007" },
      { name: "Bo Li", id: "9" },
    ],
    ["Al Kim", undefined],
  ],
  ['Student,ID,Section\n"Kim, Al",7,A', [{ name: "kimal", canvasId: "8" }], [undefined]],
  ["github,email\nada,a@x\nbo,b@x", ["ADA", "b@x", "cy"], ["ada", "bo", undefined]],
])("with %j, %j belongs to %j", (text, owners, expected) => {
  const claims = owners.map((owner, i) => ({ source: `work ${i}`, owner }));
  const { matched, unmatched } = matchToRoster(claims, new Directory(roster(text).students));
  expect(claims.map((claim) => [...matched].find(([, own]) => own.includes(claim))?.[0].label)).toEqual(expected);
  expect(unmatched).toHaveLength(expected.filter((label) => !label).length);
});

test("each override that cannot be applied is a mistake at its line", () => {
  const assignment = load("alphabet: [0]\nproblems: [{ id: p, points: 5, reference: { regex: 0 } }]");
  const directory = new Directory(roster("name,github\nAl Kim,al\nAl Kim,kim").students);
  const read = (text) => {
    const mistakes = new Mistakes("o.csv");
    const overrides = mistakes.attempt(() => readOverrides(bytes(text), assignment, directory, mistakes));
    return overrides ?? mistakes.all.map(({ diagnostic: { line, message } }) => `${line} ${message.slice(0, 18)}`);
  };
  expect(read('Student;Problem;Score;Reason\nAL;P;4,5;"Two\nlines"').get("al").get("p")).toMatchObject({
    score: 4.5,
    reason: "Two\nlines",
  });
  expect(
    read(
      "student,problem,score,reason\nzed,p,1,r\nAl Kim,p,1,r\n\nal,q,1,r\nal,p,6,r\nal,p,1,\nal,p,1,r\nal,p,2,r\nkim,p,4,5,r",
    ),
  ).toEqual([
    "2 No student is call",
    "3 `Al Kim` may be `a",
    "5 There is no proble",
    "6 The score should b",
    "7 This row has no re",
    "9 Line 8 already set",
    "10 This row has too m",
  ]);
});
