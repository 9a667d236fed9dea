import { listOf, plural, quote } from "../../../diagnostics/wording.js";
import type { ProblemReport } from "../../../grading/report.js";
import { STATUS_NAMES, scoreOf } from "../../../report/summary.js";
import { feedbackLines } from "../../../report/text.js";
import type { AnswerDraft } from "../draft.js";
import type { WordRun } from "../engine/jobs.js";
import { GivenView, Mark, Message } from "./message.js";

interface Props {
  run(word: string): void;
}

function WordButton({ word, run }: Props & { word: string }) {
  return (
    <button type="button" class="chip" onClick={() => run(word)}>
      {word || "ε"}
    </button>
  );
}

/** The requirements and the examples, which are tried at each change. */
export function Tests({ draft, run }: Props & { draft: AnswerDraft }) {
  const { requirements, verdicts } = draft.reading;
  return (
    <section class="pane">
      <h2>Tests</h2>
      <ul class="tests">
        {requirements.map(({ text, isMet }) => (
          <li key={text}>
            <Mark isGood={isMet} /> {text}
          </li>
        ))}
        {draft.examples.map(({ word, isMember }, i) => {
          const verdict = verdicts[i];
          const due =
            isMember === undefined || verdict === isMember ? "" : `should be ${isMember ? "accepted" : "rejected"}`;
          return (
            <li key={`${String(i)} ${word}`}>
              {verdict !== undefined && isMember !== undefined && <Mark isGood={verdict === isMember} />}{" "}
              <WordButton word={word} run={run} />{" "}
              {due || (verdict === undefined ? "" : `is ${verdict ? "accepted" : "rejected"}`)}
            </li>
          );
        })}
      </ul>
      <label class="stacked">
        Your own tests, one a line
        <textarea
          rows={3}
          value={draft.tests}
          placeholder={"011 accept\nε reject"}
          spellcheck={false}
          autocapitalize="off"
          onInput={(event) => draft.setTests(event.currentTarget.value)}
        />
      </label>
    </section>
  );
}

/** A run, up to a step or whole. */
export function RunView({ run: { symbols, states, accepted, story }, step }: { run: WordRun; step: number }) {
  const now = states[step]?.map((name) => quote(name)) ?? [];
  if (step >= symbols.length)
    return (
      <p>
        <Message text={story} /> The word is{" "}
        <strong class={accepted ? "good" : "bad"}>{accepted ? "accepted" : "rejected"}</strong>
      </p>
    );
  const gap = symbols.some((symbol) => symbol.length > 1) ? " " : "";
  return (
    <p>
      <code>
        <mark>{symbols.slice(0, step).join(gap)}</mark>▸{symbols.slice(step).join(gap)}
      </code>{" "}
      <Message
        text={`${step === 0 ? "At the start" : `After ${plural(step, "symbol")}`}, the machine is in ${listOf(now, "or") || "no state"}.`}
      />
    </p>
  );
}

/** What the grader says, at the assignment's level of feedback. */
export function ReportView({ report, run }: Props & { report: ProblemReport }) {
  const { status, wronglyAccepted, wronglyRejected, figures = [] } = report;
  const words = (opening: string, list: readonly string[]) =>
    list.length > 0 && (
      <p>
        {opening}:{" "}
        {list.map((word) => (
          <WordButton key={word} word={word} run={run} />
        ))}
      </p>
    );
  const lines = feedbackLines({
    ...report,
    wronglyAccepted: [],
    wronglyRejected: [],
    given: [],
    figures: [],
    question: undefined,
    readAs: undefined,
    traces: [],
  });
  return (
    <>
      <p>
        <strong class={status === "correct" ? "good" : "bad"}>{STATUS_NAMES[status]}</strong>: {scoreOf(report)}
      </p>
      {words("Accepts, but should reject", wronglyAccepted)}
      {words("Rejects, but should accept", wronglyRejected)}
      {lines.map((line) => (
        <p key={line}>
          <Message text={line} />
        </p>
      ))}
      {figures.map((given) => (
        <GivenView key={given.description} given={given} />
      ))}
    </>
  );
}
