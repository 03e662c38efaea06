// @ts-check
import { findingList, tally } from "report/cards/findings.js";
import { findings, run } from "report/data.js";
import { card, heading, notice, wide } from "report/dom.js";
import { counted } from "report/format.js";

const SEVERITIES =
  "An error rejects input. A warning leaves the results standing, but deserves a look. A note records a default or a fallback.";

const rejected = run.inputs.reduce((sum, input) => sum + input.rejected, 0);

/** @type {() => Content} */
export const findingsView = () => [
  heading("Findings", [
    `${tally(findings)}.`,
    rejected > 0 &&
      ` Of the input, ${counted(rejected, "row was", "rows were")} rejected; where a file has many alike, one finding counts the rest.`,
  ]),
  findings.length === 0
    ? notice("Nothing was found.")
    : wide(card("By kind, the worst first", SEVERITIES, findingList(findings, "run"))),
];
