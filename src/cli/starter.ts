import { type Command, Option } from "commander";
import { SHEET_FORMATS, type StarterOptions, withPlatform } from "./scaffold/options.js";

export function addStarter(program: Command): void {
  withPlatform(program.command("starter"))
    .description("write the students' repository: a README, answer stubs, the workflow and the sealed assignment")
    .argument("<assignment>", "the assignment's file")
    .argument("<dir>", "the students' folder")
    .addOption(
      new Option("--sheet <format>", "one answer sheet, in place of a file for each problem").choices(SHEET_FORMATS),
    )
    .action(async (path: string, folder: string, options: StarterOptions) => {
      const { writeStudentFolder } = await import("./scaffold/student-folder.js");
      writeStudentFolder(path, folder, options);
    });
}
