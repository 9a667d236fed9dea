import { type Command, InvalidArgumentError, Option } from "commander";

const PLATFORM_NAMES = ["github", "classroom50", "gradescope"] as const;

export interface ScaffoldOptions {
  readonly platform: (typeof PLATFORM_NAMES)[number];
  /** A hosted copy of the Action. */
  readonly action?: string;
}

export const SHEET_FORMATS = ["md", "tex", "typ"] as const;

export interface StarterOptions extends ScaffoldOptions {
  /** The format of one answer sheet, in place of a stub for each problem. */
  readonly sheet?: (typeof SHEET_FORMATS)[number];
  /** The homework's folder, in a repository that may have others. */
  readonly folder?: string;
}

/** The options that `starter` and `hand-out` share. */
export function withLayout(command: Command): Command {
  return command
    .addOption(
      new Option("--sheet <format>", "one answer sheet, in place of a file for each problem").choices(SHEET_FORMATS),
    )
    .option("--folder <name>", "put the homework in this folder, beside any others", folderName);
}

function folderName(text: string): string {
  if (/^\w[\w.-]*\/?$/.test(text)) return text.replace(/\/$/, "");
  throw new InvalidArgumentError("It should be one name of letters, digits and hyphens, such as hw2.");
}

export function actionOption(): Option {
  return new Option(
    "--action <owner/repo@ref>",
    "a hosted copy of the Action (default: copy it into the repository)",
  ).argParser(hostedAction);
}

/** The options that `init` and `starter` share. */
export function withPlatform(command: Command): Command {
  return command
    .addOption(new Option("--platform <name>", "where answers are graded").choices(PLATFORM_NAMES).default("github"))
    .addOption(actionOption())
    .hook("preAction", () => {
      const { platform, action } = command.opts<ScaffoldOptions>();
      if (action && platform !== "github") command.error(`error: --platform ${platform} does not use --action`);
    });
}

function hostedAction(text: string): string {
  if (/^\w[\w-]*(?:\/[\w.-]+)+@[\w./+-]+$/.test(text)) return text;
  throw new InvalidArgumentError("It should be like my-course/automata-grader@v2.");
}
