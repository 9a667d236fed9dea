/** What runs in the browser: sorting, filtering and the feedback dialog. It makes text nodes, and never parses HTML. */
export const SCRIPT = `
"use strict";
const byId = (id) => document.getElementById(id);
const roster = byId("roster");
const body = roster.tBodies[0];
const rows = [...body.rows].map((row, index) => ({ row, index, name: row.querySelector("button").textContent }));
let limit = Number(roster.dataset.limit);

/** Without case and accents, so that "zoe" finds "Zoë". */
const plain = (text) => text.normalize("NFD").replace(/\\p{M}/gu, "").toLowerCase();

function filter() {
  const [wanted, status] = [plain(byId("name").value.trim()), byId("status").value];
  let matches = 0;
  for (const { row, name } of rows) {
    const match = plain(name + " " + (row.cells[0].querySelector("small")?.textContent ?? "")).includes(wanted) && (!status || row.querySelector(status));
    if (match) matches++;
    const hidden = !match || matches > limit;
    if (row.hidden !== hidden) row.hidden = hidden;
  }
  byId("shown").value = (matches > limit ? "The first " + limit + " of " + matches : matches + " of " + rows.length) + " shown";
  byId("all").hidden = matches <= limit;
}

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const cell of heading.parentNode.cells) cell.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const column = heading.cellIndex;
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const entry of rows) entry.score = parseFloat(entry.row.cells[column].textContent);
  rows.sort((a, b) => sign * (column === 0 ? compare(a.name, b.name) : a.score - b.score) || a.index - b.index);
  // Taking the rows out one at a time would cost quadratic time.
  body.replaceChildren();
  filter();
  for (const { row } of rows) body.append(row);
}

/** Adds an element that holds a message, with its quotations as code. */
function add(parent, tag, message = "") {
  const element = parent.appendChild(document.createElement(tag));
  message.split(/\`([^\`]+)\`/).forEach((part, i) => {
    (i % 2 ? element.appendChild(document.createElement("code")) : element).append(part);
  });
  return element;
}

let data;
function showFeedback(button) {
  data ??= JSON.parse(byId("data").textContent);
  const entry = rows.find(({ row }) => row.contains(button)) ?? rows.find(({ name }) => name === button.textContent);
  const { name, score, notes, problems } = data.sheets[entry.index];
  const sheet = byId("sheet");
  byId("whose").textContent = name + ": " + score;
  sheet.replaceChildren();
  for (const note of notes) add(sheet, "p", data.messages[note]);
  for (const [heading, ...lines] of problems) {
    add(sheet, "h3", data.messages[heading]);
    const list = add(sheet, "ul");
    for (const line of lines) add(list, "li", data.messages[line]);
  }
  byId("feedback").showModal();
  byId("feedback").scrollTop = 0;
}

byId("name").addEventListener("input", filter);
byId("status").addEventListener("change", filter);
byId("close").addEventListener("click", () => byId("feedback").close());
byId("all").addEventListener("click", () => {
  limit = Infinity;
  filter();
  roster.parentNode.focus();
});
document.addEventListener("click", ({ target }) => {
  if (target.matches(".student")) showFeedback(target);
  else if (target.matches("#roster thead button")) sortBy(target.parentNode);
  else if (target.matches("a")) byId(target.hash.slice(1)).closest("details")?.setAttribute("open", "");
});
filter();
`;
