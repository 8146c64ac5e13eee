// One line of a form: title, symbol, control, unit, and room for what is wrong with it.
import { control, isBare } from "./controls.js";
import { el, markup, newId } from "./dom.js";
import { say } from "./words.js";

export function fieldLine(slot, field, put) {
  const id = newId();
  const input = control(slot, field, { id, "aria-describedby": `${id}-unit ${id}-message` }, put);
  input.named = { title: field.title };
  const unit = el("span.unit", { id: `${id}-unit` }, field.unit?.shown);
  const line = el(
    "div.line",
    el("label", { for: id }, field.title, field.about && el("small", field.about)),
    markup("span.symbol", field.symbol ?? ""),
    input,
    unit,
    el("div.message", { id: `${id}-message` }),
  );
  line.classList.toggle("wordy", field.kind !== "number");
  /** Shows the value that the calculation took, where that is not simply what was typed. */
  line.showTaken = (taken) => {
    const hasOwnUnit = input.value.trim() && !isBare(input.value);
    // The default does not hold once a field that stands for this one is filled.
    const others = line.parentElement?.querySelectorAll(":scope > .instead :is(input, select)") ?? [];
    const fallback = [...others].some((other) => other.value.trim()) ? "" : (field.default ?? "");
    if (input.matches("input")) input.placeholder = input.matches(".needed") ? say("fill_in") : (taken ?? fallback);
    if (field.kind !== "number") return;
    const shown = field.unit?.shown ?? "";
    unit.textContent = hasOwnUnit ? (taken ? `= ${taken} ${shown}` : "") : shown;
  };
  input.addEventListener("input", () => line.showTaken());
  line.showTaken();
  return line;
}

/** Each field with those that can stand for it, which then have no line of their own. */
export function withAlternatives(fields) {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const placed = new Set();
  const ways = new Map();
  for (const field of fields.filter((each) => each.kind !== "list")) {
    if (placed.has(field)) continue;
    const fits = (other) =>
      other.kind !== "list" &&
      !placed.has(other) &&
      !ways.has(other) &&
      [field.role, "optional"].includes(other.role);
    for (const way of field.instead.map((names) => names.map((name) => byName.get(name)))) {
      if (!way.every(fits)) continue;
      way.forEach((other) => placed.add(other));
      ways.set(field, [...(ways.get(field) ?? []), way]);
    }
  }
  return fields.filter((field) => !placed.has(field)).map((field) => [field, ways.get(field) ?? []]);
}
