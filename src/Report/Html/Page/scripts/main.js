// @ts-check
// Shows the view that the address asks for.
import { drawCharts } from "report/charts/canvas.js";
import { industry, run } from "report/data.js";
import { nodes, notice, part } from "report/dom.js";
import { linesWithResults } from "report/focus.js";
import { currentRoute, link } from "report/route.js";
import { startSearch } from "report/search.js";
import { basisView } from "report/views/basis.js";
import { companyView } from "report/views/company.js";
import { findingsView } from "report/views/findings.js";
import { industryView } from "report/views/industry.js";
import { leagueView } from "report/views/league.js";
import { statesView } from "report/views/states.js";
import { watchView } from "report/views/watch.js";

/** @type {{ name: string, title: string, build: (route: Route) => Content | Promise<Content> }[]} */
const views = [
  { name: "industry", title: "Industry", build: industryView },
  { name: "watch", title: "Watch list", build: watchView },
  { name: "company", title: "Company", build: companyView },
  { name: "league", title: "League tables", build: leagueView },
  { name: "states", title: "States", build: statesView },
  { name: "findings", title: "Findings", build: findingsView },
  { name: "basis", title: "Basis", build: basisView },
];

const main = part("main");
const hasStatesOnly = linesWithResults(industry).length === 0 && industry.state_lines.length > 0;
const openingView = hasStatesOnly ? "states" : "industry";
let lastSubject = "";

async function show() {
  const address = location.hash;
  const route = currentRoute();
  const focused = document.activeElement?.id;
  const view = views.find(({ name }) => name === (route.view ?? openingView)) ?? views[0];
  main.setAttribute("aria-busy", "true");
  let content;
  try {
    content = await view.build(route);
  } catch (problem) {
    console.error(problem);
    content = notice(`This part of the report cannot be shown; the file may be damaged. ${problem}`);
  }
  if (address !== location.hash) {
    return;
  }

  const tabs = views.map(({ name, title }) => link({ view: name }, title));
  tabs[views.indexOf(view)].setAttribute("aria-current", "page");
  part("nav").replaceChildren(...tabs);
  main.replaceChildren(...nodes(content));
  drawCharts(main);
  document.title = `${main.querySelector("h1")?.textContent ?? view.title} · keepscore`;
  const subject = [view.name, route.entity, route.line].join();
  if (subject !== lastSubject) {
    scrollTo(0, 0);
  }
  lastSubject = subject;
  if (focused && focused !== "search") {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
  main.setAttribute("aria-busy", "false");
  main.dataset.address = address;
}

part("#run").textContent =
  `Run of ${run.started.slice(0, 16).replace("T", " ")} UTC by keepscore ${run.version.split("+")[0]}. Figures are rounded; n/a could not be computed, and the findings say why.`;
startSearch();
addEventListener("hashchange", show);
await show();
