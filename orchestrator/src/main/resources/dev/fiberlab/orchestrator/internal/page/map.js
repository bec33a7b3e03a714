import { h, menu } from "./dom.js";
import { grouped, linkName, percent } from "./format.js";
import { Geometry } from "./geometry.js";
import { Labels } from "./labels.js";
import { crossings, fibersOf, shares, unitsByArc, wavelengthsByArc } from "./load.js";
import { steerByKeys } from "./map-keys.js";
import { CROSS, drawLegend, loadStroke, STROKES } from "./map-legend.js";
import { CHOSEN, DARK, INK } from "./palette.js";
import { add, drawing, HALO, onResize, resize, saveButton } from "./svg.js";

const MEASURES = ["Load in traffic units", "Wavelengths with traffic"];
const CEILINGS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1];
const LEGEND_HEIGHT = 56;

/** @typedef {{working: number[], backup: number[], nodes: number[]}} Highlight links and nodes */

/** The network, with its load, its cuts, and a line for each connection that a cut has hit. */
export class NetworkMap {
  /** @type {(link: number, shifted: boolean) => void} */
  onLink = () => {};
  /** @type {(node: number) => void} */
  onNode = () => {};

  /** @type {Moment} */
  #moment = { flows: [], dark: new Map(), dead: new Set(), hit: new Set() };
  /** @type {Highlight} */
  #highlight = { working: [], backup: [], nodes: [] };
  /** @type {number[]} */
  #loads = [];
  /** Each only rises, so that a color keeps its meaning through a replay. */
  #ceilings = MEASURES.map(() => CEILINGS[0]);
  #threads = { dark: crossings([]), restored: crossings([]) };
  #size = { width: 800, height: 400 };

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.geometry = new Geometry(network);
    this.labels = new Labels(network);
    this.svg = drawing(`Map of ${network.name}. Arrow keys move between nodes and links.`).attr("role", "application");
    const layer = (/** @type {string} */ name) =>
      add(this.svg, "g", { class: name, fill: "none", "pointer-events": "none" });
    const each = (/** @type {Drawing} */ group, /** @type {string} */ tag, /** @type {number} */ count) =>
      group.selectAll(tag).data(d3.range(count)).join(tag);
    this.targets = each(layer("targets screen-only").attr("pointer-events", "stroke"), "path", network.links.length);
    this.lines = each(layer("links").attr("stroke-linecap", "round"), "path", network.links.length);
    const overlay = layer("overlay");
    this.overlays = new Map(
      Object.entries(STROKES).map(([name, stroke]) => [name, add(overlay, "path", { class: name, ...stroke })]),
    );
    this.crosses = layer("cuts");
    this.nodes = each(layer("nodes").attr("pointer-events", "all"), "circle", network.nodes.length);
    this.names = add(this.svg, "g", { class: "names", "text-anchor": "middle", "pointer-events": "none", ...HALO });
    this.legend = add(this.svg, "g");
    this.zoom = d3
      .zoom()
      .scaleExtent([1, 200])
      .clickDistance(4)
      // The wheel alone scrolls the page.
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event) => -Math.max(-0.5, Math.min(0.5, event.deltaY * 0.01)))
      .on("zoom", () => this.#place());
    this.svg.call(this.zoom).on("dblclick.zoom", null);
    this.measure = menu("measure", MEASURES);
    this.measure.setAttribute("aria-label", "Color links by");
    this.measure.addEventListener("change", () => this.show(this.#moment, this.#highlight));
    this.element = h("div", { class: "map" }, this.svg.node());
    this.tools = h(
      "div",
      { class: "row tools" },
      this.measure,
      this.#zoomButton("+", "Zoom in", 1.6),
      this.#zoomButton("−", "Zoom out", 1 / 1.6),
      saveButton(this.svg, "map"),
    );
    this.#listen();
    this.geometry.fit(this.#size.width, this.#size.height, d3.zoomIdentity);
    onResize(this.element, () => this.#resize());
  }

  /** @param {string} sign @param {string} label @param {number} factor */
  #zoomButton(sign, label, factor) {
    const click = () => void this.zoom.scaleBy(this.svg, factor);
    return h("button", { type: "button", class: "small", title: label, "aria-label": label, click }, sign);
  }

  #listen() {
    const { nodes } = this.network;
    this.targets.attr("role", "button").attr("data-link", (link) => this.network.links[link].id);
    this.nodes.attr("role", "button").attr("data-node", (node) => nodes[node].id);
    this.targets.on("click", (event, link) => this.onLink(link, event.shiftKey));
    this.nodes.on("click", (_, node) => this.onNode(node));
    this.titles = this.targets.append("title");
    this.nodeTitles = this.nodes.append("title");
    // A link's load is put in words only when asked for, since it changes with every frame of a replay.
    this.titles.text((link) => linkName(this.network, link));
    this.targets.on("pointerenter focus", (_, link) =>
      this.titles?.filter((each) => each === link).text(this.#describe(link)),
    );
    const placeOf = (/** @type {number} */ target) =>
      this.geometry.points[target] ?? this.geometry.middle(target - nodes.length);
    steerByKeys(/** @type {SVGElement[]} */ ([...this.nodes.nodes(), ...this.targets.nodes()]), placeOf, (target) => {
      const [x, y] = placeOf(target);
      if (x < 0 || y < 0 || x > this.#size.width || y > this.#size.height) {
        this.zoom.translateTo(this.svg, ...d3.zoomTransform(this.svg.node()).invert([x, y]));
      }
    });
  }

  /** @param {number} link */
  #describe(link) {
    const state = this.#moment.dark.has(link) ? "cut" : `load ${percent(this.#loads[link] ?? 0)}`;
    return `${linkName(this.network, link)}, ${grouped(Math.round(this.network.links[link].km))} km, ${state}`;
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    this.#size = { width, height: height - LEGEND_HEIGHT };
    resize(this.svg, width, height);
    this.legend.attr("transform", `translate(0 ${this.#size.height})`);
    /** @type {[Point, Point]} */
    const extent = [
      [0, 0],
      [width, this.#size.height],
    ];
    this.zoom.extent(extent).translateExtent(extent);
    this.#place();
  }

  /** @param {Moment} moment @param {Highlight} highlight */
  show(moment, highlight) {
    const { network } = this;
    const moved =
      String(highlight.nodes) !== String(this.#highlight.nodes) ||
      String([...moment.dead]) !== String([...this.#moment.dead]);
    this.#moment = moment;
    this.#highlight = highlight;
    const measure = this.measure.selectedIndex;
    this.#loads =
      measure === 0
        ? shares(network, unitsByArc(network, moment.flows), network.capacity)
        : shares(network, wavelengthsByArc(network, moment.flows), 1);
    const most = Math.max(this.#ceilings[measure], d3.max(this.#loads) ?? 0);
    this.#ceilings[measure] = CEILINGS.find((ceiling) => ceiling >= most) ?? 1;
    this.#threads = {
      dark: crossings(moment.flows.filter(({ status }) => status === "down")),
      restored: crossings(moment.flows.filter(({ flow, status }) => status === "up" && moment.hit.has(flow.id))),
    };
    this.#paint();
    if (moved) this.#placeNodes();
  }

  #place() {
    this.geometry.fit(this.#size.width, this.#size.height, d3.zoomTransform(this.svg.node()));
    const paths = this.network.links.map((_, link) => this.geometry.path(link));
    this.lines.attr("d", (link) => paths[link]);
    this.targets.attr("d", (link) => paths[link]).attr("stroke-width", this.#scaled(1 / 6, 6, 16));
    this.#placeNodes();
    this.#paint();
  }

  /** A size that shrinks where the network is dense. @param {number} share of a link's length @param {number} least @param {number} most */
  #scaled(share, least, most) {
    return Math.max(least, Math.min(most, this.geometry.spacing * share));
  }

  #placeNodes() {
    const { points, spacing } = this.geometry;
    const { dead } = this.#moment;
    const chosen = this.#highlight.nodes;
    const radius = this.#scaled(1 / 12, 2, 6.5);
    const ring = (/** @type {number} */ node) => (dead.has(node) ? DARK : chosen.includes(node) ? CHOSEN : INK);
    this.nodes
      .attr("cx", (node) => points[node][0])
      .attr("cy", (node) => points[node][1])
      .attr("r", (node) => (ring(node) === INK ? radius : radius + 2.5))
      .attr("fill", (node) => (chosen.includes(node) ? CHOSEN : "white"))
      .attr("stroke", ring)
      .attr("stroke-width", this.#scaled(1 / 30, 0.8, 2))
      .attr("stroke-dasharray", (node) => (dead.has(node) ? "3 2" : null));
    this.nodeTitles?.text((node) => this.network.nodes[node].id + (dead.has(node) ? ", agent down" : ""));
    const crowded = spacing < 45 && points.length > 60;
    this.names
      .selectAll("text")
      .data(
        this.labels.place(
          this.geometry,
          radius + 1,
          this.#size.width,
          this.#size.height,
          [...chosen, ...dead].filter((node) => points[node]),
          crowded,
        ),
      )
      .join("text")
      .attr("x", ({ x }) => x)
      .attr("y", ({ y }) => y + 4)
      .text(({ words }) => words);
  }

  #paint() {
    const { geometry } = this;
    const { dark } = this.#moment;
    const ceiling = this.#ceilings[this.measure.selectedIndex];
    const widest = this.#scaled(1 / 12, 4, 7);
    const isCut = (/** @type {number} */ link) => (dark.get(link) ?? 0) >= fibersOf(this.network.links[link]);
    const strokes = this.network.links.map((_, link) =>
      loadStroke(Math.min(1, (this.#loads[link] ?? 0) / ceiling), widest),
    );
    this.lines
      .attr("stroke", (link) => (isCut(link) ? INK : strokes[link].color))
      .attr("stroke-width", (link) => strokes[link].width)
      .attr("stroke-dasharray", (link) => (isCut(link) ? "2 5" : null));
    this.crosses
      .selectAll("g")
      .data([...dark.keys()])
      .join((enter) => {
        const cross = enter.append("g").attr("stroke-linecap", "round");
        add(cross, "circle", { r: 12, fill: "white", stroke: DARK, "stroke-width": 1.5 });
        add(cross, "path", { d: CROSS, stroke: DARK, "stroke-width": 3, transform: "scale(0.8)" });
        return cross;
      })
      .attr(
        "transform",
        (link) =>
          `translate(${geometry.middle(link)}) scale(${this.#scaled(1 / 50, 0.6, 1) * (isCut(link) ? 1 : 0.7)})`,
      );
    const busiest = Math.max(this.#moment.hit.size, d3.max(this.#threads.dark.values()) ?? 1);
    const perThread = Math.ceil(busiest / Math.floor(this.#scaled(1 / 11, 2, 10)));
    const threads = (/** @type {Map<number, number>} */ counts, /** @type {number} */ side) =>
      [...counts].flatMap(([link, count]) =>
        d3
          .range(Math.ceil(count / perThread))
          .map((thread) => geometry.path(link, side * (strokes[link].width / 2 + 2.6 * (thread + 1)))),
      );
    const paths = {
      dark: threads(this.#threads.dark, -1),
      restored: threads(this.#threads.restored, 1),
      working: this.#highlight.working.map((link) => geometry.path(link)),
      backup: this.#highlight.backup.map((link) => geometry.path(link)),
    };
    const shown = new Set(dark.size ? ["cut"] : []);
    for (const [name, parts] of Object.entries(paths)) {
      this.overlays.get(name)?.attr("d", parts.join(""));
      if (parts.length) shown.add(name);
    }
    this.overlays.get("restored")?.attr("stroke-opacity", paths.working.length > 1 ? 0.25 : 1);
    drawLegend(this.legend, this.#size.width, { measure: this.measure.value, ceiling, perThread, shown });
  }
}
