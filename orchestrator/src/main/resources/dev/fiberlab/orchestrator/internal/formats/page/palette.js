import { add } from "./svg.js";

// The hues are Okabe and Ito's, which stay apart with every common kind of color blindness.
export const INK = "#1c2733";
export const MUTED = "#5b6875";
export const RULE = "#dde3e9";
export const BLUE = "#0072b2";
export const DARK = "#d55e00";
export const RESTORED = "#009e73";
export const CHOSEN = "#8e3b96";
export const SERIES = [BLUE, DARK, RESTORED, "#cc79a7", "#e69f00", "#56b4e9", INK];

/** In the order of Java's Phase. Neighbors differ in their hatching too. */
export const PHASES = [
  { name: "detection", color: "#1c2733", hatch: "", meaning: "until the alarm" },
  { name: "localization", color: "#cc79a7", hatch: "M0 3h6", meaning: "tying it to a link" },
  { name: "notification", color: "#e69f00", hatch: "", meaning: "until the head end knows" },
  { name: "computation", color: "#56b4e9", hatch: "M0 6L6 0", meaning: "asking the PCE" },
  { name: "signaling", color: BLUE, hatch: "", meaning: "Path and Resv" },
  { name: "switching", color: RESTORED, hatch: "M0 0L6 6", meaning: "cross-connects settling" },
  { name: "waiting", color: "#a9b3bd", hatch: "M3 0v6", meaning: "pauses between attempts" },
];

let patterns = 0;

/**
 * Defines the phases' fills within a drawing, so that it can be saved alone.
 * @param {Drawing} svg
 * @returns {(phase: string) => string}
 */
export function phaseFills(svg) {
  const prefix = `phase${patterns++}`;
  const defs = svg.append("defs");
  for (const { name, color, hatch } of PHASES) {
    const pattern = add(defs, "pattern", {
      id: `${prefix}-${name}`,
      width: 6,
      height: 6,
      patternUnits: "userSpaceOnUse",
    });
    add(pattern, "rect", { width: 6, height: 6, fill: color });
    add(pattern, "path", { d: hatch, stroke: "white", "stroke-opacity": 0.55 });
  }
  return (phase) => `url(#${prefix}-${phase})`;
}
