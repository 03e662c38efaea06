// @ts-check
import { findingList, tally } from "report/cards/findings.js";
import { run } from "report/data.js";
import { card, heading, notice, wide } from "report/dom.js";

const SEVERITIES = "An error rejects input. A warning leaves the results standing, but deserves a look. A note records a default or a fallback.";

/** @type {() => Content} */
export const findingsView = () => [
  heading("Findings", `${tally(run.findings)}.`),
  run.findings.length === 0 ? notice("Nothing was found.") : wide(card("By kind, the worst first", SEVERITIES, findingList(run.findings, "entities"))),
];
