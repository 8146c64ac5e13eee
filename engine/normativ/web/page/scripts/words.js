// The page's own words, from the engine's catalogue of messages.
import { recall, remember } from "./storage.js";

let words = {};

export const language = () => words.lang;

export async function loadWords(chosen) {
  if (chosen) remember("lang", chosen);
  const lang = chosen ?? recall("lang");
  words = await (await fetch(lang ? `words.json?lang=${lang}` : "words.json")).json();
  document.documentElement.lang = words.lang;
}

export function say(key, values = {}) {
  return words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}
