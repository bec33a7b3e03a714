// The visible parts of a map. Things that look alike are one path, which keeps a large network quick to redraw.

import { Labels } from "./labels.js";
import { crossings, fibersOf } from "./load.js";
import { CROSS, LEVELS, loadStroke, STROKES } from "./map-legend.js";
import { CHOSEN, DARK, INK, MUTED } from "./palette.js";
import { add, HALO } from "./svg.js";

/** Where a line would stand for more connections than this, its width tells their number instead. */
const MAX_PER_THREAD = 5;
const MAX_NAMED = 150;
const WIDTHS = [0.5, 1, 1.7, 2.6, 3.8];

/** @typedef {{working: number[], backup: number[], nodes: number[]}} Highlight links and nodes */

/** @param {Drawing} group @param {Record<string, string | number>[]} paths the attributes of each */
function trace(group, paths) {
  group.selectChildren().remove();
  for (const path of paths.filter(({ d }) => d !== "")) add(group, "path", path);
}

export class MapInk {
  /** @param {Drawing} svg @param {Network} network @param {import("./geometry.js").Geometry} geometry */
  constructor(svg, network, geometry) {
    this.network = network;
    this.geometry = geometry;
    this.labels = new Labels(network);
    const all = add(svg, "g", { class: "overlay", fill: "none", "pointer-events": "none" });
    this.links = add(all, "g");
    this.dark = add(all, "g", { class: "dark", ...STROKES.dark });
    this.restored = add(all, "g", { class: "restored", ...STROKES.restored });
    this.working = add(all, "g", { class: "working", ...STROKES.working });
    this.backup = add(all, "g", { class: "backup", ...STROKES.backup });
    this.arrows = add(all, "g", { class: "arrows", fill: INK });
    this.nodes = add(all, "g", { fill: "white" });

    this.names = add(all, "g", { class: "names", fill: INK, "text-anchor": "middle", ...HALO });
    this.crosses = add(all, "g", { stroke: DARK, "stroke-linecap": "round" });
  }

  /** @param {number[]} links */
  #along(links) {
    return links.map((link) => this.geometry.paths[link]).join("");
  }

  /**
   * @param {Moment} moment @param {number[]} levels of each link's load, from 0 to 1 @param {Highlight} highlight
   * @returns {{shown: Set<string>, scale: string}} what the legend must explain
   */
  drawLinks(moment, levels, highlight) {
    const { geometry } = this;
    const widest = geometry.scaled(1 / 12, 4, 7);
    const isCut = (/** @type {number} */ link) => (moment.dark.get(link) ?? 0) >= fibersOf(this.network.links[link]);
    const byLevel = d3.groups(d3.range(levels.length), (link) => (isCut(link) ? -1 : Math.ceil(levels[link] * LEVELS)));
    const cutStroke = { stroke: INK, "stroke-width": 1.2, "stroke-dasharray": "2 5" };
    trace(
      this.links,
      d3
        .sort(byLevel, ([level]) => level)
        .map(([level, links]) => ({
          d: this.#along(links),
          ...(level < 0 ? cutStroke : loadStroke(level / LEVELS, widest)),
        })),
    );
    trace(this.arrows, [
      { d: this.network.links.map(({ oneWay }, link) => (oneWay ? geometry.arrow(link) : "")).join("") },
    ]);
    trace(this.working, [{ d: this.#along(highlight.working) }]);
    trace(this.backup, [{ d: this.#along(highlight.backup) }]);
    trace(
      this.crosses,
      [...moment.dark.keys()].flatMap((link) => {
        const transform = `translate(${geometry.middle(link)}) scale(${geometry.scaled(1 / 60, 0.65, 0.8) * (isCut(link) ? 1 : 0.7)})`;
        return [
          { d: ring([0, 0], 15), fill: "white", "stroke-width": 2, transform },
          { d: CROSS, fill: "none", "stroke-width": 3, transform },
        ];
      }),
    );
    const scale = this.#drawVictims(moment, (link) => loadStroke(levels[link], widest)["stroke-width"] / 2);
    this.restored.attr("stroke-opacity", highlight.working.length > 1 ? 0.25 : 1);
    const groups = {
      cut: this.crosses,
      dark: this.dark,
      restored: this.restored,
      working: this.working,
      backup: this.backup,
    };
    return {
      shown: new Set(Object.entries(groups).flatMap(([name, group]) => (group.node().hasChildNodes() ? [name] : []))),
      scale,
    };
  }

  /** Those that are down go on one side of a link, and the restored on the other. @param {Moment} moment @param {(link: number) => number} edge */
  #drawVictims({ flows, hit }, edge) {
    const { geometry } = this;
    const dark = crossings(flows.filter(({ status }) => status === "down"));
    const restored = crossings(flows.filter(({ flow, status }) => status === "up" && hit.has(flow.id)));
    const busiest = Math.max(hit.size, d3.max(dark.values()) ?? 1);
    const perThread = Math.ceil(busiest / Math.floor(geometry.scaled(1 / 11, 1, 10)));
    const threads = (/** @type {Map<number, number>} */ counts, /** @type {number} */ side) => [
      {
        d: [...counts]
          .flatMap(([link, count]) =>
            d3
              .range(Math.ceil(count / perThread))
              .map((thread) => geometry.path(link, side * (edge(link) + 2.6 * (thread + 1)))),
          )
          .join(""),
      },
    ];
    const ribbons = (/** @type {Map<number, number>} */ counts, /** @type {number} */ side) =>
      d3
        .groups(
          counts.keys(),
          (link) =>
            WIDTHS[
              Math.min(WIDTHS.length - 1, Math.floor(WIDTHS.length * Math.sqrt((counts.get(link) ?? 0) / busiest)))
            ],
        )
        .map(([width, links]) => ({
          d: links.map((link) => geometry.parallel(link, side * (edge(link) + 0.3 + width / 2))).join(""),
          "stroke-width": width,
        }));
    const lines = perThread > MAX_PER_THREAD ? ribbons : threads;
    trace(this.dark, lines(dark, -1));
    trace(this.restored, lines(restored, 1));
    if (lines === ribbons) return " (wider is more)";
    return perThread > 1 ? ` (up to ${perThread} a line)` : "";
  }

  /** @param {number[]} chosen @param {number[]} dead @param {number} width @param {number} height */
  drawNodes(chosen, dead, width, height) {
    const { geometry } = this;
    const { points } = geometry;
    const radius = geometry.scaled(1 / 12, 2, 6.5);
    const rings = (/** @type {number[]} */ nodes, /** @type {number} */ size) =>
      nodes.map((node) => ring(points[node], size)).join("");
    const inView = d3
      .range(points.length)
      .filter(
        (node) =>
          points[node][0] > -9 && points[node][0] < width + 9 && points[node][1] > -9 && points[node][1] < height + 9,
      );
    trace(this.nodes, [
      {
        d: rings(inView, radius),
        ...(radius < 3 ? { fill: MUTED } : { stroke: INK, "stroke-width": geometry.scaled(1 / 30, 1, 2) }),
      },
      { d: rings(chosen, radius + 3.5), fill: CHOSEN },
      { d: rings(dead, radius + 2.5), stroke: DARK, "stroke-width": 2.5, "stroke-dasharray": "3 2" },
    ]);
    const crowded = inView.length > MAX_NAMED;
    this.names
      .selectAll("text")
      .data(this.labels.place(geometry, radius + 1, width, height, [...chosen, ...dead], crowded))
      .join("text")
      .attr("x", ({ x }) => x)
      .attr("y", ({ y }) => y + 4)
      .text(({ words }) => words);
  }
}

/** @param {Point} center @param {number} radius */
function ring([x, y], radius) {
  const size = Math.round(radius * 10) / 10;
  return `M${Math.round((x - size) * 10) / 10} ${Math.round(y * 10) / 10}a${size} ${size} 0 1 0 ${2 * size} 0a${size} ${size} 0 1 0 ${-2 * size} 0`;
}
