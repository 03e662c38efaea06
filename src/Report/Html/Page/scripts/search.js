// @ts-check
// The box that finds a company or group by its code or by words of its name.
import { run } from "report/data.js";
import { element, part } from "report/dom.js";
import { entityName, hasWords, number, withoutLeadingZeros } from "report/format.js";
import { go } from "report/route.js";

const MOST_MATCHES = 12;

/**
 * The entity whose code was typed comes first.
 * @type {(query: string) => Entity[]}
 */
function matching(query) {
  const matches = hasWords(query);
  const code = withoutLeadingZeros(query.trim()).toUpperCase();
  return run.entities
    .filter((entity) => matches(`${entity.id} ${entity.name ?? ""}`))
    .sort((a, b) => Number(b.id === code) - Number(a.id === code));
}

/** What stands below the matches that are listed. */
function remark(/** @type {number} */ count) {
  if (count === 0) {
    return "No code or name matches.";
  }
  return count > MOST_MATCHES ? `${number(count - MOST_MATCHES)} more: keep typing.` : "";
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
      const option = element(
        "li",
        attributes,
        entityName(entity.id),
        element("small", {}, `${entity.type} ${entity.id}`),
      );
      option.onclick = () => choose(entity);
      return option;
    });
    const rest = remark(all.length);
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
