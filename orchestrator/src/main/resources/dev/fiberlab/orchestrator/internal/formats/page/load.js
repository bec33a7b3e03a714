/** @param {Network} network @param {Hop} hop the index of one direction of a link */
export function arcOf(network, hop) {
  return 2 * hop.link + (hop.from === network.links[hop.link].a ? 0 : 1);
}

/** @param {Link} link */
export function fibersOf(link) {
  return link.fibers * (link.oneWay ? 1 : 2);
}

/** The traffic units on each arc. @param {Network} network @param {Standing[]} flows */
export function unitsByArc(network, flows) {
  const units = new Float64Array(2 * network.links.length);
  const treeArcs = new Set();
  for (const { flow, status, route } of flows) {
    if (status !== "up") continue;
    for (const { hops } of route) {
      for (const hop of hops) {
        const arc = arcOf(network, hop);
        if (flow.tree) {
          // Branches that share a wavelength share the light on it.
          const key = `${arc} ${hop.fiber} ${hop.wavelength}`;
          if (treeArcs.has(key)) continue;
          treeArcs.add(key);
        }
        units[arc] += flow.rate;
      }
    }
  }
  return units;
}

/** The wavelengths on each arc that carry traffic. @param {Network} network @param {Standing[]} flows */
export function wavelengthsByArc(network, flows) {
  const channels = Array.from({ length: 2 * network.links.length }, () => new Set());
  for (const { status, route } of flows) {
    if (status !== "up") continue;
    for (const { hops } of route) {
      for (const hop of hops) channels[arcOf(network, hop)].add(hop.fiber * 1024 + hop.wavelength);
    }
  }
  return channels.map((used) => used.size);
}

/**
 * For each link, the share of its busier direction that is in use.
 * @param {Network} network @param {ArrayLike<number>} byArc @param {number} perWavelength
 */
export function shares(network, byArc, perWavelength) {
  return network.links.map(
    (link, index) =>
      Math.max(byArc[2 * index], byArc[2 * index + 1]) / (link.wavelengths * link.fibers * perWavelength),
  );
}

/** How many of the flows cross each link. @param {Standing[]} flows */
export function crossings(flows) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { route } of flows) {
    for (const { hops } of route) {
      for (const { link } of hops) counts.set(link, (counts.get(link) ?? 0) + 1);
    }
  }
  return counts;
}
