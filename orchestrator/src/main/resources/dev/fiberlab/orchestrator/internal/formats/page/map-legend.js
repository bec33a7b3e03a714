import { legend, lineKey } from "./axes.js";
import { percent } from "./format.js";
import { CHOSEN, DARK, MUTED, RESTORED } from "./palette.js";
import { add, write } from "./svg.js";

export const STROKES = {
  dark: { stroke: DARK, "stroke-width": 1.3, "stroke-dasharray": "4 3" },
  restored: { stroke: RESTORED, "stroke-width": 1.3 },
  working: { stroke: CHOSEN, "stroke-width": 3.5, "stroke-linecap": "round" },
  backup: { stroke: CHOSEN, "stroke-width": 3.5, "stroke-linecap": "round", "stroke-dasharray": "0.1 7" },
};

export const CROSS = "M-6 -6L6 6M-6 6L6 -6";

/** How many shades of load there are, beside that of an idle link. */
export const LEVELS = 15;

const shade = d3.interpolateRgbBasis(["#aeb9c4", "#6fa3d2", "#2868ad", "#0b2a5b"]);

/** Load shows in the width of a link as well as its color. @param {number} level from 0 to 1 @param {number} widest */
export function loadStroke(level, widest) {
  return { stroke: shade(level), "stroke-width": widest * (0.25 + 0.75 * level) };
}

/**
 * @param {Drawing} group @param {number} width
 * @param {{measure: string, ceiling: number, scale: string, shown: Set<string>}} what
 */
export function drawLegend(group, width, { measure, ceiling, scale, shown }) {
  group.selectChildren().remove();
  add(group, "rect", { width, height: 60, fill: "white" });
  write(group, 12, 12, `${measure}, busier direction`, { fill: MUTED });
  for (const step of d3.range(LEVELS + 1)) {
    add(group, "path", { d: `M${12 + 11 * step} 28h11.5`, ...loadStroke(step / LEVELS, 7) });
  }
  write(group, 12, 42, "0");
  write(group, 188, 42, percent(ceiling), { "text-anchor": "end" });

  const mark = (/** @type {Drawing} */ key) =>
    add(key, "path", { d: CROSS, transform: "translate(13 0) scale(0.8)", stroke: DARK, "stroke-width": 3 });
  const keys = {
    cut: { label: "cut", mark },
    dark: lineKey(`connection down${scale}`, STROKES.dark),
    restored: lineKey(`restored${scale}`, STROKES.restored),
    working: lineKey("selected", STROKES.working),
    backup: lineKey("its backup", STROKES.backup),
  };
  const wanted = Object.entries(keys).filter(([name]) => shown.has(name));
  legend(
    group,
    236,
    19,
    width - 8,
    wanted.map(([, key]) => key),
  );
}
