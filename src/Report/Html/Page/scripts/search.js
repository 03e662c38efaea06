// @ts-check
// The box that finds a company or group by its code or by words of its name.
import { run } from "report/data.js";
import { element, part } from "report/dom.js";
import { entityName, number } from "report/format.js";
import { go } from "report/route.js";

const MOST_MATCHES = 12;

const plain = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @type {(query: string) => Entity[]} */
function matching(query) {
  const words = plain(query)
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/^0+(?=\d+$)/, ""));
  const exact = (/** @type {Entity} */ entity) => Number(plain(entity.id) === words[0]);
  return run.entities.filter((entity) => words.every((word) => plain(`${entity.id} ${entity.name ?? ""}`).includes(word))).sort((a, b) => exact(b) - exact(a));
}

export function startSearch() {
  const box = /** @type {HTMLInputElement} */ (part("#search"));
  const list = part("#matches");
  /** @type {Entity[]} */
  let matches = [];
  let active = 0;

  function setOpen(/** @type {boolean} */ open) {
    list.hidden = !open;
    box.setAttribute("aria-expanded", String(open));
  }

  function choose(/** @type {Entity} */ entity) {
    box.value = "";
    box.blur();
    go({ view: "company", entity: entity.id, line: "" });
  }

  function show() {
    const all = matching(box.value);
    matches = all.slice(0, MOST_MATCHES);
    const options = matches.map((entity, place) => {
      const attributes = { id: `match-${place}`, role: "option", "aria-selected": String(place === active) };
      const option = element("li", attributes, entityName(entity.id), element("small", {}, `${entity.type} ${entity.id}`));
      option.onclick = () => choose(entity);
      return option;
    });
    const rest = all.length === 0 ? "No code or name matches." : all.length > matches.length ? `${number(all.length - matches.length)} more: keep typing.` : "";
    list.replaceChildren(...options, ...(rest ? [element("li", {}, element("small", {}, rest))] : []));
    box.setAttribute("aria-activedescendant", `match-${active}`);
    setOpen(true);
  }

  box.oninput = box.onfocus = () => {
    active = 0;
    show();
  };
  box.onblur = () => setOpen(false);
  list.onmousedown = (event) => event.preventDefault();
  box.onkeydown = (event) => {
    if (event.key === "Enter" && matches[active]) {
      choose(matches[active]);
    } else if (event.key === "Escape") {
      box.blur();
    } else if ((event.key === "ArrowDown" || event.key === "ArrowUp") && matches.length > 0) {
      event.preventDefault();
      active = (active + (event.key === "ArrowDown" ? 1 : matches.length - 1)) % matches.length;
      show();
    }
  };
}
