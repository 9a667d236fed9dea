import katex from "katex";
import { useEffect, useMemo } from "preact/hooks";
import type { Drawing } from "../../grading/report.js";
import type { ShownExhibit } from "../../report/course/page/marking.js";
import { machineSvg } from "../../report/figure/svg.js";

const MATHEMATICS = /(\$\$[^$]{1,2000}\$\$|\$[^$\n]{1,500}\$|\\\(.{1,500}?\\\)|\\\[[\s\S]{1,2000}?\\\])/;

/** A text with its mathematics set. Everything else stays text. */
export function Typeset({ text }: { text: string }) {
  const set = (tex: string) => (element: HTMLElement | null) => {
    if (!element) return;
    const isDisplayed = /^(?:\$\$|\\\[)/.test(tex);
    const inside = /^\$(?!\$)/.test(tex) ? tex.slice(1, -1) : tex.slice(2, -2);
    try {
      katex.render(inside, element, {
        output: "mathml",
        displayMode: isDisplayed,
        strict: false,
        maxExpand: 100,
        maxSize: 5,
      });
    } catch {
      element.textContent = tex;
    }
  };
  return (
    <>{text.split(MATHEMATICS).map((piece, i) => (i % 2 ? <span key={`${i}${piece}`} ref={set(piece)} /> : piece))}</>
  );
}

/** A message, with its quotations as code. */
export function Said({ text }: { text: string }) {
  return (
    <>
      {text
        .split(/`([^`]+)`/)
        .map((piece, i) =>
          i % 2 ? <code key={`${i}${piece}`}>{piece}</code> : <Typeset key={`${i}${piece}`} text={piece} />,
        )}
    </>
  );
}

export function DrawnMachine({ drawing }: { drawing: Drawing }) {
  const svg = useMemo(() => machineSvg(drawing), [drawing]);
  // `machineSvg` escapes every name and label.
  return <figure dangerouslySetInnerHTML={{ __html: svg }} />;
}

/** @param isNamed Whether the file's name shows. It often holds the student's. */
export function Shown({ exhibit, isNamed }: { exhibit: ShownExhibit; isNamed: boolean }) {
  const { path, isOwn, text, media, link } = exhibit;
  const embedded = useMemo(
    () =>
      media &&
      URL.createObjectURL(
        new Blob([Uint8Array.from(atob(media.base64), (byte) => byte.charCodeAt(0))], { type: media.type }),
      ),
    [media],
  );
  useEffect(() => () => embedded && URL.revokeObjectURL(embedded), [embedded]);
  const address = embedded ?? link;
  const isPdf = media ? media.type === "application/pdf" : /\.pdf$/i.test(path);
  const name = isNamed ? path : "The file";
  return (
    <>
      <p class="quiet">
        {address ? (
          <a href={address} target="_blank" rel="noreferrer">
            {name}
          </a>
        ) : (
          name
        )}
        {isOwn ? "" : ", which no problem took"}
        {text === undefined && !address ? ". It cannot be shown here: open it from the submission." : ""}
      </p>
      {text !== undefined && (
        <div class="text">
          <Typeset text={text} />
        </div>
      )}
      {address && !isPdf && <img src={address} alt="What the student handed in" />}
      {embedded && isPdf && <iframe src={embedded} title="What the student handed in" />}
    </>
  );
}
