// `To mark`: the answers that wait for a person, one at a time.

import { render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { listOf, plural } from "../../diagnostics/wording.js";
import type { MarkingAnswer, MarkingData } from "../../report/course/page/marking.js";
import { byId } from "../class-page/elements.js";
import { AnswerForm, originalOf, withItemToggled } from "./form.js";
import { Marks } from "./marks.js";
import { withTotal } from "./regrade.js";

const data: MarkingData = JSON.parse(byId("to-mark", HTMLScriptElement).text);
const marks = new Marks(data);
const { answers } = data;
const isOpen = (answer: MarkingAnswer) => marks.scoreOf(answer) === undefined;

function download(): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([marks.overrides()], { type: "text/csv" }));
  link.download = "overrides.csv";
  link.click();
}

function Queue() {
  const [at, setAt] = useState(() => Math.max(0, answers.findIndex(isOpen)));
  const [moves, setMoves] = useState(0);
  const [isHidden, setHidden] = useState(false);
  const [, setChanges] = useState(0);
  const refresh = () => setChanges((count) => count + 1);
  const panel = useRef<HTMLDivElement>(null);
  const answer = answers[at];
  const problem = marks.problemOf(answer);
  const goTo = (place: number) => {
    setAt(place);
    setMoves(moves + 1);
  };
  // After the last answer come those that were skipped.
  const move = (steps: number) => {
    const skipped = answers.findIndex(isOpen);
    goTo(at + steps < answers.length ? Math.max(0, at + steps) : skipped < 0 ? at : skipped);
  };

  useLayoutEffect(() => {
    if (moves === 0) return;
    const score = byId("mark-score", HTMLInputElement);
    (problem.rubric.length > 0 ? panel.current : score)?.focus({ preventScroll: true });
    if (problem.rubric.length === 0) score.select();
    byId("mark", HTMLElement).scrollIntoView();
  }, [moves, problem]);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const { target, key } = event;
      const isElsewhere = !(target instanceof Element) || target.matches("textarea, input:not([type=checkbox])");
      if (isElsewhere || event.ctrlKey || event.metaKey || event.altKey || !target.matches("body, #mark, #mark *"))
        return;
      const item = /^\d$/.test(key) && problem.rubric.length > 0 ? Number(key) - 1 : Number.NaN;
      if (item === -1) marks.set(answer, withTotal({ ...marks.of(answer), met: [] }, problem, originalOf(answer)));
      else if (item < problem.rubric.length) marks.set(answer, withItemToggled(marks, answer, item));
      else if (key === "Enter" && !target.matches("button, a, select")) move(1);
      else return;
      event.preventDefault();
      refresh();
    };
    addEventListener("keydown", onKey);
    addEventListener("storage", refresh);
    return () => {
      removeEventListener("keydown", onKey);
      removeEventListener("storage", refresh);
    };
  });

  const { students, status } = answer;
  const names = listOf(
    students.map(({ name }) => name),
    "and",
    3,
  );
  const left = answers.filter(isOpen).length;
  return (
    <div class="marking" ref={panel} tabIndex={-1}>
      <header>
        <select
          aria-label="Problem"
          value={problem.id}
          onChange={({ currentTarget }) => goTo(answers.findIndex((one) => one.problem === currentTarget.value))}
        >
          {[...new Set(answers.map((one) => one.problem))].map((id) => (
            <option key={id}>{id}</option>
          ))}
        </select>
        <h3>
          {isHidden ? plural(students.length, "student") : names} <small>{status}</small>
        </h3>
        <span role="status">
          {at + 1} of {answers.length}. {left === 0 ? "All are marked." : `${left} without a mark.`}
          {marks.unstored.size > 0 && (
            <strong class="incorrect"> This browser cannot store the marks: download them before you leave.</strong>
          )}
        </span>
        <label>
          <input type="checkbox" checked={isHidden} onChange={() => setHidden(!isHidden)} /> Hide names
        </label>
        <button type="button" onClick={download}>
          Download overrides
        </button>
      </header>
      <AnswerForm
        key={answer.key}
        data={data}
        answer={answer}
        marks={marks}
        isNamed={!isHidden}
        onChange={refresh}
        onMove={move}
      />
    </div>
  );
}

render(<Queue />, byId("marking", HTMLElement));
