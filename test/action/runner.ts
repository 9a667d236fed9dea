import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { DIST, folderWith, ROOT, refuseFault } from "../support/bundles.js";
import { FIRST, REPOSITORY, startGitHub, TOKENS } from "./github-stand-in.js";

/** .ci/run sets `ACTION_NODE` to run these tests again on Node 24, the Action's real runtime. */
const NODE = process.env.ACTION_NODE ?? process.execPath;
const MANIFEST = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

export const ASSIGNMENT = `title: Suffixes
alphabet: [0, 1]
problems:
  - { id: ends-in-1, points: 3, reference: { regex: "(0|1)*1" } }
  - { id: zeros, points: 2, reference: { regex: "0*" } }
`;
export const RIGHT = { "assignment.yml": ASSIGNMENT, "ends-in-1.txt": "(0*1)(0*1)*", "zeros.txt": "(0|00)*" };
/** Earns 3 of 5 points, since a constant guess earns nothing. */
export const WRONG = { ...RIGHT, "zeros.txt": "(0|1)*" };

/** A stand-in for GitHub, the action as the runner unpacks it (without node_modules), and a way to run it. */
export async function setUp({ enterprise = false, actionFiles = {} } = {}) {
  const github = await startGitHub({ enterprise });
  const action = folderWith(actionFiles);
  cpSync(join(DIST, "action"), join(action, "dist/action"), { recursive: true });
  return { github, action, run: (step = {}) => runStep(step.action ?? action, github, step) };
}

async function runStep(action, github, step) {
  const { files = WRONG, workspace = folderWith(files), event = "push", ref = "refs/heads/main", sha = FIRST } = step;
  const temp = folderWith({ "event.json": JSON.stringify(step.payload ?? {}), output: "", summary: "" });
  const env = {
    PATH: process.env.PATH,
    GITHUB_ACTIONS: "true",
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, "event.json"),
    GITHUB_REF: ref,
    GITHUB_SHA: sha,
    GITHUB_RUN_ID: "42",
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, "output"),
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    RUNNER_TEMP: temp,
    ...inputVariables({ assignment: "assignment.yml", token: TOKENS.workflow, ...step.inputs }),
    ...step.env,
  };
  const { status, log } = await new Promise((resolve) => {
    const options = { cwd: workspace, env, maxBuffer: 2 ** 28 };
    execFile(NODE, [join(action, MANIFEST.runs.main)], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, log: stdout + stderr }),
    );
  });
  refuseFault(log);
  const commands = commandsIn(log);
  return {
    status,
    log,
    commands,
    warnings: commands.filter(({ name }) => name === "warning").map(({ message }) => message),
    summary: readFileSync(join(temp, "summary"), "utf8"),
    outputs: outputsIn(readFileSync(join(temp, "output"), "utf8")),
  };
}

function inputVariables(given) {
  const inputs = Object.entries(MANIFEST.inputs);
  return Object.fromEntries(
    inputs.map(([name, input]) => [`INPUT_${name.toUpperCase()}`, given[name] ?? input.default ?? ""]),
  );
}

function outputsIn(text) {
  return Object.fromEntries(
    Array.from(text.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm), (match) => [match[1], match[3]]),
  );
}

/** The commands that the runner would obey: `::name::` opening a line, or else `##[name]` anywhere in it. */
export function commandsIn(log) {
  const commands = [];
  let resume = null;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const match = line.match(/^\s*::([\w-]+) ?(.*?)::(.*)/) ?? line.match(/##\[([\w-]+) ?(.*?)\](.*)/);
    if (!match) continue;
    const [, name, properties, message] = match;
    if (resume !== null) resume = name === resume ? null : resume;
    else if (name === "stop-commands") resume = message;
    else {
      const pairs = properties ? properties.split(",").map((pair) => pair.split(/=(.*)/, 2).map(unescaped)) : [];
      commands.push({ ...Object.fromEntries(pairs), name, message: unescaped(message) });
    }
  }
  return commands;
}

function unescaped(text) {
  return text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
}
