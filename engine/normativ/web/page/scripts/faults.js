// Puts each fault at its field, and lists them all where the results would be.
import { atPath, button, el } from "./dom.js";
import { say } from "./words.js";

const MOST_AT_A_FIELD = 6;

const pathOf = ({ place, missing }) => (missing ? `${place}.${missing}` : place);
const isAboutData = ({ place }) => !["", "request"].includes(place);

/** Unfolds the rows and columns that the faults are in. */
export function revealFaults(form, faults) {
  for (const fault of faults) reveal(form, pathOf(fault), false);
}

export function markFaults(form, faults, plainly = String) {
  for (const message of form.querySelectorAll(".message")) message.replaceChildren();
  for (const marked of form.querySelectorAll("[aria-invalid], .needed")) {
    marked.removeAttribute("aria-invalid");
    marked.classList.remove("needed");
  }
  for (const fault of faults) {
    const node = nearest(form, pathOf(fault));
    if (!node) continue;
    const isControl = node.matches("input, select");
    if (isControl && fault.missing) node.classList.add("needed");
    else if (isControl) node.setAttribute("aria-invalid", "true");
    const holder = node.closest(".line, .list, .group");
    const [row] =
      pathOf(fault)
        .slice(holder.dataset.path?.length)
        .match(/(?<=^\.)\d+/) ?? [];
    const where = holder.matches(".list") && row && `${say("row_label", { number: Number(row) + 1 })} `;
    // At its own field, a missing input need not be named again.
    const words =
      fault.missing && (holder.matches(".line") || holder.dataset.path === pathOf(fault))
        ? say("needed")
        : plainly(`${fault.cause} ${fault.remedy}`);
    const message = holder.querySelector(":scope > .message");
    if (message.children.length < MOST_AT_A_FIELD)
      message.append(el(fault.missing ? "p.notice" : "p.fault", where, words));
    unfold(node);
  }
}

export function summaryOf(faults) {
  if (faults.every(({ missing }) => missing)) return say("unfinished");
  return say(faults.some(isAboutData) ? "refused" : "failed");
}

/** With a `form`, each fault that is in it leads to its field. */
export function faultList(faults, form, plainly) {
  const isOnlyUnfinished = faults.every(({ missing }) => missing);
  const item = (fault) => {
    const isInForm = form && fault.place.startsWith("scenario");
    const place =
      !isInForm &&
      isAboutData(fault) &&
      !/^(changes\.|date$)/.test(fault.place) &&
      el("code", `${fault.place} `);
    if (!isInForm) return el("li", place, fault.cause, el("small", fault.remedy));
    const { title, isList } = (fault.missing && atPath(form, pathOf(fault))?.named) || {};
    return el(
      "li",
      button(".link", title ?? plainly(fault.cause), () => focusFault(form, fault)),
      el("small", isList ? say("fill_table") : plainly(fault.remedy)),
    );
  };
  return el(
    isOnlyUnfinished ? "section.faults.unfinished" : "section.faults",
    el("h2", summaryOf(faults)),
    el("ul", faults.map(item)),
  );
}

function focusFault(form, fault) {
  reveal(form, pathOf(fault), true);
  const node = nearest(form, pathOf(fault)) ?? form;
  unfold(node);
  const control = node.matches("input, select") ? node : node.querySelector("input, select");
  control?.focus({ preventScroll: true });
  node.scrollIntoView({ block: "center" });
}

function reveal(form, path, turnsPage) {
  const keys = path.split(".");
  for (let depth = 1; depth < keys.length; depth++) {
    atPath(form, keys.slice(0, depth).join("."))?.reveal?.(keys.slice(depth), turnsPage);
  }
}

function nearest(form, path) {
  return (
    atPath(form, path) ?? (path.includes(".") ? nearest(form, path.slice(0, path.lastIndexOf("."))) : null)
  );
}

function unfold(node) {
  for (let around = node; around && !around.matches(".view"); around = around.parentElement) {
    around.hidden = false;
    if (around.matches("details")) around.open = true;
  }
}
