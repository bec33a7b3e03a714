import { h, menu } from "./dom.js";
import { grouped, linkName, percent } from "./format.js";
import { Geometry } from "./geometry.js";
import { EMPTY } from "./history.js";
import { shares, unitsByArc, wavelengthsByArc } from "./load.js";
import { MapInk } from "./map-ink.js";
import { steerByKeys } from "./map-keys.js";
import { drawLegend } from "./map-legend.js";
import { add, drawing, onResize, resize, saveButton } from "./svg.js";

const MEASURES = ["Load in traffic units", "Wavelengths with traffic"];
const CEILINGS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1];
const LEGEND_HEIGHT = 56;

/** The network, with its load, its cuts, and a line for each connection that a cut has hit. */
export class NetworkMap {
  /** @type {(link: number, shifted: boolean) => void} */
  onLink = () => {};
  /** @type {(node: number) => void} */
  onNode = () => {};

  #moment = EMPTY;
  /** @type {import("./map-ink.js").Highlight} */
  #highlight = { working: [], backup: [], nodes: [] };
  /** @type {number[]} */
  #loads = [];
  /** Each only rises, so that a color keeps its meaning through a replay. */
  #ceilings = MEASURES.map(() => CEILINGS[0]);
  #size = { width: 800, height: 400 };

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.geometry = new Geometry(network);
    this.svg = drawing(`Map of ${network.name}. Arrow keys move between nodes and links.`).attr("role", "application");
    const targets = add(this.svg, "g", { class: "targets screen-only", fill: "none" });
    const each = (/** @type {string} */ tag, /** @type {unknown[]} */ things, /** @type {string} */ part) =>
      add(targets, "g", { "pointer-events": part }).selectAll(tag).data(d3.range(things.length)).join(tag);
    this.targets = each("path", network.links, "stroke");
    this.nodes = each("circle", network.nodes, "fill");
    this.ink = new MapInk(this.svg, network, this.geometry);
    this.legend = add(this.svg, "g");
    this.zoom = d3
      .zoom()
      .scaleExtent([1, 200])
      .clickDistance(4)
      // The wheel alone scrolls the page.
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event) => -Math.max(-0.5, Math.min(0.5, event.deltaY * 0.01)))
      .on("zoom", () => this.#place())
      .on("end", () => this.#placeTargets());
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
    this.nodes.append("title").text((node) => nodes[node].id);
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
    this.#placeTargets();
  }

  /** @param {Moment} moment @param {import("./map-ink.js").Highlight} highlight */
  show(moment, highlight) {
    const { network } = this;
    const marked =
      String([highlight.nodes, "|", ...moment.dead]) !== String([this.#highlight.nodes, "|", ...this.#moment.dead]);
    this.#moment = moment;
    this.#highlight = highlight;
    const measure = this.measure.selectedIndex;
    this.#loads =
      measure === 0
        ? shares(network, unitsByArc(network, moment.flows), network.capacity)
        : shares(network, wavelengthsByArc(network, moment.flows), 1);
    const most = Math.max(this.#ceilings[measure], d3.max(this.#loads) ?? 0);
    this.#ceilings[measure] = CEILINGS.find((ceiling) => ceiling >= most) ?? 1;
    this.#drawLinks();
    if (marked) this.#drawNodes();
  }

  #place() {
    this.geometry.fit(this.#size.width, this.#size.height, d3.zoomTransform(this.svg.node()));
    this.#drawLinks();
    this.#drawNodes();
  }

  /** What takes the clicks is an element for each node and link, so it is moved only once the map is at rest. */
  #placeTargets() {
    const { geometry } = this;
    this.targets.attr("d", (link) => geometry.paths[link]).attr("stroke-width", geometry.scaled(1 / 6, 6, 16));
    this.nodes
      .attr("cx", (node) => geometry.points[node][0])
      .attr("cy", (node) => geometry.points[node][1])
      .attr("r", geometry.scaled(1 / 7, 4.5, 13));
  }

  #drawNodes() {
    const dead = [...this.#moment.dead].filter((speaker) => speaker < this.network.nodes.length);
    this.ink.drawNodes(this.#highlight.nodes, dead, this.#size.width, this.#size.height);
  }

  #drawLinks() {
    const ceiling = this.#ceilings[this.measure.selectedIndex];
    const levels = this.network.links.map((_, link) => Math.min(1, (this.#loads[link] ?? 0) / ceiling));
    const keys = this.ink.drawLinks(this.#moment, levels, this.#highlight);
    drawLegend(this.legend, this.#size.width, { measure: this.measure.value, ceiling, ...keys });
  }
}
