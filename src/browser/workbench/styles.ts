import { COLOURS, MACHINE_STYLES } from "../../report/course/page/styles.js";

export const WORKBENCH_STYLES = `
${COLOURS}
${MACHINE_STYLES}
* { box-sizing: border-box; }
body { max-width: 100rem; margin: auto; padding: 0.8rem 1rem 2rem; background: var(--page); color: var(--ink); font: 1rem / 1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
header, nav, .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem 0.5rem; }
header { gap: 0.4rem 1.5rem; margin-bottom: 0.6rem; }
h1 { margin: 0; font-size: 1.4rem; }
h2 { margin: 0; font-size: 1.05rem; }
.bar h2 { margin-right: 0.5rem; }
p, ul { margin: 0.35rem 0; }
ul { padding: 0; list-style: none; }
nav a { padding: 0.3rem 0.7rem; border-radius: 1rem; color: var(--accent); text-decoration: none; }
nav a[aria-current] { background: var(--accent); color: var(--card); }
main, .columns { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
@media (min-width: 56rem) { .columns { grid-template-columns: minmax(0, 5fr) minmax(0, 3fr); } }
.pane { display: flex; flex-direction: column; gap: 0.4rem; padding: 0.7rem 0.9rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); }
.statement { flex-flow: row wrap; gap: 0 2.5rem; }
.statement > * { flex: 1 1 22rem; min-width: 0; }
.given .machine { max-width: 100%; height: auto; max-height: 16rem; }
.gap { flex: 1; }
.quiet, small { color: var(--quiet); font-weight: 400; }
.good { color: var(--good); }
.bad { color: var(--bad); }
code, pre, textarea, #word, .chip { font-family: ui-monospace, Menlo, Consolas, monospace; }
code { padding: 0.05em 0.3em; border-radius: 0.25rem; background: var(--code); color: var(--ink); }
pre { margin: 0; white-space: pre-wrap; }
mark { background: var(--run-fill); color: var(--run); font-weight: 700; }
button, input, textarea, .button { color: inherit; font-size: 1rem; }
button:not(.chip) { font-family: inherit; }
button, input:not([type]), textarea, .button { min-height: 2.25rem; padding: 0.3rem 0.7rem; border: 1px solid var(--quiet); border-radius: 0.4rem; background: var(--card); }
button, .button, summary { cursor: pointer; }
button:disabled { opacity: 0.45; cursor: default; }
button.main, .chip[aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--card); }
button.plain { min-height: 0; padding: 0; border: 0; font-weight: 700; text-decoration: underline; }
.chip { min-width: 2.25rem; }
p .chip, .tests .chip { min-height: 1.7rem; margin-right: 0.3rem; padding: 0 0.5rem; }
.button { position: relative; }
.button input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; }
input[type="checkbox"] { width: 1.2rem; height: 1.2rem; vertical-align: middle; }
#word { flex: 1; min-width: 6rem; }
:focus-visible, .button:focus-within { outline: 3px solid var(--accent); outline-offset: 1px; }
.stacked { display: grid; gap: 0.2rem; }
.tests { display: flex; flex-wrap: wrap; gap: 0.3rem 1.2rem; align-items: center; }
.editor { position: relative; flex: 1; min-height: 16rem; }
.editor > * { position: absolute; top: 0; height: 100%; padding-top: 0.4rem; font-size: 0.9rem; line-height: 1.4rem; }
.editor pre { z-index: 1; top: 1px; left: 1px; width: 2.6rem; height: calc(100% - 2px); padding-bottom: 2rem; overflow: hidden; border-radius: 0.4rem 0 0 0.4rem; background: var(--code); color: var(--quiet); text-align: right; }
.editor pre div { padding-right: 0.4rem; white-space: pre; }
.editor textarea { width: 100%; padding-left: 3.1rem; resize: none; white-space: pre; }
.faulty { background: var(--bad); color: var(--card); font-weight: 700; }
.inspector { min-height: 2.9rem; gap: 0.4rem 0.8rem; }
.paper { overflow-x: auto; border: 1px solid var(--line); border-radius: 0.4rem; }
.canvas { display: block; width: 100%; height: auto; min-height: 20rem; max-height: 56vh; user-select: none; -webkit-user-select: none; touch-action: pan-x pan-y; }
.canvas:has(.state.selected, .state:active), .canvas .state { touch-action: none; }
.canvas .state { cursor: grab; }
.canvas :focus:not(:focus-visible) { outline: none; }
.canvas .link, .handle { cursor: pointer; }
.canvas.frozen * { cursor: default; }
.canvas .link rect { fill: transparent; stroke: none; }
.reach { stroke: transparent; stroke-width: 14; }
.canvas .selected > circle:first-of-type, .canvas .arrow.selected, .canvas .link.selected rect { stroke: var(--accent); stroke-width: 2.6; }
.canvas .arrow.selected polygon { fill: var(--accent); }
.canvas .state.run .arrow { stroke: var(--ink); stroke-width: 1.4; }
.canvas .state.run .arrow polygon { fill: var(--ink); }
.band { stroke: var(--accent); stroke-width: 2; stroke-dasharray: 6 4; }
.handle { opacity: 0; stroke: var(--card); stroke-width: 2; }
.canvas .state .handle circle { fill: var(--accent); }
.state:hover .handle, .state.selected .handle { opacity: 1; }
.frozen .handle { display: none; }
`;
