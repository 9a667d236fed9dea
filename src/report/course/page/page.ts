import { sha256 } from "@noble/hashes/sha2.js";
import type { ClassReport } from "../../../course/grades/report.js";
import { htmlJson, htmlMessage, htmlScript, htmlText } from "../../escape.js";
import { alikeSection, attentionSection } from "./attention.js";
import { feedbackDialog } from "./feedback.js";
import { groupsSection, leadingGroups } from "./groups.js";
import type { MarkingData } from "./marking.js";
import { namesIn } from "./parts.js";
import { problemsSection } from "./problems.js";
import { distributionSection, headline } from "./scores.js";
import { studentsSection } from "./students.js";
import { STYLES } from "./styles.js";

export interface Marking {
  /** What `src/browser/marking` was bundled into. */
  readonly script: string;
  readonly data: MarkingData;
}

/**
 * The class's results as one page that needs nothing else and asks for nothing. It comes in pieces, so that a large class is
 * never one string.
 * @param bundle What `src/browser/class-page` was bundled into.
 */
export function* classPagePieces(report: ClassReport, bundle: string, marking?: Marking): Generator<string> {
  const scripts = [bundle, ...(marking ? [marking.script] : [])].map(htmlScript);
  const title = htmlText(report.title);
  const time = report.before?.replace(/T([\d:]+)(?:\.\d+)?Z$/, " $1 UTC");
  const deadline = time === undefined ? "" : `, from commits up to ${htmlText(time)}`;
  const notes = (report.notes ?? []).map((note) => `<p class="quiet">${htmlMessage(note)}</p>`);
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(scripts, marking !== undefined)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}: class results</title>
<style>${STYLES}</style>
</head>
<body>
<header><h1>${title}</h1><p class="quiet">Class results${deadline}</p>${notes.join("")}</header>
`;
  yield* report.students.length === 0
    ? ["<main><p>There are no submissions.</p></main>"]
    : results(report, scripts, marking);
  yield "\n</body>\n</html>\n";
}

function* results(report: ClassReport, scripts: readonly string[], marking?: Marking): Generator<string> {
  const items = report.attention;
  const leading = leadingGroups(report);
  const nameOf = namesIn(report);
  const sections = [
    ...(marking
      ? [
          {
            id: "mark",
            name: "To mark",
            html: '<div id="marking"><noscript>Marking needs JavaScript.</noscript></div>',
          },
        ]
      : []),
    { id: "attention", name: "Needs a person", html: attentionSection(report, nameOf) },
    { id: "wrong", name: "Wrong answers", html: groupsSection(leading, report.students.length, nameOf) },
    { id: "scores", name: "Scores", html: distributionSection(report) },
    { id: "problems", name: "Problems", html: problemsSection(report, leading, nameOf) },
    { id: "students", name: "Students", html: studentsSection(report) },
    ...(report.alike?.length ? [{ id: "alike", name: "Alike", html: alikeSection(report.alike, nameOf) }] : []),
  ];
  yield `<nav aria-label="Sections">${sections.map(({ id, name }) => `<a href="#${id}">${name}</a>`).join(" ")}</nav>
<main>
${headline(report, new Set(items.map(({ student }) => student)).size)}
`;
  for (const { id, name, html } of sections)
    yield `<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${name}</h2>\n${html}\n</section>\n`;
  yield "</main>\n";
  yield* feedbackDialog(report);
  if (marking) yield `\n<script type="application/json" id="to-mark">${htmlJson(marking.data)}</script>`;
  for (const script of scripts) yield `\n<script>${script}</script>`;
}

/** Allows only our own scripts and style sheet, and pictures from this computer, so that even a small mistake in escaping could run and fetch nothing. */
function policy(scripts: readonly string[], hasPictures: boolean): string {
  const hash = (text: string) => `'sha256-${btoa(String.fromCharCode(...sha256(text)))}'`;
  return `default-src 'none'; script-src ${scripts.map(hash).join(" ")}; style-src ${hash(STYLES)};${hasPictures ? " img-src blob: file:; frame-src blob:;" : ""} base-uri 'none'; form-action 'none'`;
}
