// @ts-check
// Shows the view that the address asks for.
import { drawCharts } from "report/charts/canvas.js";
import { run } from "report/data.js";
import { nodes, notice, part } from "report/dom.js";
import { currentRoute, link } from "report/route.js";
import { startSearch } from "report/search.js";
import { basisView } from "report/views/basis.js";
import { companyView } from "report/views/company.js";
import { findingsView } from "report/views/findings.js";
import { industryView } from "report/views/industry.js";
import { statesView } from "report/views/states.js";

/** @type {{ name: string, title: string, build: (route: Route) => Content | Promise<Content> }[]} */
const views = [
  { name: "industry", title: "Industry", build: industryView },
  { name: "company", title: "Company", build: companyView },
  { name: "states", title: "States", build: statesView },
  { name: "findings", title: "Findings", build: findingsView },
  { name: "basis", title: "Basis", build: basisView },
];

const main = part("main");
let place = "";

async function show() {
  const [address, route, focused] = [location.hash, currentRoute(), document.activeElement?.id];
  const view = views.find(({ name }) => name === route.view) ?? views[0];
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
  if (place !== (place = [view.name, route.entity, route.line].join())) {
    scrollTo(0, 0);
  }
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
