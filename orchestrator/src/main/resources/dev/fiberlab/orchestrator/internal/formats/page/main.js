import { h } from "./dom.js";
import { showLab } from "./live.js";
import { showPlan } from "./plan.js";
import { showRun } from "./run.js";
import { showSimulation } from "./simulate.js";

/** @type {Record<string, (data: Json) => void>} */
const VIEWS = { live: showLab, run: showRun, simulate: showSimulation, plan: showPlan };

async function start() {
  const text = atob(document.getElementById("data")?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  VIEWS[document.body.dataset.kind ?? ""](data);
}

start().catch((error) => {
  document.body.prepend(h("p", { class: "banner", role: "alert" }, `This page cannot be shown: ${error}`));
  throw error;
});
