import { button, h, note, refill } from "./dom.js";
import { flowDetails, groupDetails } from "./flow-details.js";
import { linkName } from "./format.js";
import { EMPTY } from "./history.js";
import { linkDetails } from "./link-details.js";
import { NetworkMap } from "./map.js";
import { Roster } from "./roster.js";

/** The map, the table of connections and the details of what is selected, all for one moment. */
export class Explorer {
  /** @type {Chosen | null} */
  chosen = null;
  /** The first of two nodes that are being connected. @type {number[]} */
  picked = [];
  /** @type {() => void} */
  onChoice = () => {};
  /** What can be done with the selection. @type {(chosen: Chosen) => Child[]} */
  actions = () => [];

  #moment = EMPTY;
  /** @type {import("./holdings.js").Holdings | null} */
  #holdings = null;
  #unknown = "";

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.map = new NetworkMap(network);
    this.map.onLink = (link) => this.choose({ kind: "link", link });
    this.roster = new Roster(network, (chosen) => {
      this.choose(chosen);
      this.details.focus({ preventScroll: true });
      window.scrollTo({ top: 0 });
    });
    this.details = h("section", {
      id: "details",
      class: "card",
      "aria-label": "Selection",
      tabindex: -1,
      hidden: true,
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.choose(null);
    });
  }

  /** The top of a page. @param {Child} hint above the map @param {Child} timebar below it @param {...Child} cards beside it */
  layOut(hint, timebar, ...cards) {
    const heading = h("div", { class: "row" }, hint, this.map.tools);
    const stage = h("section", { id: "stage", class: "card", "aria-label": "Map" }, heading, this.map.element, timebar);
    return h("div", { class: "top" }, stage, h("div", { class: "side" }, this.details, ...cards));
  }

  /** @param {Chosen | null} chosen */
  choose(chosen) {
    this.chosen = chosen;
    this.draw();
    this.onChoice();
  }

  /**
   * @param {Moment} moment
   * @param {import("./holdings.js").Holdings | null} holdings null unless they are those of this moment
   * @param {string} unknown what to say then
   */
  show(moment, holdings, unknown = "") {
    this.#moment = moment;
    this.#holdings = holdings;
    this.#unknown = holdings ? "" : unknown;
    this.roster.show(moment);
    this.draw();
  }

  draw() {
    const { chosen } = this;
    const { title, body, working, backup, nodes } = this.#describe();
    const links = (/** @type {Lightpath[]} */ route) => [
      ...new Set(route.flatMap(({ hops }) => hops.map(({ link }) => link))),
    ];
    this.map.show(this.#moment, {
      working: chosen?.kind === "link" ? [chosen.link] : links(working),
      backup: links(backup),
      nodes: this.picked.length ? this.picked : nodes,
    });
    this.details.hidden = !chosen;
    if (chosen) {
      const close = button("Close", () => this.choose(null), "small");
      const heading = h("div", { class: "row" }, h("h2", {}, title), ...this.actions(chosen), close);
      refill(this.details, heading, ...body, this.#unknown !== "" && note(this.#unknown));
    }
  }

  /** @returns {{title: string, body: Child[], working: Lightpath[], backup: Lightpath[], nodes: number[]}} */
  #describe() {
    const { chosen, network } = this;
    const nothing = { title: "", body: [], working: [], backup: [], nodes: [] };
    if (!chosen) return nothing;
    const choose = (/** @type {Chosen} */ next) => this.choose(next);
    if (chosen.kind === "link") {
      const body = linkDetails(network, chosen.link, this.#moment, this.#holdings, choose);
      return { ...nothing, title: `Link ${linkName(network, chosen.link)}`, body };
    }
    const isGroup = chosen.kind === "group";
    const title = `${isGroup ? "Group" : "Connection"} ${chosen.id}`;
    const flows = this.#moment.flows.filter(({ flow }) => (isGroup ? flow.group : flow.id) === chosen.id);
    if (flows.length === 0) return { ...nothing, title, body: [note("Not requested yet.")] };
    const backup = flows.flatMap((standing) => this.#holdings?.backupOf(standing) ?? []);
    const body = isGroup
      ? groupDetails(network, flows, this.#holdings?.groups.get(chosen.id), choose)
      : flowDetails(network, flows[0], backup);
    const working = flows.flatMap(({ status, route }) => (status === "up" ? route : []));
    const { members, source, target } = flows[0].flow;
    return { title, body, working, backup, nodes: isGroup ? members : [source, target] };
  }
}
