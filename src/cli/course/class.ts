import { type Command, InvalidArgumentError, Option } from "commander";
import type { ClassFlags } from "./open-class.js";
import type {} from "./run-class.js";

export function addClass(program: Command): void {
  program
    .command("class")
    .description("grade a folder of submissions, for the record")
    .argument("<assignment>", "the assignment's file")
    .argument("<root>", "a folder for each student, or a download from Canvas, Moodle or Gradescope, zipped or not")
    .option("--roster <file>", "a CSV of the students, or a gradebook from Canvas or Moodle")
    .option("--overrides <file>", "a CSV of the scores that the staff set: student,problem,score,reason")
    .option("--folder <name>", "the homework's folder in each repository (default: where starter put it)")
    .option("--csv <file>", "write the gradebook")
    .option("--json <file>", "write every report")
    .option("--html <file>", "write a page about the class")
    .option("--canvas <file>", "write a gradebook for Canvas to import")
    .option("--moodle <file>", "write a gradebook for Moodle to import")
    .addOption(
      new Option(
        "--pending <what>",
        "in those two, leave the grade of work that waits for the staff as it is, or count that work as 0",
      ).choices(["keep", "zero"]),
    )
    .option("--feedback <dir>", "write each student's final report, as Markdown")
    .option("--threads <count>", "how many cores to use (default: up to 3, in a large class)", parseThreads)
    .option(
      "--before <date>",
      "a deadline in place of the assignment's due and late, as in 2027-02-01T23:59-05:00",
      parseDeadline,
    )
    .action(async (path: string, root: string, options: ClassFlags) => {
      const { runClass } = await import("./run-class.js");
      await runClass({ path, root, flags: options });
    });
}

function parseThreads(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It should be a whole number from 1 to 99.");
}

/** Without an offset the time is this computer's, and a date alone is the start of that day. */
function parseDeadline(text: string): Date {
  const [, day, time = "00:00", zone = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text.trim()) ?? [];
  const deadline = new Date(`${day}T${time}${zone}`);
  // JavaScript would take February 30 for a day in March.
  if (deadline.getTime() > 0 && new Date(day).toISOString().startsWith(day)) return deadline;
  throw new InvalidArgumentError("It should be a date and a time, as in 2027-02-01T23:59-05:00.");
}
