// One draft with its three views. Whatever was asked before the last edit is dropped unanswered.
import { ask, download, faultsOf } from "./api.js";
import { calculationView } from "./calculation.js";
import { derivationView } from "./derivation.js";
import { button, el, fill } from "./dom.js";
import { discard, isStored, keep } from "./drafts.js";
import { faultList } from "./faults.js";
import { refuseStrayCells } from "./importing.js";
import { currentRoute, linkTo } from "./route.js";
import { inOwnLanguage } from "./scenario.js";
import { statusBar } from "./status.js";
import { whatIfView } from "./what-if.js";
import { say } from "./words.js";

const VIEWS = { calculation: calculationView, derivation: derivationView, "what-if": whatIfView };
const REPORTS = { docx: "Word", pdf: "PDF", html: "HTML", md: "Markdown", json: "JSON" };
// After a slow answer, the next question waits for a longer pause in the typing.
const [SHORT_WAIT_MS, LONG_WAIT_MS, SLOW_MS] = [30, 700, 1500];

export function openWorkspace(draft, reopen) {
  const status = statusBar();
  const [heading, about, tabs, alerts, body] = [
    el("h1"),
    el("p.about"),
    el("nav.tabs"),
    el("div", { role: "alert" }),
    el("div", { onpaste: refuseStrayCells }),
  ];
  const workspace = {
    draft,
    status,
    changed,
    named,
    cancelled,
    save,
    downloads,
    case: () => ({ scenario: draft.scenario, overlays: draft.overlays }),
  };
  const views = new Map(Object.entries(VIEWS).map(([name, make]) => [name, make(workspace)]));
  let [view, running, waitMs] = [null, new AbortController(), SHORT_WAIT_MS];

  function named(form) {
    if (form) draft.about = { title: form.title, method: form.method };
    heading.textContent =
      inOwnLanguage(draft.scenario.title) || draft.about?.title || draft.id.replace(/^\w+\//, "");
    document.title = `${heading.textContent} · Normativ`;
    const { title, method } = draft.about ?? {};
    fill(
      about,
      title !== heading.textContent && title && `${title} `,
      el("code", method),
      form?.note && el("small", form.note),
    );
  }

  function changed() {
    keep(draft);
    fill(alerts, !isStored(draft.id) && el("p.notice.boxed", say("not_stored")));
    heading.textContent = inOwnLanguage(draft.scenario.title) || draft.about?.title || heading.textContent;
    refresh(waitMs);
  }

  async function refresh(wait = 0) {
    running.abort();
    const own = (running = new AbortController());
    const { signal } = own;
    const cancel = () => (own.abort(), view.stopped(null));
    const work = {
      async pause(ms) {
        await new Promise((resolve) => setTimeout(resolve, ms));
        signal.throwIfAborted();
      },
      async ask(path, request) {
        const [bar, started] = [status.begin(cancel), performance.now()];
        const reply = await ask(path, request, { signal, onProgress: bar.report }).finally(bar.end);
        if (["results", "what-if"].includes(path))
          waitMs = performance.now() - started > SLOW_MS ? LONG_WAIT_MS : SHORT_WAIT_MS;
        return reply;
      },
    };
    try {
      for (const part of node.querySelectorAll("[aria-busy]")) part.ariaBusy = "true";
      await work.pause(wait);
      await view.refresh(work);
    } catch (error) {
      if (!signal.aborted) view.stopped(faultsOf(error));
    }
  }

  function cancelled() {
    status.rest();
    return el(
      "section.faults.unfinished",
      el("h2", say("cancelled")),
      button(".primary", say("again"), () => refresh()),
    );
  }

  async function save(path, request, name) {
    const own = new AbortController();
    const bar = status.begin(() => own.abort());
    fill(alerts);
    try {
      await download(path, request, name, own);
    } catch (error) {
      if (!own.signal.aborted) fill(alerts, faultList(faultsOf(error))).scrollIntoView({ block: "nearest" });
    } finally {
      bar.end();
    }
  }

  function stem() {
    return draft.id
      .split("/")
      .at(-1)
      .replace(/\.(ya?ml|json|zip)( \(\d+\))?$/i, "");
  }

  /** A button for each format of one kind of file. */
  function downloads(title, formats, pathOf) {
    const buttons = Object.entries(formats).map(([format, label]) =>
      button("", label, () => save(pathOf(format), workspace.case(), `${stem()}.${format}`), {
        "aria-label": `${title} ${label}`,
      }),
    );
    return el("span.joined", el("span", title), buttons);
  }

  function tools() {
    const scenario = () =>
      save("scenario/save", workspace.case(), `${stem()}.${draft.overlays.length ? "zip" : "yaml"}`);
    const startOver = () => confirm(say("start_over_question")) && (discard(draft.id), reopen());
    return el(
      "div.tools",
      downloads(say("report"), REPORTS, (format) => (format === "json" ? "run" : `report?format=${format}`)),
      button("", say("save_scenario"), scenario),
      !draft.id.startsWith("file/") && button(".quiet", say("start_over"), startOver),
    );
  }

  function show() {
    const name = views.has(currentRoute().view) ? currentRoute().view : "calculation";
    if (!tabs.children.length)
      fill(
        tabs,
        [...views.keys()].map((each) =>
          el("a", { href: linkTo(draft.id, each), "data-view": each }, say(`view_${each.replace("-", "_")}`)),
        ),
      );
    for (const tab of tabs.children) tab.ariaCurrent = tab.dataset.view === name ? "page" : null;
    if (view !== (view = views.get(name))) {
      fill(body, view.node);
      status.rest();
    }
    refresh();
  }

  named();
  const node = el("div.workspace", heading, about, el("div.bar", tabs, tools()), alerts, body, status.node);
  return { id: draft.id, node, show, close: () => running.abort() };
}
