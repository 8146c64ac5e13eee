// The first view: the form, beside the results that follow it.
import { Refusal } from "./api.js";
import { atPath, button, el, fill, keepingFocus } from "./dom.js";
import { faultList, markFaults, revealFaults, summaryOf } from "./faults.js";
import { scenarioForm } from "./form.js";
import { naming } from "./naming.js";
import { figure, gist, resultsOf } from "./results.js";
import { outline } from "./scenario.js";
import { say } from "./words.js";

// A pause in typing. Figures take longer to draw than numbers, so they wait for one.
const PAUSE_MS = 250;
const MAPS = { geojson: "GeoJSON", dxf: "DXF", csv: "CSV" };
const MOST_COLUMNS_BESIDE = 8;

export function calculationView(workspace) {
  const { draft, changed } = workspace;
  const form = el("div.form", { oninput: changed });
  const [numbers, figures] = [el("div"), el("div")];
  const answer = el("div.answer", { tabindex: "-1" }, numbers, figures);
  const node = el("div.view.columns", form, answer);
  const editing = { draft, changed, folds: new Map(), redraw, drawn };
  let [forms, described, faults, results] = [null, null, [], null];
  let plainly = naming(null);

  function redraw(focus) {
    keepingFocus(form, () => fill(form, scenarioForm(forms, editing)));
    if (focus) atPath(form, focus).focus();
    drawn();
  }

  function drawn() {
    const widths = [...form.querySelectorAll("table.rows > thead > tr")].map((row) => row.cells.length - 2);
    // The results of a chain would be too far below its form.
    node.classList.toggle(
      "stacked",
      !draft.scenario.calculations && Math.max(0, ...widths) > MOST_COLUMNS_BESIDE,
    );
    markFaults(form, faults, plainly);
    for (const section of form.querySelectorAll(".calculation")) {
      const { taken = {} } =
        results?.calculations.find(({ name }) => name === section.dataset.calculation) ?? {};
      for (const input of section.querySelectorAll(".input .line > [data-path]")) {
        const name = input.dataset.path.split(".").at(-1);
        input.parentElement.showTaken(Object.hasOwn(taken, name) ? taken[name] : undefined);
      }
    }
  }

  async function describe(work) {
    const asked = { scenario: outline(draft.scenario), overlays: draft.overlays };
    const key = JSON.stringify(asked);
    if (key === described) return;
    const { calculations } = await work.ask("forms", asked);
    [forms, described, plainly] = [calculations, key, naming(calculations)];
    workspace.named(forms[""]);
    redraw();
  }

  const toAnswer = (label) =>
    button(".link", label, () => (answer.scrollIntoView(), answer.focus({ preventScroll: true })));

  async function refresh(work) {
    numbers.ariaBusy = figures.ariaBusy = "true";
    await describe(work);
    results = await work.ask("results", workspace.case());
    faults = [];
    fill(
      numbers,
      results.calculations.map((each) => resultsOf(each, plainly)),
    ).ariaBusy = "false";
    drawn();
    workspace.status.rest(toAnswer(gist(results)));
    await work.pause(PAUSE_MS);
    try {
      const { pictures, has_map } = await work.ask("figures", workspace.case());
      const maps =
        has_map &&
        el(
          "div.tools",
          workspace.downloads(say("map"), MAPS, (format) => `map?format=${format}`),
        );
      fill(figures, el("div.pictures", pictures.map(figure)), maps);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(figures, faultList(error.faults));
    }
    figures.ariaBusy = "false";
  }

  /** Numbers that no longer belong to the inputs must not stay beside them. */
  function stopped(found) {
    fill(figures).ariaBusy = "false";
    if (!found && numbers.ariaBusy === "false") return;
    [faults, results] = [found ?? [], null];
    revealFaults(form, faults);
    fill(numbers, found ? faultList(found, form, plainly) : workspace.cancelled()).ariaBusy = "false";
    drawn();
    workspace.status.rest(found && toAnswer(summaryOf(found)));
  }

  return { node, refresh, stopped };
}
