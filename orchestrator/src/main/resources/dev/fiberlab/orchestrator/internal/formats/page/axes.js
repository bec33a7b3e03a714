import { MUTED, RULE } from "./palette.js";
import { add, widthOf, write } from "./svg.js";

/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */

/**
 * Draws the axis along the bottom of a plot, with its grid.
 * @param {Drawing} svg @param {Scale} x @param {number} top @param {number} bottom @param {string} title
 */
export function bottomAxis(svg, x, top, bottom, title) {
  const [left, right] = x.range();
  const room = Math.max(2, Math.floor((right - left) / 80));
  for (const tick of x.ticks(room)) {
    add(svg, "path", { d: `M${x(tick)} ${top}V${bottom + 4}`, stroke: RULE });
    write(svg, x(tick), bottom + 14, x.tickFormat(room)(tick), { "text-anchor": "middle", fill: MUTED });
  }
  add(svg, "path", { d: `M${left} ${bottom}H${right}`, stroke: MUTED });
  write(svg, (left + right) / 2, bottom + 33, title, { "text-anchor": "middle" });
}

/**
 * @param {Drawing} svg @param {Scale} y @param {Scale} x
 * @param {number[]} ticks @param {(tick: number) => string} label @param {string} title
 */
export function leftAxis(svg, y, x, ticks, label, title) {
  const [left, right] = x.range();
  for (const tick of ticks) {
    add(svg, "path", { d: `M${left - 4} ${y(tick)}H${right}`, stroke: RULE, "stroke-opacity": label(tick) ? 1 : 0.45 });
    write(svg, left - 7, y(tick), label(tick), { "text-anchor": "end", fill: MUTED });
  }
  write(svg, 0, 0, title, { "text-anchor": "middle", transform: `translate(9 ${d3.mean(y.range())}) rotate(-90)` });
}

/**
 * Lays keys out in rows, and returns the height that they took.
 * @param {Drawing} svg @param {number} left @param {number} top @param {number} right
 * @param {{label: string, mark: (key: Drawing) => void}[]} keys each mark is 22 wide, around y = 0
 */
export function legend(svg, left, top, right, keys) {
  let [x, y] = [left, top + 9];
  for (const { label, mark } of keys) {
    const width = 27 + widthOf(label);
    if (x > left && x + width > right) [x, y] = [left, y + 18];
    const key = add(svg, "g", { transform: `translate(${x} ${y})` });
    mark(key);
    write(key, 27, 0, label);
    x += width + 16;
  }
  return y + 9 - top;
}

/** @param {string} label @param {Record<string, string | number | null>} stroke */
export function lineKey(label, stroke) {
  return { label, mark: (/** @type {Drawing} */ key) => add(key, "path", { d: "M0 0h22", ...stroke }) };
}

/** @param {string} label @param {string} fill */
export function boxKey(label, fill) {
  return { label, mark: (/** @type {Drawing} */ key) => add(key, "rect", { y: -6, width: 22, height: 12, fill }) };
}
