import { bottomAxis, boxKey, legend, lineKey } from "./axes.js";
import { Design } from "./design.js";
import { alarm, button, card, field, h, masthead, menu, note, refill, table, tiles } from "./dom.js";
import { Explorer } from "./explorer.js";
import { count, faultName, grouped, linkName, percent, shorten, sizeOf } from "./format.js";
import { Holdings } from "./holdings.js";
import { BLUE, CHOSEN, INK, MUTED } from "./palette.js";
import { add, Figure, widthOf, write } from "./svg.js";

/** The report of a plan. @param {{network: Network, report: Json, state: State, replays: PlanReplay[]}} data */
export function showPlan({ network, report, state, replays }) {
  const holdings = new Holdings(network, state);
  const design = new Design(network, state, holdings, replays, report.blocked);
  const noun = report.architecture ? "leg" : "demand";
  const outcomes = design.failures.map((failure, index) => ({
    index,
    name: faultName(network, failure.name),
    hit: failure.moved.size,
    down: [...failure.moved.values()].filter(({ status }) => status === "down").length,
    ...design.peak(failure),
  }));
  const usual = design.peak(undefined);
  const explorer = new Explorer(network);
  const picker = menu("failure", ["No failure", ...outcomes.map(({ name }) => `Cut of ${name}`)]);
  const readout = h("output", { id: "readout" });
  const figure = new Figure("load-under-each-cut");

  /** @param {number} index of a failure, or -1 */
  function show(index) {
    picker.selectedIndex = index + 1;
    explorer.show(design.under(design.failures[index]), holdings);
    const outcome = outcomes[index];
    const { link, load } = outcome ?? usual;
    const hit = outcome
      ? `${count(outcome.hit, noun)} hit, ${grouped(outcome.hit - outcome.down)} moved, ${grouped(outcome.down)} down. `
      : "";
    refill(readout, hit, load > 0 && `The fullest link is ${linkName(network, link)}, at ${percent(load)}.`);
    const paint = (/** @type {Drawing} */ svg, /** @type {number} */ width) =>
      drawLoads(svg, width, outcomes, usual.load, index, show);
    figure.show(
      "The load of the fullest link under each cut; the menu under the map gives the same figures",
      outcomes.length ? paint : null,
    );
  }

  const step = (/** @type {number} */ by) => show(((picker.selectedIndex + by + picker.length) % picker.length) - 1);
  picker.addEventListener("change", () => step(0));
  const controls = h(
    "div",
    { class: "row" },
    field("Show", picker),
    button("Previous cut", () => step(-1)),
    button("Next cut", () => step(1)),
  );
  const hint = h("div", { class: "hint" }, note("Click a fiber to see who holds its wavelengths."));
  const timebar = h("div", { class: "timebar" }, controls, readout);
  const caveat =
    report.architecture && note("A plan for groups stores no recovery. A running lab restores them by signaling.");
  const top = explorer.layOut(hint, timebar, card("cuts", "Load under each cut", caveat, figure.element));
  const facts = [
    sizeOf(network),
    `algorithm ${report.algorithm}`,
    report.architecture ?? `protection ${report.settings.protection}`,
    report.optimal && "proved optimal",
    `seed ${report.seed}`,
  ];
  /** @type {[Child, string][]} */
  const figures = [
    [
      `${grouped(report.carried)} of ${grouped(report.offered)}`,
      report.architecture ? "groups carried" : "demands carried",
    ],
    [grouped(report.lightpaths + report.light_trees), report.light_trees ? "lightpaths and trees" : "lightpaths"],
    [grouped(report.transceivers), "transceivers"],
    [grouped(report.wavelengths_needed), "wavelengths needed"],
    [grouped(report.check.violations), "violations"],
  ];
  document.body.append(
    masthead(`${network.name}, a plan`, facts.filter(Boolean).join(" · "), tiles(figures)),
    alarm(report.check.findings) || "",
    h("main", {}, top, comparison(report), explorer.roster.element),
  );
  show(-1);
}

/** What else was tried. @param {Json} report */
function comparison(report) {
  const [title, tried, columns] = report.architectures
    ? [
        "Architectures",
        report.architectures,
        ["carried", "transceivers", "lower_bound", "wavelengths_needed", "logical_hops"],
      ]
    : ["Heuristics", report.heuristics, ["throughput", "lightpaths", "wavelengths_needed"]];
  const entries = [...Object.entries(tried), ...(report.architectures ? [] : [["this plan", report]])];
  const rows = entries.map(([name, figures]) => [name, ...columns.map((column) => grouped(figures[column]))]);
  return (
    Object.keys(tried).length > 1 &&
    card("comparison", title, table(["Name", ...columns.map((column) => `#${column.replace("_", " ")}`)], rows))
  );
}

/**
 * @param {Drawing} svg @param {number} width
 * @param {{index: number, name: string, load: number, down: number}[]} outcomes
 * @param {number} usual the load with no failure @param {number} shown @param {(index: number) => void} show
 * @returns {Point}
 */
function drawLoads(svg, width, outcomes, usual, shown, show) {
  const reference = { stroke: INK, "stroke-width": 1.3, "stroke-dasharray": "4 3" };
  const top = legend(svg, 0, 0, width, [boxKey("under the cut", BLUE), lineKey("with no failure", reference)]) + 8;
  const worstFirst = d3.sort(
    outcomes,
    ({ down }) => -down,
    ({ load }) => -load,
  );
  const pitch = outcomes.length <= 120 ? Math.max(14, Math.min(20, 440 / outcomes.length)) : 440 / outcomes.length;
  const named = pitch >= 14;
  const left = named ? 8 + (d3.max(outcomes, ({ name }) => widthOf(shorten(name, 26), 11)) ?? 0) : 10;
  const bottom = top + pitch * outcomes.length + 2;
  const most = Math.max(usual, d3.max(outcomes, ({ load }) => load) ?? 0);
  const x = d3
    .scaleLinear([0, 100 * most || 1], [left, width - (named && outcomes.some(({ down }) => down) ? 56 : 14)])
    .nice();
  bottomAxis(svg, x, top, bottom, "Fullest link (%)");
  worstFirst.forEach(({ index, name, load, down }, row) => {
    const y = top + row * pitch;
    const bar = add(svg, "g", {
      class: "clickable",
      "font-size": 11,
      "font-weight": index === shown ? "bold" : null,
    }).on("click", () => show(index));
    bar.append("title").text(`${name}: ${percent(load)}, ${down} down`);
    add(bar, "rect", {
      x: left,
      y,
      width: x(100 * load) - left,
      height: named ? pitch * 0.75 : pitch,
      fill: index === shown ? CHOSEN : BLUE,
    });
    if (named) write(bar, left - 5, y + pitch * 0.37, shorten(name, 26), { "text-anchor": "end" });
    if (named && down) write(bar, x(100 * load) + 4, y + pitch * 0.37, `${grouped(down)} down`, { fill: MUTED });
  });
  add(svg, "path", { d: `M${x(100 * usual)} ${top - 4}V${bottom}`, ...reference });
  return [width, bottom + 44];
}
