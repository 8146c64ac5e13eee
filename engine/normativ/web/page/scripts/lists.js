// A list as an editable table, with lists inside its rows unfolding beneath them.
import { heading, shownColumns } from "./columns.js";
import { control } from "./controls.js";
import { atPath, button, el, fileButton, fill, keepingFocus } from "./dom.js";
import { paste, readTable } from "./importing.js";
import { isBlank, isMapping, normalise } from "./scenario.js";
import { strip } from "./strip.js";
import { say } from "./words.js";

const PAGE = 25;
const LONGEST = 24;
const TABLE_FILES = ".csv,.tsv,.txt,.xlsx,.xls,.ods";

export function listEditor(slot, field, editing) {
  normalise(slot, field);
  const isStrip = field.every && field.plain && ![slot.value ?? []].flat().some(isMapping);
  const body = el("div");
  const node = el(
    "div.list",
    { "data-path": slot.path },
    !field.may_be_empty && el("h4", field.title),
    body,
    el("div.message"),
  );
  node.named = { title: field.title, isList: !isStrip };
  if (isStrip) fill(body, strip(slot, field));
  else new Table(slot, field, editing, node, body).draw();
  return node;
}

class Table {
  constructor(slot, field, editing, node, body) {
    Object.assign(this, { slot, field, editing, node, body });
    // Kept outside the table, which is made anew whenever the form is.
    if (!editing.folds.has(slot.path))
      editing.folds.set(slot.path, { page: 0, asked: new Set(), open: new Set() });
    this.view = editing.folds.get(slot.path);
    node.reveal = (keys, turnsPage) => this.reveal(keys, turnsPage);
  }

  get rows() {
    return Array.isArray(this.slot.value) ? this.slot.value : [];
  }

  /** Brings the cell at these keys into the table, so that a fault can be shown at it. */
  reveal([index, name, ...deeper], turnsPage) {
    const before = JSON.stringify([this.view.page, this.view.asked.size, this.view.open.size]);
    const column = this.field.columns.find((each) => each.name === name);
    if (turnsPage && index in this.rows) this.view.page = Math.floor(index / PAGE);
    if (column && !this.shown.includes(column)) this.view.asked.add(name);
    if (column?.kind === "list" && (turnsPage || deeper.length)) this.view.open.add(`${index}.${name}`);
    if (before !== JSON.stringify([this.view.page, this.view.asked.size, this.view.open.size])) this.draw();
  }

  draw(focus) {
    const count = Math.max(this.rows.length, 1);
    this.view.page = Math.min(this.view.page, Math.floor((count - 1) / PAGE));
    const first = this.view.page * PAGE;
    const indices = Array.from({ length: Math.min(PAGE, count - first) }, (_, at) => first + at);
    this.shown = shownColumns(this.field.columns, this.rows, this.view);
    const head = el("tr", el("td"), this.shown.map(heading), el("td"));
    const table = el(
      "table.rows",
      { "aria-label": this.field.title },
      el("thead", head),
      el(
        "tbody",
        indices.map((index) => this.row(index)),
      ),
    );
    const scrolled = this.body.firstChild?.scrollLeft ?? 0;
    keepingFocus(this.body, () =>
      fill(this.body, el("div.scroller", table), this.tools(first, indices.length), this.notes()),
    );
    this.body.firstChild.scrollLeft = scrolled;
    if (focus) atPath(this.body, focus)?.focus();
    this.editing.drawn();
  }

  row(index) {
    const row = this.slot.at(index);
    const cells = this.shown.map((column, at) => el("td", this.cell(row, column, at)));
    const remove = () => {
      this.rows.splice(index, 1);
      this.edited(`${this.slot.path}:add`);
    };
    const label = say("remove_row", { number: index + 1 });
    const unfolded = this.shown.filter(({ name }) => this.view.open.has(`${index}.${name}`));
    return [
      el(
        "tr",
        el("th", { scope: "row" }, String(index + 1)),
        cells,
        el("td", button(".remove", "×", remove, { "aria-label": label, title: label })),
      ),
      unfolded.map((column) =>
        el(
          "tr.inner",
          el("td"),
          el(
            "td",
            { colspan: cells.length + 1 },
            listEditor(
              row.at(column.name, () => []),
              column,
              this.editing,
            ),
          ),
        ),
      ),
    ];
  }

  cell(row, column, at) {
    const label = `${column.title}, ${say("row", { number: row.key + 1 })}`;
    if (column.kind === "list") return this.unfolder(row, column, label);
    const input = control(row.at(column.name), column, { "aria-label": label });
    input.named = { title: label };
    // A number that is cut short reads as another number.
    const fit = () =>
      input.style.setProperty(
        "--length",
        Math.min(input.selectedOptions?.[0].text.length + 3 || input.value.length, LONGEST),
      );
    fit();
    input.addEventListener("input", fit);
    input.addEventListener("paste", (event) => paste(event, this, row.key, at));
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      this.goTo(Math.max(0, row.key + (event.shiftKey ? -1 : 1)), column);
    });
    return input;
  }

  unfolder(row, column, label) {
    const [key, path] = [`${row.key}.${column.name}`, `${row.at(column.name).path}:open`];
    const isOpen = this.view.open.has(key);
    const count = [row.at(column.name).value].flat().filter((each) => !isBlank(each)).length;
    const toggle = () => {
      this.view.open[isOpen ? "delete" : "add"](key);
      this.draw(path);
    };
    return button(".unfold", String(count || "…"), toggle, {
      "aria-expanded": String(isOpen),
      "aria-label": label,
      "data-path": path,
    });
  }

  goTo(index, column) {
    while (this.rows.length <= index) this.slot.holder().push({});
    this.view.page = Math.floor(index / PAGE);
    this.draw(`${this.slot.path}.${index}.${column.name}`);
  }

  tools(first, count) {
    const { view, rows, slot } = this;
    const tool = (name, label, act, attributes) => {
      const path = `${slot.path}:${name}`;
      return button(".quiet", label, () => (act(), this.draw(path)), { "data-path": path, ...attributes });
    };
    const hidden = this.field.columns.filter(
      (column) => column.role !== "unneeded" && !this.shown.includes(column),
    );
    const add = () => this.goTo(Math.max(rows.length, 1), this.shown[0]);
    return el(
      "div.tools",
      button(".quiet", say("add_row"), add, { "data-path": `${slot.path}:add` }),
      fileButton(".quiet", say("upload"), TABLE_FILES, (file) => readTable(this, file.name, file)),
      (view.showsAll ? this.shown.some(({ role }) => role === "optional") : hidden.length > 0) &&
        tool(
          "all",
          view.showsAll ? say("fewer_columns") : say("more_columns", { count: hidden.length }),
          () => (view.showsAll = !view.showsAll),
        ),
      hidden.length > 0 && el("small.others", hidden.map(({ title }) => title).join("; ")),
      !isBlank(view.before) && button(".quiet", say("undo"), () => this.replace(view.before.rows, [], null)),
      rows.length > PAGE &&
        el(
          "span.pager",
          tool("back", "‹", () => view.page--, { disabled: !first, "aria-label": say("previous") }),
          say("rows_shown", { first: first + 1, last: first + count, count: rows.length }),
          tool("next", "›", () => view.page++, {
            disabled: first + count >= rows.length,
            "aria-label": say("next"),
          }),
        ),
    );
  }

  notes() {
    const { notes = [], faults = [] } = this.view;
    return el(
      "div",
      { role: "status" },
      isBlank(this.rows) && el("p.hint", say("paste_hint")),
      notes.map((note) => el("p.notice", note)),
      faults.map(({ place, cause, remedy }) =>
        el("p.fault", `${place ? `${place}: ` : ""}${cause} ${remedy}`),
      ),
    );
  }

  /** Takes rows from a file or the clipboard. Those that they replace can be had back. */
  replace(rows, notes, before = { rows: this.slot.value }) {
    Object.assign(this.view, { notes, faults: [], before });
    this.slot.value = rows;
    this.edited();
  }

  tell(notes, faults = []) {
    Object.assign(this.view, { notes, faults });
    this.redraw();
  }

  /** The rows have moved, so what was known of the lists inside them no longer holds. */
  edited(focus) {
    const { folds, changed } = this.editing;
    for (const path of [...folds.keys()].filter((path) => path.startsWith(`${this.slot.path}.`)))
      folds.delete(path);
    this.view.open.clear();
    changed();
    this.redraw(focus);
  }

  /** The form may have been drawn anew while a file was being read. */
  redraw(focus) {
    if (this.node.isConnected) this.draw(focus);
    else this.editing.redraw();
  }
}
