// @ts-check
// Lists of companies and groups.
import { run } from "report/data.js";
import { card, heading, wide } from "report/dom.js";
import { entityName } from "report/format.js";
import { entityLink } from "report/route.js";
import { table } from "report/table.js";

const LIMIT = 40;

/** @type {(title: string, belongs: (entity: Entity) => boolean) => Content} */
export function directory(title, belongs) {
  const collator = new Intl.Collator("en-US");
  const listed = run.entities.filter(belongs).sort((a, b) => collator.compare(entityName(a.id), entityName(b.id)));
  const names = table(
    listed,
    [
      { head: "Name", kind: "prose", value: ({ id }) => entityName(id), show: ({ id }) => entityLink(id) },
      { head: "Code", value: ({ id }) => id },
      {
        head: "Latest group",
        kind: "prose",
        value: ({ group }) => group && entityName(group),
        show: ({ group }) => group && entityLink(group),
      },
    ],
    { limit: LIMIT, name: listed.length > LIMIT ? title : undefined },
  );
  return listed.length > 0 && wide(card(title, null, names));
}

/** @type {() => Content} */
export const directoryView = () => [
  heading("Companies and groups", "Choose one here, or type its code or name in the box above."),
  directory("Companies", ({ type }) => type === "company"),
  directory("Groups", ({ type }) => type === "group"),
];
