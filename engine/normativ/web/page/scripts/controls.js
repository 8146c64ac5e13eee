// The control for one value, in a form's line or in a table's cell.
import { el } from "./dom.js";
import { isBlank, isMapping } from "./scenario.js";
import { language } from "./words.js";

const BARE_NUMBER = /^[-+−–]?\s*[\d.,][\d\s.,]*([eе][-+−]?\d+|[·⋅×*xх]\s*10(\^[-+−]?\d+|⁻?[⁰¹²³⁴-⁹]+))?$/i;
const MOST_IN_MENU = 16;
// Typed before a name, it takes an earlier calculation's result.
const LINK = "=";

export const isBare = (text) => BARE_NUMBER.test(text.trim());

/** The unit that stands beside the field is written out, so that the scenario says what the form showed. */
export function stored(typed, field) {
  const text = typed.trim();
  if (field.mayLink && text.startsWith(LINK)) return { from: text.slice(1).trim() };
  if (field.unit && isBare(text)) return `${text} ${field.unit.shown}`;
  return text || undefined;
}

export function displayed(value, field) {
  if (isBlank(value)) return "";
  if (isMapping(value) && "from" in value) return `${LINK} ${value.from}`;
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  const unit = field.unit?.spellings.find(
    (each) => text.endsWith(each) && isBare(text.slice(0, -each.length)),
  );
  const bare = unit ? text.slice(0, -unit.length).trim() : text;
  if (field.kind === "number")
    return language() === "ru" && isBare(bare) ? bare.replace(/^([^.,]*)\.([^.,]*)$/, "$1,$2") : bare;
  return field.choices?.find(({ spellings }) => spellings.includes(text))?.typed ?? text;
}

/** `put` takes the new value; by default it goes into the slot. */
export function control(slot, field, attributes, put = (value) => (slot.value = value)) {
  const text = displayed(slot.value, field);
  const choices = field.choices ?? [];
  const isMenu =
    choices.length > 0 && choices.length <= MOST_IN_MENU && !field.is_open && !isMapping(slot.value);
  const node = isMenu
    ? menu(text, field)
    : field.kind === "prose"
      ? el("textarea", { rows: 1 })
      : el("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  for (const [name, value] of Object.entries({ ...attributes, "data-path": slot.path }))
    node.setAttribute(name, value);
  node.value = text;
  node.classList.add(field.kind ?? "text");
  if (!isMenu) node.placeholder = field.default ?? "";
  if (!isMenu && choices.length) node.setAttribute("list", suggestions(field));
  const hold = () => (node.held = JSON.stringify(slot.value ?? null));
  node.addEventListener("input", () => (put(stored(node.value, field)), hold()));
  hold();
  return node;
}

function menu(text, field) {
  const options = field.choices.map(({ typed, title }) => el("option", { value: typed }, title));
  // A file may name a choice by an alias, which stays as it was written.
  const isListed = !text || field.choices.some(({ typed }) => typed === text);
  const blank = el("option", { value: "" }, field.default ? `(${field.default})` : "—");
  return el("select", blank, !isListed && el("option", { value: text }, text), options);
}

const lists = new WeakMap();

function suggestions(field) {
  if (!lists.has(field)) {
    const id = `choices-${field.full_name}-${field.choices.length}`;
    const options = field.choices.map(({ key, typed, title }) =>
      el("option", { value: typed }, typed === key ? title : key),
    );
    document.getElementById(id)?.remove();
    lists.set(field, document.body.appendChild(el("datalist", { id }, options)));
  }
  return lists.get(field).id;
}
