// Starts the page, and shows the screen that the address names.
import { ask, faultsOf, upload } from "./api.js";
import { catalogue } from "./catalogue.js";
import { button, el, fileButton, fill } from "./dom.js";
import { KEY, freeId, keep, newDraft, openDraft } from "./drafts.js";
import { faultList } from "./faults.js";
import { currentRoute, linkTo } from "./route.js";
import { onChangeElsewhere } from "./storage.js";
import { language, loadWords, say } from "./words.js";
import { openWorkspace } from "./workspace.js";

const LANGUAGES = { ru: "Русский", en: "English" };
const screen = document.getElementById("screen");
const alerts = el("div.alerts", { role: "alert" });
let workspace = null;
let visits = 0;

function masthead() {
  const [other, name] = Object.entries(LANGUAGES).find(([lang]) => lang !== language());
  const translate = async () => {
    await loadWords(other);
    masthead().querySelector("[lang]").focus();
    reopen();
  };
  return fill(
    document.getElementById("masthead"),
    el("a.brand", { href: "#/" }, "Normativ"),
    el("a", { href: "#/" }, say("methods")),
    fileButton(".quiet", say("open_scenario"), ".yaml,.yml,.json,.zip", openFile),
    button(".quiet", name, translate, { lang: other }),
  );
}

async function openFile(file) {
  try {
    const opened = await ask("scenario/open", await upload(file.name, file));
    const draft = { ...newDraft(freeId(file.name), opened.case), warnings: opened.warnings };
    keep(draft);
    location.hash = linkTo(draft.id);
  } catch (error) {
    fill(alerts, faultList(faultsOf(error)));
  }
}

async function reopen() {
  const [{ id }, visit] = [currentRoute(), ++visits];
  workspace?.close();
  workspace = null;
  screen.inert = true;
  let node;
  try {
    const draft = id && (await openDraft(id));
    if (draft && visit === visits) workspace = openWorkspace(draft, reopen);
    node = draft ? workspace?.node : await catalogue();
  } catch (error) {
    node = faultList(faultsOf(error));
  }
  if (visit !== visits) return;
  fill(screen, fill(alerts), node).inert = false;
  workspace?.show();
}

addEventListener("hashchange", async () => {
  if (workspace?.id === currentRoute().id) return workspace.show();
  await reopen();
  scrollTo(0, 0);
  screen.focus({ preventScroll: true });
});
// Two tabs on one draft would otherwise overwrite each other's typing.
onChangeElsewhere((key) => key === KEY + workspace?.id && reopen());

await loadWords();
masthead();
await reopen();
