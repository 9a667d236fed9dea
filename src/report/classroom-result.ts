import { isBelow, type ProblemReport, type Report, type Status } from "../grading/report.js";
import { logLine } from "./escape.js";
import { summaryOf } from "./summary.js";

/** The reporter gets this in base64 in one environment variable, which Linux caps at 128 KiB with its name. */
const MOST_BYTES = (127 * 1024 * 3) / 4;
const LONGEST_MESSAGE = 500;

/** The reporter prints a message only for `error`, so that is for the answers that got no verdict. */
const STATUSES: Readonly<Record<Status, string>> = {
  correct: "pass",
  incorrect: "fail",
  missing: "fail",
  invalid: "error",
  undecided: "error",
  manual: "error",
};

/**
 * The JSON that classroom-resources/autograding-grading-reporter reads. It adds up the tests' scores itself.
 * @param failUnder The percentage that passes. Without one, every answer must be correct. A `fail` fails the reporter's step.
 */
export function renderClassroomResult(report: Report, failUnder?: number): string {
  const { problems, score, maxScore } = report;
  const passed =
    failUnder === undefined
      ? problems.every(({ status }) => status === "correct" || status === "manual")
      : !isBelow(report, failUnder);
  const status = passed ? "pass" : "fail";
  const render = (tests: readonly object[]) => JSON.stringify({ version: 1, status, max_score: maxScore, tests });

  const tests = problems.map(testOf);
  const terse = tests.map((test) => ({ ...test, message: "", filename: "" }));
  return (
    [tests, terse].map(render).find((json) => new TextEncoder().encode(json).length <= MOST_BYTES) ??
    render([test(`All ${problems.length} problems`, status, score)])
  );
}

function testOf(problem: ProblemReport) {
  const { id, status, score, file } = problem;
  return test(id, STATUSES[status], score, summaryOf(problem), file ?? "");
}

function test(name: string, status: string, score: number, message = "", file = "") {
  // Without a `line_no` of 0, the reporter prints "line undefined".
  return {
    name: logLine(name, LONGEST_MESSAGE),
    status,
    score,
    message: logLine(message, LONGEST_MESSAGE),
    test_code: "",
    filename: logLine(file, LONGEST_MESSAGE),
    line_no: 0,
    duration: 0,
  };
}
