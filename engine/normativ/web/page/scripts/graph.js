// The dependency graph, with the trail lit on it.
import { button, el, fill, markup } from "./dom.js";
import { say } from "./words.js";

export function graphPane(open) {
  const sheet = el("div.sheet", { tabindex: "0", role: "img", "aria-label": say("graph") });
  const zoom = button(".quiet", say("whole_graph"), () => {
    zoom.ariaPressed = String(sheet.classList.toggle("whole"));
    centre();
  });
  zoom.ariaPressed = "false";
  sheet.addEventListener("click", ({ target }) => {
    const box = target.closest(".node:not(.table, .list)");
    if (box) open(box.dataset.name);
  });

  function draw(svg) {
    fill(sheet, svg && markup("div", svg).firstElementChild);
  }

  function light(steps) {
    const names = steps.map(({ node }) => node);
    const near = new Set();
    for (const edge of sheet.querySelectorAll(".edge")) {
      const { from, to } = edge.dataset;
      edge.classList.toggle(
        "lit",
        names.some((name, index) => name === to && names[index + 1] === from),
      );
      if (edge.classList.toggle("near", to === names.at(-1))) near.add(from);
    }
    for (const box of sheet.querySelectorAll(".node")) {
      box.classList.toggle("lit", names.includes(box.dataset.name));
      box.classList.toggle("near", near.has(box.dataset.name));
      box.classList.toggle("last", box.dataset.name === names.at(-1));
    }
    sheet.firstElementChild.classList.toggle("focused", names.length > 0);
    centre();
  }

  function centre() {
    const box = sheet.querySelector(".node.last") ?? sheet.querySelector(".node.result");
    if (!box) return;
    const [inner, outer] = [box, sheet].map((each) => each.getBoundingClientRect());
    sheet.scrollBy(
      inner.x + inner.width / 2 - outer.x - outer.width / 2,
      inner.y + inner.height / 2 - outer.y - outer.height / 2,
    );
  }

  return { node: el("section.graph", el("h2", say("graph"), zoom), sheet), draw, light };
}
