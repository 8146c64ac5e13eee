// A list of bare values, one for each choice, such as a level in each octave band.
import { control } from "./controls.js";
import { el } from "./dom.js";
import { cellsIn } from "./importing.js";
import { isBlank } from "./scenario.js";

export function strip(slot, field) {
  const [key, plain] = [field.every, field.plain].map((name) =>
    field.columns.find((column) => column.name === name),
  );
  const count = Math.max(key.choices.length, slot.value?.length ?? 0);
  const cells = Array.from({ length: count }, (_, index) => {
    const put = (value) => {
      slot.at(index).value = value;
      const length = Math.max(key.choices.length, slot.value.findLastIndex((each) => !isBlank(each)) + 1);
      slot.value = Array.from({ length }, (_, at) => slot.value[at] ?? null);
    };
    const input = control(slot.at(index), plain, {}, put);
    input.addEventListener("paste", (event) => {
      const inputs = cells.slice(index).map((cell) => cell.control);
      const texts = cellsIn(event.clipboardData.getData("text/plain")).flat();
      if (texts.length < 2 || texts.length > inputs.length) return;
      event.preventDefault();
      texts.forEach((text, at) => {
        inputs[at].value = text;
        inputs[at].dispatchEvent(new Event("input", { bubbles: true }));
      });
    });
    return el("label", el("small", key.choices[index]?.title ?? "?"), input);
  });
  return el("div.strip", cells, el("span.unit", plain.unit?.shown));
}
