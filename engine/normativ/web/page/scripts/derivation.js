// The second view: typeset steps, in which each symbol opens its own, beside the dependency graph.
import { faultsOf } from "./api.js";
import { button, el, fill, markup } from "./dom.js";
import { faultList } from "./faults.js";
import { graphPane } from "./graph.js";
import { currentRoute, linkToTrail } from "./route.js";
import { say } from "./words.js";

const EM_PX = 18;

export function derivationView(workspace) {
  const steps = el("div.steps");
  const graph = graphPane((name) => (location.hash = linkToTrail(trailTo(name))));
  const node = el("div.view.columns.derivation", steps, graph.node);
  let [opened, drawn] = [[], null];

  const request = () => ({ ...workspace.case(), width: Math.max(steps.clientWidth / EM_PX - 2, 12) });

  /** A box that is on the trail, or next to its end, keeps the trail. */
  function trailTo(name) {
    const keys = opened.map(({ key }) => key);
    const index = opened.findIndex((step) => step.node === name);
    const next = opened.at(-1)?.reads.find((read) => read.node === name);
    return index >= 0 ? keys.slice(0, index + 1) : next ? [...keys, next.key] : [name];
  }

  async function refresh(work) {
    const { trail } = currentRoute();
    steps.ariaBusy = "true";
    const reply = await work.ask("derivation", { ...request(), trail });
    opened = trail.length ? reply.steps : [];
    fill(steps, trail.length ? trailCards(opened) : listing(reply, work)).ariaBusy = "false";
    const last = steps.querySelector(".step.open");
    last?.focus({ preventScroll: true });
    last?.scrollIntoView({ block: "nearest" });
    const asked = JSON.stringify(workspace.case());
    if (asked !== drawn) {
      graph.draw("");
      graph.draw((await work.ask("graph", workspace.case())).svg);
      drawn = asked;
    }
    graph.light(opened);
  }

  function listing(reply, work, start = 0) {
    const next = start + reply.steps.length;
    const more = button("", say("more_steps", { count: reply.left }), async () => {
      try {
        const cards = listing(await work.ask("derivation", { ...request(), start: next }), work, next);
        more.replaceWith(...cards.flat().filter(Boolean));
        cards[1][0].focus({ preventScroll: true });
      } catch (error) {
        if (error.name !== "AbortError") stopped(faultsOf(error));
      }
    });
    const hint = !start && el("p.hint", say("derivation_hint"));
    return [hint, reply.steps.map((step) => card(step, [step.key])), reply.left > 0 && more];
  }

  function stopped(faults) {
    drawn = null;
    graph.draw("");
    if (faults || steps.ariaBusy === "true") fill(steps, faults ? faultList(faults) : workspace.cancelled());
    steps.ariaBusy = "false";
  }

  return { node, refresh, stopped };
}

function trailCards(opened) {
  const keys = opened.map(({ key }) => key);
  const crumbs = keys.map((key, index) => [
    " › ",
    el("a", { href: linkToTrail(keys.slice(0, index + 1)) }, key),
  ]);
  return [
    el(
      "nav.crumbs",
      { "aria-label": say("trail") },
      el("a", { href: linkToTrail([]) }, say("all_steps")),
      crumbs,
    ),
    opened.map((step, index) =>
      card(step, keys.slice(0, index + 1), keys[index + 1], index === keys.length - 1),
    ),
  ];
}

function card(step, trail, next, isOpen) {
  const working = el(
    "div.working",
    step.lines.map((line) => markup("p", line)),
    markup("div.equation", step.html),
  );
  const node = el(
    isOpen ? "article.step.open" : "article.step",
    { tabindex: "-1", "data-key": step.key },
    el(
      "header",
      el(
        "h3",
        step.number && `${step.number}. `,
        el("a", { href: linkToTrail(trail) }, step.title),
        step.row && el("small", step.row),
      ),
      el("cite", step.ref),
    ),
    working,
    step.marks.map((mark) => el("p.mark", mark)),
    step.note && el("p.hint", step.note),
    isOpen && step.reads.length > 0 && readList(step, trail),
  );
  for (const symbol of working.querySelectorAll("[data-name]")) {
    const reads = step.reads.filter(({ name }) => name === symbol.dataset.name);
    if (!reads.length && (isOpen || symbol.dataset.name !== step.name)) continue;
    symbol.classList.add("opens");
    symbol.classList.toggle(
      "followed",
      reads.some(({ key }) => key === next),
    );
    // A symbol under a sum stands for many rows; its step lists them to choose from.
    symbol.addEventListener("click", () => {
      const link = linkToTrail(reads.length === 1 ? [...trail, reads[0].key] : trail);
      if (reads.length > 1 && isOpen)
        node.querySelector(`.reads [data-name="${CSS.escape(reads[0].name)}"]`).focus();
      else location.hash = link;
    });
    symbol.addEventListener("pointerenter", () => (working.title = reads[0]?.title ?? step.title));
    symbol.addEventListener("pointerleave", () => (working.title = ""));
  }
  return node;
}

function readList(step, trail) {
  const item = ({ key, name, symbol, title, row, shown }) =>
    el(
      "li",
      el(
        "a",
        { href: linkToTrail([...trail, key]), "data-name": name },
        markup("span.symbol", symbol),
        el("span", title, row && ` (${row})`),
        el("b", shown),
      ),
    );
  return el("div.reads", el("h4", say("rests_on")), el("ul", step.reads.map(item)));
}
