// The third view: the rules behind the results, to change, beside the results before and after.
import { button, el, fill, keepingFocus, markup } from "./dom.js";
import { faultList, markFaults } from "./faults.js";
import { fieldLine } from "./fields.js";
import { fold } from "./form.js";
import { linkTo } from "./route.js";
import { Slot } from "./scenario.js";
import { say } from "./words.js";

const KINDS = ["coefficient", "cell", "formula"];
// With more, a kind of rule stays folded until it is asked for.
const FEW = 40;

export function whatIfView(workspace) {
  const { draft, changed } = workspace;
  const [form, answer] = [el("div.form", { oninput: changed }), el("div.answer")];
  const folds = new Map();
  const asked = () => ({
    ...workspace.case(),
    date: draft.whatIf.date || null,
    changes: draft.whatIf.changes,
  });
  let listed = null;

  function draw(adjustable) {
    const changes = new Slot(draft.whatIf, "changes");
    const line = ({ id, kind, value, unit, ...rest }) => {
      const isFormula = kind === "formula";
      const node = fieldLine(changes.at(id), {
        ...rest,
        unit: isFormula ? null : unit,
        kind: isFormula ? "formula" : "number",
        default: value,
      });
      const input = node.querySelector("input");
      // A formula is edited, where a number is typed anew.
      if (isFormula) input.value ||= value;
      const compare = () => {
        if (input.value === value) changes.at(id).value = undefined;
        node.classList.toggle("changed", changes.at(id).value !== undefined);
      };
      input.addEventListener("input", compare);
      compare();
      node.classList.toggle("formula", isFormula);
      return node;
    };
    const groups = KINDS.map((kind) => [kind, adjustable.filter((each) => each.kind === kind)]).filter(
      ([, rules]) => rules.length,
    );
    const sections = groups.map(([kind, rules], index) => {
      const isOpen = !index || rules.length <= FEW || rules.some(({ id }) => id in draft.whatIf.changes);
      return fold(
        kind,
        folds,
        isOpen,
        [say(`${kind}s`), el("span.aside", String(rules.length))],
        rules.map(line),
      );
    });
    const date = fieldLine(new Slot(draft.whatIf, "date"), {
      title: say("other_date"),
      default: say("same_date"),
    });
    keepingFocus(form, () => fill(form, el("p.hint", say("what_if_hint")), date, sections));
  }

  function reset() {
    draft.whatIf = { date: "", changes: {} };
    listed = null;
    fill(form);
    changed();
  }

  function adopt(overlay) {
    if (overlay) draft.overlays.push(overlay);
    if (draft.whatIf.date) draft.scenario.date = draft.whatIf.date;
    reset();
    location.hash = linkTo(draft.id);
  }

  async function refresh(work) {
    answer.ariaBusy = "true";
    const { adjustable, moves = [], overlay, notes = [], faults = [] } = await work.ask("what-if", asked());
    if (listed !== (listed = JSON.stringify(adjustable))) draw(adjustable);
    markFaults(form, faults);
    const isChanged = draft.whatIf.date || Object.keys(draft.whatIf.changes).length > 0;
    const tools = [
      overlay &&
        button(".primary", say("download_overlay"), () =>
          workspace.save("what-if/overlay", asked(), `${overlay.name}.zip`),
        ),
      !faults.length && button("", say("adopt"), () => adopt(overlay)),
      button("", say("reset"), reset),
    ];
    fill(
      answer,
      faults.length ? faultList(faults) : el("h2", say("before_after")),
      notes.map((note) => el("p.notice.boxed", note)),
      isChanged && [el("div.tools", tools), el("p.hint", say("not_adopted"))],
      overlay &&
        el(
          "details.overlay",
          el("summary", say("overlay_text")),
          el("p.hint", say("overlay_hint")),
          Object.values(overlay.files).map((text) => el("pre", text)),
        ),
      moves.length > 0 && movesTable(moves),
    ).ariaBusy = "false";
    const moved = moves.filter(({ has_moved }) => has_moved).length;
    workspace.status.rest(
      isChanged &&
        button(".link", faults.length ? say("refused") : say("moved", { count: moved }), () =>
          answer.scrollIntoView(),
        ),
    );
  }

  function stopped(faults) {
    fill(answer, faults ? faultList(faults) : workspace.cancelled()).ariaBusy = "false";
    workspace.status.rest();
  }

  return { node: el("div.view.columns", form, answer), refresh, stopped };
}

function movesTable(moves) {
  const head = el(
    "tr",
    el("td"),
    ["before", "after", "change"].map((key) => el("th", { scope: "col" }, say(key))),
  );
  const row = ({ name, title, symbol, row, before, after, change, has_moved, is_flipped }) =>
    el(
      `tr${has_moved ? ".moved" : ""}${is_flipped ? ".flipped" : ""}`,
      { "data-key": name },
      el("th", { scope: "row" }, title, " ", markup("span", symbol), row && el("small", row)),
      [before, after, is_flipped ? say("flipped") : change].map((text) => el("td", text)),
    );
  return el("div.scroller", el("table.figures.moves", el("thead", head), el("tbody", moves.map(row))));
}
