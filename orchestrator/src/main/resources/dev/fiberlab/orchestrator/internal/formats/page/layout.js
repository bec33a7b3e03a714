/** The length of a link where there are no coordinates. */
const STEP = 40;

/**
 * Where each node goes, in no particular unit.
 * @param {Network} network
 * @returns {Point[]}
 */
export function layOut(network) {
  const known = project(network);
  return known.every(Boolean) ? /** @type {Point[]} */ (known) : relax(network, known);
}

/** Null for a node without coordinates, and for all if there are not two different places. @param {Network} network */
function project(network) {
  const places = network.nodes.map(({ position }) => position && /** @type {Point} */ ([position.x, position.y]));
  const given = places.filter((place) => place !== null);
  if (new Set(given.map(String)).size < 2) return places.map(() => null);
  if (network.nodes.some(({ position }) => position?.planar)) {
    return places.map((place) => place && /** @type {Point} */ ([place[0], -place[1]]));
  }
  // The map is cut open in the widest gap between longitudes, so that it can span the Pacific.
  const lons = given.map(([lon]) => lon).sort(d3.ascending);
  const gap = /** @type {Point} */ (d3.greatest(d3.pairs([...lons, lons[0] + 360]), ([west, east]) => east - west));
  const lat = d3.mean(d3.extent(given, (place) => place[1])) ?? 0;
  const projection = d3
    .geoEquirectangular()
    .rotate([180 - (gap[0] + gap[1]) / 2, 0])
    .translate([0, 0]);
  const squeeze = Math.max(0.3, Math.cos((lat * Math.PI) / 180));
  return places.map((place) => {
    const point = place && projection(place);
    return point && /** @type {Point} */ ([point[0] * squeeze, point[1]]);
  });
}

/** Lets the nodes without a place settle among the others. @param {Network} network @param {(Point | null)[]} known @returns {Point[]} */
function relax(network, known) {
  const fixed = known.filter((point) => point !== null);
  const middle = [0, 1].map((axis) => d3.mean(fixed, (point) => point[axis]) ?? 0);
  const reach = d3.max(fixed, ([x, y]) => Math.hypot(x - middle[0], y - middle[1])) ?? 1;
  const scale = (STEP * Math.sqrt(known.length)) / reach;
  const guesses = unfold(network);
  /** @type {d3.SimulationNodeDatum[]} */
  const nodes = known.map((point, index) =>
    point
      ? { fx: (point[0] - middle[0]) * scale, fy: (point[1] - middle[1]) * scale }
      : { x: guesses[index][0] + Math.cos(index), y: guesses[index][1] + Math.sin(index) },
  );
  const springs = d3.forceLink(network.links.map(({ a, b }) => ({ source: a, target: b })));
  d3.forceSimulation(nodes)
    .force("links", springs.distance(STEP))
    .force("apart", d3.forceManyBody().strength(-60))
    .force("x", d3.forceX().strength(0.004))
    .force("y", d3.forceY().strength(0.008))
    .stop()
    .tick(Math.min(300, Math.ceil(50_000 / nodes.length)));
  const linked = new Set(network.links.flatMap(({ a, b }) => [a, b]));
  return shelve(nodes.map(({ x, y }, node) => (known[node] || linked.has(node) ? [x ?? 0, y ?? 0] : null)));
}

/** Puts the nodes with neither a place nor a link in rows under the rest. @param {(Point | null)[]} points @returns {Point[]} */
function shelve(points) {
  const [left = 0, right = 0] = d3.extent(points, (point) => point?.[0]);
  const [top = 0, bottom = 0] = d3.extent(points, (point) => point?.[1]);
  const columns = Math.max(6, Math.ceil(Math.sqrt(points.length)));
  const pitch = Math.max(right - left, bottom - top, STEP) / (columns - 1);
  let shelved = -1;
  return points.map(
    (point) =>
      point ?? [left + pitch * (++shelved % columns), bottom + (pitch / 2) * (1 + Math.floor(shelved / columns))],
  );
}

/** A first guess from the hop counts to four far-apart nodes. From a random start, springs leave a mesh tangled. @param {Network} network */
function unfold(network) {
  const neighbors = network.nodes.map(() => /** @type {number[]} */ ([]));
  for (const { a, b } of network.links) {
    neighbors[a].push(b);
    neighbors[b].push(a);
  }
  const hopsFrom = (/** @type {number} */ start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, distance] of hops) {
      for (const next of neighbors[node]) if (!hops.has(next)) hops.set(next, distance + 1);
    }
    return neighbors.map((_, node) => hops.get(node) ?? 0);
  };
  const west = hopsFrom(d3.maxIndex(hopsFrom(d3.maxIndex(neighbors, (each) => each.length))));
  const east = hopsFrom(d3.maxIndex(west));
  const north = hopsFrom(d3.maxIndex(west, (hops, node) => Math.min(hops, east[node]) + (hops + east[node]) / 4));
  const south = hopsFrom(d3.maxIndex(north, (hops, node) => hops + Math.min(west[node], east[node])));
  return neighbors.map((_, node) => [((west[node] - east[node]) * STEP) / 2, ((north[node] - south[node]) * STEP) / 2]);
}
