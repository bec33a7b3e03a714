import { layOut } from "./layout.js";

/** Where nodes and links are on the screen. */
export class Geometry {
  /** @type {Point[]} */
  points = [];
  /** The median length of a link, in pixels. */
  spacing = 0;

  /** @param {Network} network */
  constructor(network) {
    this.links = network.links;
    this.places = layOut(network);
    /** Nodes in one place stand around it. @type {Point[]} */
    this.nudges = this.places.map(() => [0, 0]);
    for (const twins of d3.group(d3.range(this.places.length), (node) => String(this.places[node])).values()) {
      const radius = twins.length > 1 ? 7 + 2 * twins.length : 0;
      twins.forEach((node, index) => {
        this.nudges[node] = d3.pointRadial((2 * Math.PI * index) / twins.length, radius);
      });
    }
    /** Parallel links bow apart. */
    this.bends = this.links.map(() => 0);
    const ends = (/** @type {number} */ link) => String(d3.sort([this.links[link].a, this.links[link].b]));
    for (const parallel of d3.group(d3.range(this.links.length), ends).values()) {
      parallel.forEach((link, index) => {
        this.bends[link] =
          18 * (index - (parallel.length - 1) / 2) * Math.sign(this.links[link].b - this.links[link].a);
      });
    }
  }

  /** @param {number} width @param {number} height @param {d3.ZoomTransform} zoom */
  fit(width, height, zoom) {
    const [xs, ys] = [0, 1].map((axis) => /** @type {Point} */ (d3.extent(this.places, (place) => place[axis])));
    const margin = Math.min(64, width / 10);
    const scale = Math.min((width - 2 * margin) / (xs[1] - xs[0] || 1e-9), (height - 64) / (ys[1] - ys[0] || 1e-9));
    this.points = this.places.map(([x, y], node) => [
      zoom.applyX(width / 2 + (x - (xs[0] + xs[1]) / 2) * scale) + this.nudges[node][0],
      zoom.applyY(height / 2 + (y - (ys[0] + ys[1]) / 2) * scale) + this.nudges[node][1],
    ]);
    const length = (/** @type {Link} */ { a, b }) =>
      Math.hypot(this.points[a][0] - this.points[b][0], this.points[a][1] - this.points[b][1]);
    this.spacing = d3.median(this.links, length) ?? 100;
  }

  /** @param {number} link @returns {Point} the middle of the link, or a point beside it */
  middle(link, offset = 0) {
    const [a, b] = [this.points[this.links[link].a], this.points[this.links[link].b]];
    const aside = (this.bends[link] + offset) / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1);
    return [(a[0] + b[0]) / 2 - (b[1] - a[1]) * aside, (a[1] + b[1]) / 2 + (b[0] - a[0]) * aside];
  }

  /** Path data from node to node. With an offset it runs beside the link. @param {number} link */
  path(link, offset = 0) {
    const [a, b] = [this.points[this.links[link].a], this.points[this.links[link].b]];
    const text = (/** @type {number[]} */ [x, y]) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
    if (offset === 0 && this.bends[link] === 0) return `M${text(a)}L${text(b)}`;
    const middle = this.middle(link, offset);
    const toward = (/** @type {Point} */ end) => [0, 1].map((axis) => (end[axis] + middle[axis]) / 2);
    const bulge = [0, 1].map((axis) => middle[axis] - (a[axis] + b[axis]) / 2);
    const control = (/** @type {Point} */ end) => toward(end).map((value, axis) => value + (5 / 6) * bulge[axis]);
    return `M${text(a)}C${text(control(a))} ${text(control(b))} ${text(b)}`;
  }
}
