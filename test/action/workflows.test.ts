import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { convertActionTemplate } from "@actions/workflow-parser/actions/action-template";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/bundles.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const MANIFEST = read("action.yml");
const WORKFLOWS = [".github", "assignments"]
  .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => /\.ya?ml$/.test(path) && (path.includes("workflow") || /^jobs:/m.test(read(path))));

function actionErrors(content) {
  const { context, value } = parseAction({ name: "action.yml", content }, new NoOperationTraceWriter());
  if (value) convertActionTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

async function workflowErrors(content) {
  const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

test("action.yml is valid, and runs the bundle on Node 24", () => {
  expect(actionErrors(MANIFEST)).toEqual([]);
  expect(parse(MANIFEST).runs).toEqual({ using: "node24", main: "dist/action/index.js" });
});

test.each(WORKFLOWS)("%s is valid, and gives the action only inputs that it has", async (path) => {
  expect(await workflowErrors(read(path))).toEqual([]);
  const steps = Object.values(parse(read(path)).jobs).flatMap((job) => job.steps ?? []);
  const given = steps
    .filter(({ uses }) => uses === "./" || uses?.includes("/automata-grader@"))
    .flatMap((step) => Object.keys(step.with));
  expect(Object.keys(parse(MANIFEST).inputs)).toEqual(expect.arrayContaining(given));
});

test("the validation sees the workflow to copy, and would notice a mistake", async () => {
  const path = join("assignments", "workflow.yml");
  expect(WORKFLOWS).toContain(path);
  expect(await workflowErrors(read(path).replace("pull-requests:", "pull-request:"))).toHaveLength(1);
  expect(actionErrors(MANIFEST.replace("main:", "mian:"))).not.toEqual([]);
});

test("docs/action.md lists every input and output", () => {
  const { inputs, outputs } = parse(MANIFEST);
  for (const name of Object.keys({ ...inputs, ...outputs }))
    expect(read("docs/action.md")).toContain(`| \`${name}\` |`);
});
