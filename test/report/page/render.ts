import { readFileSync } from "node:fs";
import { join } from "node:path";
import { classPagePieces } from "../../../src/report/course/page/page.js";
import { DIST } from "../../support/bundles.js";

export function renderClassPage(report) {
  return [...classPagePieces(report, readFileSync(join(DIST, "cli/class-page.js"), "utf8"))].join("");
}
