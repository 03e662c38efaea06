// @ts-check
// Findings by kind, the worst first.
import { distinct, entities } from "report/data.js";
import { element, note, notice, tag } from "report/dom.js";
import { counted, entityName, number } from "report/format.js";
import { entityLink } from "report/route.js";
import { table } from "report/table.js";

/** @type {(findings: Finding[]) => Finding[][]} */
function byKind(findings) {
  const kindOf = (/** @type {Finding} */ { severity, code }) => `${severity} ${code}`;
  return distinct(findings.map(kindOf)).map((kind) => findings.filter((finding) => kindOf(finding) === kind));
}

/** @type {(findings: Finding[], severity: string) => number} */
const countOf = (findings, severity) =>
  byKind(findings.filter((finding) => finding.severity === severity)).reduce((sum, [first]) => sum + first.count, 0);

export const tally = (/** @type {Finding[]} */ findings) =>
  ["error", "warning", "note"].map((severity) => counted(countOf(findings, severity), severity)).join(", ");

/** @type {(findings: Finding[], ...where: Content[]) => Content} */
export function errorNotice(findings, ...where) {
  const errors = countOf(findings, "error");
  const warning = notice(
    `${counted(errors, "error")}: some input was rejected, and the results that depend on it are left out. `,
    where,
  );
  warning.classList.add("error");
  return errors > 0 && warning;
}

/**
 * Says so where a group's or the industry's year is not the sum of all its members.
 * @type {(results: Results, year: number) => Content}
 */
export const leftOutNotice = ({ findings }, year) =>
  findings
    .filter((finding) => finding.code === "members_left_out" && (finding.year ?? year) === year)
    .map((finding) => notice(finding.message));

/** The file and row of a finding, unless its message has them. */
function sourceOf(/** @type {Finding} */ { file, row, message }) {
  if (file === null || message.includes(file)) {
    return "";
  }
  return row === null ? file : `${file}, row ${row}`;
}

/** @type {Column<Finding>} */
const entityColumn = {
  head: "Entity",
  value: ({ entity }) => entity && entityName(entity),
  show: ({ entity }) => (entity !== null && entities.has(entity) ? entityLink(entity) : entity),
};

/** @type {Column<Finding>[]} */
const columns = [
  { head: "Year", value: ({ year }) => year },
  { head: "Line", value: ({ line }) => line },
  {
    head: "Finding",
    kind: "prose",
    value: (finding) => `${finding.message} ${sourceOf(finding)}`.trim(),
    show: (finding) => [finding.message, sourceOf(finding) && note(sourceOf(finding))],
  },
];

/**
 * Errors stand open, and so does the first kind of the whole run's.
 * @type {(findings: Finding[], whose: "run" | "entity") => Content}
 */
export const findingList = (findings, whose) =>
  byKind(findings).map((examples, place) => {
    const { severity, code, count, message } = examples[0];
    const summary = [
      tag(severity),
      element("strong", {}, code),
      element("span", {}, number(count)),
      element("small", {}, message),
    ];
    const kind = element(
      "details",
      { class: "kind titled" },
      element("summary", {}, summary),
      table(examples, whose === "run" ? [entityColumn, ...columns] : columns, { limit: 5 }),
      count > examples.length &&
        note(
          `This page holds ${number(examples.length)} of these ${number(count)}: `,
          "the largest differences, or else the first. The findings table has them all.",
        ),
    );
    kind.open = severity === "error" || (place === 0 && whose === "run");
    return kind;
  });
