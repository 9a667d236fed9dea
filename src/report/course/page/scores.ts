import type { ClassReport } from "../../../course/grades/report.js";
import { numeral, plural } from "../../../diagnostics/wording.js";
import { rounded } from "./parts.js";

/** The numbers at the top of the page, for a class that is not empty. */
export function headline({ students, maxScore }: ClassReport, needingAPerson: number): string {
  const scores = Float64Array.from(students, ({ score }) => score).sort();
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
  const outOf = (score: number) => `${rounded(score, 2)} <small>/ ${maxScore}</small>`;
  const numbers = [
    ["Students", numeral(students.length)],
    ["Mean", outOf(mean)],
    ["Median", outOf(median)],
    ["Full marks", numeral(scores.filter((score) => score >= maxScore).length)],
    ["Students to check", numeral(needingAPerson)],
  ];
  return `<dl class="headline">${numbers.map(([name, html]) => `<div><dt>${name}</dt><dd>${html}</dd></div>`).join("")}</dl>`;
}

/** A bar for each tenth of the maximum, and one for full marks. */
export function distributionSection({ students, maxScore }: ClassReport): string {
  const counts = new Array<number>(11).fill(0);
  for (const { score } of students) {
    // The slack absorbs binary rounding: 0.3 of 3 is a whole tenth.
    counts[score >= maxScore ? 10 : Math.min(9, Math.floor((10 * score) / maxScore + 1e-9))]++;
  }
  const tallest = Math.max(...counts);
  const bars = counts.map((count, tenth) => {
    const range = tenth === 10 ? "Full marks" : `From ${10 * tenth}% to under ${10 * tenth + 10}%`;
    const height = count === 0 ? 0 : Math.max(2, Math.round((140 * count) / tallest));
    return `<li><svg role="img" aria-label="${range}: ${plural(count, "student")}" width="100%" height="166">
<text x="50%" y="${159 - height}">${numeral(count)}</text><rect y="${166 - height}" width="100%" height="${height}"/></svg>
<span aria-hidden="true">${tenth === 10 ? "100" : `${10 * tenth}+`}</span></li>`;
  });
  return `<p class="quiet">Students by total score, as a percentage of ${maxScore}.</p>
<ol class="histogram">${bars.join("")}</ol>`;
}
