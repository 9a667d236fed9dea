import { InputError, tryReading } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import type { HandIn, Version } from "../grades/final.js";
import { digestOfWork } from "../grades/to-mark.js";

/** What the members of a group handed in, as one hand-in. The best of all its versions counts. */
export function together<Own extends HandIn>(group: string, handIns: readonly Own[]): Own {
  const [first] = handIns;
  if (handIns.length === 1) return first;
  const kinds = new Set(handIns.flatMap(({ versions }) => versions.slice(0, 1).map(contentOf)));
  return {
    ...first,
    versions: handIns.flatMap(({ versions }) => versions),
    doubts: handIns.flatMap(({ doubts = [] }) => doubts),
    aboutGroup:
      kinds.size > 1
        ? `The members of ${quote(group)} handed in different work. The best counts for all of them.`
        : undefined,
  };
}

/** Enough of a version to tell it from another. */
function contentOf(version: Version): string {
  const digests = tryReading(() => {
    const { paths, read } = version.open();
    return paths.slice(0, 50).map((path) => `${path} ${digestOfWork(read(path))}`);
  });
  return digests instanceof InputError ? digests.message : digests.join("\n");
}
