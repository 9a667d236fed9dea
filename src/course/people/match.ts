import { listOf, quote } from "../../diagnostics/wording.js";
import { addTo } from "../../grading/find/ids.js";
import { fold } from "../../grading/find/paths.js";
import type { Unmatched } from "../grades/report.js";
import type { Identifier, Identity, Student } from "./roster.js";
import { IDENTIFIERS } from "./roster.js";
import { foldHeading } from "./spreadsheet.js";

/** Looks students up by any of their values. It never chooses between two. */
export class Directory {
  private readonly byKey = new Map<string, Student[]>();

  constructor(readonly students: readonly Student[]) {
    for (const student of students) {
      const keys = [
        `label ${student.label}`,
        ...IDENTIFIERS.flatMap((kind) => (student[kind] ? keyOf(kind, student[kind]) : [])),
        ...(student.group ? [`group ${foldHeading(student.group)}`] : []),
        ...rotationsOf(student.name ?? "").map((name) => `name ${name}`),
      ];
      for (const key of new Set(keys)) addTo(this.byKey, key, student);
    }
  }

  /** The students whom a text names: by a label, failing that by an identifier, and failing that by a name. */
  named(text: string): readonly Student[] {
    const identified = new Set(IDENTIFIERS.flatMap((kind) => this.having(kind, text)));
    const labelled = this.byKey.get(`label ${text}`) ?? [];
    const exact = new Set([...labelled, ...identified]);
    return exact.size > 0 ? [...exact] : this.called(text);
  }

  having(kind: Identifier, value: string | undefined): readonly Student[] {
    // The one `id` of our own roster may be Canvas's number.
    const asId = kind === "canvasId" && !this.knows("canvasId") ? "id" : kind;
    return value === undefined ? [] : (this.byKey.get(keyOf(asId, value)) ?? []);
  }

  inGroup(name: string | undefined): readonly Student[] {
    return name === undefined ? [] : (this.byKey.get(`group ${foldHeading(name)}`) ?? []);
  }

  called(name: string): readonly Student[] {
    return this.byKey.get(`name ${rotationsOf(name)[0]}`) ?? [];
  }

  private readonly known = new Map<Identifier, boolean>();

  knows(kind: Identifier): boolean {
    if (!this.known.has(kind))
      this.known.set(
        kind,
        this.students.some((student) => student[kind] !== undefined),
      );
    return this.known.get(kind) === true;
  }
}

/** Spreadsheets drop the leading zeros of a number. */
function keyOf(kind: Identifier, value: string): string {
  return `${kind} ${fold(value).replace(/^0+(?=\d+$)/, "")}`;
}

/** A name's letters, from each of its words on: `Lovelace, Ada` and Canvas's `lovelaceada` are both `Ada Lovelace`. */
function rotationsOf(name: string): string[] {
  const words = name
    .split(/[\s,_]+/)
    .map(foldHeading)
    .filter(Boolean);
  return words.map((_, i) => [...words.slice(i), ...words.slice(0, i)].join(""));
}

/** Whose work something is. A folder has only its name, which may be any of a student's values. */
export interface Claim {
  /** What messages call the work. */
  readonly source: string;
  readonly owner: Identity | string;
}

export interface Matching<T> {
  /** A student in a group has the work of every member. */
  readonly matched: ReadonlyMap<Student, readonly T[]>;
  readonly unmatched: readonly Unmatched[];
  /** The students who may own work that was given to nobody, with a message. */
  readonly unsure: ReadonlyMap<Student, string>;
}

export function matchToRoster<T extends Claim>(claims: readonly T[], directory: Directory): Matching<T> {
  // An identifier that the roster and the download share can also tell that two people of one name are not the same.
  const telling = IDENTIFIERS.filter(
    (kind) =>
      (directory.knows(kind) && (kind === "canvasId" || kind === "participant")) ||
      claims.some(({ owner }) => typeof owner !== "string" && directory.having(kind, owner[kind]).length > 0),
  );
  const matching = {
    matched: new Map<Student, T[]>(),
    unmatched: [] as Unmatched[],
    unsure: new Map<Student, string>(),
  };
  const give = (claim: T, students: readonly Student[]) => {
    for (const student of students) addTo(matching.matched, student, claim);
  };
  // The number beside a group's name is the group's, and may be some participant's by chance.
  const groupOf = ({ owner }: T) => directory.inGroup(typeof owner === "string" ? owner : owner.name);
  for (const claim of claims) give(claim, groupOf(claim));
  const found = claims
    .filter((claim) => groupOf(claim).length === 0)
    .map((claim) => ({ claim, ...ownersOf(claim.owner, directory, telling) }));
  const claimed = new Map<Student, typeof found>();
  for (const one of found)
    if (one.owners.length === 1) claimed.set(one.owners[0], [...(claimed.get(one.owners[0]) ?? []), one]);

  for (const one of found) {
    const { claim, owners, isExact } = one;
    const rivals = (claimed.get(owners[0]) ?? []).filter((other) => other !== one && (other.isExact || !isExact));
    if (owners.length === 1 && rivals.length === 0) {
      give(claim, owners[0].group ? directory.inGroup(owners[0].group) : owners);
      continue;
    }
    const names = listOf(
      owners.map(({ label }) => quote(label)),
      "or",
    );
    let message = `It may be the work of ${names}. Give the roster a column that tells them apart.`;
    if (owners.length === 0)
      message = "Nobody on the roster has this name or number. If it is a group's, give the roster a column `group`.";
    if (owners.length === 1) message = `It matches ${names}, and so does ${quote(rivals[0].claim.source, 200)}.`;
    matching.unmatched.push({ submission: claim.source, message });
    for (const owner of owners) matching.unsure.set(owner, `${quote(claim.source, 200)} was not graded. ${message}`);
  }
  return matching;
}

/** What Moodle writes for a name when identities are hidden. */
const ANONYMOUS = /^(?:participant|hidden)\b/i;

function ownersOf(owner: Claim["owner"], directory: Directory, telling: readonly Identifier[]) {
  if (typeof owner === "string") {
    return {
      owners: directory.named(owner),
      isExact: IDENTIFIERS.some((kind) => directory.having(kind, owner).length > 0),
    };
  }
  const identified = [...new Set(IDENTIFIERS.flatMap((kind) => directory.having(kind, owner[kind])))];
  const namesakes = directory.called(owner.name ?? "");
  // Moodle's folder of a group that the roster does not have: its number is some participant's, and its name is not.
  const isGroup =
    owner.participant &&
    [owner.name, identified[0]?.name].every((name) => name && !ANONYMOUS.test(name)) &&
    !namesakes.includes(identified[0]) &&
    !foldHeading(owner.name ?? "").endsWith(foldHeading(identified[0].name ?? ""));
  if (isGroup) return { owners: [], isExact: false };
  if (identified.length > 0) {
    // Our own roster's `id` may be another kind of number, which equals Canvas's by chance.
    const isChance = owner.canvasId && !directory.knows("canvasId") && !namesakes.includes(identified[0]);
    return { owners: isChance ? [...identified, ...namesakes] : identified, isExact: true };
  }
  const differs = (student: Student) =>
    telling.some((kind) => owner[kind] && (student[kind] ?? (kind === "canvasId" && student.id)));
  return { owners: namesakes.filter((student) => !differs(student)), isExact: false };
}
