import { button, field, h, menu } from "./dom.js";
import { count, faultName, linkName, speaker } from "./format.js";
import { call, Refusal } from "./lab-client.js";

const RANDOM_CONNECTIONS = 50;
const DOUBLE_CLICK_MILLIS = 1000;
const PROTECTIONS = {
  restore: "restoration",
  dedicated: "a dedicated backup",
  shared: "a shared backup",
  none: "no protection",
};

/** The ways to act on a lab that is up: by clicks on the map, and by forms that do the same. */
export class Controls {
  /** @type {{link: number, at: number, wasCut: boolean} | null} */
  #toggled = null;

  /** @param {Network} network @param {Json} settings @param {import("./explorer.js").Explorer} explorer @param {import("./history.js").History} history */
  constructor(network, settings, explorer, history) {
    this.network = network;
    this.rates = /** @type {number[]} */ (settings.rates);
    this.explorer = explorer;
    this.history = history;
    const nodes = network.nodes.map(({ id }) => id);
    this.source = menu("source", nodes);
    this.target = menu("target", nodes);
    this.target.selectedIndex = nodes.length - 1;
    this.protection = h(
      "select",
      { id: "protection" },
      ...Object.entries(PROTECTIONS).map(([value, words]) => h("option", { value }, words)),
    );
    this.protection.value = settings.protection;
    this.rate = h("input", { id: "rate", value: 1, size: 3 });
    this.link = menu(
      "link",
      network.links.map((_, link) => linkName(network, link)),
    );
    this.mode = menu("mode", ["cut or repair it", "inspect it"]);
    this.outcome = h("p", { id: "outcome", role: "status" });
    this.hint = h(
      "div",
      { class: "row hint" },
      field("Click two nodes to connect with", this.protection),
      field("or a fiber to", this.mode),
    );
    this.protection.setAttribute("aria-label", "Protection of new connections");
    const row = (/** @type {Child[]} */ ...children) => h("div", { class: "row" }, ...children);
    this.forms = h(
      "fieldset",
      {},
      row(
        field("From", this.source),
        field("To", this.target),
        field("Units", this.rate),
        button("Connect", () => this.#connect(), "primary"),
        button(`Add ${RANDOM_CONNECTIONS} random connections`, () => this.#fill()),
      ),
      network.links.length > 0 &&
        row(
          field("Link", this.link),
          button("Cut or repair", () => this.#toggle(this.link.selectedIndex)),
          button("Inspect", () => explorer.choose({ kind: "link", link: this.link.selectedIndex })),
        ),
    );
    this.element = h("section", { id: "controls", class: "card", "aria-label": "Act on the lab" }, this.forms);
    explorer.map.onNode = (node) => this.#pick(node);
    explorer.map.onLink = (link, shifted) => {
      this.link.selectedIndex = link;
      if (shifted || this.mode.selectedIndex === 1 || this.forms.disabled) explorer.choose({ kind: "link", link });
      else this.#toggle(link);
    };
    explorer.actions = (chosen) => this.#actions(chosen);
    document.addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && explorer.picked.length > 0 && this.#pick(explorer.picked[0]),
    );
  }

  /** @param {Chosen} chosen */
  #actions(chosen) {
    if (this.forms.disabled) return [];
    if (chosen.kind === "link")
      return [button(this.#cutOf(chosen.link) ? "Repair" : "Cut", () => this.#toggle(chosen.link), "small")];
    const standing = [...this.history.lives.values()].some(
      ({ flow, changes }) =>
        (flow.group || flow.id) === chosen.id && ["up", "down"].includes(changes[changes.length - 1].status),
    );
    const disconnect = () =>
      this.#attempt(() => call("disconnect", { id: chosen.id }).then(() => `${chosen.id} is released.`));
    return standing ? [button("Disconnect", disconnect, "small")] : [];
  }

  /** @param {string} words */
  #tell(words, failed = false) {
    this.outcome.textContent = words;
    this.outcome.className = failed ? "failed" : "";
  }

  /** @param {() => Promise<string>} action gives what to say of it */
  async #attempt(action) {
    try {
      this.#tell(await action());
    } catch (error) {
      this.#tell(error instanceof Refusal ? `Refused: ${error.message}` : "The lab did not answer.", true);
    }
  }

  /** @param {number} node */
  #pick(node) {
    if (this.forms.disabled) return;
    const [first] = this.explorer.picked;
    this.explorer.picked = first === undefined ? [node] : [];
    this.explorer.draw();
    if (first === undefined) {
      this.source.selectedIndex = node;
      this.#tell(`From ${speaker(this.network, node)}. Now click the target.`);
    } else if (first === node) {
      this.#tell("");
    } else {
      this.target.selectedIndex = node;
      this.#connect();
    }
  }

  /** @param {number} source @param {number} target @param {string} rate */
  #request(source, target, rate) {
    const ends = { source: speaker(this.network, source), target: speaker(this.network, target) };
    return call("connect", { ...ends, named_rate: rate, protection: this.protection.value });
  }

  #connect() {
    this.#attempt(async () => {
      const { id, status, reason } = await this.#request(
        this.source.selectedIndex,
        this.target.selectedIndex,
        this.rate.value.trim(),
      );
      this.explorer.choose({ kind: "flow", id });
      return `${id} is ${status}${reason ? `: ${reason}` : ""}.`;
    });
  }

  #fill() {
    this.#tell("Setting connections up…");
    this.#attempt(async () => {
      const nodes = this.network.nodes.length;
      let up = 0;
      for (let made = 0; made < RANDOM_CONNECTIONS; made++) {
        const source = d3.randomInt(nodes)();
        const rate = this.rates[d3.randomInt(this.rates.length)()];
        const { status } = await this.#request(source, (source + d3.randomInt(1, nodes)()) % nodes, String(rate));
        up += status === "up" ? 1 : 0;
      }
      return `${count(up, "connection")} set up, ${RANDOM_CONNECTIONS - up} not.`;
    });
  }

  /** @param {number} link */
  #cutOf(link) {
    return this.history.openCuts(Infinity).findLast(({ dark }) => dark.some((set) => set.link === link));
  }

  /** @param {number} link */
  #toggle(link) {
    const open = this.#cutOf(link);
    // The second click of a double click comes before the page has heard of the first.
    if (
      this.#toggled?.link === link &&
      performance.now() - this.#toggled.at < DOUBLE_CLICK_MILLIS &&
      this.#toggled.wasCut === Boolean(open)
    )
      return;
    this.#toggled = { link, at: performance.now(), wasCut: Boolean(open) };
    const fault = open?.name ?? this.network.links[link].id;
    this.#attempt(async () => {
      await call(open ? "repair" : "cut", { fault });
      return `${faultName(this.network, fault)} is ${open ? "repaired" : "cut"}.`;
    });
  }
}
