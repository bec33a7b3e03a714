import { shorten } from "./format.js";
import { widthOf } from "./svg.js";

const HEIGHT = 14;

/** Finds room for the names of nodes. Those with more links go first, and one that would cover a node or a name is left out. */
export class Labels {
  /** @param {Network} network */
  constructor(network) {
    this.words = network.nodes.map(({ id }) => shorten(id, 40));
    this.widths = this.words.map((words) => widthOf(words));
    this.neighbors = network.nodes.map(() => /** @type {number[]} */ ([]));
    for (const { a, b } of network.links) {
      this.neighbors[a].push(b);
      this.neighbors[b].push(a);
    }
    this.order = d3.sort(d3.range(this.words.length), (node) => -this.neighbors[node].length);
  }

  /**
   * @param {import("./geometry.js").Geometry} geometry @param {number} radius of a node @param {number} width @param {number} height
   * @param {number[]} wanted nodes that go before all others
   * @param {boolean} onlyWanted
   */
  place(geometry, radius, width, height, wanted, onlyWanted) {
    const { points } = geometry;
    const obstacles = geometry.obstacles();
    /** @type {{node: number, words: string, x: number, y: number, width: number}[]} */
    const placed = [];
    for (const node of new Set(onlyWanted ? wanted : [...wanted, ...this.order])) {
      const [x, y] = points[node];
      if (x < 0 || x > width || y < 0 || y > height) continue;
      const half = this.widths[node] / 2;
      const near = obstacles.filter(
        ([atX, atY]) => Math.abs(atY - y) < 3 * HEIGHT && Math.abs(atX - x) < 2 * half + HEIGHT,
      );
      const covered = (/** @type {{x: number, y: number}} */ box) =>
        near.filter(([atX, atY]) => Math.abs(atX - box.x) < half + 2 && Math.abs(atY - box.y) < HEIGHT / 2 + 2).length;
      const spot = this.#openings(points, node)
        .map(([dx, dy]) => ({
          node,
          words: this.words[node],
          x: Math.max(
            half + 2,
            Math.min(width - half - 2, x + dx * (radius + 4) + Math.max(-1, Math.min(1, 1.4 * dx)) * half),
          ),
          y: y + dy * (radius + 3 + HEIGHT / 2),
          width: 2 * half,
        }))
        .sort((one, other) => covered(one) - covered(other))
        .find(
          (box) =>
            box.y > HEIGHT / 2 &&
            (wanted.includes(node) ? [points[node]] : points).every(
              ([atX, atY]) => Math.abs(box.x - atX) > half + radius || Math.abs(box.y - atY) > HEIGHT / 2 + radius - 1,
            ) &&
            placed.every(
              (other) => Math.abs(other.y - box.y) > HEIGHT || Math.abs(other.x - box.x) > half + other.width / 2 + 4,
            ),
        );
      if (spot) placed.push(spot);
    }
    return placed;
  }

  /** Eight directions from a node, first those farthest from its links. @param {Point[]} points @param {number} node */
  #openings(points, node) {
    const [x, y] = points[node];
    const taken = this.neighbors[node].map((other) => Math.atan2(points[other][1] - y, points[other][0] - x));
    const angles = d3.range(8).map((eighth) => (eighth * Math.PI) / 4);
    return d3
      .sort(angles, (angle) => d3.max(taken, (link) => Math.cos(link - angle)) ?? 0)
      .map((angle) => [Math.cos(angle), Math.sin(angle)]);
  }
}
