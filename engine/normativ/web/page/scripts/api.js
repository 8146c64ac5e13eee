// Calls to the server. A refusal of any kind is thrown as a Refusal; an aborted call as an AbortError.
import { el } from "./dom.js";
import { language, say } from "./words.js";

const EVENTS = "application/x-ndjson";

export class Refusal extends Error {
  constructor(faults) {
    super(faults[0].cause);
    this.faults = faults;
  }
}

export function faultsOf(error) {
  if (error instanceof Refusal) return error.faults;
  throw error;
}

export async function ask(path, body, { signal, onProgress } = {}) {
  return connected(signal, async () => {
    const response = await send(path, body, signal, EVENTS);
    for await (const { progress, reply, faults } of eventsOf(response)) {
      signal?.throwIfAborted();
      if (faults) throw new Refusal(faults);
      if (reply) return reply;
      onProgress?.(progress);
    }
    throw new TypeError("The reply was cut short");
  });
}

export async function download(path, body, name, { signal } = {}) {
  const content = await connected(signal, async () => (await send(path, body, signal, "*/*")).blob());
  // As a page, a blob would open with this site's rights.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function upload(name, blob) {
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(blob);
  });
  if (reader.error) throw ownRefusal("unreadable");
  return { name: name.slice(-200), content: reader.result.slice(reader.result.lastIndexOf(",") + 1) };
}

export function ownRefusal(key) {
  const [cause, remedy] = say(key).split("\n");
  return new Refusal([{ place: "", cause, remedy }]);
}

async function connected(signal, call) {
  try {
    const reply = await call();
    signal?.throwIfAborted();
    return reply;
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof Refusal ? error : ownRefusal("unreachable");
  }
}

async function send(path, body, signal, accept) {
  const response = await fetch(`api/${path}${path.includes("?") ? "&" : "?"}lang=${language()}`, {
    method: body ? "POST" : "GET",
    headers: { "Content-Type": "application/json", Accept: accept },
    body: body && JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Refusal((await response.json()).faults);
  return response;
}

async function* eventsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk; !(chunk = await reader.read()).done;) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}
