// Which of a list's columns its table shows, and their headings.
import { el, markup } from "./dom.js";
import { isBlank, isMapping } from "./scenario.js";

const FEW = 12;

/** `view.asked` keeps the columns that have had a value or a fault, so that none vanishes under the caret. */
export function shownColumns(columns, rows, view) {
  const namesIn = (row) => Object.keys(row).filter((name) => !isBlank(row[name]));
  const filled = new Set(rows.filter(isMapping).flatMap(namesIn));
  filled.forEach((name) => view.asked.add(name));
  // An empty table offers all that a row may say, where that is not too much to take in.
  if (!filled.size && columns.filter(({ role }) => role !== "unneeded").length <= FEW) view.showsAll ??= true;

  const spare = untaken(columns, filled);
  const isOffered = ({ name, role }) =>
    view.showsAll ? role !== "unneeded" : role === "main" && !spare.includes(name);
  const strangers = [...filled].filter((name) => !columns.some((column) => column.name === name));
  return [
    ...columns.filter((column) => view.asked.has(column.name) || isOffered(column)),
    ...strangers.map((name) => ({ name, title: name, mayLink: true })),
  ];
}

/** Of several ways to give one thing, the columns of those that no row takes. */
function untaken(columns, filled) {
  const isTaken = (way) => way.some((name) => filled.has(name));
  return columns
    .map(({ name, instead }) => [[name], ...instead])
    .filter((ways) => ways.some(isTaken))
    .flatMap((ways) => ways.filter((way) => !isTaken(way)).flat());
}

export function heading(column) {
  const { symbol, unit, title } = column;
  const short = (symbol || unit) && el("span", markup("span", symbol), symbol && unit && ", ", unit?.shown);
  return el(
    column.kind === "number" ? "th.number" : "th",
    { scope: "col", title },
    el("small", title),
    short,
  );
}
