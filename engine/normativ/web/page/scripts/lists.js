// A list as an editable table, with lists inside its rows unfolding beneath them.
import { control } from "./controls.js";
import { atPath, button, el, fileButton, fill, keepingFocus, markup } from "./dom.js";
import { cellsIn, paste, readTable } from "./importing.js";
import { isBlank, isMapping, normalise } from "./scenario.js";
import { say } from "./words.js";

const PAGE = 25;
const TABLE_FILES = ".csv,.tsv,.txt,.xlsx,.xls,.ods";

export function listEditor(slot, field, editing) {
  normalise(slot, field);
  const isStrip = field.every && field.plain && ![slot.value ?? []].flat().some(isMapping);
  const body = el("div");
  const node = el("div.list", { "data-path": slot.path }, !field.may_be_empty && el("h4", field.title), body, el("div.message"));
  if (isStrip) fill(body, strip(slot, field));
  else new Table(slot, field, editing, node, body).draw();
  return node;
}

/** A bare value for each choice, such as a level in each octave band. */
function strip(slot, field) {
  const [key, plain] = [field.every, field.plain].map((name) => field.columns.find((column) => column.name === name));
  const count = Math.max(key.choices.length, slot.value?.length ?? 0);
  const cells = Array.from({ length: count }, (_, index) => {
    const put = (value) => {
      slot.at(index).value = value;
      const length = Math.max(key.choices.length, slot.value.findLastIndex((each) => !isBlank(each)) + 1);
      slot.value = Array.from({ length }, (_, at) => slot.value[at] ?? null);
    };
    const input = control(slot.at(index), plain, {}, put);
    input.addEventListener("paste", (event) => {
      const inputs = cells.slice(index).map((cell) => cell.control);
      const texts = cellsIn(event.clipboardData.getData("text/plain")).flat();
      if (texts.length < 2 || texts.length > inputs.length) return;
      event.preventDefault();
      texts.forEach((text, at) => {
        inputs[at].value = text;
        inputs[at].dispatchEvent(new Event("input", { bubbles: true }));
      });
    });
    return el("label", el("small", key.choices[index]?.title ?? "?"), input);
  });
  return el("div.strip", cells, el("span.unit", plain.unit?.shown));
}

class Table {
  constructor(slot, field, editing, node, body) {
    Object.assign(this, { slot, field, editing, node, body });
    // Kept outside the table, which is made anew whenever the form is.
    if (!editing.folds.has(slot.path)) editing.folds.set(slot.path, { page: 0, asked: new Set(), open: new Set() });
    this.view = editing.folds.get(slot.path);
    node.reveal = (keys, turnsPage) => this.reveal(keys, turnsPage);
  }

  get rows() {
    return Array.isArray(this.slot.value) ? this.slot.value : [];
  }

  get columns() {
    const { columns } = this.field;
    const filled = new Set(this.rows.filter(isMapping).flatMap((row) => Object.keys(row).filter((name) => !isBlank(row[name]))));
    const strangers = [...filled].filter((name) => !columns.some((column) => column.name === name));
    const isShown = ({ name, role }) =>
      role === "main" || filled.has(name) || this.view.asked.has(name) || (this.view.showsAll && role !== "unneeded");
    const shown = columns.filter(isShown);
    shown.filter(({ name }) => filled.has(name)).forEach(({ name }) => this.view.asked.add(name));
    return [...shown, ...strangers.map((name) => ({ name, title: name, mayLink: true }))];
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
    this.shown = this.columns;
    const head = el("tr", el("td"), this.shown.map(heading), el("td"));
    const table = el("table.rows", { "aria-label": this.field.title }, el("thead", head), el("tbody", indices.map((index) => this.row(index))));
    const scrolled = this.body.firstChild?.scrollLeft ?? 0;
    keepingFocus(this.body, () => fill(this.body, el("div.scroller", table), this.tools(first, indices.length), this.notes()));
    this.body.firstChild.scrollLeft = scrolled;
    if (focus) atPath(this.body, focus)?.focus();
    this.editing.drawn();
  }

  row(index) {
    const row = this.slot.at(index);
    const cells = this.shown.map((column, at) => el("td", this.cell(row, column, at)));
    const remove = () => {
      this.rows.splice(index, 1);
      this.view.open.clear();
      this.edited(`${this.slot.path}:add`);
    };
    const label = say("remove_row", { number: index + 1 });
    const unfolded = this.shown.filter(({ name }) => this.view.open.has(`${index}.${name}`));
    return [
      el("tr", el("th", { scope: "row" }, String(index + 1)), cells, el("td", button(".remove", "×", remove, { "aria-label": label, title: label }))),
      unfolded.map((column) =>
        el("tr.inner", el("td"), el("td", { colspan: cells.length + 1 }, listEditor(row.at(column.name, () => []), column, this.editing))),
      ),
    ];
  }

  cell(row, column, at) {
    const label = `${column.title}, ${say("row", { number: row.key + 1 })}`;
    if (column.kind === "list") return this.unfolder(row, column, label);
    const input = control(row.at(column.name), column, { "aria-label": label });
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
    return button(".unfold", String(count || "…"), toggle, { "aria-expanded": String(isOpen), "aria-label": label, "data-path": path });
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
    const hidden = this.field.columns.filter((column) => column.role !== "unneeded" && !this.shown.includes(column));
    const add = () => this.goTo(Math.max(rows.length, 1), this.shown[0]);
    return el(
      "div.tools",
      button(".quiet", say("add_row"), add, { "data-path": `${slot.path}:add` }),
      fileButton(".quiet", say("upload"), TABLE_FILES, (file) => readTable(this, file.name, file)),
      (hidden.length > 0 || view.showsAll) &&
        tool("all", view.showsAll ? say("fewer_columns") : say("more_columns", { count: hidden.length }), () => (view.showsAll = !view.showsAll)),
      hidden.length > 0 && el("small.others", hidden.map(({ title }) => title).join("; ")),
      view.before && button(".quiet", say("undo"), () => this.replace(view.before.rows, [], null)),
      rows.length > PAGE &&
        el(
          "span.pager",
          tool("back", "‹", () => view.page--, { disabled: !first, "aria-label": say("previous") }),
          say("rows_shown", { first: first + 1, last: first + count, count: rows.length }),
          tool("next", "›", () => view.page++, { disabled: first + count >= rows.length, "aria-label": say("next") }),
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
      faults.map(({ place, cause, remedy }) => el("p.fault", `${place ? `${place}: ` : ""}${cause} ${remedy}`)),
    );
  }

  /** Takes rows from a file or the clipboard. Those that they replace can be had back. */
  replace(rows, notes, before = { rows: this.slot.value }) {
    Object.assign(this.view, { notes, faults: [], before });
    this.view.open.clear();
    this.slot.value = rows;
    this.edited();
  }

  refuse(faults) {
    Object.assign(this.view, { notes: [], faults });
    this.draw();
  }

  edited(focus) {
    this.editing.changed();
    this.draw(focus);
  }
}

function heading(column) {
  const { symbol, unit, title } = column;
  const short = (symbol || unit) && el("span", markup("span", symbol), symbol && unit && ", ", unit?.shown);
  return el(column.kind === "number" ? "th.number" : "th", { scope: "col", title }, el("small", title), short);
}
