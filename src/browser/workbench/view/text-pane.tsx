import { useRef } from "preact/hooks";
import type { AnswerDraft } from "../draft.js";
import { textOfFile } from "../files.js";
import { Message } from "./message.js";

const MOST_NUMBERED = 2000;

export function TextPane({ draft, say }: { draft: AnswerDraft; say(message: string): void }) {
  const [area, gutter] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLPreElement>(null)];
  const {
    text,
    reading: { diagnostics },
    problem,
  } = draft;
  const lines = text.split("\n", MOST_NUMBERED);
  const faulty = new Set(diagnostics.flatMap(({ severity, line }) => (severity === "note" ? [] : [line])));
  const goTo = (line: number) => {
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    area.current?.focus();
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  };
  const open = async (input: HTMLInputElement) => {
    const [file] = input.files ?? [];
    await textOfFile(file).then(
      (text) => draft.setText(text),
      ({ message }: Error) => say(message),
    );
    input.value = "";
  };

  return (
    <section class="pane">
      <div class="bar">
        <h2>
          <label for="answer">Answer</label>
        </h2>
        <label class="button">
          Open a file <input type="file" onChange={(event) => open(event.currentTarget)} />
        </label>
      </div>
      <div class="editor">
        <pre ref={gutter} aria-hidden="true">
          {lines.map((_, i) => (
            <div key={String(i)} class={faulty.has(i + 1) ? "faulty" : undefined}>
              {i + 1}
            </div>
          ))}
        </pre>
        <textarea
          id="answer"
          ref={area}
          value={text}
          placeholder={problem.template}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-describedby="faults"
          aria-invalid={diagnostics.some(({ severity }) => severity === "error")}
          onInput={(event) => draft.setText(event.currentTarget.value, "typing")}
          onScroll={(event) => gutter.current?.scrollTo(0, event.currentTarget.scrollTop)}
        />
      </div>
      <ul id="faults" aria-live="polite">
        {diagnostics.map(({ severity, line, message }) => (
          <li key={message} class={severity === "note" ? "quiet" : "bad"}>
            {line !== undefined && (
              <>
                <button type="button" class="plain" onClick={() => goTo(line)}>
                  Line {line}
                </button>
                :{" "}
              </>
            )}
            <Message text={message} />
          </li>
        ))}
      </ul>
      {!draft.isKept && <p class="bad">This browser keeps no drafts. Save before you close the page.</p>}
    </section>
  );
}
