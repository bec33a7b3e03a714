import { digits, ms, shorten, speaker } from "./format.js";
import { BLUE, DARK, INK, MUTED, PHASES, phaseFills, RULE } from "./palette.js";
import { add, HALO, widthOf, write } from "./svg.js";

const ROW = 17;
const BAND = 28;
const GUTTER = 224;

/** @type {Record<string, {color: string, dash?: string}>} */
const KINDS = {
  Notify: { color: DARK },
  PathErr: { color: DARK, dash: "2 2" },
  "PCE request": { color: INK },
  "PCE reply": { color: INK, dash: "5 3" },
  Path: { color: BLUE },
  Activate: { color: BLUE },
  Resv: { color: "#007a59", dash: "5 3" },
};

/** @param {Rung} rung */
export function rungName({ kind, lightpath, remark }) {
  return [kind, lightpath, remark && `(${remark})`].filter(Boolean).join(" ");
}

/** The PCE, the source, the nodes of the new route in their order, and then the rest. @param {Network} network @param {Ladder} ladder @param {number} source */
function columnsOf(network, { way, rungs, holds }, source) {
  const ends = (/** @type {Rung[]} */ some) => some.flatMap(({ from, to }) => [from, to]);
  const all = [...ends(rungs), ...holds.map(({ node }) => node)];
  const forward = rungs.filter(({ kind }) => kind === "Path" || kind === "Activate");
  const involved = new Set([source, ...all]);
  return [...new Set([network.nodes.length, source, ...way, ...ends(forward), ...all])].filter((node) =>
    involved.has(node),
  );
}

/**
 * Time runs down in order, but not to scale: a wait is drawn no longer than a few rows, and each message has a row.
 * @param {Ladder} ladder @param {number} top
 */
function rowsOf({ rungs, holds, bands, duration }, top) {
  const marks = [...holds, ...bands].flatMap(({ from, until }) => [from, until]);
  const times = d3.sort(
    new Set([0, duration ?? 0, ...marks, ...rungs.flatMap(({ sent, received }) => [sent, received ?? sent])]),
  );
  const scale = 420 / (times[times.length - 1] || 1);
  const sentAt = d3.group(rungs, ({ sent }) => sent);
  const [first, sends] = [new Map(), new Map()];
  let [y, lastSend] = [top, -Infinity];
  times.forEach((time, index) => {
    y += index ? Math.max(2, Math.min(3 * ROW, (time - times[index - 1]) * scale)) : 0;
    if (sentAt.has(time)) y = Math.max(y, lastSend + ROW);
    const ending = bands.find(({ until }) => until === time);
    if (ending) y = Math.max(y, first.get(ending.from) + BAND);
    first.set(time, y);
    for (const rung of sentAt.get(time) ?? []) {
      lastSend = y = Math.max(y, lastSend + ROW);
      sends.set(rung, y);
    }
  });
  return {
    at: (/** @type {number} */ time) => first.get(time),
    sent: (/** @type {Rung} */ rung) => sends.get(rung),
    bottom: y,
  };
}

/** @param {Drawing} svg @param {Ladder} ladder @param {(time: number) => number} at @param {number} width @param {(phase: string) => string} fill */
function drawBands(svg, ladder, at, width, fill) {
  let free = -Infinity;
  for (const { phase, from, until } of ladder.bands) {
    const box = { y: at(from), height: at(until) - at(from) };
    const color = PHASES.find(({ name }) => name === phase)?.color ?? MUTED;
    add(svg, "rect", { ...box, width, fill: color, "fill-opacity": 0.08 });
    add(svg, "rect", { ...box, width: 8, fill: fill(phase) })
      .append("title")
      .text(`${phase}, ${ms(until - from)}`);
    const held = ladder.holds.some((hold) => hold.until > from && hold.until <= until);
    const lines = [phase, ...(phase === "signaling" && held ? ["and switching"] : []), ms(until - from)];
    const y = Math.max(free, box.y + 8);
    lines.forEach((line, index) => {
      write(svg, 13, y + 12 * index, line, {
        class: "band",
        "font-size": 11,
        ...(index < lines.length - 1 ? { "font-weight": "bold" } : { fill: MUTED }),
      });
    });
    free = y + 12 * lines.length + 3;
  }
  return free;
}

/** @param {Drawing} svg @param {Network} network @param {Rung} rung @param {Point} start @param {Point} end */
function drawRung(svg, network, rung, [x1, y1], [x2, y2]) {
  const { color, dash } = KINDS[rung.kind] ?? { color: MUTED, dash: "2 2" };
  const group = add(svg, "g", { class: "rung", fill: color });
  const arrival = rung.received === null ? "not seen to arrive" : `arrived at ${ms(rung.received)}`;
  group
    .append("title")
    .text(
      `${rungName(rung)}, ${speaker(network, rung.from)} to ${speaker(network, rung.to)}: sent at ${ms(rung.sent)}, ${arrival}`,
    );
  add(group, "path", {
    d: `M${x1} ${y1}L${x2} ${y2}`,
    stroke: color,
    "stroke-width": rung.lightpath ? 1.1 : 1.8,
    "stroke-dasharray": dash ?? null,
  });
  const tip = { transform: `translate(${x2} ${y2}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})` };
  add(
    group,
    "path",
    rung.received === null ? { d: "M-4 -4L4 4M-4 4L4 -4", stroke: color, ...tip } : { d: "M0 0L-8 -3.2V3.2z", ...tip },
  );
  const side = x2 >= x1 ? 1 : -1;
  write(group, x1 + 9 * side, y1 - 5, shorten(rungName(rung), 30), {
    "text-anchor": side < 0 ? "end" : "start",
    "font-size": 10.5,
    ...HALO,
  });
}

/**
 * @param {Drawing} svg @param {number} room the width that is free
 * @param {Network} network @param {Ladder} ladder @param {number} source
 * @returns {Point} its size
 */
export function drawLadder(svg, room, network, ladder, source) {
  const columns = columnsOf(network, ladder, source);
  const names = columns.map((node) => shorten(speaker(network, node), 24));
  const pitch = Math.max(44, Math.min(190, (room - GUTTER - 110) / Math.max(1, columns.length - 1)));
  const x = (/** @type {number} */ node) => GUTTER + 40 + pitch * columns.indexOf(node);
  const width = Math.max(room, x(columns[columns.length - 1]) + 70);
  const widest = d3.max(names, (name) => widthOf(name) * 1.1) ?? 0;
  const slanted = widest > pitch - 4;
  const top = slanted ? 34 + widest * 0.55 : 40;
  const rows = rowsOf(ladder, top);
  const fill = phaseFills(svg);
  const bottom = Math.max(rows.bottom, drawBands(svg, ladder, rows.at, width, fill)) + 10;
  columns.forEach((node, column) => {
    add(svg, "path", { d: `M${x(node)} ${top - 14}V${bottom}`, stroke: "#b8c2cc" });
    const turn = `translate(${x(node)} ${top - 24})${slanted ? " rotate(-32)" : ""}`;
    write(svg, 0, 0, names[column], {
      "text-anchor": slanted ? "start" : "middle",
      "font-weight": "bold",
      transform: turn,
    });
  });
  const figures = { "text-anchor": "end", "font-size": 10.5, fill: MUTED };
  write(svg, GUTTER - 64, top - 24, "sent (ms)", figures);
  write(svg, GUTTER - 10, top - 24, "arrived", figures);
  for (const { node, from, until } of ladder.holds) {
    const box = { x: x(node) - 4, y: rows.at(from), width: 8, height: rows.at(until) - rows.at(from) };
    add(svg, "rect", { ...box, fill: fill("switching") })
      .append("title")
      .text(`switching, ${ms(until - from)}`);
  }
  for (const rung of ladder.rungs) {
    const y = rows.sent(rung);
    add(svg, "path", {
      d: `M${GUTTER - 6} ${y}H${Math.min(x(rung.from), x(rung.to))}`,
      stroke: RULE,
      "stroke-dasharray": "1 3",
    });
    write(svg, GUTTER - 64, y, digits(rung.sent), { ...figures, fill: INK });
    write(svg, GUTTER - 10, y, rung.received === null ? "–" : digits(rung.received), figures);
  }
  for (const rung of ladder.rungs) {
    const [from, to, y] = [x(rung.from), x(rung.to), rows.sent(rung)];
    drawRung(
      svg,
      network,
      rung,
      [from, y],
      rung.received === null ? [(from + to) / 2, y] : [to, Math.max(y, rows.at(rung.received))],
    );
  }
  const key =
    "Time is in order, not to scale. Thin arrows are about a lightpath. A bar on a node is a wait for its switch.";
  write(svg, 0, bottom + 14, key, { fill: MUTED, "font-size": 11 });
  return [Math.max(width, widthOf(key, 11)), bottom + 26];
}
