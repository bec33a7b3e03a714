import { field, h, menu, offer } from "./dom.js";
import { Explorer } from "./explorer.js";
import { clock, count, faultName, grouped, ms } from "./format.js";
import { Ladders } from "./ladders.js";
import { Phases, restoredOf } from "./phases.js";
import { Player } from "./player.js";

const REPLAY_MILLIS = 6000;

/**
 * @typedef {import("./history.js").History} History
 * @typedef {{cut: Cut, history: () => History}} Act a cut that can be replayed
 * @typedef {object} Source what a lab that is up and a report have in common
 * @property {boolean} live
 * @property {boolean} trials whether each cut was made in a lab of its own
 * @property {History} history
 * @property {() => Act[]} acts
 * @property {(history: History, time: number) => import("./holdings.js").Holdings | null} holdings the time is infinite at the very end
 * @property {(id: string) => Promise<Ladder[] | undefined>} ladders undefined if they could not be had
 */

/** A lab over time: the explorer under a time slider, with the phases and the ladders of the cut in view. */
export class Theater {
  /** @type {Act[]} */
  #acts = [];
  /** Null for the present of a lab that is up, and for the whole of a run. @type {Act | null} */
  #act = null;
  #drawn = "";
  #ladderRequests = 0;

  /** @param {Network} network @param {Source} source */
  constructor(network, source) {
    this.network = network;
    this.source = source;
    this.explorer = new Explorer(network);
    this.explorer.onChoice = () => this.explain();
    this.phases = new Phases((victim) => {
      if (!this.#focus()) this.view(this.#actOf(victim));
      this.explorer.choose({ kind: "flow", id: victim.flow });
    });
    this.ladders = new Ladders(network);
    this.player = new Player(
      () => this.#move(),
      () => this.#play(),
    );
    this.picker = menu("replay", []);
    this.picker.addEventListener("change", () => this.view(this.#acts[this.picker.selectedIndex - 1] ?? null));
    this.readout = h("output", { id: "readout", "aria-live": "off" });
    const controls = h("div", { class: "row" }, field("Show", this.picker), this.player.button, this.player.slider);
    this.timebar = h("div", { class: "timebar" }, controls, this.readout);
  }

  get isPresent() {
    return this.source.live && !this.#act;
  }

  /** Call when the source has changed. */
  refresh() {
    this.#acts = this.source.acts();
    const shown = this.#act?.cut;
    this.#act = this.#acts.find(({ cut }) => cut.at === shown?.at && cut.name === shown?.name) ?? null;
    const titles = this.#acts.map(
      ({ cut }) =>
        `Cut of ${faultName(this.network, cut.name)}${this.source.trials ? "" : ` at ${clock(cut.at)}`}, ${grouped(cut.victims.length)} hit`,
    );
    offer(this.picker, [this.source.live ? "Now" : "The whole run", ...titles]);
    this.#restage();
  }

  /** @param {Act | null} act */
  view(act) {
    this.player.stop();
    this.#act = this.#acts.find(({ cut }) => cut === act?.cut) ?? null;
    this.player.moveTo(1);
    this.#restage();
  }

  /** Plays a cut from its start. A lab that is up then returns to the present. @param {Act} act */
  replay(act) {
    this.view(act);
    this.#play();
  }

  #play() {
    if (this.isPresent) this.view(this.#acts[this.#acts.length - 1]);
    this.player.play(REPLAY_MILLIS, () => this.source.live && this.view(null));
  }

  #restage() {
    this.picker.selectedIndex = this.#act ? this.#acts.indexOf(this.#act) + 1 : 0;
    this.player.slider.disabled = this.isPresent;
    this.player.button.disabled = this.isPresent && this.#acts.length === 0;
    this.explain();
    this.redraw();
  }

  /** The cut that the phases and the ladder are about. */
  #focus() {
    return this.#act ?? (this.source.live ? (this.#acts[this.#acts.length - 1] ?? null) : null);
  }

  /** @param {Victim | undefined} victim */
  #actOf(victim) {
    return this.#acts.find(({ cut }) => victim && cut.victims.includes(victim)) ?? null;
  }

  #history() {
    return this.#act?.history() ?? this.source.history;
  }

  /** Shows the phases, and the ladder of the selected connection or else of the slowest. */
  async explain() {
    const cut = this.#focus()?.cut ?? null;
    const history = this.#history();
    const victims = cut?.victims ?? this.#acts.flatMap((act) => act.cut.victims);
    const { chosen } = this.explorer;
    const legs =
      chosen?.kind === "group" ? [...history.lives.values()].filter(({ flow }) => flow.group === chosen.id) : [];
    const among = legs.length
      ? victims.filter(({ flow }) => history.lives.get(flow)?.flow.group === legs[0].flow.group)
      : victims;
    const its = chosen?.kind === "flow" ? victims.filter(({ flow }) => flow === chosen.id) : among;
    const slowest = restoredOf(its).at(-1) ?? its.at(0);
    const fallback = slowest?.flow ?? legs[0]?.flow.id ?? history.lives.keys().next().value;
    const id = (chosen?.kind === "flow" ? chosen.id : fallback) ?? "";
    if (this.#acts.length === 0) {
      this.phases.show(
        this.source.live ? "Cut a fiber that carries connections to see." : "Nothing was cut.",
        null,
        id,
      );
    } else {
      this.phases.show(cut ? faultName(this.network, cut.name) : count(this.#acts.length, "cut"), victims, id);
    }
    const flow = history.lives.get(id)?.flow;
    const request = ++this.#ladderRequests;
    const ladders = flow && (await this.source.ladders(id));
    if (flow && request === this.#ladderRequests) this.ladders.show(flow, ladders, this.#actOf(slowest)?.cut ?? null);
  }

  /** Draws the moment again even if the slider has not moved. */
  redraw() {
    this.#drawn = "";
    this.#move();
  }

  /** @returns {Point} the stretch of time under the slider */
  #span() {
    if (!this.#act) {
      const { times } = this.source.history;
      return [(times[0] ?? 0) - 1, times[times.length - 1] ?? 0];
    }
    const { at, victims } = this.#act.cut;
    // One that waited for the repair would make a recovery too quick to see.
    const longest = restoredOf(victims).at(-1)?.duration || d3.max(victims, ({ duration }) => duration) || 1;
    return [at - longest * 0.08, at + longest * 1.04];
  }

  #move() {
    const history = this.#history();
    const [from, to] = this.#span();
    const time = this.isPresent ? Infinity : to - (1 - this.player.position) * (to - from);
    const cut = this.#act?.cut;
    const atEnd = !cut && this.player.position === 1;
    const key = `${d3.bisectRight(history.times, time)} ${atEnd}`;
    if (key !== this.#drawn) {
      this.#drawn = key;
      const moment = history.at(time, cut ?? history.openCuts(time).at(-1) ?? null);
      const unknown = this.source.live
        ? "Backups and idle lightpaths show only under Now."
        : "Backups and idle lightpaths show only at the end of the whole run.";
      this.explorer.show(moment, this.source.holdings(history, atEnd ? Infinity : time), this.isPresent ? "" : unknown);
      const down = moment.flows.filter(({ status }) => status === "down");
      const up = moment.flows.filter(({ status }) => status === "up");
      const restored = up.filter(({ flow }) => moment.hit.has(flow.id));
      this.tally = `${grouped(up.length)} up, ${grouped(down.length)} down${moment.hit.size ? `, ${grouped(restored.length)} restored` : ""}`;
    }
    const since = cut ? time - cut.at : null;
    const when =
      since === null
        ? this.isPresent
          ? "Now"
          : `At ${clock(time)}`
        : since < 0
          ? "Before the cut"
          : `${ms(since)} after the cut`;
    const slowdown = REPLAY_MILLIS / (to - from);
    const pace =
      this.player.isPlaying && slowdown >= 2 ? ` · replayed ${grouped(Math.round(slowdown))} times slower` : "";
    this.readout.textContent = `${when}: ${this.tally}${pace}`;
    this.player.slider.setAttribute("aria-valuetext", `${when}: ${this.tally}`);
    this.phases.setCursor(this.player.position < 1 ? since : null);
  }

  /** @param {Child} hint above the map @param {Child} controls above that, if there are any @param {Child} latencies */
  layOut(hint, controls, latencies) {
    return h(
      "main",
      {},
      controls,
      this.explorer.layOut(hint, this.timebar, this.phases.summary, this.phases.chart),
      this.ladders.element,
      latencies,
      this.explorer.roster.element,
    );
  }
}
