// As objects, the feedback of 10,000 students would take most of a gigabyte. So it is kept as bytes until it is written.

import type { StudentReport } from "./report.js";

/** The row with only the scores and statuses as objects. */
export function packed(row: StudentReport): StudentReport {
  const problems = row.problems.map(({ id, file, status, score, maxScore, override }) => {
    return {
      id,
      file,
      status,
      score,
      maxScore,
      override,
      wronglyAccepted: NONE,
      wronglyRejected: NONE,
      diagnostics: NONE,
    };
  });
  return { ...row, problems, packed: new TextEncoder().encode(JSON.stringify(row.problems)) };
}

const NONE: readonly never[] = [];

/** The whole row again. */
export function unpacked({ packed, ...row }: StudentReport): StudentReport {
  return packed ? { ...row, problems: JSON.parse(new TextDecoder().decode(packed)) } : row;
}
