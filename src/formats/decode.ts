import { type Diagnostic, InputError, note } from "../diagnostics/diagnostic.js";
import { type Source, sourceOf } from "../diagnostics/source.js";
import { withoutStubHeader } from "./stub-header.js";

const TOP = { line: 1, column: 1 };

/** How files that are not text begin, read as Latin-1. */
const SIGNATURES: readonly [RegExp, string][] = [
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(?:hei|mif|avif)|BM....\0\0\0\0|II\*\0|MM\0\*)/s,
    "an image",
  ],
  [/^(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE svg|<svg)/, "an image (SVG)"],
  [/^%PDF-/, "a PDF"],
  [/^PK[^ -~]{2}/, "a Word document or another zip archive"],
  [/^(?:\xd0\xcf.\xe0|\{\\rtf)/s, "a Word or rich-text document"],
];

/** What the file is, if it is a picture or a document and not text. */
export function pictureOrDocument(bytes: Uint8Array): string | undefined {
  const opening = String(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(0, 200)));
  return SIGNATURES.find(([signature]) => signature.test(opening))?.[1];
}

export function tooLarge(limit: number): InputError {
  return new InputError("limit", `The file is larger than ${limit / 2 ** 20} MiB, the limit.`, TOP);
}

/** A file, or the part of a document that answers one problem. Its places are those in the file. */
export interface Text {
  readonly source: Source;
  /** Where decoding took interpretation. */
  readonly notes: readonly Diagnostic[];
}

/** The text of a file, however it was saved: in NFC, with `\n` for line ends and with only ordinary spaces. */
export function decode(bytes: Uint8Array, limit: number): Text {
  const what = pictureOrDocument(bytes);
  if (what) {
    const message = `This file is ${what}, which cannot be graded. Hand in the answer as text, or as the file that your editor saves (for JFLAP, the .jff).`;
    throw new InputError("not-text", message, TOP);
  }
  if (bytes.length > limit) throw tooLarge(limit);
  const unicode = decodeUnicode(bytes);
  const source = sourceOf(withoutStubHeader(tidy(unicode ?? decodeCodePage(bytes))));
  refuseStandIns(source);
  if (unicode !== undefined) return { source, notes: [] };
  const message =
    "The file is not saved as UTF-8, and was read in a Windows code page. If a character such as ε came out wrong, save the file as UTF-8.";
  return { source, notes: [note("code-page", message, source.placeAt(Math.max(0, source.text.search(/[^\0-~]/))))] };
}

/** All that a file which `decode` found empty has, a stub's comments included. */
export function wholeText(bytes: Uint8Array): string {
  return tidy(decodeUnicode(bytes) ?? decodeCodePage(bytes));
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (third === 0xfe && fourth === 0xff)) {
    throw new InputError("encoding", "The file is saved as UTF-32. Save it as UTF-8.", TOP);
  }
  // Without a byte-order mark, UTF-16 shows in the zero byte that goes with each ASCII character.
  const opening = bytes.subarray(0, 200);
  const zeros = opening.filter((byte) => byte === 0).length;
  let encoding = "utf-8";
  if (first === 0xff && second === 0xfe) encoding = "utf-16le";
  else if (first === 0xfe && second === 0xff) encoding = "utf-16be";
  else if (zeros > 1 && 4 * zeros >= opening.length) encoding = opening.indexOf(0) % 2 === 1 ? "utf-16le" : "utf-16be";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding === "utf-8" && !(first === 0xef && second === 0xbb)) return undefined;
    throw new InputError("encoding", "The file is not text, or mixes two encodings. Save it as UTF-8.", TOP);
  }
}

/** Where Windows-1252 differs from Latin-1. Some versions of Node decode these bytes wrongly. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeCodePage(bytes: Uint8Array): string {
  const latin1 = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function tidy(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/[\p{Zs}\f\v]/gu, " ")
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]|(?![ -~\t\n])[\0-~]$/g, "")
    .normalize("NFC");
}

/** Refuses text that stands where an answer was meant to be. */
function refuseStandIns(source: Source): void {
  const { text } = source;
  if (text.trim() === "") throw new InputError("empty-file", "The file is empty. Was it saved before the commit?", TOP);
  const control = text.search(/(?![\t\n\x7f-\x9f])\p{Cc}/u);
  if (control >= 0) {
    const message = "The file is not plain text: it holds control characters. Save it as UTF-8 text.";
    throw new InputError("not-text", message, source.placeAt(control));
  }
  if (text.startsWith("version https://git-lfs.github.com/")) {
    const message =
      "This is a Git LFS pointer, not the file itself. Take the file out of LFS (`git lfs untrack`), and commit it again.";
    throw new InputError("lfs-pointer", message, TOP);
  }
  const marker = text.search(/^(?:<{7}|>{7})(?: |$)/m);
  if (marker >= 0) {
    const message =
      "The file has merge conflict markers. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.";
    throw new InputError("merge-conflict", message, source.placeAt(marker));
  }
}
