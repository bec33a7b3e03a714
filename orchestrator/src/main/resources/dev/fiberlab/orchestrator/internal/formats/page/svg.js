// Drawings are styled by attributes alone, so that a saved one looks the same without the page.
import { button, h } from "./dom.js";

const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * @param {Drawing} parent
 * @param {string} tag
 * @param {Record<string, string | number | null>} attributes
 * @returns {Drawing}
 */
export function add(parent, tag, attributes = {}) {
  const element = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) element.attr(name, value);
  return element;
}

/** @param {Drawing} parent @param {number} x @param {number} y @param {string} words @param {Record<string, string | number>} style */
export function write(parent, x, y, words, style = {}) {
  return add(parent, "text", { x, y, dy: "0.35em", ...style }).text(words);
}

/** Keeps words readable where they cross lines. */
export const HALO = { stroke: "white", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };

/** @param {string} words */
export function widthOf(words, size = 12) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(words).width;
}

/** @param {string} label @returns {Drawing} */
export function drawing(label) {
  return d3
    .create("svg")
    .attr("role", "img")
    .attr("aria-label", label)
    .attr("font-family", FONT)
    .attr("font-size", 12)
    .attr("fill", "#1c2733");
}

/** @param {Drawing} svg @param {number} width @param {number} height */
export function resize(svg, width, height) {
  svg.attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
}

/** @param {Drawing} svg @param {string} name of the file */
export function saveButton(svg, name) {
  const save = button(
    "Save SVG",
    () => {
      const copy = d3.select(svg.node().cloneNode(true));
      copy.selectAll(".screen-only").remove();
      copy.insert("rect", ":first-child").attr("width", "100%").attr("height", "100%").attr("fill", "white");
      const text = new XMLSerializer().serializeToString(copy.node());
      const address = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
      h("a", { href: address, download: `${name}.svg` }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    },
    "small save",
  );
  save.setAttribute("aria-label", `Save ${name} as SVG`);
  return save;
}

/** Calls back whenever the element has a new size. @param {Element} element @param {() => void} callback */
export function onResize(element, callback) {
  new ResizeObserver(() => requestAnimationFrame(callback)).observe(element);
}

/** A drawing that fills the width it is given, and can be saved. */
export class Figure {
  /** @type {((svg: Drawing, width: number) => [number, number]) | null} */
  #paint = null;
  #width = 0;

  /** @param {string} name of the saved file */
  constructor(name) {
    this.svg = drawing(name);
    this.frame = h("div", { class: "frame", tabindex: 0, role: "group", "aria-label": name }, this.svg.node());
    this.element = h("figure", { "data-name": name, hidden: true }, this.frame, saveButton(this.svg, name));
    onResize(this.element, () => this.element.clientWidth !== this.#width && this.#repaint());
  }

  /**
   * @param {string} description for those who cannot see it
   * @param {((svg: Drawing, width: number) => [number, number]) | null} paint returns the size that it took; null hides the figure
   */
  show(description, paint) {
    this.#paint = paint;
    this.element.hidden = !paint;
    this.svg.attr("aria-label", description);
    this.#repaint();
  }

  #repaint() {
    this.#width = this.element.clientWidth;
    this.svg.selectChildren().remove();
    // Some room is left for a scroll bar.
    if (this.#paint) resize(this.svg, ...this.#paint(this.svg, Math.max(300, this.#width - 16)));
  }
}
