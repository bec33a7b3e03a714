import { layOut } from "./layout.js";

/** How much taller or wider than true a map may be drawn, to fill its frame. */
const MAX_STRETCH = 1.3;

/** A link keeps this many pixels from the nodes that it does not end at, in a network that is sparse enough for that. */
const CLEARANCE = 22;
const MAX_SPARSE_NODES = 100;

/** @param {number[]} point */
function text([x, y]) {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

/** Where nodes and links are on the screen. */
export class Geometry {
  /** @type {Point[]} */
  points = [];
  /** The path data of each link, which is empty if that is out of view. @type {string[]} */
  paths = [];
  /** The median length of a link, in pixels. */
  spacing = 0;
  #padding = 0;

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
    this.fan = this.links.map(() => 0);
    this.bends = this.fan;
    const ends = (/** @type {number} */ link) => String(d3.sort([this.links[link].a, this.links[link].b]));
    for (const parallel of d3.group(d3.range(this.links.length), ends).values()) {
      parallel.forEach((link, index) => {
        this.fan[link] = 18 * (index - (parallel.length - 1) / 2) * Math.sign(this.links[link].b - this.links[link].a);
      });
    }
  }

  /** @param {number} width @param {number} height @param {d3.ZoomTransform} zoom */
  fit(width, height, zoom) {
    if (zoom.k === 1) {
      // Links that bend outward need a wider margin.
      this.#spread(width, height, zoom, 0);
      const middles = this.links.map((_, link) => this.middle(link));
      this.#padding = Math.max(0, d3.max(middles, ([x, y]) => 18 - Math.min(x, y, width - x, height - y)) ?? 0);
    }
    this.#spread(width, height, zoom, this.#padding);
  }

  /** @param {number} width @param {number} height @param {d3.ZoomTransform} zoom @param {number} padding */
  #spread(width, height, zoom, padding) {
    const [xs, ys] = [0, 1].map((axis) => /** @type {Point} */ (d3.extent(this.places, (place) => place[axis])));
    const margin = Math.max(32 + padding, Math.min(64, width / 10));
    const filling = [
      (width - 2 * margin) / (xs[1] - xs[0] || 1e-9),
      (height - 64 - 2 * padding) / (ys[1] - ys[0] || 1e-9),
    ];
    const scales = filling.map((scale) => Math.min(scale, MAX_STRETCH * Math.min(...filling)));
    this.points = this.places.map(([x, y], node) => [
      zoom.applyX(width / 2 + (x - (xs[0] + xs[1]) / 2) * scales[0]) + this.nudges[node][0],
      zoom.applyY(height / 2 + (y - (ys[0] + ys[1]) / 2) * scales[1]) + this.nudges[node][1],
    ]);
    const length = (/** @type {Link} */ { a, b }) =>
      Math.hypot(this.points[a][0] - this.points[b][0], this.points[a][1] - this.points[b][1]);
    this.spacing = d3.median(this.links, length) ?? 100;
    if (this.points.length <= MAX_SPARSE_NODES) this.bends = this.fan.map((bend, link) => bend + this.#detour(link));
    const beyond = (/** @type {Point[]} */ ends) =>
      [width, height].some(
        (limit, axis) => ends.every((end) => end[axis] < -60) || ends.every((end) => end[axis] > limit + 60),
      );
    this.paths = this.links.map(({ a, b }, link) => (beyond([this.points[a], this.points[b]]) ? "" : this.path(link)));
  }

  /** A size that shrinks where the network is dense. @param {number} share of a link's length @param {number} least @param {number} most */
  scaled(share, least, most) {
    return Math.max(least, Math.min(most, this.spacing * share));
  }

  /** Path data at an even distance beside the link, which is quicker to draw than a bow. @param {number} link @param {number} offset */
  parallel(link, offset) {
    if (this.paths[link] === "") return "";
    if (this.bends[link] !== 0) return this.path(link, offset);
    const [on, beside] = [this.middle(link), this.middle(link, offset)];
    const shifted = (/** @type {number} */ node) =>
      text(this.points[node].map((value, axis) => value + beside[axis] - on[axis]));
    return `M${shifted(this.links[link].a)}L${shifted(this.links[link].b)}`;
  }

  /** The least bend that keeps a link from seeming to pass through a node. @param {number} link */
  #detour(link) {
    const [a, b] = [this.points[this.links[link].a], this.points[this.links[link].b]];
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const length = Math.hypot(dx, dy) || 1;
    const clearance = Math.min(CLEARANCE, this.spacing / 6);
    const near = this.points
      .map(([x, y]) => ({
        along: ((x - a[0]) * dx + (y - a[1]) * dy) / length ** 2,
        aside: ((y - a[1]) * dx - (x - a[0]) * dy) / length,
      }))
      .filter(({ along }) => along > 0.1 && along < 0.9);
    const bends = d3.range(0, Math.min(60, length / 6), 4).flatMap((bend) => [bend, -bend]);
    const gap = (/** @type {number} */ bend) =>
      Math.min(
        clearance,
        d3.min(near, ({ along, aside }) => Math.abs(aside - 4 * bend * along * (1 - along))) ?? clearance,
      );
    return d3.greatest(bends, gap) ?? 0;
  }

  /** @param {number} link @returns {Point} the middle of the link, or a point beside it */
  middle(link, offset = 0) {
    const [a, b] = [this.points[this.links[link].a], this.points[this.links[link].b]];
    const aside = (this.bends[link] + offset) / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1);
    return [(a[0] + b[0]) / 2 - (b[1] - a[1]) * aside, (a[1] + b[1]) / 2 + (b[0] - a[0]) * aside];
  }

  /** Points along the links, a few pixels apart, that names should keep off. A dense network has no room for that. */
  obstacles() {
    if (this.points.length > MAX_SPARSE_NODES) return [];
    return this.links.flatMap(({ a, b }, link) => {
      const [from, to] = [this.points[a], this.points[b]];
      const step = Math.max(1 / 150, 6 / Math.hypot(to[0] - from[0], to[1] - from[1]));
      return d3.range(0, 1, step).map((share) => this.#along(link, share));
    });
  }

  /** @param {number} link @param {number} share of the way from a to b */
  #along(link, share) {
    const [from, middle, to] = [this.points[this.links[link].a], this.middle(link), this.points[this.links[link].b]];
    return from.map(
      (start, axis) =>
        start + share * (to[axis] - start) + 4 * share * (1 - share) * (middle[axis] - (start + to[axis]) / 2),
    );
  }

  /** Path data for an arrowhead on a one-way link. @param {number} link */
  arrow(link) {
    const [tip, behind] = [this.#along(link, 0.74), this.#along(link, 0.73)];
    const angle = Math.atan2(behind[1] - tip[1], behind[0] - tip[0]);
    const size = this.scaled(1 / 8, 4, 12);
    const barb = (/** @type {number} */ turn) =>
      text([tip[0] + size * Math.cos(angle + turn), tip[1] + size * Math.sin(angle + turn)]);
    return `M${barb(0.42)}L${text(tip)}L${barb(-0.42)}z`;
  }

  /** Path data from node to node. With an offset it runs beside the link. @param {number} link */
  path(link, offset = 0) {
    const [a, b] = [this.points[this.links[link].a], this.points[this.links[link].b]];

    if (offset === 0 && this.bends[link] === 0) return `M${text(a)}L${text(b)}`;
    const middle = this.middle(link, offset);
    return `M${text(a)}Q${text(middle.map((value, axis) => 2 * value - (a[axis] + b[axis]) / 2))} ${text(b)}`;
  }
}
