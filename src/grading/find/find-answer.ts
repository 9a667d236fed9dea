import type { InputError } from "../../diagnostics/diagnostic.js";
import type { OnFault } from "../../diagnostics/fault.js";
import type { Text } from "../../formats/decode.js";
import type { Part } from "../../formats/document/parts.js";
import { isEdited } from "../starter/stub.js";
import type { Assignment } from "../task.js";
import { Allowance } from "./allowance.js";
import { HandedIn } from "./file.js";
import { addTo, ProblemIds } from "./ids.js";
import { fold, isClutter, isDocument, nameOf, stemsOf, withoutExtensions } from "./paths.js";
import { type Submission, withoutInstalled } from "./submission.js";

type Problem = Assignment["problems"][number];

/** A file, or a part of one, that may be a problem's answer. */
export interface Candidate {
  readonly file: HandedIn;
  readonly part?: Part;
}

export function textOf({ file, part }: Candidate): Text | InputError {
  return part?.text ?? file.text();
}

const MOST_CANDIDATES = 8;
/** Any further documents, the deepest, are not split. A missing answer lists them as unclaimed. */
const MOST_DOCUMENTS = 200;

/** Finds each problem's answer in one submission. */
export class AnswerFinder {
  readonly ids: ProblemIds;
  private readonly files: HandedIn[] = [];
  /** By id: the files of just that name, those whose name holds it, and those whose folder's name does. */
  private readonly exact = new Map<string, HandedIn[]>();
  private readonly named = new Map<string, HandedIn[]>();
  private readonly inFolder = new Map<string, HandedIn[]>();
  /** The ids of the problems that a file is named for. */
  private readonly owners = new Map<HandedIn, string[]>();
  private readonly found = new Map<string, Candidate[]>();
  private parts?: Map<string, Candidate[]>;
  private shallowest?: ReadonlySet<HandedIn>;
  private leftOver?: readonly HandedIn[];
  private wanting?: ReadonlySet<string>;

  constructor(
    submission: Submission,
    readonly problems: readonly Problem[],
    onFault?: OnFault,
  ) {
    this.ids = new ProblemIds(problems.map(({ id }) => id));
    const searched = new Map(problems.flatMap(({ id, file }) => (file === undefined ? [[fold(id), id] as const] : [])));
    const byFileKey = new Map<string, string[]>();
    for (const { id, file } of problems) for (const path of pathsNamed(file, submission)) addTo(byFileKey, path, id);

    const allowance = new Allowance();
    const isOwn = (file: HandedIn) =>
      this.owners
        .get(file)
        ?.some((id) => [this.exact, this.named].some((way) => way.get(id)?.slice(0, 2).includes(file)));
    for (const path of new Set([...withoutInstalled(submission.paths), ...byFileKey.keys()])) {
      const read = () => submission.read(path);
      const file: HandedIn = new HandedIn(path, () => (isOwn(file) ? read() : allowance.read(read)), this.ids, onFault);
      const stem = stemsOf(path).find((stem) => searched.has(stem));
      const exact = [byFileKey.get(path) ?? [], searched.get(stem ?? "") ?? []].flat();
      if (exact.length === 0 && isClutter(path)) continue;
      this.files.push(file);
      const named = exact.length > 0 ? exact : this.ids.inName(withoutExtensions(nameOf(path)));
      const isSearchedFor = (ids: readonly string[]) => ids.length === 1 && searched.has(fold(ids[0]));
      if (exact.length > 0 || isSearchedFor(named)) {
        this.owners.set(file, named);
        for (const id of named) addTo(exact.length > 0 ? this.exact : this.named, id, file);
      } else if (named.length === 0 && path.includes("/") && !/^readme\b/i.test(nameOf(path))) {
        const ids = this.ids.inFolders(withoutExtensions(path));
        if (isSearchedFor(ids)) addTo(this.inFolder, ids[0], file);
      }
    }
  }

  /** What the first way that finds anything finds. More than one candidate is a mistake. */
  candidates({ id }: Problem): Candidate[] {
    let found = this.found.get(id) ?? this.amongFiles(id, this.exact);
    if (found.length === 0) found = this.amongFiles(id, this.named);
    if (found.length === 0) found = preferMarked(this.partsFor(id).filter(isFilled));
    if (found.length === 0) found = this.amongFiles(id, this.inFolder);
    this.found.set(id, found);
    return found;
  }

  /** What would have been a candidate, had an earlier way not found one: another file, or a marked part. */
  passedOver(problem: Problem): Candidate[] {
    const [chosen] = this.candidates(problem);
    const files = this.namedFor(problem)
      .slice(0, MOST_CANDIDATES)
      .filter((file) => file !== chosen.file && file.mayHoldAnswer());
    const isSplit =
      this.parts !== undefined || [...this.documents()].some((file) => !this.owners.has(file) && file.mayHaveMarks());
    const parts = (isSplit ? this.partsFor(problem.id) : []).filter(
      (other) => isMarked(other) && isFilled(other) && other.file !== chosen.file && !files.includes(other.file),
    );
    return [...files.map((file) => ({ file })), ...parts].slice(0, MOST_CANDIDATES);
  }

  /** For a problem without candidates, the files that are named for it: stubs, screenshots and the like. */
  namedFor({ id }: Problem): HandedIn[] {
    return [this.exact, this.named, this.inFolder].flatMap((way) => way.get(id) ?? []);
  }

  /** The parts of documents that are marked for the problem, the empty ones too. */
  partsFor(id: string): Candidate[] {
    this.parts ??= this.splitDocuments();
    return this.parts.get(id) ?? [];
  }

  /** The student's own files that no problem took, apart from a screenshot or the like that is named for one. */
  unclaimed(): readonly HandedIn[] {
    if (this.leftOver) return this.leftOver;
    const taken = new Set(this.problems.flatMap((problem) => this.candidates(problem)).map(({ file }) => file));
    this.leftOver = this.files.filter((file) => {
      if (taken.has(file)) return false;
      if (this.owners.has(file)) return file.mayHoldAnswer();
      if (!this.documents().has(file)) return true;
      const stub = file.stub();
      return stub === undefined ? !file.isUntouched() : isEdited(stub, this.problems);
    });
    return this.leftOver;
  }

  private amongFiles(id: string, way: ReadonlyMap<string, HandedIn[]>): Candidate[] {
    const found: Candidate[] = [];
    for (const file of way.get(id) ?? []) {
      if (file.mayHoldAnswer()) found.push(...this.within(file, id, way === this.exact));
      if (found.length >= MOST_CANDIDATES) break;
    }
    return found;
  }

  /** A file that is named for a problem is its answer as a whole, unless it has marks or answers other problems too. */
  private within(file: HandedIn, id: string, isExact: boolean): Candidate[] {
    const isShared = (this.owners.get(file)?.length ?? 0) > 1;
    const wanting = this.withoutFile();
    const maySplit = isDocument(file.path) && (isShared || wanting.size > 0 || file.mayHaveMarks());
    const parts = (maySplit ? file.parts() : []).map((part) => ({ file, part }));
    const own = parts.filter(({ part }) => part.id === id);
    const answersOthers = parts.some(({ part }) => part.id !== id && (isShared || wanting.has(part.id)));
    if (own.some(isMarked) || (own.length > 0 && answersOthers)) return preferMarked(own.filter(isFilled));
    const isOthers = own.length === 0 && (!isExact || isShared) && parts.some(isMarked);
    return isOthers ? [] : [{ file }];
  }

  /** The ids of the problems that have no file of their own. */
  private withoutFile(): ReadonlySet<string> {
    const hasFile = (id: string) =>
      [this.exact, this.named].some((way) => way.get(id)?.some((file) => file.mayHoldAnswer()));
    this.wanting ??= new Set(this.problems.map(({ id }) => id).filter((id) => !hasFile(id)));
    return this.wanting;
  }

  private documents(): ReadonlySet<HandedIn> {
    const depth = ({ path }: HandedIn) => path.split("/").length;
    this.shallowest ??= new Set(
      this.files
        .filter(({ path }) => isDocument(path))
        .sort((a, b) => depth(a) - depth(b))
        .slice(0, MOST_DOCUMENTS),
    );
    return this.shallowest;
  }

  private splitDocuments(): Map<string, Candidate[]> {
    const byId = new Map<string, Candidate[]>();
    for (const file of this.documents()) {
      if (!file.mayHoldAnswer()) continue;
      const [parts, owners] = [file.parts(), this.owners.get(file)];
      // In one problem's file, a lone heading that mentions another problem does not give the answer away to it.
      const isDivided = !owners || parts.some(({ id, markedBy }) => markedBy === "comment" || owners.includes(id));
      if (isDivided) for (const part of parts) addTo(byId, part.id, { file, part });
    }
    return byId;
  }
}

function pathsNamed(file: string | undefined, { paths }: Submission): readonly string[] {
  if (file === undefined) return [];
  return paths.includes(file) ? [file] : paths.filter((path) => fold(path) === fold(file));
}

export function isMarked({ part }: Candidate): boolean {
  return part?.markedBy === "comment";
}

function isFilled({ part }: Candidate): boolean {
  return !part?.isEmpty;
}

/** A comment says "this is my answer". A heading may as well be that of the question. */
function preferMarked(parts: readonly Candidate[]): Candidate[] {
  return (parts.some(isMarked) ? parts.filter(isMarked) : parts).slice(0, MOST_CANDIDATES);
}
