import { bottomAxis, boxKey, legend } from "./axes.js";
import { card, h, note, refill, table } from "./dom.js";
import { count, digits, grouped, ms, percent, shorten } from "./format.js";
import { MUTED, PHASES, phaseFills } from "./palette.js";
import { add, drawing, Figure, resize, widthOf, write } from "./svg.js";

/** Only these are timed, as in the reports. The quickest is first. @param {Victim[]} victims */
export function restoredOf(victims) {
  return d3.sort(
    victims.filter(({ outcome }) => outcome === "restored"),
    ({ duration }) => duration,
  );
}

/** @param {string} phase */
function swatch(phase) {
  const svg = drawing("").attr("aria-hidden", true);
  resize(svg, 18, 12);
  add(svg, "rect", { width: 18, height: 12, fill: phaseFills(svg)(phase) });
  return svg.node();
}

/** Where the time of a recovery went: on average in a table, and for each connection in a chart. */
export class Phases {
  /** @type {(millis: number | null) => void} */
  #moveCursor = () => {};

  /** @param {(victim: Victim) => void} choose */
  constructor(choose) {
    this.choose = choose;
    this.body = h("div", { "aria-live": "polite" });
    this.summary = card("recovery", "Where the milliseconds went", this.body);
    this.figure = new Figure("phases");
    // Outside the drawing, which need not be painted again when it moves.
    this.cursor = h("div", { class: "cursor", hidden: true });
    this.figure.frame.append(this.cursor);

    this.chart = card("phases", "Each restored connection", this.figure.element);
    this.chart.hidden = true;
  }

  /** @param {string} subject what hit them @param {Victim[] | null} victims null if nothing was cut @param {string} chosen a connection */
  show(subject, victims, chosen) {
    const restored = restoredOf(victims ?? []);
    this.chart.hidden = restored.length === 0;
    const description = `The phases of ${count(restored.length, "restoration")}`;
    this.#moveCursor = () => {};
    this.figure.show(description, restored.length ? (svg, width) => this.#paint(svg, width, restored, chosen) : null);
    const parts = victims ? this.#summarize(subject, victims, restored) : [note(subject)];
    // A screen reader would read it all again.
    if (h("div", {}, ...parts).textContent !== this.body.textContent) refill(this.body, ...parts);
  }

  /** @param {number | null} millis since the cut */
  setCursor(millis) {
    this.#moveCursor(millis);
  }

  /** @param {string} subject @param {Victim[]} victims @param {Victim[]} restored @returns {Child[]} */
  #summarize(subject, victims, restored) {
    const lost = victims.filter(({ outcome }) => outcome === "lost" || outcome === "restored_after_repair");
    const back = lost.filter(({ duration }) => duration !== null).length;
    const departed = victims.length - restored.length - lost.length;
    const switched = restored.filter((victim) => victim.switched).length;
    const outcome = [
      `${grouped(victims.length)} hit`,
      `${grouped(restored.length)} restored${switched ? ` (${grouped(switched)} by backup)` : ""}`,
      `${grouped(lost.length)} lost${back ? ` (${grouped(back)} back after a repair)` : ""}`,
      departed > 0 && `${grouped(departed)} released meanwhile`,
    ];
    const reasons = d3.rollups(
      lost.filter(({ reason, duration }) => reason && duration === null),
      (same) => same.length,
      ({ reason }) => reason,
    );
    const parts = [
      h("p", {}, h("b", {}, subject), `: ${outcome.filter(Boolean).join(", ")}.`),
      ...reasons.slice(0, 3).map(([reason, number]) => note(`${grouped(number)} lost: ${reason}`)),
    ];
    if (restored.length === 0) return parts;
    const mean = d3.mean(restored, ({ duration }) => duration) ?? 0;
    const rows = PHASES.map(({ name, meaning }, phase) => {
      const millis = d3.mean(restored, ({ phases }) => phases[phase]) ?? 0;
      const label = h("span", {}, swatch(name), ` ${name} `, h("span", { class: "note" }, meaning));
      return [label, digits(millis), mean ? d3.format(".0%")(millis / mean) : ""];
    });
    const total = [h("b", {}, "down for"), h("b", {}, digits(mean)), mean ? percent(1) : ""];
    return [
      ...parts,
      table(["Phase", "#Mean ms", "#Share"], [...rows, total]),
      note(`The slowest took ${ms(restored[restored.length - 1].duration ?? 0)}.`),
    ];
  }

  /** @param {Drawing} svg @param {number} width @param {Victim[]} restored @param {string} chosen @returns {Point} */
  #paint(svg, width, restored, chosen) {
    const fill = phaseFills(svg);
    const present = PHASES.filter((_, phase) => restored.some(({ phases }) => phases[phase] > 0));
    const top =
      legend(
        svg,
        0,
        0,
        width,
        present.map(({ name }) => boxKey(name, fill(name))),
      ) + 10;
    const pitch = Math.min(20, 266 / restored.length);
    const named = pitch >= 10.5;
    const left = named ? 10 + (d3.max(restored, ({ flow }) => widthOf(shorten(flow, 16))) ?? 0) : 24;
    const bottom = top + pitch * restored.length + 4;
    const x = d3.scaleLinear([0, restored[restored.length - 1].duration || 1], [left, width - 48]);
    bottomAxis(svg, x, top, bottom, "Time without light (ms)");
    const thickness = pitch > 5 ? pitch * 0.78 : pitch;
    PHASES.forEach(({ name }, phase) => {
      const bars = restored.map(({ phases }, row) => {
        const start = d3.sum(phases.slice(0, phase));
        return `M${x(start)} ${top + row * pitch}H${x(start + phases[phase])}v${thickness}H${x(start)}z`;
      });
      add(svg, "path", { d: bars.join(""), fill: fill(name) });
    });
    restored.forEach(({ flow, duration }, row) => {
      const y = top + row * pitch + thickness / 2;
      const weight = { "font-weight": flow === chosen ? "bold" : "normal", "font-size": 11 };
      if (named) write(svg, left - 6, y, shorten(flow, 16), { "text-anchor": "end", ...weight });
      if (named || flow === chosen)
        write(svg, x(duration ?? 0) + 5, y, digits(duration ?? 0), { fill: MUTED, ...weight });
    });
    if (!named) {
      const turned = `translate(9 ${(top + bottom) / 2}) rotate(-90)`;
      write(svg, 0, 0, `${count(restored.length, "connection")}, quickest on top`, {
        "text-anchor": "middle",
        transform: turned,
      });
    }
    add(svg, "rect", {
      class: "screen-only clickable",
      y: top,
      width,
      height: pitch * restored.length,
      fill: "transparent",
    }).on("click", (event) => {
      const row = Math.floor((d3.pointer(event, svg.node())[1] - top) / pitch);
      this.choose(restored[Math.max(0, Math.min(restored.length - 1, row))]);
    });
    this.cursor.style.height = `${bottom - top + 4}px`;
    this.#moveCursor = (millis) => {
      this.cursor.hidden = millis === null || millis < 0 || millis > x.domain()[1];
      this.cursor.style.transform = `translate(${x(millis ?? 0)}px, ${top - 4}px)`;
    };
    return [width, bottom + 44];
  }
}
