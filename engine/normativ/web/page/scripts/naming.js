// A message calls a quantity by its name in a scenario file. The page calls it as the form does.
import { markup } from "./dom.js";
import { language, say } from "./words.js";

// The first group is a name. The rest passes over quoted text, YAML and units that follow a number.
const NAME = /«[^»]*»|"[^"]*"|\{.*\}|[\d°] ?[A-Za-z]\w*|(?<![\p{L}./^])([A-Za-z]\w*)(?![\p{L}/^]|\.\w)/gu;

/** Gives `plainly(text)`: its nodes, with the symbol or title of each quantity that these forms show. */
export function naming(forms) {
  const withColumns = (field) => [field, ...(field.columns ?? []).flatMap(withColumns)];
  const fields = Object.values(forms ?? {})
    .flatMap((form) => [...form.fields, ...form.results])
    .flatMap(withColumns);

  function called(name) {
    // In English, `substance` reads as the word that it is.
    if (language() === "en" && /^([a-z]+|[A-Z][a-z]*)$/.test(name)) return null;
    const [first, ...others] = fields.filter((field) => field.name === name);
    if (!first || others.some((other) => (other.symbol || other.title) !== (first.symbol || first.title)))
      return null;
    return first.symbol ? markup("span", first.symbol) : say("quoted", { text: first.title });
  }

  return (text) => {
    const parts = [];
    let end = 0;
    for (const { 1: name, index } of text.matchAll(NAME)) {
      const shown = name && called(name);
      if (!shown) continue;
      parts.push(text.slice(end, index), shown);
      end = index + name.length;
    }
    return [...parts, text.slice(end)];
  };
}
