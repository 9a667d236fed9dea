import { byId } from "./elements.js";

interface Row {
  readonly row: HTMLTableRowElement;
  /** The student's place in the report. */
  readonly index: number;
  readonly name: string;
}

/** Without case and accents, so that "zoe" finds "Zoë". */
function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The table of students, which can be searched and sorted. */
export class RosterTable {
  private readonly table = byId("roster", HTMLTableElement);
  private readonly body = this.table.tBodies[0];
  private readonly rows = [...this.body.rows].map(
    (row, index): Row => ({ row, index, name: row.querySelector("button")?.textContent ?? "" }),
  );
  private limit = Number(this.table.dataset.limit);

  filter(): void {
    const [wanted, status] = [
      plain(byId("name", HTMLInputElement).value.trim()),
      byId("status", HTMLSelectElement).value,
    ];
    let matches = 0;
    for (const { row, name } of this.rows) {
      const names = `${name} ${row.cells[0].querySelector("small")?.textContent ?? ""}`;
      const isMatch = plain(names).includes(wanted) && (!status || row.querySelector(status));
      if (isMatch) matches++;
      const hidden = !isMatch || matches > this.limit;
      if (row.hidden !== hidden) row.hidden = hidden;
    }
    const count = matches > this.limit ? `The first ${this.limit} of ${matches}` : `${matches} of ${this.rows.length}`;
    byId("shown", HTMLOutputElement).value = `${count} shown`;
    byId("all", HTMLElement).hidden = matches <= this.limit;
  }

  showAll(): void {
    this.limit = Infinity;
    this.filter();
    this.table.parentElement?.focus();
  }

  sortBy(heading: HTMLTableCellElement): void {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const cell of this.table.rows[0].cells) cell.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const column = heading.cellIndex;
    const { compare } = new Intl.Collator("en", { numeric: true });
    const scores: number[] = [];
    for (const { row, index } of this.rows) scores[index] = Number.parseFloat(row.cells[column].textContent ?? "");
    const order = (a: Row, b: Row) => (column === 0 ? compare(a.name, b.name) : scores[a.index] - scores[b.index]);
    this.rows.sort((a, b) => sign * order(a, b) || a.index - b.index);
    // Taking the rows out one at a time would cost quadratic time.
    this.body.replaceChildren();
    this.filter();
    for (const { row } of this.rows) this.body.append(row);
  }

  /** The place in the report of the student whom a button names, anywhere on the page. */
  indexOf(button: Element): number | undefined {
    const { rows } = this;
    return (rows.find(({ row }) => row.contains(button)) ?? rows.find(({ name }) => name === button.textContent))
      ?.index;
  }
}
