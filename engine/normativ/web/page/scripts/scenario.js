// A scenario is the plain data of its file. The form edits it in place, so what the form cannot show is kept.
import { language } from "./words.js";

export const isMapping = (value) => value?.constructor === Object;

export function isBlank(value) {
  return typeof value === "object" ? Object.values(value ?? {}).every(isBlank) : !String(value ?? "").trim();
}

/** One place in a scenario. Its path is the `place` that the server gives a fault there. */
export class Slot {
  constructor(parent, key, empty) {
    Object.assign(this, { parent, key, empty });
    this.path = parent instanceof Slot ? `${parent.path}.${key}` : key;
  }

  /** `empty` makes what stands here if a value is put inside it. */
  at(key, empty = () => ({})) {
    return new Slot(this, key, empty);
  }

  get value() {
    const holder = this.parent instanceof Slot ? this.parent.value : this.parent;
    return holder && typeof holder === "object" && Object.hasOwn(holder, this.key)
      ? holder[this.key]
      : undefined;
  }

  set value(value) {
    const holder = this.parent instanceof Slot ? this.parent.holder() : this.parent;
    if (value === undefined && !Array.isArray(holder)) delete holder[this.key];
    else holder[this.key] = value ?? null;
  }

  holder() {
    if (!this.value || typeof this.value !== "object") this.value = this.empty();
    return this.value;
  }
}

/** Each calculation's name and slot. A lone one is called "". */
export function calculationsOf(draft) {
  const root = new Slot(draft, "scenario");
  const names = Object.keys(draft.scenario.calculations ?? {});
  return names.length ? names.map((name) => [name, root.at("calculations").at(name)]) : [["", root]];
}

/** What the forms depend on. */
export function outline({ method, date, want, calculations }) {
  const chain = Object.entries(calculations ?? {}).map(([name, each]) => [name, outline(each)]);
  return { method, date, want, calculations: chain.length ? Object.fromEntries(chain) : undefined };
}

export const namesIn = (want) =>
  [want ?? []]
    .flat()
    .flatMap((each) => each.split(","))
    .map((name) => name.trim())
    .filter(Boolean);

export function inOwnLanguage(words) {
  return (isMapping(words) ? (words[language()] ?? Object.values(words)[0]) : words) ?? "";
}

/** Writes a list in the one shape that its editor takes, if the file had another that means the same. */
export function normalise(slot, field) {
  const { value } = slot;
  const isRow = (row) => isMapping(row) && !("from" in row);
  if (isBlank(value)) return;
  if (Array.isArray(value) || isRow(value) || (field.plain && !isMapping(value))) {
    const wraps = field.plain && !field.every;
    slot.value = [value].flat().map((row) => (wraps && !isRow(row) ? { [field.plain]: row } : row));
  }
}
