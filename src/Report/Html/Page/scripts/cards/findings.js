// @ts-check
// Findings by kind, the worst first.
import { entities } from "report/data.js";
import { element, note, notice, tag } from "report/dom.js";
import { counted, entityName, number } from "report/format.js";
import { link } from "report/route.js";
import { table } from "report/table.js";

/** @type {(kinds: FindingKind[], severity: string) => number} */
const countOf = (kinds, severity) => kinds.reduce((sum, kind) => sum + (kind.severity === severity ? kind.count : 0), 0);

export const tally = (/** @type {FindingKind[]} */ kinds) =>
  ["error", "warning", "note"].map((severity) => counted(countOf(kinds, severity), severity)).join(", ");

/** @type {(kinds: FindingKind[], ...where: Content[]) => Content} */
export function errorNotice(kinds, ...where) {
  const warning = notice(`${counted(countOf(kinds, "error"), "error")}: some input was rejected, and the results that depend on it are left out. `, where);
  warning.classList.add("error");
  return countOf(kinds, "error") > 0 && warning;
}

/**
 * Says so where a group's or the industry's year is not the sum of all its members.
 * @type {(results: Results, year: number) => Content}
 */
export const leftOutNotice = ({ findings }, year) =>
  findings
    .flatMap(({ code, worst }) => (code === "members_left_out" ? worst : []))
    .map(([, when, , , , message]) => (when === year || when === null) && notice(message));

/** @type {(kinds: FindingKind[], naming: "entities" | "none") => Content} */
export const findingList = (kinds, naming) =>
  kinds.map(({ severity, code, count, worst }, place) =>
    element(
      "details",
      { class: "kind", ...(severity === "error" || (place === 0 && naming === "entities") ? { open: "" } : {}) },
      element("summary", {}, tag(severity), element("strong", {}, code), element("span", {}, number(count)), element("small", {}, worst[0][5])),
      table(
        worst,
        [
          {
            head: "Entity",
            kind: "text",
            cell: ([entity]) =>
              naming === "none" || entity === null ? null : entities.has(entity) ? link({ view: "company", entity, line: "" }, entityName(entity)) : entity,
          },
          { head: "Year", kind: "text", cell: ([, year]) => year?.toString() },
          { head: "Line", kind: "text", cell: ([, , line]) => line },
          {
            head: "Finding",
            kind: "prose",
            cell: ([, , , file, row, message]) => [message, file !== null && !message.includes(file) && note(file, row !== null && `, row ${row}`)],
          },
        ],
        { limit: 5 },
      ),
      count > worst.length &&
        note(`This page holds ${number(worst.length)} of these ${number(count)}: the largest differences, or else the first. The findings table has them all.`),
    ),
  );
