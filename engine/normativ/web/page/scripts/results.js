// Results, verdicts and figures. Every value leads to its step.
import { button, el, markup } from "./dom.js";
import { linkToTrail } from "./route.js";
import { say } from "./words.js";

const FEW_ROWS = 10;
// The titles of the long tables that the reader has asked to see whole.
const unfolded = new Set();

const linked = (key, ...content) =>
  el("a.value", { href: linkToTrail([key]), "data-key": key, title: say("to_step") }, content);
const tick = (holds) =>
  el(
    holds ? "span.tick.holds" : "span.tick.fails",
    { role: "img", "aria-label": say(holds ? "holds" : "fails") },
    holds ? "✓" : "✗",
  );

export function resultsOf(calculation, plainly) {
  const { name, title, edition, values, verdicts, tables, warnings, remarks, fingerprint } = calculation;
  const line = ({ key, title, symbol, shown }) =>
    el("tr", el("th", { scope: "row" }, title), markup("td.symbol", symbol), el("td", linked(key, shown)));
  return el(
    "section.results",
    el(
      "h2",
      name ? [el("code", name), " ", title] : say("results"),
      el("span.aside", { title: fingerprint }, edition),
    ),
    values.length > 0 && el("table.values", el("tbody", values.map(line))),
    verdicts.map(({ key, holds, shown, html, margin }) =>
      el(
        holds ? "div.verdict.holds" : "div.verdict.fails",
        tick(holds),
        el("div", linked(key, shown), el("p", markup("span", html), margin && `; ${margin}`)),
      ),
    ),
    warnings.map((text) => el("p.notice.boxed", plainly(text))),
    el("div.tables", tables.map(table)),
    remarks.map((text) => el("p.hint", plainly(text))),
  );
}

/** The one line that stays in sight while the form is scrolled. */
export function gist({ calculations }) {
  const { values, tables, verdicts } = calculations.at(-1);
  const all = [...verdicts, ...tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))];
  const failed = all.some((each) => each?.holds === false) && tick(false);
  const [first] = values;
  return first
    ? [markup("span", first.symbol), first.symbol && " = ", first.shown, " ", failed]
    : [say("results"), " ", failed];
}

function table({ title, headings, rows, left_out }) {
  const heading = ({ title, symbol, unit }) =>
    el(
      "th",
      { scope: "col", title },
      el("small", title),
      el("span", markup("span", symbol), symbol && unit && ", ", unit),
    );
  const cell = (value) =>
    el("td", value && linked(value.key, "holds" in value && [tick(value.holds), " "], value.shown));
  const line = ({ label, cells }) => el("tr", el("th", { scope: "row" }, label), cells.map(cell));
  const hidesFailure = rows.slice(FEW_ROWS).some(({ cells }) => cells.some((each) => each?.holds === false));
  const isCut = rows.length > 2 * FEW_ROWS && !unfolded.has(title) && !hidesFailure;
  const body = el("tbody", rows.slice(0, isCut ? FEW_ROWS : undefined).map(line));
  const more = button(".quiet", say("all_rows", { count: rows.length }), () => {
    unfolded.add(title);
    body.append(...rows.slice(FEW_ROWS).map(line));
    body.rows[FEW_ROWS].querySelector("a")?.focus();
    more.remove();
  });
  return el(
    "div",
    el("h3", title),
    el(
      "div.scroller",
      el(
        "table.figures",
        { "aria-label": title },
        el("thead", el("tr", el("td"), headings.map(heading))),
        body,
      ),
    ),
    isCut && more,
    left_out > 0 && el("p.hint", say("rows_left_out", { count: left_out })),
  );
}

/** As an image, a figure can run no script and restyle nothing. */
export function figure({ caption, svg }, index) {
  const src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  return el(
    "figure",
    el("img", { src, alt: caption }),
    el("figcaption", say("figure", { number: index + 1, caption })),
  );
}
