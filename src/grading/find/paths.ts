/** What a file's path alone says about it. */

/** Extensions that an editor or a download may have put a second one after, as in `p1.jff.txt`. */
const INNER_EXTENSION = /\.(?:jff|jflap|xml|ya?ml|json|txt|md|csv|tsv|dot|gv|tex|mmd|dfa|nfa|regex|re)$/i;
const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|heic|bmp|tiff?|pdf|e?ps|docx?|odt|rtf|pages|zip)$/i;
/** Backups, and what LaTeX, compilers and downloads leave behind. */
const LEFTOVER =
  /(?:\.(?:bak|orig|rej|swp|tmp|aux|log|out|toc|dvi|xdv|bbl|blg|fls|fdb_latexmk|synctex(?:\.gz)?|pyc|class|crdownload)|~|#|Zone\.Identifier)$/i;
/** Hidden files and folders, an office program's locks, and what many repositories have. */
const HOUSEKEEPING =
  /(?:^|\/)(?:\.|~\$|(?:licen[cs]e(?:\.\w+)?|thumbs\.db|desktop\.ini|assignment\.(?:sealed\.yml|schema\.json))$)/i;
const DOCUMENT = /^[^.]*$|\.(?:md|markdown|[rq]md|tex|ltx|latex|typ|txt|text|ipynb)$/i;

export const WORKBENCH_FILE = "workbench.html";

export function isByProduct(path: string): boolean {
  return PICTURE.test(path) || LEFTOVER.test(path) || nameOf(path) === WORKBENCH_FILE;
}

/** Whether nobody would hand this in as an answer, unless under the problem's exact name. */
export function isClutter(path: string): boolean {
  return LEFTOVER.test(path) || HOUSEKEEPING.test(path) || nameOf(path) === WORKBENCH_FILE;
}

export function isDocument(path: string): boolean {
  return DOCUMENT.test(nameOf(path));
}

export function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The file's name in lower case: whole, without its extension, and without two. */
export function stemsOf(path: string): string[] {
  const name = fold(nameOf(path));
  const stem = name.replace(/\.[^.]*$/, "");
  return [name, stem, stem.replace(INNER_EXTENSION, "")];
}

/** The `2` of `me_1.2` is no extension. */
export function withoutExtensions(path: string): string {
  return path.replace(/\.[a-z][a-z\d]{0,9}$/i, "").replace(INNER_EXTENSION, "");
}
