// The first screen: the reader's own drafts, then every method with its examples.
import { ask } from "./api.js";
import { button, el } from "./dom.js";
import { allDrafts, discard } from "./drafts.js";
import { linkTo } from "./route.js";
import { inOwnLanguage } from "./scenario.js";
import { language, say } from "./words.js";

const FEW_EXAMPLES = 3;

export async function catalogue() {
  const { methods } = await ask("methods");
  const field = ({ name }) => name.split(".")[0];
  // Within a field, methods with more examples are the ones that more people come for.
  methods.sort((a, b) => field(a).localeCompare(field(b)) || b.examples.length - a.examples.length);
  const entries = methods.map(entry);
  const nothing = el("p.hint", { hidden: true }, say("nothing_found"));
  const oninput = ({ target }) => {
    const words = target.value.toLowerCase().split(/\s+/);
    for (const each of entries)
      each.hidden = !words.every((word) => each.textContent.toLowerCase().includes(word));
    nothing.hidden = entries.some(({ hidden }) => !hidden);
  };
  document.title = "Normativ";
  return el(
    "div.catalogue",
    el("h1", say("headline")),
    el("p.lead", say("lead")),
    drafts(),
    el(
      "h2",
      say("methods"),
      el("input", { type: "search", placeholder: say("search"), "aria-label": say("search"), oninput }),
    ),
    entries,
    nothing,
    el("footer", el("p", say("disclaimer")), el("p", el("a", { href: "openapi.json" }, say("api")))),
  );
}

function entry({ name, title, note, examples }) {
  const list = (some) =>
    el(
      "ul",
      some.map((each) => el("li", el("a", { href: linkTo(`example/${each.name}`) }, each.title))),
    );
  const rest = examples.length > FEW_EXAMPLES + 1 ? examples.slice(FEW_EXAMPLES) : [];
  return el(
    "article.method",
    el(
      "div",
      el("h3", el("a", { href: linkTo(`method/${name}`) }, title)),
      el("code", name),
      note && el("p.hint", note),
    ),
    examples.length > 0 &&
      el(
        "div",
        el("h4", say("examples")),
        list(examples.slice(0, examples.length - rest.length)),
        rest.length > 0 &&
          el("details", el("summary", say("more_examples", { count: rest.length })), list(rest)),
      ),
  );
}

function drafts() {
  const item = ({ id, scenario, about, time }) => {
    const title = inOwnLanguage(scenario.title) || about?.title || id.replace(/^\w+\//, "");
    const label = say("discard", { title });
    const when = new Date(time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
    const remove = () => confirm(`${label}?`) && (discard(id), node.remove());
    const node = el(
      "li",
      el("a", { href: linkTo(id) }, title),
      el("small", when),
      button(".remove", "×", remove, { "aria-label": label, title: label }),
    );
    return node;
  };
  const items = allDrafts().map(item);
  return items.length > 0 && el("section.drafts", el("h2", say("drafts")), el("ul", items));
}
