import { byId } from "./elements.js";
import { showFeedback } from "./feedback.js";
import { RosterTable } from "./roster.js";

const roster = new RosterTable();
byId("name", HTMLElement).addEventListener("input", () => roster.filter());
byId("status", HTMLElement).addEventListener("change", () => roster.filter());
byId("all", HTMLElement).addEventListener("click", () => roster.showAll());
byId("close", HTMLElement).addEventListener("click", () => byId("feedback", HTMLDialogElement).close());
document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLElement)) return;
  const student = target.matches(".student") ? roster.indexOf(target) : undefined;
  const heading = target.matches("#roster thead button") && target.closest("th");
  if (student !== undefined) showFeedback(student);
  else if (heading) roster.sortBy(heading);
  else if (target instanceof HTMLAnchorElement) {
    document.getElementById(target.hash.slice(1))?.closest("details")?.setAttribute("open", "");
  }
});
roster.filter();
