import { bottomAxis, leftAxis, legend, lineKey } from "./axes.js";
import { card, h, note } from "./dom.js";
import { count, digits, ms } from "./format.js";
import { BLUE, INK, MUTED } from "./palette.js";
import { add, Figure, write } from "./svg.js";

const TITLES = { restoration: "Restoration", setup: "Setup", computation: "Path computation", teardown: "Teardown" };
const MEASURED = { stroke: BLUE, "stroke-width": 2.2 };
const FLOOR = { stroke: INK, "stroke-width": 1.3, "stroke-dasharray": "5 3" };

/** The cumulative distribution of each kind of latency. */
export class Latencies {
  /** @param {string} caption */
  constructor(caption) {
    this.figures = new Map(Object.keys(TITLES).map((name) => [name, new Figure(name)]));
    this.empty = note("Nothing has taken any time.");
    const charts = h("div", { class: "charts" }, ...[...this.figures.values()].map(({ element }) => element));
    this.element = card("latency", "Latency", note(caption), this.empty, charts);
  }

  /** @param {Distribution[]} measured @param {Distribution[]} floors */
  show(measured, floors) {
    this.empty.hidden = measured.some((each) => each.max > 0);
    for (const each of measured) {
      // In virtual time a computation takes no time, which is no floor to compare with.
      const floor = floors.find(
        ({ name, count, max }) => name === each.name && name !== "computation" && count > 0 && max > 0,
      );
      const title = TITLES[/** @type {keyof typeof TITLES} */ (each.name)];
      const description = `${title}: ${count(each.count, "sample")}${each.count ? `, median ${ms(each.p50)}` : ""}`;
      this.figures
        .get(each.name)
        ?.show(description, each.max > 0 ? (svg, width) => draw(svg, width, title, each, floor) : null);
    }
  }
}

/** @param {Drawing} svg @param {number} width @param {string} title @param {Distribution} measured @param {Distribution | undefined} floor @returns {Point} */
function draw(svg, width, title, measured, floor) {
  write(svg, 0, 9, `${title}, ${count(measured.count, "sample")}`, { "font-weight": "bold", "font-size": 13 });
  write(svg, 0, 27, `p50 ${digits(measured.p50)} · p99 ${digits(measured.p99)} · max ${ms(measured.max)}`, {
    fill: MUTED,
  });
  const ratio = floor?.p50 ? `, p50 ${(measured.p50 / floor.p50).toFixed(2)} × floor` : "";
  if (floor) legend(svg, 0, 36, width, [lineKey(`measured${ratio}`, MEASURED), lineKey("floor", FLOOR)]);
  const [top, bottom] = [66, 226];
  const x = d3.scaleLinear([0, Math.max(measured.max, floor?.max ?? 0) || 1], [56, width - 18]).nice();
  const y = d3.scaleLinear([0, 1], [bottom, top]);
  bottomAxis(svg, x, top, bottom, "Time (ms)");
  leftAxis(svg, y, x, [0, 0.25, 0.5, 0.75, 1], d3.format(".0%"), "Share done");
  const curve = (/** @type {Distribution} */ { steps }) =>
    `M${x(0)} ${y(0)}${steps.map((millis, index) => `H${x(millis).toFixed(1)}V${y((index + 1) / steps.length).toFixed(1)}`).join("")}H${x.range()[1]}`;
  add(svg, "path", { class: "measured", d: curve(measured), fill: "none", ...MEASURED });
  if (floor) add(svg, "path", { class: "floor", d: curve(floor), fill: "none", ...FLOOR });
  return [width, bottom + 44];
}
