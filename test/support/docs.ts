import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { ROOT } from "./bundles.js";

export const pageText = (path) => readFileSync(join(ROOT, path), "utf8");

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  "assignments/README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

/** The code blocks of a page, each with the words after its fence, and the block after it. */
export function blocksOf(page) {
  const fences = new MarkdownIt().parse(pageText(page), {}).filter(({ type }) => type === "fence");
  return fences.map(({ info, content }, i) => ({ info, content, next: fences[i + 1] }));
}
