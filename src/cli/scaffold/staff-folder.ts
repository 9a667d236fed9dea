import { basename, resolve } from "node:path";
import { print } from "../terminal.js";
import { firstAssignment, SCHEMA_FILE, schemaText } from "./first-assignment.js";
import { writeNew } from "./new-files.js";
import type { ScaffoldOptions } from "./options.js";
import { ownCommand, shellWord } from "./own-files.js";
import { PLATFORMS } from "./platforms.js";

export function writeStaffFolder(folder: string, { platform, action }: ScaffoldOptions): void {
  const files = [
    { path: "assignment.yml", content: firstAssignment(basename(resolve(folder))) },
    { path: SCHEMA_FILE, content: schemaText() },
    ...PLATFORMS[platform].files(action),
  ];
  writeNew(folder, files);
  const command = ownCommand();
  const steps = [
    [
      "Put your problems into assignment.yml, and check them:",
      ...(resolve(folder) === resolve() ? [] : [`cd ${shellWord(folder)}`]),
      `${command} check assignment.yml`,
    ],
    ...PLATFORMS[platform].steps(command, action),
  ];
  const written = new Set(files.map(({ path }) => path.replace(/\/.*/, "/")));
  print([
    `Wrote ${[...written].join(", ")}. The folder holds the answers, so keep it private.`,
    ...steps.flatMap(([first, ...rest], i) => ["", `${i + 1}. ${first}`, ...rest.map((line) => `   ${line}`)]),
  ]);
}
