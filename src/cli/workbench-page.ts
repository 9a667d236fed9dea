import { htmlJson, htmlScript, htmlText } from "../report/escape.js";
import type { WorkbenchData } from "../report/workbench-data.js";
import { bundledText } from "./own-bundle.js";

const POLICY = "connect-src 'none'; img-src data: blob:; base-uri 'none'; form-action 'none'";

/** One file that needs no network. */
export function workbenchPage(data: WorkbenchData): string {
  const [page, worker] = ["workbench.js", "workbench-worker.js"].map(bundledText);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${htmlText(data.title)}</title>
</head>
<body>
<noscript>The workbench needs JavaScript. Open this file in a browser, from your own computer.</noscript>
<script type="application/json" id="data">${htmlJson(data)}</script>
<script type="application/json" id="worker">${htmlJson(worker)}</script>
<script>${htmlScript(page)}</script>
</body>
</html>
`;
}
