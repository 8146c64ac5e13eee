// The form of a scenario: for each calculation, what is wanted and the inputs that this needs.
import { button, el } from "./dom.js";
import { fieldLine, withAlternatives } from "./fields.js";
import { listEditor } from "./lists.js";
import { Slot, calculationsOf, inOwnLanguage, isBlank, isMapping, namesIn } from "./scenario.js";
import { language, say } from "./words.js";

// With more defaults than this, they stay folded until they are asked for.
const FEW = 8;

/**
 * `editing` has the `draft`, a Map `folds` of what is unfolded, `changed()` for edits that fire no
 * input event, and `redraw()`.
 */
export function scenarioForm(forms, editing) {
  const root = new Slot(editing.draft, "scenario");
  const calculations = calculationsOf(editing.draft);
  const isChain = calculations[0][0] !== "";
  const editions = isChain ? [] : forms[""].editions;
  return [
    el(
      "section",
      wordsLine(root.at("title"), { title: say("title"), default: say("title_hint") }),
      noteLine(root.at("note")),
      dateLine(root.at("date"), say("today"), editions),
      isChain && !isBlank(root.at("want").value) && wantLine(root.at("want")),
      overlayList(editing),
      editing.draft.warnings?.map((text) => el("p.notice.boxed", text)),
    ),
    calculations.map(([name, slot]) => {
      const form = forms[name];
      const fields = isChain ? form.fields.map(linkable) : form.fields;
      return el(
        "section.calculation",
        { "data-calculation": name },
        isChain &&
          el(
            "h2",
            el("code", name),
            " ",
            [form.title, inOwnLanguage(slot.value.title)].filter(Boolean).join(": "),
          ),
        isChain && slot.value.note && noteLine(slot.at("note")),
        isChain && slot.value.date && dateLine(slot.at("date"), "", form.editions),
        wanted(slot.at("want"), form, editing),
        inputs(slot.at("inputs"), fields, { ...editing, method: form.method }),
        pinned(slot.at("assume"), form, editing),
      );
    }),
  ];
}

const linkable = (field) => ({ ...field, mayLink: true, columns: field.columns.map(linkable) });

/** A text that a file may give in both languages. */
function wordsLine(slot, field) {
  const own = isMapping(slot.value) ? slot.at(language()) : slot;
  const line = fieldLine(own, field, (value) => {
    own.value = value;
    if (isBlank(slot.value)) slot.value = undefined;
  });
  line.classList.add("long");
  return line;
}

const noteLine = (slot) => wordsLine(slot, { title: say("note"), default: say("note_hint"), kind: "prose" });

function dateLine(slot, hint, editions) {
  return fieldLine(slot, { title: say("date"), about: editions.join("; "), default: hint });
}

function wantLine(slot) {
  slot.value = namesIn(slot.value).join(", ");
  return fieldLine(slot, { title: say("wanted") });
}

function overlayList({ draft, changed, redraw }) {
  const remove = (overlay) => {
    draft.overlays = draft.overlays.filter((other) => other !== overlay);
    changed();
    redraw();
  };
  return draft.overlays.map((overlay) =>
    el(
      "details.overlay",
      el("summary", say("overlay", { name: overlay.name })),
      Object.entries(overlay.files).map(([name, text]) => [el("p", el("code", name)), el("pre", text)]),
      button("", say("remove_overlay"), () => remove(overlay)),
    ),
  );
}

export function fold(key, folds, isOpen, summary, ...content) {
  const node = el("details", { open: folds.get(key) ?? isOpen }, el("summary", summary), content);
  node.addEventListener("toggle", () => folds.set(key, node.open));
  return node;
}

function picker(label, options, path, pick) {
  const oninput = (event) => event.stopPropagation();
  const choices = options.map(({ name, title }) => el("option", { value: name }, `${name} — ${title}`));
  const menu = el(
    "select",
    { "aria-label": label, "data-path": path, oninput },
    el("option", { value: "" }, label),
    choices,
  );
  return el(
    "div.picker",
    menu,
    button("", say("add"), () => menu.value && pick(menu.value)),
  );
}

function wanted(slot, form, { folds, changed, redraw }) {
  const names = namesIn(slot.value);
  const choose = (name, isWanted) => {
    const others = namesIn(slot.value).filter((other) => other !== name);
    slot.value = isWanted ? [...others, name] : others.length ? others : undefined;
  };
  const extra = names.filter((name) => !form.results.some((result) => result.name === name));
  const titled = (name) => form.others.find((other) => other.name === name) ?? { name, title: "" };
  const boxes = [...form.results, ...extra.map(titled)].map(({ name, title }) => {
    const oninput = ({ target }) => choose(name, target.checked);
    const box = el("input", {
      type: "checkbox",
      checked: names.includes(name),
      "data-path": `${slot.path}:${name}`,
      oninput,
    });
    return el("label.choice", box, el("span", title, " ", el("code", name)));
  });
  const add = (name) => {
    choose(name, true);
    changed();
    redraw();
  };
  const summary = [say("wanted"), el("span.aside", names.join(", ") || say("all_possible"))];
  return el(
    "div.group",
    { "data-path": slot.path },
    fold(
      slot.path,
      folds,
      false,
      summary,
      el("p.hint", say("wanted_hint")),
      boxes,
      picker(say("other_quantity"), form.others, `${slot.path}:`, add),
    ),
    el("div.message"),
  );
}

function inputs(slot, fields, editing) {
  const parts = { main: [], further: [], optional: [], unneeded: [] };
  const lists = { main: [], further: [], optional: [], unneeded: [] };
  const line = (field) => fieldLine(slot.at(field.name), field);
  const list = (field, isFilled) => {
    const own = slot.at(field.name, () => []);
    const editor = listEditor(own, field, editing);
    const summary = [field.title, el("span.aside", say("if_any"))];
    return field.may_be_empty ? fold(`${own.path}:fold`, editing.folds, isFilled, summary, editor) : editor;
  };
  for (const [field, ways] of withAlternatives(fields.toSorted((a, b) => a.may_be_empty - b.may_be_empty))) {
    const isFilled = [field, ...ways.flat()].some(({ name }) => !isBlank(slot.at(name).value));
    const node =
      field.kind === "list"
        ? list(field, isFilled)
        : el(
            "div.input",
            line(field),
            ways.map((way) => el("div.instead", el("span.or", say("or")), way.map(line))),
          );
    // What has a value is never out of sight: it is checked, and may count.
    const role = isFilled && field.role !== "further" ? "main" : field.role;
    node.hidden = role === "unneeded";
    (field.kind === "list" ? lists : parts)[role].push(node);
  }
  const strangers = Object.keys(slot.value ?? {}).filter(
    (name) => !fields.some((field) => field.name === name),
  );
  const [main, further, optional, unneeded] = Object.keys(parts).map((role) => [
    ...parts[role],
    ...lists[role],
  ]);
  return el(
    "div.group",
    { "data-path": slot.path },
    el("h3", say("inputs")),
    main,
    unneeded,
    strangers.map((name) => fieldLine(slot.at(name), { title: name, mayLink: true })),
    further.length > 0 && fold(`${slot.path}:further`, editing.folds, true, say("further"), further),
    optional.length > 0 &&
      fold(
        `${slot.path}:optional`,
        editing.folds,
        optional.length <= FEW,
        [say("optional"), el("span.aside", String(optional.length))],
        optional,
      ),
    el("div.message"),
  );
}

function pinned(slot, form, { folds, redraw }) {
  const known = [...form.results, ...form.others].filter(({ name }) => !name.includes("."));
  const names = Object.keys(slot.value ?? {});
  const lines = names.map((name) => {
    const title = known.find((each) => each.name === name)?.title ?? "";
    return fieldLine(slot.at(name), {
      title: `${title} (${name})`,
      default: say("with_unit"),
      mayLink: true,
    });
  });
  const add = (name) => {
    slot.at(name).value ??= "";
    redraw(slot.at(name).path);
  };
  const summary = [say("pinned"), el("span.aside", names.join(", "))];
  const hint = el("p.hint", say("pinned_hint"));
  return fold(
    slot.path,
    folds,
    names.length > 0,
    summary,
    hint,
    lines,
    picker(say("other_quantity"), known, `${slot.path}:`, add),
  );
}
