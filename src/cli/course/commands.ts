import { type Command, InvalidArgumentError } from "commander";
import { numberFrom } from "../options.js";
import { actionOption, withLayout } from "../scaffold/options.js";
import type { HandOutFlags } from "./hand-out.js";
import type { CourseFlags } from "./round.js";

export function addHandOut(program: Command): void {
  withLayout(withClass(program.command("hand-out")))
    .description("give each student a private repository on GitHub, or bring it up to date (the token is GH_TOKEN)")
    .argument("<assignment>", "the assignment's file")
    .addOption(actionOption())
    .option("--dry-run", "say what would be done, and change nothing")
    .option(
      "--pace <writes>",
      "the most writes a minute, for a server with other limits than GitHub's 80",
      numberFrom(1, 1e6),
    )
    .action(async (path: string, options: HandOutFlags) => {
      const { handOut } = await import("./hand-out.js");
      await handOut(path, options);
    });
}

export function addCollect(program: Command): void {
  withClass(program.command("collect"))
    .description("clone or update each student's repository, and record GitHub's push times (the token is GH_TOKEN)")
    .argument("<dir>", "the folder for the clones")
    .action(async (folder: string, options: CourseFlags) => {
      const { collect } = await import("./collect.js");
      await collect(folder, options);
    });
}

function withClass(command: Command): Command {
  return command
    .requiredOption("--roster <file>", "a CSV with the column github")
    .requiredOption("--org <name>", "the organisation or person that owns the repositories", named(/^[\w-]+$/))
    .requiredOption("--prefix <text>", "each repository is called PREFIX-LOGIN", (text) =>
      named(/^\w[\w.-]*$/)(text).replace(/-$/, ""),
    );
}

function named(pattern: RegExp): (text: string) => string {
  return (text) => {
    if (pattern.test(text)) return text;
    throw new InvalidArgumentError("It should have only letters, digits and hyphens.");
  };
}
