// Elements are built from nodes and text, so that nothing a user wrote is ever parsed as HTML.

/** `el("p.note", {hidden: true}, "text", child)`. The attributes may be left out; so is any empty child. */
export function el(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, rest);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** Only for the server's MathML and SVG, in which it has escaped all text. */
export function markup(selector, html) {
  const node = el(selector);
  node.innerHTML = html;
  return node;
}

export function button(selector, label, onclick, attributes = {}) {
  return el(`button${selector}`, { type: "button", onclick, ...attributes }, label);
}

let count = 0;
export const newId = () => `id${++count}`;

export const atPath = (root, path) => root.querySelector(`[data-path="${CSS.escape(path)}"]`);

/** Redraws part of the page, and leaves the caret where it was. */
export function keepingFocus(root, redraw) {
  const active = document.activeElement;
  const path = root.contains(active) && active.dataset.path;
  redraw();
  const again = path && atPath(root, path);
  if (!again) return;
  // The text stays as it is being typed, unless a paste or a file has put another value in its place.
  if (active.selectionStart != null && again.setSelectionRange && active.held === again.held) {
    again.value = active.value;
    again.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
  again.focus({ preventScroll: true });
}

export function fileButton(selector, label, accept, onfile) {
  const input = el("input", { type: "file", accept, hidden: true });
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (file) onfile(file).finally(() => (input.value = ""));
  });
  return [button(selector, label, () => input.click()), input];
}
