// A draft is a scenario being worked on. Each method, example and opened file has its own.
import { ask } from "./api.js";
import { calculationsOf } from "./scenario.js";
import { keysUnder, recall, remember } from "./storage.js";

export const KEY = "draft:";
// Drafts that the browser would not store last as long as the tab.
const unstored = new Map();
addEventListener("beforeunload", (event) => unstored.size && event.preventDefault());

export const isStored = (id) => !unstored.has(id);
export const allDrafts = () =>
  keysUnder(KEY)
    .map(recall)
    .filter(Boolean)
    .sort((a, b) => b.time - a.time);

export function newDraft(id, { scenario, overlays = [] }) {
  // A fault for a missing input stands at `inputs`, if there is such a place.
  for (const [, calculation] of calculationsOf({ scenario })) calculation.value.inputs ??= {};
  return { id, scenario, overlays, whatIf: { date: "", changes: {} } };
}

/** The id is `method/NAME`, `example/NAME` or `file/NAME`. Null for a file that this browser does not hold. */
export async function openDraft(id) {
  const [, kind, name] = id.match(/^(\w+)\/(.+)$/s) ?? [];
  const kept = unstored.get(id) ?? recall(KEY + id);
  if (kept) return kept;
  if (kind === "method") return newDraft(id, { scenario: { method: name } });
  return kind === "example" ? newDraft(id, await ask(`examples/${encodeURIComponent(name)}`)) : null;
}

export function keep(draft) {
  draft.time = Date.now();
  if (remember(KEY + draft.id, draft)) unstored.delete(draft.id);
  else unstored.set(draft.id, draft);
}

export function discard(id) {
  unstored.delete(id);
  remember(KEY + id, null);
}

/** A file opened again must not overwrite what was typed into it the last time. */
export function freeId(name) {
  for (let copy = 1; ; copy++) {
    const id = `file/${name}${copy > 1 ? ` (${copy})` : ""}`;
    if (!unstored.has(id) && !recall(KEY + id)) return id;
  }
}
