// The bar at the foot of the page: the gist of the results or, for work that lasts, its progress.
import { button, el, fill } from "./dom.js";
import { say } from "./words.js";

const QUIET_MS = 700;

export function statusBar() {
  const gist = el("div.gist", { role: "status" });
  const node = el("div.status", gist);

  /** Shows a bar unless the work ends at once. Gives `report(progress)` and `end()`. */
  function begin(cancel) {
    const [label, bar] = [el("span", say("working")), el("progress", { "aria-label": say("working") })];
    const line = el("div.progress", label, bar, button("", say("cancel"), cancel));
    const timer = setTimeout(() => node.append(line), QUIET_MS);
    return {
      report({ label: words, done, total }) {
        label.textContent = words;
        if (done) Object.assign(bar, { max: total, value: done });
        else bar.removeAttribute("value");
      },
      end() {
        clearTimeout(timer);
        line.remove();
      },
    };
  }

  /** A gist goes stale with the results that it sums up. */
  const rest = (content) => (fill(gist, content).ariaBusy = content ? "false" : null);

  return { node, begin, rest };
}
