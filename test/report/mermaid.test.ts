import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mermaidBlock } from "../../src/report/mermaid.js";
import { rounds } from "../support/rounds.js";

// Without a browser the sanitiser has nothing to work on, and the parser does not need it.
vi.mock("dompurify", () => ({ default: { addHook() {}, sanitize: (text) => text } }));
const { default: mermaid } = await import("mermaid");

const HOSTILE = [
  "end",
  '"',
  "`",
  "```",
  "\n",
  ")))",
  "-->",
  "|",
  "%%{init:{}}%%",
  "<script>",
  "#35;",
  ";",
  "click s0 call x()",
  "$$",
  "fa:fa-user",
  "\\",
  " ",
  "o",
  "x",
  "😀",
];
const texts = fc.array(fc.constantFrom(...HOSTILE), { maxLength: 4 }).map((pieces) => pieces.join(""));

test("Mermaid's own parser finds the machine, and only the machine, whatever the names", async () => {
  await fc.assert(
    fc.asyncProperty(texts, texts, texts, async (first, second, label) => {
      const lines = mermaidBlock({
        states: [
          { name: first, start: true, accepting: false, marked: true },
          { name: second, start: false, accepting: true, marked: false },
        ],
        edges: [
          { from: 0, to: 0, label, marked: false },
          { from: 0, to: 1, label, marked: true },
        ],
      }).split("\n");
      const diagram = lines.slice(1, -1).join("\n");
      expect(diagram.replaceAll("<br>", "")).not.toMatch(/[`<%]/);
      await mermaid.parse(diagram);
      const { db } = await mermaid.mermaidAPI.getDiagramFromText(diagram);
      expect([...db.getVertices().values()].map(({ type }) => type)).toEqual(["square", "circle", "doublecircle"]);
      expect(db.getEdges().map(({ start, end, style }) => [start, end, style !== undefined])).toEqual([
        ["in0", "s0", false],
        ["s0", "s0", false],
        ["s0", "s1", true],
      ]);
    }),
    rounds(60),
  );
});
