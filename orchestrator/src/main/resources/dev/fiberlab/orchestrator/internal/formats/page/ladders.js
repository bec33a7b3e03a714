import { card, field, h, menu, note, offer, refill, table } from "./dom.js";
import { clock, count, digits, faultName, ms, speaker } from "./format.js";
import { drawLadder, rungName } from "./ladder-drawing.js";
import { Figure } from "./svg.js";

/** The message ladders of one connection, one episode of its life at a time. */
export class Ladders {
  /** @type {Flow | null} */
  #flow = null;
  /** @type {Ladder[]} */
  #ladders = [];
  #shown = "";
  #whyNone = "";

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.episode = menu("episode", []);
    this.episode.addEventListener("change", () => this.#draw());
    this.caption = note("Select a connection to see its messages.");
    this.figure = new Figure("ladder");
    this.rows = h("div", { class: "scroll" });
    this.list = h("details", { hidden: true, toggle: () => this.#list() }, h("summary", {}, "As a table"), this.rows);
    this.picker = h("div", { class: "row", hidden: true }, field("Episode", this.episode));
    this.element = card("ladder", "Message ladder", this.caption, this.picker, this.figure.element, this.list);
  }

  /** @param {Flow} flow @param {Ladder[] | undefined} ladders undefined if they could not be had @param {Cut | null} cut the one in view */
  show(flow, ladders, cut) {
    const content = JSON.stringify([flow.id, ladders, cut?.at, cut?.name]);
    if (content === this.#shown) return;
    this.#shown = content;
    this.#flow = flow;
    this.#ladders = ladders ?? [];
    this.#whyNone = ladders
      ? "no message was sent, or none was kept. Very long runs keep only some"
      : "the lab did not answer";
    offer(
      this.episode,
      this.#ladders.map((ladder) => this.#title(ladder)),
    );
    const ofCut = this.#ladders.findIndex((ladder) => ladder.cut === cut?.name && ladder.at === cut?.at);
    this.episode.selectedIndex =
      ofCut >= 0
        ? ofCut
        : Math.max(
            0,
            this.#ladders.findLastIndex(({ episode, trial }) => episode !== "other" && !trial),
          );
    this.picker.hidden = this.#ladders.length === 0;
    this.#draw();
  }

  /** @param {Ladder} ladder */
  #title({ episode, cut, at, duration, trial }) {
    const fault = cut ?? trial;
    const names = { setup: "Setup", teardown: "Teardown", other: "Later signaling" };
    const parts = [
      names[/** @type {keyof typeof names} */ (episode)] ?? (duration === null ? "Outage" : "Recovery"),
      fault && ` after ${faultName(this.network, fault)}`,
      !trial && ` at ${clock(at)}`,
      duration !== null && `, ${ms(duration)}`,
    ];
    return parts.filter(Boolean).join("");
  }

  #draw() {
    const flow = /** @type {Flow} */ (this.#flow);
    const ladder = this.#ladders[this.episode.selectedIndex];
    const who = `${flow.id}, ${speaker(this.network, flow.source)} › ${speaker(this.network, flow.target)}`;
    const drawable = ladder && ladder.rungs.length + ladder.bands.length > 0;
    this.caption.textContent = drawable
      ? `${who}: ${count(ladder.rungs.length, "message")}.`
      : `${who}: ${this.#whyNone}.`;
    this.figure.show(
      this.caption.textContent,
      drawable ? (svg, width) => drawLadder(svg, width, this.network, ladder, flow.source) : null,
    );
    this.list.hidden = !drawable;
    this.#list();
  }

  #list() {
    const rungs = this.list.open ? (this.#ladders[this.episode.selectedIndex]?.rungs ?? []) : [];
    const rows = rungs.map((rung) => [
      digits(rung.sent),
      rung.received === null ? "" : digits(rung.received),
      rungName(rung),
      speaker(this.network, rung.from),
      speaker(this.network, rung.to),
    ]);
    refill(this.rows, table(["#Sent (ms)", "#Arrived (ms)", "Message", "From", "To"], rows));
  }
}
