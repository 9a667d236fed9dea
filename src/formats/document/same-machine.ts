import type { DraftState, MachineDraft } from "../draft.js";
import { symbolsOf } from "../label.js";
import { looseName } from "../state-names.js";
import { readMarks } from "../table/marks.js";

/** What one version of a machine says, in a form that does not depend on its format. */
interface Facts {
  readonly draft: MachineDraft;
  readonly structure: string;
  readonly start: string;
  readonly accepting: string;
}

/**
 * Homework often shows one machine twice, as a diagram and as a table. If the versions have the same states and
 * transitions, this gives one that has all the marks. Another may leave out the start or the accepting states altogether.
 */
export function sameMachine(drafts: readonly MachineDraft[]): MachineDraft | undefined {
  // Two in one format are two answers however alike they are.
  if (new Set(drafts.map(({ format }) => format)).size < drafts.length) return undefined;
  const versions = drafts.map(factsOf);
  const covers = (whole: Facts, part: Facts) =>
    part.structure === whole.structure &&
    [whole.start, ""].includes(part.start) &&
    [whole.accepting, ""].includes(part.accepting);
  return versions.find((whole) => versions.every((part) => covers(whole, part)))?.draft;
}

function factsOf(draft: MachineDraft): Facts {
  const names = draft.states.map(({ name }) => looseName(readMarks(name).name));
  // States that share a name cannot be matched with those of another version.
  const tellsApart = new Set(names).size === names.length;
  const nameOf = ({ number }: DraftState) => (tellsApart ? names[number] : `${draft.place.line}:${number}`);
  const setOf = (items: readonly string[]) => [...new Set(items)].sort().join("\n");
  const moves = draft.edges.flatMap(({ from, label, to }) =>
    symbolsOf(label.text).map((symbol) => `${nameOf(from)}\t${symbol}\t${nameOf(to)}`),
  );
  return {
    draft,
    structure: setOf([...draft.states.map(nameOf), ...moves]),
    start: setOf(draft.states.filter(({ start }) => start).map(nameOf)),
    accepting: setOf(draft.states.filter(({ accepting }) => accepting).map(nameOf)),
  };
}
