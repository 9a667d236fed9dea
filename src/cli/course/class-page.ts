import { dirname, relative, resolve, sep } from "node:path";
import type { ClassReport } from "../../course/grades/report.js";
import type { MarkingQueue } from "../../course/grades/to-mark.js";
import { markingData } from "../../report/course/page/marking.js";
import { classPagePieces } from "../../report/course/page/page.js";
import { bundledText } from "../own-bundle.js";
import { deliver } from "../terminal.js";
import type { openClass } from "./open-class.js";

export function writeClassPage(
  path: string,
  report: ClassReport,
  queue: MarkingQueue,
  opened: ReturnType<typeof openClass>,
): void {
  const { assignment, contents, overrides = new Map() } = opened;
  const waiting = queue.list(assignment.problems);
  const linkTo = (location: string) =>
    `./${relative(dirname(resolve(path)), location)
      .split(sep)
      .map(encodeURIComponent)
      .join("/")}`;
  const marking =
    waiting.length > 0
      ? {
          script: bundledText("marking.js"),
          data: markingData({ report, assignment, contents, overrides, waiting, linkTo }),
        }
      : undefined;
  deliver(classPagePieces(report, bundledText("class-page.js"), marking), path);
}
