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
}

/** The options that `init` and `starter` share. */
export function withPlatform(command: Command): Command {
  return command
    .addOption(new Option("--platform <name>", "where answers are graded").choices(PLATFORM_NAMES).default("github"))
    .option("--action <owner/repo@ref>", "a hosted copy of the Action (default: copy it into the folder)", hostedAction)
    .hook("preAction", () => {
      const { platform, action } = command.opts<ScaffoldOptions>();
      if (action && platform !== "github") command.error(`error: --platform ${platform} does not use --action`);
    });
}

function hostedAction(text: string): string {
  if (/^\w[\w-]*(?:\/[\w.-]+)+@[\w./+-]+$/.test(text)) return text;
  throw new InvalidArgumentError("It should be like my-course/automata-grader@v1.");
}
