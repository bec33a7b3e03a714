import { bottomAxis, leftAxis, legend } from "./axes.js";
import { card, h, masthead, note, table, tiles } from "./dom.js";
import { grouped } from "./format.js";
import { SERIES } from "./palette.js";
import { add, Figure } from "./svg.js";

const CONTENDER = ["algorithm", "policy", "k", "pruning", "regeneration", "assignment"];
const MEASURES = { bandwidth_blocking: "Bandwidth blocking", request_blocking: "Request blocking" };
const SYMBOLS = [d3.symbolCircle, d3.symbolSquare, d3.symbolDiamond, d3.symbolCross, d3.symbolStar, d3.symbolWye];
const DASHES = [null, "7 3", "2 3", "8 3 2 3", "12 4"];
const DOWNWARD = "M0 4v11m-3 -4l3 4l3 -4";
const SETTINGS = ["protection", "recovery_level", "architecture", "rates"];

/** The report of a simulation. @param {{report: Json}} data */
export function showSimulation({ report }) {
  /** @type {Json[]} */
  const results = report.results;
  const varying = CONTENDER.filter(
    (key) => new Set(results.map((result) => result[key]).filter((value) => value !== null)).size > 1,
  );
  const nameOf = (/** @type {Json} */ result) =>
    (varying.length ? varying : ["algorithm", "policy"])
      .filter((key) => result[key] !== null)
      .map((key) => (typeof result[key] === "string" ? result[key] : `${key}=${result[key]}`))
      .join(", ") || result.algorithm;
  const series = d3.groups(results, nameOf);
  const charts = Object.entries(MEASURES).map(([key, title]) => {
    const figure = new Figure(key.replace("_", "-"));
    figure.show(`${title} against load; the table below has the figures`, (svg, width) =>
      draw(svg, width, series, key, title),
    );
    return card(key, title, figure.element);
  });
  const estimate = (/** @type {Json} */ result, /** @type {string} */ key) => {
    const [value, low, high] = [result[key], ...result[`${key}_ci`]].map(d3.format(".3~g"));
    return h("span", {}, value, h("span", { class: "note" }, ` (${low} to ${high})`));
  };
  const rows = results.map((result) => [
    nameOf(result),
    grouped(result.load),
    grouped(result.requests),
    grouped(result.blocked),
    ...Object.keys(MEASURES).map((key) => estimate(result, key)),
    d3.greatest(
      /** @type {Json[]} */ (result.by_cause).filter(({ blocked }) => blocked > 0),
      ({ blocked }) => blocked,
    )?.reason,
  ]);
  const headings = [
    "Series",
    "#Load (Erlang)",
    "#Requests",
    "#Blocked",
    "#Bandwidth blocking",
    "#Request blocking",
    "Commonest cause",
  ];
  const figures = tiles([
    [results.length, "points"],
    [grouped(d3.sum(results, ({ requests }) => requests)), "requests"],
  ]);
  const method =
    "Bars are 95% confidence intervals. Where nothing was blocked, a hollow symbol with an arrow marks the upper end of the interval.";
  const facts = [
    "Poisson traffic with no signaling",
    ...CONTENDER.slice(0, 3)
      .filter((key) => !varying.includes(key) && results[0][key] !== null)
      .map((key) => `${key} ${results[0][key]}`),
    ...SETTINGS.filter((key) => key in report.settings).map(
      (key) => `${key.replace("_", " ")} ${report.settings[key]}`,
    ),
    `seed ${report.seed}`,
  ];
  document.body.append(
    masthead(`${report.topology}, blocking`, facts.join(" · "), figures),
    h(
      "main",
      {},
      h("div", { class: "pair" }, ...charts),
      card("points", "All points", note(method), h("div", { class: "scroll" }, table(headings, rows))),
    ),
  );
}

/** @param {Drawing} svg @param {number} width @param {[string, Json[]][]} series @param {string} key @param {string} title @returns {Point} */
function draw(svg, width, series, key, title) {
  const styles = series.map((_, index) => ({
    color: SERIES[index % SERIES.length],
    line: {
      stroke: SERIES[index % SERIES.length],
      "stroke-width": 1.8,
      "stroke-dasharray": DASHES[index % DASHES.length],
      fill: "none",
    },
    symbol: d3.symbol(SYMBOLS[index % SYMBOLS.length], 42)(),
  }));
  const points = series.flatMap(([, results]) => results);
  const keys = series.map(([label], index) => ({
    label,
    mark: (/** @type {Drawing} */ group) => {
      add(group, "path", { d: "M0 0h22", ...styles[index].line });
      add(group, "path", { d: styles[index].symbol, transform: "translate(11 0)", fill: styles[index].color });
    },
  }));
  const hollow = { fill: "none", "stroke-width": 1.3 };
  if (points.some((point) => point[key] === 0)) {
    keys.push({
      label: "none blocked: upper bound",
      mark: (group) =>
        void add(group, "path", { ...hollow, d: DOWNWARD, stroke: "black", transform: "translate(14 -10)" }),
    });
  }
  const top = legend(svg, 64, 0, width, keys) + 14;
  const bottom = top + Math.min(400, width * 0.62);
  const [least, most] = /** @type {Point} */ (d3.extent(points, ({ load }) => load));
  const margin = (most - least || least) * 0.04;
  const x = d3.scaleLinear([Math.max(0, least - margin), most + margin], [64, width - 14]);
  const values = points.flatMap((point) => [point[key], ...point[`${key}_ci`]]).filter((value) => value > 0);
  const high = Math.ceil(Math.log10(d3.max(values) ?? 1));
  // The lower end of an interval can be all but zero, and then runs off the axis.
  const lowest = d3.min(points, (point) => (point[key] || point[`${key}_ci`][1]) / 2 || undefined) ?? 0.001;
  const low = Math.min(high - 1, Math.floor(Math.log10(lowest)));
  const y = d3.scaleLog([10 ** low, 10 ** high], [bottom, top]).clamp(true);
  const ticks = [
    ...d3.range(low, high).flatMap((power) => d3.range(1, 10).map((digit) => digit * 10 ** power)),
    10 ** high,
  ];
  leftAxis(svg, y, x, ticks, powerOfTen, `${title} probability`);
  bottomAxis(svg, x, top, bottom, "Offered load (Erlang)");
  series.forEach(([, results], index) => {
    const { color, line, symbol } = styles[index];
    const group = add(svg, "g", { class: "series" });
    const inOrder = d3.sort(results, ({ load }) => load);
    const curve = d3
      .line(
        (/** @type {Json} */ point) => x(point.load),
        (point) => y(point[key]),
      )
      .defined((point) => point[key] > 0);
    add(group, "path", { d: curve(inOrder), ...line });
    for (const point of inOrder) {
      const [from, to] = point[`${key}_ci`].map((/** @type {number} */ end) => y(Math.max(end, 10 ** low)));
      if (point[key] > 0) {
        const foot = from < bottom ? "m-4 0h8" : "";
        add(group, "path", {
          class: "interval",
          d: `M${x(point.load) - 4} ${to}h8m-4 0V${from}${foot}`,
          stroke: color,
          fill: "none",
        });
        add(group, "path", { d: symbol, transform: `translate(${x(point.load)} ${y(point[key])})`, fill: color });
      } else {
        // The bounds at one load are all the same, so they stand side by side, toward the middle of the plot.
        const same = points.filter((other) => other.load === point.load && other[key] === 0);
        const aside = 12 * same.indexOf(point) * (point.load > (least + most) / 2 ? -1 : 1);
        add(group, "path", {
          ...hollow,
          d: symbol + DOWNWARD,
          class: "bound",
          stroke: color,
          transform: `translate(${x(point.load) + aside} ${to})`,
        });
      }
    }
  });
  return [width, bottom + 46];
}

/** Nothing for a tick between two powers. @param {number} tick */
function powerOfTen(tick) {
  const power = Math.round(Math.log10(tick));
  if (Math.abs(Math.log10(tick) - power) > 1e-9) return "";
  return power === 0 ? "1" : `10⁻${[...String(-power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("")}`;
}
