import { useEffect, useState } from "preact/hooks";
import { quote } from "../../../diagnostics/wording.js";
import { nameOf } from "../../../grading/find/paths.js";
import type { ProblemReport } from "../../../grading/report.js";
import { pointsOf } from "../../../grading/starter/stub.js";
import type { AnswerDraft } from "../draft.js";
import { Engine } from "../engine/engine.js";
import type { WordRun } from "../engine/jobs.js";
import { download, svgOf } from "../files.js";
import { DrawingPane } from "./drawing-pane.js";
import { GivenView, Message } from "./message.js";
import { ReportView, RunView, Tests } from "./results.js";
import { TextPane } from "./text-pane.js";

/** Running and checking each have a worker, so that neither holds up the reading of the text. */
const [runner, checker] = [new Engine(), new Engine()];

/** What the status shows. It is about one text, and goes when that changes. */
interface Shown {
  readonly text: string;
  readonly message?: string;
  readonly report?: ProblemReport | undefined;
  readonly run?: WordRun & { readonly word: string };
  readonly step?: number;
}

/** One problem: its statement, the two editors, and the results. */
export function Bench({ draft, sealed }: { draft: AnswerDraft; sealed: string | undefined }) {
  const { problem } = draft;
  const { id, points, statement, given, expects } = problem;
  const [word, setWord] = useState("");
  const [last, setShown] = useState<Shown>();
  const { message, report, run, step = 0 } = last?.text === draft.text ? last : ({} as Partial<Shown>);
  const say = (message: string) => setShown({ text: draft.text, message });
  const fail = (thrown: Error) => void say(thrown.message);
  useEffect(() => draft.refresh(), [draft]);

  const runWord = async (word: string, isStepwise = false) => {
    setWord(word);
    const { text } = draft;
    if (isStepwise && run?.word === word && step < run.symbols.length)
      return setShown({ text, report, run, step: step + 1 });
    const found = await runner.ask("run", text, problem, word).catch(fail);
    return (
      found &&
      setShown({
        text,
        report,
        run: { ...found, word },
        step: isStepwise && found.states.length > 0 ? 0 : found.symbols.length,
      })
    );
  };
  const check = async () => {
    const { text } = draft;
    say("Checking…");
    const report = await checker.ask("check", text, problem, sealed ?? "").catch(fail);
    if (report) setShown({ text, report });
  };
  const arrange = async () => {
    const { text, graph } = draft;
    const laidOut = graph && (await runner.ask("arrange", graph).catch(fail));
    if (laidOut && text === draft.text) draft.draw(() => laidOut);
  };
  const save = () => {
    download(nameOf(problem.path), draft.text);
    say(
      `Saved as ${quote(nameOf(problem.path), 200)}.${points === undefined ? "" : ` To hand it in, move it to ${quote(problem.path, 200)} in your homework's folder.`}`,
    );
  };
  const exportAs = async (format: "tikz" | "jflap" | "svg") => {
    await draft.settled();
    const { text, graph } = draft;
    if (format === "svg")
      return graph?.nodes.length ? download(`${id}.svg`, svgOf(graph)) : say("There is no drawing to export.");
    const written = await runner.ask("write", text, problem, format, graph).catch(fail);
    return written && download(`${id}.${format === "tikz" ? "tex" : "jff"}`, written);
  };
  const isDrawn = expects && (expects.kinds?.some((kind) => kind.endsWith("fa")) ?? true);

  return (
    <main>
      {points !== undefined && (
        <section class="pane statement">
          <div>
            <h2>
              {id} <small>{pointsOf(points)}</small>
            </h2>
            {statement.map((text, i) => (
              <p key={text} class={i === statement.length - 1 && i > 0 ? "quiet" : undefined}>
                <Message text={text} />
              </p>
            ))}
          </div>
          {given.map((one) => (
            <GivenView key={one.description} given={one} />
          ))}
        </section>
      )}
      <div class="bar tools">
        <button type="button" disabled={!draft.canUndo} onClick={() => draft.travel(-1)}>
          Undo
        </button>
        <button type="button" disabled={!draft.canRedo} onClick={() => draft.travel(1)}>
          Redo
        </button>
        <span class="gap" />
        {expects &&
          (["TikZ", "JFLAP", "SVG"] as const).map((name) => (
            <button type="button" key={name} onClick={() => exportAs(name.toLowerCase() as Lowercase<typeof name>)}>
              Export {name}
            </button>
          ))}
        {sealed && (
          <button type="button" class="main" onClick={check}>
            Check
          </button>
        )}
        <button type="button" class="main" onClick={save}>
          Save
        </button>
      </div>
      <div class={isDrawn ? "columns" : undefined}>
        {isDrawn && <DrawingPane draft={draft} lit={run?.states[step] ?? []} arrange={arrange} say={say} />}
        <TextPane draft={draft} say={say} />
      </div>
      <div class={expects ? "columns" : undefined}>
        <section class="pane">
          {expects ? (
            <div class="bar">
              <h2>
                <label for="word">Word</label>
              </h2>
              <input
                id="word"
                value={word}
                placeholder="ε"
                autocapitalize="off"
                autocomplete="off"
                spellcheck={false}
                onInput={(event) => setWord(event.currentTarget.value)}
                onKeyDown={({ key }) => key === "Enter" && runWord(word)}
              />
              <button type="button" onClick={() => runWord(word)}>
                Run
              </button>
              <button type="button" onClick={() => runWord(word, true)}>
                Step
              </button>
            </div>
          ) : (
            <h2>Results</h2>
          )}
          <div role="status">
            {message && (
              <p>
                <Message text={message} />
              </p>
            )}
            {report && <ReportView report={report} run={runWord} />}
            {run && <RunView run={run} step={step} />}
          </div>
        </section>
        {expects && <Tests draft={draft} run={runWord} />}
      </div>
    </main>
  );
}
