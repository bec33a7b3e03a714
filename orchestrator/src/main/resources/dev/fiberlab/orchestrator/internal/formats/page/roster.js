import { button, card, field, h, menu, refill, table } from "./dom.js";
import { badge, groupStatus, reasonOf } from "./flow-details.js";
import { grouped, speaker, way } from "./format.js";

const PAGE = 12;

/** Nobody reads a table that changes with every frame of a replay. */
const REST_MILLIS = 250;

/** The table of connections and groups, a page at a time. */
export class Roster {
  /** @type {Standing[]} */
  #flows = [];
  /** @type {Set<string>} */
  #hit = new Set();
  #page = 0;
  #stale = false;
  #resting = false;

  /** @param {Network} network @param {(chosen: Chosen) => void} choose */
  constructor(network, choose) {
    this.network = network;
    this.choose = choose;
    this.search = h("input", { id: "search", type: "search", placeholder: "id or node", input: () => this.#turnTo(0) });
    this.filter = menu("filter", ["all", "hit by the cut", "up", "down", "blocked", "released"]);
    this.filter.addEventListener("change", () => this.#turnTo(0));
    this.position = h("span", { class: "note" });
    this.body = h("div", { class: "scroll" });
    const previous = button("Previous", () => this.#turnTo(this.#page - 1), "small");
    const next = button("Next", () => this.#turnTo(this.#page + 1), "small");
    const controls = h(
      "div",
      { class: "row" },
      field("Find", this.search),
      field("Show", this.filter),
      previous,
      next,
      this.position,
    );
    this.element = card("roster", "Connections and groups", controls, this.body);
  }

  /** @param {Moment} moment */
  show(moment) {
    this.#flows = moment.flows;
    this.#hit = moment.hit;
    this.#stale = true;
    if (!this.#resting) this.#refresh();
  }

  #refresh() {
    this.#resting = this.#stale;
    if (this.#stale) {
      this.#stale = false;
      this.#turnTo(this.#page);
      setTimeout(() => this.#refresh(), REST_MILLIS);
    }
  }

  /** @param {number} page */
  #turnTo(page) {
    const groups = d3.group(
      this.#flows.filter(({ flow }) => flow.group),
      ({ flow }) => flow.group,
    );
    const entries = [
      ...groups.values(),
      ...this.#flows.filter(({ flow }) => !flow.group).map((standing) => [standing]),
    ];
    const found = entries.filter(this.#matcher());
    this.#page = Math.max(0, Math.min(page, Math.ceil(found.length / PAGE) - 1));
    const first = this.#page * PAGE;
    const rows = found.slice(first, first + PAGE).map((entry) => this.#row(entry));
    this.position.textContent = rows.length
      ? `${grouped(first + 1)} to ${grouped(first + rows.length)} of ${grouped(found.length)}`
      : "none";
    refill(this.body, rows.length > 0 && table(["Id", "Between", "#Units", "Protection", "Status", "Route"], rows));
  }

  /** @returns {(entry: Standing[]) => boolean} */
  #matcher() {
    const text = this.search.value.trim().toLowerCase();
    const wanted = this.filter.value;
    const names = (/** @type {Flow} */ flow) => [
      flow.group || flow.id,
      speaker(this.network, flow.source),
      speaker(this.network, flow.target),
    ];
    return (entry) =>
      (wanted === "all" ||
        (wanted === "hit by the cut"
          ? entry.some(({ flow }) => this.#hit.has(flow.id))
          : groupStatus(entry) === wanted)) &&
      (text === "" || entry.some(({ flow }) => names(flow).some((name) => name.toLowerCase().includes(text))));
  }

  /** @param {Standing[]} entry a connection, or the legs of a group @returns {Child[]} */
  #row(entry) {
    const { flow, route, status } = entry[0];
    const id = flow.group || flow.id;
    const ends = (flow.group ? flow.members : [flow.source, flow.target]).map((node) => speaker(this.network, node));
    const path = status === "blocked" ? flow.reason : route.map(({ hops }) => way(this.network, hops)).join(" | ");
    return [
      button(id, () => this.choose({ kind: flow.group ? "group" : "flow", id }), "link"),
      ends.join(flow.group ? ", " : " › "),
      flow.group ? "" : flow.rate,
      flow.protection,
      badge(groupStatus(entry)),
      flow.group ? reasonOf(entry) || `a group with ${grouped(entry.length)} legs` : path,
    ];
  }
}
