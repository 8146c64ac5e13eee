// Rows from a file or the clipboard. Headings are the server's to read; bare cells are laid as Excel lays them.
import { ask, faultsOf, ownRefusal, upload } from "./api.js";
import { isBare, stored } from "./controls.js";
import { el, fill } from "./dom.js";
import { isBlank } from "./scenario.js";
import { say } from "./words.js";

/** A spreadsheet's clipboard: tabs between cells, and quotes around a cell with a line break in it. */
export function cellsIn(text) {
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n|[\r\n]|$)/gy;
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/[\r\n]+$/, "").matchAll(cell)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

export async function readTable(table, name, blob, kept = []) {
  const { draft, method } = table.editing;
  table.tell([say("reading", { name })]);
  try {
    const list = { method, list_name: table.field.full_name, overlays: draft.overlays };
    const { rows, warnings } = await ask("table", { ...(await upload(name, blob)), ...list });
    table.replace([...kept, ...rows], [say("rows_read", { count: rows.length, name }), ...warnings]);
  } catch (error) {
    table.tell([], faultsOf(error));
  }
}

export function paste(event, table, index, at) {
  const text = event.clipboardData.getData("text/plain");
  const cells = cellsIn(text);
  if (cells.flat().length < 2) return;
  event.preventDefault();
  const columns = table.shown.slice(at);
  if (hasHeadings(cells, columns)) {
    // The pasted table takes the place of the rows from this one down.
    readTable(table, say("clipboard"), new Blob([text]), table.rows.slice(0, index));
  } else if (
    cells.some((row) => row.some((cell, offset) => cell && (columns[offset]?.kind ?? "list") === "list"))
  ) {
    table.tell([], ownRefusal("paste_too_wide").faults);
  } else {
    const rows = structuredClone(table.rows);
    cells.forEach((row, down) => {
      const filled = (rows[index + down] ??= {});
      columns.slice(0, row.length).forEach((column, across) => {
        if (column.kind !== "list") filled[column.name] = stored(row[across], column);
      });
    });
    table.replace(rows, []);
  }
}

/** Several cells that no table has taken would run together in one field: 35 and 140 as 35 140. */
export function refuseStrayCells(event) {
  const { target, defaultPrevented, clipboardData } = event;
  const cells = cellsIn(clipboardData.getData("text/plain")).flat().filter(Boolean);
  if (defaultPrevented || !target.matches("input.number") || cells.length < 2) return;
  event.preventDefault();
  const message = target.closest(".line, .list").querySelector(":scope > .message");
  fill(message, el("p.fault", { role: "alert" }, say("paste_too_many", { count: cells.length })));
}

/** A first line of data has a number in it, unless it falls only on columns of text. */
function hasHeadings([first, ...rest], columns) {
  const isNumber = (cell) => isBare(cell.replace(/(?<=\d)\s*[^\d\s.,].*$/, ""));
  const isWide = first.length > columns.length;
  const meetsNumbers = first.some((cell, at) => columns[at]?.kind === "number");
  return !isBlank(rest) && !first.some(isNumber) && (isWide || meetsNumbers || rest.flat().some(isBare));
}
