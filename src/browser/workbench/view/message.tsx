import { useMemo } from "preact/hooks";
import type { Given } from "../../../grading/report.js";
import { machineSvg } from "../../../report/figure/svg.js";
/** A message, with its quotations as code. Everything in it stays text. */
export function Message({ text }: { text: string }) {
  return <>{text.split(/`([^`]+)`/).map((part, i) => (i % 2 === 1 ? <code key={part}>{part}</code> : part))}</>;
}

export function Mark({ isGood }: { isGood: boolean }) {
  return (
    <span class={isGood ? "good" : "bad"} role="img" aria-label={isGood ? "passes" : "fails"}>
      {isGood ? "✓" : "✗"}
    </span>
  );
}

export function GivenView({ given: { description, drawing, listing } }: { given: Given }) {
  const svg = useMemo(() => drawing && machineSvg(drawing), [drawing]);
  return (
    <div class="given">
      <p>
        <Message text={description} />
      </p>
      {svg && <div dangerouslySetInnerHTML={{ __html: svg }} />}
      {listing && (
        <details open={!svg}>
          <summary>As text</summary>
          <pre>{listing}</pre>
        </details>
      )}
    </div>
  );
}
