import { basename } from "node:path";
import type { AssignmentError } from "../../assignment/assignment-error.js";
import { locate } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/wording.js";
import { NotGraded } from "../not-graded.js";

/** The mistakes that are found before a seal is opened, and so cannot quote what it holds, with what to try. */
const SEAL_ADVICE = new Map([
  [
    "missing-key",
    "A secret is empty in a pull request from a fork, and on GitHub Free an organisation's secret does not reach a private repository.",
  ],
  ["wrong-key", "Seal the assignment again, with the key that the `key` input gives."],
  ["sealed-version", "Name a later release under `uses` in the workflow."],
]);

/**
 * The mistakes of an assignment that students are not to read, fit for a student's log. Almost any message can quote a
 * piece of a reference, even that for an unknown key, so only the place and the kind of each are told.
 */
export function withheld({ mistakes }: AssignmentError): NotGraded {
  const { code, message } = mistakes[0]?.diagnostic ?? {};
  const advice = SEAL_ADVICE.get(code);
  if (advice) return new NotGraded("the sealed assignment does not open", [`${message} ${advice}`]);

  return new NotGraded("the assignment has a mistake", [
    "The details are withheld, since they could show a solution. The instructor gets them from `automata-grader check`.",
    ...mistakes.map(
      ({ file, diagnostic }) =>
        `${quote(locate(basename(file), diagnostic), 200)}: a mistake of the kind ${quote(diagnostic.code)}.`,
    ),
  ]);
}
