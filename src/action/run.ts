import { AssignmentError } from "../assignment/assignment-error.js";
import { InputError } from "../diagnostics/diagnostic.js";
import { folderSubmission } from "../disk/folder.js";
import { grade } from "../grading/grade.js";
import { isBelow, type Report } from "../grading/report.js";
import { renderText } from "../report/text.js";
import { annotationsOf } from "./annotations.js";
import { obtainAssignment } from "./assignment/obtain.js";
import { gradedCommit } from "./graded-commit.js";
import { type Inputs, readInputs } from "./inputs.js";
import { annotate, logFault, logText } from "./log.js";
import { NotGraded, reportNotGraded } from "./not-graded.js";
import { setOutputs } from "./outputs.js";
import { writeReportSummary } from "./summary.js";
import { readWorkflowRun, type WorkflowRun } from "./workflow-run.js";

const EXIT = { graded: 0, belowThreshold: 1, notGraded: 2 } as const;

/** The whole step. Gives its exit status. */
export async function run(): Promise<number> {
  const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
  try {
    return await gradeAndPublish(readInputs(workspace), readWorkflowRun(workspace));
  } catch (thrown) {
    const expected = [AssignmentError, InputError, NotGraded].some((kind) => thrown instanceof kind);
    if (!expected) logFault({ thrown, during: "running the Action" });
    await reportNotGraded(thrown, workspace);
    return EXIT.notGraded;
  }
}

async function gradeAndPublish(inputs: Inputs, workflowRun: WorkflowRun): Promise<number> {
  const { workspace } = workflowRun;
  const { assignment, files } = await obtainAssignment(inputs, workflowRun);
  const report = grade(assignment, folderSubmission(inputs.folder, files), { onFault: logFault });
  const commit = gradedCommit(inputs.folder, workflowRun);

  // What needs no network goes first, so that the grade stands whatever becomes of the comment.
  setOutputs(report, inputs.failUnder);
  await writeReportSummary(report, commit, workflowRun);
  logText(renderText(report, { colour: false }));
  for (const annotation of annotationsOf(report, inputs.folder, workspace)) annotate(annotation);

  if (inputs.comment) {
    // The GitHub client is slow to load, so it is a chunk of its own.
    const { publishComment } = await import("./comment/publish.js");
    await publishComment(report, commit, inputs, workflowRun);
  }
  return exitStatus(report, inputs.failUnder);
}

function exitStatus(report: Report, failUnder: number | undefined): number {
  if (failUnder === undefined || !isBelow(report, failUnder)) return EXIT.graded;
  const message = `The score, ${report.score} of ${report.maxScore}, is below the ${failUnder}% that this check asks for.`;
  annotate({ level: "error", title: "Score below fail-under", message });
  return EXIT.belowThreshold;
}
